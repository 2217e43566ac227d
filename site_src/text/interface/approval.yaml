# Medical control's approval, and a headquarters' own changes.

approval_approved: {ja: "MC承認済み {date}", en: "Approved by medical control {date}"}
approval_changed: {ja: "{date}承認、その後変更あり（要再承認）", en: "Approved on {date}, changed since"}
approval_waiting: {ja: 未承認（承認済みの新しい規則に切替待ち）, en: Not approved; approved rules are waiting}
approval_waiting_long:
  ja: "{date}に {by} が承認した新しい規則（#{hash}）が届いています。承認し直す必要はありません。この端末で使い始めるまでは、未承認の内容で判定します。判断の補助であり、認証された医療機器ではありません。"
  en: "Newer rules that {by} approved on {date} (#{hash}) have arrived, and need no new approval. Until this device starts them, its content is not approved. It is decision support, not a certified medical device."
approval_approved_long:
  ja: "この内容は、{date}に {by} が承認しました（臨床内容 #{hash}）。判断の補助であり、認証された医療機器ではありません。"
  en: "{by} approved this content on {date} (clinical content #{hash}). It is decision support, not a certified medical device."
approval_changed_long:
  ja: "{date}に {by} が承認した内容（#{hash}）から、臨床内容が変わっています。いまの内容は承認されていません。判断の補助であり、認証された医療機器ではありません。"
  en: "The clinical content has changed since {by} approved it on {date} (#{hash}). As it now stands, it is not approved. It is decision support, not a certified medical device."

# The settings screen
approval: {ja: MCの承認, en: Medical control's approval}
approval_open: {ja: 審査資料と承認, en: Dossier and approval}
approval_hash: {ja: "臨床内容 #{hash}", en: "Clinical content #{hash}"}
approval_dossier: {ja: 審査資料を開く, en: Open the review dossier}
approval_read:
  ja: 全項目と出典、本部による変更、検査の警告をまとめた資料です。別のタブで開き、印刷もできます。
  en: It has every row with its source, this HQ's changes and the checker's warnings. It opens in another tab, and prints.
approval_by: {ja: 承認者（役職と氏名）, en: Approver (role and name)}
approval_give: {ja: この内容を承認する, en: Approve this content}
approval_withdraw: {ja: 承認を取り消す…, en: Withdraw the approval…}
approval_withdraw_sure: {ja: 取り消す, en: Withdraw it}
approval_withdraw_note:
  ja: この内容は未承認に戻ります。取り消したことは履歴に残ります。
  en: This content will no longer be approved. The history keeps the withdrawal.
approval_keep: {ja: やめる, en: Keep it}
approval_is_record:
  ja: 承認の鍵がある端末では、パスフレーズで署名します。鍵がなければ記録だけで、本人確認は行われません。
  en: Where a director's key is enrolled, an approval is signed with its passphrase. Without one it is only a record, and nothing checks who enters it.
approval_spread:
  ja: ここでの承認と取り消しは、この端末に保存されます。ほかの端末には、地域データの画面で本部ファイルを保存し、読み込ませてください。冊子とリファレンスには、そのファイルを使ってビルドすると載ります。
  en: What is recorded here is kept on this device. For other tablets, save the HQ file under local data and load it there. The book and the reference take it from a build with that file.
approval_history: {ja: 承認の履歴, en: Approvals so far}
approval_withdrawn: {ja: "{date}に取り消し", en: "withdrawn on {date}"}
approval_signed: {ja: 署名あり, en: signed}
approval_no_name: {ja: 承認者を入力してください。, en: Enter who approves.}
approval_not_saved: {ja: 保存できなかったため、記録していません：, en: "It could not be saved, so nothing was recorded: "}
approval_no_dossier: {ja: 審査資料を開けません：, en: "The dossier cannot be opened: "}
approval_in_file: {ja: 承認の記録（この端末の記録に追加）, en: Approvals (added to this device's)}

# The rules that are made in the app. The rest of their words are in ../live.yaml.
rules_sheet: {ja: 規則の履歴と鍵, en: Rule history and key}
rules_behind: {ja: この端末で承認した規則を、いまは使えません。組込みの規則で判定しています。, en: This device's approved rules cannot be used just now. Calls use the built-in rules.}
rules_are_live: {ja: 新しい規則を使い始めました。本部ファイルを保存し、設定から冊子の差し替えページを印刷してください。, en: "The new rules are live. Save the HQ file, and print the binder's replacement pages from Settings."}
rules_to_file: {ja: 本部ファイルへ, en: HQ file}
rules_dismiss: {ja: 閉じる, en: Dismiss}
rules_of_card: {ja: このカードは、この通報の受信時とは別の規則のものです。質問や判定が違うことがあります。, en: This card is of other rules than this call began on. Its questions and results may differ.}
rules_see: {ja: 確認する, en: See}

# A call's record
approval_of_call: {ja: 受信時のMC承認, en: Approval when received}
approval_ran_approved: {ja: 承認済み, en: Approved}
approval_ran_changed: {ja: 未承認（承認後に変更あり）, en: Not approved (changed since its approval)}
approval_ran_none: {ja: 未承認, en: Not approved}

# A headquarters' own changes
own: {ja: 本部による変更（原典外）, en: "HQ's own, not the source's"}
own_pack: {ja: 本部による変更あり, en: With HQ's changes}
own_changes: {ja: 本部による変更（原典にないもの）, en: This HQ's changes (not in the source)}
own_added: {ja: 追加, en: added}
own_changed: {ja: 変更, en: changed}
own_moved: {ja: 移動, en: moved}
own_removed: {ja: 削除, en: removed}
open_editor: {ja: プロトコルの編集, en: Edit the protocol}
change_option: {ja: 変更, en: Change}

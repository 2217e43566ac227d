# Approving rules and taking them live. None of it is in the first page.

live_now: {ja: "いま使っている規則：{rules}", en: "The rules in use: {rules}"}
live_revision: {ja: "第{number}版（{date}、{by}）", en: "Revision {number} ({date}, {by})"}
live_first: {ja: アプリで変更する前の規則, en: The rules before any change in the app}
live_hash: {ja: "{title}：臨床内容 #{hash}", en: "{title}: clinical content #{hash}"}
live_dropped: {ja: "取りやめる変更：{why}", en: "Dropped: {why}"}
live_why: {ja: "理由：{why}", en: "Reason: {why}"}
live_how_added: {ja: 追加, en: added}
live_how_changed: {ja: 変更, en: changed}
live_how_moved: {ja: 移動, en: moved}
live_how_removed: {ja: 削除, en: removed}
live_how_dropped: {ja: この変更を取りやめ, en: change dropped}
live_against: {ja: "{revision}からの変更", en: "Against {revision}"}
live_describing: {ja: 変更の内容を読み込んでいます…, en: Reading what it changes…}
live_undescribed: {ja: "変更の内容を表示できません：{cause}", en: "What it changes cannot be shown: {cause}"}
live_count: {ja: 対応が下がる通報を数える, en: Count the downgrades}
live_counting: {ja: 比べています…, en: Comparing…}
live_downgrades: {ja: "対応が下がる通報：{kinds}通り（この端末の過去の通報では{calls}件）", en: "Kinds of call that get less: {kinds}. This desk's past calls that would have: {calls}."}
live_no_downgrades: {ja: 対応が下がる通報：0通り, en: "Kinds of call that get less: 0."}
live_uncounted: {ja: 比べられなかったため、対応が下がる通報の数はわかりません。, en: "They could not be compared, so the number of downgrades is not known."}

live_history: {ja: 履歴, en: History}
live_in_use: {ja: 使用中, en: In use}
live_is_withdrawn: {ja: 承認は取り消し済み, en: Its approval was withdrawn}
live_is_disowned: {ja: いまの鍵の署名なし, en: Not signed by the present key}
live_used: {ja: "この端末で {time} から", en: "On this device from {time}"}
live_restores: {ja: "第{number}版に戻したもの", en: "Goes back to revision {number}"}
live_restores_first: {ja: 変更前に戻したもの, en: Goes back to the rules before any change}
live_restore: {ja: これに戻す, en: Go back to this}
live_spread:
  ja: 連携中の指令台には、承認した規則が自動で届きます。ほかの端末には本部ファイルで渡します。承認のたびに本部ファイルを保存してください。規則と鍵の控えはそれだけです。
  en: Linked desks are offered approved rules by themselves. Other devices take them from the HQ file. Save that file after each approval, since it is the only backup of the rules and the key.

live_key_heading: {ja: 承認の鍵, en: The director's key}
live_key: {ja: "{by} の鍵（指紋 {print}）。この鍵の署名がない規則と承認は、ファイルからもほかの指令台からも受け付けません。", en: "The key of {by} (fingerprint {print}). No rules or approvals are taken from a file or another desk without its signature."}
live_no_key: {ja: 鍵はありません。初めて規則を承認するときに作ります。, en: There is no key. One is made when rules are first approved.}
live_key_made: {ja: "{by} の鍵 {print} を登録", en: "Key {print} enrolled for {by}"}
live_key_replaced: {ja: "{by} の鍵 {print} を、前の鍵の署名なしで登録", en: "Key {print} enrolled for {by}, without the previous key's signature"}
live_key_dropped: {ja: "この端末で鍵 {print} を破棄", en: "Key {print} given up on this device"}

live_box_by: {ja: 承認者（役職と氏名）, en: Approver (role and name)}
live_box_passphrase: {ja: パスフレーズ, en: Passphrase}
live_box_fresh: {ja: 新しいパスフレーズ（12文字以上）, en: New passphrase (12 characters or more)}
live_box_again: {ja: 新しいパスフレーズ（もう一度）, en: New passphrase again}
live_box_print: {ja: 確認のため、下にある鍵の指紋を入力, en: "To confirm, type the key's fingerprint, shown below"}
live_fresh_note:
  ja: 承認に署名する鍵を作り、このパスフレーズで守ります。関係のない単語を4つ以上並べてください。忘れても再発行はできません。
  en: It protects a new key that signs your approvals. Use four or more unrelated words. It cannot be recovered.

live_job_approve: {ja: この変更を承認して使う, en: Approve these changes and use them}
live_job_approve_note:
  ja: 変更だけでなく、プロトコル全体の承認になります。署名すると、もう一度検査し、画面を作り直して再起動します。次の通報から新しい規則になります。途中で通報が入ると、規則を変えずに中止します。
  en: This approves the whole protocol, and not only the changes. Once you sign, the rules are proved again, the screens are remade and the app restarts. The next call uses them. A call meanwhile stops this, and the rules stay as they are.
live_job_approve_go: {ja: 署名して使い始める, en: Sign and go live}
live_job_restore: {ja: "第{number}版の規則に戻す", en: "Go back to revision {number}"}
live_job_restore_note: {ja: 戻した規則は新しい版として署名され、ほかの指令台にも届きます。, en: "It is signed as a new revision, so that other desks follow."}
live_job_restore_go: {ja: 署名して戻す, en: Sign and go back}
live_job_restore_first: {ja: アプリで変更する前の規則に戻す, en: Go back to the rules before any change}
live_job_restore_first_note: {ja: 戻した規則は新しい版として署名され、ほかの指令台にも届きます。, en: "It is signed as a new revision, so that other desks follow."}
live_job_restore_first_go: {ja: 署名して戻す, en: Sign and go back}
live_job_again: {ja: 同じ変更を、このアプリの版で承認し直す, en: Approve the same changes on this version of the app}
live_job_again_note: {ja: 先に審査資料で、この版の内容を確かめてください。, en: Read this version's dossier first.}
live_job_again_go: {ja: 署名して使い始める, en: Sign and go live}
live_job_take: {ja: "第{number}版（{date}、{by}）が届いています", en: "Revision {number} ({date}, {by}) has arrived"}
live_job_take_note:
  ja: 署名は確認済みです。この端末でも検査し、承認された内容と同じときだけ、再起動して使い始めます。
  en: Its signature is good. It is proved on this device too, and goes live with a restart only if it gives the content that was approved.
live_job_take_go: {ja: この端末で使い始める, en: Use it on this device}
live_job_content: {ja: "臨床内容 #{hash} を承認する", en: "Approve clinical content #{hash}"}
live_job_content_note: {ja: この端末には鍵があるため、承認には署名が必要です。, en: "This device knows a key, so an approval must be signed."}
live_job_content_go: {ja: 署名して承認する, en: Sign the approval}
live_job_content_done: {ja: 署名して承認しました。, en: The approval is signed.}
live_job_trust: {ja: "ほかの指令台に {by} の鍵があります", en: "Another desk has the key of {by}"}
live_job_trust_note: {ja: "指紋 {print} が、承認者の端末の表示と同じことを確かめてください。", en: "Check that the fingerprint {print} is the one on the director's device."}
live_job_trust_go: {ja: この鍵を登録する, en: Enrol this key}
live_job_trust_done: {ja: 鍵を登録しました。, en: The key is enrolled.}
live_job_enrol: {ja: 鍵を作る, en: Make a key}
live_job_enrol_note: {ja: ほかの端末に鍵がすでにあるときは、作らずに、その本部ファイルを読み込んでください。, en: "If another device has a key already, load its HQ file instead."}
live_job_enrol_go: {ja: 鍵を作る, en: Make the key}
live_job_enrol_done: {ja: 鍵を作りました。本部ファイルを保存してください。, en: The key is made. Save the HQ file.}
live_job_rekey: {ja: パスフレーズ・承認者を変える, en: Change the passphrase or director}
live_job_rekey_note: {ja: 新しい鍵を作り、いまの鍵で署名します。これまでの規則と承認は有効のままです。, en: "A new key is made, and the present one signs it. The rules and approvals so far stay valid."}
live_job_rekey_go: {ja: 新しい鍵にする, en: Replace the key}
live_job_rekey_done: {ja: 新しい鍵にしました。本部ファイルを保存してください。, en: The key is replaced. Save the HQ file.}
live_job_drop: {ja: パスフレーズを忘れた, en: The passphrase is lost}
live_job_drop_note:
  ja: この端末の鍵を破棄します。規則はそのままで、破棄したことは履歴に残ります。すべての端末で破棄し、1台で新しい鍵を作り、その本部ファイルをほかの端末に読み込ませてください。
  en: This device gives up its key. The rules stay, and the history records it. Do so on every device, make a new key on one, and load that one's HQ file on the others.
live_job_drop_go: {ja: 鍵を破棄する, en: Give up the key}
live_job_drop_done: {ja: 鍵を破棄しました。, en: The key is given up.}
live_job_lost: {ja: この端末で承認した規則が消えています, en: This device's approved rules are gone}
live_job_lost_note: {ja: ブラウザが保存データを消しました。本部ファイルを読み込むと戻せます。, en: The browser has cleared its storage. Load the HQ file to get them back.}
live_job_lost_go: {ja: 組込みの規則のまま使う, en: Go on with the built-in rules}
live_job_lost_done: {ja: 組込みの規則を使います。, en: The built-in rules are in use.}

live_stage_start: {ja: 準備しています…, en: Preparing…}
live_stage_prove: {ja: 規則を検査しています…, en: Proving the rules…}
live_stage_render: {ja: 画面を作り直しています…, en: Remaking the screens…}
live_cancel: {ja: やめる, en: Cancel}
live_stop: {ja: 中止, en: Stop}
live_stored: {ja: 保存しました。通報がなければ再起動して、使い始めます。, en: "Stored. The app restarts with it, unless there is a call."}
live_restart: {ja: 再起動して切り替える, en: Restart with them now}
live_interrupted: {ja: 中止しました。規則は変わっていません。, en: It was stopped. The rules are as they were.}
live_key_stays: {ja: 鍵は登録済みです。次からは、いま決めたパスフレーズで署名します。, en: "The key is enrolled, though. Sign with the passphrase that you chose."}
live_failed: {ja: "できませんでした。規則は変わっていません：{cause}", en: "It failed, and the rules are as they were: {cause}"}
live_stuck:
  ja: 承認した規則を、このアプリの版ではそのまま使えません。設定でアプリを前の版に戻せば、元どおり使えます。この版を使うなら、承認し直してください。
  en: The approved rules cannot be used as they are with this version of the app. Go back to the previous version in Settings to have them again, or approve them anew.

live_banner_offered: {ja: ほかの指令台に、承認の鍵と規則があります。, en: Another desk has a director's key and rules.}
live_banner_waiting: {ja: 承認済みの新しい規則が届いています。この端末ではまだ使っていません。, en: Newer approved rules have arrived. This device does not use them yet.}
live_banner_withdrawn: {ja: いま使っている規則は、承認が取り消されています。, en: The approval of the rules in use has been withdrawn.}
live_banner_remaking: {ja: 承認した規則を準備しています。それまでの通報は、組込みの規則で判定します。, en: The approved rules are being prepared. Calls until then use the built-in rules.}
live_banner_ready: {ja: 承認した規則は、再起動すると使われます。いまは前の規則です。, en: The approved rules start with a restart. The earlier ones are still in use.}
live_banner_stuck: {ja: 承認した規則を、このアプリの版では使えません。組込みの規則で判定しています。, en: The approved rules cannot be used with this version of the app. Calls use the built-in rules.}
live_banner_lost: {ja: この端末で承認した規則が消えています。組込みの規則で判定しています。, en: This device's approved rules are gone. Calls use the built-in rules.}

live_refused_no_name: {ja: 承認者を入力してください。, en: Enter who approves.}
live_refused_passphrase: {ja: パスフレーズが違います。何も変えていません。, en: That is not the passphrase. Nothing was changed.}
live_refused_short: {ja: "新しいパスフレーズは{n}文字以上にしてください。", en: "The new passphrase needs {n} characters or more."}
live_refused_mistyped: {ja: 新しいパスフレーズが、2回の入力で違います。, en: The two new passphrases differ.}
live_refused_print: {ja: 指紋が違います。鍵はそのままです。, en: That is not the key's fingerprint. The key stays.}
live_refused_busy: {ja: 通報中・保留中・訓練中は規則を変えられません。終えてから、もう一度どうぞ。, en: "The rules cannot change while a call is open or held, or during a drill. End it, and try again."}
live_refused_unsaved: {ja: 保存できていない記録があるため、規則を変えられません。, en: The rules cannot change while some records are not saved.}
live_refused_other_tab: {ja: 指令台は別のタブで開いています。, en: Another tab has the desk.}
live_refused_insecure: {ja: 署名には、https のアドレスか単一ファイル版が必要です。, en: "Signatures need an https address, or the single file."}
live_refused_unproved: {ja: "検査に合格しないため、使えません：{cause}", en: "It does not pass the proof, so it cannot go live: {cause}"}
live_refused_older: {ja: もっと新しい版が届いたため、中止しました。, en: "A newer revision has arrived, so this was stopped."}
live_refused_withdrawn: {ja: "第{number}版には有効な承認がありません。", en: "Revision {number} has no standing approval."}
live_refused_other_content:
  ja: "第{number}版の変更をこの端末で当てはめると、承認された内容と違うものになります。アプリの版か本部フォルダーが、承認したときと違います。"
  en: "Revision {number} gives other content here than was approved. The version of the app, or the HQ folder, is not the one that it was approved on."
live_refused_altered: {ja: 規則か鍵が、署名のあとで書き換えられています。, en: The rules or the key were altered after they were signed.}
live_refused_other_key: {ja: "この端末の鍵とは別の鍵（{by}）で署名されています。", en: "It is signed with another key ({by}) than this device's."}

live_desk_refused: {ja: "{desk} の規則は受け付けません。{cause}", en: "The rules of {desk} are refused. {cause}"}
live_file_refused: {ja: このファイルの規則と承認は取り込みません。地域データだけを読み込みます。, en: "Only the local data will be loaded, and not the file's rules or approvals."}
live_file_key: {ja: "{by} の鍵（指紋 {print}）をこの端末に登録します。指紋が承認者の端末と同じことを確かめてください。", en: "This device will enrol the key of {by} (fingerprint {print}). Check that against the director's device."}
live_file_newer: {ja: "規則の{revision}が入っています。読み込んだあと、使い始められます。", en: "It holds newer rules, which you can use once it is loaded: {revision}."}
live_file_same: {ja: "規則は、この端末と同じ{revision}です。", en: "Its rules are this device's: {revision}."}
live_file_older: {ja: "規則の{revision}は、古いか承認が取り消されているため、使いません。", en: "Its rules are older or withdrawn, and will not be used: {revision}."}
live_file_left_out: {ja: "この端末の鍵の署名がない承認・規則{n}件は、取り込みません。", en: "Approvals or revisions that lack the signature of this device's key, and are left out: {n}."}

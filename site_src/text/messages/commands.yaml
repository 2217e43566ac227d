# The commands, and the files that they write.
# `en` is the template of a Message in engine/, exactly as it is written there (see shirei/_messages.py).
- en: "the versions take card {card} too differently to compare every call; nothing is listed: {error}. Make the change in smaller steps, and compare each"
  ja: カード {card} の進み方が新旧で大きく異なり、すべての通報を比べきれません。変更をいくつかに分けて、1つずつ比較してください
- en: "this call does not end as the comparison worked out, so no list can be vouched for: {text}. docs/check.md says which rules are beyond it"
  ja: 次の通報の結果が比較の計算と一致しないため、一覧を保証できません：{text}
- en: a call ends with no level
  ja: 区分が付かないまま終わる通報があります（上の call が例です）。
- en: no call uses a card, row or step
  ja: どの通報でも使われないカード、項目、または手順があります。
- en: the cards jump in a circle
  ja: カードの移動が一巡して、終わりません。
- en: a sudden collapse does not lead to CPR
  ja: 急変しても、CPRの指導に進めない場面があります（上の call が例です）。
- en: an answer that means arrest does not give its response or CPR
  ja: 心停止を意味する回答なのに、心停止の対応かCPRの指導が出ません（上の call が例です）。
- en: a safeguard gives a call less
  ja: 安全策があると、かえって対応が軽くなる通報があります（上の call が例です）。
- en: first aid for another age is shown
  ja: 年齢に合わない口頭指導が表示される場面があります（上の call が例です）。
- en: compressions are coached that the latest answers do not call for
  ja: 最新の聴取内容では不要な胸骨圧迫を指導する場面があります（上の call が例です）。
- en: no response with abnormal breathing does not lead straight to CPR
  ja: 反応がなく呼吸が普段と違うのに、すぐCPRの指導に進まない場面があります（上の call が例です）。
- en: the time of the first compression is not recorded, or changes
  ja: 胸骨圧迫の開始時刻が記録されないか、変わってしまう場面があります（上の call が例です）。
- en: a finding does not open its first aid
  ja: 所見に対応する口頭指導が開かない場面があります（上の call が例です）。
- en: a card is too large to check
  ja: カードが大きすぎて、検査できません。カードを分けてください。
- en: "warning: the first aid of {pack} fails the proof ({kinds}), and is allowed only while the folder's changes are all from release 1; `shirei check` and the dossier list the steps among their warnings"
  ja: "警告：{pack} の口頭指導は検査に合格しません（{kinds}）。使えるのは、フォルダーの変更がすべてリリース1のものである間だけです。該当する手順は、`shirei check` と審査資料の警告に載っています。"
- en: "{pack} fails: {why}"
  ja: "{pack} 不合格：{why}"
- en: "{folder} is not a folder; name the headquarters' folder, or approve in the app's settings"
  ja: 本部のフォルダーを指定するか、アプリの設定画面で承認してください。
- en: Recorded in {file}.
  ja: "{file} に記録しました。"
- en: This is a record, not a signature.
  ja: これは記録であり、電子署名ではありません。
- en: "To put it on the screen and in the books:"
  ja: 画面と冊子に載せるには
- en: "--hash takes the {length} characters after # on the dossier"
  ja: "--hash には、審査資料の # に続く{length}文字を指定してください。"
- en: "the content is not that of the dossier #{start}; build again, and read the new dossier"
  ja: "いまの内容は、審査資料 #{start} と異なります。ビルドし直して、新しい審査資料をお読みください。{listed}"
- en: name one of this headquarters' packs with --pack
  ja: この本部のプロトコルを1つ、--pack で指定してください。{listed}
- en: "{name} as it stands has no approval to withdraw"
  ja: いまの内容の {name} には、取り消す承認がありません。
- en: Check that the dossier has this hash (#).
  ja: 審査資料のハッシュ（#）が上と同じことを確かめてください。
- en: "Approver (role and name): "
  ja: 承認者（役職と氏名）
- en: nothing was recorded; say who approves with --by
  ja: 記録していません。--by で承認者を指定してください。
- en: "nothing was recorded; the approver: {error}"
  ja: 記録していません。承認者：{error}
- en: Review dossier
  ja: 審査資料
- en: --page takes a file whose name ends in .html, not {file}
  ja: --page には、名前が .html で終わるファイルを指定してください（{file}）
- en: there is no folder {folder} for the page
  ja: フォルダ {folder} がありません
- en: name, options, contacts, response plan
  ja: 本部名、設定、連絡先、出動計画
- en: changes to questions, rules and first aid
  ja: 質問、判定、口頭指導の変更
- en: scripts of your own
  ja: 独自の口頭指導
- en: drills of your own
  ja: 独自の訓練シナリオ
- en: hospitals, AEDs and places (invented samples)
  ja: 医療機関、AED、町名の一覧（架空の見本）
- en: "{folder} is in use, so nothing was written; name a new or empty folder"
  ja: "{folder} は使用中のため、何も書き込んでいません。新規または空のフォルダーを指定してください。"
- en: Made {folder}. Edit it with a text editor.
  ja: "{folder} を作りました。テキストエディターで編集します。"
- en: "To check it, and make the screen, the books and the dossier:"
  ja: 検査して、画面、冊子、審査資料を作る
- en: "To record an approval, once the dossier is read:"
  ja: 審査資料を読んだ後に、承認を記録する
- en: "{file} was not as shirei wrote it, and is kept as {kept}"
  ja: "{file} は書き換えられていたため、{kept} として残しました。"
- en: "rows matched: {used:,}, blank: {blank:,}, not usable: {unused:,} (see outcomes-unmatched.csv)"
  ja: 照合できた行 {used:,}、未記入 {blank:,}、使えない行 {unused:,}（outcomes-unmatched.csv を参照）
- en: "Wrote {page}: calls: {calls:,}, patients: {patients:,}"
  ja: "{page} を作成しました（通報{calls:,}件、傷病者{patients:,}人）。ブラウザで開いて印刷できます。"
- en: Third-party licences
  ja: 第三者のソフトウェアのライセンス

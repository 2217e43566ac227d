# Exported calls, their import, and the review's outcomes file.
# `en` is the template of a Message in engine/, exactly as it is written there (see shirei/_messages.py).
- en: the file goes on after the end of the export
  ja: 書き出しの終わりの後に続きがあります
- en: the file ends too soon; copy or export it again
  ja: 途中で切れています。コピーし直してください
- en: its line is damaged
  ja: 行が壊れています
- en: event {event} differs between two copies of its call; one of them has been edited
  ja: 記録 {event} の内容が、この端末の同じ記録と違います。どちらかが書き換えられています
- en: the file is not UTF-8 text; use the JSON file just as it was exported
  ja: 文字コードがUTF-8ではありません。書き出したままのJSONファイルを選んでください
- en: "the export is incomplete: {cause}"
  ja: この書き出しには欠けがあります：{cause}
- en: "damaged records that the device had set aside are not read: {count}"
  ja: 書き出し元で隔離されていた破損記録{count}件は読み込みません
- en: this is not a JSON export of shirei's calls (a CSV export cannot be read back)
  ja: 通報記録を書き出したJSONファイルではありません（CSVは取り込めません）
- en: "{what} has format {number}, from a newer version of shirei; update this one first"
  ja: "{what}は新しい版のshireiのものです（形式{number}）。先にこの端末を更新してください"
- en: the file has `{key}` twice
  ja: ファイルに「{key}」が2つあります
- en: the file has over {most} packs
  ja: プロトコルが{most}件を超えています
- en: the file has over {most:,} calls before its other keys; use it just as it was exported
  ja: 通報が{most:,}件を超え、項目の順序も変わっています。書き出したままのファイルを選んでください
- en: this file
  ja: このファイル
- en: the file's `{key}` is missing or damaged
  ja: ファイルの「{key}」がないか、壊れています
- en: pack {name} does not match its hash, and is not used
  ja: プロトコル {name} は内容がハッシュ値と合わないため、使いません
- en: pack {name}
  ja: "プロトコル {name} "
- en: it has no `id` or no `events`
  ja: 「id」か「events」がありません
- en: it is in the file twice
  ja: 同じ通報が2回入っています
- en: it has over {most:,} events
  ja: 記録が{most:,}件を超えています
- en: "call {position} of the file: {problem}"
  ja: ファイルの{position}件目の通報：{problem}
- en: call {position} of the file
  ja: ファイルの{position}件目の通報
- en: event {number} has a missing or wrong `{key}`
  ja: "{number}番目の記録の「{key}」が正しくありません"
- en: it does not begin with `opened`
  ja: 受付の記録（opened）がありません
- en: pack {name} is missing
  ja: プロトコル {name} がありません
- en: call {label} cannot be replayed under its pack ({cause})
  ja: 通報 {label} を、そのプロトコルで再現できません（{cause}）
- en: the file has a number that is out of range
  ja: 扱えない数値があります
- en: "the file is nested too deeply: over {most} levels"
  ja: ファイルの入れ子が深すぎます（{most}段まで）
- en: the file is not JSON as shirei writes it
  ja: JSONの形が崩れています
- en: the file has an entry of over {most:,} characters
  ja: "{most:,}文字を超える項目があります"
- en: "line {line}: {problem}"
  ja: ファイルの{line}行目：{problem}
- en: call {label} does not fit its pack
  ja: 通報 {label} の記録がプロトコルと合いません
- en: "{text!r} is not a date; write it as 2026-04-01"
  ja: 「{text}」は日付として読めません（例：2026-04-01）
- en: the period ends before it begins
  ja: 期間の終わりが、始まりより前になっています
- en: it cannot be opened ({cause})
  ja: ファイルを開けません（{cause}）
- en: the file is over {megabytes} MB
  context: outcomes
  ja: ファイルが{megabytes}MBを超えています。
- en: no header row has both a call (`Call ID` or `Call number`) and an outcome (`Severity` or `Arrest`); start from the blank outcomes file that the report writes
  ja: 見出しの行が見つかりません。「通報ID」か「受付番号」の列と、「傷病程度」か「心停止」の列が必要です。報告書と一緒に作られる転帰の記入用CSVを使ってください。
- en: row {line} has a quotation mark (") out of place; correct it
  ja: '{line}行目の引用符（"）が対応していません。修正してください。'
- en: the columns `{first}` and `{second}` mean the same; delete or rename one
  ja: 「{first}」と「{second}」は同じ項目の列です。どちらかを削除するか、見出しを変えてください。
- en: the file is over {megabytes} MB
  context: export
  ja: ファイルが{megabytes}MBを超えています
- en: "the desk's events: {problem}"
  ja: "指令台の記録：{problem}"
- en: "call {label}: {problem}"
  ja: "通報 {label}：{problem}"
- en: the file has over {most:,} events of the desk
  ja: 指令台の記録が{most:,}件を超えています
- en: event {event} is in two calls
  ja: 記録 {event} が2つの通報に入っています
- en: the file has real calls, which the demonstration does not take; go back to the live desk
  ja: 実際の通報の記録は、見本には取り込めません。実運用に戻ってから取り込んでください
- en: the file has calls from the demonstration, with invented units and hospitals; a live desk does not take them
  ja: 見本で書き出した記録です。架空の部隊や病院を含むため、実運用の画面には取り込めません
- en: the import was cut off; choose the file again
  ja: 取込みが中断しました。ファイルを選び直してください
- en: the report was cut off; make it again
  ja: 作成が中断しました。もう一度作成してください

# Local data, the HQ file and the settings screen.
# `en` is the template of a Message in engine/, exactly as it is written there (see shirei/_messages.py).
- en: there is a `{shown}` already
  ja: 「{shown}」はすでにあります。
- en: give both `lat` and `lon`, or neither
  ja: 緯度と経度は、両方とも入れてください。
- en: these hours are damaged; import the list again
  ja: 利用時間が壊れています。取り込み直してください。
- en: that makes {count:,} entries, and a desk holds {most:,}; keep only your own area
  ja: 合計{count:,}件になり、上限の{most:,}件を超えます。管内と近隣の行だけにしてください。
- en: a rule takes at most {most} of a kind
  ja: 同じ種別は{most}隊までです。
- en: the 90th percentile's target cannot be shorter than the median's
  ja: 90%値の目標は、中央値の目標以上にしてください。
- en: there is a `{shown}` already; search for it
  ja: 「{shown}」はすでにあります。
- en: "`{phone}` has no digits"
  ja: 「{phone}」には数字がありません。
- en: give latitude and longitude in decimal degrees, such as 35.1815, 136.9066
  ja: 「35.1815, 136.9066」のように、緯度と経度を小数で入れてください。
- en: "{words} is not in Japan"
  ja: 「{words}」は国内の位置ではありません。
- en: the HQ file would be too large to load; remove a list, or keep only your own area in it
  ja: 本部ファイルが読み込める大きさを超えます。一覧を削除するか、管内の行だけにしてください。
- en: this HQ file has format {number}, from a newer version of shirei; update shirei first
  ja: 新しい版のshireiで保存した本部ファイル（形式{number}）です。先にshireiを更新してください。
- en: "at `{where}`: {error}"
  ja: 本部ファイルの「{where}」：{error}
- en: the file is over {megabytes} MB
  ja: ファイルが上限の{megabytes} MBを超えています。
- en: the file is empty
  ja: ファイルが空です。
- en: it has over {most} commas and brackets
  ja: カンマと括弧が上限の{most}個を超えています。
- en: it is nested more than {most} deep
  ja: 入れ子が上限の{most}段を超えています。
- en: "it is damaged or cut short at line {line}, column {column}: {msg}"
  ja: 本部ファイルの{line}行目{column}文字目が壊れているか、途中で切れています。
- en: it holds a number with thousands of digits
  ja: 桁数の多すぎる数値があります。
- en: it is cut short, or is not UTF-8 text
  ja: 途中で切れているか、文字コードがUTF-8ではありません。
- en: the key `{key}` is repeated
  ja: 項目「{key}」が重複しています。
- en: this is not an HQ file; the settings screen saves those, as shirei-hq-DATE.json
  ja: 本部ファイルではありません。設定画面で保存した shirei-hq-日時.json を選んでください。
- en: this device's local data is from a newer version of shirei; update shirei first
  ja: この端末の地域データは、新しい版のshireiのものです。先にshireiを更新してください。
- en: this HQ file is from a demonstration, and its data may be invented; a live desk does not load it
  ja: 見本で保存した本部ファイルです。架空のデータを含むおそれがあるため、実運用の画面には読み込めません。
- en: give at least one
  ja: 1つ以上指定してください。
- en: "`{shown}` is not a day; write mon, holiday, sun#2, 2027-01-04 or 12-29..01-03"
  ja: 「{shown}」は日として読めません。「月曜」「祝日」「第2日曜」「2027/1/4」「12/29～1/3」のように書いてください。
- en: "`{shown}` needs a year at both ends, or at neither"
  ja: 「{shown}」の年は、両端に付けるか、両方とも省いてください。
- en: "`{shown}` ends before it begins"
  ja: 「{shown}」は、終わりの日が始まりの日より前です。
- en: "`{shown}` is not a span of hours; write it as 18:00-08:00"
  ja: 「{shown}」は時間として読めません。「18:00-08:00」のように書いてください。
- en: there is no hospital `{shown}`; add it first
  ja: 「{shown}」という病院はありません。先に「病院」で登録してください。
- en: "`{shown}` could be {names}; give the whole name"
  ja: 「{shown}」に当たる病院が複数あります（{names}）。名称を最後まで入れてください。
- en: "{printed} has {n} parts; give one entry for each"
  ja: "{printed}は{n}個に分けて聞く質問です。その1つずつに対応する項目を書いてください。"
- en: "{printed} has several answers; give what each one says"
  ja: "{printed}には回答が複数あります。回答ごとに内容を書いてください。"

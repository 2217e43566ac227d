# Municipal lists of AEDs, hospitals and places.
# `en` is the template of a Message in engine/, exactly as it is written there (see shirei/_messages.py).
- en: this is HTML, XML or JSON, not a table; download the list as CSV or xlsx
  ja: HTML・XML・JSON は読めません。CSV か xlsx 形式の一覧を使ってください。
- en: row {line} has a quotation mark (") out of place, or a cell with no end; correct it
  ja: '{line} 行目の引用符（"）が対応していないか、セルが長すぎます。修正してください。'
- en: line {line} is not text in UTF-8, Shift_JIS or UTF-16, or mixes them; save the file again as CSV UTF-8
  ja: "{line} 行目の文字コードを読めません。「CSV UTF-8」形式で保存し直してください。"
- en: "the file is not CSV, xlsx or xls, or is damaged: it holds NUL bytes"
  ja: CSV・xlsx・xls のいずれの形式でもないか、壊れています（NUL 文字を含みます）。
- en: AEDs
  ja: AED
- en: hospitals
  ja: 医療機関
- en: places
  ja: 町名・目標物
- en: by its headings this is a list of {found}, not of {wanted}; import it as `{kind}`
  ja: 見出しから見て、{wanted}ではなく{found}の一覧です。取り込む種類を確認してください。
- en: most names in this list are not those of hospitals; if they are, head their column 医療機関名
  ja: 医療機関らしい名称がほとんどありません。医療機関の一覧なら、名称の見出しを「医療機関名」にしてください。
- en: is larger than {megabytes} MB
  ja: "{megabytes} MB"
- en: unzips to more than {megabytes} MB
  ja: 展開後 {megabytes} MB
- en: has more than {most:,} rows
  ja: "{most:,} 行"
- en: has more than {most} columns
  ja: "{most} 列"
- en: has more than {most:,} cells
  ja: "{most:,} セル"
- en: has more than {most} sheets
  ja: "{most} シート"
- en: the file {excess}; keep only your own area and the columns that you need
  ja: ファイルが上限（{excess}）を超えています。管内の行と必要な列だけにしてください。
- en: "{kind!r} is not one of {kinds}"
  ja: 「{kind}」という種類の一覧はありません。
- en: there are no entries below the header in row {header_row}
  ja: "{header_row} 行目の見出しの下にデータがありません。"
- en: this is a PDF; ask for the list as CSV or xlsx
  ja: PDF は読めません。CSV か xlsx 形式の一覧を使ってください。
- en: "no header row names the entries (the first row is: {first}); head that column 名称 or name"
  ja: "名称の列の見出しが見つかりません（先頭の行: {first}）。その列の見出しを「名称」にしてください。"
- en: the sheet {name} holds a list too, and was not read; to use both, put them on one sheet
  ja: シート「{name}」の一覧は読み込んでいません。両方使う場合は 1 枚のシートにまとめてください。
- en: "{name} is marked as abolished; left out"
  ja: 「{name}」は廃止済みのため除きました。
- en: the row has no name; its address stands for it
  ja: 名称がないため、住所を名称にしました。
- en: the row has no name; left out
  ja: 名称がないため除きました。
- en: "{name} is a remark or a total; left out"
  ja: 「{name}」は注記か合計のため除きました。
- en: "{name}: ({text}) is not a latitude and longitude in Japan; kept without a position"
  ja: 「{name}」の緯度・経度（{text}）は国内の位置ではありません。位置なしで取り込みます。
- en: latitude and longitude are swapped; read the other way round
  ja: 緯度と経度が逆のため、入れ替えました。
- en: "{name}: ({text}) is far from the other entries of its town or area; kept without a position"
  ja: 「{name}」の位置（{text}）は同じ地域のほかの行から離れすぎています。位置なしで取り込みます。
- en: the row has more cells than the header, so its columns may have slipped; check it
  ja: 見出しより列が多く、列がずれている可能性があります。確認してください。
- en: a cell was cut to {most} characters
  ja: セルを {most} 文字で切りました。
- en: columns {letters} all claim to be the {field}, and differ in row {row} ({values}); delete or rename all but one
  ja: "{letters} 列が同じ項目の見出しで、{row} 行目の値が異なります（{values}）。1 列だけ残してください。"
- en: this is an old Excel file (.xls), whatever its name says; open it in Excel and save it as xlsx or CSV
  ja: 古い Excel 形式（.xls）のファイルです。Excel で開き、xlsx か CSV で保存し直してください。
- en: the workbook is damaged, cut short or locked with a password; save it again as xlsx or CSV
  ja: ブックが壊れているか、パスワードで保護されています。xlsx か CSV で保存し直してください。
- en: this is a zip archive or another kind of document, not an xlsx workbook; unzip it, or save it as xlsx
  ja: xlsx のブックではありません。zip は展開し、ほかの形式は xlsx か CSV で保存してください。

// Prints nothing. It reports each row's height in millimetres, and each unbreakable run's width in points.

#import "rows.typ": data, row, typeset, words
#show: typeset

#context [#metadata((
  rows: data.rows.map(it => measure(row(it), width: data.width * 1mm).height.mm()),
  runs: data.runs.map(it => measure(words(it.para)).width.pt()),
)) <sizes>]

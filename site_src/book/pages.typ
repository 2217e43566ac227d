// Prints pages that engine/shirei_build/book/pages.py has filled.

#import "rows.typ": alarm, data, page-link, row, typeset
#show: typeset

#let sheet = data.sheet
// PDF/A needs a date, and the same bytes on every build need it fixed.
#set document(title: data.title, date: datetime(year: 2000, month: 1, day: 1))
#set page(
  width: sheet.width * 1mm,
  height: sheet.height * 1mm,
  margin: (left: sheet.left * 1mm, right: (sheet.width - sheet.left - sheet.body) * 1mm, y: sheet.margin * 1mm),
)
#show heading: none

#let tab-width = 11mm
#let tab-height = calc.min(12, (sheet.height - 2 * sheet.margin) / calc.max(1, data.tabs.len())) * 1mm

#let tab(label, open: false) = context {
  let words = text(calc.min(9pt, tab-height * 0.6), weight: "bold", fill: if open { white } else { black }, label)
  let shrink = calc.min(1, (tab-width - 1mm) / measure(words).width)
  let width = tab-width + if open { 2mm } else { 0mm }
  let fitted = if shrink < 1 { scale(x: shrink * 100%, reflow: true, box(width: measure(words).width, words)) } else { words }
  box(width: width, height: tab-height, fill: if open { black }, stroke: 0.4pt, align(center + horizon, fitted))
}

#let strip = block(stack(..data.tabs.map(it => page-link(it.page, tab(it.label)))))

#for (n, it) in data.pages.enumerate() {
  if n > 0 { pagebreak() }
  for title in it.bookmarks { place(heading(bookmarked: true, title)) }
  if it.tab != none {
    place(top + left, dx: (sheet.body + 3) * 1mm, strip)
    place(top + left, dx: (sheet.body + 1) * 1mm, dy: it.tab * tab-height, tab(data.tabs.at(it.tab).label, open: true))
  }
  for column in it.beside { place(top + left, dx: column.x * 1mm, dy: column.y * 1mm, stack(..column.rows.map(row.with(air: column.air)))) }
  for each in it.rows { block(breakable: false, row(each, air: each.air)) }
  v(1fr)
  block(breakable: false, row(it.footer))
}

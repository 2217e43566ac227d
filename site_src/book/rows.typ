// Draws the rows of engine/shirei_build/book/model.py. Every word arrives as a string, never as markup.

#let data = json(bytes(sys.inputs.data))
#let alarm = rgb("#a3121d")

// A level differs from the next by its shape, its border and its darkness, so a photocopy keeps it.
#let chips = (
  critical: (ink: white, fill: alarm, stroke: 1pt + alarm, radius: 0pt),
  urgent: (ink: black, fill: rgb("#ffd9cc"), stroke: 1.6pt + alarm, radius: 0pt),
  prompt: (ink: black, fill: rgb("#ffe7c7"), stroke: 0.6pt + black, radius: 0pt),
  routine: (ink: black, fill: rgb("#fff4bf"), stroke: 0.6pt + black, radius: 6pt),
  low: (ink: black, fill: rgb("#e3f4e8"), stroke: (thickness: 0.6pt, dash: "densely-dashed"), radius: 6pt),
  stop: (ink: white, fill: black, stroke: none, radius: 6pt),
)
// The shapes are those of the call screen, as shares of a square.
#let corners = (
  critical: ((0.3, 0), (0.7, 0), (1, 0.3), (1, 0.7), (0.7, 1), (0.3, 1), (0, 0.7), (0, 0.3)),
  urgent: ((0.5, 0.04), (1, 0.94), (0, 0.94)),
  prompt: ((0.5, 0), (1, 0.5), (0.5, 1), (0, 0.5)),
  routine: ((0.1, 0.1), (0.9, 0.1), (0.9, 0.9), (0.1, 0.9)),
)
#let shape(tone, ink) = box(width: 1.15em, height: 0.85em, baseline: 0.05em, if tone in corners {
  polygon(fill: ink, ..corners.at(tone).map(((x, y)) => (x * 0.85em, y * 0.85em)))
} else {
  circle(fill: ink, radius: 0.4em)
})
#let fills = (dark: black, alarm: alarm, shaded: luma(240))
#let aligns = (left: left + top, center: center + top, right: right + top, middle: center + horizon, beside: left + horizon)

#let typeset(body) = {
  set text(
    font: ("BIZ UDPGothic", "Noto Sans SC"),
    lang: data.language,
    top-edge: 0.88em,
    bottom-edge: -0.12em,
    hyphenate: false,
    overhang: false,
    cjk-latin-spacing: none,
    ligatures: false,
  )
  set par(leading: 0.27em, spacing: 3pt, linebreaks: "simple")
  set block(spacing: 0pt)
  body
}

#let page-link(number, body) = if number == none { body } else { link((page: number, x: 0pt, y: 0pt), body) }

#let span(it) = {
  let body = it.text.map(piece => if piece == none { h(0.1pt) } else if type(piece) == str { piece } else { box(piece.first()) }).join()
  if it.style in ("", "whole") { return body }
  if it.style == "fine" { return text(8.5pt, weight: "regular", body) }
  if it.style == "foreign" { return text(font: "Noto Sans SC", body) }
  let chip = chips.at(it.style, default: none)
  if chip != none {
    let words = if it.style != "stop" { shape(it.style, chip.ink) } + text(fill: chip.ink, weight: "bold", body)
    return box(fill: chip.fill, stroke: chip.stroke, radius: chip.radius, inset: (x: 3pt), outset: (y: 0.7pt), words)
  }
  page-link(it.page, text(weight: "bold", body))
}

#let words(it) = text(it.size * 1pt, weight: if it.bold { "bold" } else { "regular" }, it.spans.map(span).join(" "))

#let paragraph(it) = if it.shaded {
  block(fill: luma(230), width: 100%, outset: (x: 1.5pt, y: 1.3pt), below: 3.4pt, above: 2.6pt, words(it))
} else {
  par(words(it))
}

#let cell(it) = {
  let body = it.paras.map(paragraph).join()
  grid.cell(
    colspan: it.across,
    rowspan: it.down,
    align: aligns.at(it.align),
    fill: fills.at(it.look, default: none),
    stroke: (top: if it.top > 0 { it.top * 1pt }, left: if it.left > 0 { it.left * 1pt }),
    if it.look in ("dark", "alarm") { text(fill: white, body) } else { body },
  )
}

// `air` is added above and below the words of each cell, on a page that has room to spare.
#let row(it, air: 0) = grid(
  columns: it.columns.map(width => width * 1mm),
  inset: (x: data.inset * 1mm, y: (0.9 + it.room + air) * 1mm),
  ..it.cells.map(cell),
)

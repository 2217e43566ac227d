"""The wall chart: the opening, the index and the levels on one A3 sheet, with the book's page numbers."""

from collections.abc import Mapping, Sequence
from typing import Final

from shirei.errors import InputError
from shirei.pack import COLLAPSE, OPENING
from shirei_build.book import press
from shirei_build.book.cards import card_pages
from shirei_build.book.edition import Edition
from shirei_build.book.indexes import complaints
from shirei_build.book.model import Place, Row, Section, heading
from shirei_build.book.pages import CLOSING_RULE, Furniture, Sheet, head_row, legend_rows, onward_row
from shirei_build.book.slip import level_rows

A3: Final = Sheet(297, 420, left=10, body=277)
_MAIN: Final = 185
_GUTTER: Final = 5


def chart_pdf(edition: Edition, fixed: Furniture, numbers: Mapping[Place, int]) -> bytes:
    ui, language = edition.ui, edition.voice.language
    title = f"{edition.of(edition.pack['title'])} {ui('chart_title')}"
    top = [head_row(Section("", ui("chart_tab"), title, ui("chart_subtitle"), [])), fixed.banner]
    footer = fixed.footer("")
    index, levels = complaints(edition, 1), [heading(ui("levels_title")), *level_rows(edition, boxes=False, across=1)]
    cards = [card_pages(edition, edition.pack["cards"][name]) for name in (OPENING, COLLAPSE)]
    width, narrow = _MAIN, A3.body - _MAIN - _GUTTER
    wide_height = press.measure([*top, footer], A3.body, language)
    narrow_height = press.measure([*index, *levels], narrow, language)
    above = sum(map(wide_height, top)) + 2
    room = A3.height - 2 * A3.margin - above - wide_height(footer) - 2

    def left(sections: Sequence[Section]) -> list[Row]:
        rows = [row for section in sections for row in (head_row(section), *section.rows, CLOSING_RULE)]
        return [*rows, *legend_rows(rows)]

    # Sudden collapse gives way first, since the banner leads to it. Then the opening goes on in the book.
    opening = cards[0]
    choices = [left(cards), left([opening])]
    for n, row in reversed([(n, row) for n, row in enumerate(opening.rows) if row.key]):
        onward = onward_row(f"{ui('line_n', n=row.key)} {fixed.continues}", OPENING, row.key)
        choices.append(left([opening._replace(rows=[*opening.rows[:n], onward])]))
    height = press.measure((row for rows in choices for row in rows), width, language)
    main = next(rows for rows in choices if sum(map(height, rows)) <= room)
    side = next((rows for rows in ([*index, *levels], index) if sum(map(narrow_height, rows)) <= room), None)
    if side is None:
        raise InputError(f"the index of {edition.pack['id']} is too long for the wall chart, so it would be clipped")
    columns = [(0, width, main), (width + _GUTTER, narrow, side)]
    page = {
        "rows": [press.grid(row, A3.body, numbers) | {"air": 0} for row in top],
        "beside": [{"x": x, "y": above, "rows": [press.grid(r, w, numbers) for r in rows]} for x, w, rows in columns],
        "footer": press.grid(footer, A3.body),
        "tab": None,
        "bookmarks": [ui("chart_title")],
    }
    return press.pdf(title, language, A3, [page])

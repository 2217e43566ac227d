"""The wall chart: the opening, the start of CPR, the index and the levels on one A3 sheet."""

from collections.abc import Iterator, Mapping
from typing import Final

from shirei._errors import InputError
from shirei._protocol.pack import CPR, OPENING
from shirei_build._render.book import typst
from shirei_build._render.book.binding import depth
from shirei_build._render.book.cards import card_pages
from shirei_build._render.book.edition import Edition
from shirei_build._render.book.indexes import complaints
from shirei_build._render.book.model import Place, Row, Section, heading
from shirei_build._render.book.pages import CLOSING_RULE, Furniture, Sheet, head_row, legend_rows, onward_row
from shirei_build._render.book.routes import step_numbers
from shirei_build._render.book.scripts import script_pages
from shirei_build._render.book.slip import level_rows

A3: Final = Sheet(297, 420, left=10, body=277)
_MAIN: Final = 185
_GUTTER: Final = 5
_MOST_AIR: Final = 2.5


def chart_pdf(edition: Edition, fixed: Furniture, numbers: Mapping[Place, int]) -> bytes:
    """`numbers` are the book's pages. What does not fit is left to the book, with the page that it goes on at."""
    ui, language = edition.ui, edition.translator.language
    title = f"{edition.text(edition.pack['title'])} {ui('chart_title')}"
    top = [head_row(Section("", ui("chart_tab"), title, ui("chart_subtitle"), [])), fixed.banner]
    footer = fixed.footer("")
    height = typst.measure([*top, footer], A3.body, language)
    above = sum(map(height, top)) + 2
    room = A3.height - 2 * A3.margin - above - height(footer) - 2

    opening = list(_cuts(card_pages(edition, edition.pack["cards"][OPENING]), edition, "line_n"))
    script = edition.pack["scripts"][CPR]
    cpr = _cuts(script_pages(edition, script, ui("banner_cpr_tab")), edition, "step_n")
    # CPR is shown as far as a first compression, or not at all.
    pushes = {step_numbers(edition).get((CPR, name)) for name, step in script["steps"].items() if step["beat"]}
    main = [*([*opening[0], *rows] for rows in cpr if any(row.key in pushes for row in rows)), *opening]
    index, levels = complaints(edition, 1), [heading(ui("levels_title")), *level_rows(edition, boxes=False, across=1)]

    columns = [typst.Column(0, 0, A3.body, [(row, 0) for row in top])]
    for x, width, choices in (
        (0, _MAIN, main),
        (_MAIN + _GUTTER, A3.body - _MAIN - _GUTTER, [[*index, *levels], index]),
    ):
        whole = [[*rows, CLOSING_RULE, *legend_rows(rows)] for rows in choices]
        height = typst.measure({id(row): row for rows in whole for row in rows}.values(), width, language)
        rows = next((rows for rows in whole if sum(map(height, rows)) <= room), None)
        if rows is None:
            raise InputError(
                f"the index of {edition.pack['id']} is too long for the wall chart, so it would be clipped"
            )
        air = min(_MOST_AIR, (room - sum(map(height, rows))) / (2 * sum(map(depth, rows))))
        columns.append(typst.Column(x, above, width, [(row, air) for row in rows]))
    leaf = typst.Leaf(columns, footer, bookmarks=[ui("chart_title")])
    return typst.pdf(typst.Job(title, language, A3, [leaf], numbers))


def _cuts(section: Section, edition: Edition, numbered: str) -> Iterator[list[Row]]:
    """The whole of a section, and then ever less of it."""
    head = head_row(section)
    yield [head, *section.rows]
    for n, row in reversed(list(enumerate(section.rows))):
        if row.key and not (n and section.rows[n - 1].key and section.rows[n - 1].keep):
            words = edition.ui("chart_continues", place=edition.ui(numbered, n=row.key))
            yield [head, *section.rows[:n], onward_row(words, section.id, row.key)]

"""Where a page's rows stand on the paper."""

from collections.abc import Sequence
from typing import Final, NamedTuple

from shirei_build._render.book.model import GridRow, cell_depth
from shirei_build._render.book.pages import CLOSING_RULE, BookPage, PaperSize

_MAX_PADDING: Final = 1.8
"""The most millimetres that a page with spare room adds above and below each cell."""


class PageColumn(NamedTuple):
    """In millimetres from the margins."""

    x: float
    y: float
    width: float
    rows: Sequence[tuple[GridRow, float]]
    """Each row with the extra padding that its lines get."""


class PrintPage(NamedTuple):
    columns: Sequence[PageColumn]
    footer: GridRow
    number: int = 0
    """0 outside the book."""
    bookmarks: Sequence[str] = ()


def print_page(page: BookPage, paper: PaperSize, footer: GridRow) -> PrintPage:
    """Spreads the page's spare room over its rows. `bind` adds the number, the tab and the bookmarks."""
    if padded := [n for n, row in enumerate(page.rows) if row.template and row.template.fills]:
        padding = page.spare / (2 * len(padded))
    else:
        padded = [n for n, row in enumerate(page.rows) if n > 1 and row.cells and row is not CLOSING_RULE]
        padding = min(_MAX_PADDING, page.spare / (2 * max(1, sum(cell_depth(page.rows[n]) for n in padded))))
    rows = [(row, padding if n in padded else 0) for n, row in enumerate((*page.rows, *page.legend))]
    return PrintPage([PageColumn(0, 0, page.width or paper.body, rows)], footer)

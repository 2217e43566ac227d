"""Prints outcomes as large as each page has room for, without moving any line to another page."""

from collections.abc import Sequence
from typing import Final

from shirei_build._render.book.model import Cell, GridRow
from shirei_build._render.book.pages import BookPage, Measure

_LARGER_STYLES: Final = {"largest": 45, "larger": 15}
"""Each with the spare millimetres below which it is not worth measuring."""


def larger_rows(pages: Sequence[BookPage]) -> list[GridRow]:
    """All that `enlarged` may measure."""
    styles = _LARGER_STYLES.items()
    return [_row(row, style) for page in pages for style, least in styles if page.spare >= least for row in page.rows]


def enlarged(pages: Sequence[BookPage], width: float, measure: Measure) -> list[BookPage]:
    done = list(pages)
    waiting = {n: page for n, page in enumerate(pages) if any(cell.grows for row in page.rows for cell in row.cells)}
    for style, least in _LARGER_STYLES.items():
        tried = {n: [_row(row, style) for row in page.rows] for n, page in waiting.items() if page.spare >= least}
        height = measure([row for rows in tried.values() for row in rows], width)
        for n, rows in tried.items():
            page = pages[n]
            growth = sum(height(new) - height(old) for new, old in zip(rows, page.rows, strict=True) if new is not old)
            if growth <= page.spare:
                done[n] = waiting.pop(n)._replace(rows=rows, spare=page.spare - growth)
    return done


def _row(row: GridRow, style: str) -> GridRow:
    if not any(cell.grows for cell in row.cells):
        return row
    return row._replace(cells=[_cell(cell, style) if cell.grows else cell for cell in row.cells])


def _cell(cell: Cell, style: str) -> Cell:
    return cell._replace(paras=[para._replace(style=style) if para.style == "plain" else para for para in cell.paras])

"""Prints outcomes as large as each page has room for, without moving any line to another page."""

from collections.abc import Sequence
from typing import Final

from shirei_build._render.book import typst
from shirei_build._render.book.model import Cell, GridRow
from shirei_build._render.book.pages import BookPage
from shirei_build._render.book.routes import script_section

_LARGER_STYLES: Final = ({"plain": "largest", "note": "body"}, {"plain": "larger", "note": "body"}, {"plain": "larger"})


def enlarged(pages: Sequence[BookPage], width: float, language: str) -> list[BookPage]:
    done = list(pages)
    waiting = {n: page for n, page in enumerate(pages) if any(cell.grows for row in page.rows for cell in row.cells)}
    for styles in _LARGER_STYLES:
        tried = {n: [_row(row, styles) for row in page.rows] for n, page in waiting.items() if _allows(page, styles)}
        height = typst.measure((row for rows in tried.values() for row in rows), width, language, tentative=True)
        for n, rows in tried.items():
            page = pages[n]
            growth = sum(height(new) - height(old) for new, old in zip(rows, page.rows, strict=True) if new is not old)
            if growth <= page.spare:
                done[n] = waiting.pop(n)._replace(rows=rows, spare=page.spare - growth)
    return done


def _allows(page: BookPage, styles: dict[str, str]) -> bool:
    """In a script, the words to say stay the largest."""
    return styles["plain"] != "largest" or not page.section.id.startswith(script_section(""))


def _row(row: GridRow, styles: dict[str, str]) -> GridRow:
    if not any(cell.grows for cell in row.cells):
        return row
    return row._replace(cells=[_cell(cell, styles) if cell.grows else cell for cell in row.cells])


def _cell(cell: Cell, styles: dict[str, str]) -> Cell:
    return cell._replace(paras=[para._replace(style=styles.get(para.style, para.style)) for para in cell.paras])

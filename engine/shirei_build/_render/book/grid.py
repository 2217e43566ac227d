"""A row of cells as a call of rows.typ, which sets it with Typst's grid."""

import json
from collections.abc import Iterator, Mapping
from functools import lru_cache
from itertools import accumulate
from typing import Final

from shirei_build._render.book.blocks import block
from shirei_build._render.book.model import INSET, MILLIMETRE, Anchor, Folio, GridRow, Paragraph
from shirei_build._render.book.templates import template_call

PADDING: Final = 0.9
"""Millimetres above and below a cell's words."""

RowCall = tuple[bool, str, float]
"""Whether a row is a template, its call, and its width in points."""


def measuring_call(row: GridRow, width: float) -> RowCall:
    return bool(row.template), row_call(row, width), width * MILLIMETRE


def row_call(row: GridRow, width: float, numbers: Mapping[Anchor, Folio] | None = None, page: Folio = 0) -> str:
    """The call as JSON, for templates.typ. `width` is in millimetres; `numbers` and `page` are as in `blocks.block`."""
    if row.template:
        return template_call(row.template, numbers, page)
    cells = [
        ([(each.style, block(each, room, numbers, page)) for each in cell.paras if each.spans], *cell[1:7])
        for cell, room in zip(row.cells, _rooms_of(row, width), strict=True)
    ]
    return json.dumps([row.columns, round(PADDING + row.room, 2), cells], ensure_ascii=False, check_circular=False)


def paragraphs(row: GridRow, width: float) -> Iterator[tuple[Paragraph, float]]:
    """Each with the width that it has, in points."""
    for cell, room in zip(row.cells, _rooms_of(row, width), strict=True):
        yield from ((each, room) for each in cell.paras)


def _rooms_of(row: GridRow, width: float) -> list[float]:
    return _rooms(tuple(row.columns), tuple((cell.across, cell.down) for cell in row.cells), width)


@lru_cache(maxsize=1024)
def _rooms(columns: tuple[float, ...], spans: tuple[tuple[int, int], ...], width: float) -> list[float]:
    edges = [edge * width / sum(columns) for edge in accumulate(columns, initial=0.0)]
    taken, rooms = [0] * len(columns), []
    for across, down in spans:
        column = taken.index(line := min(taken))
        taken[column : column + across] = [line + down] * across
        rooms.append(round((edges[column + across] - edges[column] - 2 * INSET) * MILLIMETRE, 2))
    return rooms

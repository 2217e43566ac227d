"""Has Typst measure rows and print pages. It refuses whatever would be clipped or lose a glyph."""

import json
import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from functools import cache
from math import inf
from typing import Any, Final

import typst

from shirei.errors import InputError
from shirei_build import node
from shirei_build.book.model import BOLD, INSET, SIZES, Cell, Para, Place, Row, Span
from shirei_build.book.pages import Heights, Sheet
from shirei_build.book.wrap import pieces, unbreakable
from shirei_build.paths import SITE_SRC

Json = dict[str, Any]

_POINTS: Final = 72 / 25.4
_FONT_FOLDERS: Final = ("biz-udpgothic/400Regular", "biz-udpgothic/700Bold", "noto-sans-sc/400Regular")
_WIDEST_PAGE_NUMBER: Final = 888
_BOXED: Final = ("critical", "urgent", "prompt", "routine", "low", "stop")
_BOX_PADDING: Final = 18


def measure(rows: Iterable[Row], width: float, language: str) -> Heights:
    """The heights of these rows in millimetres, with room for any page number."""
    heights = _measured(width, language)
    keyed = {key: row for row in rows if (key := _key(row)) not in heights}
    tight = [run for row in keyed.values() for run in _tight_runs(row, width)]
    data = {"language": language, "width": width, "rows": [grid(row, width) for row in keyed.values()], "runs": tight}
    try:
        sizes = json.loads(_compiler("measure", data).query("<sizes>", field="value", one=True))
    except RuntimeError as error:
        raise InputError(f"Typst could not lay the book out: {error}") from None
    for run, measured in zip(tight, sizes["runs"], strict=True):
        if measured > run["room"]:
            raise InputError(f"“{run['text']}” is too wide for its column, so it would be clipped; put a space in it")
    heights.update(zip(keyed, sizes["rows"], strict=True))
    known: dict[int, tuple[Row, float]] = {}

    def height(row: Row) -> float:
        if id(row) not in known:
            known[id(row)] = (row, heights[_key(row)])
        return known[id(row)][1]

    return height


def pdf(title: str, language: str, sheet: Sheet, pages: Sequence[Json], tabs: Sequence[Json] = ()) -> bytes:
    data = {"title": title, "language": language, "sheet": sheet._asdict(), "pages": pages, "tabs": tabs}
    try:
        # Without a PDF/A standard, Typst prints a blank for a character that no font has.
        made = _compiler("pages", data).compile(format="pdf", pdf_standards=["a-2b"], pdf_tags=False)
    except typst.TypstError as error:
        raise InputError(f"“{title}” cannot be printed: {error.message}") from None
    assert isinstance(made, bytes)
    counted = re.search(rb"/Type\s*/Pages\s*/Count (\d+)", made)
    if counted is None or int(counted[1]) != len(pages):
        raise InputError(f"“{title}” overflows its {len(pages)} planned pages, so its page numbers would be wrong")
    return made


def grid(row: Row, width: float, numbers: Mapping[Place, int] | None = None, page: int = 0) -> Json:
    """A row as the templates take it. Without `numbers`, every page number is the widest there can be.

    `page` is the one that it stands on. Outside the book that is 0, and its page numbers are no links.
    """
    columns = [width * share / sum(row.columns) for share in row.columns]
    cells = [
        cell._asdict() | {"paras": [_para(each, room, numbers, page) for each in cell.paras]}
        for cell, room in _rooms(row, width)
    ]
    return {"columns": columns, "cells": cells, "room": row.room}


def _para(para: Para, room: float, numbers: Mapping[Place, int] | None, page: int) -> Json:
    size = SIZES[para.style]
    wraps = sum(len(span.text) + 1 + 2 * (span.style in _BOXED) for span in para.spans) * size > room
    spans: list[Json] = []
    for span in para.spans:
        if span.to is None:
            line = int(room / size) if wraps and span.style not in (*_BOXED, "foreign") else None
            text = pieces(span.text, line, whole=span.style in ("item", "whole"))
            spans.append({"text": text, "style": span.style, "page": None})
            continue
        number = _WIDEST_PAGE_NUMBER if numbers is None else numbers[span.to]
        if not (span.only_elsewhere and number == page):
            spans.append(
                {"text": [span.text.format(page=number)], "style": span.style, "page": number if page else None}
            )
    return {"size": size, "bold": para.style in BOLD, "shaded": para.style in ("gate", "route"), "spans": spans}


def _rooms(row: Row, width: float) -> Iterator[tuple[Cell, float]]:
    """Each cell, with the points that its words have across."""
    taken = [0] * len(row.columns)
    share = width / sum(row.columns)
    for cell in row.cells:
        column = taken.index(min(taken))
        spanned = range(column, column + cell.across)
        for each in spanned:
            taken[each] += cell.down
        yield cell, (share * sum(row.columns[column : column + cell.across]) - 2 * INSET) * _POINTS


def _tight_runs(row: Row, width: float) -> Iterator[Json]:
    """The words that cannot be broken and might not fit. No glyph is wider than its size."""
    for cell, room in _rooms(row, width):
        for para in cell.paras:
            for span in para.spans:
                boxed = span.style in _BOXED
                for run in [span.text] if boxed else unbreakable(span.text) if span.to is None else []:
                    if 1.1 * len(run) * SIZES[para.style] + boxed * _BOX_PADDING > room:
                        alone = Para(para.style, (Span(run, span.style),))
                        yield {"para": _para(alone, inf, None, 0), "room": room, "text": run}


@cache
def _measured(_width: float, _language: str) -> dict[object, float]:
    """The heights found so far. Packs share their scripts, and an overlay shares its cards."""
    return {}


def _key(row: Row) -> object:
    """Equal for rows that differ only in where their page numbers lead."""
    cells = ((cell[1:], *((p.style, *((s.text, s.style) for s in p.spans)) for p in cell.paras)) for cell in row.cells)
    return (tuple(row.columns), row.room, *cells)


def _compiler(template: str, data: Json) -> typst.Compiler:
    inputs = {"data": json.dumps(data | {"inset": INSET}, ensure_ascii=False)}
    return typst.Compiler(SITE_SRC / "book" / f"{template}.typ", font_paths=_fonts(), sys_inputs=inputs)


@cache
def _fonts() -> typst.Fonts:
    """Only the pinned fonts, so that every machine prints the same."""
    home = node.packages() / "node_modules" / "@expo-google-fonts"
    folders = [str(home / folder) for folder in _FONT_FOLDERS]
    return typst.Fonts(include_system_fonts=False, include_embedded_fonts=False, font_paths=folders)

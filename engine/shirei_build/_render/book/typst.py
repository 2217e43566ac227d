"""Has Typst measure paragraphs and print pages. It refuses whatever would be clipped or lose a glyph."""

import json
from collections.abc import Iterable, Iterator, Mapping, Sequence
from functools import cache
from math import inf
from typing import Any, Final, NamedTuple

import typst

from shirei._errors import InputError
from shirei_build._host import node
from shirei_build._host.paths import SITE_SRC
from shirei_build._render.book.blocks import Block, block, is_one_line, tight_runs
from shirei_build._render.book.canvas import MILLIMETRE, Canvas, ParaHeights, row_height, slots
from shirei_build._render.book.model import SIZES, Para, Place, Row, bold, para
from shirei_build._render.book.pages import Heights, Sheet

_FONT_FOLDERS: Final = ("biz-udpgothic/400Regular", "biz-udpgothic/700Bold", "noto-sans-sc/400Regular")


class Column(NamedTuple):
    """In millimetres from the margins."""

    x: float
    y: float
    width: float
    rows: Sequence[tuple[Row, float]]
    """Each with the air that its lines get."""


class Leaf(NamedTuple):
    columns: Sequence[Column]
    footer: Row
    number: int = 0
    """0 outside the book."""
    tab: int | None = None
    bookmarks: Sequence[str] = ()


class Tab(NamedTuple):
    label: str
    page: int | None
    """What it is a link to."""


class Job(NamedTuple):
    """One PDF, ready to print."""

    title: str
    language: str
    sheet: Sheet
    leaves: Sequence[Leaf]
    numbers: Mapping[Place, int]
    tabs: Sequence[Tab] = ()


def measure(rows: Iterable[Row], width: float, language: str, *, on_trial: bool = False) -> Heights:
    """The heights of these rows in millimetres, with room for any page number.

    A word that is too wide for its column is an error. In a row that is only `on_trial`, it makes the height infinite.
    """
    tall = _para_heights([(row, width) for row in rows], language, on_trial=on_trial)
    known: dict[int, tuple[Row, float]] = {}

    def height(row: Row) -> float:
        if id(row) not in known:
            known[id(row)] = (row, row_height(row, width, tall) / MILLIMETRE)
        return known[id(row)][1]

    return height


def pdf(job: Job) -> bytes:
    title, language, sheet, leaves, numbers, tabs = job
    rows = [(row, column.width) for leaf in leaves for column in leaf.columns for row, _ in column.rows]
    tall = _para_heights([*rows, *((leaf.footer, sheet.body) for leaf in leaves)], language, on_trial=False)
    # A real page number can save a line on the widest, which the pages were planned with.
    refitted = [{key: block(*key, numbers, leaf.number) for key in _with_page_numbers(leaf, tall)} for leaf in leaves]
    sizes = _sizes([each for blocks in refitted for each in blocks.values()], language)
    blocks: dict[tuple[Block, str, bool], int] = {}
    pages = []
    for leaf, refit in zip(leaves, refitted, strict=True):
        canvas = _drawn(leaf, sheet, _but(tall, {key: sizes[each][1] for key, each in refit.items()}), title)
        set_in = ((block(it.para, it.room, numbers, leaf.number), it.side, it.light) for it in canvas.words)
        words = [
            (round(it.x, 2), round(it.y, 2), blocks.setdefault(key, len(blocks)))
            for it, key in zip(canvas.words, set_in, strict=True)
        ]
        drawn = {"words": words, "fills": canvas.fills, "rules": canvas.rules()}
        pages.append(drawn | {"tab": leaf.tab, "bookmarks": leaf.bookmarks})
    labels = {tab: block(para("small", bold(tab.label)), inf)._replace(width=0) for tab in tabs}
    sizes = _sizes(labels.values(), language)
    strip = [tab._asdict() | {"ems": sizes[label][0] / label.size} for tab, label in labels.items()]
    data = {"title": title, "sheet": sheet._asdict(), "blocks": list(blocks), "pages": pages, "tabs": strip}
    try:
        # Without a PDF/A standard, Typst prints a blank for a character that no font has.
        made = _compiler("pages", language, data).compile(format="pdf", pdf_standards=["a-2b"], pdf_tags=False)
    except typst.TypstError as error:
        raise InputError(f"“{title}” cannot be printed: {error.message}") from None
    assert isinstance(made, bytes)
    return made


def _with_page_numbers(leaf: Leaf, tall: ParaHeights) -> Iterator[tuple[Para, float]]:
    """Its paragraphs that have a page number, and more than one line."""
    for column in leaf.columns:
        for cell, slot in (each for row, _ in column.rows for each in slots(row, column.width)):
            for words in cell.paras:
                if any(span.to for span in words.spans) and tall(words, slot.room) > 2 * SIZES[words.style]:
                    yield words, slot.room


def _but(tall: ParaHeights, heights: Mapping[tuple[Para, float], float]) -> ParaHeights:
    return lambda words, room: heights.get((words, room)) or tall(words, room)


def _drawn(leaf: Leaf, sheet: Sheet, tall: ParaHeights, title: str) -> Canvas:
    canvas = Canvas(tall)
    foot = (sheet.height - 2 * sheet.margin) * MILLIMETRE - row_height(leaf.footer, sheet.body, tall)
    for column in leaf.columns:
        y = column.y * MILLIMETRE
        for row, air in column.rows:
            y = canvas.draw(row, column.x * MILLIMETRE, y, column.width, air)
        if y > foot:
            raise InputError(f"a page of “{title}” runs into its footer, so it would be clipped")
    canvas.draw(leaf.footer, 0, foot, sheet.body)
    return canvas


def _para_heights(rows: Sequence[tuple[Row, float]], language: str, *, on_trial: bool) -> ParaHeights:
    """The paragraphs of these rows are measured together. Any other is measured when it is asked for."""
    heights = _heights_so_far(language)
    placed = ((each, slot.room) for row, width in rows for cell, slot in slots(row, width) for each in cell.paras)
    _measure_paras([key for key in placed if heights.get(key, inf) == inf], language, on_trial=on_trial)

    def tall(words: Para, room: float) -> float:
        if (height := heights.get((words, room))) is not None:
            return height
        _measure_paras([(words, room)], language, on_trial=on_trial)
        return heights[words, room]

    return tall


def _measure_paras(placed: Iterable[tuple[Para, float]], language: str, *, on_trial: bool) -> None:
    heights, new = _heights_so_far(language), dict.fromkeys(placed)
    long = {key: list(tight_runs(*key)) for key in new if not is_one_line(*key)}
    sizes = _sizes([*(block(*key) for key in long), *(alone for runs in long.values() for _, alone in runs)], language)
    for key in new:
        words, room = key
        clipped = [run for run, alone in long.get(key, ()) if sizes[alone][0] > room]
        if clipped and not on_trial:
            raise InputError(f"“{clipped[0]}” is too wide for its column, so it would be clipped; put a space in it")
        heights[key] = inf if clipped else sizes[block(*key)][1] if key in long else SIZES[words.style]


def _sizes(blocks: Iterable[Block], language: str) -> Mapping[Block, Sequence[float]]:
    """The width and height of each, in points."""
    sizes = _sizes_so_far(language)
    if new := [each for each in dict.fromkeys(blocks) if each not in sizes]:
        try:
            found = _compiler("measure", language, {"blocks": new}).query("<sizes>", field="value", one=True)
        except RuntimeError as error:
            raise InputError(f"Typst could not lay the book out: {error}") from None
        sizes.update(zip(new, json.loads(found), strict=True))
    return sizes


@cache
def _heights_so_far(_language: str) -> dict[tuple[Para, float], float]:
    """Packs share their scripts, and an overlay shares its cards."""
    return {}


@cache
def _sizes_so_far(_language: str) -> dict[Block, Sequence[float]]:
    return {}


def _compiler(template: str, language: str, data: dict[str, Any]) -> typst.Compiler:
    """The data goes in a file, because Typst sets every paragraph afresh once its `sys_inputs` change."""
    files = {
        "main.typ": (SITE_SRC / "book" / f"{template}.typ").read_bytes(),
        "words.typ": (SITE_SRC / "book" / "words.typ").read_bytes(),
        "data.json": json.dumps(data | {"language": language}, ensure_ascii=False, check_circular=False).encode(),
    }
    return typst.Compiler(files, font_paths=_fonts())  # type: ignore[type-var]  # Its stubs lack this form.


@cache
def _fonts() -> typst.Fonts:
    """Only the pinned fonts, so that every machine prints the same."""
    home = node.packages() / "node_modules" / "@expo-google-fonts"
    folders = [str(home / folder) for folder in _FONT_FOLDERS]
    return typst.Fonts(include_system_fonts=False, include_embedded_fonts=False, font_paths=folders)

"""Has Typst measure rows and print pages. It refuses whatever would be clipped or lose a glyph.

The build breaks the pages itself, because a page's legend, page numbers and form depend on what fits. Each row is a
Typst grid. Placing each paragraph by hand is twice as fast, but is a second layout engine to maintain.
"""

import json
from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from functools import cache
from math import inf
from typing import Any, Final, NamedTuple

import typst

from shirei._errors import InputError
from shirei._protocol.pack import LANGUAGES
from shirei_build._host import node
from shirei_build._host.folders import source_files
from shirei_build._host.paths import SITE_SRC
from shirei_build._render.book.blocks import TextBlock, tight_runs
from shirei_build._render.book.grid import RowCall, measuring_call, paragraphs, row_call
from shirei_build._render.book.model import MILLIMETRE, Anchor, GridRow, cell_depth
from shirei_build._render.book.pages import Heights, Measure, PaperSize
from shirei_build._render.book.placing import PageColumn, PrintPage

_FONT_FOLDERS: Final = (
    "biz-udpgothic/400Regular",
    "biz-udpgothic/700Bold",
    "noto-sans-sc/400Regular",
    "noto-sans-sc/700Bold",
)

Measured = TextBlock | RowCall
"""A word or a row."""

_sizes_so_far: Final[dict[str, dict[Measured, float]]] = defaultdict(dict)
"""What this process has measured, by language. Packs share their scripts, and an overlay its cards, so much recurs."""


class PdfDocument(NamedTuple):
    """One PDF, ready to print."""

    title: str
    language: str
    paper: PaperSize
    print_pages: Sequence[PrintPage]
    numbers: Mapping[Anchor, int]


def measure(rows: Iterable[GridRow], width: float, language: str, *, tentative: bool = False) -> Heights:
    """The heights of rows in millimetres, with room for any page number. These are measured in one run of Typst.

    A word that is too wide for its column is an error. With `tentative`, it makes the height infinite instead.
    """
    known: dict[int, tuple[GridRow, float]] = {}

    def add(some: Sequence[GridRow]) -> None:
        calls = [measuring_call(row, width) for row in some]
        tight = [[(*run, room) for it, room in paragraphs(row, width) for run in tight_runs(it, room)] for row in some]
        sizes = _sizes([*calls, *(alone for runs in tight for _, alone, _ in runs)], language)
        for row, call, runs in zip(some, calls, tight, strict=True):
            clipped = [word for word, alone, room in runs if sizes[alone] > room]
            if clipped and not tentative:
                raise InputError(
                    f"“{clipped[0]}” is too wide for its column, so it would be clipped; put a space in it"
                )
            known[id(row)] = (row, inf if clipped else sizes[call] / MILLIMETRE)

    def height(row: GridRow) -> float:
        if id(row) not in known:
            add([row])
        return known[id(row)][1]

    add(list(rows))
    return height


def tentative_measure(language: str) -> Measure:
    return lambda rows, width: measure(rows, width, language, tentative=True)


def drawing(name: str) -> str:
    """One of site_src/book/drawings.typ, as SVG."""
    made = _compiler("drawing", LANGUAGES[0], {"name": name}).compile(format="svg")
    assert isinstance(made, bytes)
    return made.decode()


def pdf(document: PdfDocument) -> bytes:
    title, language, paper, print_pages, numbers = document
    by_width: dict[float, list[GridRow]] = {paper.body: [page.footer for page in print_pages[-1:]]}
    for column in (column for page in print_pages for column in page.columns):
        by_width.setdefault(column.width, []).extend(row for row, _ in column.rows)
    heights = {width: measure(rows, width, language) for width, rows in by_width.items()}
    foot = paper.height - 2 * paper.margin - heights[paper.body](print_pages[-1].footer)

    def placed(column: PageColumn, page: int, limit: float) -> object:
        rows, bottom = [], column.y
        for row, padding in column.rows:
            tall = heights[column.width](row) + 2 * padding * cell_depth(row)
            size = tall * MILLIMETRE if row.template else padding
            rows.append((bool(row.template), row_call(row, column.width, numbers, page), round(size, 3)))
            bottom += tall
        if bottom > limit + 0.01:
            raise InputError(f"a page of “{title}” runs into its footer, so it would be clipped")
        return column.x * MILLIMETRE, column.y * MILLIMETRE, column.width * MILLIMETRE, rows

    pages = []
    for page in print_pages:
        columns = [placed(column, page.number, foot) for column in page.columns]
        footer = (0, foot * MILLIMETRE, paper.body * MILLIMETRE, [(False, row_call(page.footer, paper.body), 0)])
        pages.append({"columns": [*columns, footer], "bookmarks": page.bookmarks})
    data = {"title": title, "sheet": paper._asdict(), "pages": pages}
    try:
        # Without a PDF/A standard, Typst prints a blank for a character that no font has.
        made = _compiler("pages", language, data).compile(format="pdf", pdf_standards=["a-2b"], pdf_tags=False)
    except typst.TypstError as error:
        raise InputError(f"“{title}” cannot be printed: {error.message}") from None
    assert isinstance(made, bytes)
    return made


def _sizes(measured: Iterable[Measured], language: str) -> Mapping[Measured, float]:
    """The width of each word and the height of each row, in points."""
    sizes = _sizes_so_far[language]
    if new := [each for each in dict.fromkeys(measured) if each not in sizes]:
        words = [each for each in new if isinstance(each, TextBlock)]
        rows = [each for each in new if not isinstance(each, TextBlock)]
        try:
            found = _compiler("measure", language, {"words": words, "rows": rows}).query("<sizes>", "value", one=True)
        except RuntimeError as error:
            raise InputError(f"Typst could not lay the book out: {error}") from None
        sizes.update(zip([*words, *rows], json.loads(found), strict=True))
    return sizes


def _compiler(template: str, language: str, data: dict[str, Any]) -> typst.Compiler:
    """The data goes in a file, because Typst sets every paragraph afresh once its `sys_inputs` change."""
    files = {file.name: file.read_bytes() for file in source_files(SITE_SRC / "book")}
    files |= {
        "main.typ": files[f"{template}.typ"],
        "data.json": json.dumps(data | {"language": language}, ensure_ascii=False, check_circular=False).encode(),
    }
    return typst.Compiler(files, font_paths=_fonts())  # type: ignore[type-var]  # Its stubs lack this form.


@cache
def _fonts() -> typst.Fonts:
    """Only the pinned fonts, so that every machine prints the same."""
    home = node.packages() / "node_modules" / "@expo-google-fonts"
    folders = [str(home / folder) for folder in _FONT_FOLDERS]
    return typst.Fonts(include_system_fonts=False, include_embedded_fonts=False, font_paths=folders)

"""What a printed document is made of: sections of rows, each row a small grid of paragraphs.

It is all data. Typst draws it, and never reads any of it as markup.
"""

from collections.abc import Iterable, Sequence
from typing import Final, NamedTuple

from shirei._protocol.pack import INDEX, SPECIAL_CARDS

SIZES: Final = {
    "badge": 18.0,
    "title": 16.0,
    "largest": 13.0,
    "say": 12.0,
    "point": 12.0,
    "larger": 11.5,
    "heading": 11.0,
    "body": 10.5,
    "plain": 10.0,
    "condition": 10.0,
    "route": 10.0,
    "small": 10.0,
    "note": 10.0,
    "footer": 7.5,
}
"""The styles of paragraph, in points. A note is grey, and a condition or a route is shaded."""
BOLD: Final = ("badge", "title", "say", "heading", "condition")

ROW_RULE: Final = 1.0
THIN_RULE: Final = 0.3
MILLIMETRE: Final = 72 / 25.4
"""In points."""
INSET: Final = 1.3
"""Millimetres between a cell's words and its sides."""

SAFEGUARD_MARK: Final = "※"
"""It stands before what a safeguard adds, and stays on the same line."""
IN_FULL: Final = "opening_in_full"
"""The section that has what page 1 leaves out of the opening."""
_AT_THE_FRONT: Final = {*SPECIAL_CARDS, INDEX, IN_FULL}

MEANINGS: Final = "meanings"
"""The section that says what the pack's levels and actions are."""

Anchor = tuple[str, str]
"""A section's id, and the key of one of its rows or "" for its head."""
Folio = int | str
"""A page's number. That of a replacement page is text, such as `31a`."""


class TextSpan(NamedTuple):
    text: str
    style: str = ""
    """`bold`, `fine`, `foreign`, `stop`, `badge`, a tone, or none. `whole` and the bold `item` stay on one line."""
    to: Anchor | None = None
    """With this, `{page}` in the text stands for that place's page."""
    only_elsewhere: bool = False
    """It is left out if `to` is on the page that it is printed on."""
    widest: int = 888
    """The page number that room is kept for."""


class Paragraph(NamedTuple):
    style: str
    spans: tuple[TextSpan, ...]


class Cell(NamedTuple):
    paras: Sequence[Paragraph]
    across: int = 1
    down: int = 1
    top: float = 0
    left: float = 0
    """The thickness of the ruled lines above it and to its left, in points."""
    look: str = ""
    """`dark`, `alarm`, `shaded`, `conditional` for an outcome that has a condition, or none."""
    align: str = "left"
    grows: bool = False
    """Its words are printed larger on a page that has the room."""


class Template(NamedTuple):
    """A call of a function in a Typst file of site_src/book."""

    file: str
    function: str
    data: object
    fills: bool = False
    """It is given whatever room is left on its page."""


class GridRow(NamedTuple):
    """A row of cells. It is never split between pages."""

    columns: Sequence[float]
    """Shares of the width."""
    cells: Sequence[Cell]
    key: str = ""
    legend: Sequence[Paragraph] = ()
    """What must be explained at the foot of its page."""
    keep: bool = False
    """Keep it on the same page as the next row."""
    room: float = 0
    """Millimetres above and below the words, to write in."""
    template: Template | None = None
    """What sets it, in place of cells."""


class BookSection(NamedTuple):
    id: str
    badge: str
    title: str
    subtitle: str
    rows: Sequence[GridRow]
    tab: str = ""
    facing: bool = False
    """If it has two pages, they are filed to face each other."""


def para(style: str, *parts: str | TextSpan) -> Paragraph:
    spans = (TextSpan(part) if isinstance(part, str) else part for part in parts)
    return Paragraph(style, tuple(span for span in spans if span.text))


def bold(text: str) -> TextSpan:
    return TextSpan(text, "bold")


def cell_depth(row: GridRow) -> int:
    """How many lines of cells the row has. A template counts as one."""
    return sum(cell.across * cell.down for cell in row.cells) // len(row.columns) or 1


def fine(text: str) -> TextSpan:
    return TextSpan(text, "fine")


def spans_of(paras: Iterable[Paragraph]) -> list[TextSpan]:
    """The words of several paragraphs, to run together as one."""
    return [span for each in paras for span in each.spans]


def kept_together(rows: Sequence[GridRow]) -> list[GridRow]:
    """The rows, with no page break allowed between them."""
    return [*(row._replace(keep=True) for row in rows[:-1]), *rows[-1:]]


def page_of(section: str, row: str = "") -> TextSpan:
    return TextSpan("p.{page}", "bold", (section, row), widest=88 if section in _AT_THE_FRONT else 888)


def band(paras: Sequence[Paragraph], look: str = "shaded", align: str = "left", room: float = 0) -> GridRow:
    """One cell across the page, under a heavy rule, which stays with the row below it."""
    return GridRow([1], [Cell(paras, top=ROW_RULE, look=look, align=align)], keep=True, room=room)


def heading(text: str) -> GridRow:
    return band([para("heading", text)])


def table_row(columns: Sequence[float], *cells: Sequence[Paragraph], room: float = 0, keep: bool = False) -> GridRow:
    filled = [*cells, *[()] * (len(columns) - len(cells))]
    ruled = [Cell(paras, top=THIN_RULE, left=THIN_RULE if n else 0) for n, paras in enumerate(filled)]
    return GridRow(columns, ruled, keep=keep, room=room)


def in_columns(entries: Sequence[Paragraph], count: int) -> list[GridRow]:
    """Rows that are read down the first column, and then down the next."""
    height = -(-len(entries) // count)
    return [table_row([1] * count, *([entry] for entry in entries[n::height])) for n in range(height)]

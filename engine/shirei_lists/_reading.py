"""What reading a list gives: entries, problems by row, and an account of what was understood."""

from typing import Final, Literal, NamedTuple, NotRequired, TypedDict

from shirei._errors import InputError
from shirei._messages import Message
from shirei._places.hours import Hours

KINDS: Final = ("aed", "hospital", "places")


class ListError(InputError):
    """A file is refused whole."""


class Entry(TypedDict):
    row: int
    """As a spreadsheet numbers it."""
    name: str
    kana: str
    prefecture: str
    municipality: str
    """With its ward or county."""
    address: str
    lat: float | None
    lon: float | None
    exact: bool
    """False for no position, a town's centre, a point shared by different sites, or one with few decimals."""
    phone: NotRequired[str]
    """AEDs and hospitals."""
    spot: NotRequired[str]
    hours: NotRequired[Hours]
    """AEDs, as is `spot`."""
    kinds: NotRequired[list[str]]
    """Hospitals."""
    kind: NotRequired[Literal["town", "landmark"]]
    """Places."""


class Problem(TypedDict):
    row: int
    code: str
    message: Message


class Column(TypedDict):
    field: str
    column: str
    """Its letter in a spreadsheet."""
    heading: str


class Understood(TypedDict):
    format: str
    """csv, xlsx or xls."""
    encoding: str | None
    sheet: str | None
    header_row: int
    columns: list[Column]
    ignored: list[str]
    """The headings of the other columns."""
    with_position: int
    estimated: int
    """How many of those positions are not exact."""


class Reading(TypedDict):
    kind: str
    entries: list[Entry]
    problems: list[Problem]
    understood: Understood


class Row(NamedTuple):
    number: int
    cells: list[str]


class Sheet(NamedTuple):
    name: str | None
    rows: list[Row]
    """Without the blank ones."""


def problem(row: int, code: str, message: Message) -> Problem:
    return {"row": row, "code": code, "message": message}


def short(text: str) -> str:
    """A cell, cut to fit in a message."""
    return text if len(text) <= 40 else text[:40] + "…"

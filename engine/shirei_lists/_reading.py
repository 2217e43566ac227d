"""What reading a list gives: entries, problems by row, and an account of what was understood."""

from typing import Final, Literal, NamedTuple, NotRequired, TypedDict

from shirei._errors import InputError
from shirei._messages import Message
from shirei._places.hours import OpeningHours

KINDS: Final = ("aed", "hospital", "places")


class ListError(InputError):
    """A file is refused whole."""


class ListEntry(TypedDict):
    row: int
    """The row's number, as a spreadsheet shows it."""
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
    """Only for AEDs and hospitals."""
    spot: NotRequired[str]
    hours: NotRequired[OpeningHours]
    """Only for AEDs, as is `spot`."""
    kinds: NotRequired[list[str]]
    """Only for hospitals."""
    kind: NotRequired[Literal["town", "landmark"]]
    """Only for places."""


class RowProblem(TypedDict):
    row: int
    code: str
    message: Message


class ColumnUse(TypedDict):
    field: str
    column: str
    """Its letter in a spreadsheet."""
    heading: str


class ListSummary(TypedDict):
    format: str
    """csv, xlsx or xls."""
    encoding: str | None
    sheet: str | None
    header_row: int
    columns: list[ColumnUse]
    ignored: list[str]
    """The headings of the other columns."""
    with_position: int
    estimated: int
    """How many of those positions are not exact."""


class ListReading(TypedDict):
    kind: str
    entries: list[ListEntry]
    problems: list[RowProblem]
    understood: ListSummary


class SheetRow(NamedTuple):
    number: int
    cells: list[str]


class Worksheet(NamedTuple):
    name: str | None
    rows: list[SheetRow]
    """The rows that are not blank."""


def problem(row: int, code: str, message: Message) -> RowProblem:
    return {"row": row, "code": code, "message": message}


def short(text: str) -> str:
    """A cell, cut to fit in a message."""
    return text if len(text) <= 40 else text[:40] + "…"

"""The report's tables. The page and the CSV files are drawn from the same ones, so they cannot disagree."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from datetime import datetime
from decimal import ROUND_HALF_UP, Decimal
from functools import lru_cache
from typing import Literal, NamedTuple

from jinja2.utils import url_quote

from shirei._review.stats import Proportion
from shirei_view._review.charts import Chart
from shirei_view._words.spreadsheet import BOM, Cell, line
from shirei_view._words.translator import Translator


class RowLink(NamedTuple):
    """A row of a pack. On the page it leads to the editor, and in a CSV file it is only its words."""

    words: str
    pack: str
    row: str

    def address(self, app: str) -> str:
        """`app` is the address of the call screen, which may have a query already."""
        pack, row = (url_quote(each, for_qs=True) for each in (self.pack, self.row))
        return f"{app}{'&' if '?' in app else '?'}edit={pack}&row={row}"


class PatientLinks(NamedTuple):
    """On the page each leads to the patient's replay, and in a CSV file they are only the calls' numbers."""

    labels: Mapping[str, str]
    """By the id of the patient's first call."""

    @property
    def words(self) -> str:
        return " ".join(self.labels.values())


Value = Cell | Proportion | RowLink | PatientLinks
Kind = Literal["text", "number", "bar", "share", "interval", "plot"]
"""The last four hold a Proportion: as a bar, as a number, with its confidence interval, and with that plotted."""


class ReportColumn(NamedTuple):
    heading: str
    kind: Kind = "number"


class ReportTable(NamedTuple):
    name: str
    """The name of its CSV file."""
    title: str
    columns: Sequence[ReportColumn]
    rows: Sequence[Sequence[Value]]
    notes: Sequence[str] = ()
    totalled: bool = False
    """Its last row is the total."""
    most: int | None = None
    """How many rows the page shows. The CSV file has them all."""
    grouped: int = 0
    """So many leading columns are shown only where they differ from the row above."""


class ReportSection(NamedTuple):
    name: str
    notes: Sequence[str]
    blocks: Sequence[ReportTable | Chart]


def columns(translator: Translator, /, **kinds: Kind) -> list[ReportColumn]:
    return [ReportColumn(translator.ui(f"column_{key}"), kind) for key, kind in kinds.items()]


def round_to_tenth(value: float) -> float:
    """Halves are rounded up, as they are in a spreadsheet."""
    return float(Decimal(f"{value:.9f}").quantize(Decimal("0.1"), ROUND_HALF_UP))


def percent(value: float | None) -> float | None:
    return None if value is None else round_to_tenth(100 * value)


def display_text(value: Cell) -> str:
    if value is None:
        return "—"
    if isinstance(value, datetime):
        return value.isoformat(" ", "seconds")
    if isinstance(value, float):
        value = round_to_tenth(value)
    return value if isinstance(value, str) else f"{value:,}"


def table_csv(table: ReportTable, translator: Translator) -> bytes:
    """A proportion becomes its numerator, its denominator and its percentage, and its interval if it has one."""
    headings = [heading for column in table.columns for heading in _headings(column, translator)]
    rows = (
        [cell for column, value in zip(table.columns, row, strict=True) for cell in _cells(column, value)]
        for row in table.rows
    )
    return csv_file(headings, map(csv_cells, rows))


def csv_file(headings: Iterable[str], rows: Iterable[bytes]) -> bytes:
    contents = bytearray((BOM + line(headings)).encode())
    for row in rows:
        contents += row + b"\r\n"
    return bytes(contents)


def csv_cells(values: Iterable[Cell]) -> bytes:
    """Formats cells whose values recur in other rows, through a cache."""
    return b",".join(map(_cell, values))


def unique_cells(values: Iterable[Cell]) -> bytes:
    """Formats cells whose values do not recur, and would only fill the cache."""
    return line(values).removesuffix("\r\n").encode(errors="replace")


@lru_cache(maxsize=8192, typed=True)
def _cell(value: Cell) -> bytes:
    return unique_cells([value])


def _headings(column: ReportColumn, translator: Translator) -> Iterator[str]:
    if column.kind in ("text", "number"):
        yield column.heading
    else:
        parts = ("part", "whole", "percent", *(("low", "high") if column.kind in ("interval", "plot") else ()))
        yield from (translator.ui(f"csv_share_{part}", heading=column.heading) for part in parts)


def _cells(column: ReportColumn, value: Value) -> Iterator[Cell]:
    if not isinstance(value, Proportion):
        yield value.words if isinstance(value, RowLink | PatientLinks) else value
        return
    yield from (value.part, value.whole, percent(value.value))
    if column.kind in ("interval", "plot"):
        yield from map(percent, value.interval() or (None, None))

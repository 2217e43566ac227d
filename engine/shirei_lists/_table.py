"""Finds the header of a sheet, and reads the rows below it by field."""

import re
import unicodedata
from collections.abc import Iterator
from itertools import zip_longest
from typing import Final, NamedTuple

from shirei._messages import Message
from shirei_lists._columns import HEADER_WITHIN, choose, field_of, heading_key, letter, recognised
from shirei_lists._kinds import hospital_kinds
from shirei_lists._limits import LONGEST_CELL
from shirei_lists._reading import ColumnUse, ListError, RowProblem, SheetRow, Worksheet, problem, short

_JOINED: Final = frozenset({"spot", "hours", "hours_note", "remarks", "level", "departments", "sort", "closed"})
"""Fields that may be spread over several columns."""
_MUST_AGREE: Final = ("name", "town", "lat", "lon", "point", "address", "start", "end", "days")
_DITTO: Final = frozenset({"〃", "同上", "々", "″", "′′"})
_NOTHING: Final = re.compile(r"(?i)[-‐―ー−—－]+|#?n/a|null|nan|none|#(?:ref|value|name|div/0)[!?]")
_INVISIBLE: Final = re.compile("[\0-\x08\x0e-\x1b\x7f\u200b\u200e\u200f\u202a-\u202e\ud800-\udfff\ufeff]")
_HALF_KANA: Final = re.compile("[｡-ﾟ]+")
_YES: Final = re.compile(r"(?i)[○〇◯◎●✓✔レ1１]|有り?|あり|可能?|[利使]用可能?|はい|該当|true|yes|y|ok|o")


class FieldRow(NamedTuple):
    row: int
    fields: dict[str, str]
    alone: bool
    """The row has one cell only, in a table that has more."""


def clean(cell: str) -> str:
    """A cell on one line, as it was written but for half-width kana."""
    text = " ".join(_INVISIBLE.sub("", cell[:LONGEST_CELL]).replace("（改行）", " ").split())
    if text.startswith('="') and text.endswith('"'):
        text = text[2:-1]
    text = _HALF_KANA.sub(lambda kana: unicodedata.normalize("NFKC", kana[0]), unicodedata.normalize("NFC", text))
    return "" if _NOTHING.fullmatch(text) else text


def is_yes(cell: str) -> bool:
    return bool(_YES.fullmatch(cell))


class ListTable:
    def __init__(self, kind: str, sheet: Worksheet, at: int) -> None:
        self.kind = kind
        self.sheet = sheet.name
        self.header_row = sheet.rows[at].number
        self.headings = [clean(cell) for cell in sheet.rows[at].cells]
        self.rows = sheet.rows[at + 1 :]
        if self.rows and self._is_second_tier(below := [clean(cell) for cell in self.rows[0].cells]):
            self.headings = [_two_tiers(*pair) for pair in zip_longest(self.headings, below, fillvalue="")]
            self.rows = self.rows[1:]
        self.chosen = self._choose(self.headings)

    def _is_second_tier(self, below: list[str]) -> bool:
        """Whether a row holds subheadings, such as 緯度 and 経度 under 位置, and not a whole second header."""
        mine = {field_of(cell) for cell in self.headings}
        new = [cell for cell in below if field_of(cell) not in mine]
        tier = choose(self.kind, below)
        named = any(below[column] not in self.headings for column in tier.get("name", ()))
        return recognised(new) >= 2 and not named

    def _choose(self, headings: list[str]) -> dict[str, list[int]]:
        chosen = choose(self.kind, headings)
        if self.kind == "hospital":  # A column for each kind, with a mark in it.
            for column, heading in enumerate(headings):
                if not field_of(heading) and not re.search("(?i)数|床|電話|tel|時間|圏", heading):
                    for kind in hospital_kinds(heading):
                        chosen.setdefault(kind, []).append(column)
        return chosen

    def columns(self) -> list[ColumnUse]:
        taken = sorted((column, field) for field, columns in self.chosen.items() for column in columns)
        return [{"field": field, "column": letter(at), "heading": self.headings[at]} for at, field in taken]

    def ignored(self) -> list[str]:
        taken = {column for columns in self.chosen.values() for column in columns}
        return [heading for column, heading in enumerate(self.headings) if heading and column not in taken]

    def records(self, problems: list[RowProblem]) -> Iterator[FieldRow]:
        headings, chosen = self.headings, self.chosen
        previous: dict[str, str] = {}
        for row in self.rows:
            if self._is_header(row, chosen):
                cells = [clean(cell) for cell in row.cells]
                again = self._choose(cells)
                # A header straight under the first is its translation. A later one may order the columns anew.
                if previous and ("name" in again or "town" in again):
                    headings, chosen = cells, again
                continue
            fields = {field: _value(row, field, columns, problems) for field, columns in chosen.items()}
            previous = {field: previous.get(field, "") if text in _DITTO else text for field, text in fields.items()}
            if any(cell.strip() for cell in row.cells[len(headings) :]):
                message = Message("the row has more cells than the header, so its columns may have slipped; check it")
                problems.append(problem(row.number, "long_row", message))
            yield FieldRow(row.number, previous, len(chosen) > 1 and sum(map(bool, row.cells)) == 1)

    @staticmethod
    def _is_header(row: SheetRow, chosen: dict[str, list[int]]) -> bool:
        cells = [row.cells[columns[0]] for columns in chosen.values() if columns[0] < len(row.cells)]
        first = next((cell for cell in cells if cell), "")
        filled = sum(map(bool, cells))
        if not field_of(first) and not field_of(cells[-1] if cells else ""):
            return False
        return recognised(cells) >= max(min(2, len(chosen)), (filled + 1) // 2)


def _two_tiers(upper: str, lower: str) -> str:
    stands_alone = (field_of(lower) or hospital_kinds(lower)) and not field_of(upper + lower)
    return lower if stands_alone or upper == lower else upper + lower


def _value(row: SheetRow, field: str, columns: list[int], problems: list[RowProblem]) -> str:
    cells = {column: row.cells[column] for column in columns if column < len(row.cells) and row.cells[column]}
    if not cells:
        return ""
    if any(len(cell) > LONGEST_CELL for cell in cells.values()):
        cut = Message("a cell was cut to {most} characters", most=LONGEST_CELL)
        problems.append(problem(row.number, "long_cell", cut))
    texts = list(dict.fromkeys(filter(None, map(clean, cells.values()))))
    if len(texts) > 1 and field in _MUST_AGREE:
        letters, values = ", ".join(map(letter, cells)), " / ".join(map(short, texts[:2]))
        message = Message(
            "columns {letters} all claim to be the {field}, and differ in row {row} ({values}); delete or rename "
            "all but one",
            letters=letters,
            field=field,
            row=row.number,
            values=values,
        )
        raise ListError(message)
    return " ".join(texts if field in _JOINED else texts[:1])[:LONGEST_CELL]


def find_table(kind: str, sheet: Worksheet) -> ListTable | None:
    """The header is the first row with a column for the name, unless a row just below it heads more fields."""
    rows = sheet.rows[:HEADER_WITHIN]
    scores = {}
    for at, row in enumerate(rows):
        chosen = choose(kind, row.cells)
        if "name" in chosen or "town" in chosen:
            scores[at] = len(chosen)
    if not scores:
        return None
    best = max(scores.values())
    return ListTable(kind, sheet, next(at for at, score in scores.items() if score * 2 > best))


def likely_headings(sheet: Worksheet) -> str:
    """The headings of the likeliest header, whatever kind of list it is."""
    header = max(sheet.rows[:HEADER_WITHIN], key=lambda row: recognised(row.cells))
    return " ".join(map(heading_key, header.cells)) if recognised(header.cells) > 1 else ""

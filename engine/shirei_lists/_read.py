"""From the bytes of a file to a checked list."""

import re
from collections.abc import Iterable
from typing import Final

from shirei._messages import Message
from shirei_lists._coordinates import point_of, position_cells
from shirei_lists._csv_file import read_csv
from shirei_lists._entries import entry_of
from shirei_lists._kinds import check_headings, check_names
from shirei_lists._limits import MOST_BYTES, too_big
from shirei_lists._positions import mark_estimates, outliers
from shirei_lists._reading import KINDS, ListEntry, ListError, ListReading, RowProblem, Worksheet, problem, short
from shirei_lists._table import FieldRow, ListTable, clean, find_table, likely_headings
from shirei_lists._xls_file import read_xls
from shirei_lists._xlsx_file import read_xlsx

_EXAMPLE: Final = re.compile("(?i)作成例|記入例|記載例|入力例|見本|サンプル|example|sample")
_NOT_A_NAME: Final = re.compile(r"(?i)(?:[合総小]?計|total|以上)(?:$|[\s:：\d])")
_REMARK: Final = re.compile(r"(?i)[※*＊#`■●◆【<＜(（]|注[\s\d)）:：]|出典|source|note|.*(?:現在|時点|更新|。)[)）]?$")


def read_list(kind: str, data: bytes) -> ListReading:
    """Raises ListError for a file that is refused whole."""
    if kind not in KINDS:
        raise ListError(Message("{kind!r} is not one of {kinds}", kind=kind, kinds=", ".join(KINDS)))
    form, encoding, sheets = _open(data)
    problems: list[RowProblem] = []
    table, headings = _table(kind, sheets, problems)
    entries: list[ListEntry] = []
    swapped: list[int] = []
    for record in table.records(problems):
        if entry := _entry(kind, record, problems):
            entries.append(entry)
            if _set_position(entry, record, problems):
                swapped.append(record.row)
    if not entries:
        message = Message("there are no entries below the header in row {header_row}", header_row=table.header_row)
        raise ListError(message)
    check_names(kind, headings, [entry["name"] for entry in entries])
    _judge_positions(entries, swapped, table, problems)
    placed = [entry for entry in entries if entry["lat"] is not None]
    return {
        "kind": kind,
        "entries": entries,
        "problems": sorted(problems, key=lambda found: found["row"]),
        "understood": {
            "format": form,
            "encoding": encoding,
            "sheet": table.sheet and clean(table.sheet),
            "header_row": table.header_row,
            "columns": table.columns(),
            "ignored": table.ignored(),
            "with_position": len(placed),
            "estimated": sum(not entry["exact"] for entry in placed),
        },
    }


def _open(data: bytes) -> tuple[str, str | None, Iterable[Worksheet]]:
    """The format is told by the first bytes, because extensions lie."""
    if len(data) > MOST_BYTES:
        raise too_big("bytes")
    if data.startswith((b"PK\3\4", b"PK\5\6")):
        return "xlsx", None, read_xlsx(data)
    if data.startswith(b"\xd0\xcf\x11\xe0"):
        return "xls", None, read_xls(data)
    if data.startswith(b"%PDF"):
        raise ListError(Message("this is a PDF; ask for the list as CSV or xlsx"))
    encoding, sheet = read_csv(data)
    return "csv", encoding, [sheet]


def _table(kind: str, sheets: Iterable[Worksheet], problems: list[RowProblem]) -> tuple[ListTable, str]:
    """The first sheet that holds a list of this kind, and its headings."""
    filled = [sheet for sheet in sheets if sheet.rows]
    if not filled:
        raise ListError(Message("the file is empty"))
    tables: list[tuple[ListTable, str]] = []
    refusals: list[ListError] = []
    for sheet in [sheet for sheet in filled if not _EXAMPLE.search(sheet.name or "")] or filled:
        try:
            check_headings(kind, headings := likely_headings(sheet))
        except ListError as refusal:
            refusals.append(refusal)
            continue
        if table := find_table(kind, sheet):
            tables.append((table, headings))
    if refusals and not tables:
        raise refusals[0]
    if not tables:
        first = short(clean(", ".join(filled[0].rows[0].cells[:8])))
        message = Message(
            "no header row names the entries (the first row is: {first}); head that column 名称 or name", first=first
        )
        raise ListError(message)
    tables.sort(key=lambda pair: (not pair[0].rows, len(pair[0].chosen) < 2))
    for other, _ in tables[1:]:
        if other.rows and len(other.chosen) > 1:
            name = short(clean(other.sheet or ""))
            message = Message(
                "the sheet {name} holds a list too, and was not read; to use both, put them on one sheet", name=name
            )
            problems.append(problem(tables[0][0].header_row, "other_sheet", message))
    return tables[0]


def _entry(kind: str, record: FieldRow, problems: list[RowProblem]) -> ListEntry | None:
    """The row's entry, or None if the row is left out."""
    entry = entry_of(kind, record.row, record.fields)
    name = entry["name"]
    if record.fields.get("abolished", "")[:1] in ("1", "2"):
        why = Message("{name} is marked as abolished; left out", name=short(name))
    elif not name and entry["address"] and not record.alone:
        problems.append(problem(record.row, "no_name", Message("the row has no name; its address stands for it")))
        return entry | {"name": entry["address"]}
    elif not name:
        why = Message("the row has no name; left out")
    elif _is_remark(name, record):
        why = Message("{name} is a remark or a total; left out", name=short(name))
    else:
        return entry
    problems.append(problem(record.row, "skipped", why))
    return None


def _is_remark(name: str, record: FieldRow) -> bool:
    if _NOT_A_NAME.match(name):
        return not point_of(*position_cells(record.fields) or ("", ""))
    return record.alone and bool(_REMARK.match(name))


def _set_position(entry: ListEntry, record: FieldRow, problems: list[RowProblem]) -> bool:
    """Gives the entry its position. True if latitude and longitude had to change places."""
    if not (cells := position_cells(record.fields)):
        return False
    if not (point := point_of(*cells)):
        name, text = short(entry["name"]), ", ".join(short(cell) or "-" for cell in cells)
        message = Message(
            "{name}: ({text}) is not a latitude and longitude in Japan; kept without a position", name=name, text=text
        )
        problems.append(problem(record.row, "impossible_position", message))
        return False
    entry["lat"], entry["lon"], entry["exact"] = point.lat, point.lon, entry.get("kind") != "town"
    return point.swapped


def _judge_positions(
    entries: list[ListEntry], swapped: list[int], table: ListTable, problems: list[RowProblem]
) -> None:
    if swapped and len(swapped) == sum(entry["lat"] is not None for entry in entries) > 1:
        swapped = [table.header_row]
        if "lat" in table.chosen and "lon" in table.chosen:
            table.chosen["lat"], table.chosen["lon"] = table.chosen["lon"], table.chosen["lat"]
    message = Message("latitude and longitude are swapped; read the other way round")
    problems += [problem(row, "swapped", message) for row in swapped]
    for entry in outliers(entries):
        name, text = short(entry["name"]), f"{entry['lat']}, {entry['lon']}"
        message = Message(
            "{name}: ({text}) is far from the other entries of its town or area; kept without a position",
            name=name,
            text=text,
        )
        problems.append(problem(entry["row"], "far_off", message))
        entry["lat"], entry["lon"], entry["exact"] = None, None, False
    mark_estimates(entries)

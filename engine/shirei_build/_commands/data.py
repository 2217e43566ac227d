"""`shirei data`."""

import json
import sys
from argparse import ArgumentParser, Namespace
from collections import Counter
from collections.abc import Iterator
from pathlib import Path
from typing import Final

from shirei._errors import InputError
from shirei._messages import Message
from shirei_build._host.folders import read_error
from shirei_build._host.messages import in_japanese
from shirei_build._host.paths import cache
from shirei_lists._columns import heading_key
from shirei_lists._layouts import Layouts, fields_to_choose, read_layouts, remember
from shirei_lists._limits import MOST_BYTES
from shirei_lists._read import read_list
from shirei_lists._reading import KINDS, ColumnChoice, ColumnsError, ListError, ListLayout, ListReading

_LAYOUTS: Final = "list-layouts.json"


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument("kind", choices=KINDS, help="what the list is of")
    parser.add_argument("file", metavar="FILE", help="CSV, xlsx, xls, GeoJSON, KML or JSON, or - for standard input")
    parser.add_argument("--json", action="store_true", help="print the entries and problems as JSON")
    parser.add_argument(
        "--column",
        action="append",
        default=[],
        metavar="COLUMN=FIELD",
        help="say what a column holds, by its heading or letter, such as B=name or notes=ignore; "
        "remembered for files with the same headings",
    )
    parser.add_argument("--header-row", type=int, metavar="N", help="the row of the headings, or 0 if there is none")
    parser.add_argument("--forget", action="store_true", help="forget the columns chosen for this file's layout")


def run(options: Namespace) -> int:
    choice, layouts = _choice(options), _stored_layouts()
    try:
        with sys.stdin.buffer if options.file == "-" else Path(options.file).open("rb") as file:
            reading = read_list(options.kind, file.read(MOST_BYTES + 1), choice, layouts)
    except OSError as error:
        raise read_error(options.file, error) from None
    except ListError as error:
        if options.forget and isinstance(error, ColumnsError):
            _store_layouts(remember(layouts, {**error.layout, "choice": {}}))
        advice = _how_to_choose(options.kind, error.layout) if isinstance(error, ColumnsError) else ()
        raise InputError("\n".join([f"{options.file}: {error}", in_japanese(error.message), *advice])) from None
    if (kept := remember(layouts, reading["layout"])) != layouts:
        _store_layouts(kept)
    if options.json:
        problems = [{**each, "message_ja": in_japanese(each["message"])} for each in reading["problems"]]
        print(json.dumps({**reading, "problems": problems}, ensure_ascii=False))
    else:
        print("\n".join(_account(options.file, reading)))
    return 0


def _choice(options: Namespace) -> ColumnChoice | None:
    choice: ColumnChoice = {} if options.header_row is None else {"header_row": options.header_row}
    for said in options.column:
        column, _, field = said.replace("＝", "=").rpartition("=")
        if (
            not column.strip()
            or choice.setdefault("columns", {}).setdefault(column.strip(), field.strip()) != field.strip()
        ):
            raise InputError(Message("--column {said}: give each column once, as in --column B=name", said=said))
    return choice if choice or options.forget else None


def _stored_layouts() -> Layouts:
    try:
        return read_layouts((cache() / _LAYOUTS).read_text("utf-8", "replace"))
    except OSError:
        return {}


def _store_layouts(layouts: Layouts) -> None:
    try:
        (cache() / _LAYOUTS).write_text(json.dumps(layouts, ensure_ascii=False), "utf-8")
    except OSError as error:
        print(f"warning: the choice of columns was not saved: {error}", file=sys.stderr)


def _how_to_choose(kind: str, layout: ListLayout) -> Iterator[str]:
    for column in layout["columns"][:30]:
        yield f"  {column['column']:>2}  {column['heading']}: {' / '.join(column['examples'])}"
    yield "Say which column is which with --column B=name, and where the headings are with --header-row."
    yield f"The fields are {', '.join(fields_to_choose(kind))} and ignore."


def _for_hq_yaml(file: str, layout: ListLayout) -> str:
    """Columns go by their headings where they can, so that a build notices when they move."""
    keys = Counter(heading_key(column["heading"]) for column in layout["columns"])
    headings = {
        f"${column['column']}": column["heading"]
        for column in layout["columns"]
        if (key := heading_key(column["heading"])) and keys[key] == 1
    }
    columns = {headings.get(name, name): field for name, field in layout["choice"].get("columns", {}).items()}
    return json.dumps({"file": file, "header_row": layout["header_row"], "columns": columns}, ensure_ascii=False)


def _account(file: str, reading: ListReading) -> Iterator[str]:
    entries, understood = reading["entries"], reading["understood"]
    source = understood["encoding"] or f"sheet {understood['sheet']}"
    header = f"header in row {understood['header_row']}" if understood["header_row"] else "no header row"
    yield f"{file}: {understood['format']}, {source}, {header}"
    for column in understood["columns"]:
        yield f"  {column['column']:>2}  {column['field']:<12} {column['heading']}"
    if ignored := understood["ignored"]:
        yield f"  ignored: {', '.join(ignored[:12])}" + (f" and {len(ignored) - 12} more" if ignored[12:] else "")
    if (layout := reading["layout"])["choice"]:
        when = "were chosen earlier for this layout" if layout["remembered"] else "are remembered for this layout"
        yield f"These columns {when}; --forget undoes that. A build needs them in hq.yaml, under `lists`:"
        yield f"  {reading['kind']}: {_for_hq_yaml(file, layout)}"
    yield f"entries: {len(entries)}"
    yield f"with a position: {understood['with_position']} (estimates: {understood['estimated']})"
    if reading["kind"] == "aed":
        yield f"with hours: {sum(bool(entry['hours']['week']) for entry in entries)}"
    elif reading["kind"] == "hospital":
        kinds = Counter(kind for entry in entries for kind in entry["kinds"] or ["not stated"])
        yield f"with a phone number: {sum(bool(entry['phone']) for entry in entries)}"
        yield "kinds: " + ", ".join(f"{kind} {count}" for kind, count in kinds.most_common())
    yield f"problems: {len(reading['problems'])}"
    for problem in reading["problems"]:
        yield f"  row {problem['row']}: {problem['message']}"

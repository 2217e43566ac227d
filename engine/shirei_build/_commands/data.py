"""`shirei data`."""

import json
import sys
from argparse import ArgumentParser, Namespace
from collections import Counter
from collections.abc import Iterator
from pathlib import Path

from shirei._errors import InputError
from shirei_build._host.messages import in_japanese
from shirei_lists._limits import MOST_BYTES
from shirei_lists._read import read_list
from shirei_lists._reading import KINDS, ListError, ListReading


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument("kind", choices=KINDS, help="what the list is of")
    parser.add_argument("file", metavar="FILE", help="CSV, xlsx or xls, or - for standard input")
    parser.add_argument("--json", action="store_true", help="print the entries and problems as JSON")


def run(options: Namespace) -> int:
    try:
        with sys.stdin.buffer if options.file == "-" else Path(options.file).open("rb") as file:
            reading = read_list(options.kind, file.read(MOST_BYTES + 1))
    except OSError as error:
        raise InputError(f"cannot read {options.file}: {error.strerror or error}") from None
    except ListError as error:
        raise InputError(f"{options.file}: {error}\n{in_japanese(error.message)}") from None
    if options.json:
        problems = [{**each, "message_ja": in_japanese(each["message"])} for each in reading["problems"]]
        print(json.dumps({**reading, "problems": problems}, ensure_ascii=False))
    else:
        print("\n".join(_account(options.file, reading)))
    return 0


def _account(file: str, reading: ListReading) -> Iterator[str]:
    entries, understood = reading["entries"], reading["understood"]
    source = understood["encoding"] or f"sheet {understood['sheet']}"
    yield f"{file}: {understood['format']}, {source}, header in row {understood['header_row']}"
    for column in understood["columns"]:
        yield f"  {column['column']:>2}  {column['field']:<12} {column['heading']}"
    if ignored := understood["ignored"]:
        yield f"  ignored: {', '.join(ignored[:12])}" + (f" and {len(ignored) - 12} more" if ignored[12:] else "")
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

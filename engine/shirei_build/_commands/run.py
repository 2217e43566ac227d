"""`shirei run`."""

import json
import re
import sys
from argparse import ArgumentParser, Namespace
from collections.abc import Iterator, Mapping
from pathlib import Path

from shirei._calls.cases import Json, answer_case
from shirei._errors import InputError
from shirei._protocol.pack import Pack
from shirei._repeated_keys import refuse_repeats
from shirei_build._host.text_file import read_input, split_lines
from shirei_build._load.library import load_library, pack_folders


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument("file", metavar="FILE", help="cases as JSON Lines, or - for standard input")
    parser.add_argument("--hq", type=Path, metavar="PATH", help="an HQ folder or file, for its own packs and options")


def run(options: Namespace) -> int:
    text = read_input(options.file)
    if not text.strip():
        print(f"{options.file}: there are no cases in it", file=sys.stderr)
    if _is_laid_out(text):
        raise InputError(
            f"{options.file} is JSON laid out over several lines; put each case on one line of its own, "
            "with no comma after it and no [ ] around them"
        )
    packs = _Packs(options.hq)
    failed = 0
    for number, line in enumerate(split_lines(text), 1):
        if not line.strip():
            continue
        try:
            case = json.loads(line, object_pairs_hook=refuse_repeats(_repeated))
        except (ValueError, RecursionError) as error:
            cause = f"{error.msg} at column {error.colno}" if isinstance(error, json.JSONDecodeError) else error
            answer: Json = {"name": None, "error": f"line {number} is not one case in JSON: {cause}"}
        else:
            answer = answer_case(packs, packs.with_hq_options(case))
        print(json.dumps(answer, ensure_ascii=False))
        if "error" in answer or "missed" in answer:
            failed += 1
            print(f"{options.file}:{number}: {answer.get('error') or '; '.join(answer['missed'])}", file=sys.stderr)
    return 1 if failed else 0


def _is_laid_out(text: str) -> bool:
    """Whether the input is one JSON value over several lines. That gets one error, and not one for each line."""
    try:
        json.loads(text)
    except (ValueError, RecursionError):
        return False
    return bool(re.search(r"[\r\n]", text.strip()))


def _repeated(key: str) -> ValueError:
    return ValueError(f"the key {key!r} is repeated")


class _Packs(Mapping[str, Pack]):
    """Loads a pack when a case first names it."""

    def __init__(self, hq: Path | None) -> None:
        self.folder = hq
        self.names = list(pack_folders(hq))
        self.options = load_library(hq).hq["options"] if hq else {}
        self.loaded: dict[str, Pack] = {}

    def with_hq_options(self, case: object) -> object:
        """A case that sets no options of its own runs with the headquarters'."""
        if isinstance(case, dict) and "options" not in case and str(case.get("pack")) in self.options:
            return {**case, "options": self.options[case["pack"]]}
        return case

    def __getitem__(self, name: str) -> Pack:
        if name not in self.names:
            raise KeyError(name)
        if name not in self.loaded:
            self.loaded |= load_library(self.folder, [name]).packs
        return self.loaded[name]

    def __iter__(self) -> Iterator[str]:
        return iter(self.names)

    def __len__(self) -> int:
        return len(self.names)

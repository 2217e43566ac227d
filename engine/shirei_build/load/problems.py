"""What is wrong with a set of files, gathered so that all of it is reported at once."""

import re
from collections.abc import Iterable
from difflib import get_close_matches
from pathlib import Path
from typing import NamedTuple, Protocol

from shirei.errors import ShireiError


class Located(Protocol):
    @property
    def file(self) -> Path: ...
    @property
    def line(self) -> int: ...


class Problem(NamedTuple):
    file: Path
    line: int
    message: str

    def __str__(self) -> str:
        return f"{where(self)}: {self.message}"


class ProblemsError(ShireiError):
    def __init__(self, problems: list[Problem]) -> None:
        self.problems = problems
        count = f"{len(problems)} problem{'' if len(problems) == 1 else 's'}"
        super().__init__("\n".join([count, *map(str, problems)]))


class Problems:
    def __init__(self) -> None:
        self.found: set[Problem] = set()
        self.unparsed: dict[Path, str] = {}
        """The text of each file that could not be parsed."""

    def add(self, place: Located, message: str) -> None:
        self.found.add(Problem(place.file, place.line, message))

    def may_define(self, name: str, file_name: str | None = None) -> bool:
        """Whether a file that could not be parsed holds this id, so that it may be missing only for that reason."""
        word = re.compile(rf"(?<![\w.]){re.escape(name)}(?![\w.])", re.ASCII)
        return any(word.search(text) for file, text in self.unparsed.items() if file_name in (None, file.name))

    def raise_if_any(self) -> None:
        if self.found:
            raise ProblemsError(sorted(self.found))


def where(place: Located) -> str:
    file = place.file.relative_to(Path.cwd()) if place.file.is_relative_to(Path.cwd()) else place.file
    return f"{file}:{place.line}"


def suggest(wrong: str, choices: Iterable[str], otherwise: str) -> str:
    """The end of a message: the nearest choice, or the choices if they are few, or else `otherwise`."""
    names = list(choices)
    if near := get_close_matches(wrong, names, n=1, cutoff=0.75):
        return f"did you mean `{near[0]}`?"
    return f"use one of {', '.join(names)}" if 0 < len(names) <= 16 else otherwise

"""What is wrong with a set of files, gathered so that all of it is reported at once."""

import re
import unicodedata
from collections.abc import Iterable, Mapping
from difflib import get_close_matches
from typing import Final, NamedTuple, Protocol

from shirei._errors import ShireiError
from shirei._messages import Catalog, Message, with_translation
from shirei._protocol.pack import Text
from shirei_build._load.compiler.source.tree import SourcePath

_MAX_LISTED: Final = 16


class HasLocation(Protocol):
    @property
    def file(self) -> SourcePath: ...
    @property
    def line(self) -> int: ...


class Location(NamedTuple):
    file: SourcePath
    line: int = 1


class SourceProblem(NamedTuple):
    file: SourcePath
    line: int
    message: str
    """A Message, which has Japanese too, if a medical director can make this mistake in a headquarters' folder."""

    def __str__(self) -> str:
        return f"{where(self)}: {self.message}"


class ProblemsError(ShireiError):
    def __init__(self, problems: list[SourceProblem]) -> None:
        self.problems = problems
        super().__init__(self.report({}))

    def __reduce__(self) -> tuple[type["ProblemsError"], tuple[list[SourceProblem]]]:
        """So that it can come back from a worker process."""
        return ProblemsError, (self.problems,)

    def report(self, catalog: Catalog) -> str:
        count = f"{len(self.problems)} problem{'' if len(self.problems) == 1 else 's'}"
        lines = (f"{where(each)}: {with_translation(each.message, catalog)}" for each in self.problems)
        return "\n".join([count, *lines])


class Problems:
    def __init__(self) -> None:
        self.found: set[SourceProblem] = set()
        self.warnings: set[SourceProblem] = set()
        """What the author should read, but which does not stop the build."""
        self.unparsed: dict[SourcePath, str] = {}
        """The text of each file that could not be parsed."""

    def add(self, place: HasLocation, message: str) -> None:
        self.found.add(SourceProblem(place.file, place.line, message))

    def warn(self, place: HasLocation, message: str) -> None:
        self.warnings.add(SourceProblem(place.file, place.line, message))

    def may_define(self, name: str, file_name: str | None = None) -> bool:
        """Whether a file that failed to parse mentions this id. If so, reporting the id as missing would mislead."""
        word = re.compile(rf"(?<![\w.]){re.escape(name)}(?![\w.])", re.ASCII)
        return any(word.search(text) for file, text in self.unparsed.items() if file_name in (None, file.name))

    def raise_if_any(self) -> None:
        if self.found:
            # Once a label has been answered with its id, there is no need to say what an id is made of.
            labels = {(*each[:2], _value(_value(each.message, "advice"), "label")) for each in self.found}
            labels = {each for each in labels if each[2]}
            raise ProblemsError(sorted(it for it in self.found if (*it[:2], _value(it.message, "value")) not in labels))


def _value(message: object, name: str) -> object:
    return message.values.get(name) if isinstance(message, Message) else None


def where(place: HasLocation) -> str:
    return f"{place.file}:{place.line}"


def suggest(wrong: str, choices: Iterable[str], otherwise: str, labels: Mapping[str, Text] | None = None) -> Message:
    """The end of a message: the nearest choice, or the choices if they are few, or else `otherwise`.

    `labels` has the choices' words on the screen, which an author may well have written in place of an id.
    """
    names = list(choices)
    if near := _nearest(wrong, names):
        return Message("did you mean `{near}`?", near=near)
    if meant := id_advice(wrong, labels or {}):
        return meant
    if 0 < len(names) <= _MAX_LISTED:
        return Message("use one of {names}", names=names)
    if isinstance(otherwise, Message):
        return otherwise
    return Message("{otherwise}", "unknown id", otherwise=otherwise)


def id_advice(wrong: str, labels: Mapping[str, Text]) -> Message | None:
    """Names the ids whose label this is. Japanese that is only part of a label will do, since no id is in Japanese."""
    typed = _folded(wrong)
    words = {name: [*map(_folded, label.values())] for name, label in labels.items()}
    meant = [name for name in words if typed in words[name]]
    if not meant and not typed.isascii():
        meant = [name for name in words if any(typed in each for each in words[name])]
    if not 0 < len(meant) <= _MAX_LISTED:
        return None
    ids = [Message("`{name}` ({en})", name=name, ja=labels[name]["ja"], en=labels[name]["en"]) for name in meant]
    return Message("`{label}` is the label of {ids}, so write the id", ids=ids, label=wrong)


def _folded(words: str) -> str:
    return unicodedata.normalize("NFKC", words).strip().lower()


def _nearest(wrong: str, names: list[str]) -> str | None:
    """Ignores case and width, because a Japanese keyboard easily types full-width letters."""
    plain = unicodedata.normalize("NFKC", wrong).strip()
    alike = [name for name in names if name.lower() == plain.lower()]
    return next(iter(alike or get_close_matches(plain, names, n=1, cutoff=0.75)), None)

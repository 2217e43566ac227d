"""What a call tells its host. Words are by language, `ja` and `en`."""

from collections.abc import Mapping
from dataclasses import dataclass

Words = Mapping[str, str]


@dataclass(frozen=True, kw_only=True)
class Question:
    id: str
    say: Words
    points: tuple[Words, ...]
    """Read out after it: any one of them counts."""
    note: Words | None
    """For the dispatcher, not the caller."""
    answers: Mapping[str, Words]
    """By id. Empty if the answer is typed, as the field `answer:ID`."""
    observe: bool
    """The dispatcher judges it, and does not read it out."""


@dataclass(frozen=True, kw_only=True)
class Step:
    """One sentence of first aid."""

    script: str
    id: str
    say: Words
    note: Words | None
    choices: Mapping[str, Words]
    beat: bool
    """The beat for compressions sounds."""


@dataclass(frozen=True, kw_only=True)
class Reason:
    """A row that gave something."""

    card: str
    row: str
    answer: str | None
    safeguards: tuple[str, ...]


@dataclass(frozen=True, kw_only=True)
class Result:
    """What to send so far."""

    level: str | None
    codes: tuple[str, ...]
    actions: tuple[str, ...]
    scripts: tuple[str, ...]
    reasons: tuple[Reason, ...]
    unconfirmed: tuple[str, ...]
    """The questions that were answered `unknown`."""

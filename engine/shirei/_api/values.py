"""The values that a Call returns. `Words` maps a language, `ja` or `en`, to text."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from shirei._calls.events import Envelope

Words = Mapping[str, str]


class Event(Envelope[dict[str, Any]]):
    """One entry of a call's record (docs/records.md). A host's `data` is a plain dict, which the engine checks."""


@dataclass(frozen=True, kw_only=True)
class Part:
    """A short question that takes a yes or a no."""

    say: Words
    leads: Mapping[str, int | str]
    """For `yes`, `no` and `unknown`: a later part's position in `parts`, or the id of the answer to give.

    If any reply was `unknown` and the parts end at the question's `normal` answer, give `unknown` instead.
    """


@dataclass(frozen=True, kw_only=True)
class Question:
    id: str
    say: Words
    points: tuple[Words, ...]
    """Read out after `say`."""
    note: Words | None
    """For the dispatcher, not the caller."""
    answers: Mapping[str, Words]
    """By id. Empty if the answer is typed, as the field `answer:ID`."""
    observe: bool
    """The dispatcher judges it, and does not read it out."""
    parts: tuple[Part, ...] = ()
    """The same question, to be said one part at a time instead of `say` and `points`."""
    normal: str | None = None
    """The answer that raises no concern. If the caller did not know one of the parts, answer `unknown` instead."""


@dataclass(frozen=True, kw_only=True)
class Step:
    """One sentence of first aid."""

    script: str
    id: str
    say: Words
    note: Words | None
    choices: Mapping[str, Words]
    beat: bool
    """The metronome for compressions sounds during this step."""


@dataclass(frozen=True, kw_only=True)
class Reason:
    """A row of a card that contributed to the result."""

    card: str
    row: str
    answer: str | None
    safeguards: tuple[str, ...]


@dataclass(frozen=True, kw_only=True)
class Dispute:
    """Something that two devices recorded differently, and that nobody has settled (docs/team.md)."""

    kind: str
    """`answer`, `field`, `outcome`, `level` or `course`."""
    name: str
    """The question's id, or the field. Empty for the other kinds."""
    values: tuple[str, ...]
    """What the devices had. The first is the one that stands. A `course` has none."""
    assessment: int = 0
    """The round of questions that an answer is from: 0, and one more for each sudden collapse."""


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

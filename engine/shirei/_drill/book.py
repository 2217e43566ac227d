"""The shape of one pack's compiled drills: plain JSON.

A scenario states facts about the patient once. The book says which facts answer each of the pack's
questions, so the caller stays the same person in every pack, and on a card that should never have been picked.
"""

from typing import Final, Literal, NotRequired, TypedDict

from shirei._protocol.pack import AgeRange, Text

Truth = Literal["yes", "no", "unknown"]

LINES: Final = ("help", "sudden", "place", "phone", "nothing", "none", "unsure", "cannot_ask", "done", "waiting")
"""What any caller says where no fact has words."""


class Fact(TypedDict):
    yes: Text
    no: Text
    felt: bool
    """Only the patient can tell."""
    signs: list[str]
    """A generated drill has this fact if its answers set one of these."""


class Needs(TypedDict):
    """Every fact of `all`, and one of each other list that is not empty."""

    all: list[str]
    any: list[str]
    and_any: list[str]


class StepRule(TypedDict):
    """When a script's choice is the caller's."""

    choices: list[str]
    reports: list[str]
    """In the place of `choices`: any choice that reports just this of the patient."""
    at: list[str]
    """The steps that it is limited to, if any, each as STEP or SCRIPT.STEP."""
    when: Needs
    unless: list[str]
    """Facts that must be known not to be so."""
    until: NotRequired[str]
    """A sign. The caller does not bring this up again once a script has set it."""
    ages: list[AgeRange]
    says: NotRequired[Text]


class Stated(TypedDict):
    truth: Truth
    says: NotRequired[Text]


class Scripted(TypedDict):
    answer: str
    says: NotRequired[Text]


class Stage(TypedDict):
    """How the patient is: as the call begins, or after a collapse."""

    says: Text
    facts: dict[str, Stated]
    replies: dict[str, Scripted]
    """By question. These come before the facts."""
    cannot_say: NotRequired[Text]
    """Present if the caller does not know whatever is not stated."""
    after: NotRequired[str]
    """The SCRIPT.STEP that brings this collapse on."""


class LateAge(TypedDict):
    """The caller guesses at the age, and learns it once compressions have begun."""

    seems: float
    guess: Text
    says: Text


class Drill(TypedDict):
    id: str
    origin: Literal["shipped", "own", "generated"]
    card: str
    """The card that it counts towards."""
    age: float | None
    sex: str | None
    stages: list[Stage]
    picks: list[str]
    """The cards to pick, in order."""
    also: list[str]
    """Cards that are as good a first pick."""
    opens: NotRequired[str]
    """The script to open by hand, if no finding has opened it."""
    late_age: NotRequired[LateAge]
    title: NotRequired[Text]
    lesson: NotRequired[Text]
    place: NotRequired[Text]
    story: NotRequired[Text]
    altered: NotRequired[bool]
    """The headquarters' options or changes give another result than the one it was written for."""


class Book(TypedDict):
    lines: dict[str, Text]
    facts: dict[str, Fact]
    questions: dict[str, dict[str, Needs]]
    """By question, then by answer. The first answer whose facts hold is given."""
    steps: list[StepRule]
    drills: list[Drill]

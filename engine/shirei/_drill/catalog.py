"""The types of one pack's compiled drills, which are plain JSON.

A scenario states facts about the patient once. The catalog says which facts answer each of the pack's
questions, so the caller stays the same person in every pack, and on a card that should never have been picked.
"""

from typing import Final, Literal, NotRequired, TypedDict

from shirei._protocol.pack import AgeRange, Text

Truth = Literal["yes", "no", "unknown"]

LINES: Final = ("help", "sudden", "place", "phone", "nothing", "none", "unsure", "cannot_ask", "done", "waiting")
"""The keys of the stock lines, which a caller says when no fact supplies the words."""

ACCIDENT_TYPES: Final = ("traffic", "rescue")


class NarrowDenial(TypedDict):
    when: list[str]
    says: Text


class Fact(TypedDict):
    yes: Text
    no: Text
    but: NotRequired[list[NarrowDenial]]
    """Said in place of `no` while any fact of its `when` is so, which `no` would contradict."""
    felt: bool
    """Whether only the patient can tell, as with pain. It is unknown while they do not respond."""
    signs: list[str]
    """A generated drill has this fact if its answers set one of these."""


class RequiredFacts(TypedDict):
    """Holds when every fact of `all` is true, and at least one fact of each other list that is not empty."""

    all: list[str]
    any: list[str]
    and_any: list[str]


class StepRule(TypedDict):
    """Says which choice of a script's step the caller's reply means."""

    choices: list[str]
    reports: list[str]
    """Used instead of `choices`: it matches any choice that reports exactly these signs."""
    at: list[str]
    """The steps that it is limited to, if any, each as STEP or SCRIPT.STEP."""
    when: RequiredFacts
    unless: list[str]
    """Facts that must be known to be false."""
    until: NotRequired[str]
    """A sign. The caller does not bring this up again once a script has set it."""
    ages: list[AgeRange]
    says: NotRequired[Text]


class StatedFact(TypedDict):
    truth: Truth
    says: NotRequired[Text]


class ScriptedReply(TypedDict):
    answer: str
    says: NotRequired[Text]


class Stage(TypedDict):
    """How the patient is: as the call begins, or after a collapse."""

    says: Text
    facts: dict[str, StatedFact]
    replies: dict[str, ScriptedReply]
    """Fixed replies, by question. They take precedence over the facts."""
    cannot_say: NotRequired[Text]
    """What the caller says of any fact that is not stated. If absent, such facts are false."""
    after: NotRequired[str]
    """The SCRIPT.STEP after which the patient collapses."""


class LateAge(TypedDict):
    """The caller guesses at the age, and learns it once compressions have begun."""

    seems: float
    guess: Text
    says: Text


class Address(TypedDict):
    write: Text
    """The place as a dispatcher writes it."""
    parts: list[list[str]]
    """What must be typed, each part in any one of its spellings. House numbers are one part, such as 2-3-5."""


class Drill(TypedDict):
    id: str
    origin: Literal["shipped", "own", "generated"]
    card: str
    """The card under which the trainee's progress is recorded."""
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
    address: NotRequired[Address]
    types: NotRequired[list[str]]
    """The types of incident that fit the call, besides medical. If absent, those of ACCIDENT_TYPES."""
    story: NotRequired[Text]
    altered: NotRequired[bool]
    """The headquarters' options or changes give another result than the one it was written for."""


class SurgeCall(TypedDict):
    scenario: str | None
    """None for a repeat call."""
    patient: str
    """The first call about its patient."""
    place: Text
    phone: str


class SurgeRound(TypedDict):
    minute: int
    calls: list[str]
    arrived: list[str]
    delivered: list[str]
    """Any crew that is out to one of these patients reaches the scene, or hands them over and is free."""
    news: Text
    lesson: Text


class Surge(TypedDict):
    units: list[Text]
    calls: dict[str, SurgeCall]
    rounds: list[SurgeRound]


class DrillCatalog(TypedDict):
    lines: dict[str, Text]
    address: Address
    """Of the stock line `place`."""
    facts: dict[str, Fact]
    questions: dict[str, dict[str, RequiredFacts]]
    """By question, then by answer. The first answer whose facts hold is given."""
    steps: list[StepRule]
    drills: list[Drill]
    surge: NotRequired[Surge]
    """Absent if the pack lacks one of its scenarios."""

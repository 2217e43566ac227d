"""The types of incident and the situations of a call, as compiled from incidents.yaml (docs/calls.md)."""

from typing import Final, TypedDict

from shirei._protocol.pack import Text

TRANSFER: Final = "transfer"
OUTCOME_OF_TYPE: Final = {
    "medical": "ambulance",
    "fire": "fire",
    "rescue": "rescue",
    "traffic": "ambulance",
    TRANSFER: "ambulance",
    "other": "other",
}
"""Every type, with the outcome that ending such a call records."""

SITUATION_DETAILS: Final = {
    "silent": ("line", "silent"),
    "dropped": ("line", "dropped"),
    "away": ("caller", "away"),
    "many": ("casualties", "many"),
}
"""The situations that a call records, each with the name and the value of its `detailed` event."""

CATEGORIES: Final = (
    *("illness", "injury", "traffic", "self_harm", "work", "assault", "sport"),
    *("fire", "water", "natural_disaster", "transfer", "other"),
)
"""The fire agency's eleven categories of accident. The twelfth, `transfer`, is a part of its `other`."""

INCIDENT_PREFIX: Final = "incident:"
"""Marks an item of a call's needs or ticks as a type of incident, not an action."""
INCIDENT_PLAN: Final = "incidents"
"""The key of `Local.plan` whose rules are for types of incident."""


class GuideLine(TypedDict):
    words: Text
    own: bool
    """The headquarters wrote it."""


class GuideAnswer(TypedDict):
    label: Text
    units: list[str]
    """The kinds of unit that it calls for, beside those of its type."""


class GuideQuestion(TypedDict):
    label: Text
    say: Text
    answers: dict[str, GuideAnswer]
    """Empty if it is answered by typing."""
    hospital: bool
    """The desk's hospitals are suggested as it is typed."""
    own: bool


class Guide(TypedDict):
    """What to say, ask and send for one type or situation. A situation has no category and no units."""

    label: Text
    category: str | None
    units: list[str]
    police: bool
    """Notifying the police is offered."""
    scripts: list[str]
    say: list[GuideLine]
    notes: list[GuideLine]
    questions: dict[str, GuideQuestion]
    """By the name of the detail that records the answer: `incident.fire.burning`."""


class IncidentGuides(TypedDict):
    types: dict[str, Guide]
    situations: dict[str, Guide]
    cards: dict[str, dict[str, str]]
    """By pack and card, the category of each card that leaves no doubt about it."""
    changed: bool
    """The headquarters' folder has changed them."""


def question_key(guide: str, question: str) -> str:
    """The name of the detail that holds the answer. A typed answer is the field of this name after `answer:`."""
    return f"incident.{guide}.{question}"

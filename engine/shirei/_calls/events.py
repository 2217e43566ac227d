"""The stored record of a call: an append-only list of events (docs/records.md)."""

from typing import Any, Final, NotRequired, TypedDict

EVENT_FORMAT: Final = 1

OUTCOMES: Final = ("ambulance", "fire", "rescue", "other", "no_dispatch")

CODE_PREFIX: Final = "code:"
"""Marks a ticked item as a code, not an action."""

PLACE: Final = "place"
PLACE_CONFIRMED: Final = "place_confirmed"
NAME: Final = "name"
PHONE: Final = "phone"
COMPLAINT: Final = "complaint"
AGE: Final = "age"
AGE_UNIT: Final = "age_unit"
SEX: Final = "sex"
OVERRIDE_REASON: Final = "override_reason"
REVIEW_NOTE: Final = "review_note"
ANSWER_PREFIX: Final = "answer:"
"""Followed by the id of a question that is answered by typing."""

PERSONAL_FIELDS: Final = (PLACE, NAME, PHONE, COMPLAINT, OVERRIDE_REASON, REVIEW_NOTE, f"{ANSWER_PREFIX}*")
"""The `noted` fields that can identify someone. No other event holds text about a person, and no result
depends on these, so they can be left out or purged."""


class Event(TypedDict):
    """The store fills in the keys that are not required. The engine reads events in list order."""

    type: str
    occurred: int
    """Milliseconds since 1970, UTC."""
    data: dict[str, Any]
    format: NotRequired[int]
    id: NotRequired[str]
    stream: NotRequired[str]
    call: NotRequired[str]
    n: NotRequired[int]
    device: NotRequired[str]
    seq: NotRequired[int]
    recorded: NotRequired[int]

"""An incident's colour in disaster mode."""

from collections.abc import Sequence
from typing import Final

from shirei._calls.dispatch_log import COLOURS
from shirei._desk.listing import Listing

_BY_TONE: Final = {"critical": "red", "urgent": "red", "prompt": "yellow", "routine": "green", "low": "green"}


def colour_of(calls: Sequence[Listing]) -> str | None:
    """The most urgent colour of these calls about one patient: a person's own, or else that of the level."""
    found = {call["summary"]["colour"] or _BY_TONE.get(call["tone"] or "") for call in calls}
    return next((colour for colour in COLOURS if colour in found), None)

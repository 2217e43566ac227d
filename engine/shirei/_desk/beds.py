"""Whether a patient has a hospital. An acceptance given before an arrest does not hold for the arrest.

Each inquiry records whether it was made for an arrest, so no clock comes into it.
"""

from collections.abc import Iterable, Sequence
from typing import NamedTuple

from shirei._calls.call import CallState, apply_all, begin
from shirei._calls.events import Event
from shirei._calls.inquiries import ACCEPTED, Inquiry, accepting_hospital
from shirei._desk.conditions import is_arrest


class Bed(NamedTuple):
    """At most one of these is set."""

    hospital: str | None
    ring_again: str | None
    """The hospital that accepted before the arrest, and has not been told of it."""


def bed_of(inquiries: Iterable[Inquiry], *, arrest: bool) -> Bed:
    """`inquiries` are those of all the calls about one patient."""
    asked = sorted(inquiries, key=lambda each: each["at"])
    standing = [each for each in asked if not arrest or each.get("arrest") or each["reply"] != ACCEPTED]
    hospital = accepting_hospital(standing)
    return Bed(hospital, None if hospital else accepting_hospital(asked))


def inquiries_of(call: CallState, events: Sequence[Event]) -> list[Inquiry]:
    """Release 1 did not record what an acceptance was for. It was for the call as it stood at that event."""

    def with_condition(inquiry: Inquiry) -> Inquiry:
        if "arrest" in inquiry or inquiry["reply"] != ACCEPTED or not is_arrest(call):
            return inquiry
        before = next((events[:at] for at, event in enumerate(events) if event.get("id") == inquiry["id"]), events)
        return {**inquiry, "arrest": is_arrest(apply_all(begin(call.rules.pack), before)[0])}

    return [*map(with_condition, call.dispatch_log.inquiries)]

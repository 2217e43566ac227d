"""Whether a patient has a hospital. An acceptance given before an arrest does not hold for the arrest.

Each inquiry records whether it was made for an arrest, and which others its desk had seen, so no clock comes into it.
"""

from collections.abc import Iterable, Sequence
from itertools import combinations
from typing import NamedTuple

from shirei._calls.call import CallState, apply_all, begin
from shirei._calls.crew_reports import plain_name
from shirei._calls.events import Event
from shirei._calls.inquiries import ACCEPTED, Inquiry, acceptances, accepting_hospital, in_order
from shirei._desk.conditions import is_arrest


class Bed(NamedTuple):
    """At most one of these is set."""

    hospital: str | None
    ring_again: str | None
    """The hospital that accepted before the arrest, and has not been told of it."""
    rivals: tuple[Inquiry, ...] = ()
    """Each hospital's acceptance, where two were recorded that did not know of each other. A person must choose."""


def bed_of(inquiries: Iterable[Inquiry], *, arrest: bool) -> Bed:
    """`inquiries` are those of all the calls about one patient."""
    asked = in_order(inquiries)
    standing = [each for each in asked if not arrest or each.get("arrest") or each["reply"] != ACCEPTED]
    accepted = acceptances(standing)
    if any(_are_rivals(*pair) for pair in combinations(accepted, 2)):
        return Bed(None, None, tuple({plain_name(each["hospital"]): each for each in accepted}.values()))
    hospital = accepting_hospital(standing)
    return Bed(hospital, None if hospital else accepting_hospital(asked))


def _are_rivals(one: Inquiry, other: Inquiry) -> bool:
    """A crew's acceptance does not say what it follows. crew_differences.py compares that with the desk's."""
    if "follows" not in one or "follows" not in other or plain_name(one["hospital"]) == plain_name(other["hospital"]):
        return False
    return one["id"] not in other["follows"] and other["id"] not in one["follows"]


def inquiries_of(call: CallState, events: Sequence[Event]) -> list[Inquiry]:
    """Release 1 did not record what an acceptance was for. It was for the call as it stood at that event."""

    def with_condition(inquiry: Inquiry) -> Inquiry:
        if "arrest" in inquiry or inquiry["reply"] != ACCEPTED or not is_arrest(call):
            return inquiry
        before = next((events[:at] for at, event in enumerate(events) if event.get("id") == inquiry["id"]), events)
        return {**inquiry, "arrest": is_arrest(apply_all(begin(call.rules.pack), before)[0])}

    return [*map(with_condition, call.dispatch_log.inquiries)]

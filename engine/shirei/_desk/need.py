"""Whether a trip, or a reason to finish, speaks for a call.

A caller can ring again after the ambulance has left, a call can be reopened, and another desk can have found more. So
the event that ends a need stamps each call that it is about, with what was known of that call then. A call that has
become more urgent since, or has been reopened and triaged again, needs help again. No clock comes into it.
"""

from collections.abc import Iterable, Mapping
from typing import Final

from shirei._desk.listing import Listing
from shirei._protocol.pack import TONES

_SEVERITY: Final = ("", *reversed(TONES))


def stamps(calls: Iterable[Listing]) -> dict[str, str]:
    return {call["id"]: f"{call['tone'] or ''}/{len(call['summary']['rounds'])}" for call in calls}


def is_covered(call: Listing, covers: Mapping[str, str] | None, time: int, *, own: bool) -> bool:
    """`own` says that the event is in this call's record. With no stamps, as in release 1, the time decides."""
    rounds = call["summary"]["rounds"]
    if covers is None:
        return (own and not rounds) or (rounds or [call["opened"]])[-1] <= time
    tone, _, count = covers.get(call["id"], "").partition("/")
    no_worse = tone in _SEVERITY and _SEVERITY.index(call["tone"] or "") <= _SEVERITY.index(tone)
    return no_worse and count == str(len(rounds))

"""The hospitals that suit a call's result, nearest first, each with its most recent reply."""

from collections.abc import Iterable, Sequence
from typing import Final, NamedTuple

from shirei._calls.inquiries import Inquiry
from shirei._desk.listing import MINUTE, Listing
from shirei._local import Hospital
from shirei._places.geo import GeoPosition, distance_m

RECENT: Final = 6 * 60 * MINUTE


class Candidate(NamedTuple):
    hospital: Hospital
    fits: bool
    metres: float | None
    last: Inquiry | None
    """Its latest recent reply about any patient. A reply is preferred to a later unanswered call."""


def candidates(
    hospitals: Sequence[Hospital], kinds: Sequence[str], where: GeoPosition | None, calls: Iterable[Listing], now: int
) -> list[Candidate]:
    """Every hospital, sorted by whether it fits and then by distance. An unknown distance comes last."""
    recent = (inquiry for call in calls for inquiry in call["summary"]["inquiries"] if now - inquiry["at"] <= RECENT)
    last = {i["hospital"]: i for i in sorted(recent, key=lambda i: (i["reply"] != "no_answer", i["at"]))}
    found = []
    for hospital in hospitals:
        lat, lon = hospital["lat"], hospital["lon"]
        position = None if lat is None or lon is None else GeoPosition(lat, lon, True)
        metres = distance_m(where, position) if where and position else None
        fits = not kinds or any(kind in hospital["kinds"] for kind in kinds)
        found.append(Candidate(hospital, fits, metres, last.get(hospital["name"])))
    return sorted(found, key=lambda each: (not each.fits, each.metres is None, each.metres or 0))

"""Pre-control: the hospitals that fit a result, nearest first, with what each has lately said."""

from collections.abc import Iterable, Sequence
from typing import Final, NamedTuple

from shirei._calls.dispatch_log import Inquiry
from shirei._desk.board import MINUTE
from shirei._desk.listing import Listing
from shirei._local import Hospital
from shirei._places.geo import GeoPosition, distance_m

RECENT: Final = 6 * 60 * MINUTE


class Candidate(NamedTuple):
    hospital: Hospital
    fits: bool
    metres: float | None
    last: Inquiry | None
    """Its latest reply about any patient, if that was recent. An answer outweighs a later silence."""


def candidates(
    hospitals: Sequence[Hospital], kinds: Sequence[str], where: GeoPosition | None, calls: Iterable[Listing], now: int
) -> list[Candidate]:
    """Every hospital: those that fit first, and within each part, those with no known distance last."""
    recent = (inquiry for call in calls for inquiry in call["summary"]["inquiries"] if now - inquiry["at"] <= RECENT)
    last = {i["hospital"]: i for i in sorted(recent, key=lambda i: (i["reply"] != "no_answer", i["at"]))}
    found = []
    for hospital in hospitals:
        lat, lon = hospital["lat"], hospital["lon"]
        metres = (
            distance_m(where, GeoPosition(lat, lon, True)) if where and lat is not None and lon is not None else None
        )
        fits = not kinds or any(kind in hospital["kinds"] for kind in kinds)
        found.append(Candidate(hospital, fits, metres, last.get(hospital["name"])))
    return sorted(found, key=lambda each: (not each.fits, each.metres is None, each.metres or 0))

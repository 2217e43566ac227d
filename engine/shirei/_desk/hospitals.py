"""The hospitals to ask for a patient: those that suit the condition, on duty first and then nearest first."""

from collections.abc import Iterable, Mapping, Sequence
from functools import cached_property
from typing import Final, NamedTuple

from shirei._calls.call import CallState
from shirei._calls.inquiries import NO_ANSWER, Inquiry
from shirei._desk.conditions import GENERAL, PatientCondition, has_arrested
from shirei._desk.listing import MINUTE, Listing
from shirei._desk.plan import hospitals_needed
from shirei._desk.specialities import LEVELS, OPHTHALMOLOGY, PEDIATRICS, PSYCHIATRY, profile
from shirei._local import CONDITION_KINDS, Duty, Hospital, Local
from shirei._places.geo import GeoPosition, distance_m
from shirei._places.spelling import fold
from shirei._protocol.pack import ARREST

RECENT: Final = 6 * 60 * MINUTE

FITS: Final = "fits"
PLANNED: Final = "planned"
EMERGENCY: Final = "emergency"
UNSORTED: Final = "unsorted"
REST: Final = "rest"
TIERS: Final = (FITS, PLANNED, EMERGENCY, UNSORTED, REST)
"""It suits the condition; the plan names its kind; it takes emergencies in general; nothing is known of it; or it is
never offered, and is found only by searching."""
_MOST_REMEMBERED: Final = 8


class WantedKinds(NamedTuple):
    first: tuple[str, ...]
    planned: tuple[str, ...] = ()
    """Any others that the response plan names."""
    child: bool = False
    tertiary_first: bool = False
    """The plan asks for a tertiary hospital and no secondary one."""


class Candidate(NamedTuple):
    hospital: Hospital
    tier: str
    metres: float | None
    duty: tuple[str, ...]
    """The kinds for which it is on duty now."""


def kinds_for(condition: str, local: Local) -> Sequence[str]:
    return local["conditions"].get(condition, CONDITION_KINDS[condition])


def follows_the_level(condition: str, local: Local) -> bool:
    """Whether the headquarters' own rule for the call's level replaces this condition's default kinds."""
    return condition not in local["conditions"] and LEVELS.issuperset(CONDITION_KINDS[condition])


def wanted_kinds(condition: PatientCondition, calls: Sequence[CallState], local: Local) -> WantedKinds:
    """`calls` are those about the patient. With no condition, the plan's kinds are the ones that fit."""
    name, deciding = condition.name, next(filter(has_arrested, reversed(calls)), calls[-1])
    first = kinds_for(name, local)
    # In an arrest, the hospital that an earlier finding called for no longer matters.
    results = [] if name == ARREST else [(call.rules.pack, call.triage().result) for call in calls]
    planned = list(dict.fromkeys(kind for pack, result in results for kind in hospitals_needed(pack, local, result)))
    if name != GENERAL:
        planned = _without_specialists(planned)
    if name == GENERAL and not condition.chosen:
        first = planned or first
    elif follows_the_level(name, local) and not condition.chosen:
        first = _without_specialists(_own_rule_for_level(deciding, local)) or first
    others = tuple(kind for kind in planned if kind not in first)
    tertiary_first = name != GENERAL and "tertiary" in planned and "secondary" not in planned
    return WantedKinds(tuple(first), others, condition.child, tertiary_first)


def _without_specialists(kinds: list[str]) -> list[str]:
    """A rule for a whole level must not bring a psychiatric or an eye hospital to a patient with another condition."""
    return [kind for kind in kinds if kind not in (PSYCHIATRY, OPHTHALMOLOGY)]


def _own_rule_for_level(call: CallState, local: Local) -> list[str]:
    result = call.triage().result
    return hospitals_needed({**call.rules.pack, "plan": []}, local, result._replace(codes=result.codes[:1], actions=[]))


def latest_replies(calls: Iterable[Listing], now: int) -> dict[str, Inquiry]:
    """Each hospital's latest recent reply about any patient. A reply is preferred to a later unanswered call."""
    recent = (inquiry for call in calls for inquiry in call["summary"]["inquiries"] if now - inquiry["at"] <= RECENT)
    return {each["hospital"]: each for each in sorted(recent, key=lambda it: (it["reply"] != NO_ANSWER, it["at"]))}


def unlisted_hospital(name: str) -> Hospital:
    return {"name": name, "phone": "", "kinds": [], "address": "", "lat": None, "lon": None}


class HospitalDirectory:
    """A desk's hospitals. It remembers its last few rankings, so that a tap does not sort thousands again."""

    def __init__(self, hospitals: Sequence[Hospital]) -> None:
        self.hospitals = hospitals
        self.names = {hospital["name"] for hospital in hospitals}
        self._profiles = [profile(hospital) for hospital in hospitals]
        self._ranked: dict[object, dict[str, list[Candidate]]] = {}

    def ranked(
        self, wanted: WantedKinds, where: GeoPosition | None, duties: Iterable[Duty]
    ) -> Mapping[str, Sequence[Candidate]]:
        """Every hospital, by tier. `duties` are those of this moment."""
        on_duty: dict[str, tuple[str, ...]] = {}
        for duty in duties:
            on_duty[duty["hospital"]] = tuple(dict.fromkeys((*on_duty.get(duty["hospital"], ()), *duty["kinds"])))
        key = (wanted, where, tuple(on_duty.items()))
        if key not in self._ranked:
            if len(self._ranked) == _MOST_REMEMBERED:
                del self._ranked[next(iter(self._ranked))]
            self._ranked[key] = self._rank(wanted, where, on_duty)
        return self._ranked[key]

    def search(self, typed: str, among: Iterable[Candidate]) -> list[Candidate]:
        """Those whose name or reading has every typed word, in any width and in either kana."""
        words, keys = [word for word in map(fold, typed.split()) if word], self._search_keys
        found = list(among)
        for word in words:
            found = [each for each in found if word in keys.get(each.hospital["name"], "")]
        return found

    @cached_property
    def _search_keys(self) -> dict[str, str]:
        return {each["name"]: f"{fold(each['name'])} {fold(each.get('kana', ''))}" for each in self.hospitals}

    def _rank(
        self, wanted: WantedKinds, where: GeoPosition | None, on_duty: Mapping[str, tuple[str, ...]]
    ) -> dict[str, list[Candidate]]:
        # A hospital on the rota may have left the lists since. It is on duty all the same.
        gone = [unlisted_hospital(name) for name in on_duty if name not in self.names]
        everyone = zip((*self.hospitals, *gone), (*self._profiles, *map(profile, gone)), strict=True)
        asked = {FITS: frozenset(wanted.first), PLANNED: frozenset(wanted.planned), EMERGENCY: LEVELS}
        any_asked = asked[FITS] | asked[PLANNED]
        # Without a level, a department may be only a clinic. Births, eyes and psychiatry have hospitals of their own.
        levels_first = bool(asked[FITS] & {*LEVELS, PEDIATRICS})
        # Where no list says who has the department, a tertiary centre is the likeliest to.
        tertiary_first = {FITS: wanted.tertiary_first, EMERGENCY: True}
        sortable = []
        for position, (hospital, known) in enumerate(everyone):
            duty = on_duty.get(hospital["name"], ())
            kinds = known.kinds_for(any_asked, duty, child=wanted.child)
            tier = REST if kinds is None else _tier(kinds, known.general, asked)
            lat, lon = hospital["lat"], hospital["lon"]
            metres = distance_m(where, GeoPosition(lat, lon, True)) if where and lat and lon else None
            order = (
                asked.get(tier, frozenset()).isdisjoint(duty),
                tertiary_first.get(tier, False) and "tertiary" not in known.kinds,
                tier != REST and levels_first and LEVELS.isdisjoint(known.kinds),
                tier != REST and levels_first and not known.general,
                metres is None,
                metres or 0,
                position,
            )
            sortable.append((order, Candidate(hospital, tier, metres, duty)))
        tiers: dict[str, list[Candidate]] = {tier: [] for tier in TIERS}
        for _, candidate in sorted(sortable):
            tiers[candidate.tier].append(candidate)
        return tiers


def _tier(kinds: frozenset[str], general: bool, asked: Mapping[str, frozenset[str]]) -> str:
    for tier, wanted in asked.items():
        if not wanted.isdisjoint(kinds):
            return tier
    return EMERGENCY if general else REST if kinds else UNSORTED

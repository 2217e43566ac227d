"""Which patients a hospital can be offered for. Lists often give no kinds, so its name is read too.

A hospital that is left out here can still be found by searching, and one whose kinds are entered is judged by those.
"""

import re
from collections.abc import Collection
from typing import Final, NamedTuple

from shirei._local import Hospital
from shirei._places.spelling import plain

LEVELS: Final = frozenset(("tertiary", "secondary"))
PSYCHIATRY: Final = "psychiatry"
OPHTHALMOLOGY: Final = "ophthalmology"
PEDIATRICS: Final = "pediatrics"
_NO_EMERGENCIES: Final = "none"

_NARROW: Final = {
    PSYCHIATRY: re.compile("精神|心療|こころ|ココロ|メンタル|[静保]養院|psychiatr|mental"),
    OPHTHALMOLOGY: re.compile(r"眼科|アイ(?:クリニック|センター)|ophthalm|\beye\b"),
    _NO_EMERGENCIES: re.compile("歯|リハビリ|療育|dental|rehab"),
    "obstetrics": re.compile("産科|産婦人科|産院|母子|マタニティ|レディー?ス|ウ[ィイ]メンズ|maternity|women"),
    PEDIATRICS: re.compile("小児|こども|子ども|子供|children"),
}
"""A hospital with such a name treats nothing else, whatever its level."""
_NAMED: Final = {
    "cardiology": re.compile("循環器|ハートセンター|心臓|heart cent"),
    "neurosurgery": re.compile("脳神経外科|脳外科|脳卒中"),
    "orthopedics": re.compile("整形外科"),
}
_GENERAL_NAME: Final = re.compile(
    "[市町村]民病院|[市町村]立|公立|総合病院|大学|赤十字|済生会|労災|厚生病院|徳洲会|医療センター|救命|救急|general"
)
"""National and prefectural hospitals are not among these, since many of them are psychiatric."""
_MANY_DEPARTMENTS: Final = 3


class HospitalProfile(NamedTuple):
    kinds: frozenset[str]
    """Those that it was given, and any that its name states."""
    only: str | None
    """The one kind of patient that it takes."""
    general: bool
    """It has an emergency level, or the name or the departments of a general hospital."""

    def kinds_for(self, wanted: Collection[str], duty: Collection[str], *, child: bool) -> frozenset[str] | None:
        """The kinds that count for a patient who needs those `wanted`. None if it must not be offered at all."""
        if self.only is None or self.only in wanted or (child and self.only == PEDIATRICS):
            return self.kinds.union(duty)
        # A mother-and-child centre takes children too, but a psychiatric hospital's child clinic takes no emergencies.
        both = {self.only, *self.kinds}.issuperset(("obstetrics", PEDIATRICS)) and self.only in (
            "obstetrics",
            PEDIATRICS,
        )
        return self.kinds.union(duty) - LEVELS if both and {"obstetrics", PEDIATRICS} & set(wanted) else None


def profile(hospital: Hospital) -> HospitalProfile:
    name, given = plain(hospital["name"]).lower(), frozenset(hospital["kinds"])
    departments = given - LEVELS - {PSYCHIATRY, OPHTHALMOLOGY}
    looks_general = bool(_GENERAL_NAME.search(name))
    only = next((kind for kind, pattern in _NARROW.items() if pattern.search(name)), None)
    if only == _NO_EMERGENCIES and given & LEVELS:
        only = None
    if only is None and PSYCHIATRY in given and "tertiary" not in given:
        # Many a psychiatric hospital lists a department or two besides, and is "secondary" on the psychiatric rota.
        acute = (looks_general and given != {PSYCHIATRY}) or ("secondary" in given and departments)
        only = None if acute or len(departments) >= _MANY_DEPARTMENTS else PSYCHIATRY
    if only is None and given == {OPHTHALMOLOGY}:
        only = OPHTHALMOLOGY
    named = {kind for kind, pattern in _NAMED.items() if pattern.search(name)} | ({only} if only else set())
    general = bool(given & LEVELS) or (only is None and (looks_general or len(departments) >= _MANY_DEPARTMENTS))
    return HospitalProfile(given | named, only, general)

"""Finds the calls worth reviewing. A flag is a reason to look, not a finding of fault."""

from collections.abc import Mapping, Sequence
from itertools import zip_longest
from typing import Final, NamedTuple

from shirei._desk.listing import OPEN
from shirei._review.facts import is_sent
from shirei._review.study import HIGH, ReviewedPatient
from shirei._review.timing import MEASURES, time_of

FLAGS: Final = (
    *("missed_arrest", "under_triage", "worse", "lowered", "no_compressions", "slow"),
    *("unsent", "no_unit", "inquiries", "unexplained", "reviewed"),
)
"""The most serious first."""


class Flagged(NamedTuple):
    patient: ReviewedPatient
    flags: list[str]


def flags_of(patient: ReviewedPatient, targets: Mapping[str, int]) -> list[str]:
    high, arrest, calls = patient.at_least(HIGH), patient.arrest_call, patient.calls
    timed = targets and (high or arrest)
    closed_high = high and patient.lead.outcome != OPEN
    holds = {
        "missed_arrest": patient.outcome.arrest and not arrest,
        "under_triage": patient.under_triaged,
        "no_compressions": arrest and all(call.milestones.began is None for call in calls),
        "slow": timed and any(_late(patient, measure, targets) for measure in MEASURES),
        "unsent": closed_high and any(is_sent(patient.pack, item) for item in patient.unticked),
        "inquiries": patient.hard_to_place,
    }
    found = [flag for flag, value in holds.items() if value]
    for call in calls:
        if call.link and call.link[1] == "worse":
            found.append("worse")
        if call.override in ("lowered", "card"):
            found.append("lowered")
        if call.no_unit:
            found.append("no_unit")
        if call.unexplained:
            found.append("unexplained")
        if call.reviewed:
            found.append("reviewed")
    return sorted(set(found), key=FLAGS.index) if len(found) > 1 else found


def _late(patient: ReviewedPatient, measure: str, targets: Mapping[str, int]) -> bool:
    target = targets.get(f"{measure}_p90")
    return target is not None and isinstance(time := time_of(patient, measure), int) and time > target * 1000


def flagged(patients: Sequence[ReviewedPatient], targets: Mapping[str, int]) -> list[Flagged]:
    """Sorted by their most serious flag, and then the latest first."""
    found = (Flagged(patient, flags) for patient in reversed(patients) if (flags := flags_of(patient, targets)))
    return sorted(found, key=lambda each: FLAGS.index(each.flags[0]))


def sample(every: Sequence[Flagged], most: int) -> list[Flagged]:
    """Takes the latest patient under each flag in turn, so that a common flag does not crowd out a rare one."""
    queues: dict[str, list[int]] = {flag: [] for flag in FLAGS}
    for place, each in enumerate(every):
        queues[each.flags[0]].append(place)
    turns = [at for turn in zip_longest(*(queue[:most] for queue in queues.values())) for at in turn if at is not None]
    return [every[at] for at in sorted(turns[:most])]

"""A patient's times to dispatch, to recognising arrest and to the first compression."""

from collections import Counter
from collections.abc import Iterable
from typing import Final, NamedTuple

from shirei._desk.listing import DAY
from shirei._review.facts import CallFacts
from shirei._review.stats import percentile
from shirei._review.study import ReviewedPatient

MEASURES: Final = ("dispatch", "arrest", "compression")
GAPS: Final = ("paper", "missing", "under_way", "impossible")
"""The reasons why a time cannot be measured."""

Time = int | str | None
"""Milliseconds, one of GAPS, or None where the measure does not apply."""


class Times(NamedTuple):
    measured: list[int]
    """In order."""
    gaps: Counter[str]

    @property
    def patients(self) -> int:
        return len(self.measured) + self.gaps.total()

    def seconds(self, percent: int) -> float | None:
        value = percentile(self.measured, percent)
        return None if value is None else value / 1000


def time_of(patient: ReviewedPatient, measure: str) -> Time:
    if measure == "dispatch":
        calls = patient.calls
        sent = None
        for each in calls:
            if each.dispatched is not None and (sent is None or each.dispatched < sent):
                sent = each.dispatched
        return _between(calls[0], sent, calls)
    call = patient.arrest_call
    if call is None:
        return None
    if measure == "arrest":
        return _between(call, call.milestones.recognised, [call])
    if call.milestones.under_way and not call.paper:
        return "under_way"
    return _between(call, call.milestones.began, [call])


def times_of(patients: Iterable[ReviewedPatient], measure: str) -> Times:
    every = [time_of(patient, measure) for patient in patients]
    return Times(sorted(t for t in every if isinstance(t, int)), Counter(t for t in every if isinstance(t, str)))


def _between(first: CallFacts, time: int | None, calls: Iterable[CallFacts]) -> int | str:
    """A long wait is kept, since it may be real. Only a time that a working clock could not give is left out."""
    clock_back = False
    for call in calls:
        if call.paper and (call is first or (time is not None and call.dispatched == time)):
            return "paper"
        clock_back |= call.clock_back and not call.paper
    if time is None:
        return "missing"
    return "impossible" if clock_back or not 0 <= time - first.opened <= DAY else time - first.opened

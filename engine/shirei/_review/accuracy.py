"""Confusion matrices of the desk's triage against the hospital's diagnosis."""

from collections import Counter
from collections.abc import Iterable
from typing import NamedTuple

from shirei._review.stats import Proportion
from shirei._review.study import ReviewedPatient, is_at_least


class ConfusionMatrix(NamedTuple):
    hits: int
    false_alarms: int
    misses: int
    correct_rejections: int

    @property
    def sensitivity(self) -> Proportion:
        return Proportion(self.hits, self.hits + self.misses)

    @property
    def specificity(self) -> Proportion:
        return Proportion(self.correct_rejections, self.correct_rejections + self.false_alarms)

    @property
    def ppv(self) -> Proportion:
        return Proportion(self.hits, self.hits + self.false_alarms)

    @property
    def npv(self) -> Proportion:
        return Proportion(self.correct_rejections, self.correct_rejections + self.misses)

    @property
    def under_triage(self) -> Proportion:
        return Proportion(self.misses, self.hits + self.misses)

    @property
    def over_triage(self) -> Proportion:
        return Proportion(self.false_alarms, self.hits + self.false_alarms)


def _matrix(count: Counter[tuple[bool, bool | None]]) -> ConfusionMatrix:
    """From counts by (predicted, actual). A patient whose outcome is not known is in no cell."""
    return ConfusionMatrix(count[True, True], count[True, False], count[False, True], count[False, False])


class OutcomeCounts:
    """Counts patients by their tone and whether they were serious. The matrix at any cut-off follows from it."""

    def __init__(self, patients: Iterable[ReviewedPatient]) -> None:
        self._count = Counter([(patient.tone, patient.outcome.serious) for patient in patients])

    @property
    def known(self) -> Proportion:
        return Proportion(sum(n for (_, serious), n in self._count.items() if serious is not None), self._count.total())

    def at(self, tone: str) -> ConfusionMatrix:
        count: Counter[tuple[bool, bool | None]] = Counter()
        for (given, serious), n in self._count.items():
            count[is_at_least(given, tone), serious] += n
        return _matrix(count)


def serious_share(patients: Iterable[ReviewedPatient]) -> Proportion:
    """Of those whose outcome is known."""
    count = Counter(patient.outcome.serious for patient in patients)
    return Proportion(count[True], count[True] + count[False])


def arrest_recognition(patients: Iterable[ReviewedPatient]) -> ConfusionMatrix:
    return _matrix(Counter([(patient.arrest_call is not None, patient.outcome.arrest) for patient in patients]))

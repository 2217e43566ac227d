"""What the desk said against what the hospital found, as two-by-two tables."""

from collections import Counter
from collections.abc import Iterable
from typing import NamedTuple

from shirei._review.figures import Share
from shirei._review.study import Patient, reaches


class Fourfold(NamedTuple):
    hits: int
    false_alarms: int
    misses: int
    correct_rejections: int

    @property
    def sensitivity(self) -> Share:
        return Share(self.hits, self.hits + self.misses)

    @property
    def specificity(self) -> Share:
        return Share(self.correct_rejections, self.correct_rejections + self.false_alarms)

    @property
    def ppv(self) -> Share:
        return Share(self.hits, self.hits + self.false_alarms)

    @property
    def npv(self) -> Share:
        return Share(self.correct_rejections, self.correct_rejections + self.misses)

    @property
    def under_triage(self) -> Share:
        return Share(self.misses, self.hits + self.misses)

    @property
    def over_triage(self) -> Share:
        return Share(self.false_alarms, self.hits + self.false_alarms)


def _fourfold(count: Counter[tuple[bool, bool | None]]) -> Fourfold:
    """From what was said and what was so. A patient whose outcome is not known is in no cell."""
    return Fourfold(count[True, True], count[True, False], count[False, True], count[False, False])


class Tally:
    """Patients by the tone that they were given and whether they were serious, counted once for every cut-off."""

    def __init__(self, patients: Iterable[Patient]) -> None:
        self._count = Counter([(patient.tone, patient.outcome.serious) for patient in patients])

    @property
    def known(self) -> Share:
        return Share(sum(n for (_, serious), n in self._count.items() if serious is not None), self._count.total())

    def at(self, tone: str) -> Fourfold:
        count: Counter[tuple[bool, bool | None]] = Counter()
        for (given, serious), n in self._count.items():
            count[reaches(given, tone), serious] += n
        return _fourfold(count)


def of_arrest(patients: Iterable[Patient]) -> Fourfold:
    return _fourfold(Counter([(patient.arrest_call is not None, patient.outcome.arrest) for patient in patients]))

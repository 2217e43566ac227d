"""What the desk said against what the hospital found, as two-by-two tables."""

from collections import Counter
from collections.abc import Iterable
from typing import NamedTuple

from shirei._review.figures import Share
from shirei._review.study import Patient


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


def _fourfold(pairs: Iterable[tuple[bool, bool | None]]) -> Fourfold:
    """From what was said and what was so. A patient whose outcome is not known is in no cell."""
    count = Counter(pairs)
    return Fourfold(count[True, True], count[True, False], count[False, True], count[False, False])


def of_priority(patients: Iterable[Patient], tone: str) -> Fourfold:
    return _fourfold((patient.at_least(tone), patient.outcome.serious) for patient in patients)


def of_arrest(patients: Iterable[Patient]) -> Fourfold:
    return _fourfold((patient.arrest_call is not None, patient.outcome.arrest) for patient in patients)

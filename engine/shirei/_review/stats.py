"""Proportions with their intervals, and percentiles."""

from collections.abc import Sequence
from math import sqrt
from typing import Final, NamedTuple

Z_95: Final = 1.959963984540054
"""For 95%, two-sided."""


class Proportion(NamedTuple):
    part: int
    whole: int

    @property
    def value(self) -> float | None:
        return self.part / self.whole if self.whole else None

    def interval(self) -> tuple[float, float] | None:
        """Wilson's score interval, with no continuity correction."""
        part, whole = self
        if not whole:
            return None
        centre, scale = part + Z_95**2 / 2, whole + Z_95**2
        half = Z_95 * sqrt(part * (whole - part) / whole + Z_95**2 / 4)
        return (centre - half) / scale if part else 0.0, (centre + half) / scale if part < whole else 1.0


def percentile(ordered: Sequence[int], percent: int) -> float | None:
    """By linear interpolation, as Excel's PERCENTILE.INC, so that it can be checked from the list of calls."""
    if not ordered:
        return None
    below, rest = divmod((len(ordered) - 1) * percent, 100)
    return ordered[below] + (ordered[below + 1] - ordered[below]) * rest / 100 if rest else ordered[below]

"""Whether a figure differs between two groups of patients, or their numbers are too small to tell."""

from bisect import bisect_left, bisect_right
from collections.abc import Sequence
from math import hypot, sqrt
from typing import Final, Literal, NamedTuple

from shirei._review.stats import Z_95, Proportion

FEWEST: Final = 20
"""With fewer patients on either side nothing is concluded, since both methods are approximations."""
NEGLIGIBLE: Final = 0.05
"""Two shares are called alike only if a difference of more than this is ruled out."""

Verdict = Literal["higher", "lower", "alike", "unclear", "too_few"]


class ShareDifference(NamedTuple):
    """The later share less the earlier, with its 95% interval."""

    value: float
    low: float
    high: float


def share_difference(before: Proportion, after: Proportion) -> ShareDifference | None:
    """Newcombe's hybrid score interval, which combines the two Wilson intervals."""
    old, new = before.interval(), after.interval()
    if old is None or new is None:
        return None
    was, now = before.part / before.whole, after.part / after.whole
    down, up = hypot(now - new[0], old[1] - was), hypot(new[1] - now, was - old[0])
    return ShareDifference(now - was, now - was - down, now - was + up)


def compare_shares(before: Proportion, after: Proportion) -> Verdict:
    difference = share_difference(before, after)
    if difference is None or min(before.whole, after.whole) < FEWEST:
        return "too_few"
    if difference.low > 0 or difference.high < 0:
        return "higher" if difference.value > 0 else "lower"
    return "alike" if max(-difference.low, difference.high) <= NEGLIGIBLE else "unclear"


def compare_times(before: Sequence[int], after: Sequence[int]) -> Verdict:
    """The Mann-Whitney test at 5%, by its normal approximation with no correction for ties. `before` is in order."""
    m, n = len(before), len(after)
    if min(m, n) < FEWEST:
        return "too_few"
    longer = sum(bisect_left(before, time) + bisect_right(before, time) for time in after) / 2
    score = (longer - m * n / 2) / sqrt(m * n * (m + n + 1) / 12)
    return "unclear" if abs(score) <= Z_95 else "higher" if score > 0 else "lower"

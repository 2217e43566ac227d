"""The geometry of the report's column charts. site_src/templates/review/parts.html draws them."""

from collections import Counter
from collections.abc import Mapping, Sequence
from itertools import count
from typing import Final, NamedTuple

from shirei._review.stats import percentile

_LEFT: Final = 52
_RIGHT: Final = 700
_BASE: Final = 170
_HEIGHT: Final = 116
_BINS: Final = 24


class Bar(NamedTuple):
    x: float
    y: float
    width: float
    height: float
    words: str
    rest: bool
    """The last bar, which holds every value beyond the axis."""


class Marker(NamedTuple):
    x: float
    y: int
    words: str
    target: bool


class Chart(NamedTuple):
    title: str
    description: str
    """For screen readers."""
    axis: str
    unit: str
    bars: list[Bar]
    x_ticks: list[tuple[float, str]]
    y_ticks: list[tuple[float, str]]
    markers: Sequence[Marker] = ()


def _round_step(least: float, steps: Sequence[int] = (1, 2, 5)) -> int:
    return next(step for power in count() for each in steps if (step := each * int(10**power)) >= least)


def _x(position: float, slots: int) -> float:
    return round(_LEFT + (_RIGHT - _LEFT) * position / slots, 1)


def _columns(counts: Sequence[int], names: Sequence[str]) -> tuple[list[Bar], list[tuple[float, str]]]:
    step = _round_step(max(counts) / 4)
    top = max(step, -(-max(counts) // step) * step)
    width = round((_RIGHT - _LEFT) / len(counts) - 2, 1)
    heights = [round(_HEIGHT * each / top, 1) for each in counts]
    bars = [
        Bar(_x(at, len(counts)) + 1, round(_BASE - height, 1), width, height, f"{name}: {each:,}", rest=False)
        for at, (each, height, name) in enumerate(zip(counts, heights, names, strict=True))
    ]
    return bars, [(round(_BASE - _HEIGHT * tick / top, 1), f"{tick:,}") for tick in range(0, top + 1, step)]


def column_chart(title: str, axis: str, unit: str, counts: Sequence[int], names: Sequence[str]) -> Chart:
    bars, y_ticks = _columns(counts, names)
    x_ticks = [(_x(at + 0.5, len(counts)), name) for at, name in enumerate(names)]
    return Chart(title, f"{title}. " + ", ".join(bar.words for bar in bars), axis, unit, bars, x_ticks, y_ticks)


def histogram(title: str, axis: str, unit: str, times: Sequence[int], lines: Sequence[Mapping[str, float]]) -> Chart:
    """`times` are sorted milliseconds. `lines` has the figures and then the targets, each as seconds by label."""
    reach = max((percentile(times, 97) or 0) / 1000, *(seconds for each in lines for seconds in each.values()))
    step = _round_step(reach * 1.02 / _BINS, (1, 2, 3, 5))
    bins = Counter(min(time // (step * 1000), _BINS) for time in times)
    names = [*(f"{at * step}–{(at + 1) * step}" for at in range(_BINS)), f"≥{_BINS * step}"]
    bars, y_ticks = _columns([bins[at] for at in range(_BINS + 1)], names)
    bars[-1] = bars[-1]._replace(rest=True)
    x_ticks = [(_x(at, _BINS + 1), str(at * step)) for at in range(0, _BINS, 2)]
    x_ticks.append((_x(_BINS + 0.5, _BINS + 1), names[-1]))
    # Labels read rightward from their lines, and the leftmost is the highest, so no line crosses a label.
    marks = sorted((seconds, words, bool(kind)) for kind, each in enumerate(lines) for words, seconds in each.items())
    markers = [
        Marker(_x(seconds / step, _BINS + 1), 11 + 13 * row, words, target)
        for row, (seconds, words, target) in enumerate(marks)
    ]
    description = f"{title}. " + ", ".join(marker.words for marker in markers)
    return Chart(title, description, axis, unit, bars, x_ticks, y_ticks, markers)

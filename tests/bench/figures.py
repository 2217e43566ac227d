"""Prints what was measured."""

from itertools import chain
from statistics import median, quantiles


def spread(values):
    """The median, and the quartiles around it."""
    if len(values) < 2:
        return f"{values[0]:,.0f}"
    low, _, high = quantiles(values, n=4, method="inclusive")
    return f"{median(values):,.0f} ({low:,.0f}–{high:,.0f})"


def percentile_95(values):
    return quantiles(values, n=20, method="inclusive")[-1]


def table(head, rows):
    for row in chain([head, ["---"] * len(head)], rows):
        print("|", " | ".join(map(str, row)), "|", flush=True)
    print()


def verdict(value, most):
    """Two cells: the target, and whether it is met."""
    return ["", ""] if most is None else [f"{most:g}", "met" if value <= most else "MISSED"]


def against(label, ours, theirs, most, summary=median):
    """A row that holds two sets of times to a ratio."""
    ratio = summary(ours) / summary(theirs)
    shown = [spread(values) if summary is median else f"{summary(values):,.0f}" for values in (ours, theirs)]
    return [label, *shown, f"{ratio:.2f}", *verdict(ratio, most)]

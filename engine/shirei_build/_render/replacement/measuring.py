"""The heights of rows, as the browser that will print them measures them."""

from collections.abc import Generator, Iterable
from typing import TypeVar

from shirei_build._render.book.grid import RowCall, measuring_call
from shirei_build._render.book.model import GridRow
from shirei_build._render.book.pages import Heights

T = TypeVar("T")
Measuring = Generator[list[RowCall], list[float], T]
"""Work that pauses with rows to be measured, and goes on with their heights in millimetres."""


class BrowserHeights:
    def __init__(self) -> None:
        self._heights: dict[RowCall, float] = {}
        self._calls: dict[tuple[int, float], tuple[GridRow, RowCall]] = {}
        """By a row's identity and its width. The row is held so that its identity is not reused."""

    def measure(self, rows: Iterable[tuple[GridRow, float]]) -> Measuring[None]:
        """Each row comes with its width."""
        calls = dict.fromkeys(self._call(row, width) for row, width in rows)
        if new := [call for call in calls if call not in self._heights]:
            self._heights.update(zip(new, (yield new), strict=True))

    def at(self, width: float) -> Heights:
        """For rows that have been measured at this width."""
        return lambda row: self._heights[self._call(row, width)]

    def _call(self, row: GridRow, width: float) -> RowCall:
        if (key := (id(row), width)) not in self._calls:
            self._calls[key] = row, measuring_call(row, width)
        return self._calls[key][1]

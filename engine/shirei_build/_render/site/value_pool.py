"""Stores each value of the fallback's tables once. Views differ in little, so this saves most of their size."""

from typing import Final

_MEAN_PIECE_LENGTH: Final = 8
"""The mean length of a piece of HTML, in lines or in smaller pieces."""


class ValuePool:
    def __init__(self) -> None:
        self.values: list[object] = []
        self._positions: dict[str, int] = {}
        self._texts: dict[str, int] = {}

    def add(self, value: object) -> int:
        position = self._positions.setdefault(repr(value), len(self.values))
        if position == len(self.values):
            self.values.append(value)
        return position

    def html(self, text: str) -> int:
        """Stores text as a tree of lines. Pieces are cut by their contents, so similar texts share most pieces."""
        if text not in self._texts:
            pieces = [self.add(line) for line in text.split("\n")]
            while len(pieces) > 1:
                pieces = [self.add(run) if len(run) > 1 else run[0] for run in _runs(pieces)]
            self._texts[text] = pieces[0]
        return self._texts[text]


def _runs(positions: list[int]) -> list[list[int]]:
    runs: list[list[int]] = [[]]
    for position in positions:
        if position % _MEAN_PIECE_LENGTH == 0 and len(runs[-1]) > 1:
            runs.append([])
        runs[-1].append(position)
    return runs

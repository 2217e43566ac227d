"""A progress bar on standard error."""

import sys
from typing import Final

_WIDTH: Final = 30


class ProgressBar:
    """On a terminal it redraws one line. In a log it adds a line at each tenth."""

    def __init__(self, *, quiet: bool) -> None:
        self._terminal, self._quiet = sys.stderr.isatty(), quiet
        self._shown = -1

    def show(self, done: float, doing: str) -> None:
        percent = int(100 * done) if self._terminal else int(10 * done) * 10
        if percent == self._shown or self._quiet:
            return
        self._shown, filled = percent, _WIDTH * percent // 100
        bar = f"[{'#' * filled}{'.' * (_WIDTH - filled)}] {percent:3}% {doing:<8}"
        print(f"\r{bar}" if self._terminal else bar, end="" if self._terminal else "\n", file=sys.stderr, flush=True)

    def end(self) -> None:
        if self._terminal and self._shown >= 0:
            print(file=sys.stderr)

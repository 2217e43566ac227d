"""The view model of a shift's summary."""

from collections import Counter
from typing import NamedTuple

from shirei._calls.inquiries import REFUSED
from shirei._desk.board import Board
from shirei._desk.listing import URGENCY, Listing


class Shift(NamedTuple):
    since: int
    calls: list[Listing]
    totals: dict[str, int]
    outcomes: Counter[str]
    levels: list[tuple[str, int]]
    """The number of calls at each level, the most urgent first."""


def shift(board: Board, since: int, language: str) -> Shift:
    every = board.listings
    calls = sorted((call for call in every.values() if call["opened"] >= since), key=lambda call: call["opened"])
    runs = [run for call in calls for run in call["summary"]["runs"]]
    inquiries = [inquiry for call in calls for inquiry in call["summary"]["inquiries"]]
    totals = {
        "calls": len(calls),
        "incidents": len({board.incident(call["id"]).id for call in calls}),
        "runs": len(runs),
        "aid": sum(run["aid"] for run in runs),
        "inquiries": len(inquiries),
        "refused": sum(inquiry["reply"] == REFUSED for inquiry in inquiries),
    }
    ranked = sorted(calls, key=lambda call: (URGENCY.index(call["tone"]), call["summary"]["rank"] or 0))
    levels = Counter(level[language] for call in ranked if (level := call["summary"]["level"]))
    return Shift(since, calls, totals, Counter(call["outcome"] for call in calls), list(levels.items()))

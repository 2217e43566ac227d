"""What a desk did in a period, counted from its calls' listings as they are read.

A listing that release 1 stored, and that nothing has opened since, lacks the newer keys of a summary.
"""

from collections import Counter
from collections.abc import Iterable
from typing import Final, NamedTuple

from shirei._calls.dispatch_log import MEDICAL
from shirei._calls.events import Event
from shirei._calls.inquiries import REFUSED
from shirei._desk.incident_rules import outcome_of_type
from shirei._desk.listing import URGENCY, Listing

MOST_LISTED: Final = 1000
"""Every call is counted, but a longer list would hold up the page that shows it."""


class PeriodTotals:
    """The period takes in `start` and not `end`, so that two shifts never count one call twice."""

    def __init__(self, start: int, end: int, language: str) -> None:
        self.start, self.end, self.language = start, end, language
        self.counts = Counter[str]()
        self.types = Counter[str | None]()
        self.outcomes = Counter[str]()
        self.reasons = Counter[str]()
        """Why a person took a patient off the board."""
        self.operators = Counter[str]()
        self.listed: list[Listing] = []
        self._levels = Counter[tuple[int, int, str]]()
        self._joins: dict[str, str | None] = {}

    def add(self, calls: Iterable[Listing]) -> None:
        for call in calls:
            if self.start <= call["opened"] < self.end and call["id"] not in self._joins:
                self._count(call)

    @property
    def levels(self) -> Counter[str]:
        """By label, the most urgent first. The calls with no level are under an empty one."""
        levels = Counter[str]()
        for (_, _, label), count in sorted(self._levels.items()):
            levels[label] += count
        return levels

    @property
    def incidents(self) -> int:
        return len({self._first_call(name) for name in self._joins})

    @staticmethod
    def outcome(call: Listing) -> str:
        return (
            outcome_of_type(call["summary"].get("incident"))
            if call.get("retyped") and call["summary"]
            else call["outcome"]
        )

    def _first_call(self, name: str) -> str:
        path = [name]
        while (into := self._joins.get(path[-1])) and into not in path:
            path.append(into)
        return min(path[path.index(into) :]) if into else path[-1]  # Two desks can join two calls to each other.

    def _count(self, call: Listing) -> None:
        summary = call["summary"]
        self.counts["calls"] += 1
        self.outcomes[self.outcome(call)] += 1
        self.types[_incident_type(call)] += 1
        self._joins[call["id"]] = summary["link"]["into"] if summary and summary["link"] else None
        if len(self.listed) < MOST_LISTED:
            self.listed.append(call)
        if not summary:
            self.counts["unread"] += 1
            return
        label = summary["level"][self.language] if summary["level"] else ""
        self._levels[URGENCY.index(call["tone"]) if label else len(URGENCY), summary["rank"] or 0, label] += 1
        self.operators[summary.get("operator", "")] += 1
        self.counts.update(runs=len(summary["runs"]), aid=sum(run["aid"] for run in summary["runs"]))
        replies = [inquiry["reply"] for inquiry in summary["inquiries"]]
        self.counts.update(inquiries=len(replies), refused=replies.count(REFUSED))
        repeat = summary["link"] and summary["link"]["how"] != "patient"
        if (finish := summary.get("finish")) and finish["why"] and not repeat:
            self.reasons[finish["why"]] += 1


def _incident_type(call: Listing) -> str | None:
    if kind := call["summary"] and call["summary"].get("incident"):
        return kind
    if call["outcome"] in ("fire", "rescue"):
        return call["outcome"]
    return MEDICAL if call["tone"] or call["outcome"] == "ambulance" else None


class DisasterSpan(NamedTuple):
    declared: Event
    ended: Event | None


def disasters(events: Iterable[Event], start: int, end: int) -> list[DisasterSpan]:
    """Those in force at any time of the period. An end names the declarations that it ends, so no clock decides."""
    in_order = sorted(events, key=lambda event: event["occurred"])
    ends = [event for event in in_order if event["type"] == "disaster_ended"]
    spans = (
        DisasterSpan(event, next((each for each in ends if event["id"] in each["data"].get("seen", ())), None))
        for event in in_order
        if event["type"] == "disaster_declared"
    )
    return [s for s in spans if s.declared["occurred"] < end and (s.ended is None or s.ended["occurred"] >= start)]

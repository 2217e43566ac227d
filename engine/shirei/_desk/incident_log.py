"""An incident's log: the dispatcher's own lines, and what the desk recorded by itself, in order of time."""

from collections.abc import Iterator, Mapping, Sequence
from typing import Any, Final, NamedTuple

from shirei._calls.crew_reports import with_stand_ins
from shirei._calls.dispatch_log import DispatchLog
from shirei._calls.events import LOG_PREFIX, Event
from shirei._calls.runs import DIVERTED, UnitRun

_OF_THE_CALL: Final = ("opened", "collapsed", "handed_over", "closed", "reopened")
_OF_THE_DISPATCH_LOG: Final = (
    *("recognised", "classified", "counted", "coloured", "no_unit", "called_back", "notified"),
    *("joined", "separated", "finished", "unfinished", "bed_released"),
)


class LogEntry(NamedTuple):
    at: int
    call: str
    kind: str
    """The type of its event, or `line`, `level`, `unit` or `inquiry`."""
    data: Mapping[str, Any]
    event: str = ""
    """For a line, the event that gives it its time."""


def call_entries(call: str, events: Sequence[Event], log: DispatchLog) -> list[LogEntry]:
    """What was undone is left out, and corrected times are used."""

    def entry(event: Event, kind: str, data: Mapping[str, Any]) -> LogEntry:
        name = event.get("id", "")
        return LogEntry(log.retimed.get(name, event["occurred"]), call, kind, data, name)

    # The dispatch log drops a colour that is chosen again, but after a worsening that is a new decision.
    chosen = (event for event in events if event["type"] == "coloured")
    standing = {event.get("id") for event in (*log.entries, *chosen)} - log.undone
    entries = [
        entry(event, event["type"], event["data"])
        for event in with_stand_ins(events, log.crew)
        if event["type"] in _OF_THE_CALL or (event["type"] in _OF_THE_DISPATCH_LOG and event.get("id") in standing)
    ]
    entries += (entry(event, "level", event["data"]) for event in _level_changes(events))
    entries += (entry(first, "line", last["data"]) for first, last in _lines(events))
    entries += (
        LogEntry(time, call, "unit", {"unit": run["unit"], "aid": run["aid"], "status": _step_name(run, step)})
        for run in log.runs
        for step, time in run["times"].items()
    )
    entries += (LogEntry(inquiry["at"], call, "inquiry", inquiry) for inquiry in log.inquiries)
    return _without_passing_counts(sorted(entries, key=lambda each: each.at))


def _step_name(run: UnitRun, step: str) -> str:
    return "mistaken" if step == DIVERTED and run.get("mistaken") else step


def _level_changes(events: Sequence[Event]) -> Iterator[Event]:
    level = None
    for event in events:
        if event["type"] == "shown" and event["data"].get("level") not in (None, level):
            level = event["data"]["level"]
            yield event


def _lines(events: Sequence[Event]) -> list[tuple[Event, Event]]:
    """The first and the last event of each line. A line is stored as it is typed, and one that is emptied is gone."""
    lines: dict[str, tuple[Event, Event]] = {}
    for event in events:
        if event["type"] == "noted" and (field := event["data"]["field"]).startswith(LOG_PREFIX):
            lines[field] = (lines[field][0] if field in lines else event, event)
    return [
        (first, last) for first, last in lines.values() if last["data"]["text"].strip() or "redacted" in last["data"]
    ]


def _without_passing_counts(entries: list[LogEntry]) -> list[LogEntry]:
    """Casualties are counted a tap at a time. Of the taps on one colour within a minute, only the last is shown."""

    def counts(entry: LogEntry) -> tuple[str, int] | None:
        return (entry.data.get("colour", ""), entry.at // 60_000) if entry.kind == "counted" else None

    last = {counts(entry): entry for entry in entries}
    return [entry for entry in entries if counts(entry) is None or last[counts(entry)] is entry]

"""A stored summary of a call, so that the board and the lists need not replay its events."""

from collections.abc import Iterable
from typing import Final, NotRequired, TypedDict

from shirei._calls.call import CallState
from shirei._calls.dispatch_log import Inquiry, Link, UnitRun
from shirei._calls.events import Event
from shirei._desk.alerts import alerts
from shirei._desk.plan import units_needed
from shirei._local import Local
from shirei._protocol.pack import Text

OPEN: Final = "open"
"""The outcome of a call that has not been closed."""


class Summary(TypedDict):
    """The engine's part of a listing. Nothing in it is personal."""

    events: int
    """How many events it covers, not counting `shown`."""
    level: Text | None
    rank: int | None
    needs: dict[str, list[str]]
    paper: bool
    runs: list[UnitRun]
    no_unit: int | None
    inquiries: list[Inquiry]
    called_back: int | None
    link: Link | None
    distinct: list[str]
    finished: int | None
    alerts: NotRequired[list[Text]]
    ticks: NotRequired[dict[str, int]]
    """When each code or action was ticked. A listing stored by release 1 has neither this nor `alerts`."""


class Listing(TypedDict):
    """The shell writes one with every event. site_src/shell/model/call.js calls it CallRow."""

    id: str
    label: str
    pack: str
    opened: int
    closed: int | None
    outcome: str
    place: str
    phone: str
    tone: str | None
    brief: Text
    since: int | None
    """When the compressions now under way began."""
    summary: Summary


def summarise(call: CallState, local: Local, events: Iterable[Event]) -> Summary:
    pack, result, log = call.rules.pack, call.triage().result, call.dispatch_log
    return {
        "events": sum(event["type"] != "shown" for event in events),
        "level": pack["levels"][result.level]["label"] if result.level else None,
        "rank": pack["levels"][result.level]["rank"] if result.level else None,
        "needs": units_needed(pack, local, result),
        "paper": log.paper,
        "runs": list(log.runs),
        "no_unit": log.no_unit,
        "inquiries": list(log.inquiries),
        "called_back": log.called_back,
        "link": log.link,
        "distinct": list(log.distinct),
        "finished": log.finished,
        "alerts": alerts(call),
        "ticks": dict(call.ticks),
    }

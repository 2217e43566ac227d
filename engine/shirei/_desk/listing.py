"""A call as the board and the lists know it, so that neither has to replay its events."""

from typing import Final, NotRequired, TypedDict

from shirei._calls.call import CallState
from shirei._calls.dispatch_log import Inquiry, Link, Run
from shirei._desk.alerts import alerts
from shirei._desk.plan import units_needed
from shirei._local import Local
from shirei._protocol.pack import Text

OPEN: Final = "open"
"""The outcome of a call that has not been closed."""


class Summary(TypedDict):
    """The engine's part of a listing. Nothing in it is personal."""

    events: int
    """How many events it takes in, not counting `shown`."""
    level: Text | None
    rank: int | None
    needs: dict[str, list[str]]
    paper: bool
    runs: list[Run]
    no_unit: int | None
    inquiries: list[Inquiry]
    called_back: int | None
    link: Link | None
    distinct: list[str]
    finished: int | None
    alerts: NotRequired[list[Text]]
    """Absent in a listing stored by release 1."""


class Listing(TypedDict):
    """The shell writes one with every event. site_src/shell/types.js calls it CallRow."""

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


def summarise(call: CallState, local: Local, events: int) -> Summary:
    pack, result, handling = call.rules.pack, call.triage().result, call.handling
    return {
        "events": events,
        "level": pack["levels"][result.level]["label"] if result.level else None,
        "rank": pack["levels"][result.level]["rank"] if result.level else None,
        "needs": units_needed(pack, local, result),
        "paper": handling.paper,
        "runs": list(handling.runs),
        "no_unit": handling.no_unit,
        "inquiries": list(handling.inquiries),
        "called_back": handling.called_back,
        "link": handling.link,
        "distinct": list(handling.distinct),
        "finished": handling.finished,
        "alerts": alerts(call),
    }

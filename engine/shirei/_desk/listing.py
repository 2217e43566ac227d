"""A stored summary of a call, so that the board and the lists need not replay its events."""

from collections.abc import Sequence
from typing import Final, NotRequired, TypedDict

from shirei._calls.call import CallState
from shirei._calls.dispatch_log import MEDICAL, CallBack, Finish, Link, Notice, ProposedFinish
from shirei._calls.event_types import EventScope, types_in
from shirei._calls.events import Event, decade_of, from_different_devices
from shirei._calls.inquiries import Inquiry
from shirei._calls.runs import UnitRun
from shirei._desk.alerts import alerts
from shirei._desk.beds import inquiries_of
from shirei._desk.colouring import Colouring, colouring
from shirei._desk.conditions import is_arrest
from shirei._desk.crew_differences import differences
from shirei._desk.crew_news import CrewNews, crew_news
from shirei._desk.incident_rules import added_since_tick, category_of, incident_needs
from shirei._desk.plan import units_needed
from shirei._desk.undo_order import undo_order
from shirei._hq import Hq
from shirei._local import Local
from shirei._protocol.pack import SPECIAL_CARDS, TONES, Text
from shirei._protocol.patient import Decade

SUMMARY_FORMAT: Final = 2
"""The shell has a call summarised again if its stored summary is of another format."""

MINUTE: Final = 60_000
DAY: Final = 24 * 60 * MINUTE

OPEN: Final = "open"
"""The outcome of a call that has not been closed."""
URGENCY: Final = (TONES[0], None, *TONES[1:])
"""The order of tones on the board. A call with no level yet may be an arrest, so it comes second."""

_FINDINGS: Final = types_in(EventScope.TRIAGE) - {"opened", "closed", "reopened"}


class Summary(TypedDict):
    """The engine's part of a listing. Nothing in it identifies a patient or a caller."""

    format: int
    events: int
    """How many events it covers, not counting `shown`."""
    rounds: list[int]
    """Each time that the call was reopened and its triage then went on."""
    operator: str
    level: Text | None
    rank: int | None
    cards: list[Text]
    age: float | None
    decade: NotRequired[Decade | None]
    """If the age was typed as one. It is stored as a list."""
    sex: str | None
    arrested: bool
    arrest_for_hospital: NotRequired[bool]
    """It stays true after a recovery, and a newborn's arrest is not the mother's."""
    alerts: list[Text]
    disputed: bool
    """Two desks recorded it differently, and nobody has settled that."""
    crew_differs: NotRequired[bool]
    """A crew reported something else, and nobody has settled that."""
    news: CrewNews
    done: dict[str, int]
    """The events that a row of the board can undo, by id. Of two, the later has the greater number."""
    needs: dict[str, list[str]]
    added: NotRequired[dict[str, list[str]]]
    """Of those, the kinds that came after the item was ticked."""
    type_label: Text | None
    """None for a medical call."""
    default_category: dict[str, str] | None
    """The `category` that holds unless a person sets one, and what it is given `by`."""
    colouring: Colouring
    unsent_ticks: NotRequired[list[str]]
    """The ticks that send nothing, on any desk."""
    ticks: dict[str, int]
    """When each code or action was ticked. The keys below are those of the call's DispatchLog."""
    paper: bool
    incident: str | None
    category: str | None
    details: dict[str, str]
    casualties: dict[str, int]
    colour: str | None
    runs: list[UnitRun]
    no_unit: int | None
    inquiries: list[Inquiry]
    call_backs: list[CallBack]
    called_back: int | None
    notices: list[Notice]
    link: Link | None
    distinct: list[str]
    finish: Finish | None
    finished: int | None
    proposed: NotRequired[ProposedFinish | None]


class CallTaker(TypedDict):
    device: str
    held: bool


class Listing(TypedDict):
    """The shell writes one with every event. site_src/shell/model/call.js calls it CallRow."""

    id: str
    label: str
    pack: str
    opened: int
    closed: int | None
    outcome: str
    retyped: NotRequired[bool]
    """Its type was corrected after it ended, so lists show that type's outcome."""
    place: str
    phone: str
    complaint: NotRequired[str]
    tone: str | None
    brief: Text
    since: int | None
    """When the compressions now under way began."""
    taker: NotRequired[CallTaker]
    """The desk that has it, while it is open."""
    handled: NotRequired[bool]
    """It was taken since release 1, or has been taken up again since."""
    summary: Summary


def join_kind(call: Listing) -> str | None:
    link = call["summary"]["link"]
    return link["how"] if link else None


def summarise(call: CallState, local: Local, hq: Hq, events: Sequence[Event]) -> Summary:
    pack, result, log = call.rules.pack, call.triage().result, call.dispatch_log
    inputs = [event for event in events if event["type"] != "shown"]
    for_patient = units_needed(pack, local, result) if result.level or log.incident in (None, MEDICAL) else {}
    guide = hq["incidents"]["types"].get(log.incident or MEDICAL)
    default = category_of(hq, pack["id"], call.walk.cards, log.incident, None)
    return {
        "format": SUMMARY_FORMAT,
        "events": len(inputs),
        "rounds": _rounds(inputs),
        "operator": inputs[0]["data"].get("operator", "") if inputs else "",
        "level": pack["levels"][result.level]["label"] if result.level else None,
        "rank": pack["levels"][result.level]["rank"] if result.level else None,
        "cards": [pack["cards"][card]["title"] for card in call.walk.cards if card not in SPECIAL_CARDS],
        "age": call.rules.patient.age,
        "decade": decade_of(call.fields),
        "sex": call.rules.patient.sex,
        "arrested": call.triage().arrested,
        "arrest_for_hospital": is_arrest(call),
        "alerts": alerts(call),
        "disputed": bool(call.disputes),
        "crew_differs": bool(differences(log)),
        "news": crew_news(call, inputs),
        "done": undo_order(log),
        "needs": incident_needs(hq, local, log.incident, log.details) | for_patient,
        "added": added_since_tick(hq, local, log, inputs),
        "type_label": guide["label"] if guide and log.incident != MEDICAL else None,
        "default_category": default._asdict() if default else None,
        "colouring": colouring(call, inputs),
        "unsent_ticks": sorted(call.by_hand.unsent),
        "ticks": dict(call.ticks),
        "paper": log.paper,
        "incident": log.incident,
        "category": log.category,
        "details": dict(log.details),
        "casualties": dict(log.casualties),
        "colour": log.colour,
        "runs": list(log.runs),
        "no_unit": log.no_unit,
        "inquiries": inquiries_of(call, inputs),
        "call_backs": list(log.call_backs),
        "called_back": log.called_back,
        "notices": list(log.notices),
        "link": log.link,
        "distinct": list(log.distinct),
        "finish": log.finish,
        "finished": log.finished,
        "proposed": log.proposed,
    }


def _rounds(events: Sequence[Event]) -> list[int]:
    """Two desks can each have reopened it."""
    rounds: list[int] = []
    reopened_on: list[str | None] = []
    for event in events:
        if event["type"] == "reopened":
            reopened_on.append(event.get("device"))
        elif event["type"] == "closed":
            reopened_on = [device for device in reopened_on if from_different_devices(device, event.get("device"))]
        elif reopened_on and event["type"] in _FINDINGS:
            rounds += [event["occurred"]] * len(reopened_on)
            reopened_on = []
    return rounds

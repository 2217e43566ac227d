"""What has changed in one call since its crews were sent or told. It is part of the call's Summary."""

from collections.abc import Sequence
from typing import NotRequired, TypedDict

from shirei._calls.call import CallState
from shirei._calls.events import PLACE, Event
from shirei._calls.inquiries import accepting_hospital
from shirei._calls.runs import is_out
from shirei._desk.alerts import alerts
from shirei._places.spelling import fold


class CrewNews(TypedDict):
    told_with: list[str] | None
    """The calls about the patient that the last hand-over covered. None if there has been none."""
    changed: bool
    """The level, an alert or the type has changed since that hand-over. Or the hospital, if it named none."""
    told_hospitals: NotRequired[dict[str, str]]
    """The hospital that each hand-over named, by its id. Desks that were cut off can each have made the last one."""
    moved: bool
    """The place has changed since a crew was told, or since one that is still out was sent."""
    collapsed: bool
    """The patient has gone into arrest since a crew was sent, and there has been no hand-over since."""


def last_hand_over(events: Sequence[Event]) -> int | None:
    """Its position among the events."""
    return next((at for at in range(len(events) - 1, -1, -1) if events[at]["type"] == "handed_over"), None)


def crew_news(call: CallState, events: Sequence[Event]) -> CrewNews:
    """It goes by the order of the events, so a clock that is wrong or corrected changes nothing."""
    told, place, collapsed = last_hand_over(events), "", False
    out = {run["id"] for run in call.dispatch_log.runs if is_out(run)}
    heard: set[str] = set()
    hospitals: dict[str, str] = {}
    for event in events:
        kind, data = event["type"], event["data"]
        if kind == "noted" and data.get("field") == PLACE:
            place = data["text"]
        elif kind == "handed_over":
            heard, collapsed = {place}, False
            hospitals = {name: each for name, each in hospitals.items() if name not in data.get("follows", hospitals)}
            hospitals |= {event.get("id", ""): data["hospital"]} if "hospital" in data else {}
        elif kind == "collapsed":
            collapsed = bool(heard)
        elif event.get("id") in out or (kind == "ticked" and _sends(call, data.get("item", ""))):
            heard.add(place)
    return {
        "told_with": None if told is None else events[told]["data"].get("calls", []),
        "changed": call.handed is not None and _has_changed(call.handed, call, hospital_too=not hospitals),
        "told_hospitals": hospitals,
        "moved": any(each != place and fold(each) != fold(place) for each in heard),
        "collapsed": collapsed and call.triage().arrested,
    }


def _sends(call: CallState, item: str) -> bool:
    """On a desk with no units, ticking a code or such an action is what sends a crew."""
    action = call.rules.pack["actions"].get(item)
    return item in call.ticks and not call.dispatch_log.runs and (action is None or action["kind"] == "send")


def _has_changed(then: CallState, now: CallState, *, hospital_too: bool) -> bool:
    hospitals = {accepting_hospital(each.dispatch_log.inquiries) for each in (then, now) if hospital_too}
    return len(hospitals) > 1 or _essentials(then) != _essentials(now)


def _essentials(call: CallState) -> tuple[object, ...]:
    now, log = call.triage(), call.dispatch_log
    return now.result.level, now.arrested, alerts(call), log.incident

"""One call's colour in a disaster: what its level proposes, and what a person has set instead.

No national criteria for the colours were found, so the proposal is this project's reading (docs/board.md).
A person's colour is stamped with how bad things were when it was chosen. It holds a call down until they are worse.
"""

from collections.abc import Iterable, Sequence
from typing import Final, TypedDict

from shirei._calls.call import CallState
from shirei._calls.dispatch_log import COLOURS
from shirei._calls.event_types import EventScope, types_in
from shirei._calls.events import Event

RED, YELLOW, GREEN = COLOURS
ORDER: Final = (RED, None, YELLOW, GREEN)
"""The most urgent first. A call with no colour yet may be red."""

COLOUR_OF_TONE: Final = {"critical": RED, "urgent": RED, "prompt": RED, "routine": YELLOW, "low": GREEN}
"""The fire agency's own colours for its levels: R1 to R3 are red, Y1 and Y2 yellow, and G green."""
OWN_DANGER: Final = ("fire", "rescue")
"""A patient's level says nothing of how urgent these are."""
_MAY_WORSEN: Final = (types_in(EventScope.TRIAGE) - {"closed", "reopened"}) | {"counted", "classified", "joined"}


class Colouring(TypedDict):
    proposed: str | None
    chosen: str | None
    """A person's colour. Where two desks chose apart, the more urgent."""
    lapsed: bool
    """Things have got worse since it was chosen."""
    choices: list[str]
    """The ids of the `coloured` events that stand."""
    severity: dict[str, int]
    """How bad things are now. Each number grows as they get worse."""


def most_urgent_colour(colours: Iterable[str | None]) -> str | None:
    return min(colours, key=ORDER.index, default=None)


def colouring(call: CallState, events: Sequence[Event]) -> Colouring:
    severity, standing = _severity(call), _standing(call, events)
    chosen = most_urgent_colour(event["data"]["colour"] for event in standing if event["data"]["colour"])
    return {
        "proposed": _proposed(call),
        "chosen": chosen,
        "lapsed": any(_is_overtaken(event, severity, events) for event in standing),
        "choices": [event["id"] for event in standing if "id" in event],
        "severity": severity,
    }


def _proposed(call: CallState) -> str | None:
    now, log = call.triage(), call.dispatch_log
    found: list[str | None] = [colour for colour in COLOURS if log.casualties.get(colour)]
    if now.result.level:
        colour = COLOUR_OF_TONE[call.rules.pack["levels"][now.result.level]["tone"]]
        found.append(None if colour == GREEN and now.phase != "done" else colour)
    return most_urgent_colour([*found, None] if log.incident in OWN_DANGER else found)


def _severity(call: CallState) -> dict[str, int]:
    now, log, levels = call.triage(), call.dispatch_log, call.rules.pack["levels"]
    rank = levels[now.result.level]["rank"] if now.result.level else None
    numbers = {
        "level": sum(level["rank"] >= rank for level in levels.values()) if rank is not None else 0,
        "assessment": call.assessment,
        # The questions stay ended after a recovery, so each counts apart: a second arrest must show as worse.
        "arrest": int(now.arrested) + int(now.phase == "ended"),
        "worse": int(bool(log.link and log.link["how"] == "worse")),
        "danger": int(log.incident in OWN_DANGER),
        **log.casualties,
    }
    return {name: number for name, number in numbers.items() if number}


def _standing(call: CallState, events: Sequence[Event]) -> list[Event]:
    """The last choice made on each device, unless a choice on another has replaced it.

    The dispatch log cannot give them: it drops a colour that is chosen again after things have got worse.
    """
    choices = (each for each in events if each["type"] == "coloured" and each["data"].get("colour") in (*COLOURS, ""))
    made = [event for event in choices if event.get("id") not in call.dispatch_log.undone]
    replaced = {name for event in made for name in event["data"].get("replaces", ())}
    return [event for event in {each.get("device"): each for each in made}.values() if event.get("id") not in replaced]


def _is_overtaken(choice: Event, severity: dict[str, int], events: Sequence[Event]) -> bool:
    """A choice with no stamp, as another program may write it, is overtaken by any later finding."""
    if (stamp := choice["data"].get("severity")) is not None:
        return any(number > stamp.get(name, 0) for name, number in severity.items())
    since = events.index(choice)
    return any(event["type"] in _MAY_WORSEN for event in events[since:])

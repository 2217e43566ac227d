"""The Utstein items that a dispatcher knows: what the record shows, and what a person has entered over it."""

from collections.abc import Mapping, Sequence
from typing import Final, NamedTuple

from shirei._calls.call import CallState
from shirei._calls.dispatch_log import DispatchLog
from shirei._calls.events import EARLIEST, LATEST, Event
from shirei._protocol.pack import ARREST, Choice
from shirei._protocol.reports import NEWBORN_ARREST

DETAIL_PREFIX: Final = "utstein:"
"""Followed by an item's name, it is the name of the `detailed` event that enters it."""
YES: Final = "yes"
NO: Final = "no"
UTSTEIN_ITEMS: Final[Mapping[str, tuple[str, ...]]] = {
    "witnessed": (YES, NO),
    "witness": ("family", "friend", "colleague", "passer_by", "other", "fire_crew", "ambulance_crew"),
    "witnessed_at": (),
    "bystander_cpr": (YES, NO),
    "compressions": (YES, NO),
    "breaths": (YES, NO),
    "defibrillation": (YES, NO),
    "cpr_at": (),
    "cpr_certainty": ("exact", "estimated", "unknown"),
    "assisted": (YES, NO),
}
"""Each with its choices. One with none is a time."""

_SHOCKED: Final = "shocked"
_UNDER_WAY: Final = "under_way"


class Utstein(NamedTuple):
    choices: dict[str, str]
    times: dict[str, int]


def time_of_event(event: Event, log: DispatchLog) -> int:
    return log.retimed.get(event.get("id", ""), event["occurred"])


def had_arrest(call: CallState) -> bool:
    """It stays true if the patient recovers."""
    return call.triage().arrested or bool({ARREST, NEWBORN_ARREST} & call.coaching.found)


def compression_event(call: CallState, events: Sequence[Event], began: int | None) -> Event | None:
    """The tap that started the clock at `began`, which is that tap's first time or its corrected one."""
    taps = (event for event in events if (choice := _choice(call, event)) and choice["began"])
    return next((tap for tap in taps if began in (tap["occurred"], time_of_event(tap, call.dispatch_log))), None)


def shocks(call: CallState, events: Sequence[Event]) -> list[Event]:
    """The taps that reported an AED's shock, without those that were doubled or taken back."""
    if _SHOCKED not in call.coaching.found:
        return []
    taken: list[tuple[Event, Choice]] = []
    for event in events:
        if event["type"] == "script_back":
            taken = taken[:-1]
        elif (choice := _choice(call, event)) and not (taken and taken[-1][1] is choice):
            taken.append((event, choice))
    return [event for event, choice in taken if _SHOCKED in choice["sign"]]


def utstein(log: DispatchLog, call: CallState | None, events: Sequence[Event]) -> Utstein:
    """`call` is None if its pack is missing. An item that nobody knows is absent, and never a "no"."""
    choices, times = _shown(call, events) if call else Utstein({}, {})
    for name, offered in UTSTEIN_ITEMS.items():
        value = log.details.get(DETAIL_PREFIX + name, "")
        if value in offered:
            choices[name] = value
        elif not offered and value.isdecimal() and len(value) < 16 and EARLIEST <= int(value) <= LATEST:
            times.setdefault(name, int(value))
    if "witness" in choices or "witnessed_at" in times:
        choices["witnessed"] = _entered(log, "witnessed") or YES
    if "cpr_at" in times or YES in (choices.get("compressions"), choices.get("breaths")):
        choices["bystander_cpr"] = _entered(log, "bystander_cpr") or YES
    return Utstein(choices, times)


def _entered(log: DispatchLog, name: str) -> str | None:
    value = log.details.get(DETAIL_PREFIX + name)
    return value if value in UTSTEIN_ITEMS[name] else None


def _shown(call: CallState, events: Sequence[Event]) -> Utstein:
    coaching, log = call.coaching, call.dispatch_log
    by_sign = {
        "witnessed": ("witnessed", YES),
        "unwitnessed": ("witnessed", NO),
        "cpr_declined": ("bystander_cpr", NO),
        "pushing_only": ("breaths", NO),
        "breaths": ("breaths", YES),
        _SHOCKED: ("defibrillation", YES),
    }
    choices = dict(item for sign, item in by_sign.items() if sign in coaching.found)
    if had_arrest(call) and any(call.rules.pack["scripts"][name]["resuscitation"] for name in coaching.given):
        choices["assisted"] = YES
    first = compression_event(call, events, coaching.first_compression)
    if first is None:
        return Utstein(choices, {})
    # Only a start that the dispatcher heard, and tapped as it happened, is exact.
    heard = first["data"]["choice"] != _UNDER_WAY and not log.paper and first.get("id") not in log.retimed
    choices |= {"compressions": YES, "cpr_certainty": "exact" if heard else "estimated"}
    return Utstein(choices, {"cpr_at": time_of_event(first, log)})


def _choice(call: CallState, event: Event) -> Choice | None:
    if event["type"] != "script_stepped":
        return None
    data = event["data"]
    try:
        return call.rules.pack["scripts"][data["script"]]["steps"][data["step"]]["choices"][data["choice"]]
    except KeyError:
        return None

"""What follows from an incident's type: the units that it calls for, and its category for the records."""

from collections import Counter
from collections.abc import Iterable, Mapping, Sequence
from typing import NamedTuple

from shirei._calls.dispatch_log import MEDICAL, DispatchLog, read_log
from shirei._calls.events import ANSWER_PREFIX, Event
from shirei._hq import Hq
from shirei._incident_types import INCIDENT_PLAN, INCIDENT_PREFIX, OUTCOME_OF_TYPE, TRANSFER, question_key
from shirei._local import Local
from shirei._protocol.pack import SPECIAL_CARDS
from shirei._triage.result import response_to


class Categorised(NamedTuple):
    category: str
    by: str
    """What decided it: `person`, `type` or `card`."""


def incident_needs(hq: Hq, local: Local, incident: str | None, details: Mapping[str, str]) -> dict[str, list[str]]:
    """The type's entry in a call's needs. A medical call has none: the protocol's result says what it needs.

    Of each kind, it needs the largest number that its row in the plan or any one of its answers names.
    """
    if incident is None or incident == MEDICAL or not (guide := hq["incidents"]["types"].get(incident)):
        return {}
    rule = response_to(local["plan"].get(INCIDENT_PLAN, []), incident)
    wanted = Counter((rule or guide)["units"])
    for key, question in guide["questions"].items():
        if answer := question["answers"].get(details.get(key, "")):
            wanted |= Counter(answer["units"])
    return {INCIDENT_PREFIX + incident: list(wanted.elements())}


def added_since_tick(hq: Hq, local: Local, log: DispatchLog, events: Sequence[Event]) -> dict[str, list[str]]:
    """The kinds of unit that answers have added to the type's entry since it was last ticked, by hand or by a unit."""

    def ticks(event: Event, item: str) -> bool:
        data = event["data"]
        return data.get("item") == item if event["type"] == "ticked" else item in data.get("items", ())

    added = {}
    for item, kinds in incident_needs(hq, local, log.incident, log.details).items():
        if ticked := [at for at, event in enumerate(events) if ticks(event, item)]:
            then = incident_needs(hq, local, log.incident, read_log(events[: ticked[-1]]).details)[item]
            added[item] = list((Counter(kinds) - Counter(then)).elements())
    return {item: kinds for item, kinds in added.items() if kinds}


def category_of(
    hq: Hq, pack: str, cards: Iterable[str], incident: str | None, chosen: str | None
) -> Categorised | None:
    """The category that a person chose, or else the type's, or else the one that every picked card gives."""
    if chosen:
        return Categorised(chosen, "person")
    guide = hq["incidents"]["types"].get(incident or MEDICAL)
    if guide and guide["category"]:
        return Categorised(guide["category"], "type")
    found = {hq["incidents"]["cards"].get(pack, {}).get(card) for card in cards if card not in SPECIAL_CARDS}
    return Categorised(category, "card") if len(found) == 1 and (category := found.pop()) else None


def outcome_of_type(incident: str | None) -> str:
    """What ending a call of this type records."""
    return OUTCOME_OF_TYPE.get(incident or MEDICAL, "other")


def agreed_hospital(incident: str | None, fields: Mapping[str, str]) -> str | None:
    """For a transfer, the receiving hospital as typed, which needs no inquiry. None for any other incident."""
    return fields.get(ANSWER_PREFIX + question_key(TRANSFER, "to"), "").strip() if incident == TRANSFER else None

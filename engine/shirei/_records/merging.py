"""Joins copies of one call. The result is the same whichever copy comes first, and however often."""

import zlib
from collections.abc import Iterable, Mapping, Sequence
from itertools import pairwise
from typing import Final, NamedTuple

from shirei._calls.event_types import EVENT_TYPES, EventScope, types_in
from shirei._calls.events import AGE, AGE_UNIT, EVENT_FORMAT, PLACE_CONFIRMED, SEX, Event, new_event
from shirei._calls.replay import closing
from shirei._calls.state import CallState
from shirei._errors import InputError
from shirei._messages import Message

_AFTER_CLOSING: Final = EVENT_TYPES.keys() - types_in(EventScope.TRIAGE)
"""The types of event that a closed call does not ignore."""


class Merged(NamedTuple):
    events: list[Event]
    """In order."""
    added: list[Event]
    restored: list[Event]
    """Those that replace a copy whose personal text had been removed."""
    forked: bool
    """Each copy has events that the other lacks."""


def in_order(events: Iterable[Event]) -> list[Event]:
    """By position in the call. The clock only breaks a tie between two devices."""
    return sorted(events, key=lambda event: (event["n"], event["recorded"], event["id"]))


def is_forked(events: Sequence[Event]) -> bool:
    """Whether the call went on at two desks at once. Only the engine can then say what its events add up to."""
    return len({event["n"] for event in events}) < len(events)


def merge(ours: Sequence[Event], theirs: Sequence[Event]) -> Merged:
    """Raises InputError if an event differs between the two copies, which only editing a file can cause."""
    known = {event["id"]: event for event in ours}
    added: list[Event] = []
    restored: list[Event] = []
    for event in theirs:
        kept = known.get(event["id"])
        if kept is None:
            added.append(event)
        elif _content(kept, event) != _content(event, kept):
            message = Message(
                "event {event} differs between two copies of its call; one of them has been edited", event=event["id"]
            )
            raise InputError(message)
        elif kept["data"].get("redacted") and not event["data"].get("redacted"):
            restored.append({**kept, "data": event["data"]})
    known |= {event["id"]: event for event in (*added, *restored)}
    added += (event for event in _reopenings(in_order(known.values())) if event["id"] not in known)
    taken = {event["n"] for event in ours}
    forked = any(event["n"] in taken for event in added)
    return Merged(in_order({**known, **{event["id"]: event for event in added}}.values()), added, restored, forked)


def reconcile(merged: Merged, call: CallState) -> Merged:
    """Adds the events that make a plain reading of the record agree with `call`, which is its replay.

    The page, with no engine, takes the last text of each field and the first `closed` after the last `reopened`.
    After a fork those may be the less urgent desk's. The engine ignores these events, which all have `merged`.
    """
    if call.branches is None:
        return merged
    wanted: list[tuple[str, dict[str, object], int]] = []
    closed, last = closing(merged.events), merged.events[-1]
    if (closed["data"]["outcome"] if closed else None) != call.outcome:
        wanted += [("reopened", {}, last["occurred"])] if closed else []
        wanted += [("closed", {"outcome": call.outcome}, call.closed)] if call.closed is not None else []
    typed = {event["data"]["field"]: event["data"]["text"] for event in merged.events if event["type"] == "noted"}
    for name in (AGE, AGE_UNIT, SEX, PLACE_CONFIRMED):
        if typed.get(name, "") != (text := call.fields.get(name, "")):
            wanted.append(("noted", {"field": name, "text": text}, last["occurred"]))
    # Every device that has the same events makes the same ones.
    stem = f"m{zlib.crc32(' '.join(event['id'] for event in merged.events).encode()):08x}-{last['id'][-32:]}"
    added: list[Event] = [
        {
            **last,
            **new_event(kind, {**data, "merged": True}, time),
            "format": EVENT_FORMAT,
            "id": f"{stem}-{number}",
            "n": last["n"] + number,
            "device": "",
            "seq": 0,
        }
        for number, (kind, data, time) in enumerate(wanted, 1)
    ]
    return merged._replace(events=[*merged.events, *added], added=[*merged.added, *added])


def _content(event: Event, other: Event) -> dict[str, object]:
    """What both copies must agree on. One exported before it was saved has no device or sequence number."""
    data: Mapping[str, object] = event["data"]
    if data.get("redacted") or other["data"].get("redacted"):
        data = {key: value for key, value in data.items() if key not in ("text", "redacted")}
    return {**event, "device": None, "seq": None, "data": data}


def _reopenings(events: Sequence[Event]) -> list[Event]:
    """Reopens a call that was closed on one device while another went on, so that the later answers still count.

    The `reopened` event is made from the `closed` one alone, so every device makes the same, and it sorts just after.
    """
    fork = next((a["n"] for a, b in pairwise(events) if a["n"] == b["n"]), None)
    triage_events = [event for event in events if event["type"] not in _AFTER_CLOSING]
    return [
        {**event, "id": f"{event['id']}-r", "type": "reopened", "data": {"merged": True}}
        for event, after in pairwise(triage_events)
        if fork is not None and event["n"] >= fork and event["type"] == "closed" and after["type"] != "reopened"
        if "merged" not in event["data"]
    ]

"""Reads recorded events as the desk did: at their corrected times, and skipping any that does not fit."""

from collections.abc import Callable, Iterable, Sequence
from typing import TypeVar

from shirei._calls.events import Event
from shirei._errors import InputError

_State = TypeVar("_State")


def replay_tolerantly(
    apply: Callable[[_State, Event], _State], state: _State, events: Iterable[Event]
) -> tuple[_State, list[InputError]]:
    """The state after the events, and the error of each that was skipped."""
    refused: list[InputError] = []
    for event in events:
        try:
            state = apply(state, event)
        except InputError as error:
            refused.append(error)
    return state, refused


def closing(events: Iterable[Event]) -> Event | None:
    """The event that closed the call, as the page reads the record. Closing it again changes nothing."""
    found = None
    for event in events:
        if event["type"] == "reopened" or (event["type"] == "closed" and found is None):
            found = event if event["type"] == "closed" else None
    return found


def with_corrected_times(events: Sequence[Event]) -> Sequence[Event]:
    """A call's events in the same order, each with the time that the last standing `retimed` gave it as `occurred`.

    A `began_corrected` names a step of a script by its time, so its `since` moves with that step.
    """
    corrections = [e for e in events if e["type"] == "retimed" and type(e["data"].get("time")) is int]
    if not corrections:
        return events
    undone = {event["data"].get("event") for event in events if event["type"] == "undone" and "event" in event["data"]}
    times = {e["data"].get("event", ""): e["data"]["time"] for e in corrections if e.get("id") not in undone}
    steps: dict[int | None, int] = {}
    corrected: list[Event] = []
    for event in events:
        name, data = event.get("id"), event["data"]
        time = times.get(name, event["occurred"]) if name else event["occurred"]
        if event["type"] == "script_stepped":
            had = [each["data"]["time"] for each in corrections if each["data"].get("event") == name]
            steps |= dict.fromkeys((event["occurred"], *had), time) if had else {}
        elif event["type"] == "began_corrected" and data.get("since") in steps:
            data = {**data, "since": steps[data["since"]]}
        corrected.append({**event, "occurred": time, "data": data})
    return corrected

"""Applies recorded events as the desk did: one that does not fit is skipped, and does not stop the call."""

from collections.abc import Callable, Iterable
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

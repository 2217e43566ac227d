"""Replays a call that came from a file, as the desk would: one event that does not fit does not stop it."""

from collections.abc import Sequence

from shirei._calls.call import CallState, apply, begin
from shirei._calls.events import Event
from shirei._errors import InputError
from shirei._messages import Message
from shirei._protocol.pack import Pack


def replay_record(pack: Pack, events: Sequence[Event]) -> tuple[CallState, list[InputError]]:
    """The call, and why any events were passed over. Raises InputError if the pack itself cannot be run."""
    refused: list[InputError] = []
    try:
        call = begin(pack)
        for event in events:
            try:
                call = apply(call, event)
            except InputError as error:
                refused.append(error)
        call.triage()
    except (LookupError, TypeError, AttributeError, ValueError, RecursionError) as error:
        # A hash shows that a pack is unchanged, not that shirei compiled it.
        label = events[0]["data"]["label"][:40]
        raise InputError(
            Message("call {label} cannot be replayed under its pack ({cause})", label=label, cause=type(error).__name__)
        ) from error
    return call, refused

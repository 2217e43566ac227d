"""Replays a call that came from a file, whose pack may not be one that shirei compiled."""

from collections.abc import Sequence

from shirei._calls.call import CallState, apply_all, begin
from shirei._calls.events import Event
from shirei._errors import InputError
from shirei._messages import Message
from shirei._protocol.pack import Pack


def replay_record(pack: Pack, events: Sequence[Event]) -> tuple[CallState, list[InputError]]:
    """The call, and the error of each event that was skipped. Raises InputError if the pack cannot be run."""
    try:
        call, refused = apply_all(begin(pack), events)
        call.triage()
    except (LookupError, TypeError, AttributeError, ValueError, RecursionError) as error:
        # A hash shows that a pack is unchanged, not that shirei compiled it.
        label = events[0]["data"]["label"][:40]
        raise InputError(
            Message("call {label} cannot be replayed under its pack ({cause})", label=label, cause=type(error).__name__)
        ) from error
    return call, refused

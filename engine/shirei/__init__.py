"""The triage engine: standard library only, and no I/O. docs/python.md shows how to embed it."""

from shirei._api.call import Call
from shirei._api.protocol import Protocol
from shirei._api.values import Dispute, Event, Part, Question, Reason, Result, Step
from shirei._errors import InputError, ShireiError

__all__ = [
    "Call",
    "Dispute",
    "Event",
    "InputError",
    "Part",
    "Protocol",
    "Question",
    "Reason",
    "Result",
    "ShireiError",
    "Step",
]

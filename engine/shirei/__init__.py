"""The triage engine: standard library only, and no I/O. docs/python.md shows how to embed it."""

from shirei.api.call import Call
from shirei.api.protocol import Protocol
from shirei.api.values import Question, Reason, Result, Step
from shirei.errors import InputError, ShireiError
from shirei.events import Event

__all__ = ["Call", "Event", "InputError", "Protocol", "Question", "Reason", "Result", "ShireiError", "Step"]

"""What a stored event must look like. protocols/schema/records.schema.json says the same to other programs.

Whether an event makes sense in its call is for the engine to say. This keeps out only what the engine or the shell
could trip over.
"""

import re
from collections.abc import Callable
from typing import Any, Final

from shirei._calls.events import OUTCOMES

DEEPEST: Final = 8
"""How far lists and objects may nest inside an event's data."""
EARLIEST: Final = -62_000_000_000_000
LATEST: Final = 253_000_000_000_000
"""Between these, a time has a year of at most four digits in any zone."""

Check = Callable[[Any], bool]


def _matching(pattern: str) -> Check:
    fits = re.compile(pattern).fullmatch
    return lambda value: type(value) is str and fits(value) is not None


def _between(low: int, high: int) -> Check:
    return lambda value: type(value) is int and low <= value <= high


def _shallow(value: object, levels: int = DEEPEST) -> bool:
    if not isinstance(value, list | dict):
        return True
    inner = value.values() if isinstance(value, dict) else value
    return levels > 0 and all(_shallow(each, levels - 1) for each in inner)


def _text(value: object) -> bool:
    return type(value) is str


def _texts(value: object) -> bool:
    return type(value) is list and all(type(each) is str for each in value)


is_id: Final = _matching(r"[0-9A-Za-z_-]{1,64}")
is_hash: Final = _matching(r"[0-9a-f]{64}")
is_time: Final = _between(EARLIEST, LATEST)
_count: Final = _between(0, 2**53 - 1)

_ENVELOPE: Final[dict[str, Check]] = {
    "format": _between(1, 1),
    "id": is_id,
    "stream": lambda value: value == "call",
    "call": is_id,
    "n": _count,
    "type": _matching(r"[a-z][a-z_]{0,39}"),
    "data": lambda value: type(value) is dict,
    "occurred": is_time,
    "recorded": is_time,
    "device": _matching(r"[0-9A-Za-z_-]{0,64}"),
    "seq": _count,
}
_REQUIRED: Final = frozenset(_ENVELOPE) - {"device", "seq"}

_DATA: Final[dict[str, Check]] = {
    **dict.fromkeys(("pack", "label", "language", "question", "answer", "card", "field", "text", "item"), _text),
    **dict.fromkeys(("line", "add", "drop", "script", "step", "choice"), _text),
    **dict.fromkeys(("unit", "kind", "status", "hospital", "reply", "into", "how", "from"), _text),
    **dict.fromkeys(("approval", "clinical"), _text),
    **dict.fromkeys(("level", "reason"), lambda value: value is None or type(value) is str),
    **dict.fromkeys(("codes", "actions", "scripts", "unconfirmed", "items"), _texts),
    **dict.fromkeys(
        ("paper", "redacted", "done", "restart", "aid", "demonstration"), lambda value: type(value) is bool
    ),
    **dict.fromkeys(("assessment", "after"), _count),
    "hash": is_hash,
    "options": lambda value: type(value) is dict and all(type(each) in (bool, int) for each in value.values()),
    "utcOffset": _between(-1439, 1439),
    "outcome": lambda value: value in OUTCOMES,
}
"""A key means the same in every type of event."""

_NEEDS: Final = {"opened": ("pack", "hash", "label"), "noted": ("field", "text"), "closed": ("outcome",)}


def flaw(event: object) -> str | None:
    """The first key that is missing, unknown or of the wrong kind, or None if the event is sound."""
    if not isinstance(event, dict):
        return "event"
    if not event.keys() >= _REQUIRED:
        return min(_REQUIRED - event.keys())
    for key, value in event.items():
        if key not in _ENVELOPE or not _ENVELOPE[key](value):
            return str(key)[:40]
    data = event["data"]
    for key, value in data.items():
        if not _DATA.get(key, _shallow)(value):
            return f"data.{key[:40]}"
    for key in _NEEDS.get(event["type"], ()):
        if key not in data:
            return f"data.{key}"
    return None

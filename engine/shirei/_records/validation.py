"""What a stored event must look like. protocols/schema/records.schema.json says the same to other programs.

Whether an event makes sense in its call is for the engine to say. This keeps out only what the engine or the shell
could trip over.
"""

import re
from collections.abc import Callable, Sequence
from operator import itemgetter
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


def _all_matching(pattern: str) -> Callable[[list[str]], bool]:
    """For a pattern that admits no comma. It raises TypeError for what is not text."""
    fits = re.compile(f"(?:{pattern},)*").fullmatch

    def check(texts: list[str]) -> bool:
        listed = ",".join([*texts, ""])
        return fits(listed) is not None and listed.count(",") == len(texts)

    return check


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
    if type(value) is not list:
        return False
    for each in value:  # noqa: SIM110 (a generator takes three times as long)
        if type(each) is not str:
            return False
    return True


def _flag(value: object) -> bool:
    return type(value) is bool


_ID: Final = r"[0-9A-Za-z_-]{1,64}"
_TYPE: Final = r"[a-z][a-z_]{0,39}"
_MOST: Final = 2**53 - 1

is_id: Final = _matching(_ID)
is_hash: Final = _matching(r"[0-9a-f]{64}")
is_time: Final = _between(EARLIEST, LATEST)
_count: Final = _between(0, _MOST)
_is_device: Final = _matching(r"[0-9A-Za-z_-]{0,64}")
_are_ids: Final = _all_matching(_ID)
_are_types: Final = _all_matching(_TYPE)

_ENVELOPE: Final[dict[str, Check]] = {
    "format": _between(1, 1),
    "id": is_id,
    "stream": lambda value: value == "call",
    "call": is_id,
    "n": _count,
    "type": _matching(_TYPE),
    "data": lambda value: type(value) is dict,
    "occurred": is_time,
    "recorded": is_time,
    "device": _is_device,
    "seq": _count,
}
_REQUIRED: Final = frozenset(_ENVELOPE) - {"device", "seq"}
_values: Final = itemgetter(*_ENVELOPE)

_DATA: Final[dict[str, Check]] = {
    **dict.fromkeys(("pack", "label", "language", "question", "answer", "card", "field", "text", "item"), _text),
    **dict.fromkeys(("line", "add", "drop", "script", "step", "choice"), _text),
    **dict.fromkeys(("unit", "kind", "status", "hospital", "reply", "into", "how", "from"), _text),
    **dict.fromkeys(("approval", "clinical"), _text),
    **dict.fromkeys(("level", "reason"), lambda value: value is None or type(value) is str),
    **dict.fromkeys(("codes", "actions", "scripts", "unconfirmed", "items"), _texts),
    **dict.fromkeys(("paper", "redacted", "done", "restart", "aid", "demonstration"), _flag),
    **dict.fromkeys(("assessment", "after"), _count),
    "since": is_time,
    "hash": is_hash,
    "options": lambda value: type(value) is dict and all(type(each) in (bool, int) for each in value.values()),
    "utcOffset": _between(-1439, 1439),
    "outcome": lambda value: value in OUTCOMES,
}
"""A key means the same in every type of event."""
_ANY_TEXT: Final = frozenset(key for key, check in _DATA.items() if check is _text)

_NEEDS: Final = {"opened": ("pack", "hash", "label"), "noted": ("field", "text"), "closed": ("outcome",)}


def invalid_key(event: object) -> str | None:
    """The first key that is missing, unknown or of the wrong kind, or None if the event is sound."""
    if not isinstance(event, dict):
        return "event"
    if not event.keys() >= _REQUIRED:
        return min(_REQUIRED - event.keys())
    for key, value in event.items():
        if key not in _ENVELOPE or not _ENVELOPE[key](value):
            return str(key)[:40]
    return _data_flaw(event["type"], event["data"])


def _data_flaw(kind: str, data: dict[str, Any]) -> str | None:
    for key, value in data.items():
        if not ((type(value) is str and key in _ANY_TEXT) or _DATA.get(key, _shallow)(value)):
            return f"data.{key[:40]}"
    if kind in _NEEDS:
        for key in _NEEDS[kind]:
            if key not in data:
                return f"data.{key}"
    return None


def all_valid(call: str, events: Sequence[Any]) -> bool:
    """Whether all have been saved, have no flaw, belong to this call, and are in order with no id twice.

    Nearly every call is so, and this says it much sooner than `flaw`. It must pass nothing that `flaw`
    refuses. Where it says no, the events may still be sound.
    """
    ids, kinds, last, last_device, keys = [], [], -1, "", len(_ENVELOPE)
    try:
        for event in events:
            version, name, stream, of, n, kind, data, occurred, recorded, device, seq = _values(event)
            if not (
                type(version) is type(n) is type(occurred) is type(recorded) is type(seq) is int
                and version == 1
                and stream == "call"
                and of == call
                and last < n
                and 0 <= seq <= _MOST
                and EARLIEST <= occurred <= LATEST
                and EARLIEST <= recorded <= LATEST
                and len(event) == keys
                and (device == last_device or _is_device(device))
                and type(data) is dict
                and _data_flaw(kind, data) is None
            ):
                return False
            ids.append(name)
            kinds.append(kind)
            last, last_device = n, device
        return last <= _MOST and is_id(call) and _are_ids(ids) and _are_types(kinds) and len(set(ids)) == len(ids)
    except (KeyError, TypeError):
        return False

"""Checks a stored event against the types in _calls/events.py and _calls/event_types.py.

This keeps out only values that could crash the engine or the shell. Whether an event makes sense in its call is for
the engine to say, so an unknown type of event, or an unknown key in its data, passes here.
"""

import re
from collections.abc import Callable, Sequence
from operator import itemgetter
from typing import Annotated, Any, Final, get_args, get_origin

from shirei._calls import events as limits
from shirei._calls.event_types import EVENT_TYPES, data_key_types, key_types, required_keys
from shirei._calls.events import EARLIEST, EVENT_FORMATS, LARGEST_COUNT, LATEST, Envelope

DEEPEST: Final = 8
"""How far lists and objects may nest inside an event's data."""

Check = Callable[[Any], bool]


def _is_shallow(value: object, levels: int = DEEPEST) -> bool:
    if not isinstance(value, list | dict):
        return True
    inner = value.values() if isinstance(value, dict) else value
    return levels > 0 and all(_is_shallow(each, levels - 1) for each in inner)


def _check_for(hint: Any) -> Check:  # noqa: ANN401
    """Types must match exactly, so that `true` is not an integer. Lists and objects hold only plain values."""
    origin, arguments = get_origin(hint), get_args(hint)
    if origin is Annotated:
        plain, allowed = arguments
        fits = re.compile(allowed).fullmatch if isinstance(allowed, str) else allowed.__contains__
        return lambda value: type(value) is plain and bool(fits(value))
    if origin not in (list, dict):
        kinds = arguments or (hint,)
        return _is_shallow if hint is Any else lambda value: type(value) in kinds
    inner = get_args(arguments[-1]) or arguments[-1:]

    def check(value: Any) -> bool:  # noqa: ANN401
        if type(value) is not origin:
            return False
        for each in value if origin is list else value.values():  # noqa: SIM110 (a generator is three times slower)
            if type(each) not in inner:
                return False
        return True

    return check


def _all_matching(pattern: str) -> Callable[[list[str]], bool]:
    """Checks many texts in one match, for a pattern that admits no comma. Raises TypeError for what is not text."""
    fits = re.compile(f"(?:{pattern},)*").fullmatch

    def check(texts: list[str]) -> bool:
        listed = ",".join([*texts, ""])
        return fits(listed) is not None and listed.count(",") == len(texts)

    return check


_ENVELOPE: Final = {key: _check_for(dict if key == "data" else hint) for key, hint in key_types(Envelope).items()}
_REQUIRED: Final = frozenset(_ENVELOPE).difference(limits.SET_WHEN_SAVED)
_DATA: Final = {key: _check_for(hint) for key, hint in data_key_types().items()}
_ANY_TEXT: Final = frozenset(key for key, hint in data_key_types().items() if hint is str)
_REQUIRED_DATA: Final = {name: keys for name in EVENT_TYPES if (keys := required_keys(name))}

is_id: Final = _ENVELOPE["id"]
is_time: Final = _ENVELOPE["occurred"]
_is_device: Final = _ENVELOPE["device"]
_are_ids: Final = _all_matching(limits.ID_PATTERN)
_are_types: Final = _all_matching(limits.TYPE_PATTERN)
_values: Final = itemgetter(*_ENVELOPE)


def invalid_key(event: object) -> str | None:
    """The first key that is missing, unknown or of the wrong type, or None if the event is valid."""
    if not isinstance(event, dict):
        return "event"
    if not event.keys() >= _REQUIRED:
        return min(_REQUIRED - event.keys())
    for key, value in event.items():
        if key not in _ENVELOPE or not _ENVELOPE[key](value):
            return str(key)[:40]
    return _invalid_data_key(event["type"], event["data"])


def _invalid_data_key(kind: str, data: dict[str, Any]) -> str | None:
    for key, value in data.items():
        if not ((type(value) is str and key in _ANY_TEXT) or _DATA.get(key, _is_shallow)(value)):
            return f"data.{key[:40]}"
    if kind in _REQUIRED_DATA:
        for key in _REQUIRED_DATA[kind]:
            if key not in data:
                return f"data.{key}"
    return None


def all_valid(call: str, events: Sequence[Any]) -> bool:
    """The fast path: whether every event is saved, valid and of this call, and they are in order with no id twice.

    That is true of nearly every call. It must accept nothing that `invalid_key` refuses. Where it says no, each event
    may still be valid.
    """
    ids, kinds, last, last_device, keys = [], [], -1, "", len(_ENVELOPE)
    try:
        for event in events:
            version, name, stream, of, n, kind, data, occurred, recorded, device, seq = _values(event)
            if not (
                type(version) is type(n) is type(occurred) is type(recorded) is type(seq) is int
                and version in EVENT_FORMATS
                and stream == "call"
                and of == call
                and last < n
                and 0 <= seq <= LARGEST_COUNT
                and EARLIEST <= occurred <= LATEST
                and EARLIEST <= recorded <= LATEST
                and len(event) == keys
                and (device == last_device or _is_device(device))
                and type(data) is dict
                and _invalid_data_key(kind, data) is None
            ):
                return False
            ids.append(name)
            kinds.append(kind)
            last, last_device = n, device
        return (
            last <= LARGEST_COUNT and is_id(call) and _are_ids(ids) and _are_types(kinds) and len(set(ids)) == len(ids)
        )
    except (KeyError, TypeError):
        return False

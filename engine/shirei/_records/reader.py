"""Reads an export. Each pack is checked against its hash, and each event against the table of events."""

import codecs
import hashlib
import json
from collections.abc import Callable, Container, Iterable, Iterator
from itertools import chain, islice
from typing import Any, Final, NamedTuple

from shirei._calls.events import EVENT_FORMAT, Event
from shirei._errors import InputError
from shirei._messages import Message
from shirei._nesting import too_deep
from shirei._protocol.pack import PACK_FORMAT, Pack
from shirei._records.merging import in_order
from shirei._records.scanner import DEEPEST_FILE, Scanner
from shirei._records.validation import all_valid, invalid_key, is_id, is_time

EXPORT_FORMAT: Final = 2
KIND: Final = "shirei-records"
DESK: Final = "desk"
"""Both the `stream` and the `call` of the desk's own events."""
MOST_EVENTS: Final = 10_000
"""In one call."""
MOST_DESK_EVENTS: Final = 100_000
"""In the file's own `desk`."""
MOST_PACKS: Final = 200
MOST_KEYS: Final = 100
"""At the top of the file."""
MOST_HELD: Final = 100_000
"""The limit on calls that come before the file's other keys, and so must be held in memory."""
LARGEST_IMPORT: Final = 100_000_000
"""In bytes. A browser holds a whole import in memory; this reader has no such limit."""

_PIECE: Final = 1 << 20
_HEAD: Final = frozenset({"kind", "format", "exported", "personal", "problems", "damaged", "packs"})

Wanted = Callable[[dict[str, Any]], bool]
"""Given a call's `id` and its unchecked `events`, says whether to read it."""


class ExportedCall(NamedTuple):
    id: str
    events: list[Event]
    """The valid events, in order, beginning with `opened`. Empty if that event is missing or invalid."""
    pack: Pack | None
    """None if the export lacks it, or there are no events."""
    problems: list[Message]
    whole: bool
    """No event was left out. The pack may still be missing."""
    on_board: bool | None
    """None if the file does not say."""
    desk: object = ()
    """The desk's events that put it on the board or took it off. They are unchecked: see `read_desk_events`."""


class Export(NamedTuple):
    exported: int
    personal: bool
    """False if personal fields were left out."""
    packs: dict[str, Pack]
    """By hash."""
    problems: list[Message]
    """Problems of the file as a whole."""
    calls: Iterator[ExportedCall]
    """Can be read once."""
    desk: Iterable[object] = ()
    """The desk's other events, unchecked."""


def in_pieces(data: bytes) -> Iterator[bytes]:
    return (data[at : at + _PIECE] for at in range(0, len(data), _PIECE))


def decode(data: bytes | Iterable[bytes]) -> Iterator[str]:
    """A file's text in pieces. It is written as UTF-8, and Windows tools may have saved it again as UTF-16."""
    pieces = in_pieces(data) if isinstance(data, bytes) else iter(data)
    first = next(pieces, b"")
    wide = first.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE))
    decoder = codecs.getincrementaldecoder("utf-16" if wide else "utf-8")()
    try:
        for piece in chain([first], pieces):
            yield decoder.decode(piece)  # A character cut off at the end leaves the JSON unfinished.
    except UnicodeError:
        raise InputError(Message("the file is not UTF-8 text; use the JSON file just as it was exported")) from None


def read_export(text: str | Iterable[str], wanted: Wanted | None = None) -> Export:
    pieces = (text[at : at + _PIECE] for at in range(0, len(text), _PIECE)) if isinstance(text, str) else text
    scanner = Scanner(pieces)
    if scanner.peek() != "{":
        raise _not_an_export()
    head: dict[str, Any] = {}
    keys = _unique_keys(scanner.keys())
    calls: Iterable[object] | None = None
    for key in keys:
        if key == "calls" and head.keys() >= _HEAD and ("desk" in head or head["format"] == 1):
            calls = _calls_then_rest(scanner, keys)
            break
        if key == "calls" and scanner.peek() == "[":
            # Another program has put the keys in its own order.
            message = Message(
                "the file has over {most:,} calls before its other keys; use it just as it was exported", most=MOST_HELD
            )
            calls = _buffered(scanner.items(), MOST_HELD, message)
        elif key == "desk" and scanner.peek() == "[":
            message = Message("the file has over {most:,} events of the desk", most=MOST_DESK_EVENTS)
            head[key] = _buffered(scanner.items(), MOST_DESK_EVENTS, message)
        elif key == "packs" and scanner.peek() == "{":
            head[key] = {name: _text(scanner.value()) for name in _limit_packs(scanner.keys())}
        elif key in _HEAD:
            head[key] = scanner.value()
        else:
            scanner.value()
        _check_version(head)
    else:
        scanner.end()
    _check_head(head, calls is not None)
    packs, problems = _packs(head["packs"])
    problems += (Message("the export is incomplete: {cause}", cause=cause) for cause in head["problems"])
    if count := len(head["damaged"]):
        problems.append(Message("damaged records that the device had set aside are not read: {count}", count=count))
    records = read_calls(enumerate(calls or (), 1), packs, wanted)
    return Export(head["exported"], head["personal"], packs, problems, records, head.get("desk", ()))


def _not_an_export() -> InputError:
    return InputError(Message("this is not a JSON export of shirei's calls (a CSV export cannot be read back)"))


def _newer(what: Message, number: int) -> InputError:
    message = Message(
        "{what} has format {number}, from a newer version of shirei; update this one first", what=what, number=number
    )
    return InputError(message)


def _unique_keys(keys: Iterator[str]) -> Iterator[str]:
    seen: set[str] = set()
    for key in keys:
        if key in seen:
            raise InputError(Message("the file has `{key}` twice", key=key[:40]))
        if len(seen) == MOST_KEYS:
            raise _not_an_export()
        seen.add(key)
        yield key


def _limit_packs(hashes: Iterator[str]) -> Iterator[str]:
    for count, name in enumerate(hashes):
        if count == MOST_PACKS:
            raise InputError(Message("the file has over {most} packs", most=MOST_PACKS))
        yield name


def _text(value: object) -> str | None:
    """A pack is stored as text. Anything else is dropped at once, so that it is not held in memory."""
    return value if isinstance(value, str) else None


def _buffered(items: Iterator[object], most: int, too_many: Message) -> Iterator[object]:
    """Reads them all now, and keeps them as text, which takes a tenth of the memory of objects."""
    texts = [json.dumps(item, ensure_ascii=False, separators=(",", ":")) for item in islice(items, most + 1)]
    if len(texts) > most:
        raise InputError(too_many)
    return map(json.loads, texts)


def _calls_then_rest(scanner: Scanner, keys: Iterator[str]) -> Iterator[object]:
    yield from scanner.items()
    for _ in keys:
        scanner.value()
    scanner.end()


def _check_version(head: dict[str, Any]) -> None:
    """Called after each key, because nothing else in a file of a newer format can be relied on."""
    if head.get("kind", KIND) != KIND:
        raise _not_an_export()
    if "kind" in head and type(head.get("format")) is int and head["format"] > EXPORT_FORMAT:
        raise _newer(Message("this file"), head["format"])


def _check_head(head: dict[str, Any], has_calls: bool) -> None:
    if "kind" not in head:
        raise _not_an_export()
    problems = head.get("problems")
    valid = {
        "format": type(head.get("format")) is int and head["format"] >= 1,
        "exported": is_time(head.get("exported")),
        "personal": type(head.get("personal")) is bool,
        "problems": type(problems) is list and all(type(each) is str for each in problems),
        "damaged": type(head.get("damaged")) is list,
        "packs": type(head.get("packs")) is dict,
        "desk": "desk" in head or head.get("format") == 1,
        "calls": has_calls,
    }
    for key, fits in valid.items():
        if not fits:
            raise InputError(Message("the file's `{key}` is missing or damaged", key=key))


def _packs(texts: dict[str, Any]) -> tuple[dict[str, Pack], list[Message]]:
    packs: dict[str, Pack] = {}
    problems: list[Message] = []
    for name, text in texts.items():
        if pack := read_pack(name, text):
            packs[name] = pack
        else:
            problems.append(Message("pack {name} does not match its hash, and is not used", name=name[:8]))
    return packs, problems


def read_pack(name: str, text: object) -> Pack | None:
    """The pack, if it is the one that has this hash."""
    if not isinstance(text, str) or too_deep(text, DEEPEST_FILE):
        return None
    try:
        pack: Pack = json.loads(text)
        number = pack["format"]
        if number > PACK_FORMAT:
            raise _newer(Message("pack {name}", name=name[:8]), number)
        digest = hashlib.sha256(json.dumps({**pack, "hash": ""}).encode()).hexdigest()
        return pack if digest == name == pack["hash"] else None
    except (ValueError, TypeError, KeyError):
        return None


def read_calls(
    calls: Iterable[tuple[int, object]], packs: dict[str, Pack], wanted: Wanted | None
) -> Iterator[ExportedCall]:
    """Each of `calls` has its position in the file, and is a Message if it could not be parsed."""
    seen: set[str] = set()
    for position, call in calls:
        if isinstance(call, Message):
            yield _unreadable("", position, call)
        elif not isinstance(call, dict) or not is_id(call.get("id")) or type(call.get("events")) is not list:
            yield _unreadable("", position, Message("it has no `id` or no `events`"))
        elif wanted and not wanted(call):
            continue
        elif call["id"] in seen:
            yield _unreadable(call["id"], position, Message("it is in the file twice"))
        elif len(call["events"]) > MOST_EVENTS:
            yield _unreadable(call["id"], position, Message("it has over {most:,} events", most=MOST_EVENTS))
        else:
            seen.add(call["id"])
            yield _read_call(call, position, packs)


def _problem(position: int, problem: str) -> Message:
    return Message("call {position} of the file: {problem}", position=position, problem=problem)


def _unreadable(name: str, position: int, problem: str) -> ExportedCall:
    return ExportedCall(name, [], None, [_problem(position, problem)], whole=False, on_board=False)


def _misplaced_key(event: Event, stream: str, call: str, earlier: Container[str]) -> str | None:
    """The key that shows that a valid event does not belong where it stands, if any does."""
    fits = {"stream": event["stream"] == stream, "call": event["call"] == call, "id": event["id"] not in earlier}
    return next((key for key, holds in fits.items() if not holds), None)


def _is_newer(event: Any) -> bool:  # noqa: ANN401
    return isinstance(event, dict) and type(event.get("format")) is int and event["format"] > EVENT_FORMAT


def read_desk_events(found: object, about: str | None = None) -> list[Event]:
    """Checks the `desk` of the call `about`, or else the file's own. Raises InputError if any event is damaged."""
    if not isinstance(found, list | tuple | Iterator):
        raise InputError(Message("the file's `{key}` is missing or damaged", key="desk"))
    valid: dict[str, Event] = {}
    for number, event in enumerate(found, 1):
        if _is_newer(event):
            raise _newer(Message("this file"), event["format"])
        key = invalid_key(event) or _misplaced_key(event, DESK, DESK, valid)
        if key is None and event["data"].get("about") != about:
            key = "data.about"
        if key:
            wrong = Message("event {number} has a missing or wrong `{key}`", number=number, key=key)
            raise InputError(Message("the desk's events: {problem}", problem=wrong))
        valid[event["id"]] = event
    return list(valid.values())


def _valid_events(call: dict[str, Any], position: int) -> tuple[list[Event], list[Message]]:
    """The valid events in order, and what is wrong with each of the others."""
    if all_valid(call["id"], call["events"]):
        return list(call["events"]), []
    valid: dict[str, Event] = {}
    problems: list[Message] = []
    for number, event in enumerate(call["events"], 1):
        key = invalid_key(event) or _misplaced_key(event, "call", call["id"], valid)
        if key is None:
            valid[event["id"]] = event
        elif _is_newer(event):
            raise _newer(Message("call {position} of the file", position=position), event["format"])
        else:
            wrong = Message("event {number} has a missing or wrong `{key}`", number=number, key=key)
            problems.append(_problem(position, wrong))
    return in_order(valid.values()), problems


def _read_call(call: dict[str, Any], position: int, packs: dict[str, Pack]) -> ExportedCall:
    events, problems = _valid_events(call, position)
    if not events or events[0]["type"] != "opened":
        unreadable = _unreadable(call["id"], position, Message("it does not begin with `opened`"))
        return unreadable._replace(problems=[*problems, *unreadable.problems])
    whole, name = not problems, events[0]["data"]["hash"]
    if name not in packs:
        problems.append(_problem(position, Message("pack {name} is missing", name=name[:8])))
    on_board = call["onBoard"] is True if "onBoard" in call else None
    return ExportedCall(call["id"], events, packs.get(name), problems, whole, on_board, call.get("desk", ()))

"""Checks an exported file and merges it with a device's calls, a few at a time. The page writes the result.

The page asks for `open`, then `merge` until no calls are left, then `close`. It asks for `again` if some of those
calls have changed on the device since. A listing is always made afresh from
the events: the file's own summary of a call is never used.
"""

import json
from collections.abc import Iterator
from contextlib import suppress
from itertools import islice
from typing import Any, Final

from jinja2 import TemplateError

from shirei._calls.call import CallState
from shirei._calls.events import Event
from shirei._errors import InputError
from shirei._local import Local, empty_local
from shirei._messages import Message
from shirei._protocol.pack import Pack
from shirei._records.merging import merge, reconcile
from shirei._records.reader import LARGEST_IMPORT, ExportedCall, decode, read_desk_events, read_export, read_pack
from shirei._records.replaying import replay_record
from shirei_view._call.render import Renderer
from shirei_view._call.row_view import row_view
from shirei_view._words.translator import Translator

_CALLS_PER_STEP: Final = 20


class _Merger:
    def __init__(self, request: dict[str, Any], renderer: Renderer, packs: dict[str, Pack]) -> None:
        self.local: Local = json.loads(request["local"]) if request["local"] else empty_local()
        self.renderer, self.packs = renderer, packs
        self.unread = self.refused = 0

    def take_packs(self, texts: dict[str, str | None]) -> None:
        for name, text in texts.items():
            if text and name not in self.packs and (pack := read_pack(name, text)):
                self.packs[name] = pack

    def change(
        self, theirs: list[Event], on_board: bool | None, ours: dict[str, Any], translator: Translator
    ) -> dict[str, object] | None:
        merged = merge(ours["events"], theirs)
        pack = self.packs.get(merged.events[0]["data"]["hash"])
        if not (merged.added or merged.restored or (pack and not ours["listed"])):
            return None
        self.unread += pack is None
        call, refused = replay_record(pack, merged.events) if pack else (None, [])
        self.refused += bool(refused)
        merged = reconcile(merged, call) if call else merged
        return {
            "events": merged.events,
            "added": [event["id"] for event in merged.added],
            "restored": [event["id"] for event in merged.restored],
            "forked": merged.forked,
            "ahead": not {event["id"] for event in theirs}.issuperset(event["id"] for event in ours["events"]),
            "onBoard": on_board,
            "view": row_view(call, merged.events, self.local, self.renderer.hq, translator) if call else None,
            "rendered": self._rendered(call, len(merged.events), translator.language) if call else None,
        }

    def _rendered(self, call: CallState, count: int, language: str) -> dict[str, object] | None:
        """The screen of an open call from several desks, which the page cannot work out with no engine."""
        if call.branches and call.closed is None:
            with suppress(LookupError, TypeError, AttributeError, ValueError, TemplateError):  # A pack made by hand.
                return {"view": self.renderer.view(call, language), "count": count, "language": language}
        return None


class _Import:
    def __init__(self, data: bytes, request: dict[str, Any], renderer: Renderer) -> None:
        """Reads the whole file once, so that a fault at its end is found before any long work."""
        if len(data) > LARGEST_IMPORT:
            most = LARGEST_IMPORT // 1_000_000
            raise InputError(Message("the file is over {megabytes} MB", "export", megabytes=most))
        export = read_export(decode(data))
        self.merger, self.problems = _Merger(request, renderer, export.packs), export.problems
        demonstration = request["demonstration"]
        self.exported, self.desk = export.exported, read_desk_events(export.desk)
        self.count = 0
        self.hashes: set[str] = set()
        seen: set[str] = set()
        for record in export.calls:
            if not record.whole:
                raise InputError(record.problems[0])
            _membership(record)
            if record.events[0]["data"].get("demonstration", False) != demonstration:
                raise InputError(_wrong_desk(demonstration))
            if twice := seen.intersection(ids := [event["id"] for event in record.events]):
                raise InputError(Message("event {event} is in two calls", event=min(twice)))
            seen.update(ids)
            self.count += 1
            self.hashes.add(record.events[0]["data"]["hash"])
        self.left: Iterator[ExportedCall] = read_export(decode(data)).calls
        self.waiting: list[ExportedCall] = []

    def step(self, request: dict[str, Any], translator: Translator) -> dict[str, object]:
        self.merger.take_packs(request["packs"])
        pairs = zip(self.waiting, request["ours"], strict=True)
        changes = [self.merger.change(record.events, record.on_board, ours, translator) for record, ours in pairs]
        membership = [event for record in self.waiting for event in _membership(record)]
        self.waiting = list(islice(self.left, _CALLS_PER_STEP))
        following = [record.id for record in self.waiting]
        return {"changes": [change for change in changes if change], "membership": membership, "next": following}

    def close(self, translator: Translator) -> dict[str, object]:
        counts, known = {"import_unread": self.merger.unread, "import_refused": self.merger.refused}, self.merger.packs
        used = self.hashes & known.keys()
        packs = {name: json.dumps(known[name], ensure_ascii=False, separators=(",", ":")) for name in used}
        problems = list(dict.fromkeys(map(translator.message, self.problems[:5])))
        problems += (translator.ui(key, n=count) for key, count in counts.items() if count)
        return {"packs": packs, "problems": problems, "desk": self.desk, "exported": self.exported}


def _membership(record: ExportedCall) -> list[Event]:
    try:
        return read_desk_events(record.desk, record.id)
    except InputError as error:
        label = record.events[0]["data"]["label"][:40]
        raise InputError(Message("call {label}: {problem}", label=label, problem=error.message)) from None


def _wrong_desk(demonstration: bool) -> Message:
    if demonstration:
        return Message("the file has real calls, which the demonstration does not take; go back to the live desk")
    return Message(
        "the file has calls from the demonstration, with invented units and hospitals; a live desk does not take them"
    )


def _merge_again(request: dict[str, Any], renderer: Renderer, translator: Translator) -> list[dict[str, object]]:
    """Each earlier result stands in for the file, which need not be read again."""
    merger, changes = _Merger(request, renderer, {}), []
    merger.take_packs(request["packs"])
    for earlier, ours in zip(request["earlier"], request["ours"], strict=True):
        if change := merger.change(earlier["events"], earlier["onBoard"], ours, translator):
            changes.append(change | {"ahead": change["ahead"] or earlier["ahead"]})
    return changes


_in_progress: list[_Import] = []


def run(renderer: Renderer, translator: Translator, request: dict[str, Any], data: bytes) -> dict[str, object]:
    if request["step"] == "open":
        _in_progress.clear()
        job = _Import(data, request, renderer)
        _in_progress.append(job)
        return {"count": job.count, "hashes": sorted(job.hashes - job.merger.packs.keys())}
    if request["step"] == "again":
        return {"changes": _merge_again(request, renderer, translator)}
    if not _in_progress:
        raise InputError(Message("the import was cut off; choose the file again"))
    if request["step"] == "merge":
        return _in_progress[0].step(request, translator)
    return _in_progress.pop().close(translator)

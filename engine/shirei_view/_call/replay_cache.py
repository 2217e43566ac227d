"""The few calls lately looked at, so that a tap applies one event instead of all of them."""

import json
from typing import Final, NamedTuple, TypedDict

from shirei._calls.call import CallState, apply, begin
from shirei._calls.events import Event
from shirei._errors import InputError
from shirei._protocol.pack import PACK_FORMAT, Pack

_MOST: Final = 8


class CallRecord(TypedDict):
    call: str
    hash: str
    events: list[Event]
    clock: str


class _CachedReplay(NamedTuple):
    call: CallState
    applied: list[str | None]
    """The ids of its events."""
    refused: list[str]


class ReplayCache:
    def __init__(self) -> None:
        self.packs: dict[str, Pack] = {}
        self._kept: dict[tuple[str, str], _CachedReplay] = {}

    def load_pack(self, text: str) -> None:
        pack: Pack = json.loads(text)
        if pack["format"] > PACK_FORMAT:
            raise InputError(f"this pack has format {pack['format']}, from a newer version of shirei")
        self.packs[pack["hash"]] = pack

    def of(self, record: CallRecord) -> _CachedReplay:
        key, ids = (record["call"], record["hash"]), [event.get("id") for event in record["events"]]
        kept = self._kept.pop(key, None)
        if kept is None or kept.applied != ids[: len(kept.applied)]:
            kept = _CachedReplay(begin(self.packs[record["hash"]]), [], [])
        call, refused = kept.call, list(kept.refused)
        for event in record["events"][len(kept.applied) :]:
            try:
                call = apply(call, event)
            except InputError as error:  # One bad event must not stop the call. The screen reports it.
                refused.append(str(error))
        self._kept = {**dict(list(self._kept.items())[-_MOST:]), key: _CachedReplay(call, ids, refused)}
        return self._kept[key]

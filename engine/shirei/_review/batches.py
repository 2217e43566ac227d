"""Reads an export into batches of facts. Several processes can each take a shard of one file's calls."""

import marshal
import zlib
from collections.abc import Iterable, Iterator, Sequence
from functools import lru_cache
from typing import Any, Final, NamedTuple

from shirei._calls.events import Event
from shirei._errors import InputError
from shirei._messages import Message
from shirei._protocol.pack import Pack
from shirei._records.lines import read_shard
from shirei._records.reader import ExportedCall
from shirei._review.facts import CallFacts, facts_of
from shirei._review.milestones import MilestoneFinder

BATCH: Final = 100


class Batch(NamedTuple):
    packs: dict[str, Pack]
    """The packs that no earlier batch from this builder had."""
    facts: list[CallFacts]
    digests: list[int]
    """Equal for two copies of a call that have the same events."""
    events: bytes
    """The events of all its calls, compressed. Few are needed again, but which is known only at the end."""
    drills: list[str]
    unread: list[tuple[str, str]]
    """Each call that was left out, by its id if it has one."""
    problems: list[str]
    """Problems of the file as a whole."""
    failure: str | None = None
    """Why the file could not be read to its end."""


@lru_cache(maxsize=1)
def _inflated(packed: bytes) -> list[tuple[bytes, bytes]]:
    """Each call's event ids and rows. Cached, because a batch's calls are often unpacked one after another."""
    ids, rows = marshal.loads(packed)
    return list(zip(ids, marshal.loads(zlib.decompress(rows)), strict=True))


def unpack(packed: bytes, position: int, call: str) -> list[Event]:
    ids, rows = _inflated(packed)[position]
    events: list[Any] = []
    for name, row in zip(ids.decode().split(","), marshal.loads(rows), strict=True):
        form, device, n, kind, data, occurred, lag = row
        head = {"format": form, "id": name, "stream": "call", "call": call, "n": n}
        times = {"occurred": occurred, "recorded": occurred + lag}
        events.append({**head, "type": kind, "data": data, **times, **({"device": device} if device else {})})
    return events


class BatchBuilder:
    """Fills a batch, a call at a time."""

    def __init__(self, *, personal: bool) -> None:
        self._personal = personal
        self._finders: dict[str, MilestoneFinder] = {}
        self._ids: list[bytes] = []
        self._rows: list[bytes] = []
        self.batch = Batch({}, [], [], b"", [], [], [])

    def wanted(self, call: dict[str, Any]) -> bool:
        """Whether to read a call. A drill is only counted."""
        if "drill" in [event.get("stream") for event in call["events"] if type(event) is dict]:
            self.batch.drills.append(call["id"])
            return False
        return True

    def add_record(self, record: ExportedCall) -> None:
        """A call that lacks any event is left out whole: its times and its result could be wrong."""
        if record.pack and record.whole:
            self.add(record.pack, record.events)
        else:
            self.batch.unread.append((record.id, record.problems[0]))

    def add(self, pack: Pack, events: Sequence[Event]) -> None:
        try:
            if pack["hash"] not in self._finders:
                self._finders[pack["hash"]] = MilestoneFinder(pack)
                self.batch.packs[pack["hash"]] = pack
            facts = facts_of(pack, self._finders[pack["hash"]], events, personal=self._personal)
        except (LookupError, TypeError, AttributeError, ValueError, RecursionError):
            label = events[0]["data"]["label"][:40]
            why = Message("call {label} does not fit its pack", label=label)
            self.batch.unread.append((events[0]["call"], why))
            return
        ids = ",".join([event["id"] for event in events]).encode()
        # Version 2 of marshal has no references, so equal rows give equal bytes.
        columns = [
            (e["format"], e.get("device"), e["n"], e["type"], e["data"], e["occurred"], e["recorded"] - e["occurred"])
            for e in events
        ]
        rows = marshal.dumps(columns, 2)
        self._ids.append(ids)
        self._rows.append(rows)
        self.batch.facts.append(facts)
        self.batch.digests.append(zlib.crc32(rows, zlib.crc32(ids)) | (len(ids) + len(rows)) << 32)

    def take(self) -> Batch:
        """The ids are random, so compressing them would be slow and save little."""
        batch = self.batch._replace(events=marshal.dumps((self._ids, zlib.compress(marshal.dumps(self._rows), 1))))
        self._ids, self._rows, self.batch = [], [], Batch({}, [], [], b"", [], [], [])
        return batch


def read_batches(pieces: Iterable[bytes], *, personal: bool, shard: int = 0, shards: int = 1) -> Iterator[Batch]:
    """A file that cannot be read to its end gives the calls before the damage, and then its failure."""
    builder = BatchBuilder(personal=personal)
    try:
        if export := read_shard(pieces, builder.wanted, shard, shards):
            builder.batch.problems.extend(export.problems)
            for count, record in enumerate(export.calls, 1):
                builder.add_record(record)
                if count % BATCH == 0:
                    yield builder.take()
    except InputError as error:
        yield builder.take()._replace(failure=error.message)
    else:
        yield builder.take()

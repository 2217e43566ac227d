"""Merges the calls of several files, so that each counts once, and records each file's problems."""

from dataclasses import dataclass, field
from typing import NamedTuple

from shirei._calls.events import Event
from shirei._errors import InputError
from shirei._protocol.pack import Pack
from shirei._records.merging import merge
from shirei._review.batches import Batch, BatchBuilder, unpack
from shirei._review.facts import CallFacts


@dataclass
class SourceFile:
    name: str
    calls: int = 0
    unread: set[tuple[str, str]] = field(default_factory=set)
    problems: set[str] = field(default_factory=set)
    failure: str | None = None

    @property
    def damaged(self) -> bool:
        return bool(self.failure or self.unread or self.problems)


class _PackedCall(NamedTuple):
    digest: int
    packed: bytes
    position: int


class Collection:
    def __init__(self, *, personal: bool) -> None:
        self.personal = personal
        self.sources: list[SourceFile] = []
        self.packs: dict[str, Pack] = {}
        self.facts: dict[str, CallFacts] = {}
        self.drills: set[str] = set()
        self.copies = 0
        """How many calls were duplicates of one already read."""
        self.disputed: set[str] = set()
        """Calls whose copies contradict each other. Nothing says which is right, so they are left out."""
        self._stored: dict[str, _PackedCall] = {}
        self._builder = BatchBuilder(personal=personal)

    def source(self, name: str) -> SourceFile:
        self.sources.append(SourceFile(name))
        return self.sources[-1]

    def add(self, source: SourceFile, batch: Batch) -> None:
        self.packs = batch.packs | self.packs
        self.drills.update(batch.drills)
        source.calls += len(batch.facts)
        source.unread.update(batch.unread)
        source.problems.update(batch.problems)
        source.failure = source.failure or batch.failure
        for position, (facts, digest) in enumerate(zip(batch.facts, batch.digests, strict=True)):
            stored = self._stored.get(facts.id)
            if stored is None:
                self.facts[facts.id], self._stored[facts.id] = facts, _PackedCall(digest, batch.events, position)
                continue
            self.copies += 1
            if stored.digest != digest and facts.id not in self.disputed:
                self._merge(source, facts, unpack(batch.events, position, facts.id))

    def events(self, call: str) -> list[Event]:
        stored = self._stored[call]
        return unpack(stored.packed, stored.position, call)

    def unread(self) -> int:
        """How many calls could not be read from any file."""
        failed = [call for source in self.sources for call, _ in source.unread]
        return len(self.disputed) + failed.count("") + len(set(failed) - {""} - self._stored.keys())

    def _merge(self, source: SourceFile, facts: CallFacts, events: list[Event]) -> None:
        try:
            merged = merge(self.events(facts.id), events)
        except InputError as error:
            source.unread.add((facts.id, error.message))
            self.disputed.add(facts.id)
            del self.facts[facts.id]
            return
        if merged.added or merged.restored:
            self._builder.add(self.packs[facts.pack], merged.events)
            batch = self._builder.take()
            source.unread.update(batch.unread)
            for whole, digest in zip(batch.facts, batch.digests, strict=True):
                self.facts[facts.id], self._stored[facts.id] = whole, _PackedCall(digest, batch.events, 0)

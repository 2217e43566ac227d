"""Searches the product graph for every way in which one aspect of the result ends differently in the two versions.

The search key is a node with a summary of the path to it, and its bits are patients. A path is abandoned as soon as it
can no longer end in a difference.
"""

from collections.abc import Callable
from functools import cache
from typing import Final, NamedTuple

from shirei._analysis.diff.aspects import GAVE_WAY, Aspect, AspectValue, Deltas, direction, sums_differ
from shirei._analysis.diff.causes import WAITING, Cause
from shirei._analysis.diff.deltas import StepDeltas, deltas_of
from shirei._analysis.diff.product_graph import JointMove, ProductEdge, ProductGraph, ProductLabel, ProductNode
from shirei._analysis.explorer.configurations import lowest
from shirei._analysis.explorer.search import Successors, closure, shortest_first

MOST_KEYS: Final = 1_500_000


class ChangeKind(NamedTuple):
    """A kind of call that changes."""

    aspect: Aspect
    old: AspectValue
    new: AspectValue
    cause: Cause
    card: str | None
    """The first card picked."""


class ShortestCall(NamedTuple):
    cost: int
    patient: int
    moves: list[JointMove]
    patients: int
    """All the patients who can have a call of this kind, as bits."""


class _PathSummary(NamedTuple):
    kept: tuple[Deltas, ...] = (frozenset(), frozenset())
    """The deltas that each version keeps for the aspect."""
    card: str | None = None
    divergence: Cause | None = None
    """The last thing that may have sent the versions different ways."""
    cause: Cause | None = None
    """The cause of the present difference, if there is one."""


class AspectSearch:
    def __init__(self, graph: ProductGraph) -> None:
        self.graph = graph
        self.labels = list(graph.labels)
        self.always = [list(deltas_of(pack["always"])) for pack in graph.packs]
        self.sums_differ = sums_differ(*graph.packs)
        self.withdraws = any(
            d.kind == "withdraw" for label in self.labels for step in label.steps for d, _ in step.deltas
        )
        self.edges: dict[ProductNode, list[ProductEdge]] = {}
        self.before: dict[ProductNode, list[ProductNode]] = {node: [] for node in graph.reached}
        self.sources: dict[int, list[ProductNode]] = {}
        for node, patients in graph.reached.items():
            # An edge leads out of the graph if its patients got here only by calls that were followed no further.
            edges = [edge for edge in node.edges or () if edge.patients & patients and edge.to in graph.reached]
            self.edges[node] = edges
            for to in {edge.to for edge in edges}:
                self.before[to].append(node)
            for label in {edge.label for edge in edges}:
                self.sources.setdefault(label, []).append(node)

    def kinds(self, aspect: Aspect) -> dict[ChangeKind, ShortestCall]:
        """Raises TooLargeError."""
        graph, changed = self.graph, aspect.kind == "steps"
        value = cache(lambda side, kept: aspect.value(graph.packs[side], kept))
        differing, reading = self._leading(aspect)
        old_waiting, new_waiting = (pack.get("waiting") for pack in graph.packs)
        unequal_sums = self.sums_differ or (aspect.waiting and old_waiting != new_waiting)
        memories, numbers = [_PathSummary()], {_PathSummary(): 0}
        alike = [True]
        """By memory: whether the versions will end alike, unless a later edge gives them different deltas."""
        moved: dict[tuple[int, int, bool], int] = {}
        # Once both have an action or a script, nothing but a withdrawal or a level can take it from either.
        lasting = not self.withdraws and aspect.kind in ("action", "script") and not aspect.waiting
        lasting &= not any("up_to" in p["actions"][aspect.name] for p in graph.packs if aspect.name in p["actions"])

        def move(number: int, label: int, *, settled: bool) -> int:
            """The next memory's number, or -1 to abandon the call. If `settled`, no later edge affects the aspect."""
            memory = self._after(aspect, memories[number], self.labels[label], value)
            if changed:
                memory = memory._replace(divergence=None, cause=None)
            elif settled and memory.cause:
                memory = memory._replace(divergence=None)
            one, other = memory.kept
            values = value(0, one), value(1, other)
            if (lasting and all(values)) or (GAVE_WAY in values and not self.withdraws):
                return -1
            if settled and not aspect.differs(*values):
                return -1
            if memory not in numbers:
                numbers[memory] = len(memories)
                memories.append(memory)
                alike.append(one == other and not unequal_sums and not (changed and one))
            return numbers[memory]

        def onward(key: tuple[ProductNode, int], patients: int) -> Successors[tuple[ProductNode, int], ProductEdge]:
            node, number = key
            for edge in self.edges[node]:
                if both := patients & edge.patients:
                    settled = edge.to not in reading
                    if (to := moved.get((number, edge.label, settled))) is None:
                        to = moved[number, edge.label, settled] = move(number, edge.label, settled=settled)
                    if to >= 0 and (not alike[to] or edge.to in differing):
                        yield (edge.to, to), both, edge, edge.cost

        found: dict[ChangeKind, ShortestCall] = {}
        for arrival in shortest_first([((graph.root, 0), graph.everyone)], onward, lambda key: key[0].card, MOST_KEYS):
            node, number = arrival.key
            if not node.over:
                continue
            memory = memories[number]
            old, new = value(0, memory.kept[0]), value(1, memory.kept[1])
            if not aspect.differs(old, new):
                continue
            whole = WAITING if aspect.waiting else Cause("pack")
            cause = Cause("script", aspect.name) if changed else memory.cause or memory.divergence or whole
            if (kind := ChangeKind(aspect, old, new, cause, memory.card)) in found:
                found[kind] = found[kind]._replace(patients=found[kind].patients | arrival.bits)
            else:
                path = arrival.path(patient := lowest(arrival.bits))
                moves = [edge.move for edge in path if edge.move.kind]
                found[kind] = ShortestCall(sum(edge.cost for edge in path), patient, moves, arrival.bits)
        return found

    def _leading(self, aspect: Aspect) -> tuple[set[ProductNode], set[ProductNode]]:
        """The nodes that lead to a difference in the deltas that this aspect reads, and those that lead to any."""
        reads = cache(lambda side, delta: aspect.reads(self.graph.packs[side], delta))

        def read(side: int, found: StepDeltas) -> list[object]:
            return [delta for delta, _ in found.deltas if reads(side, delta)]

        differing: set[ProductNode] = set()
        reading: set[ProductNode] = set()
        for number, label in enumerate(self.labels):
            old, new = read(0, label.steps[0]), read(1, label.steps[1])
            if old != new or (old and aspect.kind == "steps"):
                differing.update(self.sources.get(number, ()))
            if old or new:
                reading.update(self.sources.get(number, ()))
        return set(closure(differing, self.before.__getitem__)), set(closure(reading, self.before.__getitem__))

    def _after(
        self, aspect: Aspect, memory: _PathSummary, label: ProductLabel, value: Callable[[int, Deltas], AspectValue]
    ) -> _PathSummary:
        packs, divergence = self.graph.packs, label.divergence or memory.divergence
        kept = list(memory.kept)
        moved: dict[int, Cause | None] = {}
        for side, found in enumerate(label.steps):
            for delta, cause in found.deltas:
                before = kept[side]
                kept[side] = aspect.add(packs[side], before, delta, self.always[side])
                if value(side, before) != value(side, kept[side]):
                    moved[side] = cause
        old, new = value(0, kept[0]), value(1, kept[1])
        cause = None
        if old != new:
            # The cause is the finding of the version that gives more, unless the other version took something away.
            way = direction(packs, aspect, old, new)
            ahead, cause = int(way != "down"), memory.cause
            if ahead in moved:
                cause = moved[ahead] or (cause if way == "other" else None) or divergence or moved.get(1 - ahead)
            elif moved and (way == "other" or not cause):
                cause = moved[1 - ahead] or cause or divergence
        return _PathSummary(tuple(kept), memory.card or label.card, divergence, cause)

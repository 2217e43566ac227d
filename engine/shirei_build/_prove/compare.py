"""Finds the pairs of calls in which the second ends without a mark that the first has.

Carrying both calls' findings would multiply the states. So each mark is followed on its own, as one
bit for each pair of worlds, and the bit is dropped as soon as the second call has the mark.
"""

from collections.abc import Callable, Hashable, Iterable, Iterator, Sequence
from functools import cache
from typing import NamedTuple

from shirei._triage.pack import COLLAPSE
from shirei_build._prove.explore import Graph
from shirei_build._prove.graph import Edge, Node
from shirei_build._prove.marks import union
from shirei_build._prove.pairs import Held, Stride
from shirei_build._prove.search import Arrival, search
from shirei_build._prove.worlds import members


class Pair(NamedTuple):
    first: Node
    second: Node
    held: Held = frozenset()
    note: Hashable = None
    """Whatever the comparison must remember, such as where the calls parted."""
    owed_by: str | None = None
    """The card on which the first call found the mark. None until it has."""


class Loss(NamedTuple):
    arrival: Arrival[Pair, Stride]
    width: int

    @property
    def pairs(self) -> int:
        """The pairs of worlds in which it happens, as bits."""
        bits, mask = self.arrival.bits, (1 << self.width) - 1
        return union(bits >> shift & mask for shift in range(0, bits.bit_length(), self.width))

    def paths(self, pair: int) -> tuple[list[Edge], list[Edge]]:
        bits = self.arrival.bits
        return sides(self.arrival.path(next(n for n in range(pair, bits.bit_length(), self.width) if bits >> n & 1)))


def sides(path: Sequence[Stride]) -> tuple[list[Edge], list[Edge]]:
    return [one for one, _, _ in path if one], [other for _, other, _ in path if other]


def pairs_holding(worlds: Sequence[int]) -> Callable[[int], int]:
    """Given one call's world in each pair: from a set of worlds to the pairs in which that call has one."""
    return cache(lambda held: union(1 << pair for pair, world in enumerate(worlds) if held >> world & 1))


def losses(
    graph: Graph,
    pairs: Sequence[tuple[int, int]],
    wanted: int,
    moves: Callable[[Pair], Iterable[tuple[Stride, Hashable]]],
    excused: Callable[[Node], bool],
    *,
    everywhere: bool,
) -> Iterator[Loss]:
    """The shortest first. `moves` gives each next stride with its note.

    Where the second call's questions end in a node that is `excused`, it is not held to what the rest
    of the call could have found, unless the response to an arrest gives that. `everywhere` counts what the
    first call finds on the aside card and after sudden collapse too.
    """
    if not pairs:
        return
    marks, width = graph.marks, len(pairs)
    could = _could_find(graph, union(1 << first for first, _ in pairs), everywhere=everywhere)
    followed = list(members(wanted & could[graph.root] & ~marks.always))
    blocks = {mark: ((1 << width) - 1) << (width * n) for n, mark in enumerate(followed)}
    ones = union(1 << (width * n) for n in range(len(followed)))
    spread = cache(lambda some: union(blocks.get(mark, 0) for mark in members(some)))
    marks_in = cache(lambda bits: union(1 << mark for mark, block in blocks.items() if bits & block))
    in_first, in_second = (pairs_holding([pair[side] for pair in pairs]) for side in (0, 1))
    taken_in = cache(lambda first, second: (in_first(first) & in_second(second)) * ones)

    def still_sought(first: Node, second: Node) -> int:
        return could[first] & (graph.sight.aside.marks | marks.arrest if excused(second) else -1)

    both_take = cache(lambda worlds, sought: taken_in(worlds, worlds) & spread(sought))

    def onward(key: Pair, bits: int) -> Iterator[tuple[Pair, int, Stride, int]]:
        cut_short, sought = excused(key.second), marks_in(bits)
        for stride, note in moves(key):
            one, other, held = stride
            if one is other and one and not key.owed_by:  # What both find, neither owes.
                if lacking := bits & both_take(one.worlds, still_sought(one.to, one.to) & ~one.outcome.marks):
                    yield Pair(one.to, one.to, held, note), lacking, stride, one.cost
                continue
            if one and not sought & (one.outcome.marks | could[one.to]) and not key.owed_by:
                continue
            if not (lacking := bits & taken_in(one.worlds if one else -1, other.worlds if other else -1)):
                continue
            first, second = one.to if one else key.first, other.to if other else key.second
            cost = max(one.cost if one else 0, other.cost if other else 0)
            if other and other.outcome.marks:
                lacking &= spread(marks.all & ~other.outcome.marks)
            counted = marks.all
            if cut_short and not other:
                counted = marks.arrest
            elif other and other.outcome.forgone and excused(second):
                counted = marks.all & ~other.outcome.forgone | marks.arrest
            if key.owed_by:
                lacking &= spread(counted if other else marks.all)
            else:
                for card, found in one.outcome.by_card if one else ():
                    if owed := lacking & spread(found & counted & could[key.first]):
                        yield Pair(first, second, held, note, card), owed, stride, cost
                        lacking ^= owed
                lacking &= spread(still_sought(first, second))
            if lacking:
                yield Pair(first, second, held, note, key.owed_by), lacking, stride, cost

    start = Pair(graph.root, graph.root), union(blocks.values())
    for arrival in search([start], onward, lambda key: key.second.card or key.first.card):
        if arrival.key.owed_by and not arrival.key.first.moves and not arrival.key.second.moves:
            yield Loss(arrival, width)


def _could_find(graph: Graph, worlds: int, *, everywhere: bool) -> dict[Node, int]:
    """The marks that a call in these worlds could still get from each node."""
    could: dict[Node, int] = {}
    for node in graph.order:
        marks = 0
        for edge in node.edges():
            if edge.worlds & worlds and (everywhere or edge.to.position.stage != "aside"):
                marks |= edge.outcome.marks | could[edge.to]
        could[node] = marks
    if everywhere:
        collapse = graph.sight.foresight.of_card(COLLAPSE).marks | graph.sight.aside.marks
        could |= {node: marks | collapse for node, marks in could.items() if node.position.stage == "call"}
    return could

"""Finds the pairs of calls in which the second ends without a mark that the first has.

Carrying both calls' findings would multiply the states. So each mark is followed on its own, as one
bit for each pair of worlds, and the bit is dropped as soon as the second call has the mark.
"""

from collections.abc import Callable, Hashable, Iterable, Iterator, Sequence
from functools import cache
from typing import NamedTuple

from shirei._analysis.explorer.configurations import members
from shirei._analysis.explorer.explore import Graph
from shirei._analysis.explorer.graph import Edge, Node
from shirei._analysis.explorer.marks import union
from shirei._analysis.explorer.search import Arrival, search
from shirei._analysis.prove.pairs import Held, Stride
from shirei._protocol.pack import COLLAPSE


class Pair(NamedTuple):
    first: Node
    second: Node
    held: Held = frozenset()
    note: Hashable = None
    """Whatever the comparison must remember, such as where the calls parted."""
    owed_by: str | None = None
    """The card on which the first call found the mark. None until it has."""


_Key = tuple[Node, Node, Held, Hashable, str | None]
"""A Pair as a plain tuple, which is several times quicker to make. Most are made only to be found already met."""


class Loss(NamedTuple):
    end: Pair
    arrival: Arrival[_Key, Stride]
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

    excusing = {node for node in graph.order if excused(node)}
    unexcused = graph.sight.aside.marks | marks.arrest
    both_take = cache(lambda worlds, sought: taken_in(worlds, worlds) & spread(sought))

    def onward(key: _Key, bits: int) -> Iterator[tuple[_Key, int, Stride, int]]:
        here, there, _, _, owed_by = key
        cut_short, sought = there in excusing, marks_in(bits)
        for stride, note in moves(Pair(*key)):
            one, other, held = stride
            first, second = one.to if one else here, other.to if other else there
            still_sought = could[first] & unexcused if second in excusing else could[first]
            if one and not owed_by:
                if not sought & (one.outcome.marks | still_sought):
                    continue
                if one is other:  # What both find, neither owes.
                    if lacking := bits & both_take(one.worlds, still_sought & ~one.outcome.marks):
                        yield (first, second, held, note, None), lacking, stride, one.cost
                    continue
            if not (lacking := bits & taken_in(one.worlds if one else -1, other.worlds if other else -1)):
                continue
            cost, counted = one.cost if one else 0, marks.all
            if other:
                if other.cost > cost:
                    cost = other.cost
                if other.outcome.marks:
                    lacking &= spread(marks.all & ~other.outcome.marks)
                if other.outcome.forgone and second in excusing:
                    counted = marks.all & ~other.outcome.forgone | marks.arrest
            elif cut_short and not owed_by:
                counted = marks.arrest
            if owed_by:
                lacking &= spread(counted)
            else:
                for card, found in one.outcome.by_card if one else ():
                    if owed := lacking & spread(found & counted & could[here]):
                        yield (first, second, held, note, card), owed, stride, cost
                        lacking ^= owed
                lacking &= spread(still_sought)
            if lacking:
                yield (first, second, held, note, owed_by), lacking, stride, cost

    start: _Key = Pair(graph.root, graph.root)
    for arrival in search([(start, union(blocks.values()))], onward, lambda key: key[1].card or key[0].card):
        first, second, _, _, owed_by = arrival.key
        if owed_by and not first.moves and not second.moves:
            yield Loss(Pair(*arrival.key), arrival, width)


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

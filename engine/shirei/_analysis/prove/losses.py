"""Finds the pairs of calls in which the second ends without an output that the first has.

Keeping both calls' outputs in the search key would multiply the states. So the search has one bit for each output in
each pair of configurations, and drops the bit as soon as the second call gets that output.
"""

from collections.abc import Callable, Hashable, Iterable, Iterator, Sequence
from functools import cache
from typing import NamedTuple

from shirei._analysis.explorer.configurations import members
from shirei._analysis.explorer.output_bits import union
from shirei._analysis.explorer.search import Arrival, Successors, shortest_first
from shirei._analysis.prove.graph import Edge, Node, ProofGraph
from shirei._analysis.prove.pairs import Held, PairStep
from shirei._protocol.pack import COLLAPSE


class CallPair(NamedTuple):
    first: Node
    second: Node
    held: Held = frozenset()
    note: Hashable = None
    """Whatever else the comparison must remember, such as where the calls diverged."""
    found_on: str | None = None
    """The card on which the first call found the output. None until it has."""


_Key = tuple[Node, Node, Held, Hashable, str | None]
"""A CallPair as a plain tuple, which is several times quicker to make. Most are made only to be looked up."""


class Loss(NamedTuple):
    end: CallPair
    arrival: Arrival[_Key, PairStep]
    width: int
    """The number of pairs of configurations. Each output has a block of that many bits."""

    @property
    def pairs(self) -> int:
        """The pairs of configurations in which it happens, as bits."""
        bits, mask = self.arrival.bits, (1 << self.width) - 1
        return union(bits >> shift & mask for shift in range(0, bits.bit_length(), self.width))

    def paths(self, pair: int) -> tuple[list[Edge], list[Edge]]:
        bits = self.arrival.bits
        return sides(self.arrival.path(next(n for n in range(pair, bits.bit_length(), self.width) if bits >> n & 1)))


def sides(path: Sequence[PairStep]) -> tuple[list[Edge], list[Edge]]:
    return [one for one, _, _ in path if one], [other for _, other, _ in path if other]


def pairs_holding(configs: Sequence[int]) -> Callable[[int], int]:
    """A function from a set of configurations to the pairs whose entry in `configs` is in that set."""
    return cache(lambda held: union(1 << pair for pair, config in enumerate(configs) if held >> config & 1))


def losses(
    graph: ProofGraph,
    pairs: Sequence[tuple[int, int]],
    wanted: int,
    moves: Callable[[CallPair], Iterable[tuple[PairStep, Hashable]]],
    excused: Callable[[Node], bool],
    *,
    everywhere: bool,
) -> Iterator[Loss]:
    """The losses of `wanted` outputs, the shortest first. `moves` gives each next step with its note.

    If the second call's questions end in a node that is `excused`, what the remaining questions could have found is no
    loss, unless it is part of the arrest response. With `everywhere`, what the first call finds on the aside card and
    after sudden collapse counts too.
    """
    if not pairs:
        return
    outputs, width = graph.outputs, len(pairs)
    could = _could_find(graph, union(1 << first for first, _ in pairs), everywhere=everywhere)
    # The bits of the search: a block for each output that is followed, with a bit in it for each pair.
    followed = list(members(wanted & could[graph.root] & ~outputs.always))
    blocks = {output: ((1 << width) - 1) << (width * n) for n, output in enumerate(followed)}
    each_block = union(1 << (width * n) for n in range(len(followed)))
    blocks_of = cache(lambda some: union(blocks.get(output, 0) for output in members(some)))
    outputs_in = cache(lambda bits: union(1 << output for output, block in blocks.items() if bits & block))
    in_first, in_second = (pairs_holding([pair[side] for pair in pairs]) for side in (0, 1))
    taken_in = cache(lambda first, second: (in_first(first) & in_second(second)) * each_block)

    excusing = {node for node in graph.order if excused(node)}
    unexcused = graph.reduction.aside.outputs | outputs.arrest
    both_take = cache(lambda configs, sought: taken_in(configs, configs) & blocks_of(sought))

    def onward(key: _Key, bits: int) -> Successors[_Key, PairStep]:
        here, there, _, _, found_on = key
        cut_short, sought = there in excusing, outputs_in(bits)
        for pair_step, note in moves(CallPair(*key)):
            one, other, held = pair_step
            first, second = one.to if one else here, other.to if other else there
            still_sought = could[first] & unexcused if second in excusing else could[first]
            if one and not found_on:
                if not sought & (one.label.outputs | still_sought):
                    continue
                if one is other:  # What both calls find is no loss.
                    if lacking := bits & both_take(one.configs, still_sought & ~one.label.outputs):
                        yield (first, second, held, note, None), lacking, pair_step, one.cost
                    continue
            if not (lacking := bits & taken_in(one.configs if one else -1, other.configs if other else -1)):
                continue
            cost, counted = one.cost if one else 0, outputs.all
            if other:
                if other.cost > cost:
                    cost = other.cost
                if other.label.outputs:
                    lacking &= blocks_of(outputs.all & ~other.label.outputs)
                if other.label.cut_off and second in excusing:
                    counted = outputs.all & ~other.label.cut_off | outputs.arrest
            elif cut_short and not found_on:
                counted = outputs.arrest
            if found_on:
                lacking &= blocks_of(counted)
            else:
                for card, found in one.label.by_card if one else ():
                    if lost := lacking & blocks_of(found & counted & could[here]):
                        yield (first, second, held, note, card), lost, pair_step, cost
                        lacking ^= lost
                lacking &= blocks_of(still_sought)
            if lacking:
                yield (first, second, held, note, found_on), lacking, pair_step, cost

    start: _Key = CallPair(graph.root, graph.root)
    for arrival in shortest_first([(start, union(blocks.values()))], onward, lambda key: key[1].card or key[0].card):
        first, second, _, _, found_on = arrival.key
        if found_on and not first.moves and not second.moves:
            yield Loss(CallPair(*arrival.key), arrival, width)


def _could_find(graph: ProofGraph, configs: int, *, everywhere: bool) -> dict[Node, int]:
    """The outputs that a call in these configurations could still get from each node."""
    could: dict[Node, int] = {}
    for node in graph.order:
        outputs = 0
        for edge in node.edges():
            if edge.configs & configs and (everywhere or edge.to.state.stage != "aside"):
                outputs |= edge.label.outputs | could[edge.to]
        could[node] = outputs
    if everywhere:
        collapse = graph.reduction.liveness.of_card(COLLAPSE).outputs | graph.reduction.aside.outputs
        could |= {node: outputs | collapse for node, outputs in could.items() if node.state.stage == "call"}
    return could

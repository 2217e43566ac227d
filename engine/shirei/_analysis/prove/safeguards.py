"""Proves that safeguards never lower a level, nor remove a code, an action or a script.

It searches for `losses` between pairs of calls: with no safeguard against the configured ones, all of them and each
alone; and with one turned off against as configured. Two losses are allowed. A safeguard that opens CPR ends the
questions, and one that raises the level ends an action that is only `up_to` a lower level.
"""

from collections.abc import Iterator
from itertools import repeat
from typing import NamedTuple

from shirei._analysis.explorer.configurations import members, with_safeguards
from shirei._analysis.explorer.moves import SUDDEN_COLLAPSE, CallMove
from shirei._analysis.explorer.search import Successors, shortest_first
from shirei._analysis.prove.examples import card_words, example
from shirei._analysis.prove.graph import Edge, Node, ProofGraph
from shirei._analysis.prove.losses import CallPair, losses, pairs_holding, sides
from shirei._analysis.prove.pairs import Held, PairStep, interrupt_both, pair_steps
from shirei._analysis.prove.report import Diagnostic
from shirei._protocol.pack import CPR


def safeguard_failures(graph: ProofGraph) -> Iterator[Diagnostic]:
    """One for each card whose finding is lost, and each safeguard that causes the loss alone."""
    pack, configurations = graph.pack, graph.configurations
    pairs = _compared(graph)
    found: dict[tuple[str, tuple[str, ...]], Diagnostic] = {}

    def record(card: str, pair: int, paths: tuple[list[Edge], list[Edge]], on: tuple[str, ...]) -> None:
        without, guarded = (configurations.each[number] for number in pairs[pair])
        who = f"the safeguard {on[0]} takes" if len(on) == 1 else "the safeguards together take"
        message = f"{who} away something that {card_words(pack, card)} gives"
        shown = example(graph, guarded, paths[1]), example(graph, without, paths[0])
        found[card, on] = Diagnostic("safeguard", card, message, shown, on, (guarded.setting.name,))

    options = [[configurations.each[number].setting.options for number in pair] for pair in pairs]
    on = [tuple(name for name in pack["safeguards"] if more[name] != fewer[name]) for fewer, more in options]
    for loss in losses(graph, pairs, graph.outputs.all, _moves, _in_cpr, everywhere=True):
        card = str(loss.end.found_on)
        for pair in members(loss.pairs):
            if (card, on[pair]) not in found:
                record(card, pair, loss.paths(pair), on[pair])
    for card in graph.reduction.overrides:
        for pair, path in _override_losses(graph, pairs, card):
            if (card, on[pair]) not in found:
                record(card, pair, sides(path), on[pair])
    # For each card, only the smallest sets of safeguards that cause the loss are reported.
    return (
        diagnostic
        for (card, names), diagnostic in found.items()
        if not any(other == card and len(fewer) < len(names) for other, fewer in found)
    )


def _compared(graph: ProofGraph) -> list[tuple[int, int]]:
    """Pairs of configurations, the second with more safeguards."""
    pack, configured, number = graph.pack, graph.configurations.configured, graph.configurations.number
    bare = with_safeguards(pack, configured, ())
    chosen = [pack["safeguards"], *([name] for name in pack["safeguards"])]
    settings = [(bare, configured), *((bare, with_safeguards(pack, configured, on)) for on in chosen)]
    settings += [(configured | {name: False}, configured) for name in pack["safeguards"]]
    pairs = ((number(fewer, p), number(more, p)) for fewer, more in settings for p in graph.configurations.patients)
    return list(dict.fromkeys(pair for pair in pairs if pair[0] != pair[1]))


def _in_cpr(node: Node) -> bool:
    return node.state.triage.ended and CPR in node.state.triage.signs


def _moves(key: CallPair) -> Iterator[tuple[PairStep, None]]:
    found = pair_steps(key.first, key.second, key.held)
    if key.found_on is None and key.first.state.stage == "call" and not _in_cpr(key.second):
        found += interrupt_both(key.first, key.second, SUDDEN_COLLAPSE)
    return zip(found, repeat(None))


class _Overridden(NamedTuple):
    first: Node
    second: Node
    held: Held
    outputs: tuple[int, int]


def _override_losses(
    graph: ProofGraph, pairs: list[tuple[int, int]], card: str
) -> Iterator[tuple[int, list[PairStep]]]:
    """An override card can withdraw findings, so this search keeps both calls' outputs in its key."""
    in_first, in_second = (pairs_holding([pair[side] for pair in pairs]) for side in (0, 1))
    earlier = graph.outputs.all + 1  # One more bit, for whatever was found before the override.

    def after(outputs: int, edge: Edge | None) -> int:
        if edge is None:
            return outputs
        cut_off = edge.label.cut_off & ~graph.outputs.arrest if _in_cpr(edge.to) else 0
        return (graph.outputs.always if edge.label.withdraws else outputs) | edge.label.outputs | cut_off

    def onward(key: _Overridden, bits: int) -> Successors[_Overridden, PairStep]:
        overriding = key.first is not graph.root and key.first.state.stage == "call"
        moves = interrupt_both(*key[:2], CallMove("override", card)) if overriding else pair_steps(*key[:3])
        for pair_step in moves:
            one, other, held = pair_step
            if both := bits & in_first(one.configs if one else -1) & in_second(other.configs if other else -1):
                outputs = after(key.outputs[0], one), after(key.outputs[1], other)
                to = _Overridden(one.to if one else key.first, other.to if other else key.second, held, outputs)
                yield to, both, pair_step, max(one.cost if one else 0, other.cost if other else 0)

    had = earlier | graph.outputs.always
    start = _Overridden(graph.root, graph.root, frozenset(), (had, had))
    for arrival in shortest_first([(start, (1 << len(pairs)) - 1)], onward, lambda _: card):
        first, second, _, outputs = arrival.key
        if not first.moves and not second.moves and outputs[0] & ~outputs[1]:
            yield from ((pair, arrival.path(pair)) for pair in members(arrival.bits))

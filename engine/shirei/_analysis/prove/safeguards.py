"""Safeguards never lower a level, nor remove a code, an action or a script.

Each call with the configured, all or single safeguards is taken beside the same call with none, and each
call as configured beside the same with one turned off. There are two exceptions: one that opens CPR ends
the questions, and one that raises the level ends an action that is only `up_to` a lower.
"""

from collections.abc import Iterator, Sequence
from itertools import repeat
from typing import NamedTuple

from shirei._analysis.explorer.configurations import members, with_safeguards
from shirei._analysis.explorer.explore import Graph
from shirei._analysis.explorer.graph import SUDDEN_COLLAPSE, Edge, Move, Node
from shirei._analysis.explorer.search import search
from shirei._analysis.prove.compare import Pair, losses, pairs_holding, sides
from shirei._analysis.prove.examples import card_words, example
from shirei._analysis.prove.pairs import Held, Stride, break_off, strides
from shirei._analysis.prove.report import Diagnostic
from shirei._protocol.pack import CPR


def safeguard_failures(graph: Graph) -> Iterator[Diagnostic]:
    """One for each card whose finding is lost, and each safeguard that loses it alone."""
    pack, worlds = graph.pack, graph.worlds
    pairs = _compared(graph)
    found: dict[tuple[str, tuple[str, ...]], Diagnostic] = {}

    def note(card: str, pair: int, paths: tuple[list[Edge], list[Edge]], on: tuple[str, ...]) -> None:
        without, guarded = (worlds.each[number] for number in pairs[pair])
        who = f"the safeguard {on[0]} takes" if len(on) == 1 else "the safeguards together take"
        message = f"{who} away something that {card_words(pack, card)} gives"
        shown = example(graph, guarded, paths[1]), example(graph, without, paths[0])
        found[card, on] = Diagnostic("safeguard", card, message, shown, on, (guarded.setting.name,))

    options = [[worlds.each[number].setting.options for number in pair] for pair in pairs]
    on = [tuple(name for name in pack["safeguards"] if more[name] != fewer[name]) for fewer, more in options]
    for loss in losses(graph, pairs, graph.marks.all, _moves, _in_cpr, everywhere=True):
        card = str(loss.end.owed_by)
        for pair in members(loss.pairs):
            if (card, on[pair]) not in found:
                note(card, pair, loss.paths(pair), on[pair])
    for card in graph.sight.overrides:
        for pair, path in _override_losses(graph, pairs, card):
            if (card, on[pair]) not in found:
                note(card, pair, sides(path), on[pair])
    # Each card's loss is laid to the fewest safeguards that bring it about.
    return (
        remark
        for (card, names), remark in found.items()
        if not any(other == card and len(fewer) < len(names) for other, fewer in found)
    )


def _compared(graph: Graph) -> list[tuple[int, int]]:
    """Pairs of worlds, the second with more safeguards."""
    pack, worlds = graph.pack, graph.worlds
    configured = worlds.settings[0].options
    bare = with_safeguards(pack, configured, ())
    chosen = [pack["safeguards"], *([name] for name in pack["safeguards"])]
    settings = [(bare, configured), *((bare, with_safeguards(pack, configured, on)) for on in chosen)]
    settings += [(configured | {name: False}, configured) for name in pack["safeguards"]]
    pairs = ((worlds.number(fewer, p), worlds.number(more, p)) for fewer, more in settings for p in worlds.patients)
    return list(dict.fromkeys(pair for pair in pairs if pair[0] != pair[1]))


def _in_cpr(node: Node) -> bool:
    return node.position.state.ended and CPR in node.position.state.signs


def _moves(key: Pair) -> Iterator[tuple[Stride, None]]:
    found = strides(key.first, key.second, key.held)
    if key.owed_by is None and key.first.position.stage == "call" and not _in_cpr(key.second):
        found += break_off(key.first, key.second, SUDDEN_COLLAPSE)
    return zip(found, repeat(None))


class _Overridden(NamedTuple):
    first: Node
    second: Node
    held: Held
    marks: tuple[int, int]


def _override_losses(graph: Graph, pairs: Sequence[tuple[int, int]], card: str) -> Iterator[tuple[int, list[Stride]]]:
    """An override card can withdraw findings, so here both calls carry theirs whole."""
    in_first, in_second = (pairs_holding([pair[side] for pair in pairs]) for side in (0, 1))
    earlier = graph.marks.all + 1  # One more mark, for whatever was found before the override.

    def after(marks: int, edge: Edge | None) -> int:
        if edge is None:
            return marks
        forgone = edge.outcome.forgone & ~graph.marks.arrest if _in_cpr(edge.to) else 0
        return (graph.marks.always if edge.outcome.withdraws else marks) | edge.outcome.marks | forgone

    def onward(key: _Overridden, bits: int) -> Iterator[tuple[_Overridden, int, Stride, int]]:
        overriding = key.first is not graph.root and key.first.position.stage == "call"
        moves = break_off(*key[:2], Move("override", card)) if overriding else strides(*key[:3])
        for stride in moves:
            one, other, held = stride
            if both := bits & in_first(one.worlds if one else -1) & in_second(other.worlds if other else -1):
                marks = after(key.marks[0], one), after(key.marks[1], other)
                to = _Overridden(one.to if one else key.first, other.to if other else key.second, held, marks)
                yield to, both, stride, max(one.cost if one else 0, other.cost if other else 0)

    had = earlier | graph.marks.always
    start = _Overridden(graph.root, graph.root, frozenset(), (had, had))
    for arrival in search([(start, (1 << len(pairs)) - 1)], onward, lambda _: card):
        first, second, _, marks = arrival.key
        if not first.moves and not second.moves and marks[0] & ~marks[1]:
            yield from ((pair, arrival.path(pair)) for pair in members(arrival.bits))

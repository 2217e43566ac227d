"""Takes two calls side by side with one caller, who answers a question the same way in both.

The two may ask different questions, or the same in another order. An answer that one call has had and
the other may yet ask for is held for it.
"""

from collections.abc import Iterator
from typing import NamedTuple

from shirei.pack import INDEX, NO_CARD, OPENING
from shirei_build.prove.graph import FINISH, Edge, Move, Node

Held = frozenset[tuple[bool, Move]]
"""Answers, each with True if it waits for the second call."""


class Stride(NamedTuple):
    """What each call does next. One of them may stand still."""

    first: Edge | None
    second: Edge | None
    held: Held


def strides(first: Node, second: Node, held: Held) -> Iterator[Stride]:
    nodes = (first, second)
    asked = [node.row and node.row["question"] for node in nodes]
    if owed := [(side, move) for side, move in held if move.name == asked[side]]:
        side, move = min(owed)
        yield from _alone(nodes, side, move, held - {(side, move)})
        return
    if asked[0] == asked[1] or OPENING in (first.card, second.card):
        for move in first.moves:
            yield from together(first, second, move, held)
    at_index = [node.card == INDEX for node in nodes]
    if at_index[0] != at_index[1] and not first.position.picks and not second.position.picks:
        yield from _alone(nodes, at_index[1], Move("pick", NO_CARD), held)
    elif asked[0] != asked[1]:
        # A question that the other call will never ask goes first, since its answer need not be held.
        side = bool(asked[1]) and (asked[1] not in first.asks or not asked[0] or asked[0] in second.asks)
        for move in nodes[side].moves:
            if move.kind == "answer":
                yield from _alone(nodes, side, move, held | {(not side, move)})
    elif not asked[0] and (FINISH in first.moves) != (FINISH in second.moves):
        side = FINISH in first.moves  # Only the other has come back to the index.
        for move in nodes[side].moves:
            if move not in nodes[not side].moves:
                yield from _alone(nodes, side, move, held)


def together(first: Node, second: Node, move: Move, held: Held = frozenset()) -> Iterator[Stride]:
    for one in first.moves.get(move) or first.breaks.get(move, []):
        for other in second.moves.get(move) or second.breaks.get(move, []):
            yield Stride(one, other, held and _wanted(held, one.to, other.to))


def _alone(nodes: tuple[Node, Node], side: bool, move: Move, held: Held) -> Iterator[Stride]:
    for edge in nodes[side].moves.get(move, ()):
        if side:
            yield Stride(None, edge, _wanted(held, nodes[0], edge.to))
        else:
            yield Stride(edge, None, _wanted(held, edge.to, nodes[1]))


def _wanted(held: Held, *nodes: Node) -> Held:
    return frozenset([(side, move) for side, move in held if move.name in nodes[side].asks])

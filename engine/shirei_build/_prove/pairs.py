"""Takes two calls side by side with one caller, who answers a question the same way in both.

The two may ask different questions, or the same in another order. An answer that one call has had and
the other may yet ask for is held for it.
"""

from collections.abc import Iterator

from shirei._triage.pack import INDEX, NO_CARD, OPENING
from shirei_build._prove.graph import FINISH, Edge, Move, Node

Held = frozenset[tuple[bool, Move]]
"""Answers, each with True if it waits for the second call."""


Stride = tuple[Edge | None, Edge | None, Held]
"""What each call does next, and what is then held. One of them may stand still."""


def strides(first: Node, second: Node, held: Held) -> Iterator[Stride]:
    nodes = (first, second)
    asked = [node.row and node.row["question"] for node in nodes]
    if owed := [(side, move) for side, move in held if move.name == asked[side]]:
        side, move = min(owed)
        yield from _alone(nodes, side, move, held - {(side, move)})
        return
    if asked[0] == asked[1] or OPENING in (first.card, second.card):
        for move, edges in first.moves.items():
            for other in second.moves.get(move, ()):
                for one in edges:
                    yield one, other, held and _wanted(held, one.to, other.to)
    at_index = [node.card == INDEX for node in nodes]
    if at_index[0] != at_index[1] and not first.position.picks and not second.position.picks:
        yield from _alone(nodes, at_index[1], Move("pick", NO_CARD), held)
    elif asked[0] != asked[1]:
        # A question that the other call will never ask goes first, since its answer need not be held.
        side = bool(asked[1]) and (asked[1] not in first.asks or not asked[0] or asked[0] in second.asks)
        for move in nodes[side].moves:
            if move.kind == "answer":
                yield from _alone(nodes, side, move, held | {(not side, move)})
    elif not asked[0]:
        for side in (False, True):  # One call takes a card, where the other is over and takes none.
            for move in nodes[side].moves if FINISH in nodes[not side].moves else ():
                if move not in nodes[not side].moves:
                    yield from _alone(nodes, side, move, held)


def break_off(first: Node, second: Node, move: Move) -> Iterator[Stride]:
    """Both calls begin a new assessment."""
    return ((one, other, frozenset()) for one in first.breaks.get(move, ()) for other in second.breaks.get(move, ()))


def _alone(nodes: tuple[Node, Node], side: bool, move: Move, held: Held) -> Iterator[Stride]:
    for edge in nodes[side].moves.get(move, ()):
        if side:
            yield None, edge, _wanted(held, nodes[0], edge.to)
        else:
            yield edge, None, _wanted(held, edge.to, nodes[1])


def _wanted(held: Held, *nodes: Node) -> Held:
    return frozenset([(side, move) for side, move in held if move.name in nodes[side].asks])

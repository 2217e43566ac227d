"""Takes two calls side by side with one caller, who answers a question the same way in both.

The two may ask different questions, or the same in another order. An answer that one call has had and
the other may yet ask for is held for it.
"""

from typing import Final

from shirei._analysis.explorer.graph import FINISH, Edge, Move, Node
from shirei._protocol.pack import INDEX, NO_CARD, OPENING

Held = frozenset[tuple[bool, Move]]
"""Answers, each with True if it waits for the second call."""
_NOTHING: Final[Held] = frozenset()


Stride = tuple[Edge | None, Edge | None, Held]
"""What each call does next, and what is then held. One of them may stand still."""


def strides(first: Node, second: Node, held: Held) -> list[Stride]:
    nodes = (first, second)
    asked = (first.row and first.row["question"], second.row and second.row["question"])
    if held and (owed := [(side, move) for side, move in held if move.name == asked[side]]):
        side, move = min(owed)
        return _alone(nodes, side, move, held - {(side, move)})
    found: list[Stride] = []
    if asked[0] == asked[1] or OPENING in (first.card, second.card):
        found = [
            (one, other, held and _wanted(held, one.to, other.to))
            for move, edges in first.moves.items()
            for other in second.moves.get(move, ())
            for one in edges
        ]
    if asked[0] and asked[0] == asked[1]:
        return found
    at_index = (first.card == INDEX, second.card == INDEX)
    if at_index[0] != at_index[1] and not first.position.picks and not second.position.picks:
        found += _alone(nodes, at_index[1], Move("pick", NO_CARD), held)
    elif asked[0] != asked[1]:
        # A question that the other call will never ask goes first, since its answer need not be held.
        side = bool(asked[1]) and (asked[1] not in first.asks or not asked[0] or asked[0] in second.asks)
        to_hold = asked[side] in nodes[not side].asks
        for move in nodes[side].moves:
            if move.kind == "answer":
                found += _alone(nodes, side, move, held | {(not side, move)} if to_hold else held)
    else:
        for side in (False, True):  # One call takes a card, where the other is over and takes none.
            for move in nodes[side].moves if FINISH in nodes[not side].moves else ():
                if move not in nodes[not side].moves:
                    found += _alone(nodes, side, move, held)
    return found


def break_off(first: Node, second: Node, move: Move) -> list[Stride]:
    """Both calls begin a new assessment."""
    return [(one, other, _NOTHING) for one in first.breaks.get(move, ()) for other in second.breaks.get(move, ())]


def _alone(nodes: tuple[Node, Node], side: bool, move: Move, held: Held) -> list[Stride]:
    edges = nodes[side].moves.get(move, ())
    if side:
        return [(None, edge, held and _wanted(held, nodes[0], edge.to)) for edge in edges]
    return [(edge, None, held and _wanted(held, edge.to, nodes[1])) for edge in edges]


def _wanted(held: Held, *nodes: Node) -> Held:
    return frozenset([(side, move) for side, move in held if move.name in nodes[side].asks])

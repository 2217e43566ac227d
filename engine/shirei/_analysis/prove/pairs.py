"""Steps two calls through the graph side by side, with one caller who gives both the same answers.

The calls may ask different questions, or the same ones in another order. An answer that one call has had is held for as
long as the other may yet ask for it.
"""

from itertools import product

from shirei._analysis.explorer.moves import FINISH, NO_CARD_FITS, CallMove
from shirei._analysis.prove.graph import Edge, Node
from shirei._protocol.pack import INDEX, OPENING

Held = frozenset[tuple[bool, CallMove]]
"""Answers, each with True if it is held for the second call."""
PairStep = tuple[Edge | None, Edge | None, Held]
"""The edge that each call takes, or None if it waits, and the answers that are then held."""


def pair_steps(first: Node, second: Node, held: Held) -> list[PairStep]:
    """Every next step of the two calls, other than interruptions."""
    nodes = (first, second)
    asked = (first.question, second.question)
    if held and (due := [(side, move) for side, move in held if move.name == asked[side]]):
        side, move = min(due)
        return _alone(nodes, side, move, held - {(side, move)})
    found: list[PairStep] = []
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
    if at_index[0] != at_index[1] and not first.state.picks and not second.state.picks:
        found += _alone(nodes, at_index[1], NO_CARD_FITS, held)
    elif asked[0] != asked[1]:
        # A question that the other call will never ask goes first, since its answer need not be held.
        side = bool(asked[1]) and (asked[1] not in first.asks or not asked[0] or asked[0] in second.asks)
        to_hold = asked[side] in nodes[not side].asks
        for move in nodes[side].moves:
            if move.kind == "answer":
                found += _alone(nodes, side, move, held | {(not side, move)} if to_hold else held)
    else:
        for side in (False, True):  # One call picks a card, while the other has finished and picks none.
            for move in nodes[side].moves if FINISH in nodes[not side].moves else ():
                if move not in nodes[not side].moves:
                    found += _alone(nodes, side, move, held)
    return found


def interrupt_both(first: Node, second: Node, move: CallMove) -> list[PairStep]:
    """Both calls begin a new assessment."""
    edges = product(first.interruptions.get(move, ()), second.interruptions.get(move, ()))
    return [(one, other, frozenset()) for one, other in edges]


def _alone(nodes: tuple[Node, Node], side: bool, move: CallMove, held: Held) -> list[PairStep]:
    """The steps in which only one call moves: the second if `side` is True."""
    edges = nodes[side].moves.get(move, ())
    if side:
        return [(None, edge, held and _wanted(held, nodes[0], edge.to)) for edge in edges]
    return [(edge, None, held and _wanted(held, edge.to, nodes[1])) for edge in edges]


def _wanted(held: Held, *nodes: Node) -> Held:
    """The held answers that may still be asked for."""
    kept = [(side, move) for side, move in held if move.name in nodes[side].asks]
    return held if len(kept) == len(held) else frozenset(kept)

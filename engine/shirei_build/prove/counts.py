"""The fewest and most questions before dispatch, for the calls that begin with each card."""

from shirei.pack import OPENING, SPECIAL_CARDS
from shirei_build.prove.explore import Graph
from shirei_build.prove.graph import Edge
from shirei_build.prove.report import Span
from shirei_build.prove.search import follow


def questions_before_dispatch(graph: Graph, worlds: int) -> dict[str, Span]:
    """From the call's first question to its first level. Optional questions delay nothing, so they do not count.

    A call is counted under the first card that it enters, or under `opening` if it is sent before any.
    """
    counts: dict[str, list[int]] = {}

    def count(so_far: tuple[str, int], edge: Edge) -> tuple[str, int] | None:
        card, asked = so_far
        if edge.move.kind == "answer" and not graph.pack["questions"][edge.move.name]["optional"]:
            asked += 1
        if edge.outcome.entered and card == OPENING and not (edge.outcome.dispatches and edge.move.kind == "answer"):
            card = edge.outcome.entered[0]
        if edge.outcome.dispatches or edge.move.kind == "finish":
            counts.setdefault(card, []).append(asked)
            return None
        return card, asked

    for _ in follow([(graph.root, worlds)], (OPENING, 0), count):
        pass
    order = sorted(graph.pack["cards"], key=lambda card: (card != OPENING, card in SPECIAL_CARDS))
    return {card: Span(min(counts[card]), max(counts[card])) for card in order if card in counts}

"""The fewest and most questions before dispatch, for the calls that begin with each card."""

from shirei._analysis.explorer.explore import Graph
from shirei._analysis.explorer.graph import Edge
from shirei._analysis.explorer.search import follow
from shirei._analysis.prove.report import CountRange
from shirei._protocol.pack import OPENING, SPECIAL_CARDS


def questions_before_dispatch(graph: Graph, worlds: int) -> dict[str, CountRange]:
    """From the call's first question to its first level. Optional questions delay nothing, so they do not count.

    A call is counted under the first card that it enters, or under `opening` if it is sent before any.
    It is also counted under each card that it enters on the way, if only a jump leads there.
    """
    cards = graph.pack["cards"]
    listed = {*graph.sight.index, *(cards[name].get("otherwise", name) for name in graph.sight.index), *SPECIAL_CARDS}
    counts: dict[str, list[int]] = {}

    def count(so_far: tuple[tuple[str, ...], int], edge: Edge) -> tuple[tuple[str, ...], int] | None:
        under, asked = so_far
        if edge.move.kind == "answer" and not graph.pack["questions"][edge.move.name]["optional"]:
            asked += 1
        for card in () if edge.outcome.dispatches and edge.move.kind == "answer" else edge.outcome.entered:
            if not under or card not in listed:
                under += (card,)
        if edge.outcome.dispatches or edge.move.kind == "finish":
            for card in under or (OPENING,):
                counts.setdefault(card, []).append(asked)
            return None
        return under, asked

    none: tuple[str, ...] = ()
    for _ in follow([(graph.root, worlds)], (none, 0), count):
        pass
    order = sorted(cards, key=lambda card: (card != OPENING, card in SPECIAL_CARDS))
    return {card: CountRange(min(counts[card]), max(counts[card])) for card in order if card in counts}

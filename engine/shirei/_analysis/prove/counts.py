"""Counts the fewest and most questions before dispatch, by following every call to its first level."""

from shirei._analysis.explorer.pack_queries import with_twin
from shirei._analysis.prove.graph import Edge, ProofGraph
from shirei._analysis.prove.report import CountRange
from shirei._protocol.pack import OPENING, SPECIAL_CARDS


def questions_before_dispatch(graph: ProofGraph, configs: int) -> dict[str, CountRange]:
    """By card. Optional questions delay nothing, so they are not counted.

    A call is counted under the first card that it enters, or under `opening` if it gets a level before any. It is also
    counted under each later card that can be reached only by a jump.
    """
    cards = graph.pack["cards"]
    pickable = {*(card for name in graph.reduction.index for card in with_twin(graph.pack, name)), *SPECIAL_CARDS}
    counts: dict[str, list[int]] = {}

    def count(so_far: tuple[tuple[str, ...], int], edge: Edge) -> tuple[tuple[str, ...], int] | None:
        under, asked = so_far
        if edge.move.kind == "answer" and not graph.pack["questions"][edge.move.name]["optional"]:
            asked += 1
        for card in () if edge.label.dispatches and edge.move.kind == "answer" else edge.label.entered:
            if not under or card not in pickable:
                under += (card,)
        if edge.label.dispatches or edge.move.kind == "finish":
            for card in under or (OPENING,):
                counts.setdefault(card, []).append(asked)
            return None
        return under, asked

    for _ in graph.calls((tuple[str, ...](), 0), count, configs=configs):
        pass
    order = sorted(cards, key=lambda card: (card != OPENING, card in SPECIAL_CARDS))
    return {card: CountRange(min(counts[card]), max(counts[card])) for card in order if card in counts}

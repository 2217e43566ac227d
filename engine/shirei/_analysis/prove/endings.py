"""Proves that every call ends, and has a level when it does.

A call that need not end is a cycle in the graph. For the level, a search follows each call until it gets one.
"""

from collections.abc import Iterator

from shirei._analysis.prove.examples import card_words, example, example_at
from shirei._analysis.prove.graph import Edge, Node, ProofGraph, resumes
from shirei._analysis.prove.report import Diagnostic
from shirei._protocol.pack import OPENING


def endless_failure(graph: ProofGraph, node: Node) -> Diagnostic:
    found = graph.shortest_call({node: graph.reached[node]})
    examples = (example(graph, graph.configurations.each[found[0]], found[1]),) if found else ()
    return Diagnostic("result", node.card, "a call can come back to where it was, and so need never end", examples)


def result_failures(graph: ProofGraph) -> Iterator[Diagnostic]:
    outputs = graph.outputs
    if outputs.always & outputs.levels:
        return

    def last_card(card: str, edge: Edge) -> str | None:
        if edge.label.outputs & outputs.levels or (resumes(edge.source) and edge.move.kind == "finish"):
            return None
        if edge.to.state.stage == "aside":
            return card
        return (edge.to.question and edge.to.card) or (edge.label.entered or [card])[-1]

    named: set[str] = set()
    for arrival in graph.calls(str(OPENING), last_card, interruptions=True):
        node, card = arrival.key
        if not node.moves and card not in named:
            named.add(card)
            shown = example_at(graph, arrival)
            yield Diagnostic("result", card, f"a call ends on {card_words(graph.pack, card)} with no level", (shown,))

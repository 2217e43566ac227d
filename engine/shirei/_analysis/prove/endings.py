"""Every call ends, and has a level when it does."""

from collections.abc import Iterator

from shirei._analysis.explorer.configurations import lowest
from shirei._analysis.explorer.explore import Graph
from shirei._analysis.explorer.graph import Edge, Node
from shirei._analysis.explorer.search import follow, shortest
from shirei._analysis.prove.examples import card_words, example
from shirei._analysis.prove.report import Diagnostic
from shirei._protocol.pack import OPENING


def endless(graph: Graph, node: Node) -> Diagnostic:
    found = shortest(graph.root, graph.worlds.all, lambda each: each.worlds if each is node else 0)
    examples = (example(graph, graph.worlds.each[found[0]], found[1]),) if found else ()
    return Diagnostic("result", node.card, "a call can come back to where it was, and so need never end", examples)


def without_result(graph: Graph) -> Iterator[Diagnostic]:
    marks = graph.marks
    if marks.always & marks.levels:
        return

    def last_card(card: str, edge: Edge) -> str | None:
        if edge.outcome.marks & marks.levels or (edge.source.resumes and edge.move.kind == "finish"):
            return None
        if edge.to.position.stage == "aside":
            return card
        return (edge.to.row and edge.to.card) or (edge.outcome.entered or [card])[-1]

    named: set[str] = set()
    for arrival in follow([(graph.root, graph.worlds.all)], str(OPENING), last_card, breaks=True):
        node, card = arrival.key
        if not node.moves and card not in named:
            named.add(card)
            world = lowest(arrival.bits)
            shown = example(graph, graph.worlds.each[world], arrival.path(world))
            yield Diagnostic("result", card, f"a call ends on {card_words(graph.pack, card)} with no level", (shown,))

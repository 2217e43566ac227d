"""From every state, sudden collapse begins questions that can open CPR, with no card picked."""

from collections.abc import Iterator

from shirei._analysis.explorer.explore import Graph
from shirei._analysis.explorer.graph import SUDDEN_COLLAPSE, Edge, Node
from shirei._analysis.explorer.marks import union
from shirei._analysis.explorer.search import shortest
from shirei._analysis.prove.examples import example
from shirei._analysis.prove.report import Diagnostic
from shirei._protocol.pack import COLLAPSE


def collapse_failures(graph: Graph) -> Iterator[Diagnostic]:
    reaches: dict[Node, int] = {}

    def to_cpr(edge: Edge) -> int:
        return edge.worlds if edge.outcome.marks & graph.marks.cpr else edge.worlds & reaches.get(edge.to, 0)

    for node in graph.order:
        if node.position.stage == "collapse":
            reaches[node] = union(to_cpr(edge) for edge in node.edges() if edge.move.kind == "answer")
    stranded = {
        node: worlds
        for node in graph.order
        if node.breaks and (worlds := node.worlds & ~union(map(to_cpr, node.breaks[SUDDEN_COLLAPSE])))
    }
    if stranded and (found := shortest(graph.root, graph.worlds.all, lambda node: stranded.get(node, 0))):
        world, path = found
        path += [edge for edge in path[-1].to.breaks[SUDDEN_COLLAPSE] if edge.worlds >> world & 1]
        message = f"in {len(stranded):,} of the states, no answers after sudden collapse open CPR"
        shown = example(graph, graph.worlds.each[world], path)
        yield Diagnostic("collapse", COLLAPSE, message, (shown,), settings=graph.worlds.names(union(stranded.values())))

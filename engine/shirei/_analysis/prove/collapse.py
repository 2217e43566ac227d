"""Proves that from every state, some answers after sudden collapse open CPR, with no card picked.

It works backwards through the graph, collecting at each node the configurations in which answers alone lead to CPR.
"""

from collections.abc import Iterator

from shirei._analysis.explorer.moves import SUDDEN_COLLAPSE
from shirei._analysis.explorer.output_bits import union
from shirei._analysis.prove.examples import example
from shirei._analysis.prove.graph import Edge, Node, ProofGraph
from shirei._analysis.prove.report import Diagnostic
from shirei._protocol.pack import COLLAPSE


def collapse_failures(graph: ProofGraph) -> Iterator[Diagnostic]:
    reaches: dict[Node, int] = {}

    def to_cpr(edge: Edge) -> int:
        return edge.configs if edge.label.outputs & graph.outputs.cpr else edge.configs & reaches.get(edge.to, 0)

    for node in graph.order:
        if node.state.stage == "collapse":
            reaches[node] = union(to_cpr(edge) for edge in node.edges() if edge.move.kind == "answer")
    no_cpr = {
        node: configs
        for node in graph.order
        if node.interruptions
        and (configs := graph.reached[node] & ~union(map(to_cpr, node.interruptions[SUDDEN_COLLAPSE])))
    }
    if no_cpr and (found := graph.shortest_call(no_cpr)):
        config, path = found
        path += [edge for edge in path[-1].to.interruptions[SUDDEN_COLLAPSE] if edge.configs >> config & 1]
        message = f"in {len(no_cpr):,} of the states, no answers after sudden collapse open CPR"
        shown = example(graph, graph.configurations.each[config], path)
        settings = graph.configurations.names(union(no_cpr.values()))
        yield Diagnostic("collapse", COLLAPSE, message, (shown,), settings=settings)

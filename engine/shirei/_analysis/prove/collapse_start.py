"""Gives the arrest proof one artificial start node, with an edge for every sudden collapse that a call can have."""

from dataclasses import replace

from shirei._analysis.explorer.moves import SUDDEN_COLLAPSE
from shirei._analysis.explorer.transition_system import StateNode
from shirei._analysis.prove.graph import Edge, Node, ProofGraph
from shirei._analysis.prove.step_summary import StepSummary
from shirei._protocol.pack import OPENING


class CollapseStart:
    def __init__(self, graph: ProofGraph, earlier: frozenset[tuple[str, str]]) -> None:
        """With `earlier` answers, it covers only the calls that have given them all and are not in CPR."""
        self.earlier = dict(earlier)
        self._cpr, self._questions = graph.outputs.cpr, graph.pack["questions"]
        calls = graph.calls(frozenset(self.earlier), self._unasked, interruptions=not earlier)
        self._arrivals = [arrival for arrival in calls if not arrival.key[1]]
        self.start: Node = StateNode(graph.root.state)
        edges: dict[tuple[Node, StepSummary], Edge] = {}
        for arrival in self._arrivals:
            for edge in arrival.key[0].interruptions.get(SUDDEN_COLLAPSE, ()):
                if (key := (edge.to, edge.label)) not in edges:
                    edges[key] = replace(edge, source=self.start, configs=0)
                edges[key].configs |= arrival.bits & edge.configs
        self.start.moves[SUDDEN_COLLAPSE] = list(edges.values())

    def supersedes(self, edge: Edge, named: frozenset[str]) -> bool:
        """Whether the edge answers a question outside `named`. That answer may outdate the earlier ones."""
        kind, name, _ = edge.move
        return bool(self.earlier) and kind == "answer" and name not in named and not self._questions[name]["optional"]

    def call_ending_with(self, collapse: Edge, config: int) -> list[Edge]:
        """The shortest real call that ends with the sudden collapse that this edge from `start` stands for."""
        ways = [
            (arrival, edge)
            for arrival in self._arrivals
            for edge in arrival.key[0].interruptions.get(SUDDEN_COLLAPSE, ())
            if edge.to is collapse.to and edge.label is collapse.label and (arrival.bits & edge.configs) >> config & 1
        ]
        # Avoid a collapse during the opening: on its return there, the call would ask what the collapse card missed.
        arrival, edge = min(ways, key=lambda way: way[1].source.card == OPENING)
        return [*arrival.path(config), edge]

    def _unasked(self, unasked: frozenset[str], edge: Edge) -> frozenset[str] | None:
        if not self.earlier:
            return unasked
        kind, name, answer = edge.move
        if kind == "answer" and name in self.earlier:
            if answer != self.earlier[name]:
                return None
            unasked -= {name}
        return unasked if unasked <= edge.to.asks and not edge.label.outputs & self._cpr else None

"""Every sudden collapse that can follow certain answers, gathered into one place to start a search from."""

from dataclasses import replace

from shirei._analysis.explorer.explore import Graph
from shirei._analysis.explorer.graph import SUDDEN_COLLAPSE, Edge, Node, Outcome
from shirei._analysis.explorer.search import follow
from shirei._protocol.pack import OPENING


class Collapses:
    def __init__(self, graph: Graph, earlier: frozenset[tuple[str, str]]) -> None:
        """With `earlier` answers, only the calls that have given them all and are not in CPR. Without, every call."""
        self.earlier = dict(earlier)
        self._cpr, self._questions = graph.marks.cpr, graph.pack["questions"]
        calls = follow([(graph.root, graph.worlds.all)], frozenset(self.earlier), self._unasked, breaks=not earlier)
        self._arrivals = [arrival for arrival in calls if not arrival.key[1]]
        self.start = Node(graph.root.position)
        edges: dict[tuple[Node, Outcome], Edge] = {}
        for arrival in self._arrivals:
            for edge in arrival.key[0].breaks.get(SUDDEN_COLLAPSE, ()):
                if (key := (edge.to, edge.outcome)) not in edges:
                    edges[key] = replace(edge, source=self.start, worlds=0)
                edges[key].worlds |= arrival.bits & edge.worlds
        self.start.moves[SUDDEN_COLLAPSE] = list(edges.values())

    def supersedes(self, edge: Edge, named: frozenset[str]) -> bool:
        """Whether it answers a question besides those named, which may be fresher news than the earlier answers."""
        kind, name, _ = edge.move
        return bool(self.earlier) and kind == "answer" and name not in named and not self._questions[name]["optional"]

    def way_to(self, collapse: Edge, world: int) -> list[Edge]:
        """The shortest call that ends with a sudden collapse like this edge from `start`."""
        ways = [
            (arrival, edge)
            for arrival in self._arrivals
            for edge in arrival.key[0].breaks.get(SUDDEN_COLLAPSE, ())
            if edge.to is collapse.to and edge.outcome is collapse.outcome and (arrival.bits & edge.worlds) >> world & 1
        ]
        # A call that returns to the opening would be asked there what the collapse card missed.
        arrival, edge = min(ways, key=lambda way: way[1].source.card == OPENING)
        return [*arrival.path(world), edge]

    def _unasked(self, unasked: frozenset[str], edge: Edge) -> frozenset[str] | None:
        if not self.earlier:
            return unasked
        kind, name, answer = edge.move
        if kind == "answer" and name in self.earlier:
            if answer != self.earlier[name]:
                return None
            unasked -= {name}
        return unasked if unasked <= edge.to.asks and not edge.outcome.marks & self._cpr else None

"""Expands a pack's transition system into a complete graph, and searches it for calls."""

from collections.abc import Callable, Iterator
from functools import cached_property

from shirei._analysis.explorer.configurations import Configurations, lowest
from shirei._analysis.explorer.search import Arrival, Successors, TooLargeError, reachable, shortest_first
from shirei._analysis.explorer.state_reduction import Memory, Scope, StateReduction
from shirei._analysis.explorer.transition_system import StateEdge, StateNode, TransitionSystem
from shirei._analysis.prove.step_summary import ProofObserver, StepSummary, Unanswered
from shirei._protocol.pack import Pack

Node = StateNode[Unanswered, StepSummary]
Edge = StateEdge[Unanswered, StepSummary]


class EndlessError(Exception):
    def __init__(self, node: Node) -> None:
        self.node = node


class ProofGraph(TransitionSystem[Unanswered, StepSummary]):
    def __init__(self, pack: Pack, configurations: Configurations, scope: Scope) -> None:
        reduction = StateReduction(pack, scope)
        self.outputs, self.summaries = reduction.outputs, ProofObserver(reduction)
        super().__init__(reduction, configurations, self.summaries)
        self.reached: dict[Node, int] = {}
        """The configurations in which a call gets to each node."""

    def explore(
        self, until: Callable[[], bool] | None = None, progress: Callable[[int], None] = lambda _: None
    ) -> "ProofGraph":
        """Makes every move in every state, or goes depth first `until` something is found. Raises TooLargeError."""

        def expand(node: Node, configs: int) -> list[tuple[Node, int]]:
            if not node.moves:
                # An optional question that was left unanswered stays so when a later row asks it again.
                skipped = node.state.memory
                node.moves = {move: [] for move in self.moves(node) if not move.answer or move.name not in skipped}
                node.interruptions = {move: [] for move in self.interruptions(node)}
            moves = [*node.moves, *node.interruptions]
            if until:  # The last successor is expanded first, and that should be the normal answer.
                moves.reverse()
            return [(edge.to, edge.configs) for move in moves for edge in self.successors(node, move, configs)]

        scope = self.scope
        for node in reachable(self.root, self.configurations.all, expand, self.reached, depth_first=bool(until)):
            progress(len(self.nodes))
            crowded = self.asking_on[node.card] > scope.most_on_one_card
            if crowded or len(self.nodes) > scope.most_states or self.tracker.runs > scope.most_steps:
                raise TooLargeError(self.asking_on, len(self.nodes))
            if until and until():
                break
        return self

    @cached_property
    def order(self) -> list[Node]:
        """Each node after all that it leads to, interruptions aside. Raises EndlessError if one leads to itself."""
        finished: dict[Node, bool] = {}
        order: list[Node] = []
        for start in (self.root, *self.nodes.values()):
            stack = [] if start in finished else [(start, start.edges())]
            finished.setdefault(start, False)
            while stack:
                node, edges = stack[-1]
                for edge in edges:
                    if edge.to not in finished:
                        finished[edge.to] = False
                        stack.append((edge.to, edge.to.edges()))
                        break
                    if not finished[edge.to]:
                        raise EndlessError(edge.to)
                else:
                    finished[node] = True
                    order.append(stack.pop()[0])
        return order

    def calls(
        self,
        memory: Memory,
        update: Callable[[Memory, Edge], Memory | None],
        *,
        start: Node | None = None,
        configs: int | None = None,
        interruptions: bool = False,
    ) -> Iterator[Arrival[tuple[Node, Memory], Edge]]:
        """Searches calls, the shortest first, with a `memory` that each edge updates. None abandons the call.

        By default they start at the root, in every configuration.
        """

        def onward(key: tuple[Node, Memory], bits: int) -> Successors[tuple[Node, Memory], Edge]:
            node, before = key
            for edge in node.edges(interruptions=interruptions):
                if (both := bits & edge.configs) and (after := update(before, edge)) is not None:
                    yield (edge.to, after), both, edge, edge.cost

        first = (start or self.root, memory), self.configurations.all if configs is None else configs
        return shortest_first([first], onward, lambda key: key[0].card)

    def shortest_call(self, wanted: dict[Node, int]) -> tuple[int, list[Edge]] | None:
        """The shortest call to a node in one of the configurations wanted there, after that configuration's number."""
        for arrival in self.calls(True, lambda *_: True, interruptions=True):
            if both := arrival.bits & wanted.get(arrival.key[0], 0):
                return lowest(both), arrival.path(lowest(both))
        return None


def resumes(node: Node) -> bool:
    """Whether sudden collapse has found nothing that ends the questions, so that the call returns to where it was."""
    return node.state.stage == "collapse" and node.state.triage.phase == "done"

"""Builds a pack's graph by making every move in every state that a call reaches."""

from collections import Counter, deque
from collections.abc import Callable, Iterator
from functools import cached_property, partial
from itertools import combinations
from typing import Final

from shirei._analysis.explorer.answers import distinct_answers
from shirei._analysis.explorer.configurations import Worlds
from shirei._analysis.explorer.graph import (
    FINISH,
    START,
    SUDDEN_COLLAPSE,
    Edge,
    Move,
    Node,
    Outcome,
    Position,
    Stage,
    TooLargeError,
    in_order,
)
from shirei._analysis.explorer.marks import Marks
from shirei._analysis.explorer.outcomes import Outcomes
from shirei._analysis.explorer.read_tracking import Watch
from shirei._analysis.explorer.state_reduction import Scope, Sight
from shirei._protocol.pack import ASIDE, COLLAPSE, INDEX, NO_CARD, OPENING, Pack
from shirei._protocol.rules import Rules
from shirei._triage import step
from shirei._triage.step import Transition, TriageState

TAP: Final = 1000
_NO_CARD: Final = Move("pick", NO_CARD)


class Graph:
    def __init__(self, pack: Pack, worlds: Worlds, scope: Scope) -> None:
        self.pack, self.worlds, self.scope = pack, worlds, scope
        self.marks = Marks(pack)
        self.sight = Sight(pack, self.marks, scope)
        self.answers = distinct_answers(pack, worlds.settings)
        self.watch = Watch(pack, worlds)
        self.outcomes = Outcomes(pack, self.marks, self.sight.foresight)
        self.root = Node(Position(TriageState(), picks=scope.picks))
        self.nodes: dict[Position, Node] = {}
        self._on_card: Counter[str | None] = Counter()
        self._shared: dict[tuple[Position, Move], list[tuple[int, tuple[Node, Outcome]]]] = {}

    def explore(self, until: Callable[[], bool] | None = None) -> "Graph":
        """Explores all, or else dives for something `until` it is found. Raises TooLargeError."""
        arrived = {self.root: self.worlds.all}
        queue = deque([self.root])
        while queue and not (until and until()):
            node = queue.pop() if until else queue.popleft()
            new = arrived.pop(node)
            if not node.worlds:
                node.moves = {move: [] for move in self._moves(node)}
                node.breaks = {move: [] for move in self._breaks(node)}
            node.worlds |= new
            moves = [*node.moves.items(), *node.breaks.items()]
            for move, edges in reversed(moves) if until else moves:  # A dive takes the normal answers first.
                self._make(node, move, edges, new)
                for edge in edges:
                    if onward := edge.worlds & new & ~edge.to.worlds:
                        if edge.to not in arrived:
                            queue.append(edge.to)
                        arrived[edge.to] = arrived.get(edge.to, 0) | onward
            self._refuse_if_too_large(node.card)
        return self

    @cached_property
    def order(self) -> list[Node]:
        """Each node after all that it leads to. Raises EndlessError."""
        return in_order([self.root, *self.nodes.values()])

    def _refuse_if_too_large(self, card: str | None) -> None:
        scope = self.scope
        crowded = self._on_card[card] > scope.most_on_one_card
        if crowded or len(self.nodes) > scope.most_states or self.watch.runs > scope.most_steps:
            [(card, count)] = self._on_card.most_common(1)
            raise TooLargeError(card, f"{count:,} of the first {len(self.nodes):,} states are on it")

    def _moves(self, node: Node) -> Iterator[Move]:
        state, stage, _, left_alone, _ = node.position
        if node is self.root:
            yield START
        elif node.row:
            name = node.row["question"]
            if optional := self.pack["questions"][name]["optional"]:
                yield Move("answer", name)
            if name not in left_alone:
                yield from (Move("answer", name, answer) for answer in self.answers[name])
            if state.card == OPENING and not optional:
                yield from (move for move in self._picks(node) if self.pack["cards"][move.name]["at_once"])
        elif state.phase == "index":
            yield from self._picks(node)
            yield _NO_CARD
        elif stage != "aside":
            yield FINISH
            if self.scope.scripted:
                yield from (Move("finish", " ".join(signs)) for signs in self._script_signs())
            yield from self._picks(node)

    def _picks(self, node: Node) -> list[Move]:
        state, _, picks, _, _ = node.position
        return [Move("pick", card) for card in self.sight.index if card not in state.entered] if picks else []

    def _breaks(self, node: Node) -> Iterator[Move]:
        if node is not self.root and node.position.stage != "aside":
            yield SUDDEN_COLLAPSE
            if node.position.stage == "call":
                yield from (Move("override", card) for card in self.sight.overrides)

    def _script_signs(self) -> Iterator[tuple[str, ...]]:
        steps = [each for script in self.pack["scripts"].values() for each in script["steps"].values()]
        choices = [choice for each in steps for choice in each["choices"].values()]
        set_there = [*(each["sign"] for each in steps), *(choice["sign"] for choice in choices)]
        signs = sorted(self.sight.aside.signs & {sign for signs in set_there for sign in signs})
        return (some for count in range(len(signs)) for some in combinations(signs, count + 1))

    def _make(self, node: Node, move: Move, edges: list[Edge], wanted: int) -> None:
        for edge in edges:
            wanted &= ~edge.worlds
        if not wanted:
            return
        if move.kind == "answer":
            results = self.watch.split(wanted, partial(self._step, node.position, move))
        else:  # Entering a card reads little of a state, so many states share the step.
            position = self._entering(node.position, move)
            results = self._shared.setdefault((position, move), [])
            missing = wanted
            for worlds, _ in results:
                missing &= ~worlds
            if missing:
                results += self.watch.split(missing, partial(self._step, position, move))
        for worlds, (to, outcome) in results:
            picked = outcome.entered[0] if move.kind == "pick" else None
            if not worlds & wanted or (picked != NO_CARD and picked in node.position.state.entered):
                continue
            for edge in edges:
                if edge.to is to and edge.outcome is outcome:
                    edge.worlds |= worlds
                    break
            else:
                unusual = picked != move.name if picked else self._is_abnormal(move)
                cost = 1 if move.kind == "answer" and move.answer is None else TAP + unusual
                edges.append(Edge(node, move, to, worlds, outcome, cost))

    def _is_abnormal(self, move: Move) -> bool:
        return move.kind == "answer" and move.answer != self.pack["questions"][move.name]["normal"]

    def _entering(self, position: Position, move: Move) -> Position:
        """The position as this move begins, without what it and the rest of the call cannot read."""
        state, stage, picks, left_alone, earlier_signs = position
        if move.kind == "start":
            return position
        if move.kind == "finish":
            return Position(TriageState(signs=(state.signs | earlier_signs) & self.sight.aside.signs), "aside")
        if move.kind == "pick":
            view = self.sight.view(state.places, state.entered, stage, max(picks - 1, 0), picking=move.name)
            return view.of(state, stage, left_alone, earlier_signs)
        # The places to return to are left out: a new assessment must stand on its own.
        view = self.sight.view((), frozenset(), stage, 0)
        anew: Stage = "collapse" if move.kind == "collapse" else "override"
        earlier_signs |= state.signs & self.sight.aside.signs
        return view.of(state if state.ended else TriageState((), *state[1:]), anew, frozenset(), earlier_signs)

    def _step(self, position: Position, move: Move, rules: Rules) -> tuple[Node, Outcome]:
        state, stage, picks, left_alone, earlier_signs = position
        if move.kind == "answer":
            taken = step.answer(rules, state, move.answer)
            left_alone = left_alone | {move.name} if move.answer is None else left_alone
        elif move.kind == "pick":
            taken = step.pick(rules, state, move.name)
        elif move.kind == "start":
            taken = step.start(rules)
        elif move.kind != "finish":
            taken = step.reassess(rules, state, move.name or COLLAPSE)
            places = tuple(place for place in taken.state.places if place.card in (COLLAPSE, INDEX, *taken.entered))
            taken = taken._replace(state=taken.state._replace(places=places))
        elif ASIDE in self.pack["cards"]:
            taken = step.start_aside(rules, state.signs.union(move.name.split()))
        else:
            taken = Transition(TriageState(), [], [])
        outcome = self.outcomes.of(rules, taken, no_card=move == _NO_CARD)
        state = taken.state
        if state.ended:  # Only sudden collapse goes on from here, and it reads only the last place.
            state, picks = state._replace(places=state.places[-1:]), 0
        view = self.sight.view(() if state.ended else state.places, state.entered, stage, picks)
        position = view.of(state, stage, left_alone, earlier_signs)
        if (node := self.nodes.get(position)) is None:
            row = step.waiting_row(rules, state) if state.phase == "question" else None
            node = self.nodes[position] = Node(position, view.ahead.asks, row)
            self._on_card[node.card] += row is not None
        return node, outcome

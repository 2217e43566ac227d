"""The product of two versions' transition systems: every call, taken under both at once with one caller.

The versions may ask different questions, or the same ones in another order, so one may move while the other waits.
A reply is held in the state for as long as either may yet ask for it. A card is picked, and a patient collapses, at the
same moment in both.

A call is followed no further once it has found the same in both versions and has a `CommonFuture`, since it must end
the same. Wherever else both would go on alike, the old version's nodes serve for both, and the engine runs only once.
"""

from collections import Counter
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from itertools import compress
from typing import Final, Literal, NamedTuple

from shirei._analysis.diff.caller import SharedCaller, taken_as
from shirei._analysis.diff.causes import Cause, Causes
from shirei._analysis.diff.common_future import CommonFuture
from shirei._analysis.diff.deltas import StepDeltas, VersionNode, version_system
from shirei._analysis.diff.first_step import FirstSteps
from shirei._analysis.diff.versions import Version
from shirei._analysis.explorer.configurations import patients_for
from shirei._analysis.explorer.moves import FINISH, NO_CARD_FITS, START, SUDDEN_COLLAPSE, CallMove, card_picked
from shirei._analysis.explorer.pack_queries import ages_read_by, card_ages, with_twin
from shirei._analysis.explorer.search import TooLargeError, reachable
from shirei._analysis.explorer.transition_system import StateNode
from shirei._protocol.pack import NO_CARD, OPENING

MOST_NODES: Final = 400_000
_TAP: Final = 10_000
UNUSUAL: Final = 100
"""The cost of an answer that is not normal. Of examples with as many taps, the one with the fewest is taken."""
_INTERRUPTION: Final = 100 * _TAP
"""So high that an example has a sudden collapse or an override only if no call without one shows the change."""
_NOTHING: Final = StepDeltas()

_Held = frozenset[tuple[str, str | None]]
"""Topics, each with its reply."""


class JointMove(NamedTuple):
    """What the caller or the dispatcher does. With no `kind`, one version catches up with what was done before."""

    kind: Literal["", "answer", "pick", "at_index", "collapse", "override", "finish"] = ""
    """`pick` is the call's first card, and `at_index` one that is picked on a return to the index."""
    name: str = ""
    """The topic or the card."""
    answer: str | None = None


class ProductState(NamedTuple):
    nodes: tuple[VersionNode, VersionNode]
    """One node twice, if the versions have a common future."""
    held: _Held = frozenset()
    waiting: tuple[str | None, str | None] = (None, None)
    """The card that was picked, until each version enters it."""
    picked: bool = False
    """It is too late to pick a first card."""
    one_sided: frozenset[str] = frozenset()
    """The cards that only one version has entered, for as long as a second card may be picked."""


class ProductLabel(NamedTuple):
    """What an edge means for the two results."""

    steps: tuple[StepDeltas, StepDeltas]
    card: str | None
    """The call's first card, on the edge that picks it."""
    divergence: Cause | None


@dataclass(slots=True, eq=False)
class ProductNode:
    state: ProductState
    edges: "list[ProductEdge] | None" = None
    """None until the node is expanded."""

    @property
    def over(self) -> bool:
        old, new = self.state.nodes
        return old.state.stage == new.state.stage == "aside" and not (old.question or new.question)

    @property
    def card(self) -> str | None:
        return self.state.nodes[0].card or self.state.nodes[1].card


class ProductEdge(NamedTuple):
    to: ProductNode
    patients: int
    label: int
    """Its number in `ProductGraph.labels`."""
    move: JointMove
    cost: int


_Path = tuple[ProductNode, bool]
"""A node, and whether both versions have found the same at every step on the way to it."""
_Choice = tuple[JointMove, tuple[CallMove | None, ...], ProductState, int]
"""A joint move, the move that each version makes for it, the state with what is then remembered, and its cost."""


class ProductGraph:
    def __init__(self, old: Version, new: Version, progress: Callable[[int], None]) -> None:
        """Builds the whole graph, and tells `progress` how many states there are so far. Raises TooLargeError."""
        self.packs = old.pack, new.pack
        scripted = ages_read_by(part for pack in self.packs for part in FirstSteps(pack).conditions)
        self.patients = patients_for([*card_ages(old.pack), *card_ages(new.pack), *scripted])
        self.everyone = (1 << len(self.patients)) - 1
        self.systems = version_system(old, new, self.patients), version_system(new, old, self.patients)
        self.caller = SharedCaller(self.systems)
        self._causes = Causes(old, new)
        self._index = list(dict.fromkeys(card for system in self.systems for card in system.reduction.index))
        self.root = ProductNode(ProductState((self.systems[0].root, self.systems[1].root)))
        self.nodes = {self.root.state: self.root}
        self.labels: dict[ProductLabel, int] = {}
        self.reached: dict[ProductNode, int] = {}
        """The patients whose calls get to each node."""
        self._common = CommonFuture(old, new, self.systems[0].reduction)
        self._twins: dict[VersionNode, VersionNode] = {}
        self._borrowed: set[VersionNode] = set()
        """The old version's nodes that stand in for the new version's."""
        self._same: list[bool] = []
        """By label: whether both versions find the same."""
        paths: dict[_Path, int] = {}
        for node, alike in reachable((self.root, self._common.possible), self.everyone, self._expand, paths):
            self.reached[node] = self.reached.get(node, 0) | paths[node, alike]
            progress(len(self.nodes))
            if len(self.nodes) > MOST_NODES:
                raise TooLargeError(Counter(node.card for node in self.nodes.values() if node.card), len(self.nodes))

    def _expand(self, path: _Path, _patients: int) -> list[tuple[_Path, int]]:
        node, alike = path
        old, new = node.state.nodes
        if alike and (old is new or self._common.everywhere):
            return []
        if node.edges is None:
            node.edges = [] if node.over else [edge for choice in self._choices(node) for edge in self._edges(*choice)]
        return [((edge.to, alike and self._same[edge.label]), edge.patients) for edge in node.edges]

    def _edges(
        self, move: JointMove, moves: tuple[CallMove | None, ...], state: ProductState, cost: int
    ) -> Iterator[ProductEdge]:
        systems = self.systems[0], self.systems[state.nodes[1] not in self._borrowed]
        olds, news = (
            [(edge.configs, edge.to, edge.label) for edge in system.successors(node, own, self.everyone)]
            if own
            else [(self.everyone, node, _NOTHING)]
            for system, node, own in zip(systems, state.nodes, moves, strict=True)
        )
        card = move.name if move.kind == "pick" else None
        divergence = self._divergence(move)
        for old_patients, old, old_step in olds:
            for new_patients, new, new_step in news:
                if both := old_patients & new_patients:
                    picks = old.state.picks or new.state.picks
                    one_sided = state.one_sided ^ old_step.entered ^ new_step.entered if picks else frozenset()
                    held = state.held and self._still_held(state.held, old, new)
                    nodes = old, new if any(state.waiting) else self._standing_in(old, new, picked=state.picked)
                    to = ProductState(nodes, held, state.waiting, state.picked, one_sided)
                    node = self.nodes.get(to) or self.nodes.setdefault(to, ProductNode(to))
                    last = new_step.divergence or old_step.divergence or divergence
                    label = ProductLabel((old_step, new_step), card, last)
                    yield ProductEdge(node, both, self._number(label), move, cost)

    def _standing_in(self, old: VersionNode, new: VersionNode, *, picked: bool) -> VersionNode:
        """The old version's node in the state of `new`, if both would go on alike from it. Otherwise `new` itself."""
        if not picked:  # Even a call that has ended takes its first card, which only one version may have.
            return old if self._common.holds(old, new) else new
        if (twin := self._twins.get(new)) is None:
            twin = new
            if self._common.holds_from(new):
                twin = self.systems[0].nodes.setdefault(new.state, StateNode(new.state, new.asks, new.question))
                self._borrowed.add(twin)
            self._twins[new] = twin
        return twin

    def _number(self, label: ProductLabel) -> int:
        if (number := self.labels.setdefault(label, len(self.labels))) == len(self._same):
            old, new = ([delta for delta, _ in step.deltas] for step in label.steps)
            self._same.append(old == new)
        return number

    def _still_held(self, held: _Held, old_node: VersionNode, new_node: VersionNode) -> _Held:
        old, new = self.caller.upcoming(0, old_node), self.caller.upcoming(1, new_node)
        return frozenset(
            (topic, answer if topic in old and topic in new else self.caller.as_held(topic in new, topic, answer))
            for topic, answer in held
            if topic in old or topic in new
        )

    def _divergence(self, move: JointMove) -> Cause | None:
        """The card or the answer of this move, if the versions take it differently."""
        if move.kind != "answer":
            return self._causes.of_card(move.name)
        asked = self.caller.questions[move.name]
        same = len({taken_as(self.packs[side], name, move.answer) for side, name in asked}) == 1
        return None if same or move.answer is None else Cause("row", move.name, move.answer)

    def _choices(self, node: ProductNode) -> Iterator[_Choice]:
        """Lines up the moves that the two transition systems offer here."""
        state = node.state
        if node is self.root:
            yield JointMove(), (START, START), state, 1
            return
        if catch_up := self._catch_up(state):
            yield catch_up
            return
        asked = [each.question for each in state.nodes]
        sides = [each.state for each in state.nodes]
        at_index = [side.triage.phase == "index" for side in sides]
        if any(there and side.stage == "collapse" for there, side in zip(at_index, sides, strict=True)):
            return  # The call returns to its questions after a collapse, which is not compared.
        if state.picked and any(asked) and any(at_index):
            # Waiting at the index for the other version would mean holding all of its replies.
            moves = tuple(NO_CARD_FITS if there else None for there in at_index)
            yield JointMove("at_index", NO_CARD), moves, state, _TAP
            return
        optional = [bool(name and self.packs[n]["questions"][name]["optional"]) for n, name in enumerate(asked)]
        if any(asked):
            yield from self._answers(state, asked, optional)
        elif not any(at_index) and not any(side.memory.interrupted and not side.triage.ended for side in sides):
            yield JointMove("finish"), (FINISH, FINISH), state._replace(waiting=(None, None), picked=True), 1
        if any(optional):  # The screen does not wait at an optional question, so nothing else can happen there.
            return
        if not any(side.stage == "collapse" for side in sides) and not any(state.waiting):
            yield from self._later_picks(state, asked, at_index) if state.picked else self._first_picks(state, asked)
        together = len({name and self.caller.topic[name] for name in asked}) == 1
        if together and all(side.stage == "call" for side in sides):
            yield from self._interruptions(state, asked)

    def _catch_up(self, state: ProductState) -> _Choice | None:
        """A move that one version makes alone, to take a reply or a card that was given before."""
        held = dict(state.held)
        for side, (system, node, card) in enumerate(zip(self.systems, state.nodes, state.waiting, strict=True)):
            name, move, after = node.question, None, state
            if card and (not name or card in system.pickable(node)):
                move = CallMove("pick", card)
                after = state._replace(waiting=(state.waiting[0], None) if side else (None, state.waiting[1]))
            elif name and (topic := self.caller.topic[name]) in held:
                move = CallMove("answer", name, taken_as(system.pack, name, held[topic]))
            if move:
                return JointMove(), (None, move) if side else (move, None), after, 1
        return None

    def _answers(self, state: ProductState, asked: list[str | None], optional: list[bool]) -> Iterator[_Choice]:
        topics = [self.caller.topic[name] if name else None for name in asked]
        topic = topics[0] or topics[1]
        if topics[0] and topics[1] and topics[0] != topics[1]:
            # Going on with the version that reaches the other's question sooner leaves the fewest replies held.
            old_needs, new_needs = (self.caller.upcoming(n, state.nodes[n]).get(topics[1 - n] or "") for n in (0, 1))
            old_first = new_needs is None or (old_needs is not None and old_needs <= new_needs)
            topic = topics[optional[1] if optional[0] != optional[1] else not old_first]
        assert topic
        for reply in self.caller.replies[topic]:
            moves = tuple(
                CallMove("answer", name, taken_as(pack, name, reply.answer)) if name and own == topic else None
                for pack, name, own in zip(self.packs, asked, topics, strict=True)
            )
            cost = _TAP + UNUSUAL * (not reply.usual) if any(move and move.answer for move in moves) else 1
            held = state.held | self.caller.to_hold(topic, reply.answer, [bool(move) for move in moves])
            yield JointMove("answer", topic, reply.answer), moves, state._replace(held=held), cost

    def _first_picks(self, state: ProductState, asked: list[str | None]) -> Iterator[_Choice]:
        """A card that is picked during the opening is taken by each version when it is ready, in `_catch_up`."""
        going_on = [not node.state.triage.ended for node in state.nodes]
        if all(asked) and all(node.card == OPENING for node in state.nodes):
            at_once = {card for n, node in enumerate(state.nodes) for card in self.systems[n].pickable(node)}
            for card in filter(at_once.__contains__, self._index):
                yield JointMove("pick", card), (None, None), state._replace(waiting=(card, card), picked=True), _TAP
        elif any(going_on) and not any(asked):
            for card in self._not_entered(state, going_on):  # It costs as much as if each had to catch up.
                yield JointMove("pick", card), (CallMove("pick", card),) * 2, state._replace(picked=True), _TAP + 2

    def _later_picks(self, state: ProductState, asked: list[str | None], at_index: list[bool]) -> Iterator[_Choice]:
        if any(at_index) and not any(asked):
            left = all(node.state.picks for node, there in zip(state.nodes, at_index, strict=True) if there)
            for card in self._not_entered(state, at_index) if left and not state.one_sided else [NO_CARD]:
                moves = tuple(CallMove("pick", card) if there else None for there in at_index)
                yield JointMove("at_index", card), moves, state, _TAP

    def _not_entered(self, state: ProductState, taking: list[bool]) -> list[str]:
        """The cards that each version `taking` one can pick or lacks, and whose twin it has not entered either."""
        cards = self._index
        for system, node in compress(zip(self.systems, state.nodes, strict=True), taking):
            entered = node.state.triage.entered
            fresh = {card for card in system.pickable(node) if entered.isdisjoint(with_twin(system.pack, card))}
            cards = [card for card in cards if card in fresh or card_picked(system.pack, card) == NO_CARD]
        return [*cards, NO_CARD]

    def _interruptions(self, state: ProductState, asked: list[str | None]) -> Iterator[_Choice]:
        """An override card that only one version has is taken only when no question is being asked."""
        offered = [list(system.interruptions(node)) for system, node in zip(self.systems, state.nodes, strict=True)]
        for move in dict.fromkeys(offered[0] + offered[1]):
            moves = tuple(move if move in own else None for own in offered)
            if all(moves) or not any(asked):
                joint = JointMove("collapse") if move == SUDDEN_COLLAPSE else JointMove("override", move.name)
                yield joint, moves, ProductState(state.nodes, picked=True), _INTERRUPTION

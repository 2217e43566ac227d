"""The calls of one pack as a labelled transition system, built on demand by running the engine.

A node is a reduced state, with no patient, options or findings in it. An edge has the set of configurations in which it
is taken, and a label that says what the step found. A path is a real call in each configuration that its edges share.

The prover and the diff need different labels, and must remember different things about a call so far. Each supplies
these as an `Observer`.
"""

from abc import ABC, abstractmethod
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import cache, partial
from typing import Final, Generic, TypeVar

from shirei._analysis.explorer.answers import distinct_answers
from shirei._analysis.explorer.configurations import Configurations
from shirei._analysis.explorer.moves import FINISH, INTERRUPTIONS, START, SUDDEN_COLLAPSE, CallMove, card_picked, take
from shirei._analysis.explorer.pack_queries import steps_of, subsets
from shirei._analysis.explorer.read_tracking import ReadTracker
from shirei._analysis.explorer.state_reduction import Memory, Projection, ReducedState, Stage, StateReduction
from shirei._protocol.pack import NO_CARD, OPENING
from shirei._protocol.rules import Rules
from shirei._triage import step
from shirei._triage.step import Transition, TriageState

Label = TypeVar("Label")
_TAP: Final = 1000


@dataclass(slots=True, eq=False)
class StateNode(Generic[Memory, Label]):
    state: ReducedState[Memory]
    asks: frozenset[str] = frozenset()
    """The questions that may yet be asked."""
    question: str | None = None
    """The question that is now asked."""
    moves: dict[CallMove, list["StateEdge[Memory, Label]"]] = field(default_factory=dict)
    """The edges made so far, other than interruptions. There are none at the end of a call."""
    interruptions: dict[CallMove, list["StateEdge[Memory, Label]"]] = field(default_factory=dict)

    @property
    def card(self) -> str | None:
        return self.state.triage.card

    def edges(self, *, interruptions: bool = False) -> Iterator["StateEdge[Memory, Label]"]:
        for edges in self.moves.values():
            yield from edges
        for edges in self.interruptions.values() if interruptions else ():
            yield from edges


@dataclass(slots=True, eq=False)
class StateEdge(Generic[Memory, Label]):
    source: StateNode[Memory, Label]
    move: CallMove
    to: StateNode[Memory, Label]
    configs: int
    label: Label
    cost: int
    """Orders calls by their taps, and then by their answers that are not normal."""


_Taken = tuple[StateNode[Memory, Label], Label, list[str]]
"""One run of the engine: the node that it leads to, its label, and the cards that it entered."""


class Observer(ABC, Generic[Memory, Label]):
    """Labels each step, and keeps a hashable memory of its own in each state."""

    initial: Memory

    @abstractmethod
    def observe(
        self, rules: Rules, source: ReducedState[Memory], move: CallMove, taken: Transition
    ) -> tuple[TriageState, Memory, Label]:
        """The engine's state and the memory after a step, and the step's label. Equal labels must be one object."""

    def leave(self, _state: ReducedState[Memory], _move: CallMove, /) -> Memory:
        """The memory to carry over as an interruption or `finish` leaves this assessment."""
        return self.initial

    def script_signs(self, _rules: Rules, _memory: Memory, /) -> frozenset[str]:
        """Signs to give the aside card, besides those in the state."""
        return frozenset()

    @abstractmethod
    def reduce(
        self, memory: Memory, keep: Projection, triage: TriageState, stage: Stage, picking: str, /
    ) -> tuple[Memory, Projection]:
        """The memory without what no longer matters, and `keep` widened by whatever else the observer will read."""


class TransitionSystem(Generic[Memory, Label]):
    def __init__(
        self, reduction: StateReduction, configurations: Configurations, observer: Observer[Memory, Label]
    ) -> None:
        self.pack, self.scope = reduction.pack, reduction.scope
        self.reduction, self.configurations, self.observer = reduction, configurations, observer
        self.answers = distinct_answers(self.pack, configurations.settings)
        self._answering = cache(self._answer_moves)
        self.tracker = ReadTracker(self.pack, configurations)
        initial = ReducedState(TriageState(), "call", self.scope.picks, frozenset(), observer.initial)
        self.root = StateNode[Memory, Label](initial)
        self.nodes: dict[ReducedState[Memory], StateNode[Memory, Label]] = {}
        self.asking_on: Counter[str | None] = Counter()
        """How many of the nodes ask a question, by card."""
        self._steps: dict[object, list[tuple[int, _Taken[Memory, Label]]]] = {}

    def moves(self, node: StateNode[Memory, Label]) -> Iterator[CallMove]:
        """The moves that can be made here, other than interruptions. The normal answer comes before the others."""
        if node is self.root:
            yield START
        elif name := node.question:
            yield from self._answering(name)
        elif node.state.triage.phase != "index" and node.state.stage != "aside":
            yield FINISH
            if self.scope.scripted:
                yield from (CallMove("finish", " ".join(signs)) for signs in subsets(self._scripted_signs()) if signs)
        yield from (CallMove("pick", card) for card in self.pickable(node))

    def pickable(self, node: StateNode[Memory, Label]) -> list[str]:
        """The cards that can be picked here. Only one that starts at once can be picked while a question is asked."""
        triage, name = node.state.triage, node.question
        if node is self.root or (name and (triage.card != OPENING or self.pack["questions"][name]["optional"])):
            return []
        cards = [card for card in self.reduction.index if card not in triage.entered] if node.state.picks else []
        if name:
            return [card for card in cards if self.pack["cards"][card]["at_once"]]
        return [*cards, NO_CARD] if triage.phase == "index" else cards

    def interruptions(self, node: StateNode[Memory, Label]) -> Iterator[CallMove]:
        """Sudden collapse can come until the cards are left, and an override card only in the first assessment."""
        if node is not self.root and node.state.stage != "aside":
            yield SUDDEN_COLLAPSE
            if node.state.stage == "call":
                yield from (CallMove("override", card) for card in self.reduction.overrides)

    def successors(self, node: StateNode[Memory, Label], move: CallMove, wanted: int) -> list[StateEdge[Memory, Label]]:
        """The edges of a move, in at least the `wanted` configurations. The engine runs only for those that are new."""
        edges = (node.interruptions if move.kind in INTERRUPTIONS else node.moves).setdefault(move, [])
        for edge in edges:
            wanted &= ~edge.configs
        if not wanted:
            return edges
        if move.kind == "answer":
            results = self.tracker.split(wanted, partial(self._step, node.state, move))
        else:  # Entering a card reads little of a state, so many nodes share one step.
            source = self._entering(node.state, move)
            results = self._steps.setdefault((source, move), [])
            missing = wanted
            for configs, _ in results:
                missing &= ~configs
            if missing:
                results += self.tracker.split(missing, partial(self._step, source, move))
        for configs, (to, label, entered) in results:
            picked = entered[0] if move.kind == "pick" and entered else None
            again = picked != NO_CARD and picked in node.state.triage.entered
            if not configs & wanted or (again and not self.scope.reenter):
                continue
            for edge in edges:
                if edge.to is to and edge.label is label:
                    edge.configs |= configs
                    break
            else:
                edges.append(StateEdge(node, move, to, configs, label, self._cost(move, picked)))
        return edges

    def _cost(self, move: CallMove, picked: str | None) -> int:
        if move.kind != "answer":
            return _TAP + (picked not in (None, move.name))  # The twin of the card picked is the less usual call.
        return 1 if move.answer is None else _TAP + (move.answer != self.pack["questions"][move.name]["normal"])

    def _answer_moves(self, question: str) -> list[CallMove]:
        unanswered = [None] if self.pack["questions"][question]["optional"] else []
        return [CallMove("answer", question, answer) for answer in (*unanswered, *self.answers[question])]

    def _scripted_signs(self) -> list[str]:
        """The signs that a script can set and the aside card reads."""
        setters = [each for own in steps_of(self.pack) for each in (own, *own["choices"].values())]
        return sorted(self.reduction.aside.signs & {sign for each in setters for sign in each["sign"]})

    def _entering(self, state: ReducedState[Memory], move: CallMove) -> ReducedState[Memory]:
        """The state as this move begins, without what the move and the rest of the call cannot read."""
        triage, stage, picks, earlier_signs, memory = state
        if move.kind == "start" or (move.kind == "pick" and triage.ended):
            return state
        if move.kind == "pick":
            card = card_picked(self.pack, move.name)
            keep = self.reduction.projection(triage.places, triage.entered, stage, max(picks - 1, 0), card)
            memory, keep = self.observer.reduce(memory, keep, triage, stage, card)
            return ReducedState(keep.of(triage), stage, keep.picks, earlier_signs, memory)
        memory = self.observer.leave(state, move)
        earlier_signs |= triage.signs & self.reduction.aside.signs
        if move.kind == "finish":
            return ReducedState(TriageState(signs=earlier_signs), "aside", 0, frozenset(), memory)
        if not (triage.ended and triage.places):  # A new assessment reads only the place where the questions ended.
            triage = TriageState((), triage.entered, triage.answers, triage.signs, triage.settled)
        keep = self.reduction.projection((), frozenset(), stage, 0)
        memory, keep = self.observer.reduce(memory, keep, triage, stage, "")
        stage = "collapse" if move.kind == "collapse" else "override"
        return ReducedState(keep.of(triage), stage, 0, earlier_signs, memory)

    def _step(self, source: ReducedState[Memory], move: CallMove, rules: Rules) -> _Taken[Memory, Label]:
        triage, stage, picks, earlier_signs, memory = source
        if move.kind == "finish":
            triage = TriageState(signs=triage.signs | self.observer.script_signs(rules, memory))
        taken = take(rules, triage, move)
        triage, memory, label = self.observer.observe(rules, source, move, taken)
        if triage.ended:  # Only a new assessment goes on from here, and it reads only the last place.
            triage, picks = triage._replace(places=triage.places[-1:]), 0
        keep = self.reduction.projection(() if triage.ended else triage.places, triage.entered, stage, picks)
        memory, keep = self.observer.reduce(memory, keep, triage, stage, "")
        state = ReducedState(keep.of(triage), stage, keep.picks, earlier_signs, memory)
        if (node := self.nodes.get(state)) is None:
            question = step.waiting_row(rules, triage)["question"] if triage.phase == "question" else None
            node = self.nodes[state] = StateNode(state, keep.live.asks, question)
            self.asking_on[node.card] += question is not None
        return node, label, taken.entered

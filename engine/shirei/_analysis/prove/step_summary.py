"""The prover's observer: it labels each edge with a summary of the step, and records the rows and cards reached."""

from typing import NamedTuple

from shirei._analysis.explorer.moves import NO_CARD_FITS, CallMove, no_card_default
from shirei._analysis.explorer.output_bits import union
from shirei._analysis.explorer.state_reduction import Projection, ReducedState, StateReduction
from shirei._analysis.explorer.transition_system import Observer
from shirei._protocol.pack import INDEX, Effect, Row, conditions_of
from shirei._protocol.reports import CONDITION
from shirei._protocol.rules import Rules
from shirei._triage.step import Transition, TriageState, Visit

Unanswered = frozenset[str]
"""The observer's memory: the optional questions that were left unanswered, and that a later row asks again."""


class Jump(NamedTuple):
    """A jump that a row called for, whether or not its card had been entered."""

    source: str
    target: str
    forced: bool
    """No answer could have avoided it."""


class StepSummary(NamedTuple):
    outputs: int
    """What the step found, as `OutputBits`."""
    by_card: tuple[tuple[str, int], ...]
    """The outputs, by the card that found them."""
    dispatches: bool
    """The step sets a level. A floor does not count."""
    withdraws: bool
    entered: tuple[str, ...]
    jumps: tuple[Jump, ...]
    cut_off: int
    """If the step ends the questions, the outputs that the remaining rows could have found."""
    signs: frozenset[str]
    """What the step reports of the patient's condition."""


class ProofObserver(Observer[Unanswered, StepSummary]):
    initial = frozenset()

    def __init__(self, reduction: StateReduction) -> None:
        self.pack, self._liveness, self._outputs = reduction.pack, reduction.liveness, reduction.outputs
        self.rows: set[str] = set()
        self.cards: set[str] = set()
        self.all: dict[object, StepSummary] = {}
        self._effects: dict[int, int] = {}
        self._forcing: dict[int, bool] = {}

    def observe(
        self, rules: Rules, source: ReducedState[Unanswered], move: CallMove, taken: Transition
    ) -> tuple[TriageState, Unanswered, StepSummary]:
        visits = [*taken.visits, no_card_default(rules, taken.state)] if move == NO_CARD_FITS else taken.visits
        jumps: list[Jump] = []
        by_card: dict[str, int] = {}
        signs: frozenset[str] = frozenset()
        dispatches = withdraws = False
        for visit in visits:
            self.rows.add(visit.row["id"])
            jumped = False
            for finding in visit.findings:
                effect = finding.effect
                if "go" in effect and not jumped:
                    jumps.append(self._jump(rules, visit, effect["go"]))
                    jumped = True
                if effect.get("withdraw"):
                    by_card, withdraws = {}, True
                dispatches |= "level" in effect
                if "sign" in effect:
                    signs |= CONDITION.intersection(effect["sign"])
                if outputs := self._outputs_of(effect):
                    by_card[visit.card] = by_card.get(visit.card, 0) | outputs
        self.cards.update(taken.entered)
        cut_off = self._cut_off(taken.state, jumps) if taken.state.ended else 0
        parts = (tuple(by_card.items()), dispatches, withdraws, (*taken.entered,), (*jumps,), cut_off, signs)
        if (summary := self.all.get(parts)) is None:
            summary = self.all[parts] = StepSummary(union(by_card.values()), *parts)
        skips = move.kind == "answer" and move.answer is None
        return taken.state, source.memory | {move.name} if skips else source.memory, summary

    def reduce(self, memory: Unanswered, keep: Projection, *_: object) -> tuple[Unanswered, Projection]:
        return memory and memory & keep.live.asks, keep

    def _outputs_of(self, effect: Effect) -> int:
        if id(effect) not in self._effects:
            self._effects[id(effect)] = self._outputs.of(effect)
        return self._effects[id(effect)]

    def _cut_off(self, triage: TriageState, jumps: list[Jump]) -> int:
        untaken = (self._liveness.of_card(jump.target).outputs for jump in jumps)
        return self._liveness.outputs_of(triage.places) | union(untaken)

    def _jump(self, rules: Rules, visit: Visit, target: str) -> Jump:
        if id(visit.row) not in self._forcing:
            self._forcing[id(visit.row)] = self._forces(visit.row)
        return Jump(visit.card, target if target == INDEX else rules.twin(target), self._forcing[id(visit.row)])

    def _forces(self, row: Row) -> bool:
        """Whether the row jumps to the same card whatever the caller answers."""
        if any(part.keys() & {"answer", "sign", "count"} for part in conditions_of(row)):
            return False
        if "question" not in row or "computed" in (question := self.pack["questions"][row["question"]]):
            return True
        targets = {next((e["go"] for e in row["then"][a] if "go" in e), None) for a in question["answers"]}
        return len(targets) == 1 and None not in targets

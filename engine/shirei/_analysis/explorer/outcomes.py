"""Sums a step up for its edge, and keeps the record of which rows and cards were reached."""

from shirei._analysis.explorer.graph import Jump, Outcome
from shirei._analysis.explorer.liveness import Foresight
from shirei._analysis.explorer.marks import Marks, union
from shirei._protocol.pack import INDEX, NO_CARD, Effect, Pack, Row, conditions_of
from shirei._protocol.reports import CONDITION
from shirei._protocol.rules import Rules
from shirei._triage import step
from shirei._triage.step import Transition, TriageState, Visit


class Outcomes:
    def __init__(self, pack: Pack, marks: Marks, foresight: Foresight) -> None:
        self.pack, self.foresight = pack, foresight
        self.rows: set[str] = set()
        self.cards: set[str] = set()
        self._marks = marks
        self._effects: dict[int, int] = {}
        self._forcing: dict[int, bool] = {}
        self.all: dict[object, Outcome] = {}
        """Equal outcomes are one object."""

    def of(self, rules: Rules, taken: Transition, *, no_card: bool) -> Outcome:
        """`rules` are those of the step, so that what is read of them here is watched too."""
        visits = [*taken.visits, self._no_card(rules, taken.state)] if no_card else taken.visits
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
                if marks := self._of(effect):
                    by_card[visit.card] = by_card.get(visit.card, 0) | marks
        self.cards.update(taken.entered)
        forgone = self._forgone(taken.state, jumps) if taken.state.ended else 0
        found = tuple(by_card.items())
        parts = (found, dispatches, withdraws, (*taken.entered,), (*jumps,), forgone, signs)
        if (outcome := self.all.get(parts)) is None:
            outcome = self.all[parts] = Outcome(union(by_card.values()), *parts)
        return outcome

    def _of(self, effect: Effect) -> int:
        if id(effect) not in self._effects:
            self._effects[id(effect)] = self._marks.of(effect)
        return self._effects[id(effect)]

    def _forgone(self, state: TriageState, jumps: list[Jump]) -> int:
        untaken = (self.foresight.of_card(jump.target).marks for jump in jumps)
        return self.foresight.marks_of(state.places) | union(untaken)

    def _jump(self, rules: Rules, visit: Visit, target: str) -> Jump:
        if id(visit.row) not in self._forcing:
            self._forcing[id(visit.row)] = self._forces(visit.row)
        return Jump(visit.card, target if target == INDEX else rules.twin(target), self._forcing[id(visit.row)])

    def _forces(self, row: Row) -> bool:
        if any(part.keys() & {"answer", "sign", "count"} for part in conditions_of(row)):
            return False
        if "question" not in row or "computed" in (question := self.pack["questions"][row["question"]]):
            return True
        targets = {next((e["go"] for e in row["then"][a] if "go" in e), None) for a in question["answers"]}
        return len(targets) == 1 and None not in targets

    def _no_card(self, rules: Rules, state: TriageState) -> Visit:
        """The default of "no card fits" is given whatever else was found: so, the step to it with nothing settled."""
        default = step.RowPosition(NO_CARD, len(self.pack["cards"][NO_CARD]["rows"]) - 1)
        return step.pick(rules, TriageState((default,), answers=state.answers, signs=state.signs), NO_CARD).visits[0]

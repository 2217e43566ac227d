"""Walks a pack from its first row with everything that is now known.

A correction changes one answer and walks again, so it equals having answered so from the start.
`order` is an event's position in its call.
"""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from shirei import step
from shirei.pack import ASIDE, COLLAPSE, NO_CARD, OPENING, Row
from shirei.rules import Known, Rules
from shirei.step import Finding, State, Step, Visit


class Given(NamedTuple):
    answer: str
    order: int
    """When it was first answered. A correction keeps this."""


class Assessment(NamedTuple):
    card: str
    order: int
    answers: Mapping[str, Given]


class Pick(NamedTuple):
    card: str
    order: int
    during: str | None
    """The card that was open when it was picked."""


class Passed(NamedTuple):
    assessment: int
    visit: Visit

    @property
    def key(self) -> tuple[int, str, str, str | None]:
        return (self.assessment, self.visit.card, self.visit.row["id"], self.visit.answer)


class Walk(NamedTuple):
    state: State
    passed: list[Passed]
    cards: list[str]
    """The cards entered, in order of first entry."""
    waiting: list[str]
    """The cards picked and not yet entered."""
    signs: frozenset[str]
    """Every sign that any assessment set."""
    row: Row | None
    """The row whose question is now asked."""


def walk(rules: Rules, assessments: Sequence[Assessment], picks: Sequence[Pick]) -> Walk:
    passed: list[Passed] = []
    cards: list[str] = []
    signs: set[str] = set()
    pending = list(picks)
    state = State()
    for number, assessment in enumerate(assessments):
        later = assessments[number + 1 : number + 2]
        taken: Step | None = step.reassess(rules, state, assessment.card) if number else step.start(rules)
        while taken:
            state = taken.state
            passed += (Passed(number, visit) for visit in taken.visits)
            cards += taken.entered
            due = [pick for pick in pending if not later or pick.order < later[0].order]
            taken, used = _next_step(rules, state, assessment.answers, due)
            if used:
                pending.remove(used)
        signs |= state.signs
    if any(pick.card == NO_CARD for pick in picks):
        passed = [p for p in passed if (p.visit.card, p.visit.row["kind"]) != (NO_CARD, "default")]
        passed.append(Passed(0, _no_card_default(rules, state)))
    row = step.waiting_row(rules, state) if state.phase == "question" else None
    return Walk(state, passed, list(dict.fromkeys(cards)), [p.card for p in pending], frozenset(signs), row)


def walk_aside(rules: Rules, signs: frozenset[str], answers: Mapping[str, Given]) -> list[Passed]:
    """The rows that stand beside the call. Their answers hold for every assessment."""
    if ASIDE not in rules.pack["cards"]:
        return []
    taken = step.start_aside(rules, signs)
    visits = list(taken.visits)
    while taken.state.phase == "question":
        given = answers.get(step.waiting_row(rules, taken.state)["question"])
        taken = step.answer(rules, taken.state, given.answer if given else None)
        visits += taken.visits
    return [Passed(0, visit) for visit in visits]


def _next_step(
    rules: Rules, state: State, answers: Mapping[str, Given], picks: list[Pick]
) -> tuple[Step | None, Pick | None]:
    """The step that what is known allows, if any, and the pick that it uses up."""
    if state.phase == "ended":
        return None, None
    if state.phase != "question":
        return (step.pick(rules, state, picks[0].card), picks[0]) if picks else (None, None)
    question = step.waiting_row(rules, state)["question"]
    given = answers.get(question)
    if rules.pack["questions"][question]["optional"]:
        return step.answer(rules, state, given.answer if given else None), None
    for pick in picks:
        if (given is None or given.order > pick.order) and _interrupts(rules, pick, state.card):
            return step.pick(rules, state, pick.card), pick
    return (step.answer(rules, state, given.answer) if given else None), None


def _interrupts(rules: Rules, pick: Pick, card: str | None) -> bool:
    """Whether a pick is entered ahead of this card's remaining questions."""
    if card == COLLAPSE:
        return False
    if card == OPENING:
        return pick.during == OPENING and rules.pack["cards"][pick.card]["at_once"]
    if card in rules.pack["reassess"]["cards"]:
        # The opening leads here to look for an arrest: only a pick made on this card may put that off.
        return pick.during == card
    return pick.during not in (OPENING, COLLAPSE)


def _no_card_default(rules: Rules, state: State) -> Visit:
    """ "No card fits" sends help at once, wherever the questions stand and whatever they found."""
    row = rules.pack["cards"][NO_CARD]["rows"][-1]
    known = Known(state.signs, dict(state.answers), NO_CARD)
    effects = [e for e in row["effects"] if rules.holds(e.get("when", {}), known) is not False]
    return Visit(NO_CARD, row, None, False, tuple(Finding(effect) for effect in effects[:1]))

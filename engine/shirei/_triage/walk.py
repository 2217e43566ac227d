"""Runs the steps of a call from the first row, with all the answers and picked cards known so far.

A correction changes one answer and walks again, so the result is as if it had been answered so from the start.
It can lead to a question that was never asked. The call then waits at that question, but the walk skips
("looks past") it, so that what later answers have found is not lost meanwhile.

An assessment is the first round of questions, or a new round after a sudden collapse or an override card.
`order` is an event's position in its call.
"""

from collections.abc import Iterator, Mapping, Sequence
from itertools import takewhile
from typing import NamedTuple

from shirei._protocol.pack import ASIDE, COLLAPSE, NO_CARD, OPENING, Row
from shirei._protocol.rules import ConditionContext, Rules
from shirei._triage import step
from shirei._triage.step import Finding, Transition, TriageState, Visit


class GivenAnswer(NamedTuple):
    answer: str
    order: int
    """When it was first answered. A correction keeps this."""
    event: str = ""
    """The id of the event that first answered it, by which a correction names it."""


class Assessment(NamedTuple):
    card: str
    order: int
    answers: Mapping[str, GivenAnswer]


class Pick(NamedTuple):
    card: str
    order: int
    during: str | None
    """The card that was open when it was picked."""


class PassedRow(NamedTuple):
    assessment: int
    visit: Visit

    @property
    def key(self) -> tuple[int, str, str, str | None]:
        return (self.assessment, self.visit.card, self.visit.row["id"], self.visit.answer)


class Walk(NamedTuple):
    state: TriageState
    passed: list[PassedRow]
    cards: list[str]
    """The cards entered, in order of first entry."""
    waiting: list[str]
    """The cards picked and not yet entered."""
    signs: frozenset[str]
    """Every sign that any assessment set."""
    row: Row | None
    """The row whose question is now asked."""


class _WalkMove(NamedTuple):
    step: Transition
    question: str | None = None
    """The question whose answer it used."""
    pick: Pick | None = None
    looks_past: str | None = None
    """The card on which it skipped an unanswered question, or the index."""


def walk(rules: Rules, assessments: Sequence[Assessment], picks: Sequence[Pick]) -> Walk:
    passed: list[PassedRow] = []
    cards: list[str] = []
    signs: set[str] = set()
    pending = list(picks)
    state = TriageState()
    answers: dict[str, GivenAnswer] = {}
    given_in: dict[str, int] = {}
    for number, assessment in enumerate(assessments):
        answers |= assessment.answers
        given_in |= dict.fromkeys(assessment.answers, number)
        later = assessments[number + 1 : number + 2]
        due = [pick for pick in pending if not later or pick.order < later[0].order]
        first = step.reassess(rules, state, assessment.card) if number else step.start(rules)
        moves = _moves(rules, first, answers, due, assessment.order)
        passed += _passed(moves, given_in, number)
        cards += (card for move in moves for card in move.step.entered)
        farthest = moves[-1].step.state
        made = moves if farthest.ended else list(takewhile(lambda move: not move.looks_past, moves))
        state = made[-1].step.state._replace(signs=farthest.signs)
        signs |= state.signs
        pending = [pick for pick in pending if all(move.pick != pick for move in made)]
        # An answer that this assessment did not reach is kept for the next, unless that asks it afresh.
        spent = {*rules.pack["reassess"]["questions"], *(move.question for move in made)}
        answers = {question: given for question, given in answers.items() if question not in spent}
    if any(pick.card == NO_CARD for pick in picks):
        passed = [p for p in passed if (p.visit.card, p.visit.row["kind"]) != (NO_CARD, "default")]
        passed.append(PassedRow(0, _no_card_default(rules, state)))
    row = step.waiting_row(rules, state) if state.phase == "question" else None
    return Walk(state, passed, list(dict.fromkeys(cards)), [p.card for p in pending], frozenset(signs), row)


def walk_aside(rules: Rules, signs: frozenset[str], answers: Mapping[str, GivenAnswer]) -> list[PassedRow]:
    """The rows passed on the aside card. Its answers hold for every assessment."""
    if ASIDE not in rules.pack["cards"]:
        return []
    taken = step.start_aside(rules, signs)
    visits = list(taken.visits)
    while taken.state.phase == "question":
        given = answers.get(step.waiting_row(rules, taken.state)["question"])
        taken = step.answer(rules, taken.state, given.answer if given else None)
        visits += taken.visits
    return [PassedRow(0, visit) for visit in visits]


def _moves(
    rules: Rules, first: Transition, answers: Mapping[str, GivenAnswer], picks: list[Pick], began: int
) -> list[_WalkMove]:
    """One assessment's moves, as far as the last answer given or card entered."""
    moves = [_WalkMove(first)]
    picks = list(picks)
    recent = {pick for pick in picks if pick.order >= began}
    # A card picked during the opening waits for the opening to end, so no question is skipped to reach it.
    unused: set[object] = {*answers, *(pick for pick in recent if pick.during not in (OPENING, COLLAPSE))}
    # The questions of a sudden collapse are not skipped to reach an answer given before it.
    carried = {question for question, given in answers.items() if given.order < began}
    reached, looking = 1, False
    while (state := moves[-1].step.state).phase != "ended":
        move = _next_move(rules, state, answers, picks, recent)
        if move is None:
            if not (unused - carried if state.card == COLLAPSE else unused) or state.phase == "done":
                break
            looking = True
            move = _WalkMove(step.look_past(rules, state), looks_past=state.card)
        moves.append(move)
        if move.pick:
            picks.remove(move.pick)
        if not looking or unused & {move.question, move.pick}:
            reached = len(moves)
        unused -= {move.question, move.pick}
    return moves[:reached]


def _next_move(
    rules: Rules, state: TriageState, answers: Mapping[str, GivenAnswer], picks: list[Pick], recent: set[Pick]
) -> _WalkMove | None:
    """The next move that the known answers and picks allow, if any."""
    if state.phase != "question":
        return _WalkMove(step.pick(rules, state, picks[0].card), pick=picks[0]) if picks else None
    question = step.waiting_row(rules, state)["question"]
    given = answers.get(question)
    if not rules.pack["questions"][question]["optional"]:
        for pick in picks:
            if pick in recent and (given is None or given.order > pick.order) and _interrupts(rules, pick, state.card):
                return _WalkMove(step.pick(rules, state, pick.card), pick=pick)
        if given is None:
            return None
    if given is None:
        return _WalkMove(step.answer(rules, state, None))
    return _WalkMove(step.answer(rules, state, given.answer), question)


def _interrupts(rules: Rules, pick: Pick, card: str | None) -> bool:
    """Whether a picked card is entered before this card's remaining questions: only if it was picked on this card."""
    if card == COLLAPSE:
        return False
    if card == OPENING:
        return pick.during == OPENING and rules.pack["cards"][pick.card]["at_once"]
    return card is not None and pick.during in (card, rules.pack["cards"][card].get("otherwise", card))


def _passed(moves: Sequence[_WalkMove], given_in: Mapping[str, int], number: int) -> Iterator[PassedRow]:
    """The rows that these moves passed, without the default of a card that still has a skipped question."""
    unfinished = {move.looks_past for move in moves}
    for move in moves:
        for visit in move.step.visits:
            if visit.row["kind"] != "default" or visit.card not in unfinished:
                yield PassedRow(given_in[visit.row["question"]] if visit.asked else number, visit)


def _no_card_default(rules: Rules, state: TriageState) -> Visit:
    """The default of "no card fits", which sends help at once, wherever the questions stand."""
    row = rules.pack["cards"][NO_CARD]["rows"][-1]
    known = ConditionContext(state.signs, dict(state.answers), NO_CARD)
    found = [Finding(effect, effect.get("safeguard")) for effect in row["effects"] if rules.applies(effect, known)]
    return Visit(NO_CARD, row, None, False, tuple(found[:1]))

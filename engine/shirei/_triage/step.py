"""The core: one pure step from a state and an input to the next state.

Invariants:
- A state is small and hashable, and holds only what can change a later question or finding.
  Levels, actions and scripts are outputs, so equal states merge and a pack can be explored whole.
- A step runs on until it needs something: an answer, or a card from the index.
- Within a card it only moves down, and a jump never enters a card twice, so every call ends.
"""

from typing import Final, Literal, NamedTuple

from shirei._protocol.pack import ASIDE, COLLAPSE, CPR, INDEX, OPENING, UNKNOWN, AgeRange, Effect, Row, ends_questions
from shirei._protocol.rules import FINISH_CARD, ConditionContext, Rules, is_unconditional

EVERY_CARD: Final = "*"
_ANY_AGE: Final[list[AgeRange]] = [(0, None)]

Phase = Literal["question", "index", "done", "ended"]
"""`done`: no question is left. `ended`: a finding has stopped the questions for a script."""


class RowPosition(NamedTuple):
    card: str
    row: int = 0
    safeguard: str | None = None
    """The safeguard without which the call would not be here."""


class TriageState(NamedTuple):
    places: tuple[RowPosition, ...] = ()
    """A stack: the last is where the call is now, and those before it are unfinished cards to return to."""
    entered: frozenset[str] = frozenset()
    answers: frozenset[tuple[str, str]] = frozenset()
    """Only the answers that another row or a condition reads."""
    signs: frozenset[str] = frozenset()
    settled: frozenset[str] = frozenset()
    """The cards whose default can no longer apply. With EVERY_CARD, any other's applies only as a floor."""
    ended: bool = False
    looked_past: frozenset[str] = frozenset()
    """The questions skipped while still unanswered, to reach later ones that have answers. See `walk`."""

    @property
    def card(self) -> str | None:
        return self.places[-1].card if self.places else None

    @property
    def phase(self) -> Phase:
        if self.ended:
            return "ended"
        if not self.places:
            return "done"
        return "index" if self.places[-1].card == INDEX else "question"


class Finding(NamedTuple):
    effect: Effect
    safeguard: str | None = None
    option: str | None = None
    """The option that made "unknown" count as the worst answer, if that is the only reason for this finding."""


class Visit(NamedTuple):
    """A row that the call passed, and what it found there."""

    card: str
    row: Row
    answer: str | None
    """None on a row that asks nothing, and on an optional question left alone."""
    asked: bool
    """The answer was this step's input, not one that was known or computed."""
    findings: tuple[Finding, ...]


class Transition(NamedTuple):
    state: TriageState
    visits: list[Visit]
    entered: list[str]


def waiting_row(rules: Rules, state: TriageState) -> Row:
    """The row whose question is now asked, in the phase `question`."""
    place = state.places[-1]
    return rules.pack["cards"][place.card]["rows"][place.row]


def start(rules: Rules) -> Transition:
    return _Stepper(rules, TriageState(places=(RowPosition(INDEX), RowPosition(OPENING)))).advance()


def start_aside(rules: Rules, signs: frozenset[str]) -> Transition:
    """Begins the aside card, whose optional questions are offered beside a call that has these signs."""
    return _Stepper(rules, TriageState(places=(RowPosition(ASIDE),), signs=signs)).advance()


def answer(rules: Rules, state: TriageState, given: str | None) -> Transition:
    """Answers the waiting question. None leaves an optional one alone."""
    run = _Stepper(rules, state)
    run.pass_question(waiting_row(rules, state), given, asked=given is not None)
    return run.advance()


def pick(rules: Rules, state: TriageState, card: str) -> Transition:
    """Enters a card now. A complaint card that is left unfinished is returned to."""
    run = _Stepper(rules, state)
    card = rules.twin(card)
    left = [place.row for place in run.places if place.card == card]
    run.leave(OPENING, INDEX)
    run.enter(RowPosition(card, left[0] if left else 0))
    return run.advance()


def look_past(rules: Rules, state: TriageState) -> Transition:
    """Skips the waiting question, or the index, without finding anything there."""
    run = _Stepper(rules, state)
    if state.phase == "index":
        run.places.pop()
    else:
        run.looked_past |= {waiting_row(rules, state)["question"]}
        run.move_to(state.places[-1].row + 1)
    return run.advance()


def reassess(rules: Rules, state: TriageState, card: str = COLLAPSE) -> Transition:
    """Begins a new assessment on `card`, forgetting the answers about response and breathing."""
    run = _Stepper(rules, state)
    stale = rules.pack["reassess"]
    run.ended, run.looked_past = False, frozenset()
    run.entered = run.entered.difference(stale["cards"])
    run.answers = {q: a for q, a in run.answers.items() if q not in stale["questions"]}
    if card == COLLAPSE:
        if state.ended:  # Another card may ask the last question again, and must not find the old arrest.
            place = state.places[-1]
            run.answers.pop(run.cards[place.card]["rows"][place.row - 1].get("question", ""), None)
        run.signs = run.signs.difference(stale["signs"])
        run.places = [*(run.rewound(place) for place in run.places if place.card != COLLAPSE), RowPosition(COLLAPSE)]
    else:
        # An override card decides the call afresh, so its default must be able to apply.
        # The signs stay: CPR goes on beside it, and must not lose its place.
        run.places.clear()
        run.settled = frozenset()
        run.enter(RowPosition(card))
    return run.advance()


class _Stepper:
    """A mutable copy of a state, used for the length of one step."""

    def __init__(self, rules: Rules, state: TriageState) -> None:
        self.rules = rules
        self.cards = rules.pack["cards"]
        places, self.entered, answers, self.signs, self.settled, self.ended, self.looked_past = state
        self.places = list(places)
        self.answers = dict(answers)
        self.visits: list[Visit] = []
        self.newly_entered: list[str] = []

    def advance(self) -> Transition:
        while self.places and not self.ended and self.places[-1].card != INDEX:
            place = self.places[-1]
            rows = self.cards[place.card]["rows"]
            if place.row >= len(rows):
                self.places.pop()
            elif not self.row_applies(row := rows[place.row]):
                self.move_to(place.row + 1)
            elif row["kind"] != "ask":
                self.pass_row(row, None, False, self.rule_findings(row))
            elif (known := self.known_answer(row)) is not None:
                self.pass_question(row, known, asked=False)
            else:
                break
        answers = frozenset(self.answers.items())
        state = TriageState(
            tuple(self.places), self.entered, answers, self.signs, self.settled, self.ended, self.looked_past
        )
        return Transition(state, self.visits, self.newly_entered)

    def row_applies(self, row: Row) -> bool:
        """Whether the row applies. If it depends on a skipped question, a question is read and a rule is not.

        The question may already have an answer to use, but a rule must not fire until its condition is certain.
        """
        if is_unconditional(row):
            return True
        undecided = self.looked_past if row["kind"] == "ask" else frozenset()
        return self.rules.applies(row, ConditionContext(self.signs, self.answers, self.places[-1].card, undecided))

    def known(self) -> ConditionContext:
        return ConditionContext(self.signs, self.answers, self.places[-1].card)

    def known_answer(self, row: Row) -> str | None:
        question = self.rules.pack["questions"][row["question"]]
        if "computed" in question:
            return {True: "yes", False: "no", None: UNKNOWN}[self.rules.holds(question["computed"], self.known())]
        # Asks only whether the age is known. Reading the age itself would make the prover try every age apart.
        if "age_decides" in question and self.rules.in_ages(_ANY_AGE):
            return "yes"
        return self.answers.get(row["question"])

    def findings(
        self, row: Row, effects: list[Effect], safeguard: str | None = None, option: str | None = None
    ) -> list[Finding]:
        if not effects:
            return []
        safeguard = safeguard or row.get("safeguard") or self.places[-1].safeguard
        return [
            Finding(effect, effect.get("safeguard", safeguard), option)
            for effect in effects
            if is_unconditional(effect) or self.rules.applies(effect, self.known())
        ]

    def rule_findings(self, row: Row) -> list[Finding]:
        found = self.findings(row, row.get("effects", []))
        if row["kind"] != "default":
            return found
        if self.places[-1].card in self.settled:
            return []
        return (self.findings(row, row.get("floors", [])) if EVERY_CARD in self.settled else found)[:1]

    def pass_question(self, row: Row, given: str | None, *, asked: bool) -> None:
        if given is None:
            self.pass_row(row, None, False, [])
            return
        question = self.rules.pack["questions"][row["question"]]
        if question["remembered"]:
            self.answers[row["question"]] = given
        found = self.findings(row, row["then"].get(given, []))
        if given == UNKNOWN and (assumed := self.rules.unknown_counts_as(row["question"])):
            found += self.findings(row, row["then"][assumed.answer], assumed.safeguard, assumed.option)
        self.pass_row(row, given, asked, found)

    def pass_row(self, row: Row, given: str | None, asked: bool, found: list[Finding]) -> None:
        place = self.places[-1]
        self.visits.append(Visit(place.card, row, given, asked, tuple(found)))
        onward, jump = place.row + 1, None
        for finding in found:
            self.record(finding, place.card)
            onward = max(onward, finding.effect.get("skip_to", 0))
            if jump is None and "go" in finding.effect:
                jump = finding
        self.move_to(onward)
        if jump:
            self.jump(jump.effect["go"], jump.safeguard)

    def record(self, finding: Finding, card: str) -> None:
        effect = finding.effect
        if "sign" in effect:
            self.signs = self.signs.union(effect["sign"])
        for question, carried in effect.get("carry", {}).items():
            self.answers.setdefault(question, carried)
        if effect.get("script") == CPR:
            self.signs |= {CPR}
        levels = self.rules.pack["levels"]
        self.ended |= ends_questions(levels, effect)
        if "level" in effect and finding.safeguard is None:
            self.settled |= {card if levels[effect["level"]]["own_card_only"] else EVERY_CARD}
            if "floors" in self.cards[card]["rows"][-1]:
                self.settled |= {card}

    def move_to(self, row: int) -> None:
        card, _, safeguard = self.places[-1]
        self.places[-1] = RowPosition(card, row, safeguard)

    def jump(self, target: str, safeguard: str | None) -> None:
        if target != INDEX:
            target = self.rules.twin(target)
        if self.ended or target in self.entered:
            return
        left = self.places.pop()
        if left.card in (OPENING, COLLAPSE):
            self.leave(OPENING, INDEX)
        elif self.rules.on(FINISH_CARD):
            self.places.append(left._replace(safeguard=left.safeguard or FINISH_CARD))
        if target == INDEX:
            self.places.append(RowPosition(INDEX))
        else:
            self.enter(RowPosition(target, 0, safeguard))

    def rewound(self, place: RowPosition) -> RowPosition:
        """If the card assesses the patient, moves the position back to its first question that is asked again."""
        stale = self.rules.pack["reassess"]
        if place.card != OPENING and place.card not in stale["cards"]:
            return place
        passed = self.cards[place.card]["rows"][: place.row]
        afresh = (n for n, row in enumerate(passed) if row.get("question") in stale["questions"])
        return place._replace(row=next(afresh, place.row))

    def enter(self, place: RowPosition) -> None:
        self.leave(place.card)
        self.places.append(place)
        self.entered |= {place.card}
        self.newly_entered.append(place.card)

    def leave(self, *cards: str) -> None:
        self.places = [place for place in self.places if place.card not in cards]

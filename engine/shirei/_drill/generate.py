"""Makes drills from the pack alone: for each row of a card, the simplest call that passes through it.

The search takes calls with fewer abnormal answers first, and merges equal states.
"""

from collections import deque
from collections.abc import Iterator
from typing import Final, NamedTuple, cast

from shirei._drill.caller import minimal_facts
from shirei._drill.catalog import Drill, DrillCatalog, Stage
from shirei._protocol.pack import (
    ASIDE,
    COLLAPSE,
    CPR,
    NO_CARD,
    OPENING,
    SPECIAL_CARDS,
    UNKNOWN,
    Condition,
    Options,
    Pack,
    Row,
    Text,
    effects_of,
    is_flag_question,
    parts_of,
)
from shirei._protocol.patient import Patient
from shirei._protocol.rules import ConditionContext, Rules
from shirei._triage import step
from shirei._triage.step import Transition, TriageState, Visit

_MOST_ABNORMAL: Final = 4
_USUAL_AGES: Final = (58, 34, 76, 7, 1)

Goal = tuple[str, str | None]
"""A row that a drill must pass: its id, and the answer to give there or None for any."""


class _Path(NamedTuple):
    rules: Rules
    state: TriageState
    given: tuple[tuple[int, str, str], ...] = ()
    """Each answer given so far, as its stage, question and answer."""
    stage: int = 0
    picked: bool = False
    in_aside: bool = False
    """Whether it has gone on to the optional questions, the card `aside`."""
    abnormal: int = 0
    met: frozenset[Goal] = frozenset()


def generate(pack: Pack, options: Options, catalog: DrillCatalog, card: str) -> list[Drill]:
    """Drills that between them pass every row of the card that a call can reach, and give each finding there."""
    everyone = [Rules(pack, options, patient) for patient in _patients(pack, card)]
    rules = Rules(pack, options, Patient())
    rows = [row for row in pack["cards"][card]["rows"] if rules.exists(row)]
    wanted = {goal for row in rows if not _never_holds(rules, row.get("when", {}), card) for goal in _goals(pack, row)}
    queue = deque(_after(_Path(each, TriageState()), step.start(each), card) for each in everyone)
    seen: set[object] = set()
    drills: list[Drill] = []
    while queue and wanted:
        path = queue.popleft()
        if wanted & path.met:
            whole = _finished(path, card)
            wanted -= whole.met
            drills.append(_drill(whole, catalog, card, len(drills)))
        key = (path.rules.patient, path.state, path.stage, path.picked, path.in_aside)
        if key not in seen:
            seen.add(key)
            for onward in _successors(path, card):
                if onward.abnormal == path.abnormal:
                    queue.appendleft(onward)
                elif onward.abnormal <= _MOST_ABNORMAL:
                    queue.append(onward)
    return drills


def _never_holds(rules: Rules, condition: Condition, card: str) -> bool:
    """Whether no answers can meet this condition. Searching for such a row would try every call."""
    if {key for part in parts_of(condition) for key in part} <= {"option", "card", "all", "any", "not"}:
        return rules.holds(condition, ConditionContext(frozenset(), {}, card)) is False
    if condition.keys() == {"sign"}:  # True for a sign that only a script sets.
        rows = (row for each in rules.pack["cards"].values() for row in each["rows"])
        return not {CPR, *(sign for row in rows for e in effects_of(row) for sign in e.get("sign", ()))}.intersection(
            condition["sign"]
        )
    if len(condition) > 1:
        return any(_never_holds(rules, cast(Condition, {key: value}), card) for key, value in condition.items())
    return any(_never_holds(rules, part, card) for part in condition.get("all", ()))


def _goals(pack: Pack, row: Row) -> list[Goal]:
    if row["kind"] != "ask":
        return [(row["id"], None)]
    question = pack["questions"][row["question"]]
    findings = [answer for answer, effects in row["then"].items() if effects and answer != UNKNOWN]
    return [(row["id"], answer) for answer in (None, *([] if "computed" in question else findings))]


def _goals_met(visit: Visit) -> list[Goal]:
    if visit.row["kind"] == "default" and not visit.findings:
        return []
    return [(visit.row["id"], None), (visit.row["id"], visit.answer)]


def _patients(pack: Pack, card: str) -> list[Patient]:
    """A patient for each age band and sex that this card or the opening distinguishes."""
    rows = [row for name in (card, OPENING) for row in pack["cards"][name]["rows"]]
    conditions = [item["when"] for row in rows for item in (row, *effects_of(row)) if "when" in item]
    questions = [pack["questions"][row["question"]] for row in rows if "question" in row]
    conditions += [question["computed"] for question in questions if "computed" in question]
    parts = [part for condition in conditions for part in parts_of(condition)]
    ranges = [*pack["cards"][card].get("ages", ()), *(each for part in parts for each in part.get("age", ()))]
    edges = sorted({0, *(edge for each in ranges for edge in each if edge)})
    bands: dict[float, float] = {}
    for age in (*_USUAL_AGES, *edges):
        bands.setdefault(max(edge for edge in edges if edge <= age), age or min([1, *edges[1:]]) / 2)
    sexes = ("female", "male") if any("sex" in part for part in parts) else (("female", "male")[len(rows) % 2],)
    patients = [Patient(age, sex) for age in bands.values() for sex in sexes]
    return [patient for patient in patients if Rules(pack, {}, patient).twin(card) == card]


def _after(path: _Path, transition: Transition, card: str) -> _Path:
    met = {goal for visit in transition.visits if visit.card == card for goal in _goals_met(visit)}
    return path._replace(state=transition.state, met=path.met | met)


def _successors(path: _Path, card: str) -> Iterator[_Path]:
    """The next moves that can still reach rows of this card, the normal answer first."""
    rules, state = path.rules, path.state
    about = rules.pack["cards"][card]
    if card == COLLAPSE and not path.stage:
        yield _after(path._replace(stage=1), step.reassess(rules, state), card)
    elif not path.picked and _is_pickable(card) and (state.phase == "index" or about["at_once"]):
        entered = step.reassess(rules, state, card) if about["override"] else step.pick(rules, state, card)
        yield _after(path._replace(picked=True), entered, card)
    elif state.phase == "question" and (state.card in (card, OPENING) or any(p.card == card for p in state.places)):
        name = step.waiting_row(rules, state)["question"]
        question = rules.pack["questions"][name]
        plain = None if question["optional"] else question["normal"]
        others = ["yes"] if is_flag_question(question) else [each for each in question["answers"] if each != plain]
        for answer in (plain, *others, *([] if question["optional"] else [UNKNOWN])):
            given = path.given if answer is None else (*path.given, (path.stage, name, answer))
            moved = path._replace(given=given, abnormal=path.abnormal + (answer != plain))
            yield _after(moved, step.answer(rules, state, answer), card)
    elif card == ASIDE and not path.in_aside:
        yield _after(path._replace(in_aside=True), step.start_aside(rules, state.signs), card)


def _is_pickable(card: str) -> bool:
    return card == NO_CARD or card not in SPECIAL_CARDS


def _finished(path: _Path, card: str) -> _Path:
    while onward := next(_successors(path, card), None):
        path = onward
    return path


def _drill(path: _Path, catalog: DrillCatalog, card: str, number: int) -> Drill:
    pack, patient = path.rules.pack, path.rules.patient
    stages: list[Stage] = [
        {"says": says, "facts": {}, "replies": {}}
        for says in (_complaint(pack, catalog, card, number), catalog["lines"]["sudden"])[: path.stage + 1]
    ]
    for stage, question, answer in path.given:
        stages[stage]["replies"][question] = {"answer": answer}
        if needs := catalog["questions"].get(question, {}).get(answer):
            stages[stage]["facts"] |= {fact: {"truth": "yes"} for fact in minimal_facts(needs)}
    signed = [name for name, fact in catalog["facts"].items() if path.state.signs.intersection(fact["signs"])]
    stages[-1]["facts"] |= {name: {"truth": "yes"} for name in signed}
    return {
        "id": f"{card}/{number + 1}",
        "origin": "generated",
        "card": card,
        "age": patient.age,
        "sex": patient.sex,
        "stages": stages,
        "picks": [card] if path.picked else [],
        "also": [],
    }


def _complaint(pack: Pack, catalog: DrillCatalog, card: str, number: int) -> Text:
    """One of the phrases that the card lists for callers, other than its title if it has any."""
    about, call = pack["cards"][card], catalog["lines"]["help"]
    if card in SPECIAL_CARDS:
        return call
    said: Text = {}
    for language, phrases, stop in (("ja", about["phrases"]["ja"], "。"), ("en", about["phrases"]["en"], ". ")):
        title = about["title"][language]
        others = [phrase for phrase in phrases if phrase.casefold() not in title.casefold()] or [title]
        phrase = others[number % len(others)]
        said[language] = f"{phrase[:1].upper()}{phrase[1:]}{stop}{call[language]}"
    return said

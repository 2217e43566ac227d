"""The whole triage of a call: its walk, the aside card's questions and its script, brought together."""

from collections.abc import Iterable, Mapping, Sequence
from typing import NamedTuple

from shirei._protocol.pack import ARREST, COLLAPSE, CPR, OPENING, SAFETY, UNKNOWN, Card, Row, ScriptStep, is_flag
from shirei._protocol.reports import ARRESTS
from shirei._protocol.rules import Rules
from shirei._triage import coaching as scripts
from shirei._triage.coaching import Coaching, ShownStep
from shirei._triage.result import Override, TriageResult, add_up, would_add
from shirei._triage.step import Finding, Phase, Visit
from shirei._triage.walk import Assessment, GivenAnswer, PassedRow, Walk, walk_aside


class Triage(NamedTuple):
    phase: Phase
    row: Row | None
    """The row whose question is now asked."""
    passed: list[PassedRow]
    result: TriageResult
    shown: ShownStep | None
    scripts_now: list[str]
    """The scripts that findings call for in this assessment."""
    arrested: bool = False
    """A script has found the patient or a newborn in arrest, and no recovery since."""
    withdrawn: bool = False
    """An override card has withdrawn what was found, and stopped the script."""
    dangers: Sequence[ScriptStep] = ()
    """The safety steps of the reported hazards, while no script is open to show them."""
    idle_flags: frozenset[str] = frozenset()
    """The red flags that could add nothing, and so are not offered."""
    signs: frozenset[str] = frozenset()
    """The signs that the questions have set, for the scripts to read."""

    @property
    def asked(self) -> list[PassedRow]:
        """The rows at which a question was answered, once each."""
        first = {(p.assessment, p.visit.row["question"]): p for p in reversed(self.passed) if p.visit.asked}
        return [p for p in self.passed if p.visit.asked and first[p.assessment, p.visit.row["question"]] is p]

    @property
    def unconfirmed(self) -> list[PassedRow]:
        return list({p.key: p for p in self.passed if p.visit.answer == UNKNOWN}.values())

    @property
    def offers(self) -> list[PassedRow]:
        """The optional questions that have been passed and not answered."""
        left = (p for p in self.passed if p.visit.row["kind"] == "ask" and p.visit.answer is None)
        answered = {p.visit.row.get("question") for p in self.passed if p.visit.answer is not None}
        answered |= self.idle_flags
        return [p for q, p in {p.visit.row["question"]: p for p in left}.items() if q not in answered]


def triage(
    rules: Rules,
    walk: Walk,
    assessments: Sequence[Assessment],
    aside: Mapping[str, GivenAnswer],
    coaching: Coaching,
    overrides: Sequence[Override],
) -> Triage:
    pack = rules.pack
    # An override card does not stop the script: it stays open until the card withdraws it.
    since = max(n for n, assessment in enumerate(assessments) if assessment.card in (OPENING, COLLAPSE))
    recent = [p for p in walk.passed if p.assessment >= since or is_flag(pack, p.visit.row)]
    withdrawal = any(f.effect.get("withdraw") for p in recent for f in p.visit.findings)
    withdrawn = withdrawal and not coaching.after_withdrawal

    signs = walk.state.signs
    shown = scripts.shown(rules, coaching, signs)
    beside = walk_aside(rules, walk.signs | coaching.found | (shown.arrived if shown else frozenset()), aside)
    passed = [*walk.passed, *beside]
    signs |= {sign for p in beside for f in p.visit.findings for sign in f.effect.get("sign", ())}
    signs |= _hazards_off_the_path(rules, [aside, *(assessment.answers for assessment in assessments)], passed)
    shown = None if withdrawn else scripts.shown(rules, coaching, signs)

    arrived = shown.arrived if shown else frozenset()
    arrest_found = not withdrawn and bool(ARRESTS & (coaching.found | arrived))
    arrested = not withdrawn and bool(ARRESTS & (coaching.added | arrived))
    if arrest_found:
        passed.append(PassedRow(0, _arrest(rules)))
    asks_beside_cpr = since < len(assessments) - 1 or coaching.rechecking
    phase = "ended" if arrested and not asks_beside_cpr else walk.state.phase
    result = add_up(pack, passed, overrides, final=phase in ("done", "ended"))
    if arrest_found and CPR not in result.scripts:
        result.scripts.append(CPR)
    row = walk.row if phase == "question" else None
    scripts_now = [] if withdrawal else scripts_of([*recent, *beside])
    if phase == "done" and not withdrawal and (waiting := waiting_script(rules, result)):
        result.scripts.append(waiting)
        scripts_now.append(waiting)
    standing = frozenset() if shown else coaching.standing(signs)
    dangers = [step for name, step in pack["scripts"][SAFETY]["steps"].items() if name in standing]
    flags = [p for p in passed if p.visit.answer is None and is_flag(pack, p.visit.row)]
    useful = [] if phase == "ended" or withdrawal else [p for p in flags if _could_add(rules, p, result, signs)]
    idle = frozenset(p.visit.row["question"] for p in flags) - {p.visit.row["question"] for p in useful}
    return Triage(phase, row, passed, result, shown, scripts_now, arrested, withdrawn, dangers, idle, signs)


def _could_add(rules: Rules, flag: PassedRow, result: TriageResult, signs: frozenset[str]) -> bool:
    effects = filter(rules.exists, flag.visit.row["then"]["yes"])
    return any(would_add(rules.pack, result, e) or scripts.hazards(e.get("sign", ())) - signs for e in effects)


def waiting_script(rules: Rules, result: TriageResult) -> str | None:
    """The script for a call that has opened no other, and to which a crew is going."""
    waiting = rules.pack.get("waiting")
    if waiting is None or result.scripts or not rules.on(waiting["safeguard"]):
        return None
    unless = set(waiting["unless"])
    return None if unless & set(result.actions) or unless.issuperset(result.codes) else waiting["script"]


def scripts_of(passed: Iterable[PassedRow]) -> list[str]:
    return list(dict.fromkeys(f.effect["script"] for p in passed for f in p.visit.findings if "script" in f.effect))


def _hazards_off_the_path(
    rules: Rules, answers: list[Mapping[str, GivenAnswer]], passed: list[PassedRow]
) -> frozenset[str]:
    """The hazards reported in answers that a correction has taken off the path. The caller is still in danger."""
    cut_off = {(question, given.answer) for each in answers for question, given in each.items()}
    cut_off -= {(p.visit.row.get("question"), p.visit.answer) for p in passed}
    return frozenset(sign for given in cut_off for sign in hazards_of(rules, rules.pack["cards"].values(), *given))


def hazards_of(rules: Rules, cards: Iterable[Card], question: str, answer: str) -> frozenset[str]:
    """The hazards that an answer reports on these cards."""
    rows = (row for card in cards for row in card["rows"] if row.get("question") == question and rules.exists(row))
    effects = (effect for row in rows for effect in row["then"].get(answer, ()) if rules.exists(effect))
    return scripts.hazards(sign for effect in effects for sign in effect.get("sign", ()))


def _arrest(rules: Rules) -> Visit:
    """The pack's response to an arrest that a script has found."""
    row = rules.pack["arrest"]["row"]
    return Visit(ARREST, row, None, False, tuple(Finding(effect) for effect in row["effects"]))

"""Where a call stands: its walk, the questions beside it and its script, brought together."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from shirei import coaching as scripts
from shirei.coaching import Coaching, Shown
from shirei.pack import ARREST, ASIDE, COLLAPSE, CPR, HAZARD_PREFIX, OPENING, UNKNOWN, Row
from shirei.result import Override, Result, add_up
from shirei.rules import Rules
from shirei.step import Finding, Phase, Visit
from shirei.walk import Assessment, Given, Passed, Walk, walk_aside


class Triage(NamedTuple):
    phase: Phase
    row: Row | None
    """The row whose question is now asked."""
    passed: list[Passed]
    result: Result
    shown: Shown | None
    scripts_now: list[str]
    """The scripts that findings call for in this assessment."""

    @property
    def asked(self) -> list[Passed]:
        """The rows at which a question was answered, once each."""
        first = {(p.assessment, p.visit.row["question"]): p for p in reversed(self.passed) if p.visit.asked}
        return [p for p in self.passed if p.visit.asked and first[p.assessment, p.visit.row["question"]] is p]

    @property
    def unconfirmed(self) -> list[Passed]:
        return list({p.key: p for p in self.passed if p.visit.answer == UNKNOWN}.values())

    @property
    def offers(self) -> list[Passed]:
        """The optional questions that have been passed and not answered."""
        left = (p for p in self.passed if p.visit.row["kind"] == "ask" and p.visit.answer is None)
        answered = {p.visit.row.get("question") for p in self.passed if p.visit.answer is not None}
        return [p for q, p in {p.visit.row["question"]: p for p in left}.items() if q not in answered]


def triage(
    rules: Rules,
    walk: Walk,
    assessments: Sequence[Assessment],
    aside: Mapping[str, Given],
    coaching: Coaching,
    overrides: Sequence[Override],
) -> Triage:
    pack = rules.pack
    # A hazard outlasts the assessment that reported it.
    signs = walk.state.signs | {sign for sign in walk.signs if sign.startswith(HAZARD_PREFIX)}
    shown = scripts.shown(rules, coaching, signs)
    coached = coaching.found | (shown.arrived if shown else frozenset())
    beside = walk_aside(rules, walk.signs | coached, aside)
    if more := {sign for p in beside for f in p.visit.findings for sign in f.effect.get("sign", ())}:
        shown = scripts.shown(rules, coaching, signs | more)
    passed = [*walk.passed, *beside]

    # An override card does not stop the script: it stays open until the card withdraws it.
    since = max(n for n, assessment in enumerate(assessments) if assessment.card in (OPENING, COLLAPSE))
    on_override_card = since < len(assessments) - 1
    effects = [f.effect for p in passed if p.assessment >= since or p.visit.card == ASIDE for f in p.visit.findings]
    withdrawn = any(effect.get("withdraw") for effect in effects)
    scripts_now = [] if withdrawn else list(dict.fromkeys(e["script"] for e in effects if "script" in e))
    phase = walk.state.phase
    if withdrawn:
        shown = None
    elif ARREST in coached:
        passed.append(Passed(since, _arrest(rules)))
        arrested_now = ARREST in coaching.added or (shown is not None and ARREST in shown.arrived)
        if arrested_now and not on_override_card:
            phase = "ended"
    result = add_up(pack, passed, overrides, final=phase in ("done", "ended"))
    if ARREST in coached and not withdrawn and CPR not in result.scripts:
        result.scripts.append(CPR)
    return Triage(phase, walk.row if phase == "question" else None, passed, result, shown, scripts_now)


def _arrest(rules: Rules) -> Visit:
    """The pack's response to an arrest that a script has found."""
    row = rules.pack["arrest"]["row"]
    return Visit(ARREST, row, None, False, tuple(Finding(effect) for effect in row["effects"]))

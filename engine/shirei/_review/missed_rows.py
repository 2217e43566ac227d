"""For under-triaged patients, the rows of their card that could have given high priority, and why each did not."""

from collections import Counter, defaultdict
from collections.abc import Iterable
from typing import Final

from shirei._protocol.pack import OPENING, Condition, Effect, Pack, Row, effects_of, flag_name, is_flag
from shirei._protocol.rules import ConditionContext, Rules
from shirei._review.editions import recorded_options
from shirei._review.facts import CallFacts
from shirei._review.study import HIGH, ReviewedPatient, is_at_least

CAUSES: Final = ("limits", "unknown", "answered", "unasked")
"""The patient was outside the row's ages or sex; it was left unknown; it got another answer; none of those."""
FLAG_CAUSES: Final = ("off", "unasked")
"""A red flag that was on and answered, or that is not for such a patient, leaves nothing to look at."""


def missed_rows(patients: Iterable[ReviewedPatient]) -> dict[str, Counter[str]]:
    """Counts CAUSES, or FLAG_CAUSES, by row for one card's patients. A level lowered by hand is no row's doing."""
    found: dict[str, Counter[str]] = defaultdict(Counter)
    for patient in patients:
        lead, pack = patient.lead, patient.pack
        if not patient.under_triaged or lead.override in ("lowered", "card"):
            continue
        rules = Rules(pack, {}, lead.patient)
        for row in pack["cards"][lead.card or OPENING]["rows"]:
            if high := [effect for effect in effects_of(row) if _is_high(pack, effect)]:
                limited = _excludes(rules, row.get("when")) or all(_excludes(rules, e.get("when")) for e in high)
                if not is_flag(pack, row):
                    found[row["id"]]["limits" if limited else _cause(row, lead)] += 1
                elif not limited and flag_name(row["question"]) not in dict(lead.red_flags):
                    found[row["id"]]["unasked" if flag_was_on(patient, row["question"]) else "off"] += 1
    return found


def flag_was_on(patient: ReviewedPatient, question: str) -> bool:
    options = recorded_options(patient.pack, dict(patient.lead.options))
    return Rules(patient.pack, options, patient.lead.patient).flag_is_on(flag_name(question))


def _is_high(pack: Pack, effect: Effect) -> bool:
    return "level" in effect and is_at_least(pack["levels"][effect["level"]]["tone"], HIGH)


def _excludes(rules: Rules, when: Condition | None) -> bool:
    """Whether the patient's age or sex makes the condition false, whatever else is true."""
    if not when:
        return False
    limits: Condition = {}
    if "age" in when:
        limits["age"] = when["age"]
    if "sex" in when:
        limits["sex"] = when["sex"]
    return (
        rules.holds(limits, ConditionContext(frozenset(), {})) is False
        or any(_excludes(rules, part) for part in when.get("all", ()))
        or ("any" in when and all(_excludes(rules, part) for part in when["any"]))
    )


def _cause(row: Row, call: CallFacts) -> str:
    question = row.get("question", "")
    return "unknown" if question in call.unknown else "answered" if question in call.asked else "unasked"

"""Which of two answers or results is the more urgent, as the pack alone says."""

from collections.abc import Sequence

from shirei._protocol.pack import UNKNOWN, Pack, answer_ids, ends_questions, level_of
from shirei._protocol.rules import Rules
from shirei._triage.result import TriageResult, rank
from shirei._triage.triage import Triage


def level_urgency(pack: Pack, level: str | None) -> int:
    """Higher for a more urgent level, and 0 for none."""
    return len(pack["levels"]) - rank(pack, level) if level else 0


def answer_urgency(rules: Rules, question_id: str, answer: str) -> tuple[int, ...]:
    """Higher for a more urgent answer, and never equal for two.

    The question's `worst` is first, even if it is also the `normal` one, as where "yes" lowers the level. Otherwise
    `normal` is last. The others go by the most that they give on any card.
    """
    pack, question = rules.pack, rules.pack["questions"][question_id]
    counts_as = (answer, rules.assumed(question_id, answer) or answer)
    rows = (row for card in pack["cards"].values() for row in card["rows"] if row.get("question") == question_id)
    effects = [e for row in rows for each in counts_as for e in row["then"].get(each, ()) if rules.exists(e)]
    return (
        answer == question["worst"],
        answer != question["normal"],
        any(ends_questions(pack["levels"], effect) for effect in effects),
        max((level_urgency(pack, effect.get("level", effect.get("floor"))) for effect in effects), default=0),
        len({action for effect in effects for action in effect.get("actions", ())}),
        answer != UNKNOWN,
        -answer_ids(question).index(answer),
    )


def at_least(pack: Pack, result: TriageResult, other: TriageResult) -> TriageResult:
    """The more urgent level with its code, and every action that either has and that level allows."""
    level = max(result.level, other.level, key=lambda each: level_urgency(pack, each))
    by_level = {level_of(pack, code): code for code in (*other.codes, *result.codes)}
    ranked = sorted(by_level, key=lambda each: rank(pack, each))
    outranked = [each for each in ranked if not pack["levels"][each]["beside"]][1:]
    actions = [
        name
        for name, action in pack["actions"].items()
        if name in (*result.actions, *other.actions)
        and not (level and "up_to" in action and rank(pack, level) < rank(pack, action["up_to"]))
    ]
    called_for = (script for script in other.scripts if "fallback" not in pack["scripts"][script])
    scripts = list(dict.fromkeys((*result.scripts, *called_for)))
    return TriageResult(level, [by_level[each] for each in ranked if each not in outranked], actions, scripts)


def raised_to(pack: Pack, own: Triage, others: Sequence[Triage]) -> Triage:
    """A triage with all that the others call for, and their rows as its reasons. Its question and step stay."""
    result, passed = own.result, list(own.passed)
    for other in others:
        result = at_least(pack, result, other.result)
        known = {item.key for item in passed}
        answered = {(item.assessment, item.visit.row.get("question")) for item in passed if item.visit.answer}
        for item in other.passed:
            visit = item.visit
            gives = any(finding.effect.keys() & {"level", "floor", "actions", "script"} for finding in visit.findings)
            is_news = visit.asked and (item.assessment, visit.row["question"]) not in answered
            if item.key not in known and (gives or is_news):
                passed.append(item)
    return own._replace(result=result, passed=passed)

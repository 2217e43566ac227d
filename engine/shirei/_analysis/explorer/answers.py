"""Groups the answers to each question that a pack treats alike, so that only one of each group is explored.

Two answers are alike if every row gives them the same effects, and every condition reads them the same way.
"""

from collections.abc import Sequence

from shirei._analysis.explorer.configurations import NamedSetting
from shirei._analysis.explorer.pack_queries import card_conditions, rows_of
from shirei._protocol.pack import UNKNOWN, Effect, Pack, PackQuestion, answer_ids
from shirei._protocol.patient import Patient
from shirei._protocol.rules import Rules


def distinct_answers(pack: Pack, settings: Sequence[NamedSetting]) -> dict[str, dict[str, list[str]]]:
    """By question: each answer to explore (the normal one first), with all the answers that it stands for."""
    questions = pack["questions"]
    uses: dict[str, dict[str, list[object]]] = {
        name: {answer: [] for answer in answer_ids(question)} for name, question in questions.items()
    }
    for row in rows_of(pack):
        for answer, use in uses.get(row.get("question", ""), {}).items():
            use.append([_without_source(effect) for effect in row["then"].get(answer, ())])
    read = [item for condition in card_conditions(pack) for item in condition.get("answer", {}).items()]
    read += [(name, [answer]) for means in pack["arrest"]["means"] for name, answer in means["answers"].items()]
    for name, wanted in read:
        for answer, use in uses[name].items():
            use.append(answer in wanted)
    rules = [Rules(pack, setting.options, Patient()) for setting in settings]
    for name, by_answer in uses.items():
        for answer, use in by_answer.items():
            use.append(answer == UNKNOWN and any(each.assumed(name, answer) for each in rules))
    return {name: _classes(question, uses[name]) for name, question in questions.items()}


def _without_source(effect: Effect) -> dict[str, object]:
    return {key: value for key, value in effect.items() if key not in ("source", "reading")}


def _classes(question: PackQuestion, uses: dict[str, list[object]]) -> dict[str, list[str]]:
    classes: dict[str, list[str]] = {}
    for answer in sorted(uses, key=lambda answer: answer != question["normal"]):
        if question["optional"] and not question["remembered"] and not any(uses[answer]):
            continue  # It is the same as leaving the question unanswered.
        # Warnings distinguish "unknown" from a worse answer, so it is grouped only with the normal one.
        alike = (first for first in classes if uses[first] == uses[answer])
        joined = next((first for first in alike if answer != UNKNOWN or first == question["normal"]), answer)
        classes.setdefault(joined, []).append(answer)
    return classes

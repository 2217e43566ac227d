"""The answers that nothing in a pack tells apart, so that one can be explored for all."""

from collections.abc import Sequence

from shirei._analysis.explorer.configurations import Setting
from shirei._protocol.pack import UNKNOWN, Effect, Pack, PackQuestion, answer_ids, conditions_of, parts_of
from shirei._protocol.patient import Patient
from shirei._protocol.rules import Rules


def distinct_answers(pack: Pack, settings: Sequence[Setting]) -> dict[str, dict[str, list[str]]]:
    """By question: each answer to explore, the normal one first, and all those that it stands for."""
    questions = pack["questions"]
    uses: dict[str, dict[str, list[object]]] = {
        name: {answer: [] for answer in answer_ids(question)} for name, question in questions.items()
    }
    conditions = [part for question in questions.values() for part in parts_of(question.get("computed", {}))]
    for row in (row for card in pack["cards"].values() for row in card["rows"]):
        conditions += conditions_of(row)
        for answer, use in uses.get(row.get("question", ""), {}).items():
            use.append([_deeds(effect) for effect in row["then"].get(answer, ())])
    read = [item for condition in conditions for item in condition.get("answer", {}).items()]
    read += [(name, [answer]) for means in pack["arrest"]["means"] for name, answer in means["answers"].items()]
    for name, wanted in read:
        for answer, use in uses[name].items():
            use.append(answer in wanted)
    rules = [Rules(pack, setting.options, Patient()) for setting in settings]
    for name, by_answer in uses.items():
        for answer, use in by_answer.items():
            use.append(answer == UNKNOWN and any(each.assumed(name, answer) for each in rules))
    return {name: _classes(question, uses[name]) for name, question in questions.items()}


def _deeds(effect: Effect) -> dict[str, object]:
    return {key: value for key, value in effect.items() if key not in ("source", "reading")}


def _classes(question: PackQuestion, uses: dict[str, list[object]]) -> dict[str, list[str]]:
    classes: dict[str, list[str]] = {}
    for answer in sorted(uses, key=lambda answer: answer != question["normal"]):
        if question["optional"] and not question["remembered"] and not any(uses[answer]):
            continue  # It is the same as leaving the question alone.
        # The warnings tell "unknown" from a worse answer, so it joins only the normal one.
        alike = (first for first in classes if uses[first] == uses[answer])
        joined = next((first for first in alike if answer != UNKNOWN or first == question["normal"]), answer)
        classes.setdefault(joined, []).append(answer)
    return classes

"""The answers that nothing in a pack tells apart, so that one can be explored for all."""

from shirei.pack import UNKNOWN, Effect, Pack, answer_ids, parts_of
from shirei_build.prove.worlds import conditions_of


def distinct_answers(pack: Pack) -> dict[str, dict[str, list[str]]]:
    """By question: each answer to explore, the normal one first, and all those that it stands for."""
    questions = pack["questions"]
    uses: dict[str, dict[str, list[object]]] = {
        name: {answer: [answer == UNKNOWN, answer == question["normal"]] for answer in answer_ids(question)}
        for name, question in questions.items()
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
    return {
        name: {} if question["free_text"] else _classes(uses[name], question["normal"])
        for name, question in questions.items()
    }


def _deeds(effect: Effect) -> dict[str, object]:
    return {key: value for key, value in effect.items() if key not in ("source", "reading")}


def _classes(uses: dict[str, list[object]], normal: str | None) -> dict[str, list[str]]:
    classes: dict[str, list[str]] = {}
    for answer in sorted(uses, key=lambda answer: answer != normal):
        classes.setdefault(next((first for first in classes if uses[first] == uses[answer]), answer), []).append(answer)
    return classes

"""Gathers a pack's questions from the rows that give their wording."""

from collections.abc import Iterable, Mapping
from typing import Final

from shirei._messages import Message
from shirei._protocol.pack import UNKNOWN, Card, Effect, Level, PackQuestion, Row
from shirei_build._load.compiler.pack.names import NameResolver
from shirei_build._load.compiler.pack.question_parts import compile_parts
from shirei_build._load.compiler.source.problems import suggest, where
from shirei_build._load.compiler.source.yaml_node import YamlNode

_WORDING: Final = (
    *("label", "say", "points", "parts", "note", "answers", "unknown_label", "normal", "worst", "computed"),
    *("observe", "timer", "optional", "free_text", "after_dispatch"),
)


def declare_questions(rows: Iterable[YamlNode], names: NameResolver) -> dict[str, YamlNode]:
    """Enters every printed id in `names`, and returns the row that gives each question's wording."""
    add = names.problems.add
    asks = [row for row in rows if "ask" in row]
    worded: dict[str, YamlNode] = {}
    for row in asks:
        printed = row["ask"].string()
        if not any(key in row for key in _WORDING):
            continue
        if "same_as" in row:
            add(row["same_as"], Message("a row with `same_as` takes the other question's words; remove its own"))
        elif printed in worded:
            add(
                row,
                Message(
                    "the question `{name}` is also worded at {place}; change one id",
                    name=printed,
                    place=where(worded[printed]),
                ),
            )
        else:
            worded[printed] = row
            names.questions[printed] = printed
            names.answers[printed] = list(row["answers"].mapping())
    names.defined["question"] = names.questions
    for row in asks:
        if "same_as" in row:
            printed, target = row["ask"].string(), names.resolve("question", row["same_as"])
            if printed in worded:
                add(row, Message("the id `{name}` is another question's; change it", name=printed))
            names.questions[printed] = names.questions.get(target, target)
    return worded


def compile_question(row: YamlNode, names: NameResolver) -> PackQuestion:
    add = names.problems.add
    printed, free_text = row["ask"].string(), row["free_text"].flag()
    question: PackQuestion = {
        "label": names.words(row["label"]),
        "points": [names.words(point) for point in row["points"].each()],
        "answers": {name: names.words(label) for name, label in row["answers"].mapping().items()},
        "normal": row["normal"].string() or None,
        "worst": row["worst"].string() or None,
        "unknown_defined": False,
        "remembered": False,
        "optional": free_text or row["optional"].flag() or row["after_dispatch"].flag(),
        "free_text": free_text,
        "after_dispatch": row["after_dispatch"].flag(),
        "observe": row["observe"].flag(),
        "timer": row["timer"].flag(),
    }
    for key in ("say", "note", "unknown_label"):
        if key in row:
            question[key] = names.words(row[key])
    needed = ["label"] if free_text else ["label", "answers"]
    if "computed" in row:
        question["computed"] = names.condition(row["computed"])
        question["normal"] = "no"
        if "answers" in row and set(question["answers"]) != {"yes", "no"}:
            add(row["answers"], Message("a computed question has exactly the answers `yes` and `no`"))
    else:
        needed += ["say"] if question["optional"] else ["say", "normal"]
    for missing in (name for name in needed if name not in row):
        add(row, Message("the question {question} lacks `{missing}`; add it", question=printed, missing=missing))
    if free_text and ("answers" in row or "then" in row):
        add(row["free_text"], "a typed answer has no `answers` or `then`; remove them")
    if UNKNOWN in question["answers"]:
        add(row["answers"][UNKNOWN], "every question has `unknown` already; remove it, or use `unknown_label`")
    for name in ("normal", "worst"):
        if name in row and question["answers"] and (given := row[name].string()) not in question["answers"]:
            add(row[name], f"`{given}` is not an answer; {suggest(given, question['answers'], 'change it')}")
    if "parts" in row:
        question["parts"] = compile_parts(row, question, names)
    return question


def finish_questions(
    questions: Mapping[str, PackQuestion], cards: Mapping[str, Card], levels: Mapping[str, Level], read: Iterable[str]
) -> None:
    """Fills in `remembered`, `unknown_defined` and `worst`, which depend on every row that asks the question."""
    asking: dict[str, list[Row]] = {}
    for card in cards.values():
        for row in card["rows"]:
            if "question" in row:
                asking.setdefault(row["question"], []).append(row)
    read = set(read)
    for name, question in questions.items():
        rows = asking.get(name, [])
        question["remembered"] = len(rows) > 1 or name in read
        question["unknown_defined"] = any(_published(row, UNKNOWN) is not None for row in rows)
        if question["worst"] is None and question["answers"]:
            question["worst"] = max(
                question["answers"],
                key=lambda answer: (  # Evaluated at once, inside this turn of the loop.
                    _severity([e for row in rows for e in _published(row, answer) or ()], levels),
                    answer != question["normal"],
                ),
            )


def _published(row: Row, answer: str) -> list[Effect] | None:
    """The effects that the published protocol gives this answer, without safeguards. None if it does not say."""
    outcome = row["then"].get(answer)
    if outcome is None or "safeguard" in row:
        return None
    published = [effect for effect in outcome if "safeguard" not in effect]
    return published if published or not outcome else None


def _severity(effects: list[Effect], levels: Mapping[str, Level]) -> tuple[int, bool, int, bool]:
    ranks = [levels[e["level"]]["rank"] for e in effects if e.get("level") in levels]
    marks = sum(len(e.get("actions", ())) + ("script" in e) + len(e.get("sign", ())) for e in effects)
    return (
        -min(ranks, default=len(levels)),
        any("go" in e for e in effects),
        marks,
        all("skip_to" not in e for e in effects),
    )

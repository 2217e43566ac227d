"""The view model of a whole card, to be followed by eye with no engine."""

from collections.abc import Iterator
from typing import NamedTuple

from shirei._protocol.pack import (
    ASIDE,
    COLLAPSE,
    OPENING,
    SAFETY,
    UNKNOWN,
    Card,
    Effect,
    Pack,
    PackQuestion,
    Row,
    is_flag,
)
from shirei._protocol.rules import UNKNOWN_AGE, UNKNOWN_IS_WORSE
from shirei_view._words.describe import (
    age_words,
    answer_label,
    answer_words,
    button_order,
    condition_words,
    dispatch_words,
    waiting_words,
)
from shirei_view._words.translator import Translator


class Outcome(NamedTuple):
    when: str
    words: list[str]
    tone: str | None
    safeguard: str | None
    card: str | None
    """Where it jumps to: a card's id, or `index`."""
    script: str | None
    effect: Effect


class Branch(NamedTuple):
    answer: str
    outcomes: list[Outcome]


class Line(NamedTuple):
    position: int
    row: Row
    when: str
    safeguard: str | None
    question: PackQuestion | None
    branches: list[Branch]
    remarks: list[str]
    """When it holds without being asked, or holds though a level was found."""


class PrintedCard(NamedTuple):
    card: Card
    twin: Outcome | None
    lines: list[Line]
    flags: list[Line]
    """The red flags. They are asked together as the last question, so they share its position."""
    waiting: Outcome | None
    """The script that ends the call if no other was opened."""


def printed_card(pack: Pack, card: Card, translator: Translator) -> PrintedCard:
    """The rows that can apply under the translator's options, and that a reader has something to do with."""
    card = card | {"rows": [_with_safety_steps(pack, row) for row in card["rows"]]}
    applying = {
        n: when
        for n, row in enumerate(card["rows"])
        if (when := _when(pack, row, card, translator)) is not None and (when or not _only_sets_signs(row))
    }
    flags = [n for n in applying if is_flag(pack, card["rows"][n])]
    others = [n for n in applying if n not in flags]
    positions = {n: position for position, n in enumerate(others, 1)} | dict.fromkeys(flags, len(others) + 1)

    def line(n: int) -> Line:
        row = card["rows"][n]
        question = pack["questions"].get(row.get("question", ""))
        branches = [
            Branch(label, [o for e in effects if (o := _outcome(pack, e, card, positions, translator))])
            for label, effects in _branches(row, question, translator)
        ]
        if row["kind"] == "default":
            branches = [Branch(label, _first_that_holds(outcomes, translator)) for label, outcomes in branches]
        remarks = list(_remarks(pack, row, card, translator))
        return Line(positions[n], row, applying[n], _safeguard(pack, row, translator), question, branches, remarks)

    twin = None
    if "ages" in card:
        outside = translator.ui("not", condition=age_words(card["ages"], translator))
        twin = Outcome(outside, [], None, None, card["otherwise"], None, {"go": card["otherwise"]})
    waiting = (
        None if card["override"] or card["id"] in (OPENING, COLLAPSE, ASIDE) else waiting_outcome(pack, translator)
    )
    return PrintedCard(card, twin, list(map(line, others)), list(map(line, flags)), waiting)


def waiting_outcome(pack: Pack, translator: Translator) -> Outcome | None:
    waiting = pack.get("waiting")
    if waiting is None or not translator.options[waiting["safeguard"]]:
        return None
    effect: Effect = {"script": waiting["script"], "safeguard": waiting["safeguard"]}
    return Outcome(
        waiting_words(pack, translator), [], None, _safeguard(pack, effect, translator), None, effect["script"], effect
    )


def skip_words(positions: dict[int, int], skip_to: int, translator: Translator) -> str:
    """`positions` are the printed numbers, by the place of each row in its card."""
    later = [position for row, position in positions.items() if row >= skip_to]
    return translator.ui("skip_to", n=min(later)) if later else translator.ui("static_card_ends")


def _only_sets_signs(row: Row) -> bool:
    """Without a condition, such a row says no more than the card's title. With one, it defines what others read."""
    return row["kind"] == "rule" and all(
        each.keys() <= {"sign", "source", "reading", "safeguard"} for each in row["effects"]
    )


def _remarks(pack: Pack, row: Row, card: Card, translator: Translator) -> Iterator[str]:
    floors = (floor for floor in row.get("floors", ()) if _when(pack, floor, card, translator) is not None)
    if floor := next(floors, None):
        yield translator.ui(
            "static_floor", safeguard=translator.ui("safeguard", name=_safeguard(pack, floor, translator))
        )
    if not is_flag(pack, row):
        return
    if "age_decides" in pack["questions"][row["question"]]:
        yield translator.ui("static_age_decides")
    here = {each.get("question") for each in card["rows"]}
    said = pack["red_flags"][row["question"].removeprefix("flag.")]["answers"]
    if same := [
        answer_words(pack, question, answers, translator) for question, answers in said.items() if question in here
    ]:
        yield translator.ui("static_flag_said", answers=translator.listing(same))


def _with_safety_steps(pack: Pack, row: Row) -> Row:
    """A finding that reports a hazard has its safety step said, so that step joins it as an instruction."""
    steps = pack["scripts"][SAFETY]["steps"]

    def told(effects: list[Effect]) -> list[Effect]:
        joined = list(effects)
        for effect in effects:
            for sign in (sign for sign in effect.get("sign", ()) if sign in steps):
                joined.append({"instruct": steps[sign]["say"], "when": effect.get("when", {})})
                if "safeguard" in effect:
                    joined[-1]["safeguard"] = effect["safeguard"]
        return joined

    if "then" in row:
        return row | {"then": {answer: told(effects) for answer, effects in row["then"].items()}}
    return row | {"effects": told(row["effects"])} if row["kind"] == "rule" else row


def _first_that_holds(outcomes: list[Outcome], translator: Translator) -> list[Outcome]:
    """Only one effect of a default applies, so none below one that always holds can."""
    last = next((n for n, each in enumerate(outcomes) if not each.when), None)
    if last is None:
        return outcomes
    return [*outcomes[:last], outcomes[last]._replace(when=translator.ui("otherwise") if last else "")]


def _branches(row: Row, question: PackQuestion | None, translator: Translator) -> list[tuple[str, list[Effect]]]:
    if question is None:
        return [("", row["effects"])] if "effects" in row else []
    then = dict(row["then"])
    unknown = then.get(UNKNOWN, [])
    if (
        translator.options.get(UNKNOWN_IS_WORSE)
        and question["worst"]
        and not (question["unknown_defined"] or question["optional"])
    ):
        then[UNKNOWN] = [*unknown, *then[question["worst"]]]
    elif "computed" in question and translator.options.get(UNKNOWN_AGE):
        guarded: Effect = {"safeguard": UNKNOWN_AGE}
        then[UNKNOWN] = [*unknown, *(effect | guarded for effect in then["yes"])]
    answers = [] if question["free_text"] else button_order(question)
    return [(answer_label(question, answer, translator), then.get(answer, [])) for answer in answers]


def _when(pack: Pack, item: Row | Effect, card: Card, translator: Translator) -> str | None:
    """Its condition in words, or None if it cannot apply."""
    if "safeguard" in item and not translator.options[item["safeguard"]]:
        return None
    words = condition_words(pack, item.get("when", {}), card["id"], translator)
    return words if isinstance(words, str) else ("" if words else None)


def _safeguard(pack: Pack, item: Row | Effect, translator: Translator) -> str | None:
    return translator.text(pack["safeguards"][item["safeguard"]]["label"]) if "safeguard" in item else None


def _outcome(
    pack: Pack, effect: Effect, card: Card, positions: dict[int, int], translator: Translator
) -> Outcome | None:
    when = _when(pack, effect, card, translator)
    without_script = effect.copy()
    script = without_script.pop("script", None)
    words = dispatch_words(pack, without_script, translator)
    if "instruct" in effect:
        words.append(translator.ui("say_named", words=translator.text(effect["instruct"])))
    if "note" in effect:
        words.append(translator.text(effect["note"]))
    for question_id, answer in effect.get("carry", {}).items():
        question = pack["questions"][question_id]
        words.append(
            translator.ui(
                "carry", label=translator.text(question["label"]), answer=answer_label(question, answer, translator)
            )
        )
    if "skip_to" in effect:
        words.append(skip_words(positions, effect["skip_to"], translator))
    if when is None or not (words or script or "go" in effect):
        return None
    tone = pack["levels"][effect["level"]]["tone"] if "level" in effect else None
    return Outcome(when, words, tone, _safeguard(pack, effect, translator), effect.get("go"), script, effect)

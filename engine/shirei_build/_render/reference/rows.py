"""A card's rows for the reference: the printed card, with answers that lead to the same place joined."""

import re
from collections.abc import Sequence
from typing import NamedTuple

from shirei._protocol.pack import ASIDE, CPR, Card, Effect, PackQuestion, Row, is_flag
from shirei_build._render.reference.edition import Edition
from shirei_view._outline.card import Line, Outcome, printed_card, skip_words
from shirei_view._words.describe import answer_label


class Gives(NamedTuple):
    when: str
    effect: Effect
    safeguard: str | None
    onward: list[str]
    """What it does to the rest of the questions, apart from a jump to another card."""


class Branch(NamedTuple):
    answers: list[str]
    """Empty on a row that asks nothing."""
    gives: list[Gives]


class Entry(NamedTuple):
    position: int
    row: Row
    label: str
    printed_id: str
    """What the source numbers it, such as 11.2, where it does."""
    when: str
    safeguard: str | None
    question: PackQuestion | None
    branches: list[Branch]
    remarks: Sequence[str] = ()
    flag: bool = False


class Rows(NamedTuple):
    card: Card
    twin: Outcome | None
    entries: list[Entry]
    """The red flags are last."""
    waiting: Outcome | None


def card_rows(edition: Edition, card: Card) -> Rows:
    printed = printed_card(edition.pack, card, edition.translator)
    card, lines = printed.card, [*printed.lines, *printed.flags]
    places = {id(row): n for n, row in enumerate(card["rows"])}
    positions = {places[id(line.row)]: line.position for line in lines}
    entries = []
    for line in lines:
        printed_id = line.row.get("ask", line.row["id"])
        entries.append(
            Entry(
                line.position,
                line.row,
                _label(edition, line),
                printed_id if re.fullmatch(rf"{re.escape(card['number'])}\.\d+[A-Za-z]?", printed_id) else "",
                line.when,
                line.safeguard,
                line.question,
                _branches(edition, card, line, positions),
                line.remarks,
                is_flag(edition.pack, line.row),
            )
        )
    return Rows(card, printed.twin, entries, printed.waiting)


def _label(edition: Edition, line: Line) -> str:
    if line.row["kind"] in ("patient", "default"):
        return edition.translator.ui(f"ref_row_{line.row['kind']}")
    return edition.translator.text(line.question["label"] if line.question else line.row["label"])


def _branches(edition: Edition, card: Card, line: Line, positions: dict[int, int]) -> list[Branch]:
    joined: list[Branch] = []
    for branch in line.branches:
        gives = [
            Gives(o.when, o.effect, o.safeguard, _onward(edition, card, o.effect, positions)) for o in branch.outcomes
        ]
        same = next((n for n, other in enumerate(joined) if _meaning(other.gives) == _meaning(gives)), None)
        if same is None:
            joined.append(Branch([branch.answer] if branch.answer else [], gives))
        else:
            joined[same].answers.append(branch.answer)
    return joined


def _meaning(gives: list[Gives]) -> list[object]:
    """What they do, in so far as the page shows it."""
    unseen = ("source", "reading", "sign")
    return [(g.when, g.safeguard, {key: value for key, value in g.effect.items() if key not in unseen}) for g in gives]


def _onward(edition: Edition, card: Card, effect: Effect, positions: dict[int, int]) -> list[str]:
    pack, translator = edition.pack, edition.translator
    words = [translator.ui("ref_withdraws")] if effect.get("withdraw") else []
    for name, answer in effect.get("carry", {}).items():
        question = pack["questions"][name]
        words.append(
            translator.ui(
                "carry", label=translator.text(question["label"]), answer=answer_label(question, answer, translator)
            )
        )
    if "skip_to" in effect:
        words.append(skip_words(positions, effect["skip_to"], translator))
    ends = effect.get("script") == CPR or ("level" in effect and pack["levels"][effect["level"]]["ends_questions"])
    if ends and card["id"] != ASIDE:
        words.append(translator.ui("ref_questions_end"))
    return words

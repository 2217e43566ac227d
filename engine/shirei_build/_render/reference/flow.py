"""Lays out a card's flow diagram for a narrow screen.

Questions run down the left, joined by arrows. Each answer that gives something points to a box on the right.
"""

from collections.abc import Iterator
from itertools import groupby
from typing import Final, NamedTuple

from shirei_build._render.reference.edition import ReferenceEdition
from shirei_build._render.reference.rows import JoinedAnswers, ReferenceCard
from shirei_build._render.reference.svg_text import wrap
from shirei_view._outline.card import EffectOutline, RowOutline
from shirei_view._words.describe import dispatch_words, jump_words

WIDTH: Final = 320
"""In CSS pixels: what a 360 px screen leaves inside a panel."""
_LEFT, _GAP, _SPINE = 128, 20, 16  # A question's width, the space to its right, and the x of the arrows down.
_SIZE, _LINE, _PAD, _DROP = 13, 17, 7, 22  # The type's size, a line's height, a box's padding, and an arrow's length.
_SHAPE: Final = 17


class FlowText(NamedTuple):
    x: int
    y: int
    text: str
    style: str
    tone: str | None
    """Draws the level's shape before the words."""


class FlowBox(NamedTuple):
    x: int
    y: int
    width: int
    height: int
    style: str
    words: list[FlowText]


class Flow(NamedTuple):
    width: int
    height: int
    boxes: list[FlowBox]
    arrows: list[str]
    """SVG paths."""


class _FlowParagraph(NamedTuple):
    text: str
    style: str
    tone: str | None = None


class _FlowRow(NamedTuple):
    """A box on the left, with the answers that point from it."""

    kind: str
    when: str
    question: list[_FlowParagraph]
    answers: list[JoinedAnswers]


def flow(edition: ReferenceEdition, rows: ReferenceCard) -> Flow:
    boxes: list[FlowBox] = []
    arrows: list[str] = []
    top, above = 1, None
    for entry in _flow_rows(rows):
        if entry.when:
            asked_if = [_FlowParagraph(edition.condition(entry.when), "condition")]
            boxes.append(_box(_SPINE + 4, top - (_DROP // 2 if above else 0), WIDTH - _SPINE - 4, "bare", asked_if))
            top = boxes[-1].y + boxes[-1].height
        if above:
            arrows.append(f"M{_SPINE} {above}V{top - 1}")
        question = _box(1, top, _LEFT, entry.kind, entry.question)
        boxes.append(question)
        above, right = top + question.height, top
        for answers, effects in (each for each in entry.answers if each[1]):
            outcome = _outcome(edition, rows, answers, effects)
            box = _box(_LEFT + _GAP, right, WIDTH - _LEFT - _GAP - 1, "gives", outcome)
            boxes.append(box)
            middle = _PAD + _LINE // 2
            arrows.append(f"M{_LEFT + 1} {top + middle}h6V{right + middle}H{box.x - 1}")
            right += box.height + _PAD
        top = max(above, right - _PAD) + _DROP
    return Flow(WIDTH, top - _DROP + 1, boxes, arrows)


def _flow_rows(rows: ReferenceCard) -> Iterator[_FlowRow]:
    """A twin card's choice by age comes before its rows. The red flags are one question, with an answer for each."""
    if twin := rows.twin:
        jump = twin._replace(guard=twin.guard._replace(words=""))
        age = _FlowParagraph(rows.translator.ui("age"), "strong")
        yield _FlowRow("rule", "", [age], [([twin.guard.words], [jump])])
    for entry in rows.rows:
        yield _FlowRow(entry.row["kind"], entry.guard.words, _question(rows, entry, entry.label), rows.joined(entry))
    if rows.flags:
        met = [
            ([flag.label], [item._replace(guard=flag.guard._replace(safeguard=None)) for item in effects])
            for flag in rows.flags
            for _, effects in rows.joined(flag)
        ]
        yield _FlowRow("ask", "", _question(rows, rows.flags[0], rows.translator.ui("static_flags")), met)


def _question(rows: ReferenceCard, entry: RowOutline, label: str) -> list[_FlowParagraph]:
    paragraphs = [_FlowParagraph(f"{rows.number(entry)}. {label}", "strong")]
    if entry.question and entry.question["optional"]:
        paragraphs.append(_FlowParagraph(rows.translator.ui("optional"), "soft"))
    if entry.guard.safeguard:
        paragraphs.append(_FlowParagraph(rows.translator.ui("ref_safeguard"), "soft"))
    return paragraphs


def _outcome(
    edition: ReferenceEdition, rows: ReferenceCard, answers: list[str], effects: list[EffectOutline]
) -> list[_FlowParagraph]:
    pack, translator = edition.pack, edition.translator
    bullet = "• " if len(answers) > 1 else ""
    paragraphs = [_FlowParagraph(bullet + answer, "answer") for answer in answers]
    heading: tuple[str, bool] = ("", False)
    # What always follows comes first, so that nothing seems to fall under the condition above it.
    for item in sorted(effects, key=lambda each: 2 if each.guard.words else bool(each.guard.safeguard)):
        effect, guard = item.effect, item.guard
        above, heading = heading, (guard.words, bool(guard.safeguard))
        if guard.words and heading != above:
            paragraphs.append(_FlowParagraph(edition.condition(guard.words), "condition"))
        if guard.safeguard and heading != above:
            paragraphs.append(_FlowParagraph(translator.ui("ref_safeguard_adds"), "soft"))
        tone = pack["levels"][effect["level"]]["tone"] if "level" in effect else None
        sent = dispatch_words(pack, effect, translator) + jump_words(pack, effect, translator)
        paragraphs += (_FlowParagraph(words, "strong", None if n else tone) for n, words in enumerate(sent))
        told = [translator.ui(f"ref_flow_{key}") for key in ("instruct", "note") if key in effect]
        paragraphs += (_FlowParagraph(words, "plain") for words in (*told, *rows.onward(item)))
    return [paragraph for paragraph, _ in groupby(paragraphs)]


def _box(x: int, y: int, width: int, style: str, paragraphs: list[_FlowParagraph]) -> FlowBox:
    words: list[FlowText] = []
    for paragraph in paragraphs:
        indent = _SHAPE if paragraph.tone else 0
        for n, line in enumerate(wrap(paragraph.text, (width - 2 * _PAD - indent) / _SIZE)):
            baseline = y + _PAD + len(words) * _LINE + _SIZE
            words.append(FlowText(x + _PAD + indent, baseline, line, paragraph.style, None if n else paragraph.tone))
    return FlowBox(x, y, width, len(words) * _LINE + 2 * _PAD, style, words)

"""Lays out a card's flow diagram for a narrow screen.

Questions run down the left, joined by arrows. Each answer that gives something points to a box on the right.
"""

from itertools import groupby
from typing import Final, NamedTuple

from shirei_build._render.reference.edition import Edition
from shirei_build._render.reference.rows import Branch, Entry, Gives, Rows
from shirei_build._render.reference.svg_text import wrap
from shirei_view._words.describe import dispatch_words, jump_words

WIDTH: Final = 320
"""In CSS pixels: what a 360 px screen leaves inside a panel."""
_LEFT, _GAP, _SPINE = 128, 20, 16
_SIZE, _LINE, _PAD, _DROP = 13, 17, 7, 22
_SHAPE: Final = 17


class Words(NamedTuple):
    x: int
    y: int
    text: str
    style: str
    tone: str | None
    """Draws the level's shape before the words."""


class Box(NamedTuple):
    x: int
    y: int
    width: int
    height: int
    style: str
    words: list[Words]


class Flow(NamedTuple):
    width: int
    height: int
    boxes: list[Box]
    arrows: list[str]
    """SVG paths."""


class _Paragraph(NamedTuple):
    text: str
    style: str
    tone: str | None = None


def flow(edition: Edition, rows: Rows) -> Flow:
    boxes: list[Box] = []
    arrows: list[str] = []
    top, above = 1, None
    for entry in _entries(edition, rows):
        if entry.when:
            asked_if = [_Paragraph(edition.condition(entry.when), "condition")]
            boxes.append(_box(_SPINE + 4, top - (_DROP // 2 if above else 0), WIDTH - _SPINE - 4, "bare", asked_if))
            top = boxes[-1].y + boxes[-1].height
        if above:
            arrows.append(f"M{_SPINE} {above}V{top - 1}")
        question = _box(1, top, _LEFT, entry.row["kind"], _question(edition, entry))
        boxes.append(question)
        above, right = top + question.height, top
        for branch in (branch for branch in entry.branches if branch.gives):
            box = _box(_LEFT + _GAP, right, WIDTH - _LEFT - _GAP - 1, "gives", _outcome(edition, branch))
            boxes.append(box)
            middle = _PAD + _LINE // 2
            arrows.append(f"M{_LEFT + 1} {top + middle}h6V{right + middle}H{box.x - 1}")
            right += box.height + _PAD
        top = max(above, right - _PAD) + _DROP
    return Flow(WIDTH, top - _DROP + 1, boxes, arrows)


def _entries(edition: Edition, rows: Rows) -> list[Entry]:
    """A twin card's choice by age comes before its rows. The red flags are one question, with an answer for each."""
    translator, entries = edition.translator, [entry for entry in rows.entries if not entry.flag]
    if rows.twin:
        other = Branch([rows.twin.when], [Gives("", rows.twin.effect, None, [])])
        entries.insert(0, Entry(0, {"id": "", "kind": "rule"}, translator.ui("age"), "", "", None, None, [other]))
    if flags := [entry for entry in rows.entries if entry.flag]:
        met = [
            Branch([flag.label], [gives._replace(when=flag.when, safeguard=None) for gives in branch.gives])
            for flag in flags
            for branch in flag.branches
        ]
        entries.append(flags[0]._replace(label=translator.ui("static_flags"), when="", branches=met))
    return entries


def _question(edition: Edition, entry: Entry) -> list[_Paragraph]:
    paragraphs = [_Paragraph(f"{entry.position}. {entry.label}" if entry.position else entry.label, "strong")]
    if entry.question and entry.question["optional"]:
        paragraphs.append(_Paragraph(edition.translator.ui("optional"), "soft"))
    if entry.safeguard:
        paragraphs.append(_Paragraph(edition.translator.ui("ref_safeguard"), "soft"))
    return paragraphs


def _outcome(edition: Edition, branch: Branch) -> list[_Paragraph]:
    pack, translator = edition.pack, edition.translator
    bullet = "• " if len(branch.answers) > 1 else ""
    paragraphs = [_Paragraph(bullet + answer, "answer") for answer in branch.answers]
    heading: tuple[str, bool] = ("", False)
    # What always follows comes first, so that nothing seems to fall under the condition above it.
    for gives in sorted(branch.gives, key=lambda each: (bool(each.when), bool(each.safeguard and not each.when))):
        effect = gives.effect
        above, heading = heading, (gives.when, bool(gives.safeguard))
        if gives.when and heading != above:
            paragraphs.append(_Paragraph(edition.condition(gives.when), "condition"))
        if gives.safeguard and heading != above:
            paragraphs.append(_Paragraph(translator.ui("ref_safeguard_adds"), "soft"))
        tone = pack["levels"][effect["level"]]["tone"] if "level" in effect else None
        sent = dispatch_words(pack, effect, translator) + jump_words(pack, effect, translator)
        paragraphs += (_Paragraph(words, "strong", None if n else tone) for n, words in enumerate(sent))
        told = [translator.ui(f"ref_flow_{key}") for key in ("instruct", "note") if key in effect]
        paragraphs += (_Paragraph(words, "plain") for words in (*told, *gives.onward))
    return [paragraph for paragraph, _ in groupby(paragraphs)]


def _box(x: int, y: int, width: int, style: str, paragraphs: list[_Paragraph]) -> Box:
    words: list[Words] = []
    for paragraph in paragraphs:
        indent = _SHAPE if paragraph.tone else 0
        for n, line in enumerate(wrap(paragraph.text, (width - 2 * _PAD - indent) / _SIZE)):
            baseline = y + _PAD + len(words) * _LINE + _SIZE
            words.append(Words(x + _PAD + indent, baseline, line, paragraph.style, None if n else paragraph.tone))
    return Box(x, y, width, len(words) * _LINE + 2 * _PAD, style, words)

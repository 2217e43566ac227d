"""A card as the director reads it: each row with whom it is for, its words, and what each answer gives."""

import re
from collections.abc import Iterator
from typing import Final, NamedTuple

from shirei._protocol.pack import Card, only_sets_signs
from shirei_build._load.compiler.pack.names import NameResolver
from shirei_build._load.compiler.source.problems import Problems
from shirei_build._load.compiler.source.yaml_node import as_node
from shirei_build._rules.editor.edits import Source
from shirei_build._rules.editor.workspace import PackVersion
from shirei_view._outline.card import EffectOutline, Outliner, RowOutline
from shirei_view._outline.conditions import simplified
from shirei_view._words.describe import carry_words, condition_words, dispatch_words, jump_words, setting_label

_PRINTED: Final = re.compile(r"[0-9]+[A-Z]?\.[0-9]+[a-z]?")


class Given(NamedTuple):
    """One effect."""

    words: str
    when: str
    tone: str
    safeguard: str
    off: bool


class ReadRow(NamedTuple):
    id: str
    number: str
    """As the published card prints it. Empty if it has none."""
    label: str
    when: str
    says: list[str]
    """What the dispatcher says: the question, or its parts."""
    points: list[str]
    note: str
    branches: list[tuple[str, list[Given]]]
    safeguard: str
    outline: RowOutline


def printed_number(row_id: str) -> str:
    return row_id if _PRINTED.fullmatch(row_id) else ""


def other_conditions(version: PackVersion, when: Source, card: str) -> str:
    """A condition in words, without the ages and sex that a form has boxes for."""
    rest = as_node({key: value for key, value in when.items() if key not in ("age", "sex")}, version.source.head.file)
    condition = NameResolver(Problems(), questions=version.pack["question_ids"]).condition(rest)
    return condition_words(version.pack, simplified(condition, {}, card) or {}, version.translator)


def read_card(version: PackVersion, card: Card) -> list[ReadRow]:
    """With the rows that are turned off, and without those that only note a sign for the scripts."""
    rows = Outliner(version.pack, version.translator, every=True).rows(card)
    return [_read(version, entry) for entry in rows if not _is_bookkeeping(version, entry)]


def facts_of(version: PackVersion, row_id: str) -> dict[str, str]:
    """All that a row says, each thing under its label. Two versions of a row are compared by these."""
    ui = version.translator.ui
    rows = (row for card, _ in version.places(row_id) for row in read_card(version, card) if row.id == row_id)
    if (row := next(rows, None)) is None:
        return {}
    facts = {ui("edit_label"): row.label, ui("edit_for"): row.when or ui("edit_everyone")}
    facts |= {ui("edit_asked"): " ".join([*row.says, *row.points]), ui("edit_note"): row.note}
    if row.outline.question and row.outline.question["optional"]:
        facts[ui("edit_how_asked")] = ui("optional")
    for answer, effects in row.branches:
        words = (ui("edit_given_if", words=it.words, condition=it.when) if it.when else it.words for it in effects)
        label = ui("edit_answer_gives", answer=answer) if answer else ui("edit_gives")
        facts[label] = ui("slash").join(words) or ui("static_next")
    return facts


def _is_bookkeeping(version: PackVersion, entry: RowOutline) -> bool:
    row = entry.row
    return row["kind"] == "rule" and (row["id"] not in version.written or _only_signs(entry)) and "own" not in row


def _only_signs(entry: RowOutline) -> bool:
    return not entry.guard.condition and all(map(only_sets_signs, entry.row["effects"]))


def _read(version: PackVersion, entry: RowOutline) -> ReadRow:
    text, question = version.translator.text, entry.question
    says, points, note = [], [], ""
    if question:
        parts = [part["say"] for part in question.get("parts", ())]
        says = [text(each) for each in parts or ([question["say"]] if "say" in question else [])]
        points = [] if parts else [text(each) for each in question["points"]]
        note = text(question["note"]) if "note" in question else ""
    branches = [(each.label, list(_given(version, each.effects))) for each in entry.branches]
    when = version.translator.ui("and").join(filter(None, [entry.guard.words, entry.computed]))
    name, safeguard = entry.row["id"], _safeguard(version, entry.guard.safeguard)
    label = version.label(entry.row)
    return ReadRow(name, printed_number(name), label, when, says, points, note, branches, safeguard, entry)


def _given(version: PackVersion, effects: list[EffectOutline]) -> Iterator[Given]:
    pack, translator, ui = version.pack, version.translator, version.translator.ui
    for item in effects:
        effect = item.effect
        words = dispatch_words(pack, effect, translator)
        words += [ui("say_named", words=translator.text(effect["instruct"]))] if "instruct" in effect else []
        words += [translator.text(effect["note"])] if "note" in effect else []
        words += [ui("withdraws")] if effect.get("withdraw") else []
        words += carry_words(pack, effect, translator) + jump_words(pack, effect, translator)
        if "skip_to" in effect:
            target = version.row_label(item.skips_to or "")
            words.append(ui("edit_skip_to", row=target) if target else ui("edit_skip_to_end"))
        if words:
            tone = pack["levels"][effect["level"]]["tone"] if "level" in effect else ""
            safeguard = _safeguard(version, item.guard.safeguard)
            yield Given(translator.listing(words), item.guard.words, tone, safeguard, item.guard.off)


def _safeguard(version: PackVersion, name: str | None) -> str:
    return setting_label(version.pack, name, version.translator) if name else ""

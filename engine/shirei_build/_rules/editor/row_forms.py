"""The forms for a row: changing, moving or removing one, and adding one."""

from typing import Final

from shirei._protocol.pack import ASIDE, CPR, UNKNOWN
from shirei_build._rules.editor.edits import DraftEdit, Edits, Source, changed_keys, listed, with_keys
from shirei_build._rules.editor.fields import Choices, Fields
from shirei_build._rules.editor.outcomes import OutcomeFields
from shirei_build._rules.editor.patients import age_fields, patient_fields
from shirei_build._rules.editor.positions import position_of, positions_for_new, positions_in, rows_below
from shirei_build._rules.editor.reading import other_conditions, read_card
from shirei_build._rules.editor.workspace import Workspace, plain
from shirei_view._words.describe import answer_label, card_name

_YES_OR_NO: Final = {"yes": {"ja": "はい", "en": "Yes"}, "no": {"ja": "いいえ", "en": "No"}}
_NEW_ROWS: Final[dict[str, Source]] = {
    "ask": {"answers": _YES_OR_NO, "normal": "no", "then": {"yes": "next", "no": "next"}},
    "rule": {"then": "next"},
}
_ALWAYS_OPTIONAL: Final = ("after_dispatch", "free_text")


def row_form(space: Workspace, fields: Fields, card: str, name: str) -> Edits:
    version, ui, file = space.draft, fields.ui, space.name
    owner, source = version.written[name].owner, plain(version.written[name].node)
    if len(cards := [card_name(each, fields.translator) for each, _ in version.places(name)]) > 1:
        fields.note(ui("edit_shared_row", n=len(cards), cards=fields.translator.listing(cards[:3])), "warning")
    for read in (each for each in read_card(version, version.pack["cards"][card]) if each.id == name):
        for words in (*read.says, *read.points):
            fields.note(words, "say")
    now = position_of(version, name)
    positions = positions_in(version, owner, name)
    position = fields.typed.get("position", now)
    row = _row_fields(
        space, fields, card, source, rows_below(version, position if position in positions else now, name)
    )
    if len(positions) > 1 and now:
        position = fields.choice("position", ui("edit_position"), list(positions.items()), now, redraw=True)
    given = space.edits.why(file, ("add", name), ("row", name), ("move", name))
    why, edits = fields.why(given), space.edits
    if added := edits.find(file, "add", name):
        edits = edits.put(added._replace(value={**added.value, "add": [row], "why": why}))
    elif name in space.live.written:
        edits = edits.set_keys(file, "row", name, _row_changes(plain(space.live.written[name].node), row), why)
    return _moved(space, edits, name, position, why) if position != now and position in positions else edits


def new_row_form(space: Workspace, fields: Fields, card: str, kind: str) -> Edits:
    version, end = space.draft, f"card {card}"
    positions = positions_for_new(version, card)
    source = {kind: space.new_id(f"{card}.hq"), **_NEW_ROWS[kind]}
    source |= {"optional": True} if card == ASIDE and kind == "ask" else {}
    position = fields.choice("position", fields.ui("edit_position"), list(positions.items()), end, redraw=True)
    row = _row_fields(space, fields, card, source, rows_below(version, position))
    if kind == "rule" and row["then"] == "next":
        fields.fault("then.new.add" if "then.new.add" in fields.values else "then.new.level", "edit_gives_nothing")
    side, _, anchor = position.partition(" ")
    return space.edits.plus([DraftEdit(space.name, "changes", "", {side: anchor, "add": [row], "why": fields.why("")})])


def removed(space: Workspace, name: str, why: str) -> Edits:
    """What the draft did to the row before goes too, unless another row was put in its place by it."""
    file, edits = space.name, space.edits.drop(space.name, "row", name)
    if not any(edit.file == file and edit.anchor == name for edit in edits):
        edits = edits.drop(file, "move", name).drop(file, "add", name)
        if name not in space.live.written:
            return edits
    return edits.plus([DraftEdit(file, "changes", "", {"remove": name, "why": why})])


def _moved(space: Workspace, edits: Edits, name: str, position: str, why: str) -> Edits:
    """If the row was the last to be put anywhere, that edit is rewritten. Otherwise others may rest on it."""
    side, _, anchor = position.partition(" ")
    placing = [edit for edit in edits if edit.file == space.name and edit.subject[0] in ("add", "move", "remove")]
    last = placing[-1] if placing and placing[-1].subject[1] == name else None
    edits = edits.without(lambda edit: edit is last)
    if last and "add" in last.value:
        return edits.plus([last._replace(value={side: anchor, "add": last.value["add"], "why": why})])
    if placing == [last] and position == position_of(space.live, name):
        return edits
    return edits.plus([DraftEdit(space.name, "changes", "", {"move": name, side: anchor, "why": why})])


def _row_changes(before: Source, after: Source) -> Source:
    keys = changed_keys(before, after, ("answers", "then") if "ask" in before else ())
    if "parts" in after and keys.keys() & {"say", "points"}:
        keys["parts"] = after["parts"]  # The overlay would drop them.
    return keys


def _row_fields(space: Workspace, fields: Fields, card: str, source: Source, later: Choices) -> Source:
    ui, row = fields.ui, source
    if "patient" in source:
        fields.note(ui("edit_patient_row"))
        return row
    with fields.group("patients", ui("edit_for"), ui("edit_computed_hint" if "computed" in row else "edit_for_hint")):
        if "age" in row.get("computed", ()):
            ages = age_fields(fields, "for", row["computed"]["age"], hooks=True)
            row = with_keys(row, computed={**row["computed"], "age": ages})
            if not ages:
                fields.fault("for.0.from", "edit_needed")
        else:
            row = with_keys(row, when=patient_fields(fields, "for", row.get("when", {}), hooks=True))
        if words := other_conditions(space.draft, source.get("when", {}), card):
            fields.note(ui("edit_only_if", condition=words), "when")
    if "rule" in source:
        fields.languages()
        row = with_keys(row, label=fields.words("label", ui("edit_label"), row.get("label"), needed=True))
        with fields.group("answer", ui("edit_gives")):
            return with_keys(row, then=OutcomeFields(fields, space.draft, card, later).outcome("then", row["then"]))
    return _question_fields(space, fields, card, row, later)


def _question_fields(space: Workspace, fields: Fields, card: str, source: Source, later: Choices) -> Source:
    ui, version, row = fields.ui, space.draft, source
    asked = version.pack["question_ids"].get(str(row["ask"]), "")
    question = version.pack["questions"].get(asked)
    is_worded_here = "label" in row or question is None
    with fields.group("section", ui("edit_question")):
        fields.languages()
        if is_worded_here:
            row = _wording_fields(fields, row, card)
        elif where := next(version.places(asked), None):
            fields.note(ui("edit_worded_elsewhere", row=version.full_label(asked)))
            fields.link(ui("edit_open_wording"), page="cards", item=where[0]["id"], form=f"row {asked}")
    if row.get("free_text"):
        return row
    optional = (
        any(map(row.get, ("optional", *_ALWAYS_OPTIONAL))) if is_worded_here else question and question["optional"]
    )
    outcomes = OutcomeFields(fields, version, card, None if optional else later)
    before = row["answers"] if is_worded_here or not question else question["answers"]
    normal = question["normal"] if question else row["normal"]
    can_add = is_worded_here and "computed" not in row
    keys = [key for key in fields.items("answers", list(before), "answer") if can_add or key in before]
    labels, then = {}, {}
    for key in (*(key for key in keys if key != normal), *(key for key in keys if key == normal), UNKNOWN):
        kind = "unknown" if key == UNKNOWN else "normal" if key == normal else "finding"
        if key == UNKNOWN and can_add:
            fields.button("add answers", ui("edit_add_answer"))
        with fields.group("answer", ui(f"edit_answer_{kind}")) as group:
            group.value = kind
            if key != UNKNOWN and is_worded_here:
                with fields.group("line"):
                    labels[key] = fields.words(f"answers.{key}", ui("edit_answer"), before.get(key), needed=True)
                    if can_add and key != normal and len(keys) > 2:
                        fields.button(f"drop answers {key}", ui("edit_drop"))
            elif question:
                group.label = answer_label(question, key, fields.translator)
            written = row.get("then", {}).get(key, None if key in (*before, UNKNOWN) else "next")
            then[key] = outcomes.outcome(f"then.{key}", written)
            if optional and _jumps_or_ends(space, then[key]):
                fields.fault("optional" if "optional" in fields.values else "why", "edit_optional_cannot")
    if is_worded_here:
        row = with_keys(row, answers={key: labels[key] for key in keys})
        if set(keys) != set(before):
            row = with_keys(row, parts=None, worst=row.get("worst") if row.get("worst") in keys else None)
    then |= {} if optional else {key: then[key] or "next" for key in keys}
    return with_keys(row, then={key: then[key] for key in (*keys, UNKNOWN) if then[key]})


def _wording_fields(fields: Fields, source: Source, card: str) -> Source:
    ui, row = fields.ui, source
    row = with_keys(row, label=fields.words("label", ui("edit_label"), row.get("label"), needed=True))
    if "computed" in row:
        return row
    parts = []
    for n, part in enumerate(source.get("parts", ()), 1):
        say = "say" in part and fields.words(f"parts.{n}", ui("edit_part", n=n), part["say"], needed=True, kind="area")
        parts.append(with_keys(part, say=say))
    is_first_part = bool(parts) and "say" not in parts[0]
    with fields.group("open" if is_first_part else "fold" if parts else "plain", ui("edit_whole")):
        if parts:
            fields.note(ui("edit_whole_hint"))
        say = fields.words("say", ui("edit_asked"), row.get("say"), needed=True, kind="area")
        row = with_keys(row, say=say, points=fields.words_list("points", ui("edit_point"), row.get("points", ())))
    reworded = any(row.get(key) != source.get(key) for key in ("say", "points"))
    row = with_keys(row, parts=None if reworded and parts == source.get("parts") else parts)
    row = with_keys(row, note=fields.words("note", ui("edit_note"), row.get("note")))
    if card != ASIDE and not any(map(row.get, _ALWAYS_OPTIONAL)) and "normal" in row:
        optional = fields.tick("optional", ui("edit_optional"), initial=bool(row.get("optional")))
        row = row if optional == bool(row.get("optional")) else with_keys(row, optional=optional)
    return row


def _jumps_or_ends(space: Workspace, outcome: object) -> bool:
    pack = space.draft.pack
    for effect in (each for each in listed(outcome) if isinstance(each, dict)):
        levels = [effect.get("level"), *(pack["actions"][each].get("level") for each in listed(effect.get("actions")))]
        ends = any(pack["levels"][str(level)]["ends_questions"] for level in levels if level)
        if ends or effect.get("script") == CPR or effect.keys() & {"go", "skip_to"}:
            return True
    return False

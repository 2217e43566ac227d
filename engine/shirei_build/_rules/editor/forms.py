"""Finds the form that a place names, such as `row 16.2` or `option stroke_minutes`, and runs it."""

from collections.abc import Callable, Mapping
from functools import partial
from typing import NamedTuple

from shirei_build._rules.editor.card_forms import card_form, default_form, new_card_form
from shirei_build._rules.editor.edits import Edits, checksum
from shirei_build._rules.editor.fields import Fields
from shirei_build._rules.editor.reading import printed_number
from shirei_build._rules.editor.row_forms import new_row_form, row_form
from shirei_build._rules.editor.small_forms import action_form, option_form, step_form
from shirei_build._rules.editor.workspace import Workspace, plain
from shirei_view._words.describe import card_name, setting_label


class FilledForm(NamedTuple):
    key: str
    title: str
    fields: Fields
    edits: Edits
    """What saving it would leave."""
    removable: bool
    is_stale: bool
    """What had been typed was for another version of its subject, and has been left out."""


class _Blank(NamedTuple):
    title: str
    run: Callable[[Fields], Edits]
    subject: object = None


def fill_form(space: Workspace, card: str, key: str, typed: Mapping[str, str], how: str = "") -> FilledForm | None:
    """None if the draft has nothing of that name."""
    if (blank := _blank(space, card, *key.partition(" ")[::2])) is None:
        return None
    was = checksum([key, blank.subject])
    is_stale = typed.get("was", was) != was
    fields = Fields({} if is_stale else typed, how, space.draft.pack, space.translator)
    fields.hidden("was", was)
    edits = blank.run(fields)
    if not all(edit.value["why"] for edit in edits):
        fields.fault("why", "edit_why_needed")
    removable = key.removeprefix("row ") in space.draft.written
    return FilledForm(key, blank.title, fields, edits, removable, is_stale)


def _blank(space: Workspace, card: str, kind: str, name: str) -> _Blank | None:
    version, ui = space.draft, space.translator.ui
    written = version.source.cards.get(card)
    rows = [row["id"] for row in version.pack["cards"][card]["rows"]] if written else []
    match kind:
        case "row" if name in rows and name in version.written:
            title = f"{printed_number(name)} {version.row_label(name)}".strip()
            return _Blank(title, lambda it: row_form(space, it, card, name), plain(version.written[name].node))
        case "row" if written and name in rows and name == f"{card}.default":
            return _Blank(ui("edit_row_default"), partial(default_form, space, name=card), written["default"].plain())
        case "new-row" if written and name in ("ask", "rule"):
            return _Blank(ui(f"edit_new_{name}"), lambda it: new_row_form(space, it, card, name))
        case "card" if written:
            title = card_name(version.pack["cards"][card], space.translator)
            return _Blank(title, partial(card_form, space, name=card), {**plain(written), "rows": None})
        case "new-card":
            return _Blank(ui("edit_new_card"), partial(new_card_form, space))
        case "option" if name in version.options:
            title = setting_label(version.pack, name, space.translator)
            return _Blank(title, partial(option_form, space, name=name), version.options[name])
        case "action" if not name or space.edits.find(space.name, "actions", name):
            return _Blank(
                ui("edit_new_action"), partial(action_form, space, name=name), version.pack["actions"].get(name)
            )
        case "step" if "say" in (step := version.step(name) or {}):
            return _Blank(ui("edit_step"), partial(step_form, space, name=name), step)
    return None

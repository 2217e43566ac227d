"""The forms for an option, a new action, and the words of a step of first aid."""

import re
import unicodedata
from typing import Final

from shirei._draft import FIRST_AID_FILE
from shirei_build._rules.editor.edits import DraftEdit, Edits, changed_keys, with_keys
from shirei_build._rules.editor.fields import Fields
from shirei_build._rules.editor.workspace import Workspace

ACTION_KINDS: Final = ("send", "hospital", "notify")
_LARGEST: Final = 9999
_FAR: Final = 3
"""A value more than this many times the shipped one, or as much smaller, must be confirmed."""
_COUNT: Final = re.compile(r"([0-9]{1,9})\s*(?:分間?|min(?:utes)?)?")


def option_form(space: Workspace, fields: Fields, name: str) -> Edits:
    ui, now = fields.ui, space.draft.options[name]
    value: bool | int = now
    if isinstance(now, bool):
        choices = [("on", ui("is_on")), ("off", ui("is_off"))]
        value = fields.add("switch", "value", ui("edit_value"), "on" if now else "off", choices=choices) == "on"
    else:
        attributes = {"inputmode": "numeric", "data-edit": "value"}
        typed = fields.text("value", ui("edit_value"), str(now), "number", attributes=attributes)
        found = _COUNT.fullmatch(unicodedata.normalize("NFKC", typed))
        if found and 0 < int(found[1]) <= _LARGEST:
            value = int(found[1])
            if value != now:
                _confirm_if_far(fields, value, space.draft.pack["options"][name]["default"])
        else:
            fields.fault("value", "edit_not_a_count", typed=typed, most=_LARGEST)
    why = fields.why(space.edits.why(space.name, ("options", name)))
    if value == space.live.options[name]:
        return space.edits.drop(space.name, "options", name)
    return space.edits.put(DraftEdit(space.name, "options", name, {"value": value, "why": why}))


def _confirm_if_far(fields: Fields, value: int, shipped: int) -> None:
    """Catches a digit too many or too few. It says nothing of what is clinically right."""
    if shipped / _FAR <= value <= shipped * _FAR:
        return
    if not fields.tick(f"sure.{value}", fields.ui("edit_sure", value=value), initial=False):
        fields.fault("value", "edit_far", value=value, shipped=shipped)


def action_form(space: Workspace, fields: Fields, name: str) -> Edits:
    """Adds an action, or with a name, changes one that the draft adds."""
    ui, text, pack = fields.ui, fields.translator.text, space.draft.pack
    added = space.edits.find(space.name, "actions", name)
    source = added.value if added else {}
    fields.languages()
    label = fields.words("label", ui("edit_action_label"), source.get("label"), needed=True)
    language = fields.translator.language
    if label and any(
        key != name and each["label"][language] == label[language] for key, each in pack["actions"].items()
    ):
        fields.fault(f"label.{language}", "edit_action_taken")
    about = fields.words("about", ui("edit_about"), source.get("about"))
    kinds = [(kind, ui(f"edit_kind_{kind}")) for kind in ACTION_KINDS]
    levels = [(key, text(level["label"])) for key, level in pack["levels"].items() if not level["opening_only"]]
    usual = pack["always"].get("floor", "") if "derived_levels" in pack and not added else ""
    with fields.group("line"):
        kind = fields.choice("kind", ui("edit_kind"), kinds, source.get("kind", ACTION_KINDS[0]))
        level = fields.choice("level", ui("edit_implies"), [("", ui("edit_none")), *levels], source.get("level", usual))
    action = with_keys(source, label=label, about=about, kind=kind, level=level)
    name = name or space.new_id("hq_action")
    return space.edits.put(DraftEdit(space.name, "actions", name, {**action, "why": fields.why(source.get("why", ""))}))


def step_form(space: Workspace, fields: Fields, name: str) -> Edits:
    ui, step, live = fields.ui, space.draft.step(name) or {}, space.live.step(name) or {}
    fields.note(ui("edit_step_hint"), "warning")
    fields.languages()
    say = fields.words("say", ui("edit_say"), step["say"], needed=True, kind="area")
    words = with_keys({}, say=say, note=fields.words("note", ui("edit_note"), step.get("note"), kind="area"))
    keys = changed_keys({key: live[key] for key in ("say", "note") if key in live}, words)
    why = fields.why(space.edits.why(FIRST_AID_FILE, ("step", name)))
    return space.edits.set_keys(FIRST_AID_FILE, "step", name, keys, why)

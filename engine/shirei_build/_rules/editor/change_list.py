"""The draft's edits in words: what each is about, before and after, and its reason."""

from collections.abc import Callable
from typing import Final, NamedTuple

from shirei._draft import FIRST_AID_FILE
from shirei._protocol.pack import Options, Text, flag_option
from shirei_build._rules.editor.edits import DraftEdit, checksum
from shirei_build._rules.editor.positions import position_of, positions_in
from shirei_build._rules.editor.reading import facts_of
from shirei_build._rules.editor.workspace import PackVersion, Workspace
from shirei_view._words.describe import age_words, card_name, setting_label

_HOW: Final = {"add": "added", "cards": "added", "actions": "added", "remove": "removed", "move": "moved"}

Facts = dict[str, str]


class ChangeEntry(NamedTuple):
    key: str
    pack: str
    title: str
    how: str
    why: str
    lines: list[tuple[str, str, str]]
    """Each label, with its words before and after."""
    place: dict[str, str]
    """Where it is edited. Empty if it no longer can be."""
    subject: tuple[str, str]
    alters_answers: bool
    """It changes what callers are asked, so they may answer otherwise. No comparison of rules can show that."""


def listed_change(space: Workspace, edit: DraftEdit) -> ChangeEntry:
    """`space` is of the edit's pack."""
    kind, name = edit.subject
    read = _READERS.get(kind, _row)
    (old_title, old, _), (title, new, place) = read(space.live, name), read(space.draft, name)
    if kind in ("row", "add") and not new:
        old = {}
    lines = [
        (key, old.get(key, ""), new.get(key, "")) for key in {**old, **new} if old.get(key, "") != new.get(key, "")
    ]
    why: str | Text = edit.value["why"]
    why = why if isinstance(why, str) else space.translator.text(why)
    place = {"pack": space.name, **place} if place else {}
    pack = "" if edit.file == FIRST_AID_FILE else edit.file
    title = title or old_title or space.translator.ui("edit_gone", name=name)
    is_number = kind == "options" and not isinstance(edit.value["value"], bool)
    alters = is_number or any(label == space.translator.ui("edit_asked") and now for label, _, now in lines)
    return ChangeEntry(checksum(edit), pack, title, _HOW.get(kind, "changed"), why, lines, place, edit.subject, alters)


def _row(version: PackVersion, name: str) -> tuple[str, Facts, dict[str, str]]:
    card = next((card["id"] for card, _ in version.places(name)), None)
    place = {"page": "cards", "item": card, "form": f"row {name}"} if card else {}
    return version.full_label(name), facts_of(version, name), place


def _move(version: PackVersion, name: str) -> tuple[str, Facts, dict[str, str]]:
    title, _, place = _row(version, name)
    positions = positions_in(version, version.written[name].owner, name) if place else {}
    words = positions.get(position_of(version, name), "") if place else ""
    return title, {version.translator.ui("edit_position"): words}, place


def _card(version: PackVersion, name: str) -> tuple[str, Facts, dict[str, str]]:
    if (card := version.pack["cards"].get(name)) is None:
        return "", {}, {}
    translator, ui = version.translator, version.translator.ui
    facts = {
        ui("edit_title"): translator.text(card["title"]),
        ui("edit_for"): age_words(card.get("ages", []), translator),
        ui("edit_phrases_ja"): translator.listing(list(card["phrases"]["ja"])),
        ui("edit_phrases_en"): translator.listing(card["phrases"]["en"]),
        ui("edit_note"): " ".join(map(translator.text, card["notes"])),
        ui("edit_row_default"): facts_of(version, f"{name}.default").get(ui("edit_gives"), ""),
    }
    return card_name(card, translator), facts, {"page": "cards", "item": name}


def _option(version: PackVersion, name: str) -> tuple[str, Facts, dict[str, str]]:
    if name not in version.options:
        return "", {}, {}
    place = {"page": option_page(version, name), "form": f"option {name}"}
    facts = {version.translator.ui("edit_value"): option_value(version, name)}
    return setting_label(version.pack, name, version.translator), facts, place


def _action(version: PackVersion, name: str) -> tuple[str, Facts, dict[str, str]]:
    if (action := version.pack["actions"].get(name)) is None:
        return "", {}, {}
    ui, text = version.translator.ui, version.translator.text
    facts = {ui("edit_kind"): ui(f"edit_kind_{action['kind']}")}
    facts |= {ui("edit_implies"): text(version.pack["levels"][action["level"]]["label"])} if "level" in action else {}
    return text(action["label"]), facts, {"page": "actions", "form": f"action {name}"}


def _step(version: PackVersion, name: str) -> tuple[str, Facts, dict[str, str]]:
    if (step := version.step(name)) is None:
        return "", {}, {}
    ui, text, script = version.translator.ui, version.translator.text, name.partition(".")[0]
    facts = {ui(f"edit_{key}"): text(step[key]) for key in ("say", "note") if key in step}
    title = ui("script_named", title=text(version.pack["scripts"][script]["title"]))
    return title, facts, {"page": "scripts", "item": script, "form": f"step {name}"}


def option_value(version: PackVersion, name: str, options: Options | None = None) -> str:
    value = (options or version.options)[name]
    return version.translator.ui("is_on" if value else "is_off") if isinstance(value, bool) else str(value)


def option_page(version: PackVersion, name: str) -> str:
    return "flags" if name in map(flag_option, version.pack.get("red_flags", ())) else "options"


_READERS: Final[dict[str, Callable[[PackVersion, str], tuple[str, Facts, dict[str, str]]]]] = {
    "move": _move,
    "card": _card,
    "cards": _card,
    "options": _option,
    "actions": _action,
    "step": _step,
}

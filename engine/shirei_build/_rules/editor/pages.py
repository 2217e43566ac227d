"""Renders the editor's pages from site_src/editor/."""

from collections.abc import Mapping
from functools import cache

from jinja2 import Environment

from shirei._draft import FIRST_AID_FILE
from shirei._protocol.pack import PLACEHOLDER, RED_FLAGS, SPECIAL_CARDS, Card, flag_name
from shirei_build._render.common.aid.numbers import step_numbers
from shirei_build._render.common.templates import template_loader
from shirei_build._rules.editor.change_list import option_page, option_value
from shirei_build._rules.editor.reading import read_card
from shirei_build._rules.editor.small_forms import ACTION_KINDS
from shirei_build._rules.editor.workspace import Workspace
from shirei_view._call.render import environment
from shirei_view._outline.card import cards_in_order
from shirei_view._outline.script import script_steps
from shirei_view._words.describe import age_words, card_name


@cache
def _templates() -> Environment:
    return environment(template_loader("editor"))


def render_page(space: Workspace, place: Mapping[str, str], **values: object) -> str:
    version, item = space.draft, place["item"]
    match place["page"]:
        case "cards" if item in version.pack["cards"]:
            name, own = "card", _card(space, version.pack["cards"][item])
        case "scripts" if item in version.pack["scripts"]:
            script, numbers = version.pack["scripts"][item], step_numbers(version.pack, space.translator)
            steps = script_steps(version.pack, script, space.translator, every=True, names=numbers)
            name, own = "script", {"script": script, "steps": steps, "numbers": numbers}
        case "try":
            name, own = "try", {"cards": _cards_to_try(space)}
        case "options" | "flags":
            name, own = place["page"], _options(space)
        case "scripts" | "actions" | "changes":
            name, own = place["page"], {"kinds": ACTION_KINDS}
        case _:
            name, own = "index", _index(space)
    library, files = version.compilation.library, (space.name, FIRST_AID_FILE)
    shared = {
        "translator": space.translator,
        "pack": version.pack,
        "place": place,
        "offered": {each: library.packs[each] for each in library.hq["packs"]},
        "edited": {" ".join(edit.subject) for edit in space.edits if edit.file in files},
        "card_name": card_name,
    }
    return _templates().get_template(f"{name}.html").render(**shared, **own, **values).strip()


def _is_edited(space: Workspace, card: Card) -> bool:
    before = space.live.pack["cards"].get(card["id"], card)
    rows = {row["id"] for each in (card, before) for row in each["rows"]}
    subjects = (edit.subject for edit in space.edits if edit.file == space.name)
    return any(name == card["id"] if kind in ("card", "cards") else name in rows for kind, name in subjects)


def _cards_to_try(space: Workspace) -> list[Card]:
    """Those with an edited row, and those whose questions quote an edited option."""
    version, live = space.draft, space.live
    names = (row.get("question", "") for card in version.pack["cards"].values() for row in card["rows"])
    changed = {name for name, value in version.options.items() if value != live.options.get(name)}
    quoting = {
        name
        for name in names
        if changed.intersection(PLACEHOLDER.findall(repr(version.pack["questions"].get(name, ""))))
    }
    return [
        card
        for card in cards_in_order(version.pack)
        if card["rows"] and (_is_edited(space, card) or any(row.get("question") in quoting for row in card["rows"]))
    ]


def _index(space: Workspace) -> dict[str, object]:
    cards, ui = cards_in_order(space.draft.pack), space.translator.ui
    groups = {
        ui("edit_every_call"): [card for card in cards if card["id"] in SPECIAL_CARDS],
        ui("edit_complaints"): [card for card in cards if card["id"] not in SPECIAL_CARDS],
    }
    return {"groups": groups, "edited_cards": {card["id"] for card in cards if _is_edited(space, card)}}


def _card(space: Workspace, card: Card) -> dict[str, object]:
    version, rows = space.draft, read_card(space.draft, card)
    before = space.live.pack["cards"].get(card["id"], card)["rows"]
    here = {row["id"] for row in card["rows"]}
    twin = ""
    if "ages" in card:
        other = card_name(version.pack["cards"][card["otherwise"]], space.translator)
        twin = space.translator.ui("edit_twin", ages=age_words(card["ages"], space.translator), card=other)
    return {
        "card": card,
        "twin": twin,
        "rows": [row for row in rows if not row.outline.is_flag and row.outline.row["kind"] != "default"],
        "defaults": [row for row in rows if row.outline.row["kind"] == "default"],
        "flags": [(flag_name(row.id), row) for row in rows if row.outline.is_flag],
        "removed": [
            space.live.label(row) for row in before if row["id"] not in here and row["id"] in space.live.written
        ],
        "written": version.written,
    }


def _options(space: Workspace) -> dict[str, object]:
    version = space.draft
    values = {name: option_value(version, name) for name in version.options}
    return {
        "values": values,
        "were": {name: option_value(space.live, name) for name in values if name in space.live.options},
        "options": [name for name in version.pack["options"] if option_page(version, name) == "options"],
        "flags_off": not version.options.get(RED_FLAGS),
    }

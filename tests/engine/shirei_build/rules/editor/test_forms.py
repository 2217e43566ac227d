"""What holds for every form of every shipped pack."""

import re

import pytest

from shirei._protocol.pack import LANGUAGES
from shirei_build._rules.context import RulesContext
from shirei_build._rules.editor.edits import Edits
from shirei_build._rules.editor.forms import fill_form
from shirei_build._rules.editor.workspace import PackVersion, Workspace
from support.editor import Editor

PACKS = ("aichi-2009", "fdma-v3", "fdma-2014", "seattle-2007")
AN_ID = re.compile(r"[a-z]+_[a-z_]+|\{\w+\}", re.ASCII)


@pytest.fixture(scope="module")
def shipped(library):
    return RulesContext(library.inputs, library.draft)


def forms_of(version):
    for name, card in version.pack["cards"].items():
        yield name, "card"
        rows = (row for row in card["rows"] if row["id"] in version.written or row["kind"] == "default")
        yield from ((name, f"row {row['id']}") for row in rows)
    yield from (("", f"option {name}") for name in version.options)
    for name, script in version.pack["scripts"].items() if version.pack["id"] == PACKS[0] else ():
        yield from (("", f"step {name}.{step['id']}") for step in script["steps"].values() if "say" in step)


@pytest.mark.parametrize("name", PACKS)
def test_a_form_that_is_saved_as_it_opened_changes_nothing(shipped, name):
    version = PackVersion(shipped.compile(None), name, shipped.translator("editor"))
    space = Workspace(name, version, version, Edits())
    keys = {key if key != "card" else card: (card, key) for card, key in forms_of(version)}.values()
    assert len(keys) > 100
    for card, key in keys:
        saved = fill_form(space, card, key, fill_form(space, card, key, {}).fields.values)
        assert (saved.edits, saved.fields.faults) == ((), {}), key


@pytest.mark.parametrize(("name", "language"), list(zip(PACKS, LANGUAGES * 2, strict=True)))
def test_no_page_shows_an_id(shipped, name, language):
    shipped.language, editor = language, Editor(shipped, name)
    pack = editor.pack
    places = [{"page": page, "item": ""} for page in ("cards", "options", "flags", "actions", "scripts", "changes")]
    places += [{"page": "scripts", "item": "cpr"}]
    for card in pack["cards"].values():
        asked = [row["id"] for row in card["rows"] if row["kind"] == "ask"]
        places.append({"page": "cards", "item": card["id"], "form": f"row {asked[0]}" if asked else ""})
    for place in places:
        assert AN_ID.findall(editor.go(**place).page.words + " ".join(editor.page.typed_words)) == [], place

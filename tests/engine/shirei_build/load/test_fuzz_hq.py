"""A damaged folder, draft or ledger gets a clear error, or else it compiles to what was meant."""

import json
import re
import shutil

import pytest

from shirei._errors import InputError, ShireiError
from shirei._local.file import read_file
from shirei_build._load.compiler.library import SavedHqFile
from shirei_build._load.compiler.source.tree import SourceTree
from shirei_build._load.drills import load_drills
from shirei_build._load.ledger import checked_ledger, draft_of, vouched_approvals
from shirei_build._load.library import load_library
from shirei_build._rules.context import RulesContext
from shirei_build._rules.worker import answer
from support.drafts import W, ask, card
from support.formats import FORMATS
from support.fuzz import SCALE, damaged_bytes, damaged_value, damaged_yaml, seeded, yaml_words
from support.tablets import kept


@pytest.mark.slow
def test_a_slip_in_a_folder_is_refused_by_its_file_or_does_no_harm(tmp_path):
    """The folder has changes and their locks, a script, a drill, types of incident and approvals."""
    shutil.unpack_archive(FORMATS / "folder-2.zip", tmp_path)
    files = [file for file in sorted(tmp_path.rglob("*.*")) if not {"packs", "lists"} & set(file.parts)]
    texts = {file: re.sub(r"(?m)^ *#.*\n|^\n", "", file.read_text("utf-8")) for file in files}
    chance, words, refusals = seeded(), yaml_words(texts.values()), []
    for file in files * SCALE:
        file.write_text(damaged_yaml(texts[file], words, chance), "utf-8")
        try:
            assert load_drills(load_library(tmp_path), tmp_path).catalogs
        except ShireiError as error:
            refusals.append(str(error))
        file.write_text(texts[file], "utf-8")
    assert refusals
    assert [each for each in refusals if not re.search(r"\.(yaml|lock):\d+: \S|approvals\.json", each)] == []


def test_a_damaged_draft_compiles_or_is_refused_in_words(protocols):
    rows = [
        {"row": "pain.2", "set": {"when": {"age": "40.."}, "say": W}},
        {"after": "pain.1", "add": [ask("pain.9", {"actions": "doctor_call"})]},
        {"card": "pain", "set": {"notes": [W]}},
    ]
    steps = [
        {"after": "cpr.push", "add": [{"id": "ours", "say": W, "end": True}]},
        {"step": "cpr.push", "set": {"say": W}},
    ]
    own = {
        "changes": [each | {"why": W} for each in rows],
        "actions": {"doctor_call": {"label": W, "kind": "notify", "why": W}},
        "cards": [{"id": "heat", "title": W, "why": W, **card(ask("heat.1"))}],
    }
    draft = {
        "changes": {"small": own, "first-aid": {"changes": [each | {"why": W} for each in steps]}},
        "options": {"small": {"minutes": {"value": 270, "why": W}}},
    }
    library, chance = protocols.load(), seeded()
    context = RulesContext(library.inputs, library.draft)

    def outcome(draft):
        reply = json.loads(answer(context, "compile", "ja", json.dumps({"draft": draft})))
        return reply.get("refused") or reply["value"]["problems"] or reply["value"]["draft"]

    locked = outcome(draft)
    assert "locks" in locked, locked
    assert {type(outcome(damaged_value(locked, chance))) for _ in range(100 * SCALE)} == {str, list, dict}


def test_a_damaged_ledger_is_refused_or_gives_only_what_was_signed():
    def taken(data):
        contents = read_file(data)
        ledger = checked_ledger(SavedHqFile(SourceTree({}).root("hq"), contents))
        draft_of(ledger)
        approvals = vouched_approvals(ledger, contents.approvals, [])
        return [*ledger["revisions"], *({**each, "withdrawn": None} for each in approvals)] if ledger else []

    chance, file, refused = seeded(), json.loads(kept("ledger-1")), 0
    signed, parts = taken(kept("ledger-1")), {key: file[key] for key in ("ledger", "approvals")}
    assert len(signed) == 2
    for _ in range(150 * SCALE):
        odd = json.dumps(file | damaged_value(parts, chance)).encode()
        for data in (odd, damaged_bytes(kept("ledger-1"), chance)):
            try:
                assert [each for each in taken(data) if each not in signed] == []
            except InputError:
                refused += 1
    assert refused

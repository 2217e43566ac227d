"""An HQ file with a key and revisions, on the command line."""

import io
import json
import subprocess
import sys

import pytest

from shirei._ledger import approval_statement, key_statement, revision_statement
from shirei_build._host import node
from shirei_build._host.paths import SITE_SRC
from shirei_build._load.compiler.library import compile_sources
from shirei_build._load.library import load_library
from shirei_build._load.signatures import fingerprint, is_signed, sign
from shirei_build._render.site.local import local_files
from support.director import AT, PASSPHRASE, Director

DRAFT = {
    "changes": {"small": {"changes": [{"row": "fall.1", "set": {"when": {"age": "1.."}}, "why": "理由"}]}},
    "options": {"small": {"minutes": {"value": 270, "why": "理由"}}},
}
IN_WEBCRYPTO = """
const { fingerprint, unlock } = await import(`${process.argv[1]}/signing.js`);
const { admit, withNewKey, withNewRevision } = await import(`${process.argv[1]}/trust.js`);
const { offered, passphrase, given } = JSON.parse(process.argv[2]);
const ledger = { keys: [], revisions: [], disowned: [], used: [], dropped: [] };
const known = await admit({ ledger, approvals: [] }, offered);
const previous = await unlock(known.ledger.keys[0], passphrase);
const keyed = await withNewKey(known, { ...given, passphrase: "ｎｅｗ 合言葉", iterations: 10 }, previous);
const made = await withNewRevision(keyed, given, [{ id: "b", clinical: given.clinical.b }], keyed.sign);
console.log(JSON.stringify({ ...made, leftOut: known.leftOut, print: await fingerprint(made.ledger.keys[1]) }));
"""


@pytest.fixture
def director(private):
    revised = compile_sources(load_library(private).inputs, DRAFT).library
    return Director().revise(revised.draft, revised.clinical)


def save(director, folder):
    (file := folder / "shirei-hq.json").write_bytes(director.file({"packs": ["small"]}))
    return file


def test_what_either_side_signs_and_locks_the_other_accepts():
    awkward = 'a"\\/\n\t\x01\x7f\u2028𠮷'
    director = Director("𠮷田 <b>").revise({"why": awkward}, {"a": "1" * 64})
    given = {"by": "𠮷田", "at": AT, "restores": 0, "clinical": {"b": "2" * 64, "a": "1" * 64}, "draft": awkward}
    offered = {"ledger": director.ledger(), "approvals": director.approvals}
    asked = json.dumps({"offered": offered, "passphrase": PASSPHRASE, "given": given})
    script = ["--input-type=module", "-e", IN_WEBCRYPTO, (SITE_SRC / "shell" / "live").as_uri(), asked]
    made = json.loads(subprocess.check_output([*node.command("node"), *script]))
    (old, new), revision = made["ledger"]["keys"], made["revision"]
    approval = next(each for each in made["approvals"] if each["pack"] == "b")
    assert (made["leftOut"], revision["number"], made["print"]) == (0, 2, fingerprint(new))
    assert is_signed(old, key_statement(new), new["endorsement"])
    assert is_signed(new, revision_statement(revision), revision["signature"])
    assert is_signed(new, approval_statement(approval), approval["signature"])
    assert not is_signed(old, approval_statement(approval), approval["signature"])
    assert is_signed(new, b"text", sign(new, "new 合言葉", b"text"))


def test_a_build_takes_the_newest_revision_and_its_own_hq_file_leaves_the_draft_out(private, director):
    unrevised = load_library(private)
    save(director, private)
    library = load_library(private)
    assert library.clinical == director.revisions[0]["clinical"] != unrevised.clinical
    assert library.hq["standing"]["small"]["state"] == "approved"
    assert json.loads(local_files(library)["local/site.json"])["site"]["options"] == unrevised.hq["options"]
    save(director.revise({"changes": {}, "options": {}}, unrevised.clinical), private)
    assert load_library(private).clinical == unrevised.clinical


def test_a_folder_that_has_changed_under_a_revision_is_named_and_not_approved(private, director):
    save(director, private)
    (private / "changes/small.yaml").write_text("changes: [{row: pain.2, set: {when: {age: 2..}}, why: x}]", "utf-8")
    library = load_library(private)
    assert library.hq["standing"]["small"]["state"] == "changed"
    assert "small is not as it was in that revision" in "".join(library.remarks)


@pytest.mark.parametrize(("old", "new"), [("270", "271"), ('"number":1', '"number":2'), ('"earlier":[]', None)])
def test_rules_or_a_key_that_were_edited_stop_every_command(shirei, private, director, old, new):
    file = save(director, private)
    file.write_text(file.read_text("utf-8").replace(old, new or f'"earlier":["{"0" * 64}"]'), "utf-8")
    status, said = shirei("check", "--hq", private)
    assert (status, "altered after they were signed" in said) == (1, True), said


@pytest.mark.parametrize("draft", [[], {"changes": []}, {"changes": {"small": 1}, "options": {"small": {"n": 1}}}])
def test_a_signed_draft_of_the_wrong_form_is_named(shirei, private, draft):
    save(Director().revise(draft, {}), private)
    status, said = shirei("check", "--hq", private)
    assert (status, "revision 1" in said) == (1, True), said


def test_approve_is_unsigned_until_a_key_comes_and_then_needs_its_passphrase(shirei, private, director, monkeypatch):
    assert "not a signature" in shirei("approve", private, "--by", "Before")[1]
    director.approvals = [{"pack": "small", "hash": director.revisions[0]["clinical"]["small"], "by": "x", "at": AT}]
    save(director, private)
    assert [each["by"] for each in load_library(private).approvals] == ["Before"]
    for typed, message in (("", "its passphrase is needed"), ("wrong\n", "not the passphrase")):
        monkeypatch.setattr(sys, "stdin", io.StringIO(typed))
        status, said = shirei("approve", private, "--by", "After")
        assert (status, message in said) == (1, True), said
    monkeypatch.setattr(sys, "stdin", io.StringIO(f"{PASSPHRASE}\n"))
    assert shirei("approve", private, "--by", "After")[0] == 0
    before, after = load_library(private).approvals
    assert "signature" not in before
    assert is_signed(director.key, approval_statement(after), after["signature"])

"""What an approval covers, `shirei approve`, and where the approval is shown."""

import io
import json
import os
import re
import subprocess
import sys
from datetime import UTC, datetime

import pypdfium2 as pdfium
import pytest

from shirei._approval import merged, standing
from shirei_build._load.library import load_library
from shirei_build._render.site.screens import screen_files
from support.book.calls import print_book
from support.book.paper import squeezed

PAIN, OTHER = "small/cards/pain.yaml", "{ja: 語, en: other}"


def recorded(folder):
    return json.loads((folder / "approvals.json").read_text("utf-8"))


def state(folder):
    return load_library(folder).hq.get("standing", {}).get("small", {}).get("state")


@pytest.mark.parametrize(
    ("name", "old", "new", "voids"),
    [
        (PAIN, "actions: helicopter", "level: amber", True),
        (PAIN, "say: W", f"say: {OTHER}", True),
        (PAIN, "source: A:3", "source: A:3\n    when: {age: 40..}", True),
        (PAIN, "default: {level: green}", "default: {level: amber}", True),
        (PAIN, "it hurts", "it aches", True),
        ("small/pack.yaml", "default: 90", "default: 91", True),
        ("small/pack.yaml", "police: {label: W", f"police: {{label: {OTHER}", True),
        ("scripts/cpr.yaml", "say: W", f"say: {OTHER}", True),
        ("hq/hq.yaml", "#", "options: {small: {finish_card: false}}", True),
        ("hq/hq.yaml", "#", "hours: {helicopter: {open: 08:00-17:00, otherwise: W}}", True),
        ("hq/hq.yaml", "#", "responses: {small: [{code: red, units: W}]}", True),
        ("hq/hq.yaml", "#", "options: {small: {minutes: 90}}", False),
        ("hq/hq.yaml", "#", "name: W\ninterpreter: 000-2\ncontacts: [{name: W, phone: 000-3}]", False),
        ("hq/hq.yaml", "#", "units: [{name: A1, kind: ambulance}]\nhospitals: [{name: H, phone: 000-4}]", False),
        ("hq/hq.yaml", "#", "plan: {small: [{code: red, units: [engine]}]}", False),
        ("hq/changes/small.yaml", "because", "another reason", False),
        (PAIN, "source: A:3", "source: A:4\n    reading: W", False),
        (PAIN, "id: pain", "# A comment\nid: pain", False),
        ("small/pack.yaml", "version: 1", "version: 2", False),
    ],
)
def test_only_a_clinical_change_changes_the_hash(changed, name, old, new, voids):
    protocols = changed("row: fall.1, set: {when: {age: 1..}}")
    protocols.write("hq/hq.yaml", "packs: [small]\n#\n")
    before = protocols.load().clinical
    protocols.edit(name, old, new)
    assert (protocols.load().clinical != before) == voids


@pytest.fixture
def flagged(protocols):
    """The small pack with a red flag, a sign, floors and a waiting script."""
    page = "{title: A page, url: 'https://example.org/'}"
    protocols.write("first-aid-sources.yaml", f"sources: {{m1: {page}, m2: {page}}}")
    protocols.write("red-flags.yaml", "flags: {grave: {label: W, say: W, about: W, tier: emergency, basis: m1}}")
    protocols.write("signs.yaml", "signs: {witnessed: {label: W, tell_crew: true}}")
    steps = "[{id: rest, say: W, basis: procedure, end: true}]"
    protocols.write("scripts/waiting.yaml", f"{{id: waiting, title: W, fallback: true, steps: {steps}}}")
    guards = "".join(f"\n  {name}: {{label: W, about: W}}" for name in ("red_flags", "first_aid", "floors"))
    tables = "tiers: {emergency: {level: amber}, urgent: {level: green}}\nred_flags: {grave: {cards: pain}}"
    protocols.edit(
        "small/pack.yaml", "safeguards:", f"{tables}\nwaiting: {{}}\nfloors: {{defaults: true}}\nsafeguards:{guards}"
    )
    protocols.write("hq/hq.yaml", "packs: [small]\n#\n")
    return protocols


@pytest.mark.parametrize(
    ("name", "old", "new", "voids"),
    [
        ("red-flags.yaml", "tier: emergency", "tier: urgent", True),
        ("red-flags.yaml", "say: W", f"say: {OTHER}", True),
        ("small/pack.yaml", "{cards: pain}", "{cards: fall}", True),
        ("small/pack.yaml", "waiting: {}", "waiting: {unless: police}", True),
        ("small/pack.yaml", "defaults: true", "defaults: false", True),
        ("signs.yaml", "tell_crew: true", "tell_crew: false", True),
        ("scripts/waiting.yaml", "end: true", "end: true, again: 30", True),
        ("hq/hq.yaml", "#", "options: {small: {flag_grave: false}}", True),
        ("red-flags.yaml", "basis: m1", "basis: m2", False),
    ],
)
def test_the_hash_covers_flags_signs_floors_and_waiting_but_no_citation(flagged, name, old, new, voids):
    before = flagged.load().clinical
    flagged.edit(name, old, new)
    assert (flagged.load().clinical != before) == voids


def test_a_flag_that_cites_an_unlisted_source_is_refused(flagged):
    flagged.edit("red-flags.yaml", "basis: m1", "basis: m9")
    [problem] = flagged.problems()
    assert problem.startswith("red-flags.yaml:1")
    assert "first-aid source `m9`" in problem


def test_another_process_finds_the_same_hashes(library):
    code = "from shirei_build._load.library import load_library; print(load_library().clinical)"
    said = subprocess.check_output([sys.executable, "-P", "-c", code], env=os.environ | {"PYTHONHASHSEED": "7"})
    assert said.decode().strip() == str(library.clinical)


@pytest.mark.slow
def test_screen_and_book_show_an_approval_which_a_phone_number_keeps_and_a_rule_voids(shirei, private):
    def shown():
        library = load_library(private)
        app = json.loads(screen_files(library.packs["small"], library)["screens/small-en.json"])["app"]
        pages = pdfium.PdfDocument(print_book(library, library.packs["small"], "en"))
        texts = [squeezed(page.get_textpage().get_text_bounded()) for page in pages]
        state, words = re.search(r'data-approval="(\w+)">([^<]*)', app).groups()
        assert all(squeezed(words) in text for text in texts)
        return state, words

    assert shirei("approve", private, "--by", " MC会長　<b>見本</b> ")[0] == 0
    [approval] = recorded(private)
    assert (approval["by"], approval["hash"]) == ("MC会長 <b>見本</b>", load_library(private).clinical["small"])
    assert abs(datetime.fromisoformat(approval["at"]) - datetime.now(UTC)).total_seconds() < 600
    day = approval["at"][:10]
    (private / "hq.yaml").write_text("packs: [small]\ninterpreter: 000-2\n", "utf-8")
    assert shown() == ("approved", f"Approved by medical control {day}")
    changes = private / "changes/small.yaml"
    changes.write_text("changes: [{row: pain.2, set: {then: {yes: {level: amber}}}, why: x}]", "utf-8")
    assert shown() == ("changed", f"Approved on {day}, changed since")
    assert "changed since" in shirei("check", "--hq", private)[1]
    changes.unlink()
    assert state(private) == "approved"


def test_it_asks_who_approves_and_records_nothing_without_a_name(shirei, private, monkeypatch):
    for typed in ("", "　\n", "x" * 101):
        monkeypatch.setattr(sys, "stdin", io.StringIO(typed))
        status, said = shirei("approve", private)
        assert (status, "nothing was recorded" in said, state(private)) == (1, True, None)
    monkeypatch.setattr(sys, "stdin", io.StringIO("Director\n"))
    assert shirei("approve", private)[0] == 0
    assert [each["by"] for each in recorded(private)] == ["Director"]


def test_among_several_packs_only_the_one_named_or_read_is_approved(shirei, private):
    (private / "hq.yaml").write_text("packs: [determinant-demo, small]", "utf-8")
    short = load_library(private).clinical["small"][:12]
    for words, message in (
        ([], f"small #{short}"),
        (["--pack", "aichi-2009"], "--pack"),
        (["--hash", "0" * 12], "the content is not that of the dossier"),
        (["--hash", short, "--pack", "determinant-demo"], "the content is not that of the dossier"),
        (["--hash", ""], "takes the 12 characters"),
    ):
        status, said = shirei("approve", private, "--by", "MC", *words)
        assert (status, message in said) == (1, True), said
    assert shirei("approve", private, "--by", "MC", "--hash", f"＃{short.upper()}")[0] == 0
    assert [each["pack"] for each in recorded(private)] == ["small"]


def test_a_withdrawal_stays_in_the_record_and_outweighs_any_older_copy(shirei, private):
    assert "no approval to withdraw" in shirei("approve", private, "--withdraw")[1]
    shirei("approve", private, "--by", "MC")
    copy = recorded(private)
    assert shirei("approve", private, "--withdraw")[0] == 0
    [kept] = recorded(private)
    assert (state(private), kept["by"], "withdrawn" in kept) == (None, "MC", True)
    for both in (merged(copy, [kept]), merged([kept], copy)):
        assert standing(both, "small", kept["hash"]) is None


@pytest.mark.parametrize("damage", ['[{"pack": "sm', '[{"pack": "small", "hash": "1", "by": "x", "at": "today"}]'])
def test_a_damaged_record_is_named_and_never_written_over(shirei, private, damage):
    (private / "approvals.json").write_text(damage, "utf-8")
    status, said = shirei("approve", private, "--by", "MC")
    assert (status, "approvals.json" in said) == (1, True)
    assert (private / "approvals.json").read_text("utf-8") == damage

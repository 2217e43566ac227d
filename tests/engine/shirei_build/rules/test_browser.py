"""The worker as it is shipped: random edits give the same pack, proof and diff in Pyodide as on the command line."""

import json
import os
from random import Random

import pytest

from shirei._analysis.diff.changes import compare
from shirei._analysis.diff.versions import Version
from shirei._analysis.prove.proof import prove
from shirei_build._check.proof_cache import require_proof
from shirei_build._load.library import load_library
from shirei_build._rules.context import RulesContext
from shirei_build._rules.findings import finding_of
from shirei_build._rules.worker import answer
from support.pyodide import ask_rules_in_pyodide
from support.random_edits import KINDS, RandomEditor, as_folder, draft_of
from support.taken_calls import random_call

pytestmark = pytest.mark.slow

SEED, ROUNDS = int(os.environ.get("SHIREI_SEED", "1")), int(os.environ.get("SHIREI_FUZZ", "1"))
PACKS = (
    ("aichi-2009", "16.4", "breathing"),
    ("fdma-v3", "chest_pain.2", "arrest_words"),
    ("seattle-2007", "28.2", "breathing"),
    ("fdma-2014", "chest_pain.2", "arrest_words"),
)
"""Seeds take these in turn: a pack, a row on one of its cards, and a row that finds an arrest."""
PACK, ROW, ARREST_ROW = PACKS[(SEED - 1) % len(PACKS)]
OWN = draft_of(PACK, {"row": ROW, "set": {"when": {"age": "20.."}}})
NO_CPR = draft_of(PACK, {"row": ARREST_ROW, "set": {"when": {"age": "40.."}}})
MISTYPED = draft_of(PACK, {"row": ARREST_ROW, "set": {"when": {"age": "forty"}}})


@pytest.fixture(scope="module")
def built(tmp_path_factory):
    """A headquarters with a change of its own, so that the drafts apply on top of a folder's."""
    library = load_library(as_folder(tmp_path_factory.mktemp("hq"), PACK, OWN))
    return library, require_proof(library)


@pytest.fixture(scope="module")
def asked(built, tmp_path_factory):
    """Each request, with Pyodide's reply. The first drafts have every kind of edit between them."""
    library, warnings = built
    chance, pack = Random(SEED), library.packs[PACK]
    editor = RandomEditor(RulesContext(library.inputs, library.draft).compile(None), PACK, chance)
    shuffled = [chance.sample(KINDS, len(KINDS)) for _ in range(ROUNDS)]
    drafts = [editor.draft(*kinds[half::2]) for kinds in shuffled for half in (0, 1)]
    drafts.append(editor.draft("reword", "step"))
    taken = [random_call(pack, chance) for _ in range(20)]
    calls = [
        {
            "id": f"c{n}",
            "onBoard": False,
            "events": [it | {"call": f"c{n}", "id": f"{n}{it['id']}"} for it in each.events],
        }
        for n, each in enumerate(taken)
    ]
    text = json.dumps(pack, ensure_ascii=False, separators=(",", ":"))
    requests = [("calls", {"first": True, "calls": calls, "packs": {pack["hash"]: text}})]
    requests += (("check", {"draft": it, "against": None, "advise": True}) for it in (*drafts, NO_CPR, MISTYPED))
    requests += (("compare", {"draft": draft, "against": None}) for draft in drafts)
    replies, progress = ask_rules_in_pyodide(tmp_path_factory.mktemp("pyodide"), library, warnings, requests)
    return list(zip(requests, replies, strict=True)), progress


def answers_to(asked, wanted):
    """Each draft, with its answer. That is None for a comparison that is refused, since the draft does not compile."""
    return [(request["draft"], reply.get("value")) for (name, request), reply in asked[0] if name == wanted]


def test_cpython_gives_every_reply_alike_from_the_yaml_itself(built, asked):
    context = RulesContext(built[0].inputs, built[0].draft, warnings=built[1])
    for (name, request), reply in asked[0]:
        assert json.loads(answer(context, name, "ja", json.dumps(request))) == reply
    *_, worded, failed, mistyped = (checked for _, checked in answers_to(asked, "check"))
    *compared, reworded = (packs[PACK] for _, packs in answers_to(asked, "compare") if packs and "diff" in packs[PACK])
    assert any(section["kinds"] for pack in compared for section in pack["diff"]["sections"])
    assert all(pack["past"]["all"] > 10 for pack in compared)
    assert worded["proved"]
    assert len(reworded["diff"]["wording"]) >= 2
    assert not failed["proved"]
    assert failed["changed"][0]["failures"][0]["calls"]
    assert mistyped["problems"][0]["entry"] == {"file": PACK, "part": "changes", "key": 0}


def test_the_same_edits_in_a_folder_give_that_hash_and_the_whole_proof_and_diff_agree(built, asked, tmp_path):
    """Here nothing is skipped or blanked: this is what `build`, `check` and `diff` do."""
    edited = list(zip(answers_to(asked, "check"), answers_to(asked, "compare"), strict=False))
    for number, ((draft, checked), (_, compared)) in enumerate(edited):
        if checked["problems"]:
            continue
        library = load_library(as_folder(tmp_path / str(number), PACK, OWN, draft))
        pack, options, [found] = library.packs[PACK], library.hq["options"][PACK], checked["changed"]
        assert [(it["options"], it["clinical"]) for it in checked["packs"]] == [(options, library.clinical[PACK])]
        report = prove(pack, options)
        for key, diagnostics in (("failures", report.failures), ("warnings", report.warnings)):
            here = [finding_of(pack, options, each) for each in diagnostics]
            assert sorted(json.dumps(each | {"fresh": 0}) for each in here) == sorted(
                json.dumps(each | {"fresh": 0}) for each in found[key]
            )
        if diff := compared[PACK].get("diff"):
            changes = compare(Version(built[0].packs[PACK], built[0].hq), Version(pack, library.hq)).changes
            for section in diff["sections"]:
                assert section["kinds"] == sum(change.direction == section["direction"] for change in changes)
    assert (tmp_path / "0").exists()
    assert (tmp_path / str(len(edited) - 1)).exists()


def test_progress_is_posted_through_every_stage_and_never_goes_back(asked):
    starts = [at for at, each in enumerate(asked[1]) if each["stage"] == "compile"]
    for first, end in zip(starts, [*starts[1:], None], strict=True):
        done = [each["done"] for each in asked[1][first:end]]
        assert done == sorted(done)
        assert done[-1] <= 1
    assert {each["stage"] for each in asked[1]} == {"compile", "prove", "compare", "past"}

"""Each promise of coaching fails for a script or a pack that breaks it, with a shortest call that shows the fault."""

import shutil

import pytest

from shirei._analysis.prove.coaching.assumptions import report_failures, sign_failures
from shirei._analysis.prove.coaching.proof import prove_scripts, script_failures
from shirei._analysis.prove.inert_flags import without_inert_flags
from shirei._analysis.prove.proof import graph_of
from shirei._calls.cases import answer_case
from shirei_build._check.printing import report_lines
from shirei_build._host.paths import PROTOCOLS
from shirei_build._load.library import load_library

pytestmark = pytest.mark.slow

PACK = "aichi-2009"


@pytest.fixture
def broken(tmp_path):
    """Loads the shipped pack with the first `old` after `anchor` replaced, in one file."""

    def load(file, anchor, old, new):
        folder = tmp_path / "protocols"
        shutil.copytree(PROTOCOLS, folder, ignore=shutil.ignore_patterns("cases", "drills", "schema"))
        head, found, tail = (folder / file).read_text("utf-8").partition(anchor)
        assert found
        assert old in tail
        (folder / file).write_text(head + found + tail.replace(old, new, 1), "utf-8")
        return load_library(only=[PACK], protocols=folder).packs[PACK]

    return load


@pytest.mark.parametrize(
    ("script", "step", "old", "new", "kind", "shows", "taps"),
    [
        ("choking", "fist", "    otherwise: size\n", "", "age", "choking.fist", 6),
        ("aed", "pads", "    otherwise: age\n", "", "age", "aed.pads", 5),
        ("cpr", "response", "      - {when: {sign: born}, go: who}\n", "", "age", "cpr.response", 3),
        ("cpr", "breathing", "go: position.side", "go: begin", "compressions", "cpr.begin", 3),
        ("position", "stay", "go: cpr.breathing", "go: cpr.begin", "compressions", "cpr.begin", 3),
        ("childbirth", "dry", "go: rub", "go: cpr.newborn_push", "compressions", "cpr.newborn_push", 3),
        ("choking", "cough", "sign: [unresponsive, breathes_normally]", "sign: stoma", "compressions", "cpr.begin", 3),
        ("position", "roll", "go: cpr.begin", "go: settle", "cpr first", "position.settle", 3),
        ("no_cpr", "stay", "go: cpr.again", "go: why", "cpr first", "no_cpr.stay", 5),
        ("no_cpr", "stay", "    before_cpr: unable\n", "", "cpr first", "no_cpr.stay", 5),
        ("cpr", "push_now", "        began: true\n", "", "first compression", "cpr.keep", 7),
        ("cpr", "fetch", "go: started", "go: started\n        forget: arrest", "first compression", "cpr.witness", 6),
        ("burn", "cool", "    route:\n", "    route:\n      - {go: waiting.start}\n", "signs", "waiting.start", 1),
    ],
)
def test_a_broken_script_fails_with_the_shortest_call(broken, script, step, old, new, kind, shows, taps):
    pack = broken(f"scripts/{script}.yaml", f"  - id: {step}\n", old, new)
    [failure] = (each for each in script_failures(pack, prove_scripts(pack)) if each.kind == kind)
    [example] = failure.examples
    assert (answer_case({PACK: pack}, example.case)["step"], len(example.case["steps"])) == (shows, taps), example
    assert example.words.endswith(f"{shows} is shown")


def test_a_hazard_that_no_choice_takes_away_fails(broken):
    pack = broken("scripts/safety.yaml", "id: hazard_neck", "        forget: hazard_neck\n", "")
    assert [each.places for each in script_failures(pack, prove_scripts(pack))] == [("safety.hazard_neck",)]


@pytest.mark.parametrize(
    ("file", "anchor", "old", "new", "kind", "answers"),
    [
        (
            "blocks/response-and-breathing.yaml",
            "ask: breathing",
            "script: position, safeguard: first_aid",
            "script: cpr",
            "compressions",
            {"responds": "no", "breathing": "yes"},
        ),
        (
            "blocks/response-and-breathing.yaml",
            "ask: breathing",
            "{actions: code_blue, script: cpr}",
            "{actions: code_blue}",
            "cpr first",
            {"responds": "no", "breathing": "no"},
        ),
    ],
)
def test_a_pack_whose_answers_do_not_match_its_reports_fails(broken, file, anchor, old, new, kind, answers):
    graph = graph_of(without_inert_flags(broken(f"{PACK}/{file}", anchor, old, new)), {}).explore()
    [failure] = report_failures(graph)
    assert (failure.kind, failure.examples[0].case["answers"]) == (kind, answers)


def test_a_sign_whose_script_is_not_what_its_call_shows_fails(broken):
    pack = broken("scripts/amputation.yaml", "steps:", "    route:\n", "    route:\n      - {go: waiting.start}\n")
    [failure] = sign_failures(graph_of(without_inert_flags(pack), {}).explore())
    assert (failure.places, failure.examples[0].case["answers"]["9.5"]) == (("severed_part",), "yes")


def test_the_shipped_flags_only_add_and_one_that_a_card_reads_is_explored(library, broken):
    def flags(pack):
        cards = without_inert_flags(pack)["cards"].values()
        return {row["id"] for card in cards for row in card["rows"] if row["id"].startswith("flag.")}

    assert not any(map(flags, library.packs.values()))
    read = broken(
        f"{PACK}/cards/17-abdominal-pain.yaml", "ask: 17.4\n", "    source", "    when: {sign: pregnant}\n    source"
    )
    assert flags(read) == {"flag.pregnancy", "flag.labour"}


def test_the_report_lists_the_scripts_that_no_finding_opens(reports):
    assert {"aed", "tracheostomy"} <= set(reports[PACK].unopened)
    assert "heat" not in reports[PACK].unopened
    assert any(line.startswith("  opened only by hand") for line in report_lines(reports[PACK]))

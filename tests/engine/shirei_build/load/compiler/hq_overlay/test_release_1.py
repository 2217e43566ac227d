"""What release 1 shipped is still there, and a folder with every kind of change that it allowed still means the same.

changes-1.zip was checked and approved by release 1, which wrote its locks and approvals.
"""

import gzip
import json
import shutil

import pytest

from shirei._analysis.prove.coaching.proof import prove_scripts
from shirei._approval import standing
from shirei._calls.cases import answer_case
from shirei_build._check.proof_cache import ProofError, require_proof
from shirei_build._host.messages import in_japanese
from shirei_build._load.compiler.changes.release_1 import Release1
from shirei_build._load.compiler.library import compile_library
from shirei_build._load.compiler.source.problems import ProblemsError
from shirei_build._load.compiler.source.tree import SourceTree
from shirei_build._load.drills import load_drills
from shirei_build._load.library import load_library
from shirei_build._load.reading import read_sources
from shirei_build._render.common.catalog import page_words
from shirei_build._render.dossier.warnings import calls_of, dossier_warnings
from shirei_build._rules.findings import japanese_lines
from shirei_build._rules.proofs import Proofs
from shirei_view._words.translator import Translator
from support.formats import FORMATS
from tools.accept_moves import COMMAND, MOVES, moves

IDS = json.loads(gzip.decompress((FORMATS / "ids-1.json.gz").read_bytes()))
ARREST = {"pack": "aichi-2009", "answers": {"responds": "no", "breathing": "no"}}


def unpacked(folder):
    shutil.unpack_archive(FORMATS / "changes-1.zip", folder)
    return folder


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    return unpacked(tmp_path_factory.mktemp("release-1"))


@pytest.fixture(scope="module")
def old(folder):
    return load_library(folder)


def answer(library, **case):
    found = answer_case(library.packs, {"options": library.hq["options"][case["pack"]], **case})
    assert "error" not in found, found
    return found


def steps(library, script):
    return next(iter(library.packs.values()))["scripts"][script]["steps"]


def leads(step):
    return {name: "{script}.{step}".format(**choice["go"]) for name, choice in step["choices"].items()}


@pytest.mark.parametrize("name", [name for name in IDS if name != "first-aid"])
def test_every_card_row_question_and_answer_keeps_its_id(library, name):
    pack = library.packs[name]
    today = {f"card {card}" for card in pack["cards"]} | {f"question {printed}" for printed in pack["question_ids"]}
    today |= {f"row {card} {row['id']}" for card, each in pack["cards"].items() for row in each["rows"]}
    today |= {f"answer {question} {it}" for question, each in pack["questions"].items() for it in each["answers"]}
    today |= {f"{key} {it}" for key in ("levels", "actions", "options", "safeguards", "overrides") for it in pack[key]}
    assert set(IDS[name]) - today == set()


def test_every_step_and_choice_keeps_its_id(library):
    scripts = library.packs["aichi-2009"]["scripts"]
    found = {f"{name}.{step}": each for name in scripts for step, each in scripts[name]["steps"].items()}
    today = {f"step {name}" for name in found} | {f"choice {n} {it}" for n in found for it in found[n]["choices"]}
    assert set(IDS["first-aid"]) - today == set()


def test_the_list_of_what_has_moved_is_current():
    current = MOVES.read_text("utf-8") == moves()
    assert current, f"a criterion or effect has moved since release 1; run `{COMMAND}`, and read what it adds"


@pytest.mark.slow
def test_the_folder_is_proved(old):
    assert require_proof(old).keys() == {"aichi-2009", "fdma-v3", "seattle-2007", "city", "robots"}


def test_its_drill_whose_level_a_red_flag_has_raised_is_kept_with_a_note(old, folder):
    drills = load_drills(old, folder)
    assert "own:not-himself-today" in [drill["id"] for drill in drills.catalogs["fdma-v3"]["drills"]]
    assert any("not-himself-today" in note and "'R2', not 'Y1'" in note for note in drills.notes)


@pytest.mark.parametrize(
    ("file", "said"),
    [
        ("aichi-2009.yaml", "the wording of row 16.2 of aichi-2009 changed"),
        ("seattle-2007.yaml", "the criteria or effects of row 24.3 of seattle-2007 changed (`then`"),
        ("changes.yaml", "the criteria or effects of row scene of fdma-v3 changed (`answers`, `then`"),
        ("city.yaml", "row snoring.speech of city changed (`when`"),
        ("first-aid.yaml", "restates `choices.pushing` of cpr.no_breaths"),
        ("first-aid.yaml", "position.settle is removed, but"),
        ("waiting.yaml", "shirei's is `shirei_waiting`"),
        ("fdma-v3.yaml", "shirei's is `shirei_speech.responds`"),
        ("aichi-2009.yaml", "also has the sign `stroke`"),
    ],
)
def test_a_warning_names_what_moved(old, file, said):
    [warning] = [each for each in old.warnings if said in each.message]
    assert (warning.file.name, in_japanese(warning.message) != warning.message) == (file, True)


def test_a_move_that_is_not_listed_still_stops_the_build(tmp_path):
    files, name = read_sources(unpacked(tmp_path / "hq")), "protocols/release-1/accepted-moves.txt"
    listed = files[name].splitlines()
    files[name] = "\n".join(line[:-8] + "0" * 8 if line.startswith("row 24.3 then") else line for line in listed)
    with pytest.raises(ProblemsError, match=r"^1 problem\n.*row 24.3 of seattle-2007 has changed \(`then`\)"):
        compile_library(files)


def test_its_approvals_hold_for_the_hashes_that_they_name_and_no_other(old):
    assert [each["pack"] for each in old.approvals] == ["aichi-2009", "city"]
    for each in old.approvals:
        assert standing(old.approvals, each["pack"], each["hash"]) != standing(
            old.approvals, each["pack"], old.clinical[each["pack"]]
        )


def test_its_own_script_keeps_its_id_and_the_shipped_one_is_still_reached(old):
    own = answer(old, pack="aichi-2009", age=30, cards=["13"], answers={"13.inhaler": "yes"}, rest="normal")
    assert own["step"] == "inhaler.use"
    assert leads(steps(old, "burn")["cover"])["crew"] == "waiting.door"
    assert leads(steps(old, "cpr")["awake"])["asthma"].startswith("shirei_inhaler.")
    assert old.packs["seattle-2007"]["signs"]["hanging"]["script"] == "shirei_hanging"
    assert old.packs["aichi-2009"]["waiting"]["script"] == "shirei_waiting"


def test_its_own_option_turns_on_no_treatment_and_turns_off_no_flag(old):
    options = old.hq["options"]["city"]
    own, shipped = ([options[f"{a}tourniquet"], options[f"flag_{a}stroke"]] for a in ("", "shirei_"))
    assert (own, shipped) == ([True, False], [False, True])
    route = old.packs["city"]["scripts"]["bleeding"]["steps"]["pressure_failed"]["route"]
    assert route[0]["when"] == {"option": "shirei_tourniquet"}


def test_its_own_question_and_the_red_flag_of_that_id_are_both_asked(old):
    case = {"pack": "aichi-2009", "age": 30, "cards": ["20"], "rest": "normal"}
    assert "call_doctor" in answer(old, **case, answers={"flag.stroke": "yes"})["actions"]
    assert answer(old, **case, answers={"flag.shirei_stroke": "yes"})["level"] == "pre_control"


def test_a_pack_as_shipped_has_the_same_options_so_that_the_dossier_can_show_both(old):
    assert "flag_shirei_stroke" in old.shipped["aichi-2009"]["options"]
    assert all(pack["options"].keys() == old.packs[name]["options"].keys() for name, pack in old.shipped.items())


def test_a_relabelled_choice_has_its_label_and_leads_as_the_shipped_one_does(old, library):
    own, shipped = (steps(each, "cpr")["no_breaths"]["choices"]["pushing"] for each in (old, library))
    assert own == shipped | {"label": {"ja": "続けている", "en": "Still pushing"}}


def test_its_choices_into_an_arrest_report_one(old):
    watch, cut = steps(old, "position")["watch"]["choices"], steps(old, "hanging")["cut"]["choices"]
    assert watch["abnormal"]["reports"] == ["breathing_abnormal"]
    assert watch["stopped"]["reports"] == cut["lifeless"]["reports"] == ["no_response", "breathing_abnormal"]
    assert "reports" not in cut["unsure"]


def test_its_added_and_removed_steps_are_linked_as_they_were(old, library):
    cpr, position = steps(old, "cpr"), steps(old, "position")
    assert leads(cpr["breaths_infant"])["next"] == "cpr.gently"
    assert leads(cpr["gently"])["next"] == leads(steps(library, "cpr")["breaths_infant"])["next"]
    assert cpr["gently"]["ages"] == cpr["breaths_infant"]["ages"]
    assert leads(steps(old, "seizure")["hands_off"])["next"] == "seizure.clock"
    assert "say" not in position["settle"]
    assert position["settle"]["route"] == [{"go": {"script": "position", "step": "watch"}}]


def test_its_line_of_a_route_is_laid_over_the_shipped_route(old, library):
    own, shipped = (steps(each, "aed")["age"]["route"] for each in (old, library))
    assert own == [line | {"when": {"age": [(6, None)]}} if n == 1 else line for n, line in enumerate(shipped)]


def test_a_condition_that_it_only_repeats_does_not_undo_the_shipped_one(old, library):
    own, shipped = (
        [row["when"] for row in pack["cards"]["opening"]["rows"] if row["id"] == "snoring.speech"]
        for pack in (old.packs["city"], library.packs["fdma-v3"])
    )
    assert own == shipped != []


def test_an_overlay_has_its_bases_red_flags_and_a_pack_of_its_own_has_none(old):
    assert len(old.packs["city"]["red_flags"]) == len(old.packs["fdma-v3"]["red_flags"]) > 0
    assert old.packs["robots"].keys().isdisjoint({"red_flags", "waiting"})


def written_for_release_1(folder, base, file, change):
    """A folder with one change, and the lock that release 1 would have written for it."""
    (folder / file).parent.mkdir(parents=True, exist_ok=True)
    (folder / file).write_text(json.dumps({"changes": change}, ensure_ascii=False), "utf-8")
    lines = []
    for each in change:
        target = next(
            f"{'row' if aim == 'row' else 'step'} {each[aim]}" for aim in each if aim not in ("set", "add", "why")
        )
        keys = Release1(SourceTree(read_sources())).targets[base][target]
        lines.append(" ".join([target, *(f"{key}={it[:8]}" for key, it in keys.items() if "." not in key)]))
    (folder / file).with_suffix(".lock").write_text("\n".join(lines), "utf-8")
    return load_library(folder)


def with_steps(folder, *changes):
    (folder / "hq.yaml").write_text("packs: [aichi-2009]", "utf-8")
    return written_for_release_1(folder, "first-aid", "changes/first-aid.yaml", [c | {"why": "x"} for c in changes])


def test_a_route_that_moves_an_age_limit_is_followed(tmp_path):
    ages = {"..0": "hands_infant", "1..7": "hands_child", "8..": "hands_adult"}
    route = [{"when": {"age": age}, "go": step} for age, step in ages.items()]
    library = with_steps(tmp_path, {"step": "cpr.size", "set": {"route": route}})
    for age, step in ((7, "cpr.push_child"), (8, "cpr.push_adult")):
        assert answer(library, **ARREST, age=age, steps=[{"choose": ["untrained", "next"]}])["step"] == step


@pytest.mark.slow
def test_a_step_put_in_front_of_cpr_is_part_of_it(tmp_path):
    speaker = {"id": "speaker", "say": {"ja": "語", "en": "word"}}
    route = [{"when": {"sign": "cpr"}, "go": "speaker"}, {"go": "breathing"}]
    library = with_steps(
        tmp_path, {"before": "cpr.begin", "add": [speaker]}, {"step": "cpr.assess", "set": {"route": route}}
    )
    assert answer(library, **ARREST)["step"] == "cpr.speaker"
    proof = prove_scripts(library.packs["aichi-2009"])
    assert (proof.unreached, proof.violations) == ([], [])


@pytest.mark.parametrize(
    ("aim", "beside", "ways"),
    [
        ("before", "cpr.newborn_push", {"next": "cpr.newborn_push", "mother": "cpr.mother"}),
        ("after", "water_rescue.lift", {"next": "water_rescue.get_out", "out": None}),
    ],
)
def test_a_step_added_ahead_of_cpr_keeps_the_shipped_way_to_it(tmp_path, library, aim, beside, ways):
    script, step = beside.split(".")
    added = with_steps(tmp_path, {aim: beside, "add": [{"id": "ours", "say": {"ja": "語", "en": "word"}}]})
    shipped = leads(steps(library, script)[step])
    assert (
        leads(steps(added, script)["ours"]).items() >= {name: to or shipped[name] for name, to in ways.items()}.items()
    )


def test_its_step_gives_way_to_a_later_one_of_the_same_id(tmp_path, library):
    words = {"ja": "語", "en": "word"}
    added = with_steps(
        tmp_path,
        {"after": "cpr.hands_adult", "add": [{"id": "door", "say": words}]},
        {"step": "cpr.hands_child", "set": {"choices": {"big": {"label": words, "go": "door"}}}},
    )
    cpr = steps(added, "cpr")
    assert (leads(cpr["hands_adult"])["next"], leads(cpr["hands_child"])["big"]) == ("cpr.own_door",) * 2
    assert (cpr["own_door"]["say"], cpr["door"]) == (words, steps(library, "cpr")["door"])
    assert any("yours is `own_door`" in each.message for each in added.warnings)


@pytest.mark.slow
def test_first_aid_that_release_1_did_not_prove_is_a_warning_until_a_change_is_added(tmp_path, capsys):
    words = {"ja": "語", "en": "word"}
    change = {"step": "cpr.begin", "set": {"choices": {"cannot": {"label": words, "go": "position.side"}}}}
    old = with_steps(tmp_path, change)
    pack, options, warnings = old.packs["aichi-2009"], old.hq["options"]["aichi-2009"], require_proof(old)
    [failure] = [each for each in warnings["aichi-2009"] if each.kind == "cpr first"]
    assert "the first aid of aichi-2009 fails the proof (cpr first)" in capsys.readouterr().err
    [shown] = dossier_warnings(pack, calls_of(pack, [failure]), Translator("ja", page_words("dossier"), options))
    assert "すぐCPRに進まない" in shown.words
    assert shown.words in japanese_lines(pack, options, failure)[0]
    in_app = Proofs(old, warnings).prove(pack, options | {"flag_stroke": False}, lambda _: None, advise=False)
    assert (in_app.failures, in_app.warnings.count(failure)) == ([], 1)

    newer = {"changes": [{"row": "16.2", "set": {"when": {"age": "40.."}}, "why": "x"}]}
    (tmp_path / "changes/aichi-2009.yaml").write_text(json.dumps(newer), "utf-8")
    with pytest.raises(ProofError, match="FAILED, cpr first"):
        require_proof(load_library(tmp_path))


def test_later_steps_that_a_removal_cuts_off_are_named_and_left_out(tmp_path):
    rolled = {"route": [{"when": {"sign": "injured"}, "go": "still"}, {"go": "settle"}]}
    library = with_steps(tmp_path, {"remove": "position.roll"}, {"step": "position.side", "set": rolled})
    assert "roll_left" not in steps(library, "position")
    assert any("nothing leads to position.roll_left" in each.message for each in library.warnings)


def test_an_overlay_that_replaces_a_rows_answers_keeps_those_added_since(tmp_path):
    words = {"ja": "語", "en": "word"}
    (tmp_path / "hq.yaml").write_text("packs: [ours]", "utf-8")
    (tmp_path / "packs/ours").mkdir(parents=True)
    head = {"id": "ours", "extends": "fdma-v3", "version": "1", "title": words}
    (tmp_path / "packs/ours/pack.yaml").write_text(json.dumps(head, ensure_ascii=False), "utf-8")
    change = {"row": "arrest_words", "set": {"answers": dict.fromkeys(("yes", "choking", "submerged", "no"), words)}}
    library = written_for_release_1(tmp_path, "fdma-v3", "packs/ours/changes.yaml", [change])
    answers = library.packs["ours"]["questions"]["arrest_words"]["answers"]
    assert (answers["yes"], answers["hanging"]["en"]) == (words, "Hanging")

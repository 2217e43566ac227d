"""A headquarters' own scenarios, and what its settings do to the shipped ones."""

import json
import shutil
from copy import deepcopy

import pytest

from shirei_build._cli import main
from shirei_build._host.paths import PROTOCOLS
from shirei_build._load.compiler.source.problems import ProblemsError
from shirei_build._load.drills import load_drills

OWN = """\
title: {ja: 題, en: Title}
age: 70
says: {ja: 父が変です。, en: Dad is not right.}
facts:
  slurred: ~
  just_began: {ja: さっきからです。, en: Only just now.}
packs:
  aichi-2009:
    cards: [8]
    replies:
      8.3: {answer: yes, says: {ja: 吐きました。, en: He was sick.}}
    expect:
      level: pre_control
      actions: [ambulance, pre_control, support, helicopter, tertiary]
"""
BEFORE_RED_FLAGS = """\
title: {ja: 題, en: Title}
age: 30
says: {ja: 胸が痛いそうです。, en: His chest hurts.}
facts: {chest_pain: ~, tearing: ~}
packs:
  aichi-2009:
    cards: [11]
    expect: {level: ambulance, actions: [ambulance]}
"""


@pytest.fixture
def aichi(library):
    return library._replace(packs={"aichi-2009": library.packs["aichi-2009"]})


@pytest.fixture
def write(tmp_path):
    def write_one(text=OWN, name="ours.yaml"):
        (tmp_path / "drills").mkdir(exist_ok=True)
        (tmp_path / "drills" / name).write_text(text, "utf-8")
        return tmp_path

    return write_one


def problems(*arguments, **more):
    with pytest.raises(ProblemsError) as raised:
        load_drills(*arguments, **more)
    return [f"{each.file.name}:{each.line}: {each.message}" for each in raised.value.problems]


def test_a_headquarters_scenario_joins_the_shipped_ones_and_can_be_passed(aichi, books, write, trainee):
    drills = load_drills(aichi, write())
    *shipped, own = drills.catalogs["aichi-2009"]["drills"]
    assert shipped == books["aichi-2009"]["drills"]
    assert (own["id"], own["origin"], own["card"], drills.notes) == ("own:ours", "own", "8", [])
    assert trainee(own).faultlessly().send().end().passed


@pytest.mark.parametrize(
    ("old", "new", "wanted"),
    [
        ("level: pre_control", "level: ambulance", "13: in aichi-2009, level is 'pre_control', not 'ambulance'"),
        ("slurred:", "slured:", "5: there is no fact `slured`; did you mean `slurred`?"),
        ("[8]", "[88]", "9: aichi-2009 has no card `88`; change it"),
        ("[8]", "[8, 11]", "9: in aichi-2009, the call never reaches the index to pick card 11"),
        (
            "    cards: [8]\n",
            "",
            "8: in aichi-2009, the call reaches the index with no card to pick; add one to `cards`",
        ),
        ("8.3:", "8.33:", "11: aichi-2009 has no question `8.33`; did you mean `8.3`?"),
        ("answer: yes", "answer: y", "11: 8.3 has no answer `y`; use one of yes, no, unknown"),
        ("answer: yes, ", "", "11: 8.3 needs an `answer`; use one of yes, no, unknown"),
        ("aichi-2009:", "aichi-2008:", "8: there is no pack `aichi-2008`; did you mean `aichi-2009`?"),
        (", en: Only just now.", "", "6: `just_began` lacks the translation `en`; add it"),
        ("age: 70", "age: old", "2: `old` will not do: write the age as a number of years, such as 72 or 0.5"),
        (
            "packs:",
            "place: {ja: 桜台4, en: 4 Sakura}\naddress: {write: {ja: 桜台4, en: 4 Sakura}, parts: [[桜台]]}\npacks:",
            "8: `4 Sakura` lacks one of the `parts`; add its spelling there",
        ),
        (
            "packs:",
            "address: {write: {ja: 桜台4, en: 4 Sakura}, parts: [[4]]}\npacks:",
            "7: the caller never says it; add `place`, or remove this",
        ),
        ("facts:", "fact:", "4: unknown key `fact`; did you mean `facts`?"),
        ("packs:", "opens: trachy\npacks:", "7: there is no script `trachy`; declare it, or change this"),
        (
            "packs:",
            "collapse: {after: cpr.x, says: {ja: あ, en: Oh}, facts: {pale: ~}}\npacks:",
            "9: in aichi-2009, the call never takes the step `cpr.x`, so nobody collapses; change `after`",
        ),
        (
            "packs:",
            "late_age: {seems: 5, guess: {ja: あ, en: Oh}, says: {ja: あ, en: Oh}}\npacks:",
            "9: in aichi-2009, compressions never begin, so the age never comes; remove `late_age`",
        ),
        ("packs:", "denies: {slurred: ~}\npacks:", "7: `slurred` is under two of facts, denies, unsure; keep one"),
    ],
)
def test_a_mistake_in_it_is_named_with_its_line(aichi, write, old, new, wanted):
    assert f"ours.yaml:{wanted}" in problems(aichi, write(OWN.replace(old, new)))


def test_a_scenario_written_before_a_safeguard_was_added_gets_a_note_and_still_runs(aichi, write, trainee):
    drills = load_drills(aichi, write(BEFORE_RED_FLAGS))
    [note], own = drills.notes, drills.catalogs["aichi-2009"]["drills"][-1]
    assert note.startswith("note: ours.yaml, because of a safeguard, is marked by this headquarters' result")
    assert own["altered"]
    assert trainee(own).faultlessly().send().end().passed
    for old, new in (("level: ambulance", "level: code_blue"), ("[ambulance", "[rescue, ambulance")):
        assert problems(aichi, write(BEFORE_RED_FLAGS.replace(old, new)))


def test_a_misnamed_file_is_not_passed_over(aichi, write):
    assert problems(aichi, write(name="ours.yml")) == ["ours.yml:1: it would not be read; make it drills/NAME.yaml"]


def test_an_option_that_changes_a_shipped_result_gives_a_note_and_marks_the_drill(aichi, tmp_path):
    hq = aichi.hq | {"options": {"aichi-2009": {"unknown_is_worse": True}}}
    drills = load_drills(aichi._replace(hq=hq), tmp_path)
    [note] = drills.notes
    assert note.startswith("note: the shipped drill caller-cannot-see is marked by this headquarters' result")
    assert "in aichi-2009, level is 'pre_control', not 'ambulance'" in note
    assert [d["id"] for d in drills.catalogs["aichi-2009"]["drills"] if d.get("altered")] == ["caller-cannot-see"]


def test_a_shipped_scenario_whose_card_is_gone_is_left_out_with_a_note(aichi, tmp_path):
    pack = deepcopy(aichi.packs["aichi-2009"])
    del pack["cards"]["3"]
    drills = load_drills(aichi._replace(packs={pack["id"]: pack}), tmp_path)
    assert drills.notes == [
        f"note: the shipped drill {name} is left out: aichi-2009 has no card `3`"
        for name in ("snake-in-the-field", "wasp-sting-no-injector")
    ]
    assert "snake-in-the-field" not in [drill["id"] for drill in drills.catalogs[pack["id"]]["drills"]]


def test_without_a_headquarters_a_shipped_scenario_that_is_wrong_fails(aichi, tmp_path):
    shutil.copytree(PROTOCOLS, tmp_path, dirs_exist_ok=True, ignore=shutil.ignore_patterns("cases", "cards"))
    file = tmp_path / "drills" / "scenarios" / "vomited-blood.yaml"
    text = file.read_text("utf-8")
    file.write_text(text.replace("level: ambulance", "level: code_blue"), "utf-8")
    line = text.partition("level: ambulance")[0].count("\n") + 1
    wanted = f"vomited-blood.yaml:{line}: in aichi-2009, level is 'ambulance', not 'code_blue'"
    assert problems(aichi, protocols=tmp_path) == [wanted]


def test_check_fails_on_a_headquarters_wrong_scenario(write, capsys):
    folder = write(OWN.replace("level: pre_control", "level: ambulance"))
    (folder / "hq.yaml").write_text("packs: [aichi-2009]\n", "utf-8")
    assert main(["check", "--hq", str(folder)]) == 1
    assert "ours.yaml:13: in aichi-2009, level is 'pre_control', not 'ambulance'" in capsys.readouterr().err


def test_the_example_in_the_manual_is_a_valid_scenario(aichi, write):
    example = (PROTOCOLS.parent / "docs" / "review.md").read_text("utf-8").split("```yaml\n")[2].partition("```")[0]
    book = load_drills(aichi, write(example)).catalogs["aichi-2009"]
    assert json.loads(json.dumps(book))["drills"][-1]["id"] == "own:ours"

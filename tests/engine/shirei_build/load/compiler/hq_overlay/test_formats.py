"""A headquarters' folder as a release left it. The fixtures are never changed: a new format adds one."""

import shutil

import pytest

from shirei._calls.cases import answer_case
from shirei_build._load.drills import load_drills
from shirei_build._load.library import load_library
from support.formats import FORMATS
from support.tablets import kept as frozen

FOLDERS = sorted(FORMATS.glob("folder-*.zip"))


@pytest.mark.parametrize("kept", FOLDERS, ids=lambda file: file.stem)
def test_a_folder_of_every_format_opens_whole(kept, tmp_path):
    shutil.unpack_archive(kept, tmp_path)
    library = load_library(tmp_path)
    answers = {"16.2": "yes", "16.3": "yes", "16.stairs": "yes"}
    case = {"pack": "aichi-2009", "age": 45, "cards": ["16"], "answers": answers, "rest": "normal"}
    assert {"obstetrics", "call_doctor", "support"} <= set(answer_case(library.packs, case)["actions"])
    assert "door" in library.packs["aichi-2009"]["scripts"]["burn"]["steps"]
    assert {"90", "91", "92"} <= library.packs["ours"]["cards"].keys()
    assert [(each["pack"], each["by"]) for each in library.approvals] == [("aichi-2009", "MC会長")]
    assert library.local["units"]
    assert [drill["origin"] for drill in load_drills(library, tmp_path).catalogs["aichi-2009"]["drills"]].count(
        "own"
    ) == 1


def test_the_draft_in_a_signed_hq_file_is_built_in(tmp_path):
    (tmp_path / "shirei-hq.json").write_bytes(frozen("ledger-1"))
    library = load_library(tmp_path / "shirei-hq.json")
    case = {"pack": "aichi-2009", "age": 45, "cards": ["16"], "answers": {"16.stairs": "yes"}, "rest": "normal"}
    answer, pack = answer_case(library.packs, case), library.packs["aichi-2009"]
    assert ("call_doctor" in answer["actions"], "16.2" in answer["asked"], "ours" in pack["cards"]) == (True,) * 3
    assert pack["scripts"]["burn"]["steps"]["leave"]["say"]["en"] == "word"
    assert (library.hq["options"]["aichi-2009"]["stroke_minutes"], len(library.approvals)) == (270, 1)

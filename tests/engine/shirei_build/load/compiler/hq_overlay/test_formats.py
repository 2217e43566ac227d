"""A headquarters' folder as a release left it. The fixtures are never changed: a new format adds one."""

import shutil

import pytest

from shirei._calls.cases import answer_case
from shirei_build._load.drills import load_drills
from shirei_build._load.library import load_library
from support.formats import FORMATS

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

"""The compiler needs nothing but the text of the files."""

import pytest

from shirei_build._load.compiler.library import compile_library
from shirei_build._load.compiler.source.problems import ProblemsError
from shirei_build._load.library import load_library
from shirei_build._load.reading import read_sources

HQ = {
    "hq/hq.yaml": "packs: [aichi-2009]\n",
    "hq/changes/aichi-2009.yaml": "changes:\n- {row: 16.2, set: {when: {age: 40..}}, why: {ja: 例, en: Why not?}}\n",
}
FAULTY = {"hq/changes/aichi-2009.yaml": "changes:\n- row: 16.2\n  why: x\n  set: {when: {age: forty}}\n"}
FAULT = "hq/changes/aichi-2009.yaml:4: `forty` will not do: write ages as 40.., ..12 or 12..50, or in months as ..2m"


@pytest.fixture
def files():
    return read_sources() | HQ


def test_text_alone_gives_what_the_folder_gives(files, tmp_path):
    for name, text in HQ.items():
        (tmp_path / name).parent.mkdir(exist_ok=True)
        (tmp_path / name).write_text(text, "utf-8")
    compiled, loaded = compile_library(files), load_library(tmp_path / "hq")
    assert compiled.hq["adapted"] == ["aichi-2009"]
    assert compiled._replace(locks=[], inputs=None) == loaded._replace(locks=[], inputs=None)


def test_a_lock_is_returned_until_it_is_among_the_files(files):
    [lock] = compile_library(files).locks
    assert (lock.file.key, lock.text.split()[:2]) == ("hq/changes/aichi-2009.lock", ["row", "16.2"])
    assert compile_library(files | {lock.file.key: lock.text}).locks == []


def test_a_problem_names_its_file_as_it_was_given(files):
    with pytest.raises(ProblemsError) as raised:
        compile_library(files | FAULTY)
    assert [str(problem).replace("\\", "/") for problem in raised.value.problems] == [FAULT]

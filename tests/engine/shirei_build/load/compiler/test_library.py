"""The compiler needs nothing but the text of the files, and runs wherever plain Python does."""

import json
import zipfile
from importlib import import_module
from pathlib import Path

import pytest

from shirei_build._host import node
from shirei_build._host.paths import ENGINE, SITE_SRC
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

LIBRARIES = ("yaml", "jsonschema", "referencing", "attr", "attrs")
IN_PYODIDE = """
import json, sys
from pathlib import Path
sys.path.append("/work/packages.zip")
from shirei_build._render.common import jsonschema_stubs
jsonschema_stubs.install()
from shirei_build._load.compiler.library import compile_library
from shirei_build._load.compiler.source.problems import ProblemsError
files, faulty = json.loads(Path("/work/input.json").read_text())
library = compile_library(files)
try:
    compile_library(files | faulty)
except ProblemsError as error:
    problems = [str(problem) for problem in error.problems]
hashes = [packs["aichi-2009"]["hash"] for packs in (library.shipped, library.packs)]
locks = [lock.text for lock in library.locks]
Path("/work/output.json").write_text(json.dumps([sys.platform, hashes, library.clinical, locks, problems]))
"""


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


@pytest.mark.slow
def test_pyodide_compiles_a_pack_and_a_change_and_explains_a_schema_error_from_py_files(files, library, tmp_path):
    packages = [ENGINE / name for name in ("shirei", "shirei_view", "shirei_build")]
    packages += [Path(import_module(name).__file__).parent for name in LIBRARIES]
    with zipfile.ZipFile(tmp_path / "packages.zip", "w") as archive:
        for package in packages:
            for file in (file for file in package.rglob("*.py") if "_host" not in file.parts):
                archive.writestr(file.relative_to(package.parent).as_posix(), file.read_bytes())
    (tmp_path / "input.json").write_text(json.dumps([files, FAULTY]))
    (tmp_path / "run.py").write_text(IN_PYODIDE)
    node.run("node", SITE_SRC / "tools" / "pyodide.js", tmp_path / "run.py", tmp_path, folder=node.packages())
    here = compile_library(files)
    hashes = [library.packs["aichi-2009"]["hash"], here.packs["aichi-2009"]["hash"]]
    assert hashes[0] != hashes[1]
    expected = ["emscripten", hashes, here.clinical, [lock.text for lock in here.locks], [FAULT]]
    assert json.loads((tmp_path / "output.json").read_text()) == expected

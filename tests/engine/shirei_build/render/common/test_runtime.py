"""The runtime that the browser is given."""

import json

import pytest

from shirei._calls.cases import answer_case
from shirei._errors import ShireiError
from shirei_build._host import node
from shirei_build._host.paths import PROTOCOLS
from shirei_build._render.common.runtime import build_runtime, check_pyodide
from support.pyodide import run_in_pyodide

pytestmark = pytest.mark.slow

ANSWER_CASES = """
from shirei._calls.cases import answer_case
answer = [answer_case(given["packs"], case) for case in given["cases"]]
"""

IMPORT_ALL = """
import importlib, zipfile
names = [name for archive in sys.path[-2:] for name in zipfile.ZipFile(archive).namelist()]
modules = [name.removesuffix(".pyc").removesuffix("/__init__").replace("/", ".") for name in names]
answer = [importlib.import_module(name).__name__ for name in modules if not name.startswith("templates")]
"""


def test_nothing_that_a_module_imports_is_left_out_of_the_browser_s_python(tmp_path):
    assert {"shirei_lists._xlsx_file", "shirei_view._tasks.review", "jinja2.debug"} <= set(
        run_in_pyodide(tmp_path, IMPORT_ALL)
    )


def test_every_case_gives_the_same_answer_in_pyodide_as_in_cpython(library, tmp_path):
    files = sorted(PROTOCOLS.glob("cases/**/*.jsonl"))
    cases = [json.loads(line) for file in files for line in file.read_text("utf-8").splitlines()]
    answers = run_in_pyodide(tmp_path, ANSWER_CASES, {"packs": library.packs, "cases": cases})
    assert {case["pack"] for case in cases} == set(library.packs)
    assert answers == [answer_case(library.packs, case) for case in cases]
    assert [answer for answer in answers if "missed" in answer or "error" in answer] == []


def test_fault_1_the_build_refuses_a_pyodide_that_crashes_on_an_ipad(monkeypatch, tmp_path):
    (tmp_path / "node_modules" / "pyodide").mkdir(parents=True)
    (tmp_path / "node_modules" / "pyodide" / "package.json").write_text('{"version": "0.27.7"}')
    monkeypatch.setattr(node, "packages", lambda: tmp_path)
    with pytest.raises(ShireiError, match=r"Pyodide 0\.27\.7 does not start on an iPad; pin 0\.28\.0 or later"):
        build_runtime()
    check_pyodide("0.28.0")

"""The analysis needs no host, so the browser's Python can load it on demand."""

import ast
import json
import shutil

import pytest

from shirei_build._host.paths import ENGINE
from support.drafts import CPR, ask, card, write
from support.pyodide import run_in_pyodide
from support.version_pairs import version

pytestmark = pytest.mark.slow

ANALYSIS = ENGINE / "shirei" / "_analysis"
PURE_MODULES = "abc bisect collections contextlib dataclasses functools heapq itertools json math operator re typing"

LOAD_ON_DEMAND = """
import importlib.util, shirei
assert importlib.util.find_spec("shirei._analysis") is None, "the engine's archive should leave the analysis out"
shirei.__path__.append("/work/on-demand")
import shirei._analysis.diff.backtest
"""

PROVE_AND_DIFF = """
from shirei._analysis.diff.changes import compare
from shirei._analysis.diff.versions import Version
from shirei._analysis.prove.proof import prove
versions = [Version(*each) for each in given]
changes = compare(*versions).changes
answer = {
    "reports": [prove(each.pack, {})._asdict() for each in versions],
    "changes": [[change.direction, change.kind, change.case, change.results] for change in changes],
}
"""


def test_it_imports_no_module_of_a_host_and_neither_prints_nor_opens_a_file():
    nodes = [node for file in ANALYSIS.rglob("*.py") for node in ast.walk(ast.parse(file.read_bytes()))]
    modules = {node.module for node in nodes if isinstance(node, ast.ImportFrom)}
    modules |= {alias.name for node in nodes if isinstance(node, ast.Import) for alias in node.names}
    assert {module.partition(".")[0] for module in modules} - set(PURE_MODULES.split()) == {"shirei"}
    assert not {node.id for node in nodes if isinstance(node, ast.Name)} & {"print", "open", "input"}


def test_it_proves_and_diffs_in_pyodide_as_in_cpython(protocols, tmp_path):
    """The new version loses a level, and has a card that can end with none."""
    old = write(protocols, {"a": card(ask("one", {"level": "amber"}), ask("two", CPR))})
    new = write(protocols, {"a": card(ask("one"), ask("two", {"script": "cpr"}))})
    given = json.loads(json.dumps([version(old), version(new)]))
    shutil.copytree(ANALYSIS, tmp_path / "on-demand" / "_analysis", ignore=shutil.ignore_patterns("__pycache__"))

    answer = run_in_pyodide(tmp_path, LOAD_ON_DEMAND + PROVE_AND_DIFF, given)

    assert [[failure[0] for failure in report["failures"]] for report in answer["reports"]] == [[], ["result"]]
    assert {direction for direction, *_ in answer["changes"]} == {"down"}
    here = {"given": given}
    exec(PROVE_AND_DIFF, here)
    assert answer == json.loads(json.dumps(here["answer"]))

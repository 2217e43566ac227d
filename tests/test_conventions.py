"""What the whole suite and the whole source keep to."""

import ast
import shutil
import subprocess
import sys
from collections import defaultdict
from pathlib import Path

import pytest

from shirei_build._host.paths import CHECKOUT, ENGINE

TESTS = Path(__file__).parent


def test_no_two_classes_share_a_name():
    files = defaultdict(list)
    for file in sorted(ENGINE.rglob("*.py")):
        for node in ast.walk(ast.parse(file.read_bytes())):
            if isinstance(node, ast.ClassDef):
                files[node.name.lstrip("_")].append(file.relative_to(ENGINE).as_posix())
    assert "CallState" in files
    assert {name: where for name, where in files.items() if len(where) > 1} == {}


@pytest.mark.parametrize("top", ["engine", "site_src"])
def test_each_folder_of_tests_mirrors_a_folder_of_the_source(top):
    def folders(root, *patterns):
        found = {file.parent.relative_to(root) for pattern in patterns for file in root.rglob(pattern)}
        return {
            tuple(part.lstrip("_") for part in each.parts) for folder in found for each in (folder, *folder.parents)
        }

    tested = folders(TESTS / top, "test_*.py", "*.test.js")
    assert len(tested) > 5
    assert tested - folders(CHECKOUT / top, "*.*") == set()


@pytest.mark.parametrize("processes", [0, 1])
@pytest.mark.slow
def test_a_test_that_hangs_fails_and_ends_the_run(tmp_path, pytestconfig, processes):
    assert float(pytestconfig.getini("timeout")) > 0
    shutil.copy(TESTS / "conftest.py", tmp_path)
    hangs = "import pytest\n@pytest.mark.parametrize('n', range(9))\ndef test_hangs(n):\n    while True: pass\n"
    (tmp_path / "test_hangs.py").write_text(hangs, "utf-8")
    options = ["--timeout=0.1", f"--numprocesses={processes}", "-o", f"pythonpath={TESTS.as_posix()!r}"]
    command = [sys.executable, "-m", "pytest", *options]
    done = subprocess.run(command, cwd=tmp_path, capture_output=True, encoding="utf-8", check=False)
    assert "test_hangs[0] timed out" in done.stdout
    assert "1 failed" in done.stdout

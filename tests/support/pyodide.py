"""Runs Python code in Pyodide under Node, on the very runtime and archives that the browser gets."""

import gzip
import json

from shirei_build._host import node
from shirei_build._host.paths import SITE_SRC
from shirei_build._render.common.catalog import load_words
from shirei_build._render.common.runtime import ARCHIVES, build_runtime, trimmed_pyodide
from shirei_build._render.site.rules_archives import CODE, SOURCES, rules_archives

_SCRIPT = """
import gc, json, sys
from pathlib import Path
gc.enable()
sys.path += ["/work/engine.zip", "/work/background.zip"]
given = json.loads(Path("/work/input.json").read_text())
{}
Path("/work/output.json").write_text(json.dumps([sys.platform, answer]))
"""


_IN_THE_RULES_WORKER = """
import js
sys.path[:0] = ["/work/sources.zip", "/work/rules.zip"]
progress = []
js.postProgress = lambda text: progress.append(json.loads(text))
from rules_worker import RulesWorker
worker = RulesWorker("/work/engine.zip/templates", given["desk"])
answer = [[json.loads(worker.run(name, "ja", json.dumps(request))) for name, request in given["requests"]], progress]
"""


def ask_rules_in_pyodide(folder, library, warnings, requests):
    """The replies of the rules worker to these (name, request), and the progress that it posted."""
    archives = rules_archives(library, warnings)
    (folder / "rules.zip").write_bytes(gzip.decompress(archives[CODE]))
    (folder / "sources.zip").write_bytes(gzip.decompress(archives[SOURCES]))
    desk = json.dumps({"interface": load_words("interface")})
    return run_in_pyodide(folder, _IN_THE_RULES_WORKER, {"desk": desk, "requests": requests})


def run_in_pyodide(folder, code, given=None):
    """The code reads `given`, sees `folder` as /work, and sets `answer`, which is returned."""
    runtime = build_runtime()
    for name in ARCHIVES:
        (folder / f"{name}.zip").write_bytes(gzip.decompress(runtime.files[f"runtime/{name}.bin"]))
    (folder / "input.json").write_text(json.dumps(given))
    (folder / "run.py").write_text(_SCRIPT.format(code))
    arguments = (folder / "run.py", folder, folder / "library.zip", trimmed_pyodide())
    node.run("node", SITE_SRC / "tools" / "pyodide.js", *arguments, folder=node.packages())
    platform, answer = json.loads((folder / "output.json").read_text())
    assert platform == "emscripten"
    return answer

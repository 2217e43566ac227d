"""The files that the browser runs: the bundled shell, Pyodide, and the engine as bytecode."""

import json
import shutil
import sys
import tempfile
from functools import cache
from pathlib import Path
from typing import Final, NamedTuple

import jinja2
import markupsafe
from jinja2 import Environment, ModuleLoader

from shirei._errors import ShireiError
from shirei_build._host import node
from shirei_build._host.paths import ENGINE, SITE_SRC

OLDEST_PYODIDE: Final = (0, 28, 0)
"""Earlier ones crash on iPadOS 18."""


class Runtime(NamedTuple):
    files: dict[str, bytes]
    """By their path in the site."""
    bundles: dict[str, str]
    """Scripts and styles, by their names in site_src/tools/bundle.js."""


def check_pyodide(version: str) -> None:
    if tuple(int(part) for part in version.split("-")[0].split(".")) < OLDEST_PYODIDE:
        oldest = ".".join(map(str, OLDEST_PYODIDE))
        raise ShireiError(f"Pyodide {version} does not start on an iPad; pin {oldest} or later in package.json")


@cache
def bundles() -> dict[str, str]:
    with tempfile.TemporaryDirectory() as scratch:
        node.run("node", SITE_SRC / "tools" / "bundle.js", SITE_SRC, scratch, folder=node.packages())
        return {file.stem: file.read_text("utf-8").strip() for file in Path(scratch).iterdir()}


def build_runtime(templates: Environment) -> Runtime:
    packages = node.packages()
    pyodide = packages / "node_modules" / "pyodide"
    check_pyodide(json.loads((pyodide / "package.json").read_text("utf-8"))["version"])
    compiled = _precompiled(packages, templates)
    # Pyodide's scripts must not run until the worker has been told whether it is on an iPad.
    scripts = [(pyodide / name).read_text("utf-8") for name in ("pyodide.asm.js", "pyodide.js")]
    loader = "\n".join(script.partition("\n//# sourceMappingURL")[0] for script in scripts)
    # No package is ever loaded, so the lock file is needed only for what it says of the runtime.
    lock = json.dumps({"info": json.loads((pyodide / "pyodide-lock.json").read_bytes())["info"], "packages": {}})
    # The brackets have a browser compile the function at once. Without them it reads this megabyte three times.
    worker = f"var loadRuntime=(function(){{\n{loader}\n;return {lock}}});\n{bundles()['engine-worker']}\n"
    files = {
        "runtime/pyodide-worker.js": worker.encode(),
        "runtime/pyodide.asm.wasm": (pyodide / "pyodide.asm.wasm").read_bytes(),
        **{f"runtime/{name}.bin": (compiled / f"{name}.bin").read_bytes() for name in ("library", "engine", "office")},
    }
    return Runtime(files, bundles())


def _precompiled(packages: Path, templates: Environment) -> Path:
    folders = [
        ENGINE / "shirei",
        ENGINE / "shirei_view",
        ENGINE / "shirei_lists",
        Path(jinja2.__file__).parent,
        Path(markupsafe.__file__).parent,
    ]
    sources = {
        file.relative_to(folder.parent).as_posix(): file.read_bytes()
        for folder in folders
        for file in sorted(folder.rglob("*.py"))
    }
    assert templates.loader is not None
    for name in templates.list_templates(filter_func=lambda name: not name.startswith("screen/")):
        source = templates.loader.get_source(templates, name)[0]
        module = templates.compile(source, name, name, raw=True, defer_init=True)
        sources[f"templates/{ModuleLoader.get_module_filename(name)}"] = module.encode()
    script, start_up = (Path(__file__).with_name(name) for name in ("precompile.py", "sitecustomize.py"))

    def make(folder: Path) -> None:
        print("Compiling the engine for the browser...", file=sys.stderr)
        for name, data in sources.items():
            (folder / "source" / name).parent.mkdir(parents=True, exist_ok=True)
            (folder / "source" / name).write_bytes(data)
        shutil.copy(start_up, folder)
        node.run("node", SITE_SRC / "tools" / "pyodide.js", script, folder, folder=packages)
        shutil.rmtree(folder / "source")

    inputs = [packages.name.encode(), script.read_bytes(), start_up.read_bytes()]
    inputs += [*map(str.encode, sources), *sources.values()]
    return node.cached("engine", inputs, make)

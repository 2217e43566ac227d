"""The files that the browser runs: the bundled shell, Pyodide, and the engine as bytecode."""

import json
import multiprocessing
import shutil
import sys
import tempfile
import zipfile
import zlib
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from functools import cache
from pathlib import Path
from typing import Final, NamedTuple

import jinja2
import markupsafe
from jinja2 import FileSystemLoader, ModuleLoader

from shirei._errors import ShireiError
from shirei_build._host import node
from shirei_build._host.folders import is_litter, source_files
from shirei_build._host.messages import message_catalog
from shirei_build._host.paths import ENGINE, SITE_SRC
from shirei_view._call.render import environment

ARCHIVES: Final = ("library", "engine", "background")
REST: Final = "bundles/rest.js"
"""The one lazy bundle that the first page carries inside it."""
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


def lazy_bundles() -> dict[str, str]:
    """The shell's scripts that are run after the first page's, by their path in the site."""
    named = sorted(bundles().items())
    return {f"bundles/{name.removeprefix('lazy-')}.js": script for name, script in named if name.startswith("lazy-")}


@contextmanager
def runtime_under_way() -> Iterator[None]:
    """Fills the cache for `build_runtime` in another process, while this one loads and proves the packs."""
    process = multiprocessing.Process(target=_fill_cache)
    process.start()
    try:
        yield
    except KeyboardInterrupt:
        process.terminate()
        raise
    finally:
        process.join()


def _fill_cache() -> None:
    with suppress(ShireiError, OSError, KeyboardInterrupt):  # The main process will hit the same error, and report it.
        if node.has_packages():  # Never download here: a faulty pack must be reported without that wait.
            _precompiled(node.packages())


def build_runtime() -> Runtime:
    packages = node.packages()
    pyodide = packages / "node_modules" / "pyodide"
    check_pyodide(json.loads((pyodide / "package.json").read_text("utf-8"))["version"])
    compiled = _precompiled(packages)
    # Pyodide's scripts must not run until the worker has been told whether it is on an iPad.
    scripts = [file.read_text("utf-8") for file in (trimmed_pyodide() / "pyodide.asm.js", pyodide / "pyodide.js")]
    loader = "\n".join(script.partition("\n//# sourceMappingURL")[0] for script in scripts)
    # No package is ever loaded, so the lock file is needed only for what it says of the runtime.
    lock = json.dumps({"info": json.loads((pyodide / "pyodide-lock.json").read_bytes())["info"], "packages": {}})
    # The brackets have a browser compile the function at once. Without them it reads all this three times.
    worker = f"var loadRuntime=(function(){{\n{loader}\n;return {lock}}});\n{bundles()['engine-worker']}\n"
    files = {
        "runtime/pyodide-worker.js": worker.encode(),
        "runtime/qr-worker.js": bundles()["qr-worker"].encode(),
        "runtime/team-worker.js": bundles()["team-worker"].encode(),
        **{path: script.encode() for path, script in lazy_bundles().items() if path != REST},
        "runtime/pyodide.asm.wasm": (trimmed_pyodide() / "pyodide.asm.wasm").read_bytes(),
        **{f"runtime/{name}.bin": (compiled / f"{name}.bin").read_bytes() for name in ARCHIVES},
    }
    return Runtime(files, bundles())


def trimmed_pyodide() -> Path:
    """The folder of pyodide.asm.js and pyodide.asm.wasm as the browser gets them."""
    packages, script = node.packages(), SITE_SRC / "tools" / "trim-pyodide.js"
    inputs = [packages.name.encode(), script.read_bytes()]
    return node.cached("pyodide", inputs, lambda folder: node.run("node", script, folder, folder=packages))


def _precompiled(packages: Path) -> Path:
    folders = [ENGINE / name for name in ("shirei", "shirei_view", "shirei_lists")]
    folders += [Path(jinja2.__file__).parent, Path(markupsafe.__file__).parent]
    sources = {
        file.relative_to(folder.parent).as_posix(): file.read_bytes()
        for folder in folders
        for file in source_files(folder, "**/*.py")
    }
    sources["message_catalog.py"] = f"JAPANESE = {message_catalog()!r}".encode()
    loader = FileSystemLoader(SITE_SRC / "templates")
    templates = environment(loader)
    names = [name for name in templates.list_templates() if not (name.startswith("screen/") or is_litter(Path(name)))]
    markup = {name: loader.get_source(templates, name)[0] for name in names}
    sources["template_names.py"] = f"NAMES = {names!r}".encode()
    script, start_up = (Path(__file__).with_name(name) for name in ("precompile.py", "sitecustomize.py"))

    def make(folder: Path) -> None:
        print("Compiling the engine for the browser...", file=sys.stderr)
        with zipfile.ZipFile(folder / "sources.zip", "w") as archive:
            for name, data in sources.items():
                archive.writestr(name, data)
            for name, text in markup.items():
                module = templates.compile(text, name, name, raw=True, defer_init=True)
                archive.writestr(f"templates/{ModuleLoader.get_module_filename(name)}", module)
        shutil.copy(start_up, folder)
        # Optimising the WebAssembly takes longer than so short a job gains from it.
        node.run("node", "--liftoff-only", SITE_SRC / "tools" / "pyodide.js", script, folder, folder=packages)
        # Each is compressed whole, which the browser inflates faster than Python would file by file.
        # None is named .gz, because some hosts would unpack that on the way.
        for name in ARCHIVES:
            (folder / f"{name}.bin").write_bytes(zlib.compress((folder / f"{name}.zip").read_bytes(), 9, 31))
        for file in folder.glob("*.zip"):
            file.unlink()

    inputs = [packages.name.encode(), *(file.read_bytes() for file in (Path(__file__), script, start_up))]
    inputs += [*map(str.encode, (*sources, *markup, *markup.values())), *sources.values()]
    return node.cached("engine", inputs, make)

"""Runs inside Pyodide at build time, because bytecode belongs to one version of Python.

It compiles the engine, its libraries and its templates, and those modules of the standard library that
starting them imports. The rest of the library stays as source.
"""

import importlib
import importlib.util
import marshal
import sys
import zipfile
from pathlib import Path

WORK = Path("/work")


def bytecode(source: bytes, name: str) -> bytes:
    """A .pyc that is never checked against its source. Docstrings are dropped."""
    code = compile(source, name, "exec", dont_inherit=True, optimize=2)
    return importlib.util.MAGIC_NUMBER + (1).to_bytes(4, "little") + bytes(8) + marshal.dumps(code)


def write_zip(path: Path, files: dict[str, bytes]) -> None:
    with zipfile.ZipFile(path, "w") as archive:
        for name in sorted(files):
            archive.writestr(zipfile.ZipInfo(name), files[name], zipfile.ZIP_DEFLATED, 9)


def main() -> None:
    sources = WORK / "source"
    sys.dont_write_bytecode = True
    sys.path.insert(0, str(sources))
    importlib.import_module("shirei_view.worker")
    used = {getattr(module, "__file__", None) for module in sys.modules.values()}
    names = [file.relative_to(sources).as_posix() for file in sorted(sources.rglob("*.py"))]
    for archive_name, on_demand in (("engine.zip", False), ("office.zip", True)):
        own = (name for name in names if name.startswith("shirei_lists/") == on_demand)
        write_zip(WORK / archive_name, {f"{name}c": bytecode((sources / name).read_bytes(), name) for name in own})
    library = next(entry for entry in sys.path if entry.endswith(".zip"))
    files: dict[str, bytes] = {}
    with zipfile.ZipFile(library) as archive:
        for name in archive.namelist():
            if f"{library}/{name}" in used and name.endswith(".py"):
                files[f"{name}c"] = bytecode(archive.read(name), name)
            else:
                files[name] = archive.read(name)
    write_zip(WORK / "python_stdlib.zip", files)


if __name__ == "__main__":
    main()

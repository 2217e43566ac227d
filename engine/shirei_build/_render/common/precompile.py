"""Runs inside Pyodide at build time, because bytecode belongs to one version of Python.

It compiles the engine, its libraries and its templates, and those modules of the standard library that
they import. The rest of the library stays as source, less what a page with no network or terminal never needs.
"""

import _imp
import ast
import importlib
import importlib.util
import marshal
import re
import runpy
import sys
import zipfile
from pathlib import Path
from typing import Any

WORK = Path("/work")
NEVER_NEEDED = """
    _aix_support _android_support _apple_support _compat_pickle _ios_support _osx_support _pydatetime _pyio _pyrepl
    _sysconfigdata__emscripten_wasm32-emscripten antigravity argparse bdb cProfile cmd code compileall concurrent
    configparser ctypes dbm doctest email filecmp fileinput ftplib getopt getpass gettext http imaplib
    importlib/metadata logging mailbox mimetypes modulefinder multiprocessing netrc optparse pdb pickle
    pickletools platform plistlib poplib profile pstats py_compile pyclbr pydoc pyodide/console pyodide/http
    rlcompleter selectors shelve smtplib socket socketserver statistics subprocess symtable sysconfig tabnanny tarfile
    tempfile timeit tomllib trace tracemalloc unittest uuid wave webbrowser wsgiref xmlrpc zipapp zoneinfo
    jinja2/_identifier jinja2/ext jinja2/idtracking jinja2/meta jinja2/nativetypes jinja2/optimizer jinja2/sandbox
    jinja2/visitor shirei/_analysis shirei/_api
""".split()  # noqa: SIM905
ONLY_IF_USED = ("encodings/", "urllib/", "xml/")
ENCODINGS = ("utf_", "cp932", "shift_jis", "euc_jp", "ascii", "latin_1", "cp437", "cp1252", "unicode_escape")


def bytecode(source: bytes, name: str) -> bytes:
    """A .pyc that is never checked against its source. Docstrings are dropped."""
    code = compile(source, name, "exec", dont_inherit=True, optimize=2)
    return importlib.util.MAGIC_NUMBER + (1).to_bytes(4, "little") + bytes(8) + marshal.dumps(code)


def bare_source(source: bytes) -> bytes:
    """Without comments and docstrings, which are half of the standard library."""
    tree = ast.parse(source)
    for node in ast.walk(tree):
        if isinstance(node, ast.Expr) and isinstance(node.value, ast.Constant) and isinstance(node.value.value, str):
            node.value.value = ""
    return ast.unparse(tree).encode()


def compiled_patterns() -> bytes:
    """A module with what `re` passes to `_sre.compile`, for each pattern that it has compiled so far."""
    compiler = importlib.import_module("re._compiler")
    sre: Any = importlib.import_module("_sre")
    real, sre.compile = sre.compile, lambda _, flags, code, *groups: (int(flags), [*map(int, code)], *groups)
    arguments = {(pattern, flags): compiler.compile(pattern, flags) for _, pattern, flags in vars(re)["_cache"]}
    sre.compile = real
    return f"ARGUMENTS = {arguments!r}".encode()


def is_frozen(name: str) -> bool:
    """Whether the interpreter has this module built in, and so never reads its file."""
    return name.endswith(".py") and _imp.is_frozen(name.removesuffix(".py").replace("/", "."))


def write_archive(name: str, files: dict[str, bytes]) -> str:
    with zipfile.ZipFile(WORK / f"{name}.zip", "w") as archive:
        for path in sorted(files):
            archive.writestr(zipfile.ZipInfo(path), files[path])
    return str(archive.filename)


def is_within(name: str, modules: list[str]) -> bool:
    return any(name.startswith((f"{module}/", f"{module}.py")) for module in modules)


def may_be_imported(name: str) -> bool:
    """Whether a file of the standard library is kept as source, in case it is imported after start-up."""
    return not name.startswith(ONLY_IF_USED) or name.removeprefix("encodings/").startswith(ENCODINGS)


def main() -> None:
    start_up = WORK / "sitecustomize.py"
    stubs = runpy.run_path(str(start_up))["stub_modules"]()
    left_out = [*NEVER_NEEDED, *(name.replace(".", "/") for name in stubs)]
    with zipfile.ZipFile(WORK / "sources.zip") as archive:
        sources = {name: archive.read(name) for name in archive.namelist() if not is_within(name, left_out)}
    sources["shirei/__init__.py"] = b""  # It gathers the interface for embedding, which the screen does not use.
    for archive_name, on_demand in (("engine", False), ("background", True)):
        names = (name for name in sources if name.startswith(("shirei_lists/", "message_catalog.py")) == on_demand)
        sys.path.append(write_archive(archive_name, {f"{name}c": bytecode(sources[name], name) for name in names}))
    sys.modules.update(stubs)
    for name in (name for name in sources if name.startswith("shirei")):
        importlib.import_module(name.removesuffix(".py").removesuffix("/__init__").replace("/", "."))
    used = {getattr(module, "__file__", None) for module in sys.modules.values()}
    library = next(entry for entry in sys.path if entry.endswith(".zip"))
    own = {start_up.name: start_up.read_bytes(), "compiled_patterns.py": compiled_patterns()}
    files = {f"{name}c": bytecode(source, name) for name, source in own.items()}
    with zipfile.ZipFile(library) as archive:
        for name in (name for name in archive.namelist() if not (is_within(name, left_out) or is_frozen(name))):
            if f"{library}/{name}" in used and name.endswith(".py"):
                files[f"{name}c"] = bytecode(archive.read(name), name)
            elif may_be_imported(name):
                files[name] = bare_source(archive.read(name)) if name.endswith(".py") else archive.read(name)
    write_archive("library", files)


if __name__ == "__main__":
    main()

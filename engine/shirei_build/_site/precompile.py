"""Runs inside Pyodide at build time, because bytecode belongs to one version of Python.

It compiles the engine, its libraries and its templates, and those modules of the standard library that
they import. The rest of the library stays as source, less what a page with no network or terminal never needs.
"""

import importlib
import importlib.util
import io
import marshal
import sys
import zipfile
import zlib
from pathlib import Path

WORK = Path("/work")
NEVER_NEEDED = """
    _aix_support _android_support _apple_support _ios_support _osx_support _pydatetime _pyio _pyrepl antigravity
    argparse asyncio bdb cProfile cmd code compileall concurrent configparser ctypes dbm difflib doctest email filecmp
    fileinput ftplib getopt getpass gettext http imaplib logging mailbox mimetypes modulefinder multiprocessing
    netrc optparse pdb pickletools platform plistlib poplib profile pstats py_compile pyclbr pydoc rlcompleter
    shelve smtplib socketserver symtable tabnanny tarfile timeit tomllib trace tracemalloc unittest urllib uuid wave
    webbrowser wsgiref xml xmlrpc zipapp zoneinfo
""".split()  # noqa: SIM905
"""Packages of which only the modules that we import are kept."""
ENCODINGS = ("utf_", "cp932", "shift_jis", "euc_jp", "ascii", "latin_1", "cp437", "cp1252", "unicode_escape")
CPYTHON_ONLY = ("shirei_lists._xls_file",)


def bytecode(source: bytes, name: str) -> bytes:
    """A .pyc that is never checked against its source. Docstrings are dropped."""
    code = compile(source, name, "exec", dont_inherit=True, optimize=2)
    return importlib.util.MAGIC_NUMBER + (1).to_bytes(4, "little") + bytes(8) + marshal.dumps(code)


def write_archive(name: str, files: dict[str, bytes]) -> None:
    """A zip that is compressed whole, not file by file: it is smaller, and the browser inflates it faster than Python.

    It is not named .gz, because some hosts would unpack that on the way.
    """
    stored = io.BytesIO()
    with zipfile.ZipFile(stored, "w") as archive:
        for path in sorted(files):
            archive.writestr(zipfile.ZipInfo(path), files[path])
    (WORK / f"{name}.bin").write_bytes(zlib.compress(stored.getvalue(), 9, wbits=31))


def is_needed(name: str) -> bool:
    """Whether a file of the standard library may yet be imported, though nothing imports it at the start."""
    package, _, module = name.removesuffix(".py").partition("/")
    return module.startswith(ENCODINGS) if package == "encodings" else package not in NEVER_NEEDED


def main() -> None:
    sources = WORK / "source"
    sys.dont_write_bytecode = True
    sys.path.insert(0, str(sources))
    names = [file.relative_to(sources).as_posix() for file in sorted(sources.rglob("*.py"))]
    for name in (name.removesuffix(".py").removesuffix("/__init__").replace("/", ".") for name in names):
        if name.startswith("shirei") and name not in CPYTHON_ONLY:
            importlib.import_module(name)
    used = {getattr(module, "__file__", None) for module in sys.modules.values()}
    for archive_name, on_demand in (("engine", False), ("office", True)):
        own = (name for name in names if name.startswith("shirei_lists/") == on_demand)
        write_archive(archive_name, {f"{name}c": bytecode((sources / name).read_bytes(), name) for name in own})
    library = next(entry for entry in sys.path if entry.endswith(".zip"))
    files = {"sitecustomize.pyc": bytecode((WORK / "sitecustomize.py").read_bytes(), "sitecustomize.py")}
    with zipfile.ZipFile(library) as archive:
        for name in archive.namelist():
            if f"{library}/{name}" in used and name.endswith(".py"):
                files[f"{name}c"] = bytecode(archive.read(name), name)
            elif is_needed(name):
                files[name] = archive.read(name)
    write_archive("library", files)


if __name__ == "__main__":
    main()

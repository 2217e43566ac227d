"""The two archives of the worker that compiles and proves drafts: its code, and the sources of this site's rules.

The code goes as source without its docstrings, since as bytecode it would be three times the download. The YAML goes
already parsed, since the browser has only PyYAML's slow parser.
"""

import ast
import io
import runpy
import zipfile
import zlib
from collections.abc import Iterator, Mapping
from functools import cache
from importlib import import_module
from importlib.util import find_spec
from pathlib import Path
from typing import Final

from jinja2 import FileSystemLoader, ModuleLoader

from shirei._analysis.prove.report import Diagnostic
from shirei._local.data import empty_data
from shirei_build._host.folders import source_files
from shirei_build._host.paths import ENGINE, SITE_SRC
from shirei_build._load.compiler.source.problems import Problems
from shirei_build._load.compiler.source.tree import SourceTree, Unreadable
from shirei_build._load.compiler.source.yaml_file import parse_yaml
from shirei_build._load.library import Library
from shirei_build._load.reading import read_text
from shirei_build._render.common.embed import compact
from shirei_view._call.render import environment

CODE: Final = "runtime/rules.bin"
SOURCES: Final = "rules.bin"
LIBRARIES: Final = ("jsonschema", "referencing", "attr", "attrs")

_WORKER: Final = ENGINE / "shirei_build" / "_rules"
_NOT_IN_THE_ENGINE: Final = ("shirei_build", "shirei._analysis")
_UNUSED: Final = ("jsonschema/cli.py", "jsonschema/__main__.py")


def rules_archives(library: Library, warnings: Mapping[str, list[Diagnostic]]) -> dict[str, bytes]:
    """By their paths in the site."""
    site = _sources(library) | {"warnings": {name: warnings[name] for name in library.hq["packs"]}}
    return {CODE: _code(), SOURCES: _packed("site.json", compact(site))}


@cache
def _code() -> bytes:
    files = {name: _without_docstrings(text).encode() for name, text in _modules().items()}
    files["shirei_build/__init__.py"] = b""  # It holds the public interface, which reads from a disk.
    carried = runpy.run_path(str(_WORKER / "carried.py"))
    top = SITE_SRC.parent
    texts = {
        file.relative_to(top).as_posix(): _carried(file.name, read_text(file))
        for pattern in carried["FILES"]
        for file in source_files(top, pattern)
    }
    for file in (file for pattern in carried["TEMPLATES"] for file in source_files(top, pattern)):
        folder, _, name = file.relative_to(SITE_SRC).as_posix().partition("/")
        templates = environment(FileSystemLoader(SITE_SRC / folder))
        module = templates.compile(file.read_text("utf-8"), name, name, raw=True, defer_init=True)
        files[f"compiled/{folder}/{ModuleLoader.get_module_filename(name)}"] = module.encode()
    start = files.pop("shirei_build/_rules/browser.py")
    return _packed("code.zip", _archive({**files, "carried.json": compact(texts)}), {"rules_worker.py": start})


def _modules() -> dict[str, str]:
    """The worker, whatever it imports that the engine's archive lacks, and the libraries."""
    found: dict[str, str] = {}
    waiting = source_files(_WORKER, "**/*.py")
    while waiting:
        file = waiting.pop()
        if (name := file.relative_to(ENGINE).as_posix()) not in found:
            found[name] = file.read_text("utf-8")
            waiting += _imported(found[name]) if name != "shirei_build/__init__.py" else ()
    for library in LIBRARIES:
        folder = Path(import_module(library).__file__ or "").parent
        found |= {f"{library}/{file.name}": file.read_text("utf-8") for file in source_files(folder, "*.py")}
    return {name: text for name, text in found.items() if name not in _UNUSED}


def _imported(source: str) -> Iterator[Path]:
    """Each module that is imported, and each package above it."""
    for node in ast.walk(ast.parse(source)):
        if isinstance(node, ast.ImportFrom):
            for parts in (f"{node.module}.{each.name}".split(".") for each in node.names):
                above = (parts[:end] for end in range(1, len(parts) + 1))
                paths = (ENGINE.joinpath(*each) for each in above if ".".join(each).startswith(_NOT_IN_THE_ENGINE))
                files = (path / "__init__.py" if path.is_dir() else path.with_suffix(".py") for path in paths)
                yield from filter(Path.is_file, files)


def _without_docstrings(source: str) -> str:
    """Every other line keeps its number, so a traceback still points to the right one."""
    lines = source.split("\n")
    for node in ast.walk(ast.parse(source)):
        if isinstance(node, ast.Expr) and isinstance(node.value, ast.Constant) and isinstance(node.value.value, str):
            first, last = node.lineno - 1, node.end_lineno or node.lineno
            if not (indent := lines[first][: node.col_offset]).strip():
                lines[first:last] = [f'{indent}""', *[""] * (last - first - 1)]
    return "\n".join(lines)


def _sources(library: Library) -> dict[str, object]:
    """Only the packs on offer and those that they extend: a private pack that is not offered stays private."""
    files, saved = library.inputs
    folders = SourceTree(files).pack_folders()
    needed = list(library.hq["packs"])
    for name in needed:
        head = parse_yaml(files[(folders[name] / "pack.yaml").key], folders[name], Problems())
        needed += head["extends"].strings() if head else ()
    unread = [f"{folder.key}/" for name, folder in folders.items() if name not in needed]
    unread += (f"hq/changes/{name}." for name in folders if name not in library.hq["packs"])
    if saved:  # The lists are large, and no rule depends on them.
        contents = saved.contents._replace(data={**saved.contents.data, "lists": empty_data()["lists"]})
    return {
        "files": {
            name: _carried(name, text)
            for name, text in sorted(files.items())
            if (text or name.endswith("/")) and not name.startswith(tuple(unread))
        },
        "saved": saved and {"name": saved.file.name, "contents": contents},
        "draft": library.draft,
    }


def _carried(name: str, text: str | Unreadable) -> str:
    """YAML becomes the JSON of what it parses to. A file that the build could not read is one that it ignored."""
    if not name.endswith((".yaml", ".yml")):
        return text if isinstance(text, str) else ""
    node = parse_yaml(text, SourceTree({}).protocols, Problems(), optional=True)
    return compact(node.plain() if node else None).decode()


def _packed(name: str, data: bytes, plain: Mapping[str, bytes] | None = None) -> bytes:
    """A gzipped zip, as the engine's archives are. Inside it, bzip2 makes `data` a quarter smaller than gzip would."""
    return zlib.compress(_archive({name: data, **(plain or {})}, name if find_spec("_bz2") else ""), wbits=31)


def _archive(files: Mapping[str, bytes], compressed: str = "") -> bytes:
    stream = io.BytesIO()
    with zipfile.ZipFile(stream, "w") as archive:
        for name in sorted(files):
            entry = zipfile.ZipInfo(name)
            entry.create_system = 3  # The same bytes on Windows.
            archive.writestr(entry, files[name], zipfile.ZIP_BZIP2 if name == compressed else None)
    return stream.getvalue()

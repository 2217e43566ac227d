"""The licences of others' work that a built site carries."""

import json
from importlib.metadata import distribution
from typing import Final

from shirei._messages import Message
from shirei_build._host import node
from shirei_build._host.folders import source_files
from shirei_build._host.messages import bilingual
from shirei_build._host.paths import SITE_SRC

LICENCES: Final = "licenses.txt"

_PYTHON: Final = ("Jinja2", "MarkupSafe", "jsonschema", "referencing", "attrs")
_BUILD_ONLY: Final = ("ajv", "esbuild")
_TITLE: Final = Message("Third-party licences")
_PREFACE: Final = """\
shirei's site, single file and books contain the works below. Part of Pyodide's copy of Python's library is
precompiled and part left out, and shirei's site_src/tools/trim-pyodide.js removes its support for compiled packages.
Pyodide's source is at https://github.com/pyodide/pyodide.
"""


def licences() -> bytes:
    texts: dict[str, str] = {}
    modules = node.packages() / "node_modules"
    for name, version in json.loads((SITE_SRC / "package.json").read_bytes())["dependencies"].items():
        if name == "pyodide":  # Its package has no licence file, nor those of what is compiled into it.
            for file in source_files(SITE_SRC / "licences"):
                texts[f"Pyodide {version}: {file.stem}"] = file.read_text("utf-8")
        elif name not in _BUILD_ONLY:
            files = source_files(modules / name, "LICENSE*")
            texts[f"{name} {version}"] = "\n".join(file.read_text("utf-8") for file in files)
    for package in map(distribution, _PYTHON):
        [text] = (path.read_text("utf-8") for path in package.files or () if path.stem in ("LICENSE", "COPYING"))
        texts[f"{package.name} {package.version}"] = text
    sections = (f"{'=' * 78}\n{title}\n{'=' * 78}\n\n{text.strip()}\n" for title, text in texts.items())
    # With a byte order mark, a browser reads it as UTF-8 whatever the host says.
    return "\n".join([bilingual(_TITLE), "", _PREFACE, *sections]).encode("utf-8-sig")

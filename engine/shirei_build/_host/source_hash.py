"""Hashes shirei's source code, so that a cached result is dropped when the code that made it changes."""

import hashlib
import re
from pathlib import Path

from shirei_build._host import paths


def code_hash(module: str) -> str:
    """The hash of this module and of every module of shirei that it imports, directly or not."""
    sources: dict[Path, bytes] = {}
    waiting = [module]
    while waiting:
        path = paths.ENGINE / waiting.pop().replace(".", "/")
        file = path / "__init__.py" if path.is_dir() else path.with_suffix(".py")
        if file not in sources and file.is_file():
            sources[file] = file.read_bytes()
            for parent, names in re.findall(r"from (shirei[\w.]*) import (\([^)]*|.*)", sources[file].decode()):
                waiting += [parent, *(f"{parent}.{name}" for name in re.findall(r"\w+", names))]
    return hashlib.sha256(b"\0".join(sources[file] for file in sorted(sources))).hexdigest()

"""Finds a folder's templates: as source on a computer, and compiled in a browser (see _rules/carried.py)."""

from typing import Final

from jinja2 import BaseLoader, FileSystemLoader

from shirei_build._host.paths import SITE_SRC

COMPILED: Final[dict[str, BaseLoader]] = {}
"""By folder. Only the browser's worker fills it."""


def template_loader(folder: str) -> BaseLoader:
    """`folder` is in site_src, such as `templates` or `dossier`."""
    return COMPILED.get(folder) or FileSystemLoader(SITE_SRC / folder)

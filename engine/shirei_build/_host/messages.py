"""Reads the Japanese of the engine's messages from site_src/text/messages."""

import sys
from functools import cache
from importlib import import_module

import yaml

from shirei._messages import Catalog, catalog_key, translate
from shirei_build._host.folders import source_files
from shirei_build._host.paths import SITE_SRC


@cache
def message_catalog() -> Catalog:
    if sys.platform == "emscripten":  # The build writes this module into background.bin.
        return import_module("message_catalog").JAPANESE
    parser = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
    files = source_files(SITE_SRC / "text" / "messages", "*.yaml")
    entries = (entry for file in files for entry in yaml.load(file.read_bytes(), parser))
    return {catalog_key(entry["en"], entry.get("context", "")): entry["ja"] for entry in entries}


def in_japanese(message: str) -> str:
    return translate(message, message_catalog())


def bilingual(message: str) -> str:
    """One line of a command's output, in both languages."""
    return f"{in_japanese(message)} / {message}"

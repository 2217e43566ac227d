"""Checks the form of the ledger that a linked desk has sent. The shell checks its signatures."""

from typing import Any

from shirei._local.file import read_file
from shirei_view._call.render import Renderer
from shirei_view._words.translator import Translator


def run(renderer: Renderer, translator: Translator, request: dict[str, Any], data: bytes) -> dict[str, object]:
    return read_file(data).offered()

"""Fingerprints of the keys of a row, card or step: of all that a key holds, and of its shape without the words."""

import hashlib
import json
from typing import Final, NamedTuple

from shirei._protocol.pack import LANGUAGES
from shirei_build._load.compiler.source.yaml_file import YamlNode

WORDING: Final = ("label", "say", "points", "parts", "note", "notes", "title", "phrases", "unknown_label")
"""The keys that hold only words."""
_CITATIONS: Final = ("source", "reading", "basis", "unconfirmed")
_BY_ID: Final = ("answers", "then", "choices", "answer", "carry")
"""Their keys are ids, which may be spelt like a citation's."""


class Fingerprint(NamedTuple):
    whole: str
    shape: str = ""
    """Empty for a key that holds only words, and in a line that release 1 wrote."""

    def __str__(self) -> str:
        return "/".join(filter(None, self))


ABSENT: Final = Fingerprint("none", "none")


def parse_fingerprint(text: str) -> Fingerprint:
    return Fingerprint(*text.split("/"))


def fingerprints(node: YamlNode) -> dict[str, Fingerprint]:
    return {key: fingerprint(key, value) for key, value in node.mapping().items() if key not in _CITATIONS}


def fingerprint(key: str, node: YamlNode) -> Fingerprint:
    """A card's rows count by their ids alone: a change to a row is held against that row."""
    ids = ("id", "ask", "rule", "patient", "use")
    rows = [next((row[name].string() for name in ids if name in row), "") for row in node.each()]
    content = rows if key == "rows" else _uncited(node, by_id=key in _BY_ID)
    return Fingerprint(_digest(content), "" if key in WORDING else _digest(_wordless(content)))


def shape(node: YamlNode) -> str:
    """That of one choice, or of a route or one of its lines."""
    return fingerprint("", node).shape


def _digest(content: object) -> str:
    return hashlib.sha256(json.dumps(content, sort_keys=True).encode()).hexdigest()[:8]


def _uncited(node: YamlNode, *, by_id: bool) -> object:
    if isinstance(node.value, list):
        return [_uncited(item, by_id=False) for item in node.value]
    if isinstance(node.value, dict):
        kept = {key: value for key, value in node.value.items() if by_id or key not in _CITATIONS}
        return {key: _uncited(value, by_id=not by_id and key in _BY_ID) for key, value in kept.items()}
    return node.value


def _wordless(content: object) -> object:
    if isinstance(content, list):
        return [*map(_wordless, content)]
    if not isinstance(content, dict):
        return content
    if content.keys() == set(LANGUAGES) and not any(isinstance(each, dict | list) for each in content.values()):
        return ""
    return {key: _wordless(value) for key, value in content.items()}

"""Hashes each key of a row, card or step twice: whole, and as its "shape", which is the value without its wording."""

import hashlib
import json
from typing import Final, NamedTuple

from shirei._protocol.pack import LANGUAGES
from shirei_build._load.compiler.source.yaml_node import YamlNode

WORDING: Final = ("label", "say", "points", "parts", "note", "notes", "title", "phrases", "unknown_label")
"""The keys that hold only wording."""
_CITATIONS: Final = ("source", "reading", "basis", "unconfirmed")
_BY_ID: Final = ("answers", "then", "choices", "answer", "carry")
"""The keys under these are ids, so one that happens to be called `source` is not a citation."""


class Fingerprint(NamedTuple):
    whole: str
    shape: str = ""
    """Empty for a key that holds only words, and in a line that release 1 wrote."""

    @classmethod
    def parse(cls, text: str) -> "Fingerprint":
        return cls(*text.split("/"))

    def __str__(self) -> str:
        return "/".join(filter(None, self))


ABSENT: Final = Fingerprint("none", "none")


def fingerprints(node: YamlNode) -> dict[str, Fingerprint]:
    return {key: fingerprint(key, value) for key, value in node.mapping().items() if key not in _CITATIONS}


def fingerprint(key: str, node: YamlNode) -> Fingerprint:
    """Of a card's rows only the ids count, since a change to a row has that row's own fingerprint."""
    ids = ("id", "ask", "rule", "patient", "use")
    rows = [next((row[name].string() for name in ids if name in row), "") for row in node.each()]
    content = rows if key == "rows" else _uncited(node, by_id=key in _BY_ID)
    return Fingerprint(_digest(content), "" if key in WORDING else _digest(_without_wording(content)))


def shape(node: YamlNode) -> str:
    """The hash, without wording, of a choice, a route or one line of a route."""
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


def _without_wording(content: object) -> object:
    if isinstance(content, list):
        return [*map(_without_wording, content)]
    if not isinstance(content, dict):
        return content
    if content.keys() == set(LANGUAGES) and not any(isinstance(each, dict | list) for each in content.values()):
        return ""
    return {key: _without_wording(value) for key, value in content.items()}

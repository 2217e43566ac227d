"""A pack's logic: the pack with its words blanked, and without its citations.

It is still a pack that the engine can run, so two packs with equal logic take every call alike.
"""

from typing import Any, Final, cast

from shirei._protocol.citations import uncited, without
from shirei._protocol.pack import LANGUAGES, Pack, Row

_ONLY_READ: Final = ("changes", "limit_scopes")
_BLANK: Final = dict.fromkeys(LANGUAGES, "")


def logic_of(pack: Pack) -> Pack:
    logic = without(pack, _ONLY_READ) | {"hash": "", "readings": [], "limits": []}
    logic["cards"] = {
        name: uncited(card) | {"rows": [*map(_row, card["rows"])], "phrases": {"ja": {}, "en": []}, "notes": []}
        for name, card in pack["cards"].items()
    }
    logic["questions"] = {
        name: without(question, ("parts", "note", "unknown_label")) | {"points": []}
        for name, question in pack["questions"].items()
    }
    logic["scripts"] = {
        name: {**script, "steps": {key: without(uncited(it), ("note",)) for key, it in script["steps"].items()}}
        for name, script in pack["scripts"].items()
    }
    return cast(Pack, _blanked(logic))


def _row(row: Row) -> dict[str, Any]:
    logic = uncited(row)
    if "effects" in row:
        logic["effects"] = [*map(uncited, row["effects"])]
    if "then" in row:
        logic["then"] = {answer: [*map(uncited, effects)] for answer, effects in row["then"].items()}
    return logic


def _blanked(value: object) -> object:
    if isinstance(value, list):
        return [*map(_blanked, value)]
    if not isinstance(value, dict):
        return value
    if value.keys() == _BLANK.keys() and all(isinstance(words, str) for words in value.values()):
        return _BLANK
    return {key: _blanked(item) for key, item in value.items()}

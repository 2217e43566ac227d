"""The hash of a pack's clinical content, which is what medical control approves (docs/medical-control.md).

Everything counts unless it is named here, so a key that a later format adds voids an approval rather than escaping it.
"""

import hashlib
import json
from typing import Any, Final

from shirei._hq import Hq, responses_in_use
from shirei._protocol.citations import uncited, without
from shirei._protocol.pack import Options, Pack, Row, Script
from shirei_view._words.phrases import Phrasebook

_NOT_CLINICAL: Final = (
    *("format", "version", "hash", "title", "publisher", "sources", "readings", "limits", "changes"),
    *("plan", "options", "safeguards", "limit_scopes"),
)


def clinical_hash(pack: Pack, hq: Hq, phrases: Phrasebook) -> str:
    options: Options = hq["options"][pack["id"]]
    content = without(pack, _NOT_CLINICAL) | {
        "always": uncited(pack["always"]),
        "arrest": {**pack["arrest"], "row": _row(pack["arrest"]["row"])},
        "cards": {name: uncited(card) | {"rows": [*map(_row, card["rows"])]} for name, card in pack["cards"].items()},
        "scripts": {name: _script(script) for name, script in pack["scripts"].items()},
        "responses": responses_in_use(hq, pack),
        "options": sorted(options.items()),
        "hours": {action: hq["hours"][action] for action in pack["actions"] if action in hq["hours"]},
        "phrases": {**phrases, "phrases": [without(each, ("for_cpr",)) for each in phrases["phrases"]]},
    }
    if "hold_words" in hq:
        content["hold_words"] = sorted(hq["hold_words"].items())
    if "red_flags" in pack:
        content["red_flags"] = {name: uncited(flag) for name, flag in pack["red_flags"].items()}
    # Keys are not sorted: the order of answers, levels, suffixes and steps has a meaning.
    return hashlib.sha256(json.dumps(content).encode()).hexdigest()


def _row(row: Row) -> dict[str, Any]:
    return uncited(row) | {
        "effects": [*map(uncited, row.get("effects", ()))],
        "then": {answer: [*map(uncited, effects)] for answer, effects in sorted(row.get("then", {}).items())},
    }


def _script(script: Script) -> dict[str, Any]:
    return {**script, "steps": {name: uncited(step) for name, step in script["steps"].items()}}

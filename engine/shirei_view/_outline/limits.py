"""A pack's known limits, each with the headquarters' changes and settings that may have made it untrue."""

from typing import NamedTuple

from shirei._protocol.pack import LimitScope, Pack
from shirei_view._outline.own_changes import setting_change
from shirei_view._words.translator import Translator


class KnownLimit(NamedTuple):
    words: str
    changes: list[str]
    """What has changed since it was written. Empty if it still stands."""


def known_limits(pack: Pack, translator: Translator) -> list[KnownLimit]:
    scopes = pack.get("limit_scopes")
    return [
        KnownLimit(translator.text(words), _changes(pack, scopes[n], translator) if scopes else [])
        for n, words in enumerate(pack["limits"])
    ]


def _changes(pack: Pack, scope: LimitScope, translator: Translator) -> list[str]:
    changes = [translator.text(pack["changes"][n]["label"]) for n in scope["changed"]]
    changes += filter(None, (setting_change(pack, name, translator) for name in scope["options"]))
    return list(dict.fromkeys(changes))

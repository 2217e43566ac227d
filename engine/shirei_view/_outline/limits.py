"""A pack's known limits, each with the headquarters' changes and settings that may have made it untrue."""

from typing import NamedTuple

from shirei._protocol.pack import LimitScope, Pack
from shirei_view._words.describe import setting_label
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
    shipped = dict.fromkeys(pack["safeguards"], True) | {name: it["default"] for name, it in pack["options"].items()}
    for name in (name for name in scope["options"] if name in shipped):
        if (value := translator.options[name]) != shipped[name]:
            state = translator.ui("is_on" if value else "is_off") if isinstance(value, bool) else value
            changes.append(f"{setting_label(pack, name, translator)} → {state}")
    return list(dict.fromkeys(changes))

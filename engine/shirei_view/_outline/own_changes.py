"""A headquarters' own changes to a pack in words, with the options that were set in the app."""

from typing import NamedTuple

from shirei._hq import Hq
from shirei._protocol.pack import Pack
from shirei_view._words.describe import setting_label
from shirei_view._words.translator import Translator


class OwnChange(NamedTuple):
    label: str
    how: str
    why: str


def own_changes(pack: Pack, hq: Hq, translator: Translator) -> list[OwnChange]:
    ui, text = translator.ui, translator.text
    found = [OwnChange(text(it["label"]), ui(f"own_{it['how']}"), text(it["why"])) for it in pack.get("changes", ())]
    for name, why in hq.get("option_reasons", {}).get(pack["id"], {}).items():
        if change := setting_change(pack, name, translator):
            found.append(OwnChange(change, ui("own_changed"), why if isinstance(why, str) else text(why)))
    return found


def setting_change(pack: Pack, name: str, translator: Translator) -> str:
    """An option or safeguard with its value as shipped and now. Empty if they are the same, or the pack lacks it."""
    if name not in pack["options"] and name not in pack["safeguards"]:
        return ""
    values = pack["options"][name]["default"] if name in pack["options"] else True, translator.options[name]
    old, new = (translator.ui("is_on" if it else "is_off") if isinstance(it, bool) else it for it in values)
    return f"{setting_label(pack, name, translator)} {old} → {new}" if old != new else ""

"""The first-aid menu: every script under a heading, five or fewer to a row."""

from typing import Final

from shirei._protocol.pack import SAFETY, Pack

_GROUPS: Final = {
    "airway": ("cpr", "aed", "choking", "position", "tracheostomy"),
    "illness": ("seizure", "adrenaline", "anaphylaxis", "inhaler", "low_sugar"),
    "injury": ("bleeding", "amputation", "burn", "snake_bite", "debris"),
    "rescue": ("bath", "water_rescue", "sinking_car", "hanging", "live_current"),
    "exposure": ("poisoning", "fumes", "fire", "heat", "hypothermia"),
}
_REST: Final = "other"


def script_menu(pack: Pack) -> dict[str, list[str]]:
    """By the key of each heading. A script that is not named here, such as a headquarters' own, is under the last."""
    groups = {key: [name for name in names if name in pack["scripts"]] for key, names in _GROUPS.items()}
    placed = {SAFETY}.union(*groups.values())
    groups[_REST] = [name for name in pack["scripts"] if name not in placed]
    return {key: names for key, names in groups.items() if names}

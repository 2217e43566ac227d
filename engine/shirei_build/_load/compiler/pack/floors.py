"""Adds the floors that pack.yaml lists: lowest levels for a call, which apply under the safeguard `floors`."""

from typing import Final

from shirei._protocol.pack import SPECIAL_CARDS, Effect, Row
from shirei_build._load.compiler.pack.shared_tables import PackExtender, put_first

FLOORS: Final = "floors"


def add_floors(extender: PackExtender) -> None:
    if FLOORS not in extender.head:
        return
    pack, node, names = extender.pack, extender.head[FLOORS], extender.names
    names.resolve("safeguard", node, FLOORS)
    levels = names.resolve_all("level", node["beside"]["levels"])
    least = names.resolve("level", node["beside"]["floor"])
    for card in pack["cards"].values():
        for row in card["rows"]:
            if row["kind"] != "default":
                for outcome in (row.get("effects", []), *row.get("then", {}).values()):
                    outcome += [_floor(effect, least) for effect in outcome if effect.get("level") in levels]
            elif node["defaults"].flag() and card["id"] not in SPECIAL_CARDS and not card["override"]:
                row["floors"] = [_floor(effect, effect["level"]) for effect in row["effects"] if "level" in effect]
    for name, level in node["cards"].mapping().items():
        for card in (pack["cards"][each] for each in extender.cards_named(level.with_value(name))):
            label = {"ja": f"{card['title']['ja']}の下限", "en": "Lowest level on this card"}
            floor: Effect = {"floor": names.resolve("level", level)}
            rule: Row = {"id": f"{name}.floor", "kind": "rule", "label": label, "safeguard": FLOORS, "effects": [floor]}
            put_first(card, rule)


def _floor(effect: Effect, level: str) -> Effect:
    """A floor that applies under the same conditions as `effect`."""
    floor: Effect = {"floor": level, "safeguard": FLOORS}
    if "when" in effect:
        floor["when"] = effect["when"]
    if "safeguard" in effect:
        floor["when"] = {"option": effect["safeguard"], "all": [effect.get("when", {})]}
    return floor

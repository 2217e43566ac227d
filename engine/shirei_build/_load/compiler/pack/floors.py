"""Adds the floors that pack.yaml lists: lowest levels for a call, which apply under the safeguard `floors`."""

from typing import Final

from shirei._protocol.pack import SPECIAL_CARDS, Effect, Pack, Row
from shirei_build._load.compiler.pack.cards import CardCompiler
from shirei_build._load.compiler.pack.shared_tables import cards_named, put_first
from shirei_build._load.compiler.source.yaml_file import YamlNode

FLOORS: Final = "floors"


def add_floors(pack: Pack, head: YamlNode, compiler: CardCompiler) -> None:
    node, names = head[FLOORS], compiler.names
    if FLOORS not in head:
        return
    names.resolve("safeguard", node, FLOORS)
    levels, least = (
        names.resolve_all("level", node["beside"]["levels"]),
        names.resolve("level", node["beside"]["floor"]),
    )
    for card in pack["cards"].values():
        for row in card["rows"]:
            if row["kind"] != "default":
                for outcome in (row.get("effects", []), *row.get("then", {}).values()):
                    outcome += [_floor(effect, least) for effect in outcome if effect.get("level") in levels]
            elif node["defaults"].flag() and card["id"] not in SPECIAL_CARDS and not card["override"]:
                row["floors"] = [_floor(effect, effect["level"]) for effect in row["effects"] if "level" in effect]
    for name, level in node["cards"].mapping().items():
        for card in (
            pack["cards"][each] for each in cards_named(YamlNode(name, level.file, level.line), pack, compiler)
        ):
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

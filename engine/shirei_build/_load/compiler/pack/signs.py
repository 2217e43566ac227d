"""Adds the signs of protocols/signs.yaml, and the scripts that they open, where the pack's pack.yaml says."""

from typing import Final

from shirei._protocol.pack import ASIDE, FIRST_AID, Effect, Row, Sign, effects_of
from shirei._protocol.reports import CONDITION
from shirei_build._load.compiler.pack.names import SHARED_SIGNS
from shirei_build._load.compiler.pack.shared_tables import PackExtender, SharedTables, asking_row, put_first, put_last
from shirei_build._load.compiler.source.yaml_node import YamlNode

_QUESTION_PREFIX: Final = "sign."


def add_signs(tables: SharedTables, extender: PackExtender) -> None:
    pack, head, names = extender.pack, extender.head, extender.names
    names.defined["shared sign"] = tables.signs
    for name, places in head["signs"].mapping().items():
        names.resolve("shared sign", places, name)
    pack["signs"] = {}
    for name, entry in tables.signs.items():
        places = head["signs"][name]
        sign = pack["signs"][name] = _sign(entry, places, extender)
        if "cards" in places or "ask_on" in places:
            names.resolve("safeguard", places, FIRST_AID)
        effects = _effects(name, sign, places, extender)
        for outcome in extender.outcomes_of(sign["answers"]):
            outcome += _unless_opened(effects, outcome)
        for card in (pack["cards"][card] for card in sign["cards"]):
            on_entry = [effect for row in card["rows"] if row["kind"] == "rule" for effect in effects_of(row)]
            if new := _unless_opened(effects, on_entry):
                put_first(card, _rule(f"{card['id']}.{_QUESTION_PREFIX}{name}", sign, new))
        for card_id in extender.cards_named(places["ask_on"]):
            if "say" not in entry:
                names.problems.add(places["ask_on"], f"the sign `{name}` has no question in signs.yaml; use `answers`")
            question = _QUESTION_PREFIX + name
            extender.add_question(question, sign["label"], entry["say"].words())
            put_last(pack["cards"][card_id], asking_row(question, FIRST_AID, effects))
            sign["answers"][question] = ["yes"]
        if "tier" in entry and "tiers" in head and FIRST_AID in pack["safeguards"] and ASIDE in pack["cards"]:
            row = _rule(_QUESTION_PREFIX + name, sign, [extender.tier_effect(entry, FIRST_AID)])
            put_last(pack["cards"][ASIDE], row | {"when": {"sign": [name]}})
    if "waiting" in head.mapping():
        _add_waiting(head["waiting"], extender)


def _sign(entry: YamlNode, places: YamlNode, extender: PackExtender) -> Sign:
    sign: Sign = {
        "label": entry["label"].words(),
        "tell_crew": entry["tell_crew"].flag(),
        "cards": extender.cards_named(places["cards"]),
        "answers": extender.answers_named(places["answers"]),
    }
    if "script" in entry:
        sign["script"] = extender.names.resolve("script", entry["script"])
    return sign


def _effects(name: str, sign: Sign, places: YamlNode, extender: PackExtender) -> list[Effect]:
    """The effects that set the sign, if anything reads it, and open its script."""
    effects: list[Effect] = [{"sign": [name]}] if name in (*SHARED_SIGNS, *CONDITION) else []
    if effects and "safeguard" in places:
        effects[0]["safeguard"] = extender.names.resolve("safeguard", places["safeguard"])
    if "script" in sign and places.mapping():
        effects.append({"script": sign["script"], "safeguard": extender.names.resolve("safeguard", places, FIRST_AID)})
    return effects


def _unless_opened(effects: list[Effect], written: list[Effect]) -> list[Effect]:
    """Leaves out a script that the row already opens, so that the row's own condition decides when it opens."""
    opened = {effect["script"] for effect in written if "script" in effect}
    return [effect.copy() for effect in effects if effect.get("script") not in opened]


def _rule(row_id: str, sign: Sign, effects: list[Effect]) -> Row:
    return {"id": row_id, "kind": "rule", "label": sign["label"], "safeguard": FIRST_AID, "effects": effects}


def _add_waiting(node: YamlNode, extender: PackExtender) -> None:
    pack, names = extender.pack, extender.names
    names.defined["action or level"] = [*pack["actions"], *pack["levels"]]
    script = next((name for name, script in pack["scripts"].items() if "fallback" in script), None)
    if script is None:
        names.problems.add(node, "no script has `fallback: true`, so none can end a call; remove `waiting`")
        return
    safeguard = names.resolve("safeguard", node, FIRST_AID)
    unless = names.resolve_all("action or level", node["unless"])
    pack["waiting"] = {"script": script, "safeguard": safeguard, "unless": unless}

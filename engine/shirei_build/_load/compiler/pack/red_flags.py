"""Adds the flags of protocols/red-flags.yaml as optional questions, at the end of the cards that the pack names."""

from shirei._protocol.pack import RED_FLAGS, Condition, Effect, flag_option, flag_question
from shirei_build._load.compiler.pack.shared_tables import PackExtender, SharedTables, asking_row, put_last
from shirei_build._load.compiler.source.yaml_node import YamlNode


def add_red_flags(tables: SharedTables, extender: PackExtender) -> None:
    head, names = extender.head, extender.names
    names.defined["red flag"] = tables.red_flags
    for tier in head["tiers"].mapping().values():
        extender.compiler.effect(tier)  # Its ids are checked, though nothing may have this tier yet.
    asked = head[RED_FLAGS].mapping()
    for name, places in asked.items():
        names.resolve("red flag", places, name)
    if asked:
        names.resolve("safeguard", head[RED_FLAGS], RED_FLAGS)
        extender.pack["red_flags"] = {}
    for name, entry in tables.red_flags.items():
        if name in asked:
            _add_flag(name, entry, asked[name], extender)


def _effect(entry: YamlNode, extender: PackExtender) -> Effect:
    effect = extender.tier_effect(entry, RED_FLAGS)
    if "script" in entry:
        effect["script"] = extender.names.resolve("script", entry["script"])
    if "sign" in entry:
        effect["sign"] = extender.names.resolve_all("sign", entry["sign"])
    return effect


def _add_flag(name: str, entry: YamlNode, places: YamlNode, extender: PackExtender) -> None:
    pack, names, effect = extender.pack, extender.names, _effect(entry, extender)
    label, about, option = entry["label"].words(), entry["about"].words(), flag_option(name)
    cards, answers = extender.cards_named(places["cards"]), extender.answers_named(places["answers"])
    pack["red_flags"][name] = {
        "label": label,
        "about": about,
        "tier": entry["tier"].string(),
        "cards": cards,
        "answers": answers,
        "basis": entry["basis"].strings(),
    }
    titled = {"ja": f"危険徴候：{label['ja']}", "en": f"Red flag: {label['en']}"}
    pack["options"][option] = {"label": titled, "about": about, "default": True}
    question = extender.add_question(flag_question(name), label, entry["say"].words())
    question["red_flag"] = True
    if "note" in entry:
        question["note"] = entry["note"].words()
    if places["age_decides"].flag():
        question["age_decides"] = True
        if "age" not in entry["when"] and "age" not in places["when"]:
            names.problems.add(places["age_decides"], "`age_decides` needs a flag with an age limit; remove it")
    when: Condition = {"option": option, **names.condition(entry["when"])}
    if "when" in places:
        when["all"] = [_pack_condition(places["when"], extender)]
    for card in cards:
        put_last(pack["cards"][card], asking_row(flag_question(name), RED_FLAGS, [effect]) | {"when": when})
    for outcome in extender.outcomes_of(answers):
        outcome.append(effect | {"when": {"option": option}})


def _pack_condition(node: YamlNode, extender: PackExtender) -> Condition:
    """The pack's own condition for asking a flag. A part that reads a question which has been removed is dropped."""
    answers = extender.answers_named(node["answer"])
    rest = node.with_value({key: value for key, value in node.mapping().items() if key != "answer"})
    condition = extender.names.condition(rest)
    for question in answers:
        extender.pack["questions"][question]["remembered"] = True
    return condition | {"answer": answers} if answers else condition

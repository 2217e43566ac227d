"""Adds the flags of protocols/red-flags.yaml as optional questions, at the end of the cards that the pack names."""

from shirei._protocol.pack import RED_FLAGS, Condition, Effect, Pack, flag_option, flag_question
from shirei_build._load.compiler.pack.cards import CardCompiler
from shirei_build._load.compiler.pack.shared_tables import (
    SharedTables,
    add_question,
    answers_named,
    asking_row,
    cards_named,
    outcomes_of,
    put_last,
    tier_effect,
)
from shirei_build._load.compiler.source.yaml_file import YamlNode


def add_red_flags(pack: Pack, head: YamlNode, tables: SharedTables, compiler: CardCompiler) -> None:
    names = compiler.names
    names.defined["red flag"] = tables.red_flags
    for tier in head["tiers"].mapping().values():
        compiler.effect(tier)  # Its ids are checked, though nothing may have this tier yet.
    asked = head[RED_FLAGS].mapping()
    for name, places in asked.items():
        names.resolve("red flag", places, name)
    if asked:
        names.resolve("safeguard", head[RED_FLAGS], RED_FLAGS)
        pack["red_flags"] = {}
    for name, entry in tables.red_flags.items():
        if name in asked:
            _add_flag(pack, name, entry, asked[name], _effect(head, entry, compiler), compiler)


def _effect(head: YamlNode, entry: YamlNode, compiler: CardCompiler) -> Effect:
    effect = tier_effect(head, entry, RED_FLAGS, compiler)
    if "script" in entry:
        effect["script"] = compiler.names.resolve("script", entry["script"])
    if "sign" in entry:
        effect["sign"] = compiler.names.resolve_all("sign", entry["sign"])
    return effect


def _add_flag(pack: Pack, name: str, entry: YamlNode, places: YamlNode, effect: Effect, compiler: CardCompiler) -> None:
    label, about, option = entry["label"].words(), entry["about"].words(), flag_option(name)
    cards, answers = cards_named(places["cards"], pack, compiler), answers_named(places["answers"], pack, compiler)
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
    question = add_question(pack, flag_question(name), label, entry["say"].words())
    question["red_flag"] = True
    if "note" in entry:
        question["note"] = entry["note"].words()
    if places["age_decides"].flag():
        question["age_decides"] = True
        if "age" not in entry["when"] and "age" not in places["when"]:
            compiler.names.problems.add(
                places["age_decides"], "`age_decides` needs a flag with an age limit; remove it"
            )
    when: Condition = {"option": option, **compiler.names.condition(entry["when"])}
    if "when" in places:
        when["all"] = [_pack_condition(pack, places["when"], compiler)]
    for card in cards:
        put_last(pack["cards"][card], asking_row(flag_question(name), RED_FLAGS, [effect]) | {"when": when})
    for outcome in outcomes_of(pack, answers):
        outcome.append(effect | {"when": {"option": option}})


def _pack_condition(pack: Pack, node: YamlNode, compiler: CardCompiler) -> Condition:
    """The pack's own condition for asking a flag. A part that reads a question which has been removed is dropped."""
    answers = answers_named(node["answer"], pack, compiler)
    rest = YamlNode({key: value for key, value in node.mapping().items() if key != "answer"}, node.file, node.line)
    condition = compiler.names.condition(rest)
    for question in answers:
        pack["questions"][question]["remembered"] = True
    return condition | {"answer": answers} if answers else condition

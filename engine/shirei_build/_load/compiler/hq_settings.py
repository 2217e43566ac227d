"""Compiles what a desk shows besides its packs: the headquarters' settings and the foreign phrases."""

from collections.abc import Mapping

from shirei._errors import InputError
from shirei._hq import Contact, Hq, OperatingHours
from shirei._local.contacts import NO_PURPOSE, PURPOSES
from shirei._messages import Message
from shirei._protocol.pack import Pack
from shirei._protocol.rules import settle_options
from shirei_build._load.compiler.hold_words import compile_hold_words
from shirei_build._load.compiler.pack.assemble import compile_responses
from shirei_build._load.compiler.pack.names import NameResolver
from shirei_build._load.compiler.source.problems import Problems, id_advice
from shirei_build._load.compiler.source.schema import parse_and_validate
from shirei_build._load.compiler.source.tree import SourceTree
from shirei_build._load.compiler.source.yaml_node import YamlNode
from shirei_view._words.phrases import Phrasebook


def compile_hq(node: YamlNode, packs: Mapping[str, Pack], problems: Problems) -> Hq:
    """`node` is hq.yaml, and `packs` are those that it chose and that could be compiled."""
    actions = sorted({action for pack in packs.values() for action in pack["actions"]})
    purposes = list(dict.fromkeys((*PURPOSES, NO_PURPOSE, *actions)))
    names = NameResolver(problems, {"chosen pack": node["packs"].strings(), "action": actions, "purpose": purposes})
    names.labels["action"] = {name: it["label"] for pack in packs.values() for name, it in pack["actions"].items()}
    names.labels["purpose"] = names.labels["action"]
    names.labels["chosen pack"] = {name: pack["title"] for name, pack in packs.items()}
    hq = default_hq(packs)
    hq["interpreter"] = node["interpreter"].string()
    hq["contacts"] = [_contact(each, names) for each in node["contacts"].each()]
    if "name" in node:
        hq["name"] = node["name"].words()
    if "hub" in node:
        url, protocol = node["hub"]["url"].string().rstrip("/"), node["hub"]["protocol"].string()
        hq["hub"] = {"url": url, "protocol": protocol or "y-websocket"}
    if "hold_words" in node:
        hq["hold_words"] = compile_hold_words(node["hold_words"], problems)
    for name, options in node["options"].mapping().items():
        if names.resolve("chosen pack", options, name) not in packs:
            continue
        chosen: dict[str, object] = {}
        for option, value in options.mapping().items():
            if not isinstance(value.value, int):
                continue  # The schema has reported it.
            try:
                settle_options(packs[name], {option: value.value})
                chosen[option] = value.value
            except InputError as error:
                labels = {key: it["label"] for key, it in (packs[name]["safeguards"] | packs[name]["options"]).items()}
                if option not in labels and (advice := id_advice(option, labels)):
                    problems.add(
                        value,
                        Message("there is no {kind} `{name}`; {advice}", kind="option", name=option, advice=advice),
                    )
                else:
                    problems.add(value, Message("{error}", "option", error=error.message, option=option))
        hq["options"][name] = settle_options(packs[name], chosen)
    for action, hours in node["hours"].mapping().items():
        hq["hours"][names.resolve("action", hours, action)] = _hours(hours)
    for name, table in node["responses"].mapping().items():
        hq["responses"][names.resolve("chosen pack", table, name)] = compile_responses(table)
    return hq


def default_hq(packs: Mapping[str, Pack]) -> Hq:
    """The settings of a desk that has changed nothing. `compile_library` fills in the incidents."""
    options = {name: settle_options(pack, {}) for name, pack in packs.items()}
    return {
        "packs": list(packs),
        "interpreter": "",
        "contacts": [],
        "options": options,
        "hours": {},
        "responses": {},
        "incidents": {"types": {}, "situations": {}, "cards": {}, "changed": False},
    }


def _contact(node: YamlNode, names: NameResolver) -> Contact:
    contact: Contact = {"name": node["name"].words(), "phone": node["phone"].string()}
    if "purpose" in node:
        contact["purpose"] = names.resolve("purpose", node["purpose"])
    return contact


def _hours(node: YamlNode) -> OperatingHours:
    opens, _, closes = node["open"].string().partition("-")
    return {"opens": opens.zfill(5), "closes": closes.zfill(5), "otherwise": node["otherwise"].words()}


def compile_phrases(tree: SourceTree, problems: Problems) -> Phrasebook:
    file = tree.protocols / "phrases.yaml"
    node = parse_and_validate(tree, file, "phrases", problems) or YamlNode(None, file, 1)
    book: Phrasebook = {"languages": {k: v.words() for k, v in node["languages"].mapping().items()}, "phrases": []}
    for phrase in node["phrases"].each():
        for language in book["languages"]:
            if language not in phrase["in"]:
                problems.add(phrase["in"], f"the phrase lacks the translation `{language}`; add it")
        said = {k: (v["text"].string(), v["kana"].string()) for k, v in phrase["in"].mapping().items()}
        latin = {k: v["latin"].string() for k, v in phrase["in"].mapping().items() if "latin" in v}
        book["phrases"].append({"meaning": phrase["meaning"].words(), "said": said, "latin": latin})
        if "when" in phrase:
            book["phrases"][-1]["when"] = phrase["when"].string()
        if "for_cpr" in phrase:
            book["phrases"][-1]["for_cpr"] = True
    return book

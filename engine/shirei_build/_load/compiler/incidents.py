"""Compiles incidents.yaml: the shipped types of incident and situations, with a headquarters' changes over them."""

import re
from collections.abc import Collection, Mapping
from typing import Final

from shirei._incident_types import Guide, GuideAnswer, GuideLine, GuideQuestion, IncidentGuides, question_key
from shirei._local.data import MAX_UNITS_OF_A_KIND
from shirei._messages import Message
from shirei._protocol.pack import Pack
from shirei_build._load.compiler.pack.names import NameResolver
from shirei_build._load.compiler.source.problems import Location, Problems, suggest
from shirei_build._load.compiler.source.schema import parse_and_validate
from shirei_build._load.compiler.source.tree import SourcePath, SourceTree
from shirei_build._load.compiler.source.yaml_node import YamlNode

INCIDENTS_FILE: Final = "incidents.yaml"
_MISNAMED: Final = re.compile(r"incidents?(\.ya?ml)+(\.txt)?", re.IGNORECASE)
_REPLACED_WHOLE: Final = ("label", "say")
"""Keys whose mapping is one value. Any other mapping is changed key by key."""


def compile_incidents(
    tree: SourceTree, packs: Mapping[str, Pack], unit_kinds: Collection[str], problems: Problems
) -> IncidentGuides:
    """`packs` are those that could be compiled, and `unit_kinds` the built-in kinds and the headquarters' own."""
    file = tree.protocols / INCIDENTS_FILE
    node = parse_and_validate(tree, file, "incidents", problems) or YamlNode({}, file, 1)
    own = _own_file(tree, tree.hq, problems) if tree.hq else None
    cards = {pack: _categories(table, problems) for pack, table in node["cards"].mapping().items()}
    if own:
        node = _changed(node, own, problems)
        for pack, table in own["cards"].mapping().items():
            NameResolver(problems, {"pack": tree.pack_folders()}).resolve("pack", table, pack)
            cards[pack] = _with_own_cards(cards.get(pack, {}), table, packs.get(pack), problems)
    compiler = _GuideCompiler(unit_kinds, {script for pack in packs.values() for script in pack["scripts"]}, problems)
    return {
        "types": {name: compiler.guide(name, each) for name, each in node["types"].mapping().items()},
        "situations": {name: compiler.guide(name, each) for name, each in node["situations"].mapping().items()},
        "cards": cards,
        "changed": own is not None and any(each.mapping() for each in own.mapping().values()),
    }


def _own_file(tree: SourceTree, folder: SourcePath, problems: Problems) -> YamlNode | None:
    """A file that is nearly called incidents.yaml is refused, since its words would silently go unsaid."""
    for file in tree.children(folder):
        if file.name != INCIDENTS_FILE and _MISNAMED.fullmatch(file.name):
            problems.add(Location(file), Message("it would not be read; name it {name}", name=INCIDENTS_FILE))
    file = folder / INCIDENTS_FILE
    return parse_and_validate(tree, file, "incidents", problems, optional=True) if file in tree else None


def _changed(shipped: YamlNode, own: YamlNode, problems: Problems) -> YamlNode:
    """`own` over `shipped`. A list replaces a list, `null` removes a key, and a new key comes last."""
    merged = dict(shipped.mapping())
    for key, value in own.mapping().items():
        if value.blank:
            if not any(found.file == value.file and found.line == value.line for found in problems.found):
                problems.add(value, Message("`{key}` is empty; fill it in, or write null to remove it", key=key))
        elif value.value is None:
            if key not in merged:
                advice = suggest(key, merged, Message("remove it"))
                problems.add(value, Message("there is no `{key}` here to remove; {advice}", key=key, advice=advice))
            merged.pop(key, None)
        elif isinstance(value.value, dict) and key not in _REPLACED_WHOLE:
            merged[key] = _changed(shipped[key], value, problems)
        else:
            merged[key] = value
    return own.with_value(merged)


def _categories(table: YamlNode, problems: Problems) -> dict[str, str]:
    """From each card to the category that lists it."""
    found: dict[str, str] = {}
    for category, cards in table.mapping().items():
        for card in cards.each():
            if (first := found.setdefault(card.string(), category)) != category:
                message = Message("card {card} is under `{first}` too; keep one", card=card.string(), first=first)
                problems.add(card, message)
    return found


def _with_own_cards(shipped: dict[str, str], table: YamlNode, pack: Pack | None, problems: Problems) -> dict[str, str]:
    """A category that the headquarters names has only the cards that it lists, and takes them from any other."""
    if pack:
        for cards in table.mapping().values():
            NameResolver(problems, {"card": pack["cards"]}).resolve_all("card", cards)
    kept = {card: category for card, category in shipped.items() if category not in table.mapping()}
    return kept | _categories(table, problems)


class _GuideCompiler:
    def __init__(self, unit_kinds: Collection[str], scripts: Collection[str], problems: Problems) -> None:
        self.unit_kinds, self.scripts, self.problems = unit_kinds, scripts, problems

    def guide(self, name: str, node: YamlNode) -> Guide:
        if self.scripts and not node["scripts"].file.is_shipped:
            NameResolver(self.problems, {"script": self.scripts}).resolve_all("script", node["scripts"])
        questions = node["questions"].mapping().items()
        return {
            "label": node["label"].words(),
            "category": node["category"].string() or None,
            "units": self._units(node["units"]),
            "police": node["police"].flag(),
            "scripts": node["scripts"].strings(),
            "say": [*map(_line, node["say"].each())],
            "notes": [*map(_line, node["notes"].each())],
            "questions": {question_key(name, key): self._question(key, each) for key, each in questions},
        }

    def _question(self, name: str, node: YamlNode) -> GuideQuestion:
        self._require(name, node, "label", "say")
        return {
            "label": node["label"].words(),
            "say": node["say"].words(),
            "answers": {key: self._answer(key, each) for key, each in node["answers"].mapping().items()},
            "hospital": node["hospital"].flag(),
            "own": not node.file.is_shipped,
        }

    def _answer(self, name: str, node: YamlNode) -> GuideAnswer:
        self._require(name, node, "ja", "en")
        return {"label": node.words(), "units": self._units(node["units"])}

    def _require(self, name: str, node: YamlNode, *keys: str) -> None:
        """The schema cannot ask for these, since a change to a shipped item gives only what differs."""
        for key in keys:
            if isinstance(node.value, dict) and key not in node:
                message = Message("{name} lacks the {what} `{key}`; add it", name=f"`{name}`", what="key", key=key)
                self.problems.add(node, message)

    def _units(self, node: YamlNode) -> list[str]:
        kinds = node.strings()
        for kind in dict.fromkeys(filter(None, kinds)):
            if kind not in self.unit_kinds:
                advice = suggest(kind, self.unit_kinds, Message("change it"))
                self.problems.add(node, Message("no unit is of the kind `{kind}`; {advice}", kind=kind, advice=advice))
            elif kinds.count(kind) > MAX_UNITS_OF_A_KIND:
                self.problems.add(node, Message("a rule takes at most {most} of a kind", most=MAX_UNITS_OF_A_KIND))
        return kinds


def _line(node: YamlNode) -> GuideLine:
    return {"words": node.words(), "own": not node.file.is_shipped}

"""The tables of signs and red flags that all packs share, and helpers that add their rows to a compiled pack.

The rows are added after the cards are compiled. So a lock does not count them among a card's rows, and a headquarters
can change or remove a row without having to mention them.
"""

from collections.abc import Iterator
from typing import NamedTuple

from shirei._protocol.pack import UNKNOWN, Card, Effect, Pack, PackQuestion, Row, Text, effects_of
from shirei_build._load.compiler.pack.cards import CardCompiler
from shirei_build._load.compiler.pack.names import NameResolver
from shirei_build._load.compiler.source.problems import Problems
from shirei_build._load.compiler.source.schema import parse_and_validate
from shirei_build._load.compiler.source.tree import SourceTree
from shirei_build._load.compiler.source.yaml_node import YamlNode


class SharedTables(NamedTuple):
    signs: dict[str, YamlNode]
    red_flags: dict[str, YamlNode]


def parse_tables(tree: SourceTree, problems: Problems) -> SharedTables:
    def entries(name: str, key: str) -> dict[str, YamlNode]:
        file = tree.protocols / f"{name}.yaml"
        node = parse_and_validate(tree, file, name, problems) if file in tree else None
        return node[key].mapping() if node else {}

    tables = SharedTables(entries("signs", "signs"), entries("red-flags", "flags"))
    if tables.red_flags:
        names = NameResolver(problems, {"first-aid source": entries("first-aid-sources", "sources")})
        for flag in tables.red_flags.values():
            names.resolve_all("first-aid source", flag["basis"])
    return tables


class PackExtender:
    """A compiled pack, with what is needed to add rows to it where its pack.yaml says."""

    def __init__(self, pack: Pack, compiler: CardCompiler) -> None:
        self.pack, self.compiler, self.names, self.head = pack, compiler, compiler.names, compiler.source.head

    def cards_named(self, node: YamlNode) -> list[str]:
        """The cards that `node` lists and the pack still has. One that a change has removed is not an error."""
        for item in node.each():
            if f"card {item.string()}" not in self.compiler.source.original_ids:
                self.names.resolve("card", item)
        return [name for name in node.strings() if name in self.pack["cards"]]

    def answers_named(self, node: YamlNode) -> dict[str, list[str]]:
        """By question, the answers that `node` lists and the pack still has. One that was removed is not an error."""
        found: dict[str, list[str]] = {}
        for printed, item in node.mapping().items():
            given, written = item.strings(), self.compiler.source.original_ids
            known = (answer == UNKNOWN or f"answer {printed} {answer}" in written for answer in given)
            if f"question {printed}" not in written or not all(known):
                self.names.answer(printed, item)
            if (question := self.pack["question_ids"].get(printed)) in self.pack["questions"]:
                allowed = (*self.pack["questions"][question]["answers"], UNKNOWN)
                found.setdefault(question, []).extend(answer for answer in given if answer in allowed)
        return found

    def outcomes_of(self, answers: dict[str, list[str]]) -> Iterator[list[Effect]]:
        """The list of effects of each of these answers, on every row that asks its question."""
        for card in self.pack["cards"].values():
            for row in card["rows"]:
                for answer in answers.get(row.get("question", ""), ()):
                    yield row["then"].setdefault(answer, [])

    def tier_effect(self, entry: YamlNode, safeguard: str) -> Effect:
        """What this pack gives for the tier of an entry in a table."""
        if "tiers" not in self.head:
            self.names.problems.add(self.head, "say under `tiers` what `emergency` and `urgent` give in this pack")
        return self.compiler.effect(self.head["tiers"][entry["tier"].string()]) | {"safeguard": safeguard}

    def add_question(self, name: str, label: Text, say: Text) -> PackQuestion:
        """Adds an optional yes-or-no question. However many rows have it, the engine asks it only once."""
        self.pack["question_ids"][name] = name
        self.pack["questions"][name] = {
            "label": label,
            "say": say,
            "points": [],
            "answers": {"yes": {"ja": "当てはまる", "en": "Yes"}, "no": {"ja": "当てはまらない", "en": "No"}},
            "normal": "no",
            "worst": "yes",
            "unknown_defined": True,
            "remembered": False,
            "optional": True,
            "free_text": False,
            "after_dispatch": False,
            "observe": False,
            "timer": False,
        }
        return self.pack["questions"][name]


def put_first(card: Card, row: Row) -> None:
    for effect in (effect for each in card["rows"] for effect in effects_of(each) if "skip_to" in effect):
        effect["skip_to"] += 1
    card["rows"].insert(0, row)


def put_last(card: Card, row: Row) -> None:
    """Inserts the row just above the default, so that a skip to the card's end still reaches it."""
    rows = card["rows"]
    rows.insert(len(rows) - (bool(rows) and rows[-1]["kind"] == "default"), row)


def asking_row(name: str, safeguard: str, effects: list[Effect]) -> Row:
    then: dict[str, list[Effect]] = {"yes": [effect.copy() for effect in effects], "no": []}
    return {"id": name, "kind": "ask", "ask": name, "question": name, "safeguard": safeguard, "then": then}

"""The tables of signs and red flags that all packs share, and how their rows join a compiled pack.

They join it after its cards are compiled. So they are no card's rows for a lock, and a headquarters that changes or
removes a row neither loses them elsewhere nor has to name them.
"""

from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

from shirei._protocol.pack import UNKNOWN, Card, Effect, Pack, PackQuestion, Row, Text, effects_of
from shirei_build._load.compiler.pack.cards import CardCompiler
from shirei_build._load.compiler.pack.names import NameResolver
from shirei_build._load.compiler.source.problems import Problems
from shirei_build._load.compiler.source.schema import read_checked
from shirei_build._load.compiler.source.yaml_file import YamlNode


class SharedTables(NamedTuple):
    signs: dict[str, YamlNode]
    red_flags: dict[str, YamlNode]


def read_tables(protocols: Path, problems: Problems) -> SharedTables:
    def entries(name: str, key: str) -> dict[str, YamlNode]:
        file = protocols / f"{name}.yaml"
        node = read_checked(file, name, problems) if file.exists() else None
        return node[key].mapping() if node else {}

    tables = SharedTables(entries("signs", "signs"), entries("red-flags", "flags"))
    if tables.red_flags:
        names = NameResolver(problems, {"first-aid source": entries("first-aid-sources", "sources")})
        for flag in tables.red_flags.values():
            names.many("first-aid source", flag["basis"])
    return tables


def cards_named(node: YamlNode, pack: Pack, compiler: CardCompiler) -> list[str]:
    """Those that the pack still has."""
    removed = (item for item in node.each() if f"card {item.string()}" not in compiler.folder.written)
    for item in removed:
        compiler.names.one("card", item)
    return [item.string() for item in node.each() if item.string() in pack["cards"]]


def answers_named(node: YamlNode, pack: Pack, compiler: CardCompiler) -> dict[str, list[str]]:
    """By question, those that the pack still has. One that a change has removed is no mistake."""
    found: dict[str, list[str]] = {}
    for printed, item in node.mapping().items():
        given, written = [each.string() for each in item.each()], compiler.folder.written
        known = (answer == UNKNOWN or f"answer {printed} {answer}" in written for answer in given)
        if f"question {printed}" not in written or not all(known):
            compiler.names.answer(printed, item)
        if (question := pack["question_ids"].get(printed)) in pack["questions"]:
            allowed = (*pack["questions"][question]["answers"], UNKNOWN)
            found.setdefault(question, []).extend(answer for answer in given if answer in allowed)
    return found


def outcomes_of(pack: Pack, answers: dict[str, list[str]]) -> Iterator[list[Effect]]:
    """What each of these answers gives, on every row that asks it."""
    for card in pack["cards"].values():
        for row in card["rows"]:
            for answer in answers.get(row.get("question", ""), ()):
                yield row["then"].setdefault(answer, [])


def tier_effect(head: YamlNode, entry: YamlNode, safeguard: str, compiler: CardCompiler) -> Effect:
    """What this pack gives for the tier of an entry in a table."""
    if "tiers" not in head:
        compiler.names.problems.add(head, "say under `tiers` what `emergency` and `urgent` give in this pack")
    return compiler.effect(head["tiers"][entry["tier"].string()]) | {"safeguard": safeguard}


def put_first(card: Card, row: Row) -> None:
    for effect in (effect for each in card["rows"] for effect in effects_of(each) if "skip_to" in effect):
        effect["skip_to"] += 1
    card["rows"].insert(0, row)


def put_last(card: Card, row: Row) -> None:
    """Above the default, where a skip to the card's end arrives."""
    rows = card["rows"]
    rows.insert(len(rows) - (bool(rows) and rows[-1]["kind"] == "default"), row)


def add_question(pack: Pack, name: str, label: Text, say: Text) -> PackQuestion:
    """An optional one, answered yes or no. It is asked once, because the walk gives its answer to every row."""
    pack["question_ids"][name] = name
    pack["questions"][name] = {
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
    return pack["questions"][name]


def asking_row(name: str, safeguard: str, effects: list[Effect]) -> Row:
    then: dict[str, list[Effect]] = {"yes": [effect.copy() for effect in effects], "no": []}
    return {"id": name, "kind": "ask", "ask": name, "question": name, "safeguard": safeguard, "then": then}

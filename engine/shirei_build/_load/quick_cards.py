"""Reads the crew's quick cards and phrases. They belong to no pack, and are in no hash (docs/crew.md)."""

from collections.abc import Collection
from functools import cache
from pathlib import Path
from typing import Final, NotRequired, TypedDict, cast

from shirei._protocol.pack import Text
from shirei_build._host.folders import source_files
from shirei_build._host.paths import PROTOCOLS
from shirei_build._load.compiler.source.problems import Problems
from shirei_build._load.compiler.source.schema import validate
from shirei_build._load.compiler.source.tree import SourcePath, SourceTree
from shirei_build._load.compiler.source.yaml_node import YamlNode
from shirei_build._load.reading import read_text, read_yaml

WHOLE_BODY: Final = 100
_SCHEMA: Final = "schema/definitions.schema.json"


class QuickOption(TypedDict):
    points: int
    words: Text


class QuickItem(TypedDict):
    label: Text
    options: list[QuickOption]
    letter: NotRequired[str]
    how: NotRequired[Text]
    untestable: NotRequired[bool]


class BodyRegion(TypedDict):
    label: Text
    percent: int


class BodyChart(TypedDict):
    title: Text
    regions: list[BodyRegion]


class QuickCard(TypedDict):
    """The keys that Python reads. The templates read the rest, which the schema describes."""

    id: str
    title: Text
    short: Text
    items: NotRequired[list[QuickItem]]
    bodies: NotRequired[list[BodyChart]]


class CrewPhrases(TypedDict):
    own_names: dict[str, str]
    """Each language as its own speakers write it."""
    phrases: list[dict[str, object]]
    """The template reads these, as the schema describes them."""


@cache
def load_crew_phrases(
    languages: Collection[str], file: Path = PROTOCOLS / "quick-cards" / "phrases" / "crew.yaml"
) -> CrewPhrases:
    """Raises ProblemsError if the file is wrong, or lacks one of `languages`."""
    problems = Problems()
    node = read_yaml(file, problems) or YamlNode(None, SourcePath(file, "", Path.cwd()), 1)
    validate(_schemas(), node, "crew-phrases", problems)
    for each in (node["own_names"], *(phrase["in"] for phrase in node["phrases"].each())):
        for language in languages:
            if language not in each:
                problems.add(each, f"the language `{language}` is missing; add it")
    problems.raise_if_any()
    return cast(CrewPhrases, node.plain())


@cache
def load_quick_cards(folder: Path = PROTOCOLS / "quick-cards") -> list[QuickCard]:
    """In the order of their files' names. Raises ProblemsError with everything that is wrong in them."""
    problems, schemas = Problems(), _schemas()
    cards: dict[str, YamlNode] = {}
    for file in source_files(folder, "*.yaml"):
        if card := read_yaml(file, problems):
            validate(schemas, card, "quick-card", problems)
            _check_figures(card, problems)
            if cards.setdefault(card["id"].string(), card) is not card:
                problems.add(card["id"], "another quick card has this id; change it")
    problems.raise_if_any()
    return [cast(QuickCard, card.plain()) for card in cards.values()]


def _schemas() -> SourceTree:
    return SourceTree({f"protocols/{_SCHEMA}": read_text(PROTOCOLS / _SCHEMA)})


def _check_figures(card: YamlNode, problems: Problems) -> None:
    for body in card["bodies"].each():
        if (total := sum(_numbers(body["regions"], "percent"))) != WHOLE_BODY:
            problems.add(body, f"the regions add up to {total}, not {WHOLE_BODY}; correct them")
    if (starts := _numbers(card["bands"], "from")) != sorted(set(starts)):
        problems.add(card["bands"], "the bands are out of order; put the lowest first")
    for table in card["tables"].each():
        rows = [row["cells"] for row in table["rows"].each()]
        for row in rows:
            if len(row.each()) != (width := len(table["columns"].each() or rows[0].each())):
                problems.add(row, f"this table has {width} columns; give a cell for each")


def _numbers(items: YamlNode, key: str) -> list[int]:
    return [number for item in items.each() if isinstance(number := item[key].value, int)]

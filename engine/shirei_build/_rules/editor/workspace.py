"""One pack as the editor sees it: under the draft and under the rules in use, compiled and as its source."""

import json
from collections.abc import Iterator
from functools import cached_property
from itertools import count
from typing import Any, NamedTuple

from shirei._protocol.pack import Card, Row
from shirei_build._load.compiler.changes.editor import row_id
from shirei_build._load.compiler.library import Compilation
from shirei_build._load.compiler.source.yaml_node import YamlNode
from shirei_build._rules.editor.edits import Edits, Source
from shirei_view._words.describe import card_name
from shirei_view._words.translator import Translator


def plain(node: YamlNode) -> Source:
    value: Any = node.plain()
    source: Source = value
    return source


class WrittenRow(NamedTuple):
    owner: str
    """The card or block that it is written in."""
    node: YamlNode


class PackVersion:
    def __init__(self, compilation: Compilation, name: str, translator: Translator) -> None:
        self.compilation, self.source = compilation, compilation.sources[name]
        self.pack = compilation.library.packs[name]
        self.options = compilation.library.hq["options"][name]
        self.translator = translator._replace(options=self.options)

    @cached_property
    def owners(self) -> dict[str, YamlNode]:
        return {**self.source.blocks, **self.source.cards}

    @cached_property
    def written(self) -> dict[str, WrittenRow]:
        """By id. The rows that the tables of signs and red flags add are not among them, and nor are defaults."""
        rows = (WrittenRow(name, row) for name, owner in self.owners.items() for row in owner["rows"].each())
        return {row_id(row.node): row for row in rows if "use" not in row.node}

    def places(self, name: str) -> Iterator[tuple[Card, Row]]:
        """A row of a block stands on several cards."""
        return ((card, row) for card in self.pack["cards"].values() for row in card["rows"] if row["id"] == name)

    def label(self, row: Row) -> str:
        if row["kind"] in ("patient", "default"):
            return self.translator.ui(f"edit_row_{row['kind']}")
        question = self.pack["questions"].get(row.get("question", ""))
        return self.translator.text(question["label"] if question else row["label"])

    def row_label(self, name: str) -> str:
        return next((self.label(row) for _, row in self.places(name)), "")

    def full_label(self, name: str) -> str:
        """A row with its card. Empty if the pack has no such row."""
        labels = (f"{card_name(card, self.translator)} › {self.label(row)}" for card, row in self.places(name))
        return next(labels, "")

    def step(self, name: str) -> Source | None:
        """`name` is SCRIPT.STEP."""
        script, _, step = name.partition(".")
        steps = self.compilation.scripts[script]["steps"].each() if script in self.compilation.scripts else []
        return next((plain(each) for each in steps if each["id"].string() == step), None)


class Workspace(NamedTuple):
    name: str
    """The pack's id."""
    draft: PackVersion
    live: PackVersion
    edits: Edits
    """Those of every pack."""

    @property
    def translator(self) -> Translator:
        return self.draft.translator

    def new_id(self, stem: str) -> str:
        """One that no version has had, so that records of a row that was removed never seem to be of another."""
        used = json.dumps([self.draft.pack, self.draft.compilation.library.draft, list(self.draft.source.original_ids)])
        return next(name for n in count(1) if f'{(name := f"{stem}{n}")}"' not in used)

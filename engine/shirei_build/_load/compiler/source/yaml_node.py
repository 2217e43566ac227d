"""A YAML value that knows its file and line, which is what the compiler works on."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from typing import Any, TypeAlias

from shirei._protocol.pack import LANGUAGES, Text
from shirei_build._load.compiler.source.tree import SourcePath

YamlValue: TypeAlias = "dict[str, YamlNode] | list[YamlNode] | str | int | bool | None"


@dataclass(slots=True)
class YamlNode:
    """A value and where it was written.

    Its accessors give an empty value where the type is wrong. The schema reports that, and the
    compiler goes on to find the other problems.
    """

    value: YamlValue
    file: SourcePath
    line: int
    blank: bool = False
    """True if nothing was written after the key, and false for an explicit `null`."""

    def __getitem__(self, key: str) -> "YamlNode":
        return self.mapping().get(key) or YamlNode(None, self.file, self.line)

    def __contains__(self, key: str) -> bool:
        """Whether the key is there with a value other than null."""
        return isinstance(self.value, dict) and key in self.value and self.value[key].value is not None

    def with_value(self, value: YamlValue) -> "YamlNode":
        """Another value, as if it were written at this place."""
        return YamlNode(value, self.file, self.line)

    def mapping(self) -> "dict[str, YamlNode]":
        return self.value if isinstance(self.value, dict) else {}

    def each(self) -> "list[YamlNode]":
        """The items of a list, or a lone value as a list of one."""
        if isinstance(self.value, list):
            return self.value
        return [] if self.value is None else [self]

    def string(self) -> str:
        return str(self.value) if isinstance(self.value, str | int) else ""

    def strings(self) -> list[str]:
        return [item.string() for item in self.each()]

    def flag(self) -> bool:
        return self.value is True

    def words(self) -> Text:
        return {language: self[language].string() for language in LANGUAGES}

    def plain(self) -> object:
        if isinstance(self.value, dict):
            return {key: node.plain() for key, node in self.value.items()}
        return [node.plain() for node in self.value] if isinstance(self.value, list) else self.value


def as_node(value: Any, file: SourcePath) -> YamlNode:  # noqa: ANN401
    """Plain data, as if it were written on the first line of `file`."""
    if isinstance(value, dict):
        return YamlNode({key: as_node(item, file) for key, item in value.items()}, file, 1)
    return YamlNode([as_node(item, file) for item in value] if isinstance(value, list) else value, file, 1)


def labels_of(nodes: Mapping[str, YamlNode]) -> dict[str, Text]:
    """The `label` or `title` of each that has one."""
    return {name: node[key].words() for name, node in nodes.items() for key in ("title", "label") if key in node}


def mappings_in(node: YamlNode, but: str = "") -> Iterator[YamlNode]:
    """Every mapping in or under `node`, skipping whatever is under the key `but`."""
    waiting = [node]
    while waiting:
        if isinstance(value := (node := waiting.pop()).value, list):
            waiting += value
        elif isinstance(value, dict):
            yield node
            waiting += (inner for key, inner in value.items() if key != but)

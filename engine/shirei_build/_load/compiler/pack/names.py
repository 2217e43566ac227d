"""Resolves references to the ids that a pack defines, and compiles what is made of them: conditions and citations."""

import re
from collections.abc import Collection
from dataclasses import dataclass, field
from typing import Final

from shirei._messages import Message
from shirei._protocol.pack import CPR, HAZARD_PREFIX, UNKNOWN, UNRESPONSIVE, AgeRange, Condition, Provenance, Text
from shirei._protocol.reports import BORN, BREATHES_NORMALLY, CHOKED, SEIZING
from shirei_build._load.compiler.source.problems import Problems, suggest
from shirei_build._load.compiler.source.yaml_node import YamlNode, mappings_in

SHARED_SIGNS: Final = (
    *(CPR, UNRESPONSIVE, BREATHES_NORMALLY, SEIZING, BORN, "pregnant", "drowning", "injured"),
    *(CHOKED, "asphyxia", "no_breaths", "battery", "chest_pain", "stroke", "breathless", "alone"),
    *(HAZARD_PREFIX + hazard for hazard in ("water", "bath", "neck", "trapped", "current", "fumes")),
)
"""The signs that packs set for scripts to read."""

_IN_PACK_YAML: Final = ("level", "action", "safeguard", "source", "option")
_ADVICE: Final = {
    "card": "add the card or change this",
    "block": "add it under blocks/",
    "question": "ask it somewhere, or change this",
    "sign": "set it somewhere, or change this",
}


@dataclass
class NameResolver:
    problems: Problems
    defined: dict[str, Collection[str]] = field(default_factory=dict)
    """By kind: `level`, `action`, `card`..."""
    questions: dict[str, str] = field(default_factory=dict)
    """From the id that a row prints to the question that it asks. They differ where a row has `same_as`."""
    answers: dict[str, list[str]] = field(default_factory=dict)
    read: set[str] = field(default_factory=set)
    """The questions that a condition reads or an effect carries to."""
    labels: dict[str, dict[str, Text]] = field(default_factory=dict)
    """By kind and id: its words on the screen."""
    original_ids: Collection[str] = ()
    """As in PackSource."""

    def resolve(self, kind: str, node: YamlNode, name: str | None = None) -> str:
        """The id that `node` holds, or `name` if given. One that is not defined is reported at `node`."""
        name = node.string() if name is None else name
        known = self.defined.get(kind, ())
        if name not in known and kind == "question" and f"question {name}" in self.original_ids:
            message = Message(
                "a rule still reads the question {name}, which has been removed; change that rule too, or keep the row",
                name=name,
            )
            self.problems.add(node, message)
        elif name and name not in known and not self._may_be_unparsed(kind, name):
            advice = suggest(name, known, _ADVICE.get(kind, "declare it, or change this"), self.labels.get(kind))
            message = Message("there is no {kind} `{name}`; {advice}", kind=kind, name=name, advice=advice)
            self.problems.add(node, message)
        return name

    def _may_be_unparsed(self, kind: str, name: str) -> bool:
        """Whether it may be defined in a file that could not be parsed."""
        if kind in _IN_PACK_YAML:
            return self.problems.may_define(name, "pack.yaml")
        if kind in ("step", "determinant"):  # These are written in two parts, and the first is the file's id.
            name = re.split("[.-]", name)[0]
        return kind not in ("pack", "chosen pack") and self.problems.may_define(name)

    def resolve_all(self, kind: str, node: YamlNode) -> list[str]:
        return [self.resolve(kind, item) for item in node.each()]

    def answer(self, printed: str, node: YamlNode) -> tuple[str, list[str]]:
        """The question that a printed id means, and the answers to it that `node` lists."""
        question = self.questions.get(self.resolve("question", node, printed), printed)
        given = node.strings()
        for answer in given:
            if question in self.answers and answer not in (allowed := [*self.answers[question], UNKNOWN]):
                advice = suggest(answer, allowed, "change it", self.labels.get(f"answer {question}"))
                message = Message(
                    "{printed} has no answer `{answer}`; {advice}", printed=printed, answer=answer, advice=advice
                )
                self.problems.add(node, message)
        return question, given

    def words(self, node: YamlNode) -> Text:
        words = node.words()
        for text in words.values():
            for name in re.findall(r"\{(\w+)\}", text):
                self.resolve("option", node, name)
        return words

    def cite(self, item: Provenance, node: YamlNode) -> None:
        """Gives a card, row or effect the source, reading and safeguard written on it."""
        if "source" in node:
            item["source"] = node["source"].strings()
            for cited in item["source"]:
                if ":" in cited:
                    self.resolve("source", node["source"], cited.partition(":")[0])
        if "reading" in node:
            item["reading"] = node["reading"].words()
        if "safeguard" in node:
            item["safeguard"] = self.resolve("safeguard", node["safeguard"])

    def ages(self, node: YamlNode) -> list[AgeRange]:
        ranges: list[AgeRange] = []
        for item in node.each():
            if months := re.fullmatch(r"\.\.([0-9]{1,2})m", item.string()):
                ranges.append((0, (int(months[1]) + 1) / 12))
            elif match := re.fullmatch(r"([0-9]{0,3})\.\.([0-9]{0,3})", item.string()):
                low, high = int(match[1] or 0), int(match[2]) + 1 if match[2] else None
                if high is not None and high <= low:
                    message = Message("no age is in `{value}`; put the lower age first", value=item.string())
                    self.problems.add(item, message)
                ranges.append((low, high))
        return ranges

    def condition(self, node: YamlNode) -> Condition:
        condition: Condition = {}
        if "age" in node:
            condition["age"] = self.ages(node["age"])
        if "sex" in node:
            condition["sex"] = node["sex"].string()
        if "answer" in node:
            condition["answer"] = dict(self.answer(*item) for item in node["answer"].mapping().items())
            self.read.update(condition["answer"])
        if "sign" in node:
            condition["sign"] = self.resolve_all("sign", node["sign"])
        if "count" in node:
            least = node["count"]["at_least"].value
            signs = self.resolve_all("sign", node["count"]["signs"])
            condition["count"] = {"signs": signs, "at_least": least if isinstance(least, int) else 1}
        if "option" in node:
            condition["option"] = self.resolve("option", node["option"])
        if "card" in node:
            condition["card"] = self.resolve_all("card", node["card"])
        if "any" in node:
            condition["any"] = [self.condition(part) for part in node["any"].each()]
        if "not" in node:
            condition["not"] = self.condition(node["not"])
        return condition


def signs_set(node: YamlNode) -> set[str]:
    """The signs that anything under this node sets."""
    return {sign for inner in mappings_in(node, but="when") if "sign" in inner for sign in inner["sign"].strings()}

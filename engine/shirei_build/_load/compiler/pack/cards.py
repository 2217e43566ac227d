"""Compiles a card: its blocks expanded, and its rows and effects resolved."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Final, NamedTuple

from shirei._messages import Message
from shirei._protocol.pack import (
    ASIDE,
    COLLAPSE,
    INDEX,
    NO_CARD,
    OPENING,
    SPECIAL_CARDS,
    UNKNOWN,
    Action,
    Card,
    Condition,
    Effect,
    Level,
    PackQuestion,
    Row,
    ends_questions,
)
from shirei_build._load.compiler.changes.editor import row_id
from shirei_build._load.compiler.pack.folder import PackSource
from shirei_build._load.compiler.pack.names import NameResolver
from shirei_build._load.compiler.source.problems import suggest
from shirei_build._load.compiler.source.yaml_node import YamlNode

MAX_ROWS: Final = 500


class _ExpandedRow(NamedTuple):
    row: YamlNode
    uses: tuple[YamlNode, ...]
    """The `use` rows through which it was included."""


class _EffectPosition(NamedTuple):
    """The card and the row that an effect belongs to."""

    card: str
    row_ids: list[str]
    position: int


@dataclass
class CardCompiler:
    source: PackSource
    names: NameResolver
    levels: dict[str, Level]
    actions: dict[str, Action]
    questions: dict[str, PackQuestion]

    def card(self, card_id: str, node: YamlNode) -> Card:
        names = self.names
        complaint = card_id not in SPECIAL_CARDS
        written = node["rows"].each()
        if "each_card" in self.source.head and (complaint or card_id == NO_CARD):
            each = self.source.head["each_card"]
            written = [each.with_value({"use": each}), *written]
        expanded: list[_ExpandedRow] = []
        for count, item in enumerate(self._expand(written, ())):
            if count == MAX_ROWS:
                names.problems.add(
                    node, Message("this card has over {most} rows with its blocks; split it", most=MAX_ROWS)
                )
                break
            if "use" not in item.row and any(key in item.row for key in ("ask", "rule", "patient")):
                expanded.append(item)
        ids = [row_id(item.row) for item in expanded]
        rows = [self._row(item, _EffectPosition(card_id, ids, n)) for n, item in enumerate(expanded)]
        if "default" in node:
            rows.append(self._default(node["default"], _EffectPosition(card_id, ids, len(ids))))
        needed = ["default"] if complaint or card_id == NO_CARD else []
        needed += ["phrases"] if complaint and not node["override"].flag() else []
        for key in (key for key in needed if key not in node):
            names.problems.add(node, Message("card {card} lacks `{key}`; add it", card=card_id, key=key))
        card: Card = {
            "id": card_id,
            "number": node["number"].string() or (card_id if complaint else ""),
            "title": names.words(node["title"]),
            "rows": rows,
            "phrases": {
                "ja": {phrase: kana.string() for phrase, kana in node["phrases"]["ja"].mapping().items()},
                "en": node["phrases"]["en"].strings(),
            },
            "notes": [names.words(note) for note in node["notes"].each()],
            "at_once": node["at_once"].flag(),
            "override": node["override"].flag(),
            "determinants": {name: words.words() for name, words in node["determinants"].mapping().items()},
            "suffixes": {name: words.words() for name, words in node["suffixes"].mapping().items()},
        }
        names.cite(card, node)
        if "ages" in node:
            card["ages"] = names.ages(node["ages"])
            card["otherwise"] = self._destination(node["otherwise"])
        return card

    def _expand(self, rows: list[YamlNode], uses: tuple[YamlNode, ...]) -> Iterator[_ExpandedRow]:
        """Yields every row with blocks expanded. A `use` row is yielded too, so empty blocks count toward the limit."""
        for row in rows:
            yield _ExpandedRow(row, uses)
            if "use" not in row:
                continue
            if (name := self.names.resolve("block", row["use"])) in (use["use"].string() for use in uses):
                self.names.problems.add(row["use"], f"the block `{name}` uses itself; remove this row")
            elif name in self.source.blocks:
                yield from self._expand(self.source.blocks[name]["rows"].each(), (*uses, row))

    def _row(self, written: _ExpandedRow, at: _EffectPosition) -> Row:
        node, names, add = written.row, self.names, self.names.problems.add
        row: Row = {"id": row_id(node), "kind": "patient"}
        names.cite(row, node)
        for use in written.uses:
            if "safeguard" in use:
                row["safeguard"] = names.resolve("safeguard", use["safeguard"])
        if not any(key in row for key in ("source", "reading", "safeguard")) and row["id"] not in self.source.hq_rows:
            add(
                node,
                Message(
                    "row {row} does not say where it comes from; add `source`, `reading` or `safeguard`", row=row["id"]
                ),
            )
        conditions: list[Condition] = [names.condition(n["when"]) for n in (*written.uses, node) if "when" in n]
        if conditions:
            row["when"] = conditions[0] if len(conditions) == 1 else {"all": conditions}
        if "rule" in node:
            row["kind"] = "rule"
            row["label"] = names.words(node["label"])
            row["effects"] = self._outcome(node["then"], at)
        elif "ask" in node:
            row["kind"] = "ask"
            row["ask"] = node["ask"].string()
            if row["ask"] not in names.questions and not names.problems.may_define(row["ask"]):
                add(
                    node,
                    Message(
                        "the question {question} has no words anywhere; add `label`, `say` and `answers`",
                        question=row["ask"],
                    ),
                )
            row["question"] = names.questions.get(row["ask"], row["ask"])
            row["then"] = {name: self._outcome(outcome, at) for name, outcome in node["then"].mapping().items()}
            if question := self.questions.get(row["question"]):
                self._check_then(node, row, question, at)
        return row

    def _check_then(self, node: YamlNode, row: Row, question: PackQuestion, at: _EffectPosition) -> None:
        add = self.names.problems.add
        allowed = [*question["answers"], UNKNOWN]
        for name, outcome in node["then"].mapping().items():
            if name not in allowed and question["answers"]:
                advice = suggest(name, allowed, "change it", question["answers"])
                add(
                    outcome,
                    Message(
                        "{printed} has no answer `{answer}`; {advice}", printed=row["ask"], answer=name, advice=advice
                    ),
                )
            if question["optional"] and any(ends_questions(self.levels, each) for each in row["then"][name]):
                add(outcome, Message("an optional question cannot end the questions; make it required"))
            if question["optional"] and any("go" in e or "skip_to" in e for e in row["then"][name]):
                add(outcome, Message("an optional question cannot jump; remove `go` or `skip_to`"))
        for name in question["answers"]:
            if name not in row["then"] and not question["optional"]:
                message = Message(
                    "{question} has no outcome for the answer `{name}`; add `{name}: next` or its effect",
                    question=row["ask"],
                    name=name,
                )
                add(node["then"], message)
            row["then"].setdefault(name, [])
        if at.card == ASIDE and not question["optional"]:
            add(node, Message("a question in aside.yaml must have `optional: true`"))

    def _default(self, node: YamlNode, at: _EffectPosition) -> Row:
        effects = self._outcome(node, at)
        written = [item for item in node.each() if item.mapping()]
        if node.value == {} or any(map(self.lacks_level, written, effects)):
            self.names.problems.add(node, Message("a default must set a level; add `level`"))
        if effects and ("when" in effects[-1] or "safeguard" in effects[-1]):
            self.names.problems.add(
                node, Message("the last default must always apply; add one with no `when` or `safeguard`")
            )
        if any("go" in effect or "skip_to" in effect for effect in effects):
            self.names.problems.add(node, Message("a default cannot jump; remove `go` or `skip_to`"))
        sources = list(dict.fromkeys(cited for effect in effects for cited in effect.get("source", ())))
        return {"id": f"{at.card}.default", "kind": "default", "effects": effects, "source": sources}

    def _outcome(self, node: YamlNode, at: _EffectPosition) -> list[Effect]:
        return [self._placed_effect(item, at) for item in node.each() if item.mapping()]

    def effect(self, node: YamlNode) -> Effect:
        """Compiles the keys of an effect that do not depend on its card or row."""
        names = self.names
        effect: Effect = {}
        names.cite(effect, node)
        if "when" in node:
            effect["when"] = names.condition(node["when"])
        if "actions" in node:
            effect["actions"] = names.resolve_all("action", node["actions"])
        if "sign" in node:
            effect["sign"] = node["sign"].strings()
        if "script" in node:
            effect["script"] = names.resolve("script", node["script"])
        if "floor" in node:
            effect["floor"] = names.resolve("level", node["floor"])
        for key in ("instruct", "note"):
            if key in node:
                effect[key] = names.words(node[key])
        levels = [self.actions[a].get("level") for a in effect.get("actions", ()) if a in self.actions]
        if "level" in node:
            levels.append(names.resolve("level", node["level"]))
        if "determinant" in node:
            effect["determinant"] = names.resolve("determinant", node["determinant"])
            levels += effect["determinant"].split("-")[-2:-1]
        if known := [level for level in levels if level in self.levels]:
            effect["level"] = min(known, key=lambda level: self.levels[level]["rank"])
        return effect

    def lacks_level(self, node: YamlNode, effect: Effect) -> bool:
        """Whether the effect sets no level. False if a wrong id is the cause, since that is reported already."""
        mistaken = "level" in node or "determinant" in node or not set(effect.get("actions", ())) <= set(self.actions)
        return "level" not in effect and not mistaken

    def _placed_effect(self, node: YamlNode, at: _EffectPosition) -> Effect:
        names, effect = self.names, self.effect(node)
        card = self.source.cards[at.card]
        if "level" in effect and self.levels[effect["level"]]["opening_only"] and at.card not in (OPENING, COLLAPSE):
            names.problems.add(
                node, Message("only the opening may set level {level}; choose another", level=effect["level"])
            )
        if "suffix" in node:
            if (letter := node["suffix"].string()) not in card["suffixes"]:
                names.problems.add(
                    node["suffix"],
                    Message(
                        "card {card} has no suffix `{letter}`; add it under `suffixes`", card=at.card, letter=letter
                    ),
                )
            effect["suffix"] = f"{at.card}-{letter}"
        if "carry" in node:
            carried = [names.answer(*item) for item in node["carry"].mapping().items()]
            effect["carry"] = {question: answers[0] for question, answers in carried if answers}
            names.read.update(effect["carry"])
        if "skip_to" in node:
            later = [*at.row_ids[at.position + 1 :], "end"]
            if (target := node["skip_to"].string()) in later:
                effect["skip_to"] = at.position + 1 + later.index(target)
            else:
                advice = suggest(target, later, "name a row below this one")
                names.problems.add(
                    node["skip_to"],
                    Message(
                        "card {card} has no later row `{target}`; {advice}", card=at.card, target=target, advice=advice
                    ),
                )
        if "go" in node:
            effect["go"] = INDEX if node["go"].string() == INDEX else self._destination(node["go"])
            if at.card == ASIDE:
                names.problems.add(node["go"], Message("aside.yaml cannot jump; remove `go`"))
        if node["withdraw"].flag():
            effect["withdraw"] = True
            if not card["override"].flag() or self.lacks_level(node, effect):
                names.problems.add(
                    node["withdraw"], Message("only an override card can withdraw, and it must set a level too")
                )
        return effect

    def _destination(self, node: YamlNode) -> str:
        card = self.names.resolve("card", node)
        if card in SPECIAL_CARDS or (card in self.source.cards and self.source.cards[card]["override"].flag()):
            self.names.problems.add(node, Message("no call can jump to `{card}`; name a card in the index", card=card))
        return card

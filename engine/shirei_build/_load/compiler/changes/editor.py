"""Changes a pack's cards and rows by id: for an overlay, and for a headquarters' own changes."""

from collections.abc import Mapping
from typing import Final, NamedTuple

from shirei._messages import Message
from shirei_build._host.paths import PROTOCOLS
from shirei_build._load.compiler.changes import release_1
from shirei_build._load.compiler.changes.fingerprints import fingerprint
from shirei_build._load.compiler.changes.lock import Lock
from shirei_build._load.compiler.source.problems import Problems, suggest
from shirei_build._load.compiler.source.schema import check_shape
from shirei_build._load.compiler.source.yaml_file import YamlNode

_TARGET_KEYS: Final = {
    frozenset({"row", "set"}): "row",
    frozenset({"before", "add"}): "before",
    frozenset({"after", "add"}): "after",
    frozenset({"remove"}): "remove",
    frozenset({"card", "set"}): "card",
    frozenset({"card", "add"}): "card",
}


def row_id(row: YamlNode) -> str:
    return next((row[key].string() for key in ("id", "ask", "rule", "patient") if key in row), "")


def target_key(change: YamlNode) -> str | None:
    """The key that names its target, or None if its keys make no change."""
    return _TARGET_KEYS.get(frozenset(change.mapping()) - {"source", "reading", "why"})


class RowEditor(NamedTuple):
    cards: Mapping[str, YamlNode]
    blocks: Mapping[str, YamlNode]
    baseline: Lock
    problems: Problems

    def owner(self, name: str) -> YamlNode | None:
        return self.cards.get(name) or self.blocks.get(name)

    def place(self, name: str) -> tuple[list[YamlNode], int] | None:
        """The rows among which this one stands, and its position."""
        return next(((rows, n) for rows in self._lists() for n, row in enumerate(rows) if row_id(row) == name), None)

    def hold(self, changes: list[YamlNode]) -> None:
        """Holds each target against the baseline. It comes before any change is made."""
        for change in changes:
            aim = target_key(change) or ""
            name = change[aim].string()
            if aim == "card" and (owner := self.owner(name)):
                self.baseline.hold(f"card {name}", owner, change[aim], change["set"].mapping() or ["rows"])
            elif aim not in ("", "card") and (found := self.place(name)):
                self.baseline.hold(f"row {name}", found[0][found[1]], change[aim])
                if self.baseline.is_from_release_1(f"row {name}"):
                    _keep_unaltered(found[0][found[1]], change["set"], self.baseline)
                    _keep_later_answers(found[0][found[1]], change["set"])

    def apply(self, change: YamlNode) -> bool:
        """False if it could not be made, after saying why."""
        aim = target_key(change)
        if aim is None:
            self.problems.add(
                change,
                Message("a change is `row` or `card` with `set`; `before`, `after` or `card` with `add`; or `remove`"),
            )
            return False
        name = change[aim].string()
        if aim == "card":
            if (owner := self.owner(name)) is None:
                self._missing("card", "card or block", change[aim], [*self.cards, *self.blocks])
            elif "set" in change.mapping():
                set_keys(owner, change, "card" if name in self.cards else "block", self.problems)
            else:
                owner["rows"].each().extend(change["add"].each())
            return owner is not None
        if (found := self.place(name)) is None:
            self._missing("row", "row", change[aim], [row_id(row) for rows in self._lists() for row in rows])
            return False
        edit_at(*found, aim, change, "row", self.problems)
        return True

    def _lists(self) -> list[list[YamlNode]]:
        return [owner["rows"].each() for owner in (*self.cards.values(), *self.blocks.values())]

    def _missing(self, kind: str, noun: str, node: YamlNode, known: list[str]) -> None:
        name = node.string()
        if not self.problems.may_define(name) and not self.baseline.gone(f"{kind} {name}", node):
            message = Message(
                "the base has no {noun} `{name}`; {advice}",
                noun=noun,
                name=name,
                advice=suggest(name, known, "check the base pack"),
            )
            self.problems.add(node, message)


def _keep_unaltered(row: YamlNode, keys: YamlNode, baseline: Lock) -> None:
    """A key that a change only repeats from release 1 stays as the row has it today."""
    for key, value in keys.mapping().items():
        if key in row and baseline.was(f"row {row_id(row)}", key) == fingerprint(key, value).whole:
            keys.mapping()[key] = row[key]


def _keep_later_answers(row: YamlNode, keys: YamlNode) -> None:
    """An overlay replaces `answers` and `then` whole, but cannot have meant to drop answers that release 1 lacked."""
    known = release_1.shipped()["answers"].get(row_id(row), ())
    shipped = (name for name, label in row["answers"].mapping().items() if label.file.is_relative_to(PROTOCOLS))
    for answer in (name for name in shipped if known and name not in known):
        for key in ("answers", "then"):
            if keys[key].mapping() and answer in row[key]:
                keys[key].mapping().setdefault(answer, row[key][answer])


def edit_at(items: list[YamlNode], position: int, aim: str, change: YamlNode, kind: str, problems: Problems) -> None:
    """`items` are a card's rows or a script's steps."""
    if aim == "remove":
        del items[position]
    elif aim in ("before", "after"):
        position += aim == "after"
        items[position:position] = change["add"].each()
    else:
        set_keys(items[position], change, kind, problems)


def set_keys(target: YamlNode, change: YamlNode, kind: str, problems: Problems) -> None:
    """Replaces keys, and removes those set to null. The change's own source and reading go with them."""
    values = target.mapping()
    if _rewords(target, change["set"]):
        values.pop("parts", None)
    if "source" in change:
        values["source"] = YamlNode([*target["source"].each(), *change["source"].each()], change.file, change.line)
    if "reading" in change:
        values["reading"] = change["reading"]
    for key, value in change["set"].mapping().items():
        if value.blank:  # More likely a line left commented out than a wish to drop the key.
            problems.add(value, Message("`{key}` is empty; fill it in, or write `{key}: null` to remove it", key=key))
        elif value.value is None:
            values.pop(key, None)
        else:
            values[key] = value
    check_shape(target, kind, problems)


def _rewords(question: YamlNode, keys: YamlNode) -> bool:
    """Whether the base's parts would hide the change's words, or no longer lead to the answers."""
    other_answers = "answers" in keys and keys["answers"].mapping().keys() != question["answers"].mapping().keys()
    return other_answers or any(key in keys.mapping() for key in ("say", "points", "computed", "free_text"))

"""Changes a pack's cards and rows by id: for a pack that extends another, and for a headquarters."""

from collections.abc import Mapping
from typing import Final, NamedTuple

from shirei._messages import Message
from shirei_build._load.compiler.changes.fingerprints import fingerprint
from shirei_build._load.compiler.changes.lock import Lock
from shirei_build._load.compiler.changes.release_1 import Release1
from shirei_build._load.compiler.source.problems import Problems, suggest
from shirei_build._load.compiler.source.schema import validate
from shirei_build._load.compiler.source.tree import SourceTree
from shirei_build._load.compiler.source.yaml_node import YamlNode, labels_of

_PLACES: Final = ("before", "after", "card")
_SELECTORS: Final = {
    frozenset({"row", "set"}): "row",
    frozenset({"before", "add"}): "before",
    frozenset({"after", "add"}): "after",
    frozenset({"remove"}): "remove",
    frozenset({"card", "set"}): "card",
    frozenset({"card", "add"}): "card",
    **{frozenset({"move", place}): "move" for place in _PLACES},
}


def row_id(row: YamlNode) -> str:
    return next((row[key].string() for key in ("id", "ask", "rule", "patient") if key in row), "")


def selector_of(change: YamlNode) -> str | None:
    """The key that names the change's target, such as `row` or `before`. None if its keys are no valid change."""
    return _SELECTORS.get(frozenset(change.mapping()) - {"source", "reading", "why"})


class RowEditor(NamedTuple):
    tree: SourceTree
    cards: Mapping[str, YamlNode]
    blocks: Mapping[str, YamlNode]
    lock: Lock
    problems: Problems

    def target_of(self, change: YamlNode) -> YamlNode | None:
        """The card, block or row that the change names."""
        if (selector := selector_of(change)) is None:
            return None
        return self._find(selector, change[selector].string())

    def _find(self, selector: str, name: str) -> YamlNode | None:
        if selector == "card":
            return self.cards.get(name) or self.blocks.get(name)
        return next((row for rows in self._lists() for row in rows if row_id(row) == name), None)

    def check_lock(self, changes: list[YamlNode]) -> None:
        """Compares each change's target with the lock. Call it before any change is applied."""
        for change in changes:
            if (target := self.target_of(change)) is None:
                continue
            at = change[selector_of(change) or ""]
            if selector_of(change) == "card":
                self.lock.check(f"card {at.string()}", target, at, change["set"].mapping() or ["rows"])
                continue
            self.lock.check(f"row {at.string()}", target, at)
            if self.lock.is_from_release_1(f"row {at.string()}"):
                _keep_unaltered(target, change["set"], self.lock)
                _keep_later_answers(target, change["set"], self.lock.release_1)

    def apply(self, change: YamlNode) -> bool:
        """False if the change could not be applied, which is then reported."""
        selector, target = selector_of(change), self.target_of(change)
        if selector is None:
            why = Message(
                "a change is `row` or `card` with `set`; `before`, `after` or `card` with `add` or `move`; or `remove`"
            )
            self.problems.add(change, why)
        elif target is None:
            self._report_missing(selector, change[selector])
        elif selector == "move":
            return self._move(target, change)
        elif selector != "card":
            if changed := edit_at(*self._place_of(target), selector, change, self.problems):
                validate(self.tree, changed, "row", self.problems)
        elif "set" in change.mapping():
            _set_keys(target, change, self.problems)
            validate(self.tree, target, "card" if change["card"].string() in self.cards else "block", self.problems)
        else:
            target["rows"].each().extend(change["add"].each())
        return target is not None

    def _move(self, row: YamlNode, change: YamlNode) -> bool:
        key = next(key for key in _PLACES if key in change.mapping())
        if (beside := self._find(key, change[key].string())) is None:
            self._report_missing(key, change[key])
            return False
        if beside is row:
            self.problems.add(change[key], Message("a row cannot be moved beside itself; name another row"))
            return False
        rows, position = self._place_of(row)
        del rows[position]
        rows, position = (
            (beside["rows"].each(), len(beside["rows"].each())) if key == "card" else self._place_of(beside)
        )
        rows.insert(position + (key == "after"), row)
        return True

    def _place_of(self, target: YamlNode) -> tuple[list[YamlNode], int]:
        return next((rows, n) for rows in self._lists() for n, row in enumerate(rows) if row is target)

    def _lists(self) -> list[list[YamlNode]]:
        return [owner["rows"].each() for owner in (*self.cards.values(), *self.blocks.values())]

    def _report_missing(self, selector: str, node: YamlNode) -> None:
        if selector == "card":
            kind, noun, known = "card", "card or block", {**self.cards, **self.blocks}
        else:
            kind, noun, known = "row", "row", {row_id(row): row for rows in self._lists() for row in rows}
        name = node.string()
        if not self.problems.may_define(name) and not self.lock.report_if_gone(f"{kind} {name}", node):
            advice = suggest(name, known, "check the base pack", labels_of(known))
            message = Message("the base has no {noun} `{name}`; {advice}", noun=noun, name=name, advice=advice)
            self.problems.add(node, message)


def _keep_unaltered(row: YamlNode, keys: YamlNode, lock: Lock) -> None:
    """Where a change merely repeats release 1's value of a key, the row's current value is kept."""
    for key, value in keys.mapping().items():
        if key in row and lock.recorded_hash(f"row {row_id(row)}", key) == fingerprint(key, value).whole:
            keys.mapping()[key] = row[key]


def _keep_later_answers(row: YamlNode, keys: YamlNode, release_1: Release1) -> None:
    """Keeps the answers added since release 1: a change that replaces `answers` cannot have meant to drop them."""
    known = release_1.answers.get(row_id(row), ())
    shipped = (name for name, label in row["answers"].mapping().items() if label.file.is_shipped)
    for answer in (name for name in shipped if known and name not in known):
        for key in ("answers", "then"):
            if keys[key].mapping() and answer in row[key]:
                keys[key].mapping().setdefault(answer, row[key][answer])


def edit_at(
    items: list[YamlNode], position: int, selector: str, change: YamlNode, problems: Problems
) -> YamlNode | None:
    """Applies a change to a list of rows or steps. Returns the item whose keys it set, to be validated again."""
    if selector == "remove":
        del items[position]
    elif selector in ("before", "after"):
        position += selector == "after"
        items[position:position] = change["add"].each()
    else:
        _set_keys(items[position], change, problems)
        return items[position]
    return None


def _set_keys(target: YamlNode, change: YamlNode, problems: Problems) -> None:
    """Replaces keys, and removes those set to null. The target also takes the change's `source` and `reading`."""
    values = target.mapping()
    if _outdates_parts(target, change["set"]):
        values.pop("parts", None)
    if "source" in change:
        values["source"] = change.with_value([*target["source"].each(), *change["source"].each()])
    if "reading" in change:
        values["reading"] = change["reading"]
    for key, value in change["set"].mapping().items():
        if value.blank:  # More likely a line left commented out than a wish to drop the key.
            problems.add(value, Message("`{key}` is empty; fill it in, or write `{key}: null` to remove it", key=key))
        elif value.value is None:
            values.pop(key, None)
        else:
            values[key] = value


def _outdates_parts(question: YamlNode, keys: YamlNode) -> bool:
    """Whether the question's `parts` would hide the new wording, or would no longer lead to its answers."""
    other_answers = "answers" in keys and keys["answers"].mapping().keys() != question["answers"].mapping().keys()
    return other_answers or any(key in keys.mapping() for key in ("say", "points", "computed", "free_text"))

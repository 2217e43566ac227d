"""Applies a headquarters' changes to a pack's rows, and marks the compiled rows that differ from the shipped ones."""

from typing import Final, Literal

from shirei._messages import Message
from shirei._protocol.pack import LANGUAGES, Card, Change, Pack, PackQuestion, Text
from shirei_build._load.compiler.changes.editor import RowEditor, row_id, selector_of
from shirei_build._load.compiler.changes.lock import Lock
from shirei_build._load.compiler.hq_overlay.cards import add_card
from shirei_build._load.compiler.pack.folder import PackSource
from shirei_build._load.compiler.source.problems import Problems
from shirei_build._load.compiler.source.tree import SourceTree
from shirei_build._load.compiler.source.yaml_node import YamlNode

ChangeKind = Literal["added", "changed", "moved", "removed"]

_HOW: Final[dict[str, ChangeKind]] = {"remove": "removed", "move": "moved"}
_BY_ANSWER: Final = ("answers", "then", "choices")
_FIXED: Final = ("id", "ask", "rule", "patient", "use", "rows")
_DERIVED: Final = ("remembered", "unknown_defined", "worst")


def change_rows(tree: SourceTree, source: PackSource, file: YamlNode, lock: Lock, problems: Problems) -> list[Change]:
    editor = RowEditor(tree, source.cards, source.blocks, lock, problems)
    editor.check_lock(file["changes"].each())
    applied = _add_actions(source, file, problems)
    for card in file["cards"].each():
        if add_card(tree, source, card, problems):
            applied.append(change_entry("card", card["id"].string(), "added", why_of(card)))
    for change in file["changes"].each():
        selector = selector_of(change) or ""
        name, why = change[selector].string(), why_of(change)
        target = editor.target_of(change)
        if not is_allowed(change, problems) or not editor.apply(merge_answers(change, target) if target else change):
            continue
        if "add" in change:
            for row in change["add"].each():
                if "use" in row:
                    problems.add(row, Message("a block cannot be added here; write its rows out"))
                source.hq_rows.add(row_id(row))
                applied.append(change_entry("row", row_id(row), "added", why))
        else:
            how = _HOW.get(selector, "changed")
            applied.append(change_entry("card" if selector == "card" else "row", name, how, why))
    return applied


def added_rows(file: YamlNode) -> list[YamlNode]:
    in_cards = [row for card in file["cards"].each() for row in card["rows"].each()]
    return in_cards + [row for change in file["changes"].each() for row in change["add"].each()]


def change_entry(
    kind: Literal["row", "card", "action", "step", "script"], name: str, how: ChangeKind, why: Text
) -> Change:
    return {"kind": kind, "id": name, "how": how, "why": why, "label": dict.fromkeys(LANGUAGES, name)}


def why_of(node: YamlNode) -> Text:
    return node["why"].words() if node["why"].mapping() else dict.fromkeys(LANGUAGES, node["why"].string())


def is_allowed(change: YamlNode, problems: Problems) -> bool:
    """A change may not rename its target or replace its rows, since the changed rows could then not be marked."""
    fixed = [key for key in change["set"].mapping() if key in _FIXED]
    for key in fixed:
        problems.add(change["set"][key], Message("`set` cannot change `{key}`; use `remove` and `add`", key=key))
    return not fixed


def merge_answers(change: YamlNode, target: YamlNode) -> YamlNode:
    """The change, completed with the answers that it leaves alone and the safeguards of those that it replaces.

    Whoever changes what "yes" gives does not mean to lose what "unknown" gives.
    """
    values = dict(change["set"].mapping())
    for key in (key for key in _BY_ANSWER if change["set"][key].mapping()):
        if key == "then" and "ask" not in target:
            continue
        given = values[key]
        answers = {**target[key].mapping(), **given.mapping()}
        if key == "then":
            answers |= {name: _with_safeguards(new, target[key][name]) for name, new in given.mapping().items()}
        kept = {name: node for name, node in answers.items() if node.value is not None}
        values[key] = given.with_value(kept)
    if "rule" in target and "then" in values:
        values["then"] = _with_safeguards(values["then"], target["then"])
    return change.with_value({**change.mapping(), "set": change["set"].with_value(values)}) if values else change


def _with_safeguards(new: YamlNode, old: YamlNode) -> YamlNode:
    restated = {effect["safeguard"].string() for effect in new.each()}
    kept = [e for e in old.each() if "safeguard" in e and e["safeguard"].string() not in restated]
    if not kept or new.value is None:
        return new
    return new.with_value([*(effect for effect in new.each() if effect.value != "next"), *kept])


def _add_actions(source: PackSource, file: YamlNode, problems: Problems) -> list[Change]:
    actions, applied = dict(source.head["actions"].mapping()), []
    for name, action in file["actions"].mapping().items():
        if name in actions:
            problems.add(action, Message("the pack has an action `{name}` already; choose another id", name=name))
        else:
            actions[name] = action
            applied.append(change_entry("action", name, "added", why_of(action)))
    head = source.head
    head.value = {**head.mapping(), "actions": YamlNode(actions, head.file, head["actions"].line)}
    return applied


def mark_rows(pack: Pack, shipped: Pack, changes: list[Change]) -> None:
    """Marks each row that was changed or added, or that asks a reworded question, and labels each change."""
    named = {change["id"] for change in changes if change["kind"] == "row"}
    reworded = {
        name
        for name, question in pack["questions"].items()
        if _wording(question) != _wording(shipped["questions"].get(name))
    }
    for name, card in pack["cards"].items():
        before = {row["id"]: row for row in shipped["cards"][name]["rows"]} if name in shipped["cards"] else {}
        for row in card["rows"]:
            other_default = row["kind"] == "default" and row != before.get(row["id"])
            if row["id"] in named or name not in shipped["cards"] or row.get("question") in reworded or other_default:
                row["own"] = True
    for change in changes:
        change["label"] = _label(shipped if change["how"] == "removed" else pack, change) or change["label"]


def _wording(question: PackQuestion | None) -> object:
    return question and {key: value for key, value in question.items() if key not in _DERIVED}


def _label(pack: Pack, change: Change) -> Text | None:
    name = change["id"]
    if change["kind"] == "action":
        return pack["actions"][name]["label"]
    if change["kind"] == "card":
        return _title(pack["cards"][name]) if name in pack["cards"] else None
    for card in pack["cards"].values():
        for row in (row for row in card["rows"] if row["id"] == name):
            question = pack["questions"].get(row.get("question", ""))
            label = question["label"] if question else row.get("label", change["label"])
            return {each: f"{title} · {label[each]}" for each, title in _title(card).items()}
    return None


def _title(card: Card) -> Text:
    return {each: f"{card['number']} {card['title'][each]}".strip() for each in LANGUAGES}

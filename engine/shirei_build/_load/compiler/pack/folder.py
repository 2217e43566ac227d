"""Reads a pack's folder, and applies an overlay to its base by id."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from pathlib import Path
from typing import Final

from shirei._protocol.pack import ASIDE, COLLAPSE, INDEX, NO_CARD, OPENING, SPECIAL_CARDS
from shirei_build._load.compiler.changes.editor import RowEditor
from shirei_build._load.compiler.changes.lock import Lock
from shirei_build._load.compiler.source.problems import Problems, SourceProblem, suggest, where
from shirei_build._load.compiler.source.schema import read_checked
from shirei_build._load.compiler.source.yaml_file import YamlNode

_SPECIAL_FILES: Final = {
    OPENING: "opening.yaml",
    COLLAPSE: "collapse.yaml",
    NO_CARD: "no-card.yaml",
    ASIDE: "aside.yaml",
}
_MERGED_BY_ID: Final = ("levels", "actions", "options", "safeguards", "sources", "overrides", "signs", "red_flags")
_ADDED_TO: Final = ("readings", "limits")


@dataclass
class PackSource:
    """A pack's files, as written."""

    head: YamlNode
    cards: dict[str, YamlNode] = field(default_factory=dict)
    blocks: dict[str, YamlNode] = field(default_factory=dict)
    baselines: list[Lock] = field(default_factory=list)
    """One for each overlay that has been applied."""
    own_rows: set[str] = field(default_factory=set)
    """Those that a headquarters added, which have no source."""
    written: set[str] = field(default_factory=set)
    """Each `card ID`, `question ID` and `answer ID ANSWER`, as they stood before any change removed them."""


def yaml_files(folder: Path) -> list[Path]:
    """Leaves out the hidden files that macOS and editors put beside real ones."""
    return sorted(f for f in folder.glob("*") if f.suffix.lower() in (".yaml", ".yml") and f.name[0] not in ".~")


def read_folder(
    path: Path, packs: Mapping[str, Path], problems: Problems, within: tuple[str, ...] = ()
) -> PackSource | None:
    """None if it is an overlay whose base cannot be found. Its own files are checked either way."""
    head = read_checked(path / "pack.yaml", "pack", problems) or YamlNode(None, path / "pack.yaml", 1)
    overlay = "extends" in head if head.mapping() else not (path / _SPECIAL_FILES[OPENING]).exists()
    if "id" in head and head["id"].string() != path.name:
        problems.add(head["id"], f"the id must be the folder's name; write `{path.name}`")
    _check_file_names(path, ("changes.yaml",) if overlay else tuple(_SPECIAL_FILES.values()), problems)
    base = _base(head, packs, problems, (*within, path.name)) if "extends" in head else None
    folder = base or PackSource(head)
    for file in yaml_files(path / "blocks"):
        add_by_id(folder.blocks, read_checked(file, "block", problems), problems)
    for file in yaml_files(path / "cards"):
        card = read_checked(file, "card", problems)
        if card and card["id"].string() in (*SPECIAL_CARDS, INDEX, "arrest"):
            problems.add(card["id"], f"the id `{card['id'].string()}` is reserved; choose another")
        else:
            add_by_id(folder.cards, card, problems)
    _note_written(folder)
    if overlay:
        changes = read_checked(file, "changes", problems) if (file := path / "changes.yaml").exists() else None
        if base and changes:
            base.baselines.append(Lock(file, head["extends"].string(), problems))
            editor = RowEditor(base.cards, base.blocks, base.baselines[-1], problems)
            editor.hold(changes["changes"].each())
            for change in changes["changes"].each():
                editor.apply(change)
        return base
    for card_id, name in _SPECIAL_FILES.items():
        if (card_id != ASIDE or (path / name).exists()) and (card := read_checked(path / name, "card", problems)):
            if card["id"].string() != card_id:
                problems.add(card["id"], f"this card's id must be `{card_id}`")
            folder.cards[card_id] = card
    _note_written(folder)
    return folder


def _note_written(folder: PackSource) -> None:
    folder.written.update(f"card {name}" for name in folder.cards)
    for row in (row for owner in (*folder.cards.values(), *folder.blocks.values()) for row in owner["rows"].each()):
        question = row["ask"].string()
        folder.written.update([f"question {question}", *(f"answer {question} {a}" for a in row["answers"].mapping())])


def _check_file_names(path: Path, names: tuple[str, ...], problems: Problems) -> None:
    """A file that would not be read is an error: its rows would vanish without a word."""
    for file in yaml_files(path):
        if file.name not in ("pack.yaml", *names):
            cure = suggest(file.name, names, "remove it")
            problems.add(SourceProblem(file, 1, ""), f"no file of this name is read here; {cure}")


def add_by_id(found: dict[str, YamlNode], node: YamlNode | None, problems: Problems) -> None:
    if node is None or "id" not in node:
        return
    name = node["id"].string()
    if name in found:
        problems.add(node["id"], f"the id `{name}` is also used at {where(found[name]['id'])}; change one")
    else:
        found[name] = node


def _base(head: YamlNode, packs: Mapping[str, Path], problems: Problems, within: tuple[str, ...]) -> PackSource | None:
    name = head["extends"].string()
    if name in within or name not in packs:
        cure = suggest(name, (pack for pack in packs if pack not in within), "name another pack")
        problems.add(head["extends"], f"cannot extend `{name}`; {cure}")
        return None
    folder = read_folder(packs[name], packs, problems, within)
    if folder is None:
        return None
    merged = {**folder.head.mapping(), **head.mapping()}
    for key in _MERGED_BY_ID:
        merged[key] = YamlNode({**folder.head[key].mapping(), **head[key].mapping()}, head.file, head[key].line)
    for key in _ADDED_TO:
        merged[key] = YamlNode([*folder.head[key].each(), *head[key].each()], head.file, head[key].line)
    folder.head = YamlNode(merged, head.file, head.line)
    return folder

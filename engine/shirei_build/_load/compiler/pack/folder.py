"""Parses a pack's folder. If the pack extends another, applies its changes to that base."""

from dataclasses import dataclass, field
from typing import Final

from shirei._messages import Message
from shirei._protocol.pack import ARREST, ASIDE, COLLAPSE, INDEX, NO_CARD, OPENING, SPECIAL_CARDS
from shirei_build._load.compiler.changes.editor import RowEditor
from shirei_build._load.compiler.changes.lock import Lock
from shirei_build._load.compiler.source.problems import Location, Problems, suggest, where
from shirei_build._load.compiler.source.schema import parse_and_validate
from shirei_build._load.compiler.source.tree import SourcePath, SourceTree
from shirei_build._load.compiler.source.yaml_node import YamlNode

_SPECIAL_FILES: Final = {
    OPENING: "opening.yaml",
    COLLAPSE: "collapse.yaml",
    NO_CARD: "no-card.yaml",
    ASIDE: "aside.yaml",
}
PRECONTROL_FILE: Final = "precontrol.yaml"
COMPLAINTS_FILE: Final = "complaints.yaml"
RESERVED_IDS: Final = (*SPECIAL_CARDS, INDEX, ARREST)
"""No card of a pack's own may have one."""
_MERGED_BY_ID: Final = ("levels", "actions", "options", "safeguards", "sources", "overrides", "signs", "red_flags")
_APPENDED: Final = ("readings", "limits")


@dataclass
class PackSource:
    """A pack's parsed files."""

    head: YamlNode
    """pack.yaml."""
    cards: dict[str, YamlNode] = field(default_factory=dict)
    blocks: dict[str, YamlNode] = field(default_factory=dict)
    lineage: list[str] = field(default_factory=list)
    """The ids of the packs that it extends, the first base first, and then its own."""
    locks: list[Lock] = field(default_factory=list)
    """One for each overlay that has been applied."""
    hq_rows: set[str] = field(default_factory=set)
    """The ids of the rows that a headquarters added, which need cite no source."""
    original_ids: set[str] = field(default_factory=set)
    """Each `card ID`, `question ID` and `answer ID ANSWER`, as they stood before any change removed them."""

    def owners(self) -> list[YamlNode]:
        """Whatever has rows: the cards and the blocks."""
        return [*self.cards.values(), *self.blocks.values()]

    def rows(self) -> list[YamlNode]:
        return [row for owner in self.owners() for row in owner["rows"].each()]


def yaml_files(tree: SourceTree, folder: SourcePath) -> list[SourcePath]:
    """Leaves out the hidden files that macOS and editors put beside real ones."""
    return [f for f in tree.children(folder) if f.path.suffix.lower() in (".yaml", ".yml") and f.name[0] not in ".~"]


def parse_pack(
    tree: SourceTree, path: SourcePath, problems: Problems, extended_by: tuple[str, ...] = ()
) -> PackSource | None:
    """None if it is an overlay whose base cannot be found. Its own files are checked either way."""
    head = parse_and_validate(tree, path / "pack.yaml", "pack", problems) or YamlNode(None, path / "pack.yaml", 1)
    overlay = "extends" in head if head.mapping() else path / _SPECIAL_FILES[OPENING] not in tree
    if "id" in head and head["id"].string() != path.name:
        problems.add(head["id"], f"the id must be the folder's name; write `{path.name}`")
    _check_file_names(tree, path, ("changes.yaml",) if overlay else tuple(_SPECIAL_FILES.values()), problems)
    base = _base(tree, head, problems, (*extended_by, path.name)) if "extends" in head else None
    source = base or PackSource(head)
    source.lineage.append(path.name)
    for file in yaml_files(tree, path / "blocks"):
        add_by_id(source.blocks, parse_and_validate(tree, file, "block", problems), problems)
    for file in yaml_files(tree, path / "cards"):
        card = parse_and_validate(tree, file, "card", problems)
        if card and card["id"].string() in RESERVED_IDS:
            problems.add(card["id"], f"the id `{card['id'].string()}` is reserved; choose another")
        else:
            add_by_id(source.cards, card, problems)
    _record_ids(source)
    if overlay:
        file = path / "changes.yaml"
        changes = parse_and_validate(tree, file, "changes", problems) if file in tree else None
        if base and changes:
            base.locks.append(Lock(tree, file, head["extends"].string(), problems))
            editor = RowEditor(tree, base.cards, base.blocks, base.locks[-1], problems)
            editor.check_lock(changes["changes"].each())
            for change in changes["changes"].each():
                editor.apply(change)
        return base
    for card_id, name in _SPECIAL_FILES.items():
        if (card_id != ASIDE or path / name in tree) and (
            card := parse_and_validate(tree, path / name, "card", problems)
        ):
            if card["id"].string() != card_id:
                problems.add(card["id"], f"this card's id must be `{card_id}`")
            source.cards[card_id] = card
    _record_ids(source)
    return source


def _record_ids(source: PackSource) -> None:
    source.original_ids.update(f"card {name}" for name in source.cards)
    for row in source.rows():
        question = row["ask"].string()
        source.original_ids.add(f"question {question}")
        source.original_ids.update(f"answer {question} {answer}" for answer in row["answers"].mapping())


def _check_file_names(tree: SourceTree, path: SourcePath, names: tuple[str, ...], problems: Problems) -> None:
    """A file that would not be read is an error: its rows would be silently lost."""
    for file in yaml_files(tree, path):
        if file.name not in ("pack.yaml", PRECONTROL_FILE, COMPLAINTS_FILE, *names):
            advice = suggest(file.name, names, "remove it")
            problems.add(Location(file), f"no file of this name is read here; {advice}")


def add_by_id(found: dict[str, YamlNode], node: YamlNode | None, problems: Problems) -> None:
    if node is None or "id" not in node:
        return
    name = node["id"].string()
    if name in found:
        problems.add(
            node["id"],
            Message("the id `{name}` is also used at {place}; change one", name=name, place=where(found[name]["id"])),
        )
    else:
        found[name] = node


def _base(tree: SourceTree, head: YamlNode, problems: Problems, extended_by: tuple[str, ...]) -> PackSource | None:
    name, packs = head["extends"].string(), tree.pack_folders()
    if name in extended_by or name not in packs:
        advice = suggest(name, (pack for pack in packs if pack not in extended_by), "name another pack")
        problems.add(head["extends"], f"cannot extend `{name}`; {advice}")
        return None
    source = parse_pack(tree, packs[name], problems, extended_by)
    if source is None:
        return None
    merged = {**source.head.mapping(), **head.mapping()}
    for key in _MERGED_BY_ID:
        merged[key] = YamlNode({**source.head[key].mapping(), **head[key].mapping()}, head.file, head[key].line)
    for key in _APPENDED:
        merged[key] = YamlNode([*source.head[key].each(), *head[key].each()], head.file, head[key].line)
    source.head = head.with_value(merged)
    return source

"""Adds a headquarters' own card to a pack, and to its index."""

from shirei._messages import Message
from shirei_build._load.compiler.changes.editor import row_id
from shirei_build._load.compiler.pack.folder import RESERVED_IDS, PackSource
from shirei_build._load.compiler.source.problems import Problems
from shirei_build._load.compiler.source.schema import validate
from shirei_build._load.compiler.source.tree import SourceTree
from shirei_build._load.compiler.source.yaml_node import YamlNode


def add_card(tree: SourceTree, source: PackSource, written: YamlNode, problems: Problems) -> bool:
    """False if it could not be added, which is then reported."""
    card = written.with_value({key: node for key, node in written.mapping().items() if key not in ("why", "group")})
    validate(tree, card, "card", problems)
    name = card["id"].string()
    if name in (*RESERVED_IDS, *source.cards, *source.blocks):
        problems.add(card["id"], Message("the id `{name}` is taken; give the new card another", name=name))
        return False
    if not name:
        return False
    card.mapping().setdefault("phrases", card.with_value({}))
    source.cards[name] = card
    source.hq_rows.update(map(row_id, card["rows"].each()))
    if not card["override"].flag():
        _add_to_index(source, card, written["group"], problems)
    return True


def _add_to_index(source: PackSource, card: YamlNode, group: YamlNode, problems: Problems) -> None:
    groups = source.head["index"].each()
    number = group.value if isinstance(group.value, int) else len(groups)
    if number > len(groups):
        message = Message(
            "the index has no group {group}; give a number from 1 to {groups}", group=number, groups=len(groups)
        )
        problems.add(group, message)
    elif number > 0:
        listed = groups[number - 1]["cards"]
        listed.value = [*listed.each(), card["id"]]

"""Gives a draft to the compiler as files of changes, and finds the entry of the draft that a problem is about."""

from collections.abc import Collection, Iterable, Mapping
from copy import copy
from typing import Any, Literal, NamedTuple

from shirei._draft import FIRST_AID_FILE, Draft
from shirei._errors import InputError
from shirei._hq import Hq
from shirei._messages import Message
from shirei._protocol.pack import Pack
from shirei._protocol.rules import settle_options
from shirei_build._load.compiler.changes.lock import Lock
from shirei_build._load.compiler.source.problems import HasLocation, Location, Problems
from shirei_build._load.compiler.source.schema import validate
from shirei_build._load.compiler.source.tree import DRAFT_FOLDER, SourcePath, SourceTree
from shirei_build._load.compiler.source.yaml_file import typed_node
from shirei_build._load.compiler.source.yaml_node import YamlNode

Part = Literal["changes", "cards", "actions", "options"]


class DraftEntry(NamedTuple):
    """One change, new card, new action or option of a draft."""

    file: str
    """A pack's id, or FIRST_AID_FILE."""
    part: Part
    key: int | str
    """Its position in a list, or its id."""


def entries_of(draft: Draft, name: str) -> list[DraftEntry]:
    """A draft has no lines, so each entry counts as one, in this order."""
    file = draft["changes"].get(name, {})
    entries = [DraftEntry(name, "changes", at) for at in range(len(file.get("changes", ())))]
    entries += (DraftEntry(name, "cards", at) for at in range(len(file.get("cards", ()))))
    entries += (DraftEntry(name, "actions", key) for key in file.get("actions", ()))
    return entries + [DraftEntry(name, "options", key) for key in draft["options"].get(name, ())]


def entry_at(draft: Draft, place: HasLocation) -> DraftEntry | None:
    folder, _, name = place.file.key.removesuffix(".yaml").partition("/")
    entries = entries_of(draft, name) if folder == DRAFT_FOLDER else []
    return entries[place.line - 1] if 0 < place.line <= len(entries) else None


def lock_files(draft: Draft) -> dict[str, str]:
    return {f"{DRAFT_FOLDER}/{name}.lock": text for name, text in draft.get("locks", {}).items()}


def draft_locks(locks: Iterable[Lock]) -> dict[str, str]:
    return {lock.base: text for lock in locks if lock.file.is_draft and (text := lock.text())}


def draft_files(tree: SourceTree, draft: Draft, offered: Collection[str], problems: Problems) -> dict[str, YamlNode]:
    """As `change_files` gives a folder's."""
    found = {}
    for name, contents in draft["changes"].items():
        file, entries = _file(tree, name), entries_of(draft, name)
        if not any(contents.values()) or (name != FIRST_AID_FILE and not _is_offered(tree, name, offered, problems)):
            continue
        parts: dict[str, Any] = {part: copy(value) for part, value in contents.items() if value}
        for line, (_, part, key) in enumerate(entries, 1):
            if part != "options":
                parts[part][key] = typed_node(parts[part][key], Location(file, line), problems)
        node = YamlNode({part: YamlNode(value, file, 0) for part, value in parts.items()}, file, 0)
        validate(tree, node, "first-aid-changes" if name == FIRST_AID_FILE else "hq-changes", problems)
        found[name] = node
    return found


def set_options(tree: SourceTree, draft: Draft, hq: Hq, packs: Mapping[str, Pack], problems: Problems) -> None:
    for name, options in draft["options"].items():
        if not options or not _is_offered(tree, name, hq["packs"], problems):
            continue
        entries = entries_of(draft, name)
        for option, change in options.items():
            place = Location(_file(tree, name), entries.index(DraftEntry(name, "options", option)) + 1)
            validate(tree, typed_node(change["why"], place, problems), "why", problems)
            try:
                hq["options"][name] = settle_options(packs[name], {**hq["options"][name], option: change["value"]})
            except InputError as error:
                problems.add(place, Message("{error}", "option", error=error.message, option=option))


def _file(tree: SourceTree, name: str) -> SourcePath:
    return tree.root(DRAFT_FOLDER) / f"{name}.yaml"


def _is_offered(tree: SourceTree, name: str, offered: Collection[str], problems: Problems) -> bool:
    if name not in offered:
        message = Message("the site does not offer {name}, so these changes would reach no call", name=name)
        problems.add(Location(_file(tree, name)), message)
    return name in offered

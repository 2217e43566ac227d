"""Finds a headquarters' own changes and scripts, and refuses any file among them that would go unread."""

from collections.abc import Collection
from difflib import get_close_matches
from typing import Final

from shirei._draft import FIRST_AID_FILE
from shirei._messages import Message
from shirei_build._load.compiler.source.problems import Location, Problems, suggest
from shirei_build._load.compiler.source.schema import parse_and_validate
from shirei_build._load.compiler.source.tree import SourcePath, SourceTree
from shirei_build._load.compiler.source.yaml_node import YamlNode

_FOLDERS: Final = ("changes", "scripts", "drills", "packs")
_IGNORED_ENDINGS: Final = (".lock", ".bak", ".orig", "~")
_WINDOWS_FILES: Final = ("Thumbs.db", "desktop.ini")


def change_files(
    tree: SourceTree, folder: SourcePath, packs: Collection[str], offered: Collection[str], problems: Problems
) -> dict[str, YamlNode]:
    """The files of changes/ that change anything, by the pack's id or FIRST_AID_FILE."""
    for file in tree.children(folder, "*.y*ml"):
        if file.path.stem in ("changes", FIRST_AID_FILE, *packs):
            place = "changes/PACK.yaml" if file.path.stem == "changes" else f"changes/{file.name}"
            problems.add(Location(file), Message("it is not read here; move it to {place}", place=place))
    for other in filter(tree.is_folder, tree.children(folder)):
        near = get_close_matches(other.name.lower(), _FOLDERS, 1, 0.85)
        if near and folder / near[0] not in tree:
            problems.add(Location(other), Message("a folder of this name is not read; name it {near}", near=near[0]))
    found: dict[str, YamlNode] = {}
    for file in hq_yaml_files(tree, folder / "changes", problems):
        name = file.path.stem
        if name not in (FIRST_AID_FILE, *packs):
            advice = suggest(name, (FIRST_AID_FILE, *offered), "name it after a pack")
            message = Message(
                "there is no pack `{name}` to change; {advice}",
                name=name,
                advice=advice,
                offered=list(offered),
                first_aid=FIRST_AID_FILE,
            )
            problems.add(Location(file), message)
            continue
        kind = "first-aid-changes" if name == FIRST_AID_FILE else "hq-changes"
        if (node := parse_and_validate(tree, file, kind, problems, optional=True)) is None:
            continue
        if name in (FIRST_AID_FILE, *offered):
            found[name] = node
        elif changes_anything(node):
            message = Message(
                "`packs` in hq.yaml does not offer {name}, so these changes would reach no call; offer it, or "
                "name this file after the pack that you use",
                name=name,
            )
            problems.add(Location(file), message)
    return found


def changes_anything(file: YamlNode) -> bool:
    return any(part in file for part in ("changes", "actions", "cards"))


def hq_yaml_files(tree: SourceTree, folder: SourcePath, problems: Problems) -> list[SourcePath]:
    """Notepad saves `x.yaml` as `x.yaml.txt`, and a rule in it must not be silently ignored."""
    files = []
    for file in tree.children(folder):
        if file.name[0] in ".~" or file.name.endswith(_IGNORED_ENDINGS) or file.name in _WINDOWS_FILES:
            continue
        if file.path.suffix == ".yaml" and not tree.is_folder(file):
            files.append(file)
        else:
            message = Message(
                "it would not be read; end its name with .yaml, or move it out of {folder}/", folder=folder.name
            )
            problems.add(Location(file), message)
    return files

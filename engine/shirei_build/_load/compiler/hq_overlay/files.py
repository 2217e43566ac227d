"""Finds a headquarters' own changes and scripts, and refuses any file among them that would go unread."""

from collections.abc import Collection
from difflib import get_close_matches
from pathlib import Path
from typing import Final

from shirei._messages import Message
from shirei_build._load.compiler.source.problems import Problems, SourceProblem, suggest
from shirei_build._load.compiler.source.schema import read_checked
from shirei_build._load.compiler.source.yaml_file import YamlNode

FIRST_AID: Final = "first-aid"
"""The name of the file that changes the scripts, which all packs share."""
_FOLDERS: Final = ("changes", "scripts", "drills", "packs")
_BESIDE: Final = (".lock", ".bak", ".orig")


def change_files(
    folder: Path, packs: Collection[str], offered: Collection[str], problems: Problems
) -> dict[str, YamlNode]:
    """The files of changes/ that change anything, by the pack's id or FIRST_AID."""
    for file in sorted(folder.glob("*.y*ml")):
        if file.stem in ("changes", FIRST_AID, *packs):
            place = "changes/PACK.yaml" if file.stem == "changes" else f"changes/{file.name}"
            _refuse(file, Message("it is not read here; move it to {place}", place=place), problems)
    for other in sorted(folder.glob("*/")):
        near = get_close_matches(other.name.lower(), _FOLDERS, 1, 0.85)
        if near and not (folder / near[0]).exists():
            _refuse(other, Message("a folder of this name is not read; name it {near}", near=near[0]), problems)
    found: dict[str, YamlNode] = {}
    for file in own_yaml_files(folder / "changes", problems):
        name = file.stem
        if name not in (FIRST_AID, *packs):
            cure = suggest(name, (FIRST_AID, *offered), "name it after a pack")
            message = Message(
                "there is no pack `{name}` to change; {advice}",
                name=name,
                advice=cure,
                offered=list(offered),
                first_aid=FIRST_AID,
            )
            _refuse(file, message, problems)
            continue
        node = read_checked(file, "first-aid-changes" if name == FIRST_AID else "hq-changes", problems, optional=True)
        if node is None:
            continue
        if name in (FIRST_AID, *offered):
            found[name] = node
        elif "changes" in node or "actions" in node:
            message = Message(
                "`packs` in hq.yaml does not offer {name}, so these changes would reach no call; offer it, or "
                "name this file after the pack that you use",
                name=name,
            )
            _refuse(file, message, problems)
    return found


def own_yaml_files(folder: Path, problems: Problems) -> list[Path]:
    """Notepad saves `x.yaml` as `x.yaml.txt`, and a rule in it must not vanish without a word."""
    files = []
    for file in sorted(folder.glob("*")):
        if file.name[0] in ".~" or file.name.endswith(("~", *_BESIDE)) or file.name in ("Thumbs.db", "desktop.ini"):
            continue
        if file.suffix == ".yaml" and file.is_file():
            files.append(file)
        else:
            message = Message(
                "it would not be read; end its name with .yaml, or move it out of {folder}/", folder=folder.name
            )
            _refuse(file, message, problems)
    return files


def _refuse(file: Path, message: Message, problems: Problems) -> None:
    problems.add(SourceProblem(file, 1, ""), message)

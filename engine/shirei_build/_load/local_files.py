"""Finds and reads the files that local data comes from: an HQ file, and the lists that hq.yaml names."""

from pathlib import Path, PureWindowsPath
from typing import Any

from shirei._errors import InputError
from shirei._local.data import ImportedList
from shirei._local.file import LARGEST_FILE, MARK, HqFile, read_file
from shirei._local.lists import as_imported
from shirei_build._load.compiler.source.problems import Problems
from shirei_build._load.compiler.source.yaml_file import YamlNode
from shirei_lists._limits import MOST_BYTES
from shirei_lists._read import read_list


def hq_folder(hq: Path | None) -> Path | None:
    """The folder that `--hq` names, itself or by its hq.yaml. An HQ file named alone has none."""
    if hq and hq.is_file():
        return hq.parent if hq.name == "hq.yaml" else None
    return hq


def find_hq_file(hq: Path) -> Path | None:
    if not hq.exists():
        raise InputError(f"there is no {hq}; --hq takes an HQ file, or the folder that holds hq.yaml or an HQ file")
    if (folder := hq_folder(hq)) is None:
        return hq
    found = [
        file
        for file in sorted(folder.glob("*.json"))
        if file.name.startswith("shirei-hq") or f'"{MARK}"'.encode() in _start(file, LARGEST_FILE).replace(b"\0", b"")
        if not file.name.startswith(".")
    ]
    if len(found) > 1:
        raise InputError(f"{folder} holds {len(found)} HQ files ({', '.join(f.name for f in found)}); keep only one")
    return next(iter(found), None)


def load_hq_file(file: Path) -> HqFile:
    try:
        return read_file(_start(file, LARGEST_FILE))
    except InputError as error:
        raise InputError(f"{file}: {error}") from None


def as_node(value: Any, file: Path) -> YamlNode:  # noqa: ANN401
    """So that an HQ file's `site` is checked and compiled exactly as hq.yaml is."""
    if isinstance(value, dict):
        return YamlNode({key: as_node(item, file) for key, item in value.items()}, file, 1)
    return YamlNode([as_node(item, file) for item in value] if isinstance(value, list) else value, file, 1)


def load_list(kind: str, node: YamlNode, problems: Problems, remarks: list[str]) -> ImportedList | None:
    """A row's problem does not stop a build, as it does not stop an import: it goes to `remarks`."""
    file = node.file.parent / node.string().replace("\\", "/")
    try:
        reading = read_list(kind, _start(file, MOST_BYTES))
        remarks += [f"{file}: row {found['row']}: {found['message']}" for found in reading["problems"]]
        return as_imported(kind, PureWindowsPath(file).name, reading["entries"])
    except OSError as error:
        problems.add(node, f"cannot read `{node.string()}`: {error.strerror}; give its path from the folder of hq.yaml")
    except InputError as error:
        problems.add(node, f"`{node.string()}`: {error}")
    return None


def _start(file: Path, largest: int) -> bytes:
    """Enough to tell that it is too large."""
    with file.open("rb") as stream:
        return stream.read(largest + 1)

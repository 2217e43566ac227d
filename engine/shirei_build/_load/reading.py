"""Reads from disk the text that the compiler takes. It deals with encodings and sizes, and judges nothing else."""

import os
import sys
from contextlib import suppress
from pathlib import Path
from typing import Final

from shirei_build._host.paths import PROTOCOLS
from shirei_build._host.text_file import decode
from shirei_build._load.compiler.source.problems import Problems
from shirei_build._load.compiler.source.tree import Origin, SourcePath, Unreadable
from shirei_build._load.compiler.source.yaml_file import MISSING, as_carried, parse_yaml
from shirei_build._load.compiler.source.yaml_node import YamlNode

MAX_BYTES: Final = 1_000_000
_TOP_FOLDERS: Final = ("", "scripts/", "changes/", "drills/", "packs/")
_BUILT_IN: Final = (
    *("schema/definitions.schema.json", "schema/drill.schema.json", "incidents.yaml", "complaints.yaml"),
    *("release-1/fingerprints.json", "release-1/accepted-moves.txt"),
)
"""These belong to this version of shirei, whichever folder the packs come from."""


def read_sources(
    hq: Path | None = None, protocols: Path = PROTOCOLS, *, drills: bool = False
) -> dict[str, str | Unreadable]:
    """The files of `protocols`, and of the headquarters' folder `hq`, that the compiler may look at.

    Each is opened by the name that the compiler uses, so `Cards/` or `HQ.yaml` is found where the disk ignores case.
    """
    files = {f"protocols/{name}": read_text(PROTOCOLS / name) for name in _BUILT_IN}
    roots = {"protocols": protocols} | ({"hq": hq} if hq else {})
    folders = {f"{key}/{inner}": root / inner for key, root in roots.items() for inner in _TOP_FOLDERS}
    for key, pack in find_packs(hq, protocols).items():
        folders |= {f"{key}/{inner}": pack / inner for inner in ("", "cards/", "blocks/")}
    for key, root in roots.items() if drills else ():
        inside = (Path(folder) for folder, _, _ in os.walk(root / "drills"))
        folders |= {f"{key}/{folder.relative_to(root).as_posix()}/": folder for folder in inside}
    for key, folder in folders.items():
        files |= _read_folder(folder, key)
    if hq and (hq / "hq.yaml").exists():
        files["hq/hq.yaml"] = read_text(hq / "hq.yaml")
    return files


def find_packs(hq: Path | None, protocols: Path) -> dict[str, Path]:
    """Each pack's folder, by the name that the compiler knows it under."""
    parents = {"protocols": protocols} | ({"hq/packs": hq / "packs"} if hq else {})
    heads = ((key, head) for key, parent in parents.items() for head in parent.glob("*/pack.yaml"))
    return {f"{key}/{head.parent.name}": head.parent for key, head in heads}


def _read_folder(folder: Path, key: str) -> dict[str, str | Unreadable]:
    """A file of another type is listed with no text, so that the compiler can refuse a misnamed one."""
    files: dict[str, str | Unreadable] = {}
    with suppress(FileNotFoundError, NotADirectoryError), os.scandir(folder) as entries:
        files[key] = ""
        for entry in entries:
            if entry.is_dir():
                files[f"{key}{entry.name}/"] = ""
            is_text = entry.name.lower().endswith((".yaml", ".yml", ".lock"))
            files[key + entry.name] = read_text(folder / entry.name) if is_text else ""
    return files


def origin_of(hq: Path | None, protocols: Path) -> Origin:
    return Origin(protocols, hq or Path(), Path.cwd())


def read_text(file: Path) -> str | Unreadable:
    if sys.platform == "emscripten":  # The browser has only the files of _rules/carried.py.
        return as_carried(file.name, file.read_text("utf-8"))
    data = b""
    try:
        data = read_limited(file, MAX_BYTES)
        if len(data) > MAX_BYTES:
            raise ValueError(f"it is over {MAX_BYTES:,} bytes; split it")
        return decode(data)
    except FileNotFoundError:
        return MISSING
    except (OSError, ValueError) as error:
        ascii_text = data.replace(b"\0", b"").decode("ascii", "replace")  # Ids are ASCII, in any encoding.
        return Unreadable(f"cannot read it: {' '.join(str(error).split())}", ascii_text)


def read_limited(file: Path, limit: int) -> bytes:
    """Stops one byte past the limit, which is enough to tell that the file is too large."""
    with file.open("rb") as stream:
        return stream.read(limit + 1)


def read_yaml(file: Path, problems: Problems) -> YamlNode | None:
    """For a single file that is no part of a pack."""
    return parse_yaml(read_text(file), SourcePath(file, "", Path.cwd()), problems)

"""The compiler's input: the text of every file, by name, seen as a tree of folders.

A name starts with `protocols/` for what shirei ships, and with `hq/` for a headquarters' folder. A name that ends
with `/` stands for a folder, which may be empty.
"""

from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import PurePath
from typing import Final, NamedTuple

DEFAULT_PACK: Final = "aichi-2009"
DRAFT_FOLDER: Final = "draft"
"""Where the changes made in the app stand, as if they were files."""


class Unreadable(NamedTuple):
    """Stands in for the text of a file that could not be read or decoded."""

    reason: str
    ascii_text: str = ""
    """Whatever could be made out, which is enough to search it for ids."""


Files = Mapping[str, str | Unreadable]


class Origin(NamedTuple):
    """Where the files came from. It decides only how messages name them."""

    protocols: PurePath = PurePath("protocols")
    hq: PurePath = PurePath("hq")
    working_folder: PurePath = PurePath()


NO_ORIGIN: Final = Origin()


@dataclass(frozen=True, order=True)
class SourcePath:
    path: PurePath
    """Where it came from."""
    key: str
    """Its name among the files."""
    working_folder: PurePath

    def __truediv__(self, name: str) -> "SourcePath":
        return SourcePath(self.path / name, f"{self.key}/{name}", self.working_folder)

    def __str__(self) -> str:
        inside = self.path.is_relative_to(self.working_folder)
        return str(self.path.relative_to(self.working_folder) if inside else self.path)

    def with_suffix(self, suffix: str) -> "SourcePath":
        return SourcePath(self.path.with_suffix(suffix), self.key.rpartition(".")[0] + suffix, self.working_folder)

    @property
    def name(self) -> str:
        return self.path.name

    @property
    def is_draft(self) -> bool:
        return self.key.startswith(f"{DRAFT_FOLDER}/")

    @property
    def is_shipped(self) -> bool:
        return self.key.startswith("protocols/")


class SourceTree:
    def __init__(self, files: Files, origin: Origin = NO_ORIGIN) -> None:
        self.files = files
        self._folders: dict[str, set[str]] = {}
        for key in files:
            while "/" in key:
                key, _, name = key.rpartition("/")
                self._folders.setdefault(key, set()).add(name)
        self.protocols = SourcePath(origin.protocols, "protocols", origin.working_folder)
        self.hq = SourcePath(origin.hq, "hq", origin.working_folder) if "hq" in self._folders else None

    def root(self, name: str) -> SourcePath:
        """A folder beside `protocols` and `hq`, which is on no disk."""
        return SourcePath(PurePath(name), name, self.protocols.working_folder)

    def __contains__(self, path: SourcePath) -> bool:
        return path.key in self.files or self.is_folder(path)

    def is_folder(self, path: SourcePath) -> bool:
        return path.key in self._folders

    def children(self, folder: SourcePath, pattern: str = "*") -> list[SourcePath]:
        found = (folder / name for name in self._folders.get(folder.key, ()) if name)
        return sorted(child for child in found if child.path.match(pattern))

    def shipped_text(self, name: str) -> str:
        """A file that is part of shirei and that no author edits, such as a schema."""
        text = self.files.get(f"protocols/{name}")
        if not isinstance(text, str):
            raise LookupError(f"the compiler was not given the text of protocols/{name}")
        return text

    def pack_folders(self) -> dict[str, SourcePath]:
        """By id: the default pack, the other shipped packs, and then the headquarters' private packs."""
        shipped = sorted(self.children(self.protocols), key=lambda folder: folder.name != DEFAULT_PACK)
        private = self.children(self.hq / "packs") if self.hq else []
        return {folder.name: folder for folder in (*shipped, *private) if folder / "pack.yaml" in self}

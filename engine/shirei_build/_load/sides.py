"""Loads the two sides of a comparison, and pairs their packs."""

from pathlib import Path
from typing import NamedTuple

from shirei._analysis.diff.versions import Version, Versions, are_alike, likeness
from shirei._errors import InputError
from shirei._messages import Message
from shirei_build._load.library import Library, load_library, pack_folders
from shirei_build._load.local_files import find_hq_file


class ComparedSide(NamedTuple):
    name: str
    """As it was typed."""
    library: Library

    @property
    def versions(self) -> list[Version]:
        """One for each pack that this side offers, the default first."""
        return [Version(self.library.packs[pack], self.library.hq) for pack in self.library.hq["packs"]]


Sides = tuple[ComparedSide, ComparedSide]


def load_side(name: str) -> ComparedSide:
    """`name` is a pack's id, or whatever `--hq` takes. An id wins over a folder of the same name."""
    path, shipped = Path(name), pack_folders()
    if name in shipped:
        return ComparedSide(name, load_library(only=[name]))
    if not name or not path.exists():
        message = Message(
            "{name!r} is neither a pack nor a folder; the packs are {shipped}", name=name, shipped=list(shipped)
        )
        raise InputError(message)
    if path.is_dir() and not (path / "hq.yaml").exists() and not find_hq_file(path):
        message = Message(
            "{name} is not a headquarters' folder: give the folder that holds hq.yaml, or a pack's id", name=name
        )
        raise InputError(message)
    return ComparedSide(name, load_library(path))


def paired(old: ComparedSide, new: ComparedSide) -> list[Versions]:
    """Pairs the two defaults, then packs with the same id, then each remaining pack with the one most like it."""
    alike = [(one, other) for one in old.versions for other in new.versions if are_alike(one.pack, other.pack)]
    defaults = old.versions[0], new.versions[0]
    pairs = [pair for pair in alike if pair == defaults or pair[0].pack["id"] == pair[1].pack["id"]]
    for pair in sorted(alike, key=lambda pair: -likeness(pair[0].pack, pair[1].pack)):
        if any(all(pair[side].pack is not made[side].pack for made in pairs) for side in (0, 1)):
            pairs.append(pair)
    if not pairs:
        names = [", ".join(version.pack["id"] for version in side.versions) for side in (old, new)]
        message = Message(
            "{old} and {new} share too few questions to be compared: one caller's answers to the first say "
            "nothing of the second. Compare two versions of one protocol",
            old=names[0],
            new=names[1],
        )
        raise InputError(message)
    return pairs

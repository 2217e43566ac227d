"""The two sides of a comparison, and which of their packs are compared with which."""

import hashlib
import json
from pathlib import Path
from typing import NamedTuple

from shirei.errors import InputError
from shirei.hq import Hq
from shirei.pack import Options, Pack, Question
from shirei_build.library import load_library, pack_folders


class Version(NamedTuple):
    """A pack as one side uses it."""

    pack: Pack
    hq: Hq

    @property
    def options(self) -> Options:
        return self.hq["options"][self.pack["id"]]

    @property
    def hash(self) -> str:
        """Of the pack with the settings that change what it gives. The pack's own hash leaves those out."""
        hours = {action: hours for action, hours in self.hq["hours"].items() if action in self.pack["actions"]}
        content = [self.pack["hash"], self.options, self.hq["responses"].get(self.pack["id"]), hours]
        return hashlib.sha256(json.dumps(content, sort_keys=True).encode()).hexdigest()


class Side(NamedTuple):
    name: str
    versions: list[Version]
    """The default first."""


def load_side(name: str) -> Side:
    """`name` is a pack's id, a headquarters' folder, or its hq.yaml. An id wins over a folder of the same name."""
    path, shipped = Path(name), pack_folders()
    if name in shipped:
        library = load_library(only=[name])
    elif path.is_file() and path.name == "hq.yaml":
        library = load_library(path.parent)
    elif (path / "hq.yaml").is_file():
        library = load_library(path)
    elif path.exists():
        raise InputError(
            f"{name} is not a headquarters' folder: give the folder that holds hq.yaml, or that file",
            f"{name} は本部のフォルダではありません。hq.yaml のあるフォルダか、そのファイルを指定してください",
        )
    else:
        raise InputError(
            f"{name!r} is neither a pack nor a folder; the packs are {', '.join(shipped)}",
            f"「{name}」というプロトコルもフォルダもありません。プロトコルは {'、'.join(shipped)} です",
        )
    return Side(name, [Version(library.packs[pack], library.hq) for pack in library.hq["packs"]])


def paired(old: Side, new: Side) -> list[tuple[Version, Version]]:
    """The two defaults, packs of one id, and each pack that is left with the one most like it."""
    alike = [(one, other) for one in old.versions for other in new.versions if _likeness(one.pack, other.pack) >= 0.5]
    defaults = old.versions[0], new.versions[0]
    pairs = [pair for pair in alike if pair == defaults or pair[0].pack["id"] == pair[1].pack["id"]]
    for pair in sorted(alike, key=lambda pair: -_likeness(pair[0].pack, pair[1].pack)):
        if any(all(pair[side] is not made[side] for made in pairs) for side in (0, 1)):
            pairs.append(pair)
    if not pairs:
        names = [", ".join(version.pack["id"] for version in side.versions) for side in (old, new)]
        raise InputError(
            f"{names[0]} and {names[1]} share too few questions to be compared: one caller's answers to the first "
            "say nothing of the second. Compare two versions of one protocol",
            f"{names[0]} と {names[1]} は共通の質問がほとんどないため、比較できません。"
            "同じプロトコルの2つの版を指定してください",
        )
    return pairs


def _likeness(one: Pack, other: Pack) -> float:
    """The share of the smaller pack's questions that both have. Unrelated packs number theirs alike, so words count."""
    shared = one["questions"].keys() & other["questions"].keys()
    if one["id"] != other["id"]:
        shared = {name for name in shared if _words(one["questions"][name]) & _words(other["questions"][name])}
    return len(shared) / max(min(len(one["questions"]), len(other["questions"])), 1)


def _words(question: Question) -> set[str]:
    return {*question["label"].values(), *question.get("say", {}).values()}

"""Detects when the row, card or step that a change targets has been revised since the change was written.

A `.lock` file beside the changes has a line for each target, with a fingerprint of each of its keys. Revised wording is
a warning, and a revised criterion or effect is an error. Deleting a line accepts that target as it now is.
"""

import re
from collections.abc import Collection
from typing import Final, NamedTuple

from shirei._messages import Message
from shirei._protocol.pack import LANGUAGES
from shirei_build._load.compiler.changes.fingerprints import ABSENT, WORDING, Fingerprint, fingerprints
from shirei_build._load.compiler.changes.release_1 import Release1
from shirei_build._load.compiler.source.problems import Location, Problems, where
from shirei_build._load.compiler.source.tree import SourcePath, SourceTree, Unreadable
from shirei_build._load.compiler.source.yaml_node import YamlNode, labels_of

_LINE: Final = re.compile(r"((?:row|card|step) \S+)((?: +\S+=[0-9a-f]{8}(?:/[0-9a-f]{8})?)*)")


class LockUpdate(NamedTuple):
    file: SourcePath
    base: str
    """The pack that the changes apply to, or `first-aid`."""
    text: str


class Lock:
    def __init__(self, tree: SourceTree, changes: SourcePath, base: str, problems: Problems) -> None:
        self.file, self.base, self._problems = changes.with_suffix(".lock"), base, problems
        self.release_1 = Release1(tree)
        self._recorded: dict[str, tuple[int, dict[str, Fingerprint]]] = {}
        self._in_use: dict[str, dict[str, Fingerprint]] = {}
        if isinstance(contents := tree.files.get(self.file.key, ""), Unreadable):
            problems.add(Location(self.file), contents.reason)
            return
        for number, line in enumerate(contents.splitlines(), 1):
            if match := _LINE.fullmatch(line.strip()):
                pairs = (pair.rsplit("=", 1) for pair in match[2].split())
                self._recorded[match[1]] = number, {key: Fingerprint.parse(text) for key, text in pairs}
            elif line.strip() and not line.lstrip().startswith("#"):
                problems.add(Location(self.file, number), Message("this line is damaged; delete all of it"))

    def check(self, target: str, node: YamlNode, at: YamlNode, keys: Collection[str] | None = None) -> None:
        """Reports a target that differs from its line. `keys` are those that the change depends on, if not all."""
        now = fingerprints(node)
        line, was = self._recorded.get(target, (0, now))
        self._in_use[target] = was
        revised: dict[str, list[str]] = {"words": [], "accepted": [], "rule": []}
        for key in {**was, **now}:
            old, new = was.get(key, ABSENT), now.get(key, ABSENT)
            if old.whole != new.whole and (keys is None or key in keys):
                revised[self._kind_of_revision(target, key, old, new)].append(f"`{key}`")
        lock, place = self.file.name, where(node)
        if self.file.is_draft:
            self._report_to_app(at, node, revised)
        elif names := ", ".join(revised["rule"]):
            message = Message(
                "{target} of {pack} has changed ({names}) since this change was written; read it at {place}, "
                "correct this change if need be, then delete line {line} of {lock}, which starts `{target}`",
                target=target,
                pack=self.base,
                names=names,
                place=place,
                line=line,
                lock=lock,
            )
            self._problems.add(at, message)
        elif names := ", ".join([*revised["accepted"], *revised["words"]]):
            what = Message("criteria or effects") if revised["accepted"] else Message("wording")
            message = Message(
                "the {what} of {target} of {pack} changed ({names}) since this change was written, and the change "
                "still applies; read it at {place}, correct this change if need be, then delete the line of "
                "{lock} that starts `{target}`",
                what=what,
                target=target,
                pack=self.base,
                names=names,
                place=place,
                lock=lock,
            )
            self._problems.warn(at, message)

    def _report_to_app(self, at: YamlNode, target: YamlNode, revised: dict[str, list[str]]) -> None:
        """The app has no lock file to edit. A change that is taken back and made again gets a new line."""
        name = labels_of({"": target}).get("") or dict.fromkeys(LANGUAGES, at.string())
        if revised["rule"]:
            message = Message(
                "the criteria or effects of “{en}” have been revised since this change was made; take the change "
                "back, read the rule again, and make the change anew",
                ja=name["ja"],
                en=name["en"],
            )
            self._problems.add(at, message)
        elif revised["words"]:
            message = Message(
                "“{en}” has been reworded since this change was made, and the change still applies; read it again",
                ja=name["ja"],
                en=name["en"],
            )
            self._problems.warn(at, message)

    def _kind_of_revision(self, target: str, key: str, was: Fingerprint, now: Fingerprint) -> str:
        if key in WORDING or (was.shape or self.release_1.shape_of(target, key, was.whole)) == now.shape:
            return "words"
        accepted = self.is_from_release_1(target) and self.release_1.is_accepted(target, key, was, now)
        return "accepted" if accepted else "rule"

    def recorded_hash(self, target: str, key: str) -> str:
        """The hash that this key of a checked target had when its change was written."""
        return self._in_use[target].get(key, ABSENT).whole

    def is_from_release_1(self, target: str | None = None) -> bool:
        """Whether release 1 wrote this target's line, or with no target, any line."""
        lines = (keys for name, (_, keys) in self._recorded.items() if target in (None, name))
        return any(not any(each.shape for each in keys.values()) for keys in lines)

    def written_for_release_1(self) -> set[bool]:
        """For each target that has been checked, whether its change was written against release 1."""
        return {self.is_from_release_1(target) for target in self._in_use}

    def report_if_gone(self, target: str, at: YamlNode) -> bool:
        """Reports a missing target that the lock knows. False for one that it does not, which is a typing mistake."""
        vanished = target in self._recorded and target not in self._in_use
        if vanished:
            message = Message(
                "{target}, which this change was written against, is gone from {pack}; aim the change at what "
                "took its place, or remove it",
                target=target,
                pack=self.base,
            )
            self._problems.add(at, message)
        return vanished

    def update(self) -> LockUpdate | None:
        """The lock's new lines, if a change has been added or removed since it was written."""
        if self._in_use.keys() == self._recorded.keys():
            return None
        return LockUpdate(self.file, self.base, self.text())

    def text(self) -> str:
        lines = ([target, *(f"{key}={it}" for key, it in keys.items())] for target, keys in self._in_use.items())
        return "".join(" ".join(line) + "\n" for line in lines)

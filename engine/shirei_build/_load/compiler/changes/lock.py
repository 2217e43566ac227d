"""Remembers what each change was written against, so that a base that moves under it does not go unnoticed.

The record is a `.lock` file beside the changes, which `check`, `build` and `approve` keep. Each line has a target and
a fingerprint for each of its keys. Moved words are a warning, and a moved criterion or effect is an error. Deleting a
line accepts that target as it now is.
"""

import re
from collections.abc import Collection
from pathlib import Path
from typing import Final

from shirei._messages import Message
from shirei_build._host.messages import in_japanese
from shirei_build._host.text_file import decode, replace_text
from shirei_build._load.compiler.changes import release_1
from shirei_build._load.compiler.changes.fingerprints import (
    ABSENT,
    WORDING,
    Fingerprint,
    fingerprints,
    parse_fingerprint,
)
from shirei_build._load.compiler.source.problems import Problems, SourceProblem, where
from shirei_build._load.compiler.source.yaml_file import YamlNode

_HEAD: Final = Message("shirei keeps this file. Each line records what a change was written against.")
_LINE: Final = re.compile(r"((?:row|card|step) \S+)((?: +\S+=[0-9a-f]{8}(?:/[0-9a-f]{8})?)*)")


class Lock:
    def __init__(self, changes: Path, base: str, problems: Problems) -> None:
        self.file, self.base, self._problems = changes.with_suffix(".lock"), base, problems
        self._recorded: dict[str, tuple[int, dict[str, Fingerprint]]] = {}
        self._held: dict[str, dict[str, Fingerprint]] = {}
        try:
            lines = decode(self.file.read_bytes()).splitlines() if self.file.exists() else []
        except (OSError, ValueError) as error:
            lines = []
            problems.add(SourceProblem(self.file, 1, ""), f"cannot read it: {error}")
        for number, line in enumerate(lines, 1):
            if match := _LINE.fullmatch(line.strip()):
                pairs = (pair.rsplit("=", 1) for pair in match[2].split())
                self._recorded[match[1]] = number, {key: parse_fingerprint(text) for key, text in pairs}
            elif line.strip() and not line.lstrip().startswith("#"):
                problems.add(SourceProblem(self.file, number, ""), Message("this line is damaged; delete all of it"))

    def hold(self, target: str, node: YamlNode, at: YamlNode, keys: Collection[str] | None = None) -> None:
        """Reports a target that is not as it was. `keys` are those that the change depends on, if not all."""
        now = fingerprints(node)
        line, was = self._recorded.get(target, (0, now))
        self._held[target] = was
        moved: dict[str, list[str]] = {"words": [], "accepted": [], "rule": []}
        for key in {**was, **now}:
            old, new = was.get(key, ABSENT), now.get(key, ABSENT)
            if old.whole != new.whole and (keys is None or key in keys):
                moved[self._how_moved(target, key, old, new)].append(f"`{key}`")
        lock, place = self.file.name, where(node)
        if names := ", ".join(moved["rule"]):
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
        elif names := ", ".join([*moved["accepted"], *moved["words"]]):
            what = Message("criteria or effects") if moved["accepted"] else Message("wording")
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

    def _how_moved(self, target: str, key: str, was: Fingerprint, now: Fingerprint) -> str:
        if key in WORDING or (was.shape or release_1.shape_of(target, key, was.whole)) == now.shape:
            return "words"
        return "accepted" if self.is_from_release_1(target) and release_1.is_accepted(target, key, was, now) else "rule"

    def was(self, target: str, key: str) -> str:
        """The fingerprint of this key of a target that is held, when its change was written."""
        return self._held[target].get(key, ABSENT).whole

    def is_from_release_1(self, target: str | None = None) -> bool:
        """Whether release 1 wrote this target's line, or with no target, any line."""
        lines = (keys for name, (_, keys) in self._recorded.items() if target in (None, name))
        return any(not any(each.shape for each in keys.values()) for keys in lines)

    def gone(self, target: str, at: YamlNode) -> bool:
        """Reports a missing target that was there once. One that never was is a slip, which is told otherwise."""
        vanished = target in self._recorded and target not in self._held
        if vanished:
            message = Message(
                "{target}, which this change was written against, is gone from {pack}; aim the change at what "
                "took its place, or remove it",
                target=target,
                pack=self.base,
            )
            self._problems.add(at, message)
        return vanished

    def record(self) -> None:
        """Adds the targets of new changes, and forgets those of changes that were removed. Raises OSError."""
        if self._held.keys() != self._recorded.keys():
            lines = ([target, *(f"{key}={it}" for key, it in keys.items())] for target, keys in self._held.items())
            head = f"# {_HEAD}\n# {in_japanese(_HEAD)}\n"
            replace_text(self.file, head + "".join(" ".join(line) + "\n" for line in lines))

    def unrecorded(self) -> list[str]:
        return [target for target in self._held if target not in self._recorded]

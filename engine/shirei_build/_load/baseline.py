"""Remembers what each change was written against, so that a base that moves under it does not go unnoticed.

The record is a `.lock` file beside the changes, which `check`, `build` and `approve` keep. Each line has a target and
a fingerprint for each of its keys. Deleting a line accepts that target as it now is.
"""

import hashlib
import json
import re
from collections.abc import Collection
from pathlib import Path
from typing import Final

from shirei_build._host.text_file import decode, replace_text
from shirei_build._load.problems import Problem, Problems, where
from shirei_build._load.yaml_file import Node

_HEAD: Final = (
    "# shirei keeps this file. Each line records what a change was written against.\n"
    "# shireiが管理するファイルです。各行は、変更を書いた時点の元の内容の記録です。\n"
)
_LINE: Final = re.compile(r"((?:row|card|step) \S+)((?: +\S+=[0-9a-f]{8})*)")
_CITATIONS: Final = ("source", "reading", "basis", "unconfirmed")
_BY_ID: Final = ("answers", "then", "choices", "answer", "carry")
"""Their keys are ids, which may be spelt like a citation's."""


class Baseline:
    def __init__(self, changes: Path, base: str, problems: Problems) -> None:
        self.file, self.base, self._problems = changes.with_suffix(".lock"), base, problems
        self._recorded: dict[str, tuple[int, dict[str, str]]] = {}
        self._held: dict[str, dict[str, str]] = {}
        try:
            lines = decode(self.file.read_bytes()).splitlines() if self.file.exists() else []
        except (OSError, ValueError) as error:
            lines = []
            problems.add(Problem(self.file, 1, ""), f"cannot read it: {error}")
        for number, line in enumerate(lines, 1):
            if match := _LINE.fullmatch(line.strip()):
                self._recorded[match[1]] = number, dict(pair.rsplit("=", 1) for pair in match[2].split())
            elif line.strip() and not line.lstrip().startswith("#"):
                problems.add(
                    Problem(self.file, number, ""),
                    "this line is damaged; delete all of it",
                    "この行は壊れています。1行まるごと削除してください。",
                )

    def hold(self, target: str, node: Node, at: Node, keys: Collection[str] | None = None) -> None:
        """Reports a target that is not as it was. `keys` are those that the change depends on, if not all."""
        now = {key: _fingerprint(key, value) for key, value in node.mapping().items() if key not in _CITATIONS}
        line, was = self._recorded.get(target, (0, now))
        self._held[target] = was
        moved = [key for key in {**was, **now} if was.get(key) != now.get(key) and (keys is None or key in keys)]
        if moved:
            names, lock, base = ", ".join(f"`{key}`" for key in moved), self.file.name, where(node)
            self._problems.add(
                at,
                f"{target} of {self.base} has changed ({names}) since this change was written; read it at {base}, "
                f"correct this change if need be, then delete line {line} of {lock}, which starts `{target}`",
                f"この変更を書いた後に、{self.base} の {target} が変わりました（{names}）。{base} を読み、必要なら"
                f"この変更を直してから、{lock} の{line}行目（「{target}」で始まる行）を削除してください。",
            )

    def gone(self, target: str, at: Node) -> bool:
        """Reports a missing target that was there once. One that never was is a slip, which is told otherwise."""
        vanished = target in self._recorded and target not in self._held
        if vanished:
            self._problems.add(
                at,
                f"{target}, which this change was written against, is gone from {self.base}; "
                "aim the change at what took its place, or remove it",
                f"この変更の対象だった {target} は、{self.base} からなくなりました。"
                "代わりの項目を指定するか、この変更を削除してください。",
            )
        return vanished

    def record(self) -> None:
        """Adds the targets of new changes, and forgets those of changes that were removed. Raises OSError."""
        if self._held.keys() != self._recorded.keys():
            lines = (" ".join([target, *map("=".join, keys.items())]) + "\n" for target, keys in self._held.items())
            replace_text(self.file, _HEAD + "".join(lines))

    def unrecorded(self) -> list[str]:
        return [target for target in self._held if target not in self._recorded]


def _fingerprint(key: str, node: Node) -> str:
    """A card's rows count by their ids alone: a change to a row is held against that row."""
    ids = ("id", "ask", "rule", "patient", "use")
    rows = [next((row[name].string() for name in ids if name in row), "") for row in node.each()]
    content = rows if key == "rows" else _uncited(node, by_id=key in _BY_ID)
    return hashlib.sha256(json.dumps(content, sort_keys=True).encode()).hexdigest()[:8]


def _uncited(node: Node, *, by_id: bool) -> object:
    if isinstance(node.value, list):
        return [_uncited(item, by_id=False) for item in node.value]
    if isinstance(node.value, dict):
        kept = {key: value for key, value in node.value.items() if by_id or key not in _CITATIONS}
        return {key: _uncited(value, by_id=not by_id and key in _BY_ID) for key, value in kept.items()}
    return node.value

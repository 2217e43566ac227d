"""What release 1 shipped, so that a folder written against it is still read as its authors meant it.

protocols/release-1/ holds that release's fingerprints, which never change, and the list of criteria and effects that
have been revised since. tests/tools/accept_moves.py writes the list.
"""

import json
from itertools import pairwise

from shirei_build._load.compiler.changes.fingerprints import Fingerprint
from shirei_build._load.compiler.source.tree import SourceTree


class Release1:
    def __init__(self, tree: SourceTree) -> None:
        data = json.loads(tree.shipped_text("release-1/fingerprints.json"))
        self._accepted = tree.shipped_text("release-1/accepted-moves.txt").splitlines()
        self.signs: list[str] = data["signs"]
        """The signs that its scripts read or set."""
        self.without_choices: list[str] = data["without_choices"]
        """The steps that had only a Next button, as SCRIPT.STEP."""
        self.links: dict[str, dict[str, str]] = data["links"]
        """By step, where its `go`, and each `choices.ID` and `route.NUMBER`, led."""
        self.answers: dict[str, list[str]] = data["answers"]
        """By row, in any pack."""
        self.targets: dict[str, dict[str, dict[str, str]]] = data["targets"]
        """Fingerprints, by pack or `first-aid`, target and key. A step also has `choices.ID` and `route.NUMBER`."""
        steps = (target.removeprefix("step ") for target in self.targets["first-aid"])
        self.step_below = {a: b for a, b in pairwise(steps) if a.partition(".")[0] == b.partition(".")[0]}

    def had(self, target: str) -> bool:
        return any(target in targets for targets in self.targets.values())

    def had_script(self, name: str) -> bool:
        return any(target.startswith(f"step {name}.") for target in self.targets["first-aid"])

    def step_shapes(self, step: str) -> dict[str, str]:
        keys = self.targets["first-aid"].get(f"step {step}", {})
        return {key: Fingerprint.parse(text).shape for key, text in keys.items()}

    def fell_through(self, step: str) -> bool:
        """Whether the step led to whichever step stood below it."""
        return step in self.without_choices and "go" not in self.step_shapes(step)

    def shape_of(self, target: str, key: str, whole: str) -> str | None:
        """Release 1's locks lack the shape. An overlay has its base's targets, so any pack's entry will do."""
        found = (Fingerprint.parse(each.get(target, {}).get(key, "")) for each in self.targets.values())
        return next((each.shape for each in found if each.whole == whole), None)

    def is_accepted(self, target: str, key: str, was: Fingerprint, now: Fingerprint) -> bool:
        return move_line(target, key, was, now) in self._accepted


def move_line(target: str, key: str, was: Fingerprint, now: Fingerprint) -> str:
    return f"{target} {key} {was.whole} -> {now.shape}"

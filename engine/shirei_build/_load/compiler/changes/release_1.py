"""What release 1 shipped, so that a folder written against it is still read as its authors meant it.

protocols/release-1/ holds its fingerprints, which never change, and the criteria and effects that have moved since.
tests/tools/accept_moves.py writes the latter.
"""

import json
from functools import cache
from itertools import pairwise
from typing import Final, TypedDict

from shirei_build._host.paths import PROTOCOLS
from shirei_build._load.compiler.changes.fingerprints import Fingerprint, parse_fingerprint

FINGERPRINTS: Final = PROTOCOLS / "release-1" / "fingerprints.json"
MOVES: Final = PROTOCOLS / "release-1" / "accepted-moves.txt"


class Release(TypedDict):
    signs: list[str]
    """Those that its scripts read or set."""
    without_choices: list[str]
    """The steps that led on with one tap, as SCRIPT.STEP."""
    links: dict[str, dict[str, str]]
    """By step, where its `go`, and each `choices.ID` and `route.NUMBER`, led."""
    answers: dict[str, list[str]]
    """By row, in any pack."""
    targets: dict[str, dict[str, dict[str, str]]]
    """By pack or `first-aid`, then target, then key. A step also has each `choices.ID` and `route.NUMBER`."""


@cache
def shipped() -> Release:
    release: Release = json.loads(FINGERPRINTS.read_bytes())
    return release


def had(target: str) -> bool:
    return any(target in targets for targets in shipped()["targets"].values())


def had_script(name: str) -> bool:
    return any(target.startswith(f"step {name}.") for target in shipped()["targets"]["first-aid"])


def step_shapes(step: str) -> dict[str, str]:
    keys = shipped()["targets"]["first-aid"].get(f"step {step}", {})
    return {key: parse_fingerprint(text).shape for key, text in keys.items()}


def step_links(step: str) -> dict[str, str]:
    return shipped()["links"].get(step, {})


def steps_below() -> dict[str, str]:
    """Each step, and the one that stood below it in its script."""
    steps = (target.removeprefix("step ") for target in shipped()["targets"]["first-aid"])
    return {one: other for one, other in pairwise(steps) if one.partition(".")[0] == other.partition(".")[0]}


def fell_through(step: str) -> bool:
    """Whether it led to whichever step stood below it."""
    return step in shipped()["without_choices"] and "go" not in step_shapes(step)


def shape_of(target: str, key: str, whole: str) -> str | None:
    """The shape that a line of its locks leaves out. An overlay has its base's targets, so any pack's will do."""
    found = (parse_fingerprint(each.get(target, {}).get(key, "")) for each in shipped()["targets"].values())
    return next((each.shape for each in found if each.whole == whole), None)


def is_accepted(target: str, key: str, was: Fingerprint, now: Fingerprint) -> bool:
    return move_line(target, key, was, now) in MOVES.read_text("utf-8").splitlines()


def move_line(target: str, key: str, was: Fingerprint, now: Fingerprint) -> str:
    return f"{target} {key} {was.whole} -> {now.shape}"

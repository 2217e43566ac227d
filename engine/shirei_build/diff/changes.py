"""Every kind of call whose result differs between two versions, each with a call that the engine has confirmed."""

import json
from typing import Final, NamedTuple

from shirei.cases import Json, answer_case
from shirei.errors import ShireiError
from shirei.pack import SAFETY
from shirei.patient import Patient
from shirei.result import Result
from shirei_build.diff.aspects import Aspect, aspects_of, direction
from shirei_build.diff.caller import Caller
from shirei_build.diff.causes import Cause
from shirei_build.diff.examples import cases_of
from shirei_build.diff.first_step import flow
from shirei_build.diff.follow import Follower, Kind, Shortest
from shirei_build.diff.joint import Joint, Turn
from shirei_build.diff.versions import Version
from shirei_build.prove.graph import TooLargeError
from shirei_build.prove.proof import without_collection
from shirei_build.prove.worlds import members

DIRECTIONS: Final = ("down", "other", "up")


class CompareError(ShireiError):
    """The versions are valid, but a complete list of their differences cannot be given."""


class Change(NamedTuple):
    kind: Kind
    direction: str
    patients: frozenset[Patient]
    """One for each band of ages and sex in which it can happen."""
    cost: int
    """Orders examples, the shortest first."""
    patient: Patient
    turns: list[Turn]
    case: Json
    results: tuple[Json, Json]
    """What `run` answers for the case, on each version."""


class Comparison(NamedTuple):
    versions: tuple[Version, Version]
    changes: list[Change]
    """Downgrades first."""
    patients: list[Patient]
    caller: Caller
    states: int


@without_collection()
def compare(old: Version, new: Version) -> Comparison:
    versions = old, new
    scripts = [name for name in old.pack["scripts"] if flow(new.pack, name) not in (None, flow(old.pack, name))]
    try:
        joint = Joint(old, new)
        follower = Follower(joint)
        aspects = [*aspects_of(joint.packs), *(Aspect("steps", name) for name in scripts)]
        kinds = {kind: shortest for aspect in aspects for kind, shortest in follower.kinds(aspect).items()}
    except TooLargeError as error:
        raise CompareError(
            f"the versions take card {error.card} too differently to compare every call; nothing is listed: {error}. "
            "Make the change in smaller steps, and compare each"
        ) from None
    runs: dict[str, tuple[Json, Json]] = {}
    changes = [_confirmed(versions, joint, kind, shortest, runs) for kind, shortest in kinds.items()]
    opened = {change.kind.aspect.name for change in changes if change.kind.aspect.kind == "steps"}
    changes += (_by_hand(versions, joint, name) for name in scripts if name not in opened)
    changes.sort(
        key=lambda change: (DIRECTIONS.index(change.direction), aspects.index(change.kind.aspect), change.cost)
    )
    return Comparison(versions, changes, joint.patients, joint.caller, len(joint.nodes))


def run_on(versions: tuple[Version, Version], case: Json) -> tuple[Json, Json]:
    old, new = (
        answer_case({each.pack["id"]: each.pack}, {**case, "pack": each.pack["id"], "options": each.options})
        for each in versions
    )
    return old, new


def result_of(answer: Json) -> Result:
    return Result(answer["level"], answer["codes"], answer["actions"], answer["scripts"])


def _confirmed(
    versions: tuple[Version, Version], joint: Joint, kind: Kind, shortest: Shortest, runs: dict[str, tuple[Json, Json]]
) -> Change:
    """The results that are shown come from taking the case as a whole call, not from the graph."""
    patient, text = joint.patients[shortest.patient], ""
    for case in cases_of(joint.caller, patient, shortest.turns):
        text = json.dumps(case, ensure_ascii=False)
        results = runs.get(text) or runs.setdefault(text, run_on(versions, case))
        if any("error" in answer or answer["next"] for answer in results):
            continue
        old, new = (kind.aspect.of(pack, result_of(answer)) for pack, answer in zip(joint.packs, results, strict=True))
        if (old, new) == (kind.old, kind.new):
            way = direction(joint.packs, kind.aspect, old, new)
            patients = frozenset(joint.patients[number] for number in members(shortest.patients))
            return Change(kind, way, patients, shortest.cost, patient, shortest.turns, case, results)
    raise CompareError(
        f"this call does not end as the comparison worked out, so no list can be vouched for: {text}. "
        "docs/diff.md says which rules are beyond it"
    )


def _by_hand(versions: tuple[Version, Version], joint: Joint, script: str) -> Change:
    """A changed script that no finding opens. The dispatcher can, and so can another script."""
    case: Json = {"steps": [{"script": script}]} if script != SAFETY else {}
    kind = Kind(Aspect("steps", script), (script,), (script,), Cause("script", script), None)
    return Change(kind, "other", frozenset(joint.patients), 0, Patient(), [], case, run_on(versions, case))

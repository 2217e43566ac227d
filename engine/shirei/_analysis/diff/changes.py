"""Every kind of call whose result differs between two versions, each with a call that the engine has confirmed."""

import json
from collections.abc import Callable
from typing import Final, NamedTuple

from shirei._analysis.diff.aspects import aspects_of, script_aspect, worth
from shirei._analysis.diff.caller import Reply
from shirei._analysis.diff.causes import Cause
from shirei._analysis.diff.examples import cases_of
from shirei._analysis.diff.first_step import flow
from shirei._analysis.diff.follow import Follower, Kind, Shortest
from shirei._analysis.diff.product_graph import Joint, Turn
from shirei._analysis.diff.versions import Version
from shirei._analysis.explorer.configurations import members
from shirei._analysis.explorer.graph import TooLargeError
from shirei._calls.cases import Json, answer_case
from shirei._errors import InputError
from shirei._messages import Message
from shirei._protocol.pack import SAFETY
from shirei._protocol.patient import Patient
from shirei._triage.result import TriageResult

DIRECTIONS: Final = ("down", "other", "up")
_EXPLORING: Final = 0.8
"""Its share of the work."""
_HALF_WAY: Final = 8_000
"""States. How many there are is not known until the end, so progress is told on a curve that never gets there."""


class CompareError(InputError):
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
    questions: dict[str, list[tuple[int, str]]]
    """By the topic that a turn names: each version that asks it, and under which id."""
    replies: dict[str, list[Reply]]


def _unreported(_done: float) -> None:
    pass


def compare(old: Version, new: Version, progress: Callable[[float], None] = _unreported) -> Comparison:
    versions = old, new
    if (old.pack["hash"], old.options) == (new.pack["hash"], new.options):
        return Comparison(versions, [], [], {}, {})
    scripts = [name for name in old.pack["scripts"] if flow(new.pack, name) not in (None, flow(old.pack, name))]
    try:
        joint = Joint(old, new, lambda states: progress(_EXPLORING * states / (states + _HALF_WAY)))
        follower = Follower(joint)
        aspects = [*aspects_of(joint.packs), *(script_aspect(joint.packs, "steps", name) for name in scripts)]
        kinds: dict[Kind, Shortest] = {}
        for number, aspect in enumerate(aspects):
            progress(_EXPLORING + (1 - _EXPLORING) * number / len(aspects))
            kinds |= follower.kinds(aspect)
    except TooLargeError as error:
        message = Message(
            "the versions take card {card} too differently to compare every call; nothing is listed: {error}. "
            "Make the change in smaller steps, and compare each",
            card=error.card,
            error=error,
        )
        raise CompareError(message) from None
    runs: dict[str, tuple[Json, Json]] = {}
    changes = [_confirmed(versions, joint, kind, shortest, runs) for kind, shortest in kinds.items()]
    opened = {change.kind.aspect.name for change in changes if change.kind.aspect.kind == "steps"}
    changes += (_by_hand(versions, joint, name) for name in scripts if name not in opened)
    changes.sort(
        key=lambda change: (DIRECTIONS.index(change.direction), aspects.index(change.kind.aspect), change.cost)
    )
    return Comparison(versions, changes, joint.patients, joint.caller.questions, joint.caller.replies)


def run_on(versions: tuple[Version, Version], case: Json) -> tuple[Json, Json]:
    old, new = (
        answer_case({each.pack["id"]: each.pack}, {**case, "pack": each.pack["id"], "options": each.options})
        for each in versions
    )
    return old, new


def result_of(answer: Json) -> TriageResult:
    return TriageResult(answer["level"], answer["codes"], answer["actions"], answer["scripts"])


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
            way = worth(joint.packs, kind.aspect, old, new)
            patients = frozenset(joint.patients[number] for number in members(shortest.patients))
            return Change(kind, way, patients, shortest.cost, patient, shortest.turns, case, results)
    message = Message(
        "this call does not end as the comparison worked out, so no list can be vouched for: {text}. docs/diff.md "
        "says which rules are beyond it",
        text=text,
    )
    raise CompareError(message)


def _by_hand(versions: tuple[Version, Version], joint: Joint, script: str) -> Change:
    """A changed script that no finding opens. The dispatcher can, and so can another script."""
    case: Json = {"steps": [{"script": script}]} if script != SAFETY else {}
    kind = Kind(script_aspect(joint.packs, "steps", script), (script,), (script,), Cause("script", script), None)
    return Change(kind, "other", frozenset(joint.patients), 0, Patient(), [], case, run_on(versions, case))

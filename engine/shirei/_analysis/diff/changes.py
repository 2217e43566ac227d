"""The diff's entry point: it lists every kind of call whose result differs between two versions.

Each kind comes with its shortest call, which is confirmed by running it through the engine on both versions.
"""

import json
from collections.abc import Callable
from typing import Final, NamedTuple

from shirei._analysis.diff.aspect_search import AspectSearch, ChangeKind, ShortestCall
from shirei._analysis.diff.aspects import aspects_of, direction_of_care, script_aspect
from shirei._analysis.diff.caller import TopicReply
from shirei._analysis.diff.causes import Cause
from shirei._analysis.diff.examples import cases_of
from shirei._analysis.diff.first_step import flow
from shirei._analysis.diff.product_graph import JointMove, ProductGraph
from shirei._analysis.diff.versions import Version, Versions
from shirei._analysis.explorer.configurations import members
from shirei._analysis.explorer.search import TooLargeError
from shirei._calls.cases import Json, answer_case
from shirei._errors import InputError
from shirei._messages import Message
from shirei._protocol.pack import SAFETY
from shirei._protocol.patient import Patient
from shirei._triage.result import TriageResult

DIRECTIONS: Final = ("down", "other", "up")
_EXPLORING_SHARE: Final = 0.8
"""The share of the progress bar that building the product graph takes."""
_HALF_WAY_STATES: Final = 8_000
"""The total is unknown until the end, so progress follows a curve that is half way at this many states."""


class CompareError(InputError):
    """The versions are valid, but a complete list of their differences cannot be given."""


class ListedChange(NamedTuple):
    kind: ChangeKind
    direction: str
    patients: frozenset[Patient]
    """One for each band of ages and each sex in which it can happen."""
    cost: int
    """Orders examples, the shortest first."""
    patient: Patient
    moves: list[JointMove]
    case: Json
    results: tuple[Json, Json]
    """What `run` answers for the case, on each version."""


class Comparison(NamedTuple):
    versions: Versions
    changes: list[ListedChange]
    """Downgrades first."""
    patients: list[Patient]
    questions: dict[str, list[tuple[int, str]]]
    """By topic: each version that asks it, with the id of the question there."""
    replies: dict[str, list[TopicReply]]


def _unreported(_done: float) -> None:
    pass


def compare(old: Version, new: Version, progress: Callable[[float], None] = _unreported) -> Comparison:
    versions = old, new
    if (old.pack["hash"], old.options) == (new.pack["hash"], new.options):
        return Comparison(versions, [], [], {}, {})
    scripts = [name for name in old.pack["scripts"] if flow(new.pack, name) not in (None, flow(old.pack, name))]
    try:
        graph = ProductGraph(old, new, lambda states: progress(_EXPLORING_SHARE * states / (states + _HALF_WAY_STATES)))
        search = AspectSearch(graph)
        aspects = [*aspects_of(graph.packs), *(script_aspect(graph.packs, "steps", name) for name in scripts)]
        kinds: dict[ChangeKind, ShortestCall] = {}
        for number, aspect in enumerate(aspects):
            progress(_EXPLORING_SHARE + (1 - _EXPLORING_SHARE) * number / len(aspects))
            kinds |= search.kinds(aspect)
    except TooLargeError as error:
        message = Message(
            "the versions take card {card} too differently to compare every call; nothing is listed: {error}. "
            "Make the change in smaller steps, and compare each",
            card=error.card,
            error=error,
        )
        raise CompareError(message) from None
    runs: dict[str, tuple[Json, Json]] = {}
    changes = [_confirmed(versions, graph, kind, shortest, runs) for kind, shortest in kinds.items()]
    opened = {change.kind.aspect.name for change in changes if change.kind.aspect.kind == "steps"}
    changes += (_by_hand(versions, graph, name) for name in scripts if name not in opened)
    changes.sort(
        key=lambda change: (DIRECTIONS.index(change.direction), aspects.index(change.kind.aspect), change.cost)
    )
    return Comparison(versions, changes, graph.patients, graph.caller.questions, graph.caller.replies)


def run_on(versions: Versions, case: Json) -> tuple[Json, Json]:
    old, new = (
        answer_case({each.pack["id"]: each.pack}, {**case, "pack": each.pack["id"], "options": each.options})
        for each in versions
    )
    return old, new


def result_of(answer: Json) -> TriageResult:
    return TriageResult(answer["level"], answer["codes"], answer["actions"], answer["scripts"])


def _confirmed(
    versions: Versions,
    graph: ProductGraph,
    kind: ChangeKind,
    shortest: ShortestCall,
    runs: dict[str, tuple[Json, Json]],
) -> ListedChange:
    """Runs the example as a whole call. Raises CompareError if it does not end as the graph predicted."""
    patient, text = graph.patients[shortest.patient], ""
    for case in cases_of(graph.caller, patient, shortest.moves):
        text = json.dumps(case, ensure_ascii=False)
        results = runs.get(text) or runs.setdefault(text, run_on(versions, case))
        if any("error" in answer or answer["next"] for answer in results):
            continue
        old, new = (kind.aspect.of(pack, result_of(answer)) for pack, answer in zip(graph.packs, results, strict=True))
        if (old, new) == (kind.old, kind.new):
            way = direction_of_care(graph.packs, kind.aspect, old, new)
            patients = frozenset(graph.patients[number] for number in members(shortest.patients))
            return ListedChange(kind, way, patients, shortest.cost, patient, shortest.moves, case, results)
    message = Message(
        "this call does not end as the comparison worked out, so no list can be vouched for: {text}. docs/check.md "
        "says which rules are beyond it",
        text=text,
    )
    raise CompareError(message)


def _by_hand(versions: Versions, graph: ProductGraph, script: str) -> ListedChange:
    """The change for a script that no finding opens. The dispatcher can open it, and so can another script."""
    case: Json = {"steps": [{"script": script}]} if script != SAFETY else {}
    kind = ChangeKind(script_aspect(graph.packs, "steps", script), (script,), (script,), Cause("script", script), None)
    return ListedChange(kind, "other", frozenset(graph.patients), 0, Patient(), [], case, run_on(versions, case))

"""Finds a real call that shows a violation, by an A* search that runs calls through the whole engine.

The graph of coaching guides the search: it gives the scripts and ages worth trying, and the distance from each state to
a violation.
"""

import heapq
from collections.abc import Iterator, Mapping
from itertools import count
from typing import Final, NamedTuple

from shirei._analysis.explorer.search import Successors, shortest_first
from shirei._analysis.prove.coaching import properties
from shirei._analysis.prove.coaching.graph import (
    ScriptEdge,
    ScriptGraph,
    ScriptMove,
    ScriptState,
    has_newborn,
    state_of,
)
from shirei._analysis.prove.coaching.properties import Violation
from shirei._analysis.prove.coaching.screens import ScriptScreen
from shirei._analysis.prove.report import Example, Property
from shirei._calls.call import CallState, begin
from shirei._calls.cases import Json, take_case_step
from shirei._protocol.pack import ASIDE, COLLAPSE, OPENING, Pack, Row, answer_ids
from shirei._protocol.patient import Patient
from shirei._protocol.reports import BORN

MOST_CALLS: Final = 1_000


class SearchGuide(NamedTuple):
    distances: dict[ScriptState, int]
    """The fewest moves from each state to one with a violation."""
    scripts: tuple[str, ...]
    """Those worth opening by hand."""
    patients: tuple[Patient, ...]
    words: str
    """The path through the graph, to print if no real call is found."""


def guide_to(graph: ScriptGraph, goals: Mapping[ScriptState, ScriptMove | None]) -> SearchGuide:
    """`goals` are the states that have a violation, each with the move that commits it, if a move does."""
    into: dict[ScriptState, list[tuple[ScriptState, ScriptEdge]]] = {}
    for state, edges in graph.edges.items():
        for edge in edges:
            into.setdefault(edge.to, []).append((state, edge))

    def backwards(here: ScriptState, _bits: int) -> Successors[ScriptState, ScriptEdge]:
        return [(state, 1, edge, 1) for state, edge in into.get(here, ())]

    arrivals = shortest_first([(goal, 1) for goal in goals], backwards, lambda _: None)
    paths = {arrival.key: arrival.path(0)[::-1] for arrival in arrivals}
    distances = {state: len(path) for state, path in paths.items()}
    path = paths[ScriptState()]
    moves, here = [edge.move for edge in path], path[-1].to if path else ScriptState()
    moves += filter(None, [goals[here]])
    opened = (edge for edge in graph.edges[ScriptState()] if edge.move.kind == "open")
    nearest = sorted(opened, key=lambda edge: distances.get(edge.to, len(distances)))[:2]
    scripts = [move.name for move in (*moves, *(edge.move for edge in nearest)) if move.kind == "open"]
    if BORN in here.signs:
        scripts += (name for name, script in graph.pack["scripts"].items() if has_newborn(script))
    screens = [*(move.screen for move in moves if move.screen), *graph.screens_of(here)]
    return SearchGuide(
        distances,
        tuple(dict.fromkeys(scripts)),
        tuple(dict.fromkeys(screen.rules.patient for screen in screens)),
        "; ".join(f"{move.kind} {move.name}".strip() for move in moves),
    )


def real_call(pack: Pack, kind: Property, guide: SearchGuide) -> tuple[Violation | None, Example]:
    """The violation shown, and its shortest call. Calls with Back, corrections or a collapse are tried last."""
    for turns_back in (False, True):
        if found := _search(pack, kind, guide, turns_back=turns_back):
            return found
    words = f"{guide.words or 'any call'} (no call of this pack was found that does so)"
    return None, Example(words, {"pack": pack["id"], "steps": [{"script": name} for name in guide.scripts[:1]]})


def _search(pack: Pack, kind: Property, guide: SearchGuide, *, turns_back: bool) -> tuple[Violation, Example] | None:
    order, met = count(), set[object]()
    waiting: list[tuple[int, int, list[Json], CallState, list[Violation]]] = [(0, next(order), [], begin(pack), [])]
    while waiting and len(met) < MOST_CALLS:
        _, _, steps, call, in_move = heapq.heappop(waiting)
        if violation := next((each for each in (*in_move, *_at_screen(call)) if each.kind == kind), None):
            return violation, _example(pack, steps, call)
        if (key := _key(call)) in met:
            continue
        met.add(key)
        for step in (*_forward(call, guide), *(_turning_back(call, guide) if turns_back else ())):
            after = take_case_step(call, step)
            in_move = [each for each in _at_move(call, step, after) if each.kind == kind]
            left = 0 if in_move else guide.distances.get(_state(after), len(guide.distances))
            heapq.heappush(waiting, (len(steps) + 1 + left, next(order), [*steps, step], after, in_move))
    return None


def _forward(call: CallState, guide: SearchGuide) -> Iterator[Json]:
    now = call.triage()
    if now.shown:
        yield from ({"choose": [name]} for name in (now.shown.safety or now.shown.step)["choices"])
    elif now.row and call.walk.state.card in (OPENING, COLLAPSE):
        yield from _answers(call, now.row)
    if call.coaching.last is None or BORN in call.coaching.added:
        yield from ({"script": name, "restart": True} for name in guide.scripts)
    if call.rules.patient == Patient():
        yield from _patients(call, guide)


def _turning_back(call: CallState, guide: SearchGuide) -> Iterator[Json]:
    now = call.triage()
    yield from ({"back": True}, {"close": True}, {"collapse": True}, *_patients(call, guide))
    yield from ({"script": name, "restart": True} for name in guide.scripts)
    beside = (offer.visit.row for offer in now.offers if offer.visit.card == ASIDE)
    for row in (*(row for row in beside if any(row["then"].values())), *filter(None, [now.row])):
        yield from _answers(call, row)
    for item in (item for item in now.asked if item.assessment == call.assessment):
        yield from ({"correct": step["answers"]} for step in _answers(call, item.visit.row))


def _answers(call: CallState, row: Row) -> Iterator[Json]:
    return ({"answers": {row["ask"]: answer}} for answer in answer_ids(call.rules.pack["questions"][row["question"]]))


def _patients(call: CallState, guide: SearchGuide) -> Iterator[Json]:
    others = (patient for patient in guide.patients if patient != call.rules.patient)
    return ({"age": patient.age} | ({"sex": patient.sex} if patient.sex else {}) for patient in others)


def _state(call: CallState) -> ScriptState:
    return state_of(call.rules.pack, call.coaching, call.triage().signs)


def _key(call: CallState) -> object:
    now = call.triage()
    return _state(call), call.coaching.standing(now.signs), now.signs, call.rules.patient, now.row and now.row["id"]


def _at_screen(call: CallState) -> list[Violation]:
    now, state = call.triage(), _state(call)
    if (shown := now.shown) is None or shown.safety:
        return []
    afters = (take_case_step(call, {"choose": [name]}).triage().shown for name in shown.step["choices"])
    leads = ([after] for after in afters if after)
    return [*properties.at_screen(call.rules, state, shown), *properties.one_tap_away(state, shown, leads)]


def _at_move(call: CallState, step: Json, after: CallState) -> list[Violation]:
    seen, shown = call.triage().shown, after.triage().shown
    if "choose" in step and seen:
        move = ScriptMove("choose", step["choose"][0], ScriptScreen(call.rules, frozenset(), seen))
    else:
        move = ScriptMove("open" if "script" in step else "collapse" if "collapse" in step else "questions")
    then, now = (each.coaching._replace(added=_state(each).signs) for each in (call, after))
    return list(properties.at_move(call.rules.pack, then, move, now, [shown] if shown else []))


def _example(pack: Pack, steps: list[Json], call: CallState) -> Example:
    shown = call.triage().shown
    said = f"{'.'.join(shown.at)} is shown" if shown else "no script is shown"
    return Example(f"{'; '.join(map(_step_words, steps))} → {said}", {"pack": pack["id"], "steps": steps})


def _step_words(step: Json) -> str:
    (key, value), *_ = step.items()
    if isinstance(value, dict):
        [(question, answer)] = value.items()
        return f"{'correct ' * (key == 'correct')}{question}: {answer}"
    if key == "age":
        return ", ".join(["age unknown" if value is None else f"age {value:g}", *filter(None, [step.get("sex")])])
    words = {"script": f"open the script {value}", "collapse": "sudden collapse", "back": "Back", "close": "close it"}
    return words.get(key) or f"choose {value[0]}"

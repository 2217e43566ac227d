"""Finds the shortest real call that shows a breach, by taking calls through the whole engine.

The explored states say which scripts and ages matter, and how far any state is from the breach.
"""

import heapq
from collections import deque
from collections.abc import Iterator, Mapping
from itertools import count
from typing import Final, NamedTuple

from shirei._analysis.prove.coaching import promises
from shirei._analysis.prove.coaching.explore import Explorer, Move, State, Stride, has_newborn, state_of
from shirei._analysis.prove.coaching.promises import Breach
from shirei._analysis.prove.coaching.screens import Screen
from shirei._analysis.prove.report import Example, Property
from shirei._calls.call import CallState, begin
from shirei._calls.cases import Json, take_case_step
from shirei._protocol.pack import ASIDE, COLLAPSE, OPENING, Pack, Row, answer_ids
from shirei._protocol.patient import Patient
from shirei._protocol.reports import BORN

MOST_CALLS: Final = 1_000


class Trail(NamedTuple):
    distances: dict[State, int]
    """The fewest moves from each state to one with a breach."""
    scripts: tuple[str, ...]
    """Those worth opening by hand."""
    patients: tuple[Patient, ...]
    words: str
    """The way there, for when no real call is found."""


def trail_to(explorer: Explorer, goals: Mapping[State, Move | None]) -> Trail:
    """`goals` are the states that have a breach, each with the move that makes it, if it takes one."""
    into: dict[State, list[tuple[State, Stride]]] = {}
    for state, strides in explorer.strides.items():
        for stride in strides:
            into.setdefault(stride.to, []).append((state, stride))
    distances, onward, waiting = dict.fromkeys(goals, 0), dict[State, Stride](), deque(goals)
    while waiting:
        here = waiting.popleft()
        for state, stride in into.get(here, ()):
            if state not in distances:
                distances[state], onward[state] = distances[here] + 1, stride
                waiting.append(state)
    moves, here = [], State()
    while here not in goals:
        moves.append(onward[here].move)
        here = onward[here].to
    moves += filter(None, [goals[here]])
    opened = (stride for stride in explorer.strides[State()] if stride.move.kind == "open")
    nearest = sorted(opened, key=lambda stride: distances.get(stride.to, len(distances)))[:2]
    scripts = [move.name for move in (*moves, *(stride.move for stride in nearest)) if move.kind == "open"]
    if BORN in here.signs:
        scripts += (name for name, script in explorer.pack["scripts"].items() if has_newborn(script))
    screens = [*(move.screen for move in moves if move.screen), *explorer.screens_of(here)]
    return Trail(
        distances,
        tuple(dict.fromkeys(scripts)),
        tuple(dict.fromkeys(screen.rules.patient for screen in screens)),
        "; ".join(f"{move.kind} {move.name}".strip() for move in moves),
    )


def shortest_call(pack: Pack, kind: Property, trail: Trail) -> tuple[Breach | None, Example]:
    """The shortest that only goes forward, or else the shortest of all. It names the breach that it shows."""
    for turns_back in (False, True):
        if found := _search(pack, kind, trail, turns_back=turns_back):
            return found
    words = f"{trail.words or 'any call'} (no call of this pack was found that does so)"
    return None, Example(words, {"pack": pack["id"], "steps": [{"script": name} for name in trail.scripts[:1]]})


def _search(pack: Pack, kind: Property, trail: Trail, *, turns_back: bool) -> tuple[Breach, Example] | None:
    order, met = count(), set[object]()
    waiting: list[tuple[int, int, list[Json], CallState, list[Breach]]] = [(0, next(order), [], begin(pack), [])]
    while waiting and len(met) < MOST_CALLS:
        _, _, steps, call, in_move = heapq.heappop(waiting)
        if breach := next((each for each in (*in_move, *_at_screen(call)) if each.kind == kind), None):
            return breach, _example(pack, steps, call)
        if (key := _key(call)) in met:
            continue
        met.add(key)
        for step in (*_forward(call, trail), *(_turning_back(call, trail) if turns_back else ())):
            after = take_case_step(call, step)
            in_move = [each for each in _at_move(call, step, after) if each.kind == kind]
            left = 0 if in_move else trail.distances.get(_state(after), len(trail.distances))
            heapq.heappush(waiting, (len(steps) + 1 + left, next(order), [*steps, step], after, in_move))
    return None


def _forward(call: CallState, trail: Trail) -> Iterator[Json]:
    now = call.triage()
    if now.shown:
        yield from ({"choose": [name]} for name in (now.shown.safety or now.shown.step)["choices"])
    elif now.row and call.walk.state.card in (OPENING, COLLAPSE):
        yield from _answers(call, now.row)
    if call.coaching.last is None or BORN in call.coaching.added:
        yield from ({"script": name, "restart": True} for name in trail.scripts)
    if call.rules.patient == Patient():
        yield from _patients(call, trail)


def _turning_back(call: CallState, trail: Trail) -> Iterator[Json]:
    now = call.triage()
    yield from ({"back": True}, {"close": True}, {"collapse": True}, *_patients(call, trail))
    yield from ({"script": name, "restart": True} for name in trail.scripts)
    beside = (offer.visit.row for offer in now.offers if offer.visit.card == ASIDE)
    for row in (*(row for row in beside if any(row["then"].values())), *filter(None, [now.row])):
        yield from _answers(call, row)
    for item in (item for item in now.asked if item.assessment == call.assessment):
        yield from ({"correct": step["answers"]} for step in _answers(call, item.visit.row))


def _answers(call: CallState, row: Row) -> Iterator[Json]:
    return ({"answers": {row["ask"]: answer}} for answer in answer_ids(call.rules.pack["questions"][row["question"]]))


def _patients(call: CallState, trail: Trail) -> Iterator[Json]:
    others = (patient for patient in trail.patients if patient != call.rules.patient)
    return ({"age": patient.age} | ({"sex": patient.sex} if patient.sex else {}) for patient in others)


def _state(call: CallState) -> State:
    return state_of(call.rules.pack, call.coaching, call.triage().signs)


def _key(call: CallState) -> object:
    now = call.triage()
    return _state(call), call.coaching.standing(now.signs), now.signs, call.rules.patient, now.row and now.row["id"]


def _at_screen(call: CallState) -> list[Breach]:
    now, state = call.triage(), _state(call)
    if (shown := now.shown) is None or shown.safety:
        return []
    afters = (take_case_step(call, {"choose": [name]}).triage().shown for name in shown.step["choices"])
    leads = ([after] for after in afters if after)
    return [*promises.at_screen(call.rules, state, shown), *promises.one_tap_away(state, shown, leads)]


def _at_move(call: CallState, step: Json, after: CallState) -> list[Breach]:
    seen, shown = call.triage().shown, after.triage().shown
    if "choose" in step and seen:
        move = Move("choose", step["choose"][0], Screen(call.rules, frozenset(), seen))
    else:
        move = Move("open" if "script" in step else "collapse" if "collapse" in step else "questions")
    then, now = (each.coaching._replace(added=_state(each).signs) for each in (call, after))
    return list(promises.at_move(call.rules.pack, then, move, now, [shown] if shown else []))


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

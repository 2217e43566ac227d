"""Finds the shortest real call that shows a breach, by taking calls through the whole engine.

The explored states say which scripts and ages matter, and how far any state is from the breach.
"""

import heapq
from collections import deque
from collections.abc import Iterator, Mapping
from itertools import count
from types import MappingProxyType
from typing import Final, NamedTuple

from shirei._calls.call import Call, begin
from shirei._calls.cases import Json, take_step
from shirei._triage import coaching
from shirei._triage.pack import ASIDE, COLLAPSE, OPENING, Pack, answer_ids
from shirei._triage.patient import Patient
from shirei_build._prove.coaching import promises
from shirei_build._prove.coaching.explore import Explorer, Move, State, Stride, state_of
from shirei_build._prove.coaching.promises import Breach
from shirei_build._prove.coaching.screens import Screen
from shirei_build._prove.report import Example

MOST_CALLS: Final = 1_500


class Trail(NamedTuple):
    distances: Mapping[State, int] = MappingProxyType({})
    """The fewest moves from each state to the one in which the breach is."""
    scripts: tuple[str, ...] = ()
    patients: tuple[Patient, ...] = ()
    words: str = ""
    """The way there, for when no real call is found."""

    def __reduce__(self) -> tuple[object, ...]:
        return Trail, (dict(self.distances), *self[1:])


def trail_to(explorer: Explorer, goal: State) -> Trail:
    into: dict[State, list[tuple[State, Stride]]] = {}
    for state, strides in explorer.strides.items():
        for stride in strides:
            into.setdefault(stride.to, []).append((state, stride))
    distances, onward, waiting = {goal: 0}, dict[State, Stride](), deque([goal])
    while waiting:
        here = waiting.popleft()
        for state, stride in into.get(here, ()):
            if state not in distances:
                distances[state], onward[state] = distances[here] + 1, stride
                waiting.append(state)
    moves, here = [], State()
    while here != goal:
        moves.append(onward[here].move)
        here = onward[here].to
    screens = [*(move.screen for move in moves if move.screen), *explorer.screens_of(goal)]
    opened = [stride.move.name for stride in explorer.strides[goal] if stride.move.kind == "open"]
    return Trail(
        distances,
        tuple(dict.fromkeys([*(move.name for move in moves if move.kind == "open"), *opened])),
        tuple(dict.fromkeys(screen.rules.patient for screen in screens)),
        "; ".join(f"{move.kind} {move.name}".strip() for move in moves),
    )


def shortest_call(pack: Pack, breach: Breach, trail: Trail) -> Example:
    order, met = count(), set[object]()
    waiting: list[tuple[int, int, list[Json], Call]] = [(0, next(order), [], begin(pack))]
    while waiting and len(met) < MOST_CALLS:
        _, _, steps, call = heapq.heappop(waiting)
        if (key := _key(call)) in met:
            continue
        met.add(key)
        if breach in _at_screen(call):
            return _example(pack, steps, call)
        for step in _steps(call, trail):
            after = take_step(call, step)
            if breach in _at_move(call, step, after):
                return _example(pack, [*steps, step], after)
            left = trail.distances.get(_state(after), len(trail.distances))
            heapq.heappush(waiting, (len(steps) + 1 + left, next(order), [*steps, step], after))
    words = f"{trail.words or 'any call'} (no call of this pack was found that does so)"
    return Example(words, {"pack": pack["id"], "steps": [{"script": name} for name in trail.scripts[:1]]})


def _steps(call: Call, trail: Trail) -> Iterator[Json]:
    pack, now = call.rules.pack, call.triage()
    if now.shown:
        yield from ({"choose": [name]} for name in (now.shown.safety or now.shown.step)["choices"])
        yield from ({"back": True}, {"close": True})
    yield from ({"script": name, "restart": True} for name in trail.scripts)
    for patient in (each for each in trail.patients if each != call.rules.patient):
        yield {"age": patient.age} | ({"sex": patient.sex} if patient.sex else {})
    yield {"collapse": True}
    beside = [
        offer.visit.row for offer in now.offers if offer.visit.card == ASIDE and any(offer.visit.row["then"].values())
    ]
    for row in (*beside, *([now.row] if now.row and call.walk.state.card in (OPENING, COLLAPSE) else ())):
        yield from ({"answers": {row["ask"]: answer}} for answer in answer_ids(pack["questions"][row["question"]]))
    for row, given in ((item.visit.row, item.visit.answer) for item in now.asked if item.assessment == call.assessment):
        others = (answer for answer in answer_ids(pack["questions"][row["question"]]) if answer != given)
        yield from ({"correct": {row["ask"]: answer}} for answer in others)


def _state(call: Call) -> State:
    return state_of(call.rules.pack, call.coaching, call.triage().signs)


def _key(call: Call) -> object:
    now = call.triage()
    return _state(call), call.coaching.standing(now.signs), now.signs, call.rules.patient, now.row and now.row["id"]


def _at_screen(call: Call) -> list[Breach]:
    now, state = call.triage(), _state(call)
    if (shown := now.shown) is None or shown.safety:
        return []

    def leads_to(choice: str) -> list[coaching.Shown]:
        after = take_step(call, {"choose": [choice]}).triage().shown
        return [after] if after else []

    return [*promises.at_screen(call.rules, state, shown), *promises.one_tap_away(state, shown, leads_to)]


def _at_move(call: Call, step: Json, after: Call) -> list[Breach]:
    seen, shown = call.triage().shown, after.triage().shown
    if "choose" in step and seen:
        move = Move("choose", step["choose"][0], Screen(call.rules, frozenset(), seen))
    else:
        move = Move("open" if "script" in step else "collapse" if "collapse" in step else "questions")
    then, now = (each.coaching._replace(added=_state(each).signs) for each in (call, after))
    return list(promises.at_move(call.rules.pack, then, move, now, [shown] if shown else []))


def _example(pack: Pack, steps: list[Json], call: Call) -> Example:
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

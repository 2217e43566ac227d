"""Some call reaches every step of every script.

All packs share the scripts. Any can be opened by hand, and the questions can set a shared sign at any step.
"""

import heapq
import json
from collections.abc import Iterator, Sequence
from functools import lru_cache
from itertools import count
from typing import Final, NamedTuple, cast

from shirei._triage import coaching
from shirei._triage.coaching import Coaching, Shown
from shirei._triage.pack import CPR, SAFETY, Pack, Script, parts_of
from shirei._triage.patient import Patient
from shirei._triage.rules import Known, Rules
from shirei_build._load.names import SHARED_SIGNS
from shirei_build._prove.report import Example, Remark
from shirei_build._prove.worlds import patients_for

MOST_SCREENS: Final = 20_000
_PASSED: Final = "@"
"""Begins a sign that a copy of each step sets, to show which junctions the engine went through."""


class _Screen(NamedTuple):
    patient: Patient
    script: str
    step: str
    signs: frozenset[str]


def script_failures(pack: Pack) -> Iterator[Remark]:
    unreached = _unreached(json.dumps(pack["scripts"]))
    for name, script in pack["scripts"].items():
        if missed := tuple(f"{name}.{step}" for step in script["steps"] if f"{name}.{step}" in unreached):
            message = f"no way through the scripts was found to {', '.join(missed)}"
            yield Remark("unreachable", None, message, (_opening(pack, CPR if name == SAFETY else name),), missed)


@lru_cache(maxsize=1)
def _unreached(as_json: str) -> set[str]:
    """Keyed by the scripts' text, so that the packs share the work."""
    scripts: dict[str, Script] = json.loads(as_json)
    pack = cast(Pack, {"scripts": scripts})
    routes = [route for script in scripts.values() for step in script["steps"].values() for route in step["route"]]
    patients = patients_for(
        ages for r in routes for part in parts_of(r.get("when", {})) for ages in part.get("age", ())
    )
    traced: Pack = {**pack, "scripts": {name: _traced(script) for name, script in scripts.items()}}
    linked = _linked(pack, patients)
    sought = set(linked)
    starts = [_Screen(p, name, scripts[name]["start"], frozenset()) for p in patients for name in scripts]
    for shown in _screens(traced, [start for start in starts if start.script != SAFETY]):
        passed = (sign.removeprefix(_PASSED) for sign in shown.arrived if sign.startswith(_PASSED))
        sought.difference_update(passed, [f"{shown.script['id']}.{shown.step['id']}"])
        sought.discard(f"{SAFETY}.{shown.safety['id']}" if shown.safety else "")
        if not sought:
            break
    return {f"{name}.{step}" for name in scripts for step in scripts[name]["steps"]} - (linked - sought)


def _traced(script: Script) -> Script:
    steps = dict(script["steps"])
    for name, step in steps.items():
        if "say" not in step:
            steps[name] = {**step, "sign": [*step["sign"], f"{_PASSED}{script['id']}.{name}"]}
    return {**script, "steps": steps}


def _linked(pack: Pack, patients: Sequence[Patient]) -> set[str]:
    """The steps that could be reached if every sign were as needed. No search is spent on the others."""
    scripts = pack["scripts"]
    linked = {f"{SAFETY}.{name}" for name in scripts[SAFETY]["steps"]}
    for patient in patients:
        rules = Rules(pack, {}, patient)
        met = {(name, script["start"]) for name, script in scripts.items() if name != SAFETY}
        waiting = list(met)
        while waiting:
            script, name = waiting.pop()
            step = scripts[script]["steps"][name]
            targets, stays = [], True
            for route in step["route"]:
                when = route.get("when", {})
                open_ended = any(part.keys() & {"sign", "count"} for part in parts_of(when))
                if stays and (open_ended or rules.holds(when, Known(frozenset(), {}))):
                    targets.append(route["go"])
                    stays = open_ended
            if stays:
                targets += [choice["go"] for choice in step["choices"].values() if "go" in choice]
            if stays or "say" not in step:
                linked.add(f"{script}.{name}")
            waiting += (new := {(target["script"], target["step"]) for target in targets} - met)
            met |= new
    return linked


def _screens(pack: Pack, starts: Sequence[_Screen]) -> Iterator[Shown]:
    """What a dispatcher can be shown, the most novel first, up to MOST_SCREENS."""
    order = count()
    waiting = [(0, next(order), screen) for screen in starts]
    met = set(starts)
    features: set[object] = set()
    for _ in range(MOST_SCREENS):
        if not waiting:
            return
        screen = heapq.heappop(waiting)[2]
        state = Coaching(screen.script, screen.step, added=screen.signs)
        shown = coaching.shown(Rules(pack, {}, screen.patient), state, frozenset())
        assert shown is not None
        yield shown
        following = [_Screen(*screen[:3], screen.signs | {sign}) for sign in SHARED_SIGNS if sign not in screen.signs]
        for choice in (shown.safety or shown.step)["choices"]:
            after = coaching.take_step(pack, state, shown, shown.at, choice, 0)
            signs = frozenset(sign for sign in after.added if not sign.startswith(_PASSED))
            following.append(_Screen(screen.patient, after.script or screen.script, after.step, signs))
        for new in following:
            if new not in met:
                met.add(new)
                heapq.heappush(waiting, (_staleness(new, features), next(order), new))


def _staleness(screen: _Screen, features: set[object]) -> int:
    """0 for a step that is new to this patient, then for a sign that is new to the step, then to both."""
    patient, script, step, signs = screen
    kinds: list[set[object]] = [
        {(script, step, patient)},
        {(script, step, sign) for sign in signs},
        {(script, step, sign, patient.age) for sign in signs},
    ]
    staleness = next((n for n, kind in enumerate(kinds) if not kind <= features), len(kinds))
    features.update(*kinds[: staleness + 1])
    return staleness


def _opening(pack: Pack, script: str) -> Example:
    return Example(f"open the script {script}", {"pack": pack["id"], "steps": [{"script": script}]})

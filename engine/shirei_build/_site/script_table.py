"""The first-aid scripts as tables, made by the engine, for use before it starts.

Where a tap leads depends on the signs that stand. The engine is asked for every combination of those
that matter, and its answers are folded into a tree that the shell only has to descend.
"""

from collections.abc import Callable

from shirei._triage import coaching
from shirei._triage.coaching import Coaching, Shown
from shirei._triage.pack import SAFETY, Choice, Pack, Target, parts_of
from shirei._triage.patient import Patient
from shirei._triage.rules import Rules

Tree = dict[str, object]
"""Either `sign` with the trees `set` and `unset`, or the step `at` with the signs `arrived` on the way."""


def arrivals(pack: Pack) -> dict[str, Tree]:
    """The step that is shown on going to each step that has routes or signs. The age counts as unknown."""
    rules = Rules(pack, {}, Patient())
    scripts = {name: script for name, script in pack["scripts"].items() if name != SAFETY}
    return {
        f"{name}.{step}": _tree(rules, Coaching(name, step), _signs_read(pack, {"script": name, "step": step}))
        for name, script in scripts.items()
        for step, written in script["steps"].items()
        if written["route"] or written["sign"]
    }


def steps(pack: Pack, page: Callable[[Shown], object]) -> dict[str, object]:
    """Each step that is said, with its choices. A hazard's step is under SCRIPT.HAZARD, for each script."""
    table: dict[str, object] = {}
    for name, script in pack["scripts"].items():
        own = [] if name == SAFETY else [step for step in script["steps"].values() if "say" in step]
        hazards = [s for s in pack["scripts"][SAFETY]["steps"].values() if own and s["id"] not in script["handles"]]
        for step in (*own, *hazards):
            shown = Shown(script, step, step if step in hazards else None, frozenset(), frozenset())
            choices = {choice_id: _choice(choice) for choice_id, choice in step["choices"].items()}
            table[f"{name}.{step['id']}"] = {
                "html": page(shown),
                "beat": step["beat"],
                "end": step["end"],
                "choices": choices,
            }
    return table


def _choice(choice: Choice) -> dict[str, object]:
    target = f"{choice['go']['script']}.{choice['go']['step']}" if "go" in choice else None
    said = {"go": target, "sign": choice["sign"], "forget": choice["forget"], "began": choice["began"]}
    return {key: value for key, value in said.items() if value}


def _signs_read(pack: Pack, target: Target) -> list[str]:
    signs: list[str] = []
    for route in pack["scripts"][target["script"]]["steps"][target["step"]]["route"]:
        for part in parts_of(route.get("when", {})):
            signs += [*part.get("sign", ()), *(part["count"]["signs"] if "count" in part else ())]
        signs += _signs_read(pack, route["go"])
    return list(dict.fromkeys(signs))


def _tree(rules: Rules, start: Coaching, open_signs: list[str], signs: frozenset[str] = frozenset()) -> Tree:
    if not open_signs:
        shown = coaching.shown(rules, start, signs)
        assert shown is not None
        return {"at": f"{shown.script['id']}.{shown.step['id']}", "arrived": sorted(shown.arrived)}
    sign, *rest = open_signs
    with_it, without = _tree(rules, start, rest, signs | {sign}), _tree(rules, start, rest, signs)
    return without if with_it == without else {"sign": sign, "set": with_it, "unset": without}

"""Checks the properties of first aid on every state and move. Packs with the same scripts share one proof."""

import json
from collections.abc import Iterator
from functools import lru_cache
from typing import NamedTuple, cast

from shirei._analysis.explorer.pack_queries import StepId
from shirei._analysis.prove.coaching import properties
from shirei._analysis.prove.coaching.counterexample import SearchGuide, guide_to, real_call
from shirei._analysis.prove.coaching.graph import ScriptGraph, ScriptMove, ScriptState, coaching_of
from shirei._analysis.prove.coaching.properties import Violation
from shirei._analysis.prove.report import Diagnostic, Example, Property
from shirei._protocol.pack import CPR, SAFETY, Pack
from shirei._triage.coaching import ShownStep


class ScriptProof(NamedTuple):
    states: int
    unreached: list[str]
    """Steps, as SCRIPT.STEP."""
    violations: list[Violation]
    guides: dict[Property, SearchGuide]


def prove_scripts(pack: Pack) -> ScriptProof:
    return _proved(shared_part(pack))


def shared_part(pack: Pack) -> str:
    """All that the proof reads of a pack, as text that can be a cache key."""
    signs = {name: {"script": sign.get("script")} for name, sign in pack.get("signs", {}).items()}
    return json.dumps({"scripts": pack["scripts"], "signs": signs})


def script_failures(pack: Pack, proof: ScriptProof) -> Iterator[Diagnostic]:
    for name in pack["scripts"]:
        if missed := tuple(step for step in proof.unreached if step.partition(".")[0] == name):
            message = f"no way through the scripts was found to {', '.join(missed)}"
            yield Diagnostic("unreachable", None, message, (_opening(pack, CPR if name == SAFETY else name),), missed)
    # One fault can break many steps. They make one failure, shown at the step that a call reaches soonest.
    for kind, guide in proof.guides.items():
        alike = [violation for violation in proof.violations if violation.kind == kind]
        shown, example = real_call(pack, kind, guide)
        first = shown or alike[0]
        places = tuple(dict.fromkeys(violation.place for violation in (first, *alike)))
        more = f" (and so at {', '.join(places[1:])})" if places[1:] else ""
        yield Diagnostic(kind, None, first.message + more, (example,), places)
    for violation in properties.at_hazards(pack):
        yield Diagnostic(violation.kind, None, violation.message, (_opening(pack, CPR),), (violation.place,))


def _opening(pack: Pack, script: str) -> Example:
    return Example(f"open the script {script}", {"pack": pack["id"], "steps": [{"script": script}]})


@lru_cache(maxsize=2)
def _proved(shared: str) -> ScriptProof:
    pack = cast(Pack, json.loads(shared))
    graph = ScriptGraph(pack)
    violations: dict[Violation, None] = {}
    goals: dict[Property, dict[ScriptState, ScriptMove | None]] = {}
    reached = {(SAFETY, name) for name in pack["scripts"][SAFETY]["steps"]}
    for state in graph.edges:
        reached.update(screen.shown.at for screen in graph.screens_of(state))
        for violation, move in _violations(graph, state):
            if graph.finds_arrest or violation.kind != "cpr first":
                violations[violation] = None
                goals.setdefault(violation.kind, {}).setdefault(state, move)
    reached |= graph.screens.passed
    steps = ((name, step) for name, script in pack["scripts"].items() for step in script["steps"])
    unreached = [".".join(place) for place in steps if place not in reached]
    guides = {kind: guide_to(graph, states) for kind, states in goals.items()}
    return ScriptProof(len(graph.edges), unreached, list(violations), guides)


def _violations(graph: ScriptGraph, state: ScriptState) -> Iterator[tuple[Violation, ScriptMove | None]]:
    before = coaching_of(state)
    chosen: dict[tuple[StepId, str], list[ShownStep]] = {}
    for move, after, to in graph.edges[state]:
        shown = [screen.shown for screen in graph.screens_of(to)]
        if move.screen:
            chosen.setdefault((move.screen.shown.at, move.name), []).extend(shown)
        yield from ((violation, move) for violation in properties.at_move(graph.pack, before, move, after, shown))
    for rules, _, here in graph.screens_of(state):
        leads = (chosen[here.at, name] for name in here.step["choices"])
        for violation in (*properties.at_screen(rules, state, here), *properties.one_tap_away(state, here, leads)):
            yield violation, None

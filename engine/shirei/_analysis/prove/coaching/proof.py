"""Puts the promises to every explored state. All packs share the scripts, and so this work."""

import json
from collections.abc import Iterator
from functools import lru_cache
from typing import NamedTuple, cast

from shirei._analysis.prove.coaching import promises
from shirei._analysis.prove.coaching.explore import Explorer, Move, State, coaching_of
from shirei._analysis.prove.coaching.promises import Breach
from shirei._analysis.prove.coaching.screens import Place
from shirei._analysis.prove.coaching.witness import Trail, shortest_call, trail_to
from shirei._analysis.prove.report import Diagnostic, Example, Property
from shirei._protocol.pack import CPR, SAFETY, Pack
from shirei._triage.coaching import ShownStep


class ScriptProof(NamedTuple):
    states: int
    unreached: list[str]
    """Steps, as SCRIPT.STEP."""
    breaches: list[Breach]
    trails: dict[Property, Trail]


def prove_scripts(pack: Pack) -> ScriptProof:
    return _proved(shared_part(pack))


def shared_part(pack: Pack) -> str:
    """All that the proof reads of a pack."""
    signs = {name: {"script": sign.get("script")} for name, sign in pack.get("signs", {}).items()}
    return json.dumps({"scripts": pack["scripts"], "signs": signs})


def script_failures(pack: Pack, proof: ScriptProof) -> Iterator[Diagnostic]:
    for name in pack["scripts"]:
        if missed := tuple(step for step in proof.unreached if step.partition(".")[0] == name):
            message = f"no way through the scripts was found to {', '.join(missed)}"
            yield Diagnostic("unreachable", None, message, (_opening(pack, CPR if name == SAFETY else name),), missed)
    # One fault can spoil many steps. The one that a call reaches soonest stands for them.
    for kind, trail in proof.trails.items():
        alike = [breach for breach in proof.breaches if breach.kind == kind]
        shown, example = shortest_call(pack, kind, trail)
        first = shown or alike[0]
        places = tuple(dict.fromkeys(breach.place for breach in (first, *alike)))
        more = f" (and so at {', '.join(places[1:])})" if places[1:] else ""
        yield Diagnostic(kind, None, first.message + more, (example,), places)
    for breach in promises.at_hazards(pack):
        yield Diagnostic(breach.kind, None, breach.message, (_opening(pack, CPR),), (breach.place,))


def _opening(pack: Pack, script: str) -> Example:
    return Example(f"open the script {script}", {"pack": pack["id"], "steps": [{"script": script}]})


@lru_cache(maxsize=2)
def _proved(shared: str) -> ScriptProof:
    pack = cast(Pack, json.loads(shared))
    explorer = Explorer(pack).explore()
    breaches: dict[Breach, None] = {}
    goals: dict[Property, dict[State, Move | None]] = {}
    reached = {(SAFETY, name) for name in pack["scripts"][SAFETY]["steps"]}
    for state in explorer.strides:
        reached.update(screen.shown.at for screen in explorer.screens_of(state))
        for breach, move in _breaches(explorer, state):
            if explorer.finds_arrest or breach.kind != "cpr first":
                breaches[breach] = None
                goals.setdefault(breach.kind, {}).setdefault(state, move)
    reached |= explorer.screens.passed
    steps = ((name, step) for name, script in pack["scripts"].items() for step in script["steps"])
    unreached = [".".join(place) for place in steps if place not in reached]
    trails = {kind: trail_to(explorer, states) for kind, states in goals.items()}
    return ScriptProof(len(explorer.strides), unreached, list(breaches), trails)


def _breaches(explorer: Explorer, state: State) -> Iterator[tuple[Breach, Move | None]]:
    before = coaching_of(state)
    chosen: dict[tuple[Place, str], list[ShownStep]] = {}
    for move, after, to in explorer.strides[state]:
        shown = [screen.shown for screen in explorer.screens_of(to)]
        if move.screen:
            chosen.setdefault((move.screen.shown.at, move.name), []).extend(shown)
        yield from ((breach, move) for breach in promises.at_move(explorer.pack, before, move, after, shown))
    for rules, _, here in explorer.screens_of(state):
        leads = (chosen[here.at, name] for name in here.step["choices"])
        for breach in (*promises.at_screen(rules, state, here), *promises.one_tap_away(state, here, leads)):
            yield breach, None

"""Puts the promises to every explored state. All packs share the scripts, and so this work."""

import json
from collections.abc import Iterator
from functools import lru_cache
from typing import NamedTuple, cast

from shirei._triage.coaching import Shown
from shirei._triage.pack import ARREST, CPR, SAFETY, Pack
from shirei_build._prove.coaching import promises
from shirei_build._prove.coaching.explore import Explorer, State, coaching_of
from shirei_build._prove.coaching.promises import Breach
from shirei_build._prove.coaching.witness import Trail, shortest_call, trail_to
from shirei_build._prove.report import Example, Remark


class ScriptProof(NamedTuple):
    states: int
    unreached: list[str]
    """Steps, as SCRIPT.STEP."""
    breaches: list[tuple[Breach, Trail]]


def prove_scripts(pack: Pack) -> ScriptProof:
    return _proved(shared_part(pack))


def shared_part(pack: Pack) -> str:
    """All that the proof reads of a pack."""
    signs = {name: {"script": sign.get("script")} for name, sign in pack.get("signs", {}).items()}
    return json.dumps({"scripts": pack["scripts"], "signs": signs})


def script_failures(pack: Pack, proof: ScriptProof) -> Iterator[Remark]:
    for name in pack["scripts"]:
        if missed := tuple(step for step in proof.unreached if step.partition(".")[0] == name):
            opened = CPR if name == SAFETY else name
            example = Example(f"open the script {opened}", {"pack": pack["id"], "steps": [{"script": opened}]})
            message = f"no way through the scripts was found to {', '.join(missed)}"
            yield Remark("unreachable", None, message, (example,), missed)
    # One fault can spoil many steps. The one that is reached soonest stands for them.
    for kind in dict.fromkeys(breach.kind for breach, _ in proof.breaches):
        (first, trail), *others = (each for each in proof.breaches if each[0].kind == kind)
        places = tuple(dict.fromkeys([first.place, *(breach.place for breach, _ in others)]))
        more = f" (and so at {', '.join(places[1:])})" if places[1:] else ""
        yield Remark(kind, None, first.message + more, (shortest_call(pack, first, trail),), places)


@lru_cache(maxsize=2)
def _proved(shared: str) -> ScriptProof:
    pack = cast(Pack, json.loads(shared))
    explorer = Explorer(pack).explore()
    found: dict[Breach, State] = dict.fromkeys(promises.at_hazards(pack), State())
    reached = {(SAFETY, name) for name in pack["scripts"][SAFETY]["steps"]}
    has_cpr = any(ARREST in step["sign"] for step in pack["scripts"][CPR]["steps"].values())
    for state in explorer.strides:
        reached.update(screen.shown.at for screen in explorer.screens_of(state))
        for breach in _breaches(explorer, state):
            if has_cpr or breach.kind != "cpr first":
                found.setdefault(breach, state)
    reached |= explorer.screens.passed
    steps = ((name, step) for name, script in pack["scripts"].items() for step in script["steps"])
    first_of_kind = {breach.kind: breach for breach in reversed(found)}.values()
    return ScriptProof(
        len(explorer.strides),
        [".".join(place) for place in steps if place not in reached],
        [
            (breach, trail_to(explorer, state) if breach in first_of_kind else Trail())
            for breach, state in found.items()
        ],
    )


def _breaches(explorer: Explorer, state: State) -> Iterator[Breach]:
    before, strides = coaching_of(state), explorer.strides[state]

    def shown_at(to: State) -> list[Shown]:
        return [screen.shown for screen in explorer.screens_of(to)]

    for screen in explorer.screens_of(state):
        yield from promises.at_screen(screen.rules, state, screen.shown)

        def leads_to(choice: str, at: tuple[str, str] = screen.shown.at) -> Iterator[Shown]:
            taken = (each for each in strides if each.move.name == choice and each.move.screen)
            return (
                to for each in taken if each.move.screen and each.move.screen.shown.at == at for to in shown_at(each.to)
            )

        yield from promises.one_tap_away(state, screen.shown, leads_to)
    for move, after, to in strides:
        yield from promises.at_move(explorer.pack, before, move, after, shown_at(to))

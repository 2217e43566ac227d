"""Turns a script's routes into as few printed arrows as possible, so that the reader makes no needless jumps.

On paper a size ("a baby") is an estimate of the age, so a route on a size and one on that age become one arrow.
"""

from collections.abc import Iterator
from functools import lru_cache
from typing import Final, NamedTuple

from shirei._protocol.pack import CPR, AgeRange, Choice, ScriptStep, Target
from shirei._protocol.reports import ARRESTS, BORN, IN_ARREST
from shirei_build._render.book.conditions import Atom, KnownFacts, dnf_of, implies
from shirei_build._render.book.edition import BookEdition
from shirei_view._outline.script import StepId, reachable_steps, routes_in_use

CHOKING: Final = "choking"
_INLINED_ROUTES: Final = 2
"""A step that says nothing and has at most this many routes is not printed: its routes replace each arrow to it."""


class Arrow(NamedTuple):
    when: tuple[Atom, ...]
    """Empty on the last arrow, which is taken if no earlier one is."""
    script: str
    step: str
    signs: tuple[str, ...] = ()
    """The signs to tick when following it."""


def script_section(script: str) -> str:
    return f"script:{script}"


def size_of(edition: BookEdition, choice: Choice) -> AgeRange | None:
    """The ages that a choice stands for, if it gives the patient's size."""
    return next((edition.sizes[sign] for sign in choice["sign"] if sign in edition.sizes), None)


def asks_size(edition: BookEdition, step: ScriptStep) -> bool:
    return bool(step["choices"]) and all(size_of(edition, choice) for choice in step["choices"].values())


def skip_arrows(edition: BookEdition, script: str, step: ScriptStep) -> list[Arrow]:
    """The arrows that skip a step before it is said. If the step asks the size, arrows by age go under its choices."""
    arrows = _arrows_from(edition, script, step, KnownFacts())
    by_age = [n for n, arrow in enumerate(arrows) if any(atom.kind == "age" for atom in arrow.when)]
    if not (by_age and asks_size(edition, step)):
        return arrows
    later = (arrow for n, arrow in enumerate(arrows) if n > by_age[0] and n not in by_age)
    return [*arrows[: by_age[0]], *(arrow._replace(when=(Atom("no_age"), *arrow.when)) for arrow in later)]


def other_age_arrows(edition: BookEdition, script: str, step: ScriptStep) -> list[Arrow]:
    """Where a patient goes whom the step's words do not suit."""
    if "otherwise" not in step:
        return []
    return _without_redundant(_arrows_to(edition, script, step["otherwise"], KnownFacts()))


def birth_arrows(edition: BookEdition) -> list[Arrow]:
    """Where CPR starts after a birth, when there are two patients."""
    script, born = edition.pack["scripts"][CPR], Atom("signs", values=(BORN,))
    return [arrow for arrow in skip_arrows(edition, CPR, script["steps"][script["start"]]) if arrow.when == (born,)]


def choice_arrows(edition: BookEdition, script: str, step: ScriptStep, choice: Choice) -> list[Arrow]:
    """Where a choice leads. The first arrow that is known to hold is taken."""
    forgotten = set(choice["forget"])
    facts = KnownFacts(signs=set(choice["sign"]) - forgotten, no_signs=forgotten, ages=size_of(edition, choice))
    arrows: list[Arrow] = []
    if asks_size(edition, step):
        passed = {arrow.when for arrow in skip_arrows(edition, script, step)}
        arrows = [arrow for arrow in _arrows_from(edition, script, step, facts) if arrow.when not in passed]
    if "go" in choice and all(arrow.when for arrow in arrows):
        arrows += _arrows_to(edition, script, choice["go"], facts)
    return _without_redundant(arrows)


@lru_cache(maxsize=64)
def entry_step(edition: BookEdition, script: str, signs: frozenset[str]) -> str:
    """The number of the step at which a script starts with these signs. Empty if that is its first step.

    For CPR this assumes no birth. The band above that step has `birth_arrows` for that case.
    """
    start = edition.pack["scripts"][script]["start"]
    facts = KnownFacts(signs=signs, no_signs={BORN} - signs if script == CPR else set())
    first, *others = _arrows_to(edition, script, {"script": script, "step": start}, facts)
    if others or first.signs or first.script != script or first.step == start:
        return ""
    return step_numbers(edition).get((script, first.step), "")


def arrest_start(edition: BookEdition) -> str:
    """The step of CPR at which a known arrest starts."""
    number = entry_step(edition, CPR, IN_ARREST)
    steps = (key for (name, key), each in step_numbers(edition).items() if (name, each) == (CPR, number))
    return next(steps, edition.pack["scripts"][CPR]["start"])


@lru_cache(maxsize=4)
def step_numbers(edition: BookEdition) -> dict[StepId, str]:
    """The steps that are printed: those that arrows lead to, with the options as they are."""
    scripts = edition.pack["scripts"]

    def leads_to(name: str, step: ScriptStep) -> Iterator[StepId]:
        chosen = (a for choice in step["choices"].values() for a in choice_arrows(edition, name, step, choice))
        arrows = (*skip_arrows(edition, name, step), *other_age_arrows(edition, name, step), *chosen)
        return ((arrow.script, arrow.step) for arrow in arrows)

    stops = reachable_steps(edition.pack, leads_to)
    numbers: dict[StepId, str] = {}
    for name, script in scripts.items():
        printed = [key for key in script["steps"] if (name, key) in stops]
        if name == CPR:  # The first page is kept for the way to the first compression.
            printed.sort(key=lambda key: _leaves_cpr(scripts[CPR]["steps"][key]))
        numbers |= {(name, key): str(number) for number, key in enumerate(printed, 1)}
    return numbers


def _leaves_cpr(step: ScriptStep) -> bool:
    """Whether it only leads to other scripts, with no compressions under way."""
    leads = [choice["go"]["script"] if "go" in choice else CPR for choice in step["choices"].values()]
    return bool(leads) and CPR not in leads and not step["beat"]


def _arrows_to(edition: BookEdition, origin: str, target: Target, facts: KnownFacts) -> list[Arrow]:
    step = edition.pack["scripts"][target["script"]]["steps"][target["step"]]
    onward = _arrows_from(edition, target["script"], step, facts)
    certain = len(onward) == 1 and not onward[0].when
    inlined = "say" not in step and len(step["route"]) <= _INLINED_ROUTES and target["script"] in (origin, CPR)
    if ARRESTS.intersection(step["sign"]) or not (certain or inlined):
        return [Arrow((), target["script"], target["step"])]
    return [arrow._replace(signs=(*step["sign"], *arrow.signs)) for arrow in onward]


def _arrows_from(edition: BookEdition, script: str, step: ScriptStep, facts: KnownFacts) -> list[Arrow]:
    facts = facts._replace(signs=facts.signs | set(step["sign"]), no_signs=facts.no_signs - set(step["sign"]))
    arrows: list[Arrow] = []
    for route in routes_in_use(step, edition.rules.options):
        condition = route["when"]
        any_of = dnf_of(edition, condition, facts)
        known = facts._replace(signs=facts.signs | set(condition.get("sign", ())))
        onward = _arrows_to(edition, script, route["go"], known) if any_of else []
        arrows += (arrow._replace(when=(*clause, *arrow.when)) for clause in any_of for arrow in onward)
        if () in any_of:
            break
    return _without_redundant(arrows)


def _without_redundant(arrows: list[Arrow]) -> list[Arrow]:
    """Drops each arrow that an earlier one always overrides, or that the next one covers with the same target."""
    kept: list[Arrow] = []
    for arrow in arrows:
        if not any(implies(arrow.when, earlier.when) for earlier in kept):
            while kept and kept[-1][1:] == arrow[1:] and implies(kept[-1].when, arrow.when):
                kept.pop()
            kept.append(arrow)
    return kept

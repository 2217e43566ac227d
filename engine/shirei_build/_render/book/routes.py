"""Turns a script's routes into as few arrows as will do, so that the page sends nobody on a needless hop.

On paper a size ("a baby") is an estimate of the age, so routes on either become one.
"""

from collections.abc import Iterator
from functools import lru_cache
from typing import Final, NamedTuple

from shirei._protocol.pack import ARREST, CPR, AgeRange, Choice, ScriptStep, Target
from shirei._protocol.reports import BORN, IN_ARREST, NEWBORN_ARREST
from shirei_build._render.book.conditions import Facts, Term, implies, ways_of
from shirei_build._render.book.edition import Edition
from shirei_view._outline.script import StepId, reachable_steps, routes_in_use

CHOKING: Final = "choking"
ARRESTS: Final = frozenset({ARREST, NEWBORN_ARREST})
_INLINED_ROUTES: Final = 2
"""A junction with no more routes than this is printed where it is reached, and not as a step."""


class Arrow(NamedTuple):
    when: tuple[Term, ...]
    """Empty on the one that is taken if none before it is."""
    script: str
    step: str
    signs: tuple[str, ...] = ()
    """Set on the way."""


def script_section(script: str) -> str:
    return f"script:{script}"


def size_of(edition: Edition, choice: Choice) -> AgeRange | None:
    """The ages that a choice stands for, if it gives the patient's size."""
    return next((edition.sizes[sign] for sign in choice["sign"] if sign in edition.sizes), None)


def asks_size(edition: Edition, step: ScriptStep) -> bool:
    return bool(step["choices"]) and all(size_of(edition, choice) for choice in step["choices"].values())


def skips(edition: Edition, script: str, step: ScriptStep) -> list[Arrow]:
    """The arrows that lead away from a step before it is said. Where it asks the size, its choices hold the rest."""
    arrows = _arrows_from(edition, script, step, Facts())
    by_age = [n for n, arrow in enumerate(arrows) if any(term.kind == "age" for term in arrow.when)]
    if not (by_age and asks_size(edition, step)):
        return arrows
    later = (arrow for n, arrow in enumerate(arrows) if n > by_age[0] and n not in by_age)
    return [*arrows[: by_age[0]], *(arrow._replace(when=(Term("no_age"), *arrow.when)) for arrow in later)]


def other_age_arrows(edition: Edition, script: str, step: ScriptStep) -> list[Arrow]:
    """Where a patient goes whom the step's words do not suit."""
    return _fewest(_arrows_to(edition, script, step["otherwise"], Facts())) if "otherwise" in step else []


def birth_arrows(edition: Edition) -> list[Arrow]:
    """Where CPR starts after a birth, when there are two patients."""
    script = edition.pack["scripts"][CPR]
    return [a for a in skips(edition, CPR, script["steps"][script["start"]]) if a.when == (Term("signs", "", (BORN,)),)]


def choice_arrows(edition: Edition, script: str, step: ScriptStep, choice: Choice) -> list[Arrow]:
    """Where a choice leads. The first arrow that is known to hold is taken."""
    forgotten = set(choice["forget"])
    facts = Facts(signs=set(choice["sign"]) - forgotten, no_signs=forgotten, ages=size_of(edition, choice))
    arrows: list[Arrow] = []
    if asks_size(edition, step):
        passed = {arrow.when for arrow in skips(edition, script, step)}
        arrows = [arrow for arrow in _arrows_from(edition, script, step, facts) if arrow.when not in passed]
    if "go" in choice and all(arrow.when for arrow in arrows):
        arrows += _arrows_to(edition, script, choice["go"], facts)
    return _fewest(arrows)


@lru_cache(maxsize=64)
def entry_step(edition: Edition, script: str, signs: frozenset[str]) -> str:
    """The number of the step that a script starts at with these signs, or nothing for its first.

    A birth is left out of it for CPR, whose band above that step has `birth_arrows`.
    """
    start = edition.pack["scripts"][script]["start"]
    facts = Facts(signs=signs, no_signs={BORN} - signs if script == CPR else set())
    first, *others = _arrows_to(edition, script, {"script": script, "step": start}, facts)
    if others or first.signs or first.script != script or first.step == start:
        return ""
    return step_numbers(edition).get((script, first.step), "")


def arrest_start(edition: Edition) -> str:
    """The step of CPR at which a known arrest starts."""
    number = entry_step(edition, CPR, IN_ARREST)
    steps = (key for (name, key), each in step_numbers(edition).items() if (name, each) == (CPR, number))
    return next(steps, edition.pack["scripts"][CPR]["start"])


@lru_cache(maxsize=4)
def step_numbers(edition: Edition) -> dict[StepId, str]:
    """The steps that are printed: those that arrows lead to, with the options as they are."""
    scripts = edition.pack["scripts"]

    def leads_to(name: str, step: ScriptStep) -> Iterator[StepId]:
        chosen = (a for choice in step["choices"].values() for a in choice_arrows(edition, name, step, choice))
        arrows = (*skips(edition, name, step), *other_age_arrows(edition, name, step), *chosen)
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


def _arrows_to(edition: Edition, origin: str, target: Target, facts: Facts) -> list[Arrow]:
    step = edition.pack["scripts"][target["script"]]["steps"][target["step"]]
    onward = _arrows_from(edition, target["script"], step, facts)
    certain = len(onward) == 1 and not onward[0].when
    inlined = "say" not in step and len(step["route"]) <= _INLINED_ROUTES and target["script"] in (origin, CPR)
    if ARRESTS.intersection(step["sign"]) or not (certain or inlined):
        return [Arrow((), target["script"], target["step"])]
    return [arrow._replace(signs=(*step["sign"], *arrow.signs)) for arrow in onward]


def _arrows_from(edition: Edition, script: str, step: ScriptStep, facts: Facts) -> list[Arrow]:
    facts = facts._replace(signs=facts.signs | set(step["sign"]), no_signs=facts.no_signs - set(step["sign"]))
    arrows: list[Arrow] = []
    for route in routes_in_use(step, edition.rules.options):
        condition = route["when"]
        ways = ways_of(edition, condition, facts)
        known = facts._replace(signs=facts.signs | set(condition.get("sign", ())))
        onward = _arrows_to(edition, script, route["go"], known) if ways else []
        arrows += (arrow._replace(when=(*way, *arrow.when)) for way in ways for arrow in onward)
        if () in ways:
            break
    return _fewest(arrows)


def _fewest(arrows: list[Arrow]) -> list[Arrow]:
    """Without those that an earlier one always takes from, or that the next one would do the work of."""
    kept: list[Arrow] = []
    for arrow in arrows:
        if not any(implies(arrow.when, earlier.when) for earlier in kept):
            while kept and kept[-1][1:] == arrow[1:] and implies(kept[-1].when, arrow.when):
                kept.pop()
            kept.append(arrow)
    return kept

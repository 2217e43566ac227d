"""The outline of a first-aid script: numbered steps, each with the steps that it leads to."""

from collections.abc import Callable, Iterable, Iterator, Mapping
from typing import NamedTuple

from shirei._protocol.pack import SAFETY, Choice, Options, Pack, Route, Script, ScriptStep, Target
from shirei_view._outline.conditions import simplified
from shirei_view._words.describe import age_words, condition_words
from shirei_view._words.translator import Translator

StepId = tuple[str, str]
"""A script's id and a step's."""


class StepLink(NamedTuple):
    words: str
    """A choice's label, or a route's condition."""
    to: str
    """Where it leads, in words."""
    script: str | None = None
    """None on a hazard's step, which returns to the script that it interrupted."""
    number: int = 0


class StepOutline(NamedTuple):
    number: int
    step: ScriptStep
    routes: list[StepLink]
    """The ways past it without saying it: its own routes, then the one for a patient of another age."""
    choices: list[StepLink]
    marks: list[str]
    """Whom it is for, and how often it is asked."""
    off: bool
    """The options in use never lead to it."""


def reachable_steps(pack: Pack, leads_to: Callable[[str, ScriptStep], Iterable[StepId]]) -> set[StepId]:
    """The first step of each script, each hazard's step, and all that `leads_to(script, step)` reaches from them."""
    scripts = pack["scripts"]
    reached = {(name, script["start"]) for name, script in scripts.items()}
    reached |= {(SAFETY, step) for step in scripts[SAFETY]["steps"]}
    pending = list(reached)
    while pending:
        script, step = pending.pop()
        new = set(leads_to(script, scripts[script]["steps"][step])) - reached
        pending += new
        reached |= new
    return reached


def steps_in_use(pack: Pack, options: Options) -> set[StepId]:
    return reachable_steps(pack, lambda _, step: ((go["script"], go["step"]) for go in _targets(step, options)))


def routes_in_use(step: ScriptStep, options: Options) -> Iterator[Route]:
    """With their conditions simplified, and without those that can never be taken."""
    for route in step["route"]:
        condition = simplified(route.get("when", {}), options)
        if condition is not None:
            yield {"when": condition, "go": route["go"]}
        if condition == {}:
            return


def choice_target(pack: Pack, choice: Choice) -> Target | None:
    """Where a choice leads. One that has no target and reports another hazard leads to that hazard's step."""
    named = (sign for sign in choice["sign"] if sign in pack["scripts"][SAFETY]["steps"])
    return choice.get("go") or next((Target(script=SAFETY, step=sign) for sign in named), None)


def script_steps(
    pack: Pack,
    script: Script,
    translator: Translator,
    *,
    every: bool = False,
    names: Mapping[StepId, str] | None = None,
) -> list[StepOutline]:
    """The steps in use under the options. With `every`, all of them, and a route names the options that it needs.

    With `names`, a link's words call its step by that instead of its number.
    """
    ui, in_use = translator.ui, steps_in_use(pack, translator.options)
    numbers: dict[StepId, int] = {}
    for name, each in pack["scripts"].items():
        shown = (at for step in each["steps"] if (at := (name, step)) in in_use or every)
        numbers |= {at: number for number, at in enumerate(shown, 1)}

    def link(words: str, target: Target | None) -> StepLink:
        if target is None:
            return StepLink(words, ui("step_back"))
        other, number = pack["scripts"][target["script"]], numbers[target["script"], target["step"]]
        key = "to_step" if other["id"] == script["id"] else "to_step_of"
        named = names[target["script"], target["step"]] if names else number
        return StepLink(words, ui(key, n=named, title=translator.text(other["title"])), other["id"], number)

    steps = []
    for step in script["steps"].values():
        at = script["id"], step["id"]
        if at not in numbers:
            continue
        routes = [
            link(condition_words(pack, route["when"], translator) or ui("otherwise" if n else "next"), route["go"])
            for n, route in enumerate(routes_in_use(step, {} if every else translator.options))
        ]
        if "otherwise" in step:
            routes.append(link(ui("not", condition=age_words(step["ages"], translator)), step["otherwise"]))
        choices = [
            link(translator.text(each["label"]) if "label" in each else ui("next"), choice_target(pack, each))
            for each in step["choices"].values()
        ]
        steps.append(
            StepOutline(numbers[at], step, routes, choices, list(step_marks(step, translator)), at not in in_use)
        )
    return steps


def step_marks(step: ScriptStep, translator: Translator) -> Iterator[str]:
    if "newborn" in step:
        yield translator.ui("static_newborn")
    if "ages" in step:
        yield translator.ui("static_ages", ages=age_words(step["ages"], translator))
    if "again" in step:
        yield translator.ui("static_again", n=step["again"])


def _targets(step: ScriptStep, options: Options) -> Iterator[Target]:
    yield from (route["go"] for route in routes_in_use(step, options))
    yield from (choice["go"] for choice in step["choices"].values() if "go" in choice)
    if "otherwise" in step:
        yield step["otherwise"]

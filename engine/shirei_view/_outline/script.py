"""A first-aid script as numbered steps, each choice naming the step that it leads to."""

from collections.abc import Iterator
from typing import NamedTuple

from shirei._protocol.pack import SAFETY, Choice, Condition, Options, Pack, Route, Script, ScriptStep, Target
from shirei_view._words.describe import age_words, condition_words
from shirei_view._words.translator import Translator


class StepLink(NamedTuple):
    words: str
    to: str
    script: str | None = None
    """None on a hazard's step, which returns to the script that it interrupted."""
    number: int = 0


class StepOutline(NamedTuple):
    number: int
    step: ScriptStep
    routes: list[StepLink]
    """When it is passed over: its own routes, then the way for a patient of another age."""
    choices: list[StepLink]
    marks: list[str]
    """Whom it is for, and how often it is asked."""
    off: bool
    """The options in use never lead to it."""


def steps_in_use(pack: Pack, options: Options) -> set[tuple[str, str]]:
    """The script and id of each step that these options leave within reach of a script's start, or of a hazard."""
    scripts = pack["scripts"]
    reached = {(name, script["start"]) for name, script in scripts.items()}
    reached |= {(SAFETY, step) for step in scripts[SAFETY]["steps"]}
    waiting = list(reached)
    while waiting:
        script, step = waiting.pop()
        targets = {(go["script"], go["step"]) for go in _targets(scripts[script]["steps"][step], options)}
        waiting += targets - reached
        reached |= targets
    return reached


def routes_in_use(step: ScriptStep, options: Options) -> list[Route]:
    """Without those that the options rule out, or that come after one which is always taken."""
    routes: list[Route] = []
    for route in step["route"]:
        holds = _settled(route.get("when", {}), options)
        if holds:
            return [*routes, {"go": route["go"]}]
        if holds is None:
            routes.append(route)
    return routes


def script_steps(pack: Pack, script: Script, translator: Translator, *, every: bool = False) -> list[StepOutline]:
    """The steps in use under the options. With `every`, all of them, and a route names the options it needs."""
    in_use = steps_in_use(pack, translator.options)
    numbers: dict[tuple[str, str], int] = {}
    for name, each in pack["scripts"].items():
        shown = (at for step in each["steps"] if (at := (name, step)) in in_use or every)
        numbers |= {at: number for number, at in enumerate(shown, 1)}
    reading = translator._replace(options={}) if every else translator

    def way(words: str, target: Target | None) -> StepLink:
        if target is None:
            return StepLink(words, translator.ui("step_back"))
        other, number = pack["scripts"][target["script"]], numbers[target["script"], target["step"]]
        to = translator.ui(
            "to_step" if other["id"] == script["id"] else "to_step_of", n=number, title=translator.text(other["title"])
        )
        return StepLink(words, to, other["id"], number)

    steps = []
    for step in script["steps"].values():
        at = script["id"], step["id"]
        if at not in numbers:
            continue
        routes: list[StepLink] = []
        for route in routes_in_use(step, reading.options):
            when = condition_words(pack, route.get("when", {}), "", reading)
            routes.append(
                way(when if isinstance(when, str) else translator.ui("otherwise" if routes else "next"), route["go"])
            )
        if "otherwise" in step:
            routes.append(way(translator.ui("not", condition=age_words(step["ages"], translator)), step["otherwise"]))
        choices = [
            way(translator.text(each["label"]) if "label" in each else translator.ui("next"), _leads_to(pack, each))
            for each in step["choices"].values()
        ]
        steps.append(StepOutline(numbers[at], step, routes, choices, list(_marks(step, translator)), at not in in_use))
    return steps


def _leads_to(pack: Pack, choice: Choice) -> Target | None:
    """A hazard's choice that names another hazard leads to that one's step."""
    named = (sign for sign in choice["sign"] if sign in pack["scripts"][SAFETY]["steps"])
    return choice.get("go") or next((Target(script=SAFETY, step=sign) for sign in named), None)


def _marks(step: ScriptStep, translator: Translator) -> Iterator[str]:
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


def _settled(condition: Condition, options: Options) -> bool | None:
    """Whether it holds, where the options alone decide that."""
    parts = [_settled(part, options) for part in condition.get("all", ())]
    if "option" in condition:
        parts.append(bool(options[condition["option"]]) if condition["option"] in options else None)
    if "any" in condition:
        some = {_settled(part, options) for part in condition["any"]}
        parts.append(True if True in some else None if None in some else False)
    if "not" in condition:
        inner = _settled(condition["not"], options)
        parts.append(None if inner is None else not inner)
    if condition.keys() - {"option", "all", "any", "not"}:
        parts.append(None)
    return False if False in parts else None if None in parts else True

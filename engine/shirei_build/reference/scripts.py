"""A first-aid script as numbered steps, each choice naming the step that it leads to."""

from typing import NamedTuple

from shirei.pack import Script, ScriptStep, Target
from shirei_build.reference.edition import Edition, page
from shirei_view.describe import condition_words


class Way(NamedTuple):
    words: str
    link: str | None
    """None on a hazard's step, which returns to the script that it interrupted."""
    to: str


class Step(NamedTuple):
    number: int
    step: ScriptStep
    routes: list[Way]
    choices: list[Way]


def script_steps(edition: Edition, script: Script) -> list[Step]:
    voice = edition.voice
    steps = []
    for number, step in enumerate(script["steps"].values(), 1):
        routes: list[Way] = []
        for route in step["route"]:
            when = condition_words(edition.pack, route.get("when", {}), "", voice)
            words = when if isinstance(when, str) else voice.ui("ref_otherwise")
            routes.append(_way(edition, script, words if routes or "when" in route else voice.ui("next"), route["go"]))
        choices = [
            _way(edition, script, voice.of(each["label"]) if "label" in each else voice.ui("next"), each.get("go"))
            for each in step["choices"].values()
        ]
        steps.append(Step(number, step, routes, choices))
    return steps


def _way(edition: Edition, script: Script, words: str, target: Target | None) -> Way:
    if target is None:
        return Way(words, None, edition.voice.ui("ref_step_back"))
    other = edition.pack["scripts"][target["script"]]
    number = list(other["steps"]).index(target["step"]) + 1
    if other["id"] == script["id"]:
        return Way(words, f"#step-{number}", edition.voice.ui("ref_step", n=number))
    to = edition.voice.ui("ref_step_of", n=number, title=edition.voice.of(other["title"]))
    return Way(words, f"{page('script', other['id'])}#step-{number}", to)

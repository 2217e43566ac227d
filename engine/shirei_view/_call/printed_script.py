"""A first-aid script as numbered steps, each choice naming the step that it leads to."""

from typing import NamedTuple

from shirei._triage.pack import Pack, Script, ScriptStep, Target
from shirei_view._words.describe import condition_words
from shirei_view._words.voice import Voice


class Way(NamedTuple):
    words: str
    to: str
    script: str | None = None
    """None on a hazard's step, which returns to the script that it interrupted."""
    number: int = 0


class Step(NamedTuple):
    number: int
    step: ScriptStep
    routes: list[Way]
    choices: list[Way]


def script_steps(pack: Pack, script: Script, voice: Voice) -> list[Step]:
    def way(words: str, target: Target | None) -> Way:
        if target is None:
            return Way(words, voice.ui("step_back"))
        other = pack["scripts"][target["script"]]
        number = list(other["steps"]).index(target["step"]) + 1
        to = voice.ui(
            "to_step" if other["id"] == script["id"] else "to_step_of", n=number, title=voice.of(other["title"])
        )
        return Way(words, to, other["id"], number)

    steps = []
    for number, step in enumerate(script["steps"].values(), 1):
        routes: list[Way] = []
        for route in step["route"]:
            when = condition_words(pack, route.get("when", {}), "", voice)
            words = when if isinstance(when, str) else voice.ui("otherwise")
            routes.append(way(words if routes or "when" in route else voice.ui("next"), route["go"]))
        choices = [
            way(voice.of(each["label"]) if "label" in each else voice.ui("next"), each.get("go"))
            for each in step["choices"].values()
        ]
        steps.append(Step(number, step, routes, choices))
    return steps

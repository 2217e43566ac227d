"""The dossier's notes on a script's step: its tags, and what its choices report."""

from typing import Final

from shirei._protocol.pack import ARREST, Choice, Pack
from shirei_view._outline.script import StepOutline
from shirei_view._words.translator import Translator

_SIGNS_OF_LIFE: Final = "signs_of_life"


def step_tags(each: StepOutline, translator: Translator) -> list[str]:
    step = each.step
    tags = {
        "dossier_lasts": "lasts" in step,
        f"dossier_before_cpr_{step.get('before_cpr')}": "before_cpr" in step,
        "dossier_arrest_step": ARREST in step["sign"],
        "rate": step["beat"],
        "timer": step["timer"],
        "dossier_last_step": step["end"],
    }
    return [*each.marks, *(translator.ui(key) for key, holds in tags.items() if holds)]


def reported(choice: Choice, translator: Translator) -> str:
    """What a choice reports of the patient's condition. Empty if nothing."""
    words = [translator.ui(f"dossier_report_{name}") for name in choice.get("reports", ())]
    return translator.ui("dossier_reports", words=translator.listing(words)) if words else ""


def without_way_out(pack: Pack) -> list[str]:
    """The steps that coach compressions, and have no choice for a patient who moves, cries or pushes away."""
    return [
        f"{name}.{step['id']}"
        for name, script in pack["scripts"].items()
        for step in script["steps"].values()
        if step["beat"] and "newborn" not in step
        if not any(_SIGNS_OF_LIFE in choice.get("reports", ()) for choice in step["choices"].values())
    ]

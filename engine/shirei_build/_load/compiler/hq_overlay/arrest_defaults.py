"""Fills in what a headquarters' steps leave unsaid about cardiac arrest, so that the proof of first aid can pass."""

from collections.abc import Mapping
from itertools import zip_longest
from typing import Final

from shirei._protocol.pack import ARREST
from shirei_build._load.compiler.hq_overlay.step_links import NEXT, choices_of, falls_through, full_name, steps_by_name
from shirei_build._load.compiler.source.yaml_node import YamlNode, as_node

_IN_ARREST: Final = ["no_response", "breathing_abnormal"]
_NEWBORN: Final = ["newborn_not_revived"]
_MOTHER: Final = "mother"
_NEXT_LABEL: Final = {"ja": "次へ", "en": "Next"}


def keep_reports(change: YamlNode, step: YamlNode, script: YamlNode) -> None:
    """A replaced choice reports what the shipped one does, as a replaced result keeps its safeguards."""
    shipped = choices_of(step, script)
    for name, choice in change["set"]["choices"].mapping().items():
        if choice.mapping() and name in shipped and "reports" in shipped[name]:
            choice.mapping().setdefault("reports", shipped[name]["reports"])


def infer_reports(scripts: Mapping[str, YamlNode]) -> None:
    """A headquarters' link that leads straight to a step for an arrest reports no response and abnormal breathing."""
    steps = steps_by_name(scripts)
    for name, step in steps.items():
        if _is_arrest_step(step):
            continue
        for part in (step, *step["choices"].mapping().values()):
            target = steps.get(full_name(name, part["go"].string()))
            if part["go"].file.is_shipped or "reports" in part or not target or not _is_arrest_step(target):
                continue
            reports = _NEWBORN if target["newborn"].flag() else _IN_ARREST
            if part is not step:
                part.mapping()["reports"] = as_node(reports, part.file)
            elif not step["choices"].mapping():
                _make_next_explicit(step, step["go"])["reports"] = as_node(reports, part.file)


def keep_cpr_in_reach(scripts: Mapping[str, YamlNode]) -> None:
    """A headquarters' step that may come before CPR gets the same choices leading to CPR as the shipped steps have."""
    for script in scripts.values():
        steps = script["steps"].each()
        shipped = [step for step in steps if step.file.is_shipped]
        for step, below in zip_longest(steps, steps[1:]):
            if not step.file.is_shipped and "say" in step and (added := _choices_to_cpr(step, shipped)):
                if not step["choices"].mapping() and ("go" in step or (below and falls_through(step))):
                    _make_next_explicit(step, step["go"] if "go" in step else below["id"])
                step.mapping()["choices"] = step.with_value(added | step["choices"].mapping())


def _choices_to_cpr(step: YamlNode, shipped: list[YamlNode]) -> dict[str, YamlNode]:
    """For a newborn, the choice back to the mother. Otherwise those of the step whose `before_cpr` it inherited."""
    for other in shipped:
        if step["newborn"].flag() and other["newborn"].flag() and _MOTHER in other["choices"]:
            return {_MOTHER: other["choices"][_MOTHER]}
        if "before_cpr" in step and step["before_cpr"] is other["before_cpr"]:
            return {name: choice for name, choice in other["choices"].mapping().items() if name != NEXT}
    return {}


def _make_next_explicit(step: YamlNode, go: YamlNode) -> dict[str, YamlNode]:
    """Makes a step's implicit Next button an explicit choice, and returns that choice."""
    choice = {"label": as_node(_NEXT_LABEL, step.file), "go": go}
    step.mapping().pop("go", None)
    step.mapping()["choices"] = step.with_value({NEXT: step.with_value(choice)})
    return choice


def _is_arrest_step(step: YamlNode) -> bool:
    return step["beat"].flag() or ARREST in step["sign"].strings()

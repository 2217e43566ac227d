"""Completes a headquarters' own choices with what the proof of first aid needs, where they do not say it themselves."""

from collections.abc import Mapping
from itertools import zip_longest
from pathlib import Path
from typing import Final

from shirei._protocol.pack import ARREST
from shirei_build._load.compiler.hq_overlay.step_links import NEXT, choices_of, falls_through, full_name, steps_by_name
from shirei_build._load.compiler.source.yaml_file import YamlNode
from shirei_build._load.local_files import as_node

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


def infer_reports(scripts: Mapping[str, YamlNode], own_files: set[Path]) -> None:
    """A way of theirs that leads straight into an arrest reports no response and abnormal breathing."""
    steps = steps_by_name(scripts)
    for name, step in steps.items():
        if _is_of_arrest(step):
            continue
        for way in (step, *step["choices"].mapping().values()):
            target = steps.get(full_name(name, way["go"].string()))
            if way["go"].file not in own_files or "reports" in way or not target or not _is_of_arrest(target):
                continue
            reports = _NEWBORN if target["newborn"].flag() else _IN_ARREST
            if way is not step:
                way.mapping()["reports"] = as_node(reports, way.file)
            elif not step["choices"].mapping():
                _spell_out_next(step, step["go"])["reports"] = as_node(reports, way.file)


def keep_cpr_in_reach(scripts: Mapping[str, YamlNode], own_files: set[Path]) -> None:
    """Their steps that may be said ahead of CPR get the ways to it that the shipped steps beside them have."""
    for script in scripts.values():
        steps = script["steps"].each()
        shipped = [step for step in steps if step.file not in own_files]
        for step, below in zip_longest(steps, steps[1:]):
            if step.file in own_files and "say" in step and (ways := _ways_to_cpr(step, shipped)):
                if not step["choices"].mapping() and ("go" in step or (below and falls_through(step))):
                    _spell_out_next(step, step["go"] if "go" in step else below["id"])
                step.mapping()["choices"] = YamlNode(ways | step["choices"].mapping(), step.file, step.line)


def _ways_to_cpr(step: YamlNode, shipped: list[YamlNode]) -> dict[str, YamlNode]:
    """From a newborn, the way back to the mother. Otherwise the choices of the step whose `before_cpr` it took."""
    for other in shipped:
        if step["newborn"].flag() and other["newborn"].flag() and _MOTHER in other["choices"]:
            return {_MOTHER: other["choices"][_MOTHER]}
        if "before_cpr" in step and step["before_cpr"] is other["before_cpr"]:
            return {name: choice for name, choice in other["choices"].mapping().items() if name != NEXT}
    return {}


def _spell_out_next(step: YamlNode, go: YamlNode) -> dict[str, YamlNode]:
    """Gives a step with no choices the one that it has anyway."""
    choice = {"label": as_node(_NEXT_LABEL, step.file), "go": go}
    step.mapping().pop("go", None)
    step.mapping()["choices"] = YamlNode({NEXT: YamlNode(choice, step.file, step.line)}, step.file, step.line)
    return choice


def _is_of_arrest(step: YamlNode) -> bool:
    return step["beat"].flag() or any(sign.string() == ARREST for sign in step["sign"].each())

"""Says what a headquarters' own choices report of the patient, where they do not say so themselves."""

from collections.abc import Mapping
from pathlib import Path
from typing import Final

from shirei._triage.pack import ARREST
from shirei_build._load.local_files import as_node
from shirei_build._load.step_links import NEXT, choices_of, full_name, steps_by_name
from shirei_build._load.yaml_file import Node

_IN_ARREST: Final = ["no_response", "breathing_abnormal"]
_NEWBORN: Final = ["newborn_not_revived"]
_NEXT_LABEL: Final = {"ja": "次へ", "en": "Next"}


def keep_reports(change: Node, step: Node, script: Node) -> None:
    """A replaced choice reports what the shipped one does, as a replaced result keeps its safeguards."""
    shipped = choices_of(step, script)
    for name, choice in change["set"]["choices"].mapping().items():
        if choice.mapping() and name in shipped and "reports" in shipped[name]:
            choice.mapping().setdefault("reports", shipped[name]["reports"])


def infer_reports(scripts: Mapping[str, Node], own_files: set[Path]) -> None:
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
                choice = as_node({"label": _NEXT_LABEL, "reports": reports}, way.file)
                choice.mapping()["go"] = step.mapping().pop("go")
                step.mapping()["choices"] = Node({NEXT: choice}, step.file, step.line)


def _is_of_arrest(step: Node) -> bool:
    return step["beat"].flag() or any(sign.string() == ARREST for sign in step["sign"].each())

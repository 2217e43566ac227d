"""Applies a headquarters' change to a step that shirei has revised since the change was written.

A change restates a whole choice to reword its label, and a whole route to alter one line. Applied literally, it would
undo the corrections made since release 1. So it is merged three ways, with release 1 as the common ancestor.
"""

from collections.abc import Mapping
from itertools import pairwise, takewhile
from typing import Final

from shirei._messages import Message
from shirei._protocol.pack import ARREST
from shirei._protocol.reports import IN_ARREST, NEWBORN_ARREST
from shirei_build._load.compiler.changes.fingerprints import shape
from shirei_build._load.compiler.changes.release_1 import Release1
from shirei_build._load.compiler.hq_overlay.step_links import (
    NEXT,
    choices_of,
    exits_of,
    falls_through,
    full_name,
    steps_by_name,
)
from shirei_build._load.compiler.source.problems import Problems, where
from shirei_build._load.compiler.source.yaml_node import YamlNode

_PATIENT_KEYS: Final = ("ages", "otherwise", "newborn", "before_cpr")


def merge_restated(
    change: YamlNode, name: str, step: YamlNode, script: YamlNode, release_1: Release1, problems: Problems
) -> None:
    """Where a change merely repeats release 1's choice or route, uses the current one instead."""
    was, values, merged = release_1.step_shapes(name), change["set"].mapping(), []
    current, given = choices_of(step, script), change["set"]["choices"].mapping()
    for key, choice in given.items():
        if key in current and shape(choice) == was.get(f"choices.{key}") != shape(current[key]):
            given[key] = choice.with_value({**current[key].mapping(), "label": choice["label"]})
            merged.append(f"`choices.{key}`")
    if "route" in change["set"] and shape(step["route"]) != was.get("route") and "route" in step:
        before = {each for key, each in was.items() if key.startswith("route.")}
        values["route"].value = _merged_route(before, values["route"].each(), step["route"].each())
        merged.append("`route`")
    if names := ", ".join(merged):
        message = Message(
            "this change restates {names} of {name} as release 1 had it, so only what it alters is laid over the "
            "step at {place}; write it out afresh before deleting its line in the lock",
            names=names,
            name=name,
            place=where(step),
        )
        problems.warn(change, message)


def _merged_route(before: set[str], changed: list[YamlNode], current: list[YamlNode]) -> list[YamlNode]:
    """The current lines, less those that the change dropped. A line that it added goes above the next common one."""
    dropped = before - {*map(shape, changed)}
    lines = [line for line in current if shape(line) not in dropped]
    position = len(lines) - (bool(lines) and "when" not in lines[-1])
    for index, line in reversed(list(enumerate(changed))):
        shapes = [*map(shape, lines)]
        if shape(line) in shapes:
            position = shapes.index(shape(line))
        elif shape(line) not in before and "when" not in line:
            lines[position:] = [line]
        elif shape(line) not in before:
            first = before and not any(shape(above) in before for above in changed[:index])
            lines.insert(0 if first else position, line)
            position = 0 if first else position
    return lines


def widen_ages(change: YamlNode, name: str, script: YamlNode, release_1: Release1) -> None:
    """Release 1 had no `ages`. If a change routes more ages to a step, adds them to all steps with the same `ages`."""
    steps, shipped = {step["id"].string(): step for step in script["steps"].each()}, release_1.step_shapes(name)
    for line in change["set"]["route"].each():
        target = steps.get(line["go"].string().removeprefix(f"{script['id'].string()}."))
        if target and "ages" in target and "age" in line["when"] and shape(line) not in shipped.values():
            ages = line.with_value([*target["ages"].each(), *line["when"]["age"].each()])
            for step in [step for step in steps.values() if step["ages"].plain() == target["ages"].plain()]:
                step.mapping()["ages"] = ages


def redirect_next(change: YamlNode, name: str, step: YamlNode, below: YamlNode | None, release_1: Release1) -> None:
    """A step that had only Next in release 1 may have gained choices. A change's `go` then sets its choice `next`."""
    values, onward = change["set"].mapping(), step["choices"][NEXT]
    if "go" in values and onward.mapping() and name in release_1.without_choices:
        go = values.pop("go")
        if go.value is not None:
            onward.mapping()["go"] = go
        elif below:
            onward.mapping()["go"] = below["id"]


def insertion_point(
    name: str, change: YamlNode, changes: list[YamlNode], scripts: Mapping[str, YamlNode], release_1: Release1
) -> tuple[str, str]:
    """Where to add steps meant to go `before` this one. If only the step above led to them, they now follow it."""
    added = {full_name(name, step["id"].string()) for step in change["add"].each()[:1]}
    linked = {
        full_name(each["step"].string(), part["go"].string()) for each in changes for part in exits_of(each["set"])
    }
    above = next((one for one, other in release_1.step_below.items() if other == name), "")
    steps = steps_by_name(scripts)
    if added & linked or not release_1.fell_through(above) or above not in steps:
        return "before", name
    shipped = [each for each, step in steps.items() if step.file == steps[name].file]
    unmoved = (above, name) in pairwise(shipped) and falls_through(steps[above])
    return ("before", name) if unmoved else ("after", above)


def link_added_after(
    added: list[YamlNode], name: str, step: YamlNode, below: YamlNode | None, release_1: Release1, *, old: bool
) -> None:
    """Links in the steps added after `step`, where their position in the list is no longer enough to reach them."""
    onward, last = step["choices"][NEXT], added[-1]
    was_below = release_1.step_below.get(name) if below and below.file == step.file else None
    rewired = release_1.fell_through(name) and onward.mapping()
    if rewired or falls_through(step):
        _inherit(step, added)
    if rewired:
        if falls_through(last):
            last.mapping()["go"] = onward["go"]
        onward.mapping()["go"] = added[0]["id"]
    elif old and was_below and falls_through(last) and not release_1.fell_through(name):
        last.mapping()["go"] = step.with_value(was_below)


def link_added_before(added: list[YamlNode], step: YamlNode) -> None:
    """Added steps that fall through into `step` take its patient, and begin the arrest if it does."""
    begins = bool({ARREST, NEWBORN_ARREST} & {*step["sign"].strings()})
    keys = ["newborn", "before_cpr", *(["sign"] if begins else []), *(["beat"] if step["newborn"].flag() else [])]
    lines = (line for line in step["route"].each() if "when" in line)
    exits = [line for line in lines if begins or any(sign in IN_ARREST for sign in line["when"]["sign"].strings())]
    for each in takewhile(falls_through, reversed(added)):
        each.mapping().update({key: step[key] for key in keys if key in step and key not in each})
        if exits:
            each.mapping().setdefault("route", step.with_value(exits))


def _inherit(step: YamlNode, added: list[YamlNode]) -> None:
    """Added steps that `step` falls through into take its patient and its ages."""
    for each in added:
        if "ages" not in each:
            each.mapping().update({key: step[key] for key in _PATIENT_KEYS if key in step})
        if not falls_through(each):
            return

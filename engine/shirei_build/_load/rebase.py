"""Carries a headquarters' change to a step over to that step as it is today.

A change restates a whole choice to reword its label, and a whole route to alter one line. Taken literally, what it
restates of release 1 would undo what has been mended since, so it is merged three ways, as version control does.
"""

from collections.abc import Iterator, Mapping
from itertools import pairwise
from typing import NamedTuple

from shirei_build._load import release_1
from shirei_build._load.fingerprints import fingerprint
from shirei_build._load.local_files import as_node
from shirei_build._load.problems import Problems, where
from shirei_build._load.step_links import NEXT, choices_of, falls_through, full_name, links, steps_by_name
from shirei_build._load.yaml_file import Node


def merge_restated(change: Node, name: str, step: Node, script: Node, problems: Problems) -> None:
    """For a change that release 1 locked: whatever it repeats of release 1's step gives way to today's."""
    was, values, merged = release_1.step_shapes(name), change["set"].mapping(), []
    today, given = choices_of(step, script), change["set"]["choices"].mapping()
    for key, choice in given.items():
        if key in today and _shape(choice) == was.get(f"choices.{key}") != _shape(today[key]):
            given[key] = Node({**today[key].mapping(), "label": choice["label"]}, choice.file, choice.line)
            merged.append(f"`choices.{key}`")
    if "route" in change["set"] and _shape(step["route"]) != was.get("route") and "route" in step:
        before = {shape for key, shape in was.items() if key.startswith("route.")}
        values["route"].value = _merged_route(before, values["route"].each(), step["route"].each())
        merged.append("`route`")
    if names := ", ".join(merged):
        problems.warn(
            change,
            f"this change restates {names} of {name} as release 1 had it, so only what it alters is laid over the "
            f"step at {where(step)}; write it out afresh before deleting its line in the lock",
            f"この変更は {name} の {names} をリリース1の形で書いているため、変えた部分だけを {where(step)} の手順に"
            "重ねます。ロックの行を削除する前に、いまの手順に合わせて書き直してください。",
        )


def _shape(node: Node) -> str:
    return fingerprint("", node).shape


def _merged_route(before: set[str], own: list[Node], today: list[Node]) -> list[Node]:
    """Today's lines, less those that the change dropped. A line that it added goes above the next that both have."""
    dropped = before - {*map(_shape, own)}
    lines = [line for line in today if _shape(line) not in dropped]
    position = len(lines) - (bool(lines) and "when" not in lines[-1])
    for index, line in reversed(list(enumerate(own))):
        shapes = [*map(_shape, lines)]
        if _shape(line) in shapes:
            position = shapes.index(_shape(line))
        elif _shape(line) not in before and "when" not in line:
            lines[position:] = [line]
        elif _shape(line) not in before:
            first = before and not any(_shape(above) in before for above in own[:index])
            lines.insert(0 if first else position, line)
            position = 0 if first else position
    return lines


def redirect_next(change: Node, name: str, step: Node, below: Node | None) -> None:
    """A step that led on with one tap may have gained choices. Its `go` is then that of its choice `next`."""
    values, onward = change["set"].mapping(), step["choices"][NEXT]
    if "go" in values and onward.mapping() and name in release_1.shipped()["without_choices"]:
        go = values.pop("go")
        if go.value is not None:
            onward.mapping()["go"] = go
        elif below:
            onward.mapping()["go"] = below["id"]


def anchor_of(name: str, scripts: Mapping[str, Node]) -> tuple[str, str]:
    """Steps put before one that release 1 fell into go after the step that fell into it, wherever that is today."""
    above = next((one for one, other in release_1.steps_below().items() if other == name), "")
    steps = steps_by_name(scripts)
    if not release_1.fell_through(above) or above not in steps:
        return "before", name
    shipped = [each for each, step in steps.items() if step.file == steps[name].file]
    unmoved = (above, name) in pairwise(shipped) and falls_through(steps[above])
    return ("before", name) if unmoved else ("after", above)


def splice(added: list[Node], name: str, step: Node, below: Node | None, *, old: bool) -> None:
    """Links the steps that are added after this one, where their place in the list no longer does."""
    onward, last = step["choices"][NEXT], added[-1]
    rewired = release_1.fell_through(name) and onward.mapping()
    if rewired or falls_through(step):
        _inherit(step, added)
    if rewired:
        if falls_through(last):
            last.mapping()["go"] = onward["go"]
        onward.mapping()["go"] = added[0]["id"]
    elif old and falls_through(last) and not release_1.fell_through(name) and below and below.file == step.file:
        if was_below := release_1.steps_below().get(name):
            last.mapping()["go"] = Node(was_below, step.file, step.line)


def _inherit(step: Node, added: list[Node]) -> None:
    """Steps that simply follow this one are about the same patient, and suit the same ages."""
    for each in added:
        if "ages" not in each:
            each.mapping().update({key: step[key] for key in ("ages", "otherwise", "newborn") if key in step})
        if not falls_through(each):
            return


class Removed(NamedTuple):
    name: str
    step: Node
    change: Node
    onward: set[str]
    """Where the changes lead instead of it, or else where it led."""


def detours(scripts: Mapping[str, Node], changes: list[Node]) -> dict[str, set[str]]:
    """For each step that a replaced choice or `go` led to, where the replacements lead."""
    found: dict[str, set[str]] = {}
    steps = steps_by_name(scripts)
    for change in changes:
        name, keys = change["step"].string(), change["set"]
        if step := steps.get(name):
            script = name.partition(".")[0]
            pairs = [(step, keys), *((step["choices"][key], it) for key, it in keys["choices"].mapping().items())]
            for was, now in (pair for pair in pairs if all("go" in each for each in pair)):
                found.setdefault(full_name(script, was["go"]), set()).add(full_name(script, now["go"]))
    return found


def note_removal(scripts: Mapping[str, Node], name: str, change: Node, detours: Mapping[str, set[str]]) -> Removed:
    steps, script = steps_by_name(scripts), name.partition(".")[0]
    step = steps[name]
    ways = (step, *step["route"].each(), *step["choices"].mapping().values())
    led = {full_name(script, way["go"]) for way in ways if "go" in way}
    if falls_through(step):
        led.update(below for above, below in pairwise(steps) if above == name)
    return Removed(name, step, change, detours.get(name, set()) - {name} or (set() if step["end"].flag() else led))


def bridge(scripts: Mapping[str, Node], removed: list[Removed], problems: Problems) -> Iterator[str]:
    """Mends the shipped links to steps that were removed, and yields those that had to stay.

    A step with one way on becomes a junction, which says nothing. Any other stays, for those links alone.
    """
    waiting = {each.name: each for each in removed if each.name not in steps_by_name(scripts)}
    while dangling := [
        (waiting[name], link)
        for script, link in links(scripts)
        if (name := full_name(script, link)) in waiting and link.file != waiting[name].change.file
    ]:
        (name, step, change, onward), link = dangling[0]
        del waiting[name]
        if len(onward) == 1:
            [target] = onward
            kept = {key: value for key, value in step.mapping().items() if key in ("id", "sign")}
            step = Node(kept | {"route": as_node([{"go": target}], step.file)}, change.file, change.line)
            english, japanese = f"that way goes on to {target} instead", f"代わりに {target} へ進めます。"
        else:
            english, japanese = "it is still said on that way", "その経路では、この手順を残します。"
            yield name
        scripts[name.partition(".")[0]]["steps"].each().append(step)
        problems.warn(
            change,
            f"{name} is removed, but {where(link)} leads to it, so {english}; change that step to lead elsewhere",
            f"削除した {name} へ、{where(link)} から進みます。{japanese}行き先は、その手順を変更して決めてください。",
        )

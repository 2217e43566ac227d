"""Mends the shipped links that a headquarters' changes could not name, because they were added later.

To put a step in front of another, or to remove one, a change leads each link to it elsewhere. The scripts may since
have gained links to that step, or lost the one that the change names.
"""

from collections.abc import Iterator, Mapping
from itertools import pairwise
from typing import Final, NamedTuple

from shirei._messages import Message
from shirei._protocol.pack import CPR, SAFETY
from shirei_build._load.compiler.changes import release_1
from shirei_build._load.compiler.changes.fingerprints import shape
from shirei_build._load.compiler.hq_overlay.step_links import (
    NEXT,
    choices_of,
    falls_through,
    full_name,
    links,
    steps_by_name,
    ways_on,
)
from shirei_build._load.compiler.source.problems import Problems, where
from shirei_build._load.compiler.source.yaml_file import YamlNode
from shirei_build._load.local_files import as_node

_RESUME: Final = f"{CPR}.resume"
"""The build leads to it from every script."""


class _Detour(NamedTuple):
    step: str
    old: str
    new: str
    carried: bool
    """Whether today's step still has the link that the change leads elsewhere."""


class _Removed(NamedTuple):
    step: YamlNode
    change: YamlNode
    onward: set[str]


class LinkRepairer:
    def __init__(self, scripts: Mapping[str, YamlNode], file: YamlNode, problems: Problems) -> None:
        self._scripts, self._changes, self._problems = scripts, file.file, problems
        self._to_remove = {change["remove"].string() for change in file["changes"].each()}
        self._detours: list[_Detour] = []
        self._removed: dict[str, _Removed] = {}

    def note_detours(self, name: str, change: YamlNode) -> None:
        """Notes each link of release 1 that a change only leads elsewhere.

        It takes all else from today's link. One that today's step lacks is put back as release 1 had it, so that
        the merge leaves today's alone.
        """
        step, keys = steps_by_name(self._scripts)[name], change["set"]
        was, shapes = release_1.step_links(name), release_1.step_shapes(name)
        today = choices_of(step, self._scripts[name.partition(".")[0]])
        ways = [(f"choices.{key}", way, today.get(key)) for key, way in keys["choices"].mapping().items()]
        for line in keys["route"].each():
            if shape(line) not in shapes.values():
                lines = {shape(each): each for each in step["route"].each()}
                ways += [(key, line, lines.get(shapes[key])) for key in was if key.startswith("route.")]
        for key, way, kept in ways:
            if key not in was or "go" not in way or full_name(name, way["go"].string()) == full_name(name, was[key]):
                continue
            restored = {**way.mapping(), "go": YamlNode(was[key], step.file, step.line)}
            if shape(YamlNode(restored, way.file, way.line)) == shapes[key]:
                old, new = full_name(name, was[key]), full_name(name, way["go"].string())
                carried = kept is not None and full_name(name, kept["go"].string()) == old
                carried &= not (old in self._to_remove and new in _led_to(old))
                self._detours.append(_Detour(name, old, new, carried))
                own = {each: way[each] for each in ("label", "go") if each in way}
                way.value = kept.mapping() | own if kept and carried else restored

    def note_removal(self, name: str, change: YamlNode) -> None:
        steps = steps_by_name(self._scripts)
        step = steps[name]
        ways = [step["choices"][NEXT]] if NEXT in step["choices"] else ways_on(step)
        onward = {full_name(name, way["go"].string()) for way in ways}
        below = dict(pairwise(steps)).get(name)
        if below and falls_through(step):
            onward.add(below)
        if below and steps[below].file == self._changes:  # The step above would have fallen into this one.
            above = (one for one in steps if release_1.fell_through(one) and name in _led_to(one))
            self._detours += [_Detour(one, name, below, carried=False) for one in above]
        self._removed[name] = _Removed(step, change, set() if step["end"].flag() else onward)

    def relink(self) -> Iterator[str]:
        """After every change is made. Yields each removed step that had to stay."""
        for detour in self._detours:
            if not detour.carried and detour.old not in self._removed:
                self._follow(detour)
        for name in self._removed.keys() & steps_by_name(self._scripts).keys():
            del self._removed[name]
        while found := next(((name, at) for name in self._removed for at in self._links_to(name)), None):
            name, (_, link) = found
            removed = self._removed.pop(name)
            target = self._bridge(name, removed)
            outcome = (
                Message("that way goes on to {target} instead", target=target)
                if target
                else Message("it is still said on that way")
            )
            message = Message(
                "{name} is removed, but {place} leads to it, so {outcome}; change that step to lead elsewhere",
                name=name,
                place=where(link),
                outcome=outcome,
            )
            self._problems.warn(removed.change, message)
            if target is None:
                yield name

    def drop_cut_off(self, file: YamlNode) -> None:
        """Leaves out the later steps that changes written for release 1 cut off. The proof refuses any other."""
        steps = steps_by_name(self._scripts)
        linked = _linked(self._scripts)
        cut_off = [name for name in steps if name not in linked]
        if not cut_off or any(release_1.had(f"step {name}") or steps[name].file == self._changes for name in cut_off):
            return
        for name in cut_off:
            siblings = self._scripts[name.partition(".")[0]]["steps"].each()
            siblings[:] = [step for step in siblings if step is not steps[name]]
        message = Message(
            "with these changes nothing leads to {cut_off}, which shirei has added since, so they are never said; "
            "read them in protocols/scripts/, and lead to them if they are wanted",
            cut_off=list(cut_off),
        )
        self._problems.warn(file, message)

    def _links_to(self, name: str) -> list[tuple[str, YamlNode]]:
        """The shipped ones."""
        found = ((place, link) for place, link in links(self._scripts) if link.file != self._changes)
        return [(place, link) for place, link in found if full_name(place, link.string()) == name]

    def _follow(self, detour: _Detour) -> None:
        """Leads elsewhere the links that took the place of the one named: the same step's, or else the later ones."""
        found = self._links_to(detour.old)
        same = [link for place, link in found if place == detour.step]
        later = [link for place, link in found if detour.old not in _led_to(place)]
        for link in same or later:
            link.value = detour.new

    def _bridge(self, name: str, removed: _Removed) -> str | None:
        """Puts a junction, which says nothing, in a removed step's place. With no one way on, the step stays."""
        instead = {each.new for each in self._detours if each.old == name}
        passed_over = not instead or (instead <= _led_to(name) and len(removed.onward) == 1)
        onward, step = removed.onward if passed_over else instead, removed.step
        steps = self._scripts[name.partition(".")[0]]["steps"].each()
        target, routed = min(onward, default=""), steps_by_name(self._scripts)
        if len(onward) == 1 and target in routed:  # A line that only went there and back is no longer needed.
            lines = routed[target]["route"].each()
            lines[:] = [line for line in lines if "when" not in line or full_name(target, line["go"].string()) != name]
        if len(onward) != 1 or name in _routed_from(target, routed):
            steps.append(step)
            return None
        if self._links_to(name):
            kept = {key: value for key, value in step.mapping().items() if key in ("id", "sign")}
            steps.append(YamlNode(kept | {"route": as_node([{"go": target}], step.file)}, step.file, step.line))
        return target


def _routed_from(name: str, steps: Mapping[str, YamlNode]) -> set[str]:
    """The steps that follow this one with no tap between."""
    lines = {each: step["route"].each() for each, step in steps.items()}
    return _reached([name], {each: [full_name(each, it["go"].string()) for it in lines[each]] for each in lines})


def _linked(scripts: Mapping[str, YamlNode]) -> set[str]:
    """The steps that some chain of links leads to, whatever its conditions."""
    steps = steps_by_name(scripts)
    onward = {above: [below] for above, below in pairwise(steps) if falls_through(steps[above])}
    for place, link in links(scripts):
        onward.setdefault(place, []).append(full_name(place, link.string()))
    first = [f"{name}.{step['id'].string()}" for name, each in scripts.items() for step in each["steps"].each()[:1]]
    return _reached([*scripts, *first, _RESUME, *(name for name in steps if name.startswith(f"{SAFETY}."))], onward)


def _reached(starts: list[str], onward: Mapping[str, list[str]]) -> set[str]:
    found, waiting = set[str](), list(starts)
    while waiting:
        if (each := waiting.pop()) not in found:
            found.add(each)
            waiting += onward.get(each, ())
    return found


def _led_to(step: str) -> set[str]:
    """In release 1."""
    below = [release_1.steps_below()[step]] if release_1.fell_through(step) else []
    return {full_name(step, link) for link in (*release_1.step_links(step).values(), *below)}

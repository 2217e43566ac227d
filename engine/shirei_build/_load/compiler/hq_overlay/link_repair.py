"""Repairs the shipped links that a headquarters' changes could not mention, because shirei added them later.

To put a step in front of another, or to remove one, a change redirects each link to that step. The scripts may since
have gained links to it, or lost the link that the change redirects.
"""

from collections.abc import Iterator, Mapping
from itertools import pairwise
from typing import Final, NamedTuple

from shirei._analysis.explorer.search import closure
from shirei._messages import Message
from shirei._protocol.pack import CPR, SAFETY
from shirei_build._load.compiler.changes.fingerprints import shape
from shirei_build._load.compiler.changes.release_1 import Release1
from shirei_build._load.compiler.hq_overlay.step_links import (
    NEXT,
    choices_of,
    exits_of,
    falls_through,
    full_name,
    links,
    steps_by_name,
)
from shirei_build._load.compiler.pack.scripts import RESUME
from shirei_build._load.compiler.source.problems import Problems, where
from shirei_build._load.compiler.source.yaml_node import YamlNode, as_node

_RESUME: Final = f"{CPR}.{RESUME}"
"""The compiler routes every script to this step, so it is always reachable."""


class _Redirect(NamedTuple):
    step: str
    old: str
    new: str
    still_linked: bool
    """Whether the current step still has the link that the change redirects."""


class _Removed(NamedTuple):
    step: YamlNode
    change: YamlNode
    onward: set[str]


class LinkRepairer:
    def __init__(
        self, scripts: Mapping[str, YamlNode], file: YamlNode, release_1: Release1, problems: Problems
    ) -> None:
        self._release_1 = release_1
        self._scripts, self._changes, self._problems = scripts, file.file, problems
        self._to_remove = {change["remove"].string() for change in file["changes"].each()}
        self._redirects: list[_Redirect] = []
        self._removed: dict[str, _Removed] = {}

    def note_redirects(self, name: str, change: YamlNode) -> None:
        """Records each link of release 1 of which the change alters only the destination.

        The rest of such a link is taken from the current step. If that step no longer has the link, the change gets
        release 1's destination back, so that the three-way merge sees no edit and keeps the current link.
        """
        step, keys = steps_by_name(self._scripts)[name], change["set"]
        was, shapes = self._release_1.links.get(name, {}), self._release_1.step_shapes(name)
        current = choices_of(step, self._scripts[name.partition(".")[0]])
        ways = [(f"choices.{key}", way, current.get(key)) for key, way in keys["choices"].mapping().items()]
        for line in keys["route"].each():
            if shape(line) not in shapes.values():
                lines = {shape(each): each for each in step["route"].each()}
                ways += [(key, line, lines.get(shapes[key])) for key in was if key.startswith("route.")]
        for key, way, kept in ways:
            if key not in was or "go" not in way or full_name(name, way["go"].string()) == full_name(name, was[key]):
                continue
            restored = {**way.mapping(), "go": step.with_value(was[key])}
            if shape(way.with_value(restored)) == shapes[key]:
                old, new = full_name(name, was[key]), full_name(name, way["go"].string())
                still_linked = kept is not None and full_name(name, kept["go"].string()) == old
                still_linked &= not (old in self._to_remove and new in self._old_targets(old))
                self._redirects.append(_Redirect(name, old, new, still_linked))
                edited = {each: way[each] for each in ("label", "go") if each in way}
                way.value = kept.mapping() | edited if kept and still_linked else restored

    def note_removal(self, name: str, change: YamlNode) -> None:
        steps = steps_by_name(self._scripts)
        step = steps[name]
        ways = [step["choices"][NEXT]] if NEXT in step["choices"] else exits_of(step)
        onward = {full_name(name, way["go"].string()) for way in ways}
        below = dict(pairwise(steps)).get(name)
        if below and falls_through(step):
            onward.add(below)
        if below and steps[below].file == self._changes:  # The step above would have fallen into this one.
            above = (one for one in steps if self._release_1.fell_through(one) and name in self._old_targets(one))
            self._redirects += [_Redirect(one, name, below, still_linked=False) for one in above]
        self._removed[name] = _Removed(step, change, set() if step["end"].flag() else onward)

    def repair(self) -> Iterator[str]:
        """Call it after every change is applied. Yields each removed step that had to be put back."""
        for redirect in self._redirects:
            if not redirect.still_linked and redirect.old not in self._removed:
                self._redirect_replacements(redirect)
        for name in self._removed.keys() & steps_by_name(self._scripts).keys():
            del self._removed[name]
        while found := next(((name, at) for name in self._removed for at in self._links_to(name)), None):
            name, (_, link) = found
            removed = self._removed.pop(name)
            target = self._bypass(name, removed)
            outcome = Message("it is still said on that way")
            if target:
                outcome = Message("that way goes on to {target} instead", target=target)
            message = Message(
                "{name} is removed, but {place} leads to it, so {outcome}; change that step to lead elsewhere",
                name=name,
                place=where(link),
                outcome=outcome,
            )
            self._problems.warn(removed.change, message)
            if target is None:
                yield name

    def drop_unreachable(self, file: YamlNode) -> None:
        """Drops the newer steps that changes written for release 1 made unreachable. The prover refuses any others."""
        steps = steps_by_name(self._scripts)
        linked = _reachable(self._scripts)
        cut_off = [name for name in steps if name not in linked]
        newer = (not self._release_1.had(f"step {name}") and steps[name].file != self._changes for name in cut_off)
        if not cut_off or not all(newer):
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

    def _old_targets(self, step: str) -> set[str]:
        """The steps that this one led to in release 1."""
        below = [self._release_1.step_below[step]] if self._release_1.fell_through(step) else []
        return {full_name(step, link) for link in (*self._release_1.links.get(step, {}).values(), *below)}

    def _links_to(self, name: str) -> list[tuple[str, YamlNode]]:
        """The links to this step that the changes did not write."""
        found = ((place, link) for place, link in links(self._scripts) if link.file != self._changes)
        return [(place, link) for place, link in found if full_name(place, link.string()) == name]

    def _redirect_replacements(self, redirect: _Redirect) -> None:
        """Redirects the links that replaced the one named: those in the same step, or else the newer ones."""
        found = self._links_to(redirect.old)
        same = [link for place, link in found if place == redirect.step]
        later = [link for place, link in found if redirect.old not in self._old_targets(place)]
        for link in same or later:
            link.value = redirect.new

    def _bypass(self, name: str, removed: _Removed) -> str | None:
        """Replaces a removed step with one that only routes onward. With no single destination, puts the step back."""
        instead = {each.new for each in self._redirects if each.old == name}
        passed_over = not instead or (instead <= self._old_targets(name) and len(removed.onward) == 1)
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
            steps.append(step.with_value(kept | {"route": as_node([{"go": target}], step.file)}))
        return target


def _routed_from(name: str, steps: Mapping[str, YamlNode]) -> list[str]:
    """The steps that follow this one with no tap between."""
    onward = {each: [full_name(each, it["go"].string()) for it in step["route"].each()] for each, step in steps.items()}
    return closure([name], lambda step: onward.get(step, ()))


def _reachable(scripts: Mapping[str, YamlNode]) -> list[str]:
    """The steps that some chain of links leads to, whatever its conditions."""
    steps = steps_by_name(scripts)
    onward = {above: [below] for above, below in pairwise(steps) if falls_through(steps[above])}
    for place, link in links(scripts):
        onward.setdefault(place, []).append(full_name(place, link.string()))
    first = [f"{name}.{step['id'].string()}" for name, each in scripts.items() for step in each["steps"].each()[:1]]
    starts = [*scripts, *first, _RESUME, *(name for name in steps if name.startswith(f"{SAFETY}."))]
    return closure(starts, lambda step: onward.get(step, ()))

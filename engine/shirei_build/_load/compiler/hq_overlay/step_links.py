"""The links between the steps of scripts, read from their YAML."""

from collections.abc import Iterator, Mapping
from typing import Final

from shirei_build._load.compiler.source.yaml_node import YamlNode

NEXT: Final = "next"


def full_name(place: str, link: str) -> str:
    """The step that a link in this script or step leads to, as SCRIPT.STEP."""
    return link if "." in link else f"{place.partition('.')[0]}.{link}"


def links(scripts: Mapping[str, YamlNode]) -> Iterator[tuple[str, YamlNode]]:
    """Each link, with the step that it is written in, or else the script."""
    for name, script in scripts.items():
        found = [script["in_arrest"], *(choice["go"] for choice in script["while_pushing"].mapping().values())]
        yield from ((name, link) for link in found if link.string())
    for name, step in steps_by_name(scripts).items():
        found = [step["otherwise"], *(part["go"] for part in exits_of(step))]
        yield from ((name, link) for link in found if link.string())


def exits_of(step: YamlNode) -> list[YamlNode]:
    """The parts of a step that have a `go`: the step itself, lines of its route, and choices."""
    return [part for part in (step, *step["route"].each(), *step["choices"].mapping().values()) if "go" in part]


def steps_by_name(scripts: Mapping[str, YamlNode]) -> dict[str, YamlNode]:
    return {f"{name}.{step['id'].string()}": step for name, each in scripts.items() for step in each["steps"].each()}


def falls_through(step: YamlNode) -> bool:
    """Whether the step names no destination, and so leads to the step below it."""
    return "say" in step and not (step["choices"].mapping() or "go" in step or step["end"].flag())


def choices_of(step: YamlNode, script: YamlNode) -> dict[str, YamlNode]:
    """A step's choices, with the script's `while_pushing` ones if it is a step of chest compressions."""
    shared = script["while_pushing"].mapping() if step["beat"].flag() and not step["newborn"].flag() else {}
    return shared | step["choices"].mapping()

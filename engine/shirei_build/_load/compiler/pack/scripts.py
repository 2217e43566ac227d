"""Compiles the first-aid scripts that all packs share."""

from collections.abc import Callable
from graphlib import CycleError, TopologicalSorter
from itertools import pairwise
from typing import Final

from shirei._protocol.pack import (
    ARREST,
    CPR,
    OWN_BASIS,
    SAFETY,
    UNRESPONSIVE,
    Choice,
    Route,
    Script,
    ScriptStep,
    Target,
    parts_of,
)
from shirei._protocol.reports import IN_ARREST, PUSHING, REPORTS
from shirei_build._load.compiler.pack.folder import add_by_id, yaml_files
from shirei_build._load.compiler.pack.names import SHARED_SIGNS, NameResolver, signs_set
from shirei_build._load.compiler.source.problems import Location, Problems
from shirei_build._load.compiler.source.schema import parse_and_validate
from shirei_build._load.compiler.source.tree import SourceTree
from shirei_build._load.compiler.source.yaml_node import YamlNode

_BEGIN: Final = "begin"
RESUME: Final = "resume"
"""The CPR step that is shown instead when any other script is opened during an arrest."""
_KEPT_IN_ARREST: Final = ("safety", "unable")


def compile_scripts(
    tree: SourceTree, problems: Problems, adapt: Callable[[dict[str, YamlNode]], None] | None = None
) -> dict[str, Script]:
    """`adapt` may change the scripts as YAML, before they are compiled."""
    nodes: dict[str, YamlNode] = {}
    for file in yaml_files(tree, tree.protocols / "scripts"):
        add_by_id(nodes, parse_and_validate(tree, file, "script", problems), problems)
    if adapt:
        adapt(nodes)
    for needed in (CPR, SAFETY):
        if needed not in nodes and not problems.may_define(needed):
            problems.add(Location(tree.protocols / "scripts" / f"{needed}.yaml"), "this script is missing; create it")
    steps: dict[str, dict[str, YamlNode]] = {name: {} for name in nodes}
    for name, node in nodes.items():
        for step in node["steps"].each():
            add_by_id(steps[name], step, problems)
    sources = parse_and_validate(tree, tree.protocols / "first-aid-sources.yaml", "first-aid-sources", problems)
    reported = [sign for meaning in REPORTS.values() for sign in meaning.sets]
    names = NameResolver(problems)
    names.defined = {
        "step": [f"{name}.{step}" for name in steps for step in steps[name]],
        "sign": sorted({*SHARED_SIGNS, *reported}.union(*map(signs_set, nodes.values()))),
        "option": [option for node in nodes.values() for option in node["options"].mapping()],
        "first-aid source": ["procedure", OWN_BASIS, *(sources["sources"].mapping() if sources else ())],
    }
    in_order = sorted(nodes, key=lambda name: order if isinstance(order := nodes[name]["order"].value, int) else 999)
    scripts = {name: _script(name, nodes[name], steps[name], names) for name in in_order}
    if {_BEGIN, RESUME} <= steps.get(CPR, {}).keys():
        _route_arrest_to_cpr(scripts, nodes, names)
    _check_routes(scripts, steps, problems)
    return scripts


def _script(name: str, node: YamlNode, steps: dict[str, YamlNode], names: NameResolver) -> Script:
    ids = list(steps)
    following = dict(pairwise(ids))
    script: Script = {
        "id": name,
        "title": node["title"].words(),
        "urgent": node["urgent"].flag(),
        "resuscitation": node["resuscitation"].flag(),
        "handles": names.resolve_all("sign", node["handles"]),
        "start": ids[0] if ids else "",
        "steps": {step: _step(name, steps[step], following.get(step), names) for step in ids},
    }
    if node["fallback"].flag():
        script["fallback"] = True
    if "options" in node:
        script["options"] = {
            option: {"label": each["label"].words(), "about": each["about"].words(), "default": False}
            for option, each in node["options"].mapping().items()
        }
    for step in script["steps"].values():
        if step["beat"] and "newborn" not in step:
            shared = node["while_pushing"].mapping().items()
            added = {key: _choice(name, each, names) for key, each in shared if key not in step["choices"]}
            step["choices"] |= added
        step["choices"] = dict(sorted(step["choices"].items(), key=lambda each: "minor" in each[1]))
    return script


def _route_arrest_to_cpr(scripts: dict[str, Script], nodes: dict[str, YamlNode], names: NameResolver) -> None:
    """Routes an arrest to CPR from each script's first step, and from each step that "no response" leads to."""
    targets: dict[tuple[str, str], Target] = {}
    for step in (step for script in scripts.values() for step in script["steps"].values()):
        for choice in step["choices"].values():
            if choice.get("reports", [""])[-1] == "no_response" and "go" in choice:
                targets[choice["go"]["script"], choice["go"]["step"]] = {"script": CPR, "step": _BEGIN}
    for name, node in nodes.items():
        named = _target(name, node["in_arrest"], names) if "in_arrest" in node else None
        targets[name, scripts[name]["start"]] = named or {"script": CPR, "step": RESUME}
    for (name, step_id), target in targets.items():
        if name not in scripts or name == SAFETY or scripts[name]["resuscitation"]:
            continue
        if (first := scripts[name]["steps"].get(step_id)) and first.get("before_cpr") not in _KEPT_IN_ARREST:
            first["route"].insert(0, {"when": {"sign": sorted(IN_ARREST, reverse=True)}, "go": target})


def _step(script: str, node: YamlNode, below: str | None, names: NameResolver) -> ScriptStep:
    add = names.problems.add
    step: ScriptStep = {
        "id": node["id"].string(),
        "route": [_route(script, route, names) for route in node["route"].each()],
        "choices": {
            name: _choice(script, choice, names, newborn=node["newborn"].flag())
            for name, choice in node["choices"].mapping().items()
        },
        "sign": node["sign"].strings(),
        "end": node["end"].flag(),
        "beat": node["beat"].flag(),
        "timer": node["timer"].flag(),
        "basis": names.resolve_all("first-aid source", node["basis"]),
    }
    for key in ("say", "note", "unconfirmed"):
        if key in node:
            step[key] = node[key].words()
    for flag in ("lasts", "newborn"):
        if node[flag].flag():
            step[flag] = True
    if "ages" in node:
        step["ages"] = names.ages(node["ages"])
    if "otherwise" in node:
        step["otherwise"] = _target(script, node["otherwise"], names)
    if "before_cpr" in node:
        step["before_cpr"] = node["before_cpr"].string()
    if isinstance(seconds := node["again"].value, int):
        step["again"] = seconds
    if "say" not in node:
        if not step["route"] or "when" in step["route"][-1]:
            add(node, "a step with no `say` needs a last route with no `when`; add one of them")
    elif "go" in node and step["choices"]:
        add(node["go"], "a step with `choices` has no `go` of its own; move it into a choice")
    elif not step["choices"] and ("go" in node or not step["end"]):
        step["choices"]["next"] = {"sign": [], "forget": [], "began": False}
        if "go" in node:
            step["choices"]["next"]["go"] = _target(script, node["go"], names)
        elif below:
            step["choices"]["next"]["go"] = {"script": script, "step": below}
        else:
            add(node, "the last step leads nowhere; add `end: true` or `go`")
    return step


def _route(script: str, node: YamlNode, names: NameResolver) -> Route:
    route: Route = {"go": _target(script, node["go"], names)}
    if "when" in node:
        route["when"] = names.condition(node["when"])
        if any(key in part for part in parts_of(route["when"]) for key in ("answer", "card")):
            message = "a script serves every pack, so it can read only age, sex, signs and the scripts' own options"
            names.problems.add(node["when"], message)
    return route


def _choice(script: str, node: YamlNode, names: NameResolver, *, newborn: bool = False) -> Choice:
    choice: Choice = {
        "label": node["label"].words(),
        "sign": node["sign"].strings(),
        "forget": names.resolve_all("sign", node["forget"]),
        "began": node["began"].flag(),
    }
    if reports := _reports(node, choice, newborn=newborn):
        choice["reports"] = reports
    for meaning in (REPORTS[report] for report in reports):
        decided = (*meaning.sets, *meaning.ends)
        choice["sign"] = [*(sign for sign in choice["sign"] if sign not in decided), *meaning.sets]
        choice["forget"] = [*(sign for sign in choice["forget"] if sign not in decided), *meaning.ends]
    if node["minor"].flag():
        choice["minor"] = True
    if "go" in node:
        choice["go"] = _target(script, node["go"], names)
    elif script != SAFETY:
        names.problems.add(node, "this choice leads nowhere; add `go`")
    return choice


def _reports(node: YamlNode, choice: Choice, *, newborn: bool) -> list[str]:
    """What the choice reports of the patient: its `reports`, or else what its signs imply."""
    named = [report for report in node["reports"].strings() if report in REPORTS]
    if not named and UNRESPONSIVE in choice["sign"]:
        named = ["no_response"]
    elif not named and UNRESPONSIVE in choice["forget"]:
        named = ["responds"]
    elif not named and ARREST in choice["forget"]:
        named = ["signs_of_life"]
    return [*named, PUSHING] if choice["began"] and not newborn and PUSHING not in named else named


def _target(script: str, node: YamlNode, names: NameResolver) -> Target:
    written = node.string()
    other, _, step = names.resolve("step", node, written if "." in written else f"{script}.{written}").partition(".")
    return {"script": other, "step": step}


def _check_routes(scripts: dict[str, Script], nodes: dict[str, dict[str, YamlNode]], problems: Problems) -> None:
    """Routes are followed with no tap between them, so a loop would hang the screen."""
    routes = {
        (name, step["id"]): [(route["go"]["script"], route["go"]["step"]) for route in step["route"]]
        for name, script in scripts.items()
        for step in script["steps"].values()
    }
    try:
        TopologicalSorter(routes).prepare()
    except CycleError as error:
        loop = error.args[1][::-1]
        path = " → ".join(f"{script}.{step}" for script, step in loop)
        problems.add(nodes[loop[0][0]][loop[0][1]], f"these routes loop: {path}; remove one")

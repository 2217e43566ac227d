"""Makes a headquarters' changes to the first-aid scripts, adds its own, and marks what is not as shipped."""

from collections.abc import Mapping
from typing import Final

from shirei._messages import Message
from shirei._protocol.pack import LANGUAGES, OWN_BASIS, Change, Script
from shirei_build._load.compiler.changes import release_1
from shirei_build._load.compiler.changes.editor import edit_at
from shirei_build._load.compiler.changes.lock import Lock
from shirei_build._load.compiler.hq_overlay import step_merge
from shirei_build._load.compiler.hq_overlay.arrest_defaults import keep_reports
from shirei_build._load.compiler.hq_overlay.collisions import PREFIX, warn_renamed
from shirei_build._load.compiler.hq_overlay.link_repair import LinkRepairer
from shirei_build._load.compiler.hq_overlay.rows import by_answer, entry, fits, why_of
from shirei_build._load.compiler.source.problems import Problems, suggest
from shirei_build._load.compiler.source.schema import check_shape
from shirei_build._load.compiler.source.yaml_file import YamlNode

_AIMS: Final = {
    frozenset({"step", "set"}): "step",
    frozenset({"before", "add"}): "before",
    frozenset({"after", "add"}): "after",
    frozenset({"remove"}): "remove",
}


def taken_ids(scripts: Mapping[str, YamlNode], own: list[YamlNode], problems: Problems) -> list[str]:
    """The ids of their own scripts that shirei has shipped since release 1."""
    ids = {node["id"].string(): node["id"] for node in own}
    taken = [name for name in ids if name in scripts and not release_1.had_script(name)]
    for name in taken:
        warn_renamed(ids[name], "script", name, PREFIX + name, problems)
    return taken


def add_scripts(scripts: dict[str, YamlNode], own: list[YamlNode], problems: Problems) -> list[Change]:
    made = []
    for node in own:
        why, name = why_of(node), node["id"].string()
        if not all(why.values()):
            problems.add(node, Message("this script lacks `why`; say why it is added"))
        node.mapping().pop("why", None)
        for step in node["steps"].each():
            _on_own_basis(step)
        check_shape(node, "script", problems)
        if name in scripts:
            message = Message(
                "there is a script `{name}` already; choose another id, or change it in changes/first-aid.yaml",
                name=name,
            )
            problems.add(node["id"], message)
        elif name:
            scripts[name] = node
            made.append(entry("script", name, "added", why))
    return made


def change_steps(scripts: Mapping[str, YamlNode], file: YamlNode, baseline: Lock, problems: Problems) -> list[Change]:
    aimed = [(change, _AIMS.get(frozenset(change.mapping()) - {"why"})) for change in file["changes"].each()]
    for change, aim in aimed:
        if aim and (found := _places(scripts).get(change[aim].string())):
            baseline.hold(f"step {change[aim].string()}", found[0][found[1]], change[aim])
    made: list[Change] = []
    relinker = LinkRepairer(scripts, file, problems)
    for change, aim in aimed:
        if aim is None:
            problems.add(change, Message("a change is `step` with `set`; `before` or `after` with `add`; or `remove`"))
            continue
        name, why, places = change[aim].string(), why_of(change), _places(scripts)
        if name not in places:
            if not problems.may_define(name.partition(".")[0]) and not baseline.gone(f"step {name}", change[aim]):
                cure = suggest(name, places, "write it as SCRIPT.STEP, as the dossier does")
                problems.add(change[aim], Message("there is no step `{name}`; {advice}", name=name, advice=cure))
            continue
        for step in change["add"].each():
            _on_own_basis(step)
            check_shape(step, "step", problems)
            made.append(entry("step", f"{name.partition('.')[0]}.{step['id'].string()}", "added", why))
        if "say" in change["set"]:  # The shipped sources are no basis for other words.
            change["set"].mapping().setdefault("basis", YamlNode(OWN_BASIS, change.file, change.line))
        old = baseline.is_from_release_1(f"step {name}")
        if aim == "remove":
            relinker.note_removal(name, change)
        elif aim == "step" and old:
            relinker.note_detours(name, change)
        elif aim == "before" and old:
            aim, name = step_merge.anchor_of(name, change, file["changes"].each(), scripts)
        if fits(change, problems):
            _edit(scripts, aim, name, change, problems, old=old)
        if aim in ("step", "remove"):
            made.append(entry("step", name, "changed" if aim == "step" else "removed", why))
    for name in relinker.relink():
        next(each for each in made if (each["id"], each["how"]) == (name, "removed"))["how"] = "changed"
    if baseline.is_from_release_1():
        relinker.drop_cut_off(file)
    return made


def _edit(
    scripts: Mapping[str, YamlNode], aim: str, name: str, change: YamlNode, problems: Problems, *, old: bool
) -> None:
    """`old` says that the change was written against release 1."""
    steps, position = _places(scripts)[name]
    step, script = steps[position], scripts[name.partition(".")[0]]
    below = next(iter(steps[position + 1 :]), None)
    if aim == "step":
        if old:
            step_merge.widen_ages(change, name, script)
            step_merge.merge_restated(change, name, step, script, problems)
        step_merge.redirect_next(change, name, step, below)
        keep_reports(change, step, script)
    elif aim == "before":
        step_merge.lead_in(change["add"].each(), step)
    elif aim == "after" and change["add"].each():
        step_merge.splice(change["add"].each(), name, step, below, old=old)
    edit_at(steps, position, aim, by_answer(change, step), "step", problems)


def mark_steps(scripts: Mapping[str, Script], shipped: Mapping[str, Script], changes: list[Change]) -> None:
    for change in changes:
        name, _, step = change["id"].partition(".") if change["kind"] == "step" else (change["id"], "", "")
        script = scripts.get(name) or shipped[name]
        for each in script["steps"].values():
            if step in ("", each["id"]):
                each["own"] = True
        change["label"] = {each: " · ".join(filter(None, (script["title"][each], step))) for each in LANGUAGES}


def _places(scripts: Mapping[str, YamlNode]) -> dict[str, tuple[list[YamlNode], int]]:
    lists = {name: script["steps"].each() for name, script in scripts.items()}
    return {
        f"{name}.{step['id'].string()}": (steps, n) for name, steps in lists.items() for n, step in enumerate(steps)
    }


def _on_own_basis(step: YamlNode) -> None:
    if "say" in step:
        step.mapping().setdefault("basis", YamlNode(OWN_BASIS, step.file, step.line))

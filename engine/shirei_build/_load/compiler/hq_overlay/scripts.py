"""Applies a headquarters' changes to the first-aid scripts, adds its scripts, and marks the steps that differ."""

from collections.abc import Mapping
from typing import Final

from shirei._messages import Message
from shirei._protocol.pack import LANGUAGES, OWN_BASIS, Change, Script
from shirei_build._load.compiler.changes.editor import edit_at
from shirei_build._load.compiler.changes.lock import Lock
from shirei_build._load.compiler.changes.release_1 import Release1
from shirei_build._load.compiler.hq_overlay import step_merge
from shirei_build._load.compiler.hq_overlay.arrest_defaults import keep_reports
from shirei_build._load.compiler.hq_overlay.link_repair import LinkRepairer
from shirei_build._load.compiler.hq_overlay.rows import change_entry, is_allowed, merge_answers, why_of
from shirei_build._load.compiler.source.problems import Problems, suggest
from shirei_build._load.compiler.source.schema import validate
from shirei_build._load.compiler.source.tree import SourceTree
from shirei_build._load.compiler.source.yaml_node import YamlNode

_LABEL_LENGTH: Final = {"ja": 16, "en": 32}
_SELECTORS: Final = {
    frozenset({"step", "set"}): "step",
    frozenset({"before", "add"}): "before",
    frozenset({"after", "add"}): "after",
    frozenset({"remove"}): "remove",
}


def add_scripts(
    tree: SourceTree, scripts: dict[str, YamlNode], hq_scripts: list[YamlNode], problems: Problems
) -> list[Change]:
    applied = []
    for node in hq_scripts:
        why, name = why_of(node), node["id"].string()
        if not all(why.values()):
            problems.add(node, Message("this script lacks `why`; say why it is added"))
        node.mapping().pop("why", None)
        for step in node["steps"].each():
            _default_basis(step)
        validate(tree, node, "script", problems)
        if name in scripts:
            message = Message(
                "there is a script `{name}` already; choose another id, or change it in changes/first-aid.yaml",
                name=name,
            )
            problems.add(node["id"], message)
        elif name:
            scripts[name] = node
            applied.append(change_entry("script", name, "added", why))
    return applied


def change_steps(
    tree: SourceTree, scripts: Mapping[str, YamlNode], file: YamlNode, lock: Lock, problems: Problems
) -> list[Change]:
    changes = [(change, _SELECTORS.get(frozenset(change.mapping()) - {"why"})) for change in file["changes"].each()]
    for change, selector in changes:
        if selector and (found := _places(scripts).get(change[selector].string())):
            lock.check(f"step {change[selector].string()}", found[0][found[1]], change[selector])
    applied: list[Change] = []
    repairer = LinkRepairer(scripts, file, lock.release_1, problems)
    for change, selector in changes:
        if selector is None:
            problems.add(change, Message("a change is `step` with `set`; `before` or `after` with `add`; or `remove`"))
            continue
        name, why, places = change[selector].string(), why_of(change), _places(scripts)
        script_id = name.partition(".")[0]
        if name not in places:
            if not problems.may_define(script_id) and not lock.report_if_gone(f"step {name}", change[selector]):
                advice = suggest(name, places, "write it as SCRIPT.STEP, as the dossier does")
                problems.add(change[selector], Message("there is no step `{name}`; {advice}", name=name, advice=advice))
            continue
        for step in change["add"].each():
            _default_basis(step)
            validate(tree, step, "step", problems)
            applied.append(change_entry("step", f"{script_id}.{step['id'].string()}", "added", why))
        if "say" in change["set"]:  # The shipped citations do not support new wording.
            change["set"].mapping().setdefault("basis", change.with_value(OWN_BASIS))
        old = lock.is_from_release_1(f"step {name}")
        if selector == "remove":
            repairer.note_removal(name, change)
        elif selector == "step" and old:
            repairer.note_redirects(name, change)
        elif selector == "before" and old:
            selector, name = step_merge.insertion_point(name, change, file["changes"].each(), scripts, lock.release_1)
        if is_allowed(change, problems) and (
            changed := _edit(scripts, selector, name, change, lock.release_1, problems, old=old)
        ):
            validate(tree, changed, "step", problems)
        if selector in ("step", "remove"):
            applied.append(change_entry("step", name, "changed" if selector == "step" else "removed", why))
    for name in repairer.repair():
        next(each for each in applied if (each["id"], each["how"]) == (name, "removed"))["how"] = "changed"
    if lock.is_from_release_1():
        repairer.drop_unreachable(file)
    return applied


def _edit(
    scripts: Mapping[str, YamlNode],
    selector: str,
    name: str,
    change: YamlNode,
    release_1: Release1,
    problems: Problems,
    *,
    old: bool,
) -> YamlNode | None:
    """Returns the step if its keys were set. `old` says that the change was written against release 1."""
    steps, position = _places(scripts)[name]
    step, script = steps[position], scripts[name.partition(".")[0]]
    below = next(iter(steps[position + 1 :]), None)
    if selector == "step":
        if old:
            step_merge.widen_ages(change, name, script, release_1)
            step_merge.merge_restated(change, name, step, script, release_1, problems)
        step_merge.redirect_next(change, name, step, below, release_1)
        keep_reports(change, step, script)
    elif selector == "before":
        step_merge.link_added_before(change["add"].each(), step)
    elif selector == "after" and change["add"].each():
        step_merge.link_added_after(change["add"].each(), name, step, below, release_1, old=old)
    return edit_at(steps, position, selector, merge_answers(change, step), problems)


def mark_steps(scripts: Mapping[str, Script], shipped: Mapping[str, Script], changes: list[Change]) -> None:
    for change in changes:
        name, _, step = change["id"].partition(".") if change["kind"] == "step" else (change["id"], "", "")
        script = scripts.get(name) or shipped[name]
        for each in script["steps"].values():
            if step in ("", each["id"]):
                each["own"] = True
        versions = (each[name]["steps"] for each in (scripts, shipped) if name in each)
        said = next((steps[step].get("say") for steps in versions if step in steps), None)
        change["label"] = {
            each: script["title"][each] + (f" · {_first_words(said[each], _LABEL_LENGTH[each])}" if said else "")
            for each in LANGUAGES
        }


def _first_words(words: str, length: int) -> str:
    """A step has no label, so it is named by its first words, up to any placeholder."""
    start = " ".join(words.partition("{")[0].split())[:length].rstrip()
    return start if start == words else f"{start}…"


def _places(scripts: Mapping[str, YamlNode]) -> dict[str, tuple[list[YamlNode], int]]:
    lists = {name: script["steps"].each() for name, script in scripts.items()}
    return {
        f"{name}.{step['id'].string()}": (steps, n) for name, steps in lists.items() for n, step in enumerate(steps)
    }


def _default_basis(step: YamlNode) -> None:
    if "say" in step:
        step.mapping().setdefault("basis", step.with_value(OWN_BASIS))

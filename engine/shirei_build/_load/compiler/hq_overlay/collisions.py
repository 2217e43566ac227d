"""Resolves id collisions. Where shirei has since taken an id that a headquarters uses, shirei's is the one renamed.

The headquarters' changes, drills and stored calls all refer to its id, whereas only shipped files refer to shirei's.
A step is the exception, because the engine and the drills know some of shirei's steps by name.
"""

from collections.abc import Collection, Mapping
from copy import deepcopy
from dataclasses import replace
from typing import Final

from shirei._messages import Message
from shirei._protocol.pack import Script, flag_option, flag_question, parts_of
from shirei_build._load.compiler.changes.editor import row_id
from shirei_build._load.compiler.changes.lock import Lock
from shirei_build._load.compiler.changes.release_1 import Release1
from shirei_build._load.compiler.hq_overlay.step_links import full_name, links, steps_by_name
from shirei_build._load.compiler.pack.folder import PackSource
from shirei_build._load.compiler.pack.names import SHARED_SIGNS
from shirei_build._load.compiler.pack.shared_tables import SharedTables
from shirei_build._load.compiler.source.problems import Problems
from shirei_build._load.compiler.source.yaml_node import YamlNode, mappings_in

PREFIX: Final = "shirei_"
_OWN_PREFIX: Final = "own_"


def _warn_renamed(hq_node: YamlNode, kind: str, name: str, renamed: str, problems: Problems) -> None:
    message = Message(
        "shirei also has the {kind} `{name}`; yours keeps that id, and shirei's is `{renamed}` here. Compare the "
        "two, then rename or remove yours",
        kind=kind,
        name=name,
        renamed=renamed,
    )
    problems.warn(hq_node, message)


def colliding_scripts(
    shipped: Collection[str], hq_scripts: list[YamlNode], release_1: Release1, problems: Problems
) -> list[str]:
    """The ids of the headquarters' scripts that shirei has taken since release 1."""
    ids = {node["id"].string(): node["id"] for node in hq_scripts}
    colliding = [name for name in ids if name in shipped and not release_1.had_script(name)]
    for name in colliding:
        _warn_renamed(ids[name], "script", name, PREFIX + name, problems)
    return colliding


def rename_scripts(scripts: dict[str, YamlNode], colliding: Collection[str]) -> None:
    """Renames the colliding shipped scripts, and the links between their steps."""
    for _, link in links(scripts):
        if "." in link.string() and link.string().partition(".")[0] in colliding:
            link.value = PREFIX + link.string()
    for name in colliding:
        scripts[PREFIX + name] = scripts.pop(name)
        scripts[PREFIX + name]["id"].value = PREFIX + name


def rename_added_steps(scripts: Mapping[str, YamlNode], file: YamlNode, lock: Lock, problems: Problems) -> None:
    """Renames each step that a change of release 1 adds under an id that shirei has taken since, and links to it."""
    changes = [
        (change, change[key])
        for change in (file["changes"].each() if lock.is_from_release_1() else ())
        for key in ("step", "before", "after", "remove")
        if key in change
    ]
    taken = {name for name in steps_by_name(scripts) if not lock.release_1.had(f"step {name}")}
    added = {full_name(aim.string(), it["id"].string()): it["id"] for each, aim in changes for it in each["add"].each()}
    colliding = {name: node for name, node in added.items() if name in taken}
    for name, node in colliding.items():
        message = Message(
            "shirei also has the step `{name}`, so yours is `{renamed}` here. Compare the two, then rename or remove "
            "yours",
            name=name,
            renamed=_OWN_PREFIX + node.string(),
        )
        problems.warn(node, message)
    uses = [(place, link) for place, link in links(scripts) if not link.file.is_shipped]
    uses += [(aim.string(), part["go"]) for change, aim in changes for part in mappings_in(change)]
    uses += [(aim.string(), aim) for _, aim in changes]
    for place, node in (*uses, *colliding.items()):
        if full_name(place, node.string()) in colliding:
            script, dot, step = node.string().rpartition(".")
            node.value = script + dot + _OWN_PREFIX + step


def rename_script_references(nodes: Collection[YamlNode], colliding: Collection[str]) -> None:
    """Points each `script` key in a shipped file at the renamed shipped script."""
    for node in (inner["script"] for outer in nodes for inner in mappings_in(outer)) if colliding else ():
        if node.string() in colliding and node.file.is_shipped:
            node.value = PREFIX + node.string()


def rename_options(scripts: dict[str, Script], head: YamlNode, problems: Problems) -> dict[str, Script]:
    """Renames a script's option that this pack also has, so that turning the pack's on does not enable a treatment."""
    hq_ids = head["options"].mapping() | head["safeguards"].mapping()
    colliding = [name for script in scripts.values() for name in script.get("options", ()) if name in hq_ids]
    if not colliding:
        return scripts
    for name in colliding:
        _warn_renamed(hq_ids[name], "option", name, PREFIX + name, problems)
    scripts = deepcopy(scripts)
    for script in scripts.values():
        if "options" in script:
            script["options"] = {PREFIX * (name in colliding) + name: it for name, it in script["options"].items()}
        for route in (route for step in script["steps"].values() for route in step["route"]):
            for part in parts_of(route.get("when", {})):
                if part.get("option") in colliding:
                    part["option"] = PREFIX + part["option"]
    return scripts


def rename_rows(source: PackSource, release_1: Release1, problems: Problems) -> None:
    """Renames the shipped rows added since release 1. A clash with an older row stays, and is reported as an error."""
    hq_ids = {row_id(row): row for row in source.rows() if row_id(row) and not row.file.is_shipped}
    for row in source.rows():
        name = row_id(row)
        if name in hq_ids and row.file.is_shipped and not release_1.had(f"row {name}"):
            _warn_renamed(hq_ids[name], "row", name, PREFIX + name, problems)
            row.mapping()["id"] = row.with_value(PREFIX + name)


def rename_entries(
    source: PackSource, added: list[YamlNode], tables: SharedTables, problems: Problems
) -> tuple[PackSource, SharedTables]:
    """Renames shared entries for this pack. A red flag takes `flag.ID` and `flag_ID`, and a sign takes `sign.ID`."""
    head = source.head.with_value(dict(source.head.mapping()))
    hq_ids = {**head["options"].mapping(), **head["safeguards"].mapping()}
    hq_ids |= {name: row for row in (*source.rows(), *added) for name in (row_id(row), row["ask"].string())}

    def renamed(key: str, table: Mapping[str, YamlNode], kind: str, forms: tuple[str, ...]) -> dict[str, YamlNode]:
        found, places = {}, dict(head[key].mapping())
        for name, entry in table.items():
            colliding = [form for form in forms if form + name in hq_ids and name in places and "say" in entry]
            for form in colliding:
                _warn_renamed(hq_ids[form + name], kind, form + name, form + PREFIX + name, problems)
            if colliding:
                places[PREFIX + name] = places.pop(name)
                head.mapping()[key] = head[key].with_value(places)
            found[PREFIX * bool(colliding) + name] = entry
        return found

    signs = renamed("signs", tables.signs, "question", ("sign.",))
    flags = renamed("red_flags", tables.red_flags, "red flag", (flag_question(""), flag_option("")))
    return replace(source, head=head), SharedTables(signs, flags)


def warn_of_signs(nodes: Collection[YamlNode], tables: SharedTables, release_1: Release1, problems: Problems) -> None:
    """The engine and the scripts read these signs by name, so a colliding one cannot be renamed, only warned of."""
    shared = {*SHARED_SIGNS, *tables.signs}
    for effect in (inner for outer in nodes for inner in mappings_in(outer, but="when")):
        for sign in effect["sign"].each():
            name = sign.string()
            if name in shared and not sign.file.is_shipped and name not in release_1.signs:
                message = Message(
                    "shirei also has the sign `{name}` (protocols/signs.yaml), and takes the two as one; if yours "
                    "means something else, rename it",
                    name=name,
                )
                problems.warn(sign, message)

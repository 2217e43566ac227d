"""Where a headquarters' own id is one that shirei has since taken, theirs keeps it, and shirei's is renamed.

Their changes, drills and stored calls name theirs, and only shirei's own files name shirei's.
"""

from collections.abc import Collection, Iterator, Mapping
from copy import deepcopy
from dataclasses import replace
from pathlib import Path
from typing import Final

from shirei._messages import Message
from shirei._protocol.pack import Script, flag_option, flag_question, parts_of
from shirei_build._host.paths import PROTOCOLS
from shirei_build._load.compiler.changes import release_1
from shirei_build._load.compiler.changes.editor import row_id
from shirei_build._load.compiler.hq_overlay.step_links import links
from shirei_build._load.compiler.pack.folder import PackSource
from shirei_build._load.compiler.pack.names import SHARED_SIGNS
from shirei_build._load.compiler.pack.shared_tables import SharedTables
from shirei_build._load.compiler.source.problems import Problems
from shirei_build._load.compiler.source.yaml_file import YamlNode

PREFIX: Final = "shirei_"


def warn_renamed(own: YamlNode, kind: str, name: str, renamed: str, problems: Problems) -> None:
    message = Message(
        "shirei also has the {kind} `{name}`; yours keeps that id, and shirei's is `{renamed}` here. Compare the "
        "two, then rename or remove yours",
        kind=kind,
        name=name,
        renamed=renamed,
    )
    problems.warn(own, message)


def rename_scripts(scripts: dict[str, YamlNode], taken: Collection[str]) -> None:
    """`scripts` are the shipped ones."""
    for _, link in links(scripts):
        if "." in link.string() and link.string().partition(".")[0] in taken:
            link.value = PREFIX + link.string()
    for name in taken:
        scripts[PREFIX + name] = scripts.pop(name)
        scripts[PREFIX + name]["id"].value = PREFIX + name


def open_renamed(nodes: Collection[YamlNode], taken: Collection[str], hq: Path) -> None:
    """Points each `script` that shirei wrote at shirei's own."""
    for node in (inner["script"] for outer in nodes for inner in _within(outer)) if taken else ():
        if node.string() in taken and not _is_own(node, hq):
            node.value = PREFIX + node.string()


def rename_options(scripts: dict[str, Script], head: YamlNode, problems: Problems) -> dict[str, Script]:
    """The scripts for this pack, so that turning its own option on does not turn on a treatment."""
    own = head["options"].mapping() | head["safeguards"].mapping()
    taken = [name for script in scripts.values() for name in script.get("options", ()) if name in own]
    if not taken:
        return scripts
    for name in taken:
        warn_renamed(own[name], "option", name, PREFIX + name, problems)
    scripts = deepcopy(scripts)
    for script in scripts.values():
        if "options" in script:
            script["options"] = {PREFIX * (name in taken) + name: it for name, it in script["options"].items()}
        for route in (route for step in script["steps"].values() for route in step["route"]):
            for part in parts_of(route.get("when", {})):
                if part.get("option") in taken:
                    part["option"] = PREFIX + part["option"]
    return scripts


def rename_rows(folder: PackSource, hq: Path, problems: Problems) -> None:
    """An id that release 1 had is left to be refused."""
    own = {row_id(row): row for row in _rows(folder) if _is_own(row, hq)}
    for row in _rows(folder):
        name = row_id(row)
        if name in own and row.file.is_relative_to(PROTOCOLS) and not release_1.had(f"row {name}"):
            warn_renamed(own[name], "row", name, PREFIX + name, problems)
            row.mapping()["id"] = YamlNode(PREFIX + name, row.file, row.line)


def rename_entries(
    folder: PackSource, added: list[YamlNode], tables: SharedTables, problems: Problems
) -> tuple[PackSource, SharedTables]:
    """As this pack has them. A flag takes the ids `flag.ID` and `flag_ID`, and a sign's question `sign.ID`."""
    head = YamlNode(dict(folder.head.mapping()), folder.head.file, folder.head.line)
    own = {**head["options"].mapping(), **head["safeguards"].mapping()}
    own |= {name: row for row in (*_rows(folder), *added) for name in (row_id(row), row["ask"].string())}

    def renamed(key: str, table: Mapping[str, YamlNode], kind: str, forms: tuple[str, ...]) -> dict[str, YamlNode]:
        found, places = {}, dict(head[key].mapping())
        for name, entry in table.items():
            taken = [form for form in forms if form + name in own and name in places and "say" in entry]
            for form in taken:
                warn_renamed(own[form + name], kind, form + name, form + PREFIX + name, problems)
            if taken:
                places[PREFIX + name] = places.pop(name)
                head.mapping()[key] = replace(head[key], value=places)
            found[PREFIX * bool(taken) + name] = entry
        return found

    signs = renamed("signs", tables.signs, "question", ("sign.",))
    flags = renamed("red_flags", tables.red_flags, "red flag", (flag_question(""), flag_option("")))
    return replace(folder, head=head), SharedTables(signs, flags)


def warn_of_signs(nodes: Collection[YamlNode], tables: SharedTables, hq: Path, problems: Problems) -> None:
    """The engine and the scripts read these signs by name, so neither side's can be renamed."""
    shared = {*SHARED_SIGNS, *tables.signs}
    for effect in (inner for outer in nodes for inner in _within(outer, but="when")):
        for sign in effect["sign"].each():
            name = sign.string()
            if name in shared and _is_own(sign, hq) and name not in release_1.shipped()["signs"]:
                message = Message(
                    "shirei also has the sign `{name}` (protocols/signs.yaml), and takes the two as one; if yours "
                    "means something else, rename it",
                    name=name,
                )
                problems.warn(sign, message)


def _is_own(node: YamlNode, hq: Path) -> bool:
    return any(node.file.is_relative_to(hq / name) for name in ("packs", "changes", "scripts"))


def _rows(folder: PackSource) -> list[YamlNode]:
    return [row for owner in (*folder.cards.values(), *folder.blocks.values()) for row in owner["rows"].each()]


def _within(node: YamlNode, but: str = "") -> Iterator[YamlNode]:
    """This node and every one inside it."""
    yield node
    inside = node.value if isinstance(node.value, list) else (it for key, it in node.mapping().items() if key != but)
    for each in inside:
        yield from _within(each, but)

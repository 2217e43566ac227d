"""Compiles local data from hq.yaml, with the same checks as the settings screen, and merges it with an HQ file's."""

import re
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from difflib import get_close_matches
from fnmatch import fnmatchcase
from typing import Any, Final, cast

from shirei._calls.dispatch_log import MEDICAL
from shirei._hq import Contact, Hq
from shirei._incident_types import INCIDENT_PLAN, OUTCOME_OF_TYPE
from shirei._local import TARGETS, UNIT_KINDS
from shirei._local.data import FIELDS, ITEMS, LIST_KINDS, LISTS, RULE, ImportedList, LocalData, empty_data
from shirei._local.file import HqFile
from shirei._local.hospitals import known_hospitals
from shirei._local.plan import outline
from shirei._messages import Message
from shirei._protocol.pack import Pack, Text
from shirei._shapes import FieldError, Shape
from shirei_build._load.compiler.pack.names import NameResolver
from shirei_build._load.compiler.source.problems import Problems, suggest
from shirei_build._load.compiler.source.yaml_node import YamlNode

_NUMBERS: Final = ("callback_minutes", "keep_days", "lat", "lon", *TARGETS)

Lists = dict[tuple[str, int], ImportedList | str]
"""By its kind and its place among that kind's in hq.yaml: each list, or why it could not be read."""


def named_lists(settings: YamlNode, kind: str) -> list[YamlNode]:
    return [node for node in settings["lists"][kind].each() if list_path(node)]


def list_path(node: YamlNode) -> str:
    """A list is its path alone, or has it as `file` beside a choice of columns."""
    return node.string() or node["file"].string()


def compile_local(settings: YamlNode, lists: Lists | None, problems: Problems) -> LocalData:
    data: dict[str, Any] = dict(empty_data())
    for key in ("demonstration", "name", "interpreter", "callback_minutes", "keep_days", "targets", "conditions"):
        if key in settings:
            with _reporting(settings[key], key, problems):
                data[key] = FIELDS[key].read(_plain(settings[key], key))
    for key, shape in ITEMS.items():
        if (items := _read_items(shape, settings[key], problems)) is not None:
            with _reporting(settings[key], key, problems):
                data[key] = FIELDS[key].read(items)
    for pack, node in settings["plan"].mapping().items():
        if (rules := _read_items(RULE, node, problems)) is not None:
            with _reporting(settings["plan"], "plan", problems):
                data["plan"] |= FIELDS["plan"].read({pack: rules})
    for kind in LIST_KINDS:
        imported = []
        for at, node in enumerate(named_lists(settings, kind)):
            if isinstance(found := lists and lists[kind, at], str):
                problems.add(node, found)
            elif found:
                imported.append(found)
        with _reporting(settings["lists"][kind], kind, problems):
            data["lists"][kind] = LISTS[kind].read(imported)
    return cast(LocalData, data)


def _plain(node: YamlNode, key: str = "") -> object:
    """Converts by key, because the YAML parser leaves a latitude of 35.18 as text and makes the phone 119 a number."""
    if key == "name" and "ja" in node:
        return node["ja"].string()
    if isinstance(node.value, dict):
        return {name: _plain(item, name) for name, item in node.value.items()}
    if isinstance(node.value, list):
        return [_plain(item) for item in node.value]
    if key in _NUMBERS:
        return float(node.string()) if re.fullmatch(r"[0-9]{1,3}\.[0-9]+", node.string()) else node.value
    return node.string() if type(node.value) is int else node.value


def _read_items(shape: Shape, node: YamlNode, problems: Problems) -> list[object] | None:
    """The checked items, or None if any is invalid."""
    items = []
    for item in node.each():
        with _reporting(item, "", problems):
            items.append(shape.read(_plain(item)))
    return items if len(items) == len(node.each()) else None


@contextmanager
def _reporting(node: YamlNode, name: str, problems: Problems) -> Iterator[None]:
    """Turns a FieldError into a problem at the line of the field that it names."""
    try:
        yield
    except FieldError as error:
        lines = {node.line}
        for part in error.path:
            node, name = (node.each()[part], name) if isinstance(part, int) else (node[part], part)
            lines.add(node.line)
        lines |= {value.line for value in node.mapping().values()}
        # The schema has reported a wrong type or key already.
        if not any(found.file == node.file and found.line in lines for found in problems.found):
            problems.add(node, f"`{name}`: {error}" if name else str(error))


def check_names(settings: YamlNode, data: LocalData, packs: Mapping[str, Pack], problems: Problems) -> None:
    """Checks the codes and kinds of unit in the plan. A rule with a misspelt one would silently never apply."""
    names = NameResolver(problems, {"chosen pack": [*settings["packs"].strings(), INCIDENT_PLAN]})
    for unit in settings["units"].each():
        kind = unit["kind"].string()
        if kind.lower() not in UNIT_KINDS and (near := get_close_matches(kind, UNIT_KINDS, 1, 0.8)):
            problems.add(unit["kind"], f"there is no kind of unit `{kind}`; did you mean `{near[0]}`?")
    kinds = [*UNIT_KINDS, *(unit["kind"] for unit in data["units"] if unit["kind"] not in UNIT_KINDS)]
    for name, rules in settings["plan"].mapping().items():
        labels: dict[str, Text] = {}
        if name == INCIDENT_PLAN:
            codes = [code for code in OUTCOME_OF_TYPE if code != MEDICAL]
        elif names.resolve("chosen pack", rules, name) in packs:
            codes = [item["code"] for item in outline(packs[name])["items"]]
            labels = {key: it["label"] for key, it in (packs[name]["levels"] | packs[name]["actions"]).items()}
        else:
            continue
        for node, rule in zip(rules.each(), data["plan"].get(name, ()), strict=False):
            if name == INCIDENT_PLAN and rule["hospitals"]:
                problems.add(node["hospitals"], "a type of incident calls for units alone; remove `hospitals`")
            if not any(code == rule["code"] or fnmatchcase(code, rule["code"]) for code in codes):
                advice = suggest(rule["code"], codes, "the settings screen lists them", labels)
                message = Message(
                    "{name} has no level, code or action `{code}`; {advice}",
                    name=name,
                    code=rule["code"],
                    advice=advice,
                )
                problems.add(node["code"], message)
            for kind in set(rule["units"]) - set(kinds):
                problems.add(node["units"], f"no unit is of the kind `{kind}`; {suggest(kind, kinds, 'add one')}")


def check_references(settings: YamlNode, data: LocalData, problems: Problems) -> None:
    """Checks the hospitals that the rota names and the stations' names. A misspelt one would silently never apply."""
    if settings["rota"].each():
        hospitals = [each.hospital["name"] for each in known_hospitals(data) if not each.removed]
        for node, duty in zip(settings["rota"].each(), data["rota"], strict=False):
            if duty["hospital"] not in hospitals:
                advice = suggest(duty["hospital"], hospitals, "add it under `hospitals`")
                problems.add(node["hospital"], f"there is no hospital `{duty['hospital']}`; {advice}")
    used = [unit["station"] for unit in data["units"]]
    unplaced = sorted(set(used) - {"", *(station["name"] for station in data["stations"])})
    for node, station in zip(settings["stations"].each(), data["stations"], strict=False):
        if station["name"] not in used and (near := get_close_matches(station["name"], unplaced, 1, 0.7)):
            problems.add(
                node["name"], f"no unit is at `{station['name']}`; did you mean `{near[0]}`? If not, add that too"
            )


def merge_hq_file(
    written: LocalData, settings: YamlNode, saved: LocalData, file_name: str, problems: Problems
) -> LocalData:
    """Each key comes from whichever gives it. A disagreement is an error, since either could be the newer."""

    def joined(node: YamlNode, ours: Mapping[str, Any], theirs: Mapping[str, Any], unset: Mapping[str, Any]) -> Any:  # noqa: ANN401
        for key in unset:
            if key in node and theirs[key] not in (unset[key], ours[key]):
                problems.add(node[key], f"{file_name} gives `{key}` differently; remove it here to use the file's")
        return {key: ours[key] if key in node else theirs[key] for key in unset}

    unset = {key: value for key, value in empty_data().items() if key not in ("lists", "demonstration")}
    data = joined(settings, written, saved, unset)
    data["lists"] = joined(settings["lists"], written["lists"], saved["lists"], empty_data()["lists"])
    data["demonstration"] = written["demonstration"] or saved["demonstration"]
    return cast(LocalData, data)


def copy_to_hq(hq: Hq, data: LocalData, saved: HqFile | None) -> None:
    """The book and the reference take the name, the phone numbers and the demonstration label from `hq`."""
    if data["demonstration"]:
        hq["demonstration"] = True
    if saved is None:
        return

    def words(name: str) -> Text:
        return {"ja": name, "en": saved.site.get("english", {}).get(name, name)}

    if data["name"] and "name" not in hq:
        hq["name"] = words(data["name"])
    hq["interpreter"] = data["interpreter"]
    hq["contacts"] = hq["contacts"] or [cast(Contact, {**it, "name": words(it["name"])}) for it in data["contacts"]]

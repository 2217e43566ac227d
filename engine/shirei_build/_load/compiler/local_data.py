"""Compiles local data from hq.yaml, by the rules that the settings screen keeps, and joins it to an HQ file's."""

import re
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from difflib import get_close_matches
from fnmatch import fnmatchcase
from pathlib import Path
from typing import Any, Final, cast

from shirei._hq import Hq
from shirei._local import TARGETS, UNIT_KINDS
from shirei._local.data import FIELDS, ITEMS, LIST_KINDS, LISTS, RULE, LocalData, empty_data
from shirei._local.file import HqFile
from shirei._local.plan import outline
from shirei._protocol.pack import Pack, Text
from shirei._shapes import FieldError, Shape
from shirei_build._load.compiler.pack.names import NameResolver
from shirei_build._load.compiler.source.problems import Problems, suggest
from shirei_build._load.compiler.source.yaml_file import YamlNode
from shirei_build._load.local_files import load_list

_NUMBERS: Final = ("callback_minutes", "keep_days", "lat", "lon", *TARGETS)


def compile_local(settings: YamlNode, problems: Problems, remarks: list[str]) -> LocalData:
    data: dict[str, Any] = dict(empty_data())
    for key in ("demonstration", "name", "interpreter", "callback_minutes", "keep_days", "targets"):
        if key in settings:
            with _reporting(settings[key], key, problems):
                data[key] = FIELDS[key].read(_plain(settings[key], key))
    for key, shape in ITEMS.items():
        if (items := _each(shape, settings[key], problems)) is not None:
            with _reporting(settings[key], key, problems):
                data[key] = FIELDS[key].read(items)
    for pack, node in settings["plan"].mapping().items():
        if (rules := _each(RULE, node, problems)) is not None:
            with _reporting(settings["plan"], "plan", problems):
                data["plan"] |= FIELDS["plan"].read({pack: rules})
    for kind in LIST_KINDS:
        nodes = [node for node in settings["lists"][kind].each() if node.string()]
        lists = [imported for node in nodes if (imported := load_list(kind, node, problems, remarks))]
        with _reporting(settings["lists"][kind], kind, problems):
            data["lists"][kind] = LISTS[kind].read(lists)
    return cast(LocalData, data)


def _plain(node: YamlNode, key: str = "") -> object:
    """The YAML reader leaves 35.18 as text and makes 119 a number, whatever they stand for."""
    if key == "name" and "ja" in node:
        return node["ja"].string()
    if isinstance(node.value, dict):
        return {name: _plain(item, name) for name, item in node.value.items()}
    if isinstance(node.value, list):
        return [_plain(item) for item in node.value]
    if key in _NUMBERS:
        return float(node.string()) if re.fullmatch(r"[0-9]{1,3}\.[0-9]+", node.string()) else node.value
    return node.string() if type(node.value) is int else node.value


def _each(shape: Shape, node: YamlNode, problems: Problems) -> list[object] | None:
    """None unless every item will do."""
    items = []
    for item in node.each():
        with _reporting(item, "", problems):
            items.append(shape.read(_plain(item)))
    return items if len(items) == len(node.each()) else None


@contextmanager
def _reporting(node: YamlNode, name: str, problems: Problems) -> Iterator[None]:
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
    """A misspelt code or kind would never be suggested, and nobody would be told."""
    names = NameResolver(problems, {"chosen pack": [name.string() for name in settings["packs"].each()]})
    for unit in settings["units"].each():
        kind = unit["kind"].string()
        if kind.lower() not in UNIT_KINDS and (near := get_close_matches(kind, UNIT_KINDS, 1, 0.8)):
            problems.add(unit["kind"], f"there is no kind of unit `{kind}`; did you mean `{near[0]}`?")
    kinds = [*UNIT_KINDS, *(unit["kind"] for unit in data["units"] if unit["kind"] not in UNIT_KINDS)]
    for name, rules in settings["plan"].mapping().items():
        if names.one("chosen pack", rules, name) not in packs:
            continue
        codes = [item["code"] for item in outline(packs[name])["items"]]
        for node, rule in zip(rules.each(), data["plan"].get(name, ()), strict=False):
            if not any(code == rule["code"] or fnmatchcase(code, rule["code"]) for code in codes):
                cure = suggest(rule["code"], codes, "the settings screen lists them")
                problems.add(node["code"], f"{name} has no level, code or action `{rule['code']}`; {cure}")
            for kind in set(rule["units"]) - set(kinds):
                problems.add(node["units"], f"no unit is of the kind `{kind}`; {suggest(kind, kinds, 'add one')}")


def with_file(written: LocalData, settings: YamlNode, saved: LocalData, file: Path, problems: Problems) -> LocalData:
    """Each key comes from whichever gives it. Where they disagree, nothing says which is the later."""

    def joined(node: YamlNode, ours: Mapping[str, Any], theirs: Mapping[str, Any], unset: Mapping[str, Any]) -> Any:  # noqa: ANN401
        for key in unset:
            if key in node and theirs[key] not in (unset[key], ours[key]):
                problems.add(node[key], f"{file.name} gives `{key}` differently; remove it here to use the file's")
        return {key: ours[key] if key in node else theirs[key] for key in unset}

    unset = {key: value for key, value in empty_data().items() if key not in ("lists", "demonstration")}
    data = joined(settings, written, saved, unset)
    data["lists"] = joined(settings["lists"], written["lists"], saved["lists"], empty_data()["lists"])
    data["demonstration"] = written["demonstration"] or saved["demonstration"]
    return cast(LocalData, data)


def tell_hq(hq: Hq, data: LocalData, saved: HqFile | None) -> None:
    """The book and the reference take the name, the numbers and the mark from `hq`."""
    if data["demonstration"]:
        hq["demonstration"] = True
    if saved is None:
        return

    def words(name: str) -> Text:
        return {"ja": name, "en": saved.site.get("english", {}).get(name, name)}

    if data["name"] and "name" not in hq:
        hq["name"] = words(data["name"])
    hq["interpreter"] = data["interpreter"]
    hq["contacts"] = hq["contacts"] or [{"name": words(it["name"]), "phone": it["phone"]} for it in data["contacts"]]

"""Validates YAML against the JSON Schemas, and explains each error in the author's terms."""

import json
import re
import unicodedata
from collections.abc import Callable, Iterator
from contextlib import suppress
from functools import cache, reduce
from typing import Any, Final

import fastjsonschema
from fastjsonschema import JsonSchemaValueException, JsonSchemaValuesException

from shirei._messages import Message
from shirei._protocol.pack import LANGUAGES
from shirei_build._load.compiler.source.problems import Problems, suggest
from shirei_build._load.compiler.source.tree import SourcePath, SourceTree
from shirei_build._load.compiler.source.yaml_file import MISSING, YamlNode, parse_yaml

_DEFINITIONS: Final = "schema/definitions.schema.json"
_TYPE_NAMES: Final = {
    "object": Message("keys and values"),
    "array": Message("a list"),
    "string": Message("text"),
    "number": Message("a number"),
    "integer": Message("a whole number"),
    "boolean": Message("true or false"),
    "null": Message("nothing"),
}


def parse_and_validate(
    tree: SourceTree, file: SourcePath, kind: str, problems: Problems, *, optional: bool = False
) -> YamlNode | None:
    node = parse_yaml(tree.files.get(file.key, MISSING), file, problems, optional=optional)
    if node is not None:
        validate(tree, node, kind, problems)
    return node


def validate(tree: SourceTree, node: YamlNode, kind: str, problems: Problems) -> None:
    """Reports every way in which `node` breaks the definition named `kind` in protocols/schema."""
    schema = tree.shipped_text("schema/drill.schema.json" if kind.startswith("drill") else _DEFINITIONS)
    value = {kind: node.plain()}
    with suppress(JsonSchemaValueException):
        _validator(schema)(value)
        return
    try:
        _validator(schema, explaining=kind)(value)
    except JsonSchemaValuesException as failure:
        places: dict[str, list[tuple[YamlNode, str]]] = {}
        for path, inner, name in _paths(node, f"data.{kind}", "this file"):
            places.setdefault(path, []).append((inner, name))
        for error in failure.errors:
            # A key may contain a dot, so two values can have the same path.
            at, name = next(place for place in places[error.name or ""] if place[0].plain() == error.value)
            for place, message in _explain(error, at, name):
                problems.add(place, message)


@cache
def _validator(schema: str, explaining: str | None = None) -> Callable[[object], object]:
    """Takes `{kind: value}`. One that explains every error is slow to make, so it is made only for a faulty file."""
    # fastjsonschema knows this keyword only by its name in draft 7.
    definitions = json.loads(schema.replace('"dependentRequired"', '"dependencies"'))["$defs"]
    kinds = {kind: {"$ref": f"#/$defs/{kind}"} for kind in ([explaining] if explaining else definitions)}
    whole = {"$defs": definitions, "properties": kinds}
    return fastjsonschema.compile(whole, detailed_exceptions=bool(explaining), fast_fail=not explaining)


def _paths(node: YamlNode, path: str, name: str) -> Iterator[tuple[str, YamlNode, str]]:
    """Every node, with its path as fastjsonschema writes it, and the name that a message gives it."""
    yield path, node, name
    for key, value in node.mapping().items():
        yield from _paths(value, f"{path}.{key}", f"`{key}`")
    for index, item in enumerate(node.value if isinstance(node.value, list) else ()):
        yield from _paths(item, f"{path}[{index}]", name)


def _explain(error: JsonSchemaValueException, at: YamlNode, name: str) -> Iterator[tuple[YamlNode, str]]:
    """Each place, with its message."""
    schema, wanted = error.definition, error.rule_definition
    match error.rule:
        case "additionalProperties":
            keys = schema["properties"]
            for key, value in at.mapping().items():
                if key in keys:
                    continue
                if value.value is None and "ja" in keys:
                    message = Message(
                        "the comma before `{key}` splits the words of {name}; put them in quotes", key=key, name=name
                    )
                    yield value, message
                else:
                    advice = suggest(key, keys, Message("remove it"))
                    yield value, Message("unknown key `{key}`; {advice}", key=key, advice=advice)
        case "required":
            for key in wanted:
                if key not in at.mapping():
                    what = "translation" if key in LANGUAGES else "key"
                    yield at, Message("{name} lacks the {what} `{key}`; add it", name=name, what=what, key=key)
        case "dependencies":
            for key, needs in wanted.items():
                for need in (need for need in needs if key in at and need not in at):
                    yield at[key], Message("`{key}` needs `{need}` beside it; add it", key=key, need=need)
        case "type" if "ja" in schema.get("properties", ()):
            yield at, Message("{name} must have both languages: write {{ja: ..., en: ...}}", name=name)
        case "type" | "pattern" if (plain := _unquoted(schema, at)) is not None:
            message = Message(
                "{name} must be written {plain}, in half-width characters and with no quotes", name=name, plain=plain
            )
            yield at, message
        case "type" if type(at.value) is int and "patternErrorMessage" in schema:
            yield at, _wrong_form(schema, at.value)
        case "type":
            types = (_TYPE_NAMES[each] for each in ([wanted] if isinstance(wanted, str) else wanted))
            either = reduce(lambda first, last: Message("{first} or {last}", first=first, last=last), types)
            found = "is empty, but " if at.value is None else ""
            yield at, Message("{name} {found}must be {either}", name=name, found=found, either=either)
        case "enum":
            given = at.string()
            advice = suggest(given, wanted, Message("change it"))
            yield at, Message("{name} cannot be `{given}`; {advice}", name=name, given=given, advice=advice)
        case "pattern":
            yield at, _wrong_form(schema, at.value)
        case "minItems" | "minProperties" | "minLength":
            yield at, Message("{name} is empty; fill it in or remove it", name=name)
        case "propertyNames":
            yield from (
                (at, _wrong_form(wanted, key)) for key in at.mapping() if not re.fullmatch(wanted["pattern"], key)
            )
        case "minimum" | "maximum":
            if not isinstance(at.value, bool):  # That is reported as a wrong type.
                beyond = "less" if error.rule == "minimum" else "greater"
                yield at, f"{name}: {at.value} is {beyond} than the {error.rule} of {wanted}"
        case _:
            yield at, f"{name}: {error.message}"


def _wrong_form(schema: dict[str, Any], value: object) -> Message:
    return Message("`{value}` will not do: {form}", value=value, form=schema["patternErrorMessage"])


def _unquoted(schema: dict[str, Any], at: YamlNode) -> str | None:
    """The number or boolean that is wanted here, if it was typed in quotes or in full-width characters."""
    plain = unicodedata.normalize("NFKC", at.value).strip() if isinstance(at.value, str) else ""
    kind = "boolean" if plain in ("true", "false") else "integer" if re.fullmatch("0|[1-9][0-9]{0,8}", plain) else None
    return plain if kind and kind in schema.get("type", ()) else None

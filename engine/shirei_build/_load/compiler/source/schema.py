"""Validates YAML against the JSON Schemas, and explains each error in the author's terms.

jsonschema imports native code. In a browser, _rules/stand_ins.py stands in for it.
"""

import json
import re
import unicodedata
from collections.abc import Iterator
from functools import cache, lru_cache, reduce
from typing import Any, Final

from jsonschema import Draft202012Validator, ValidationError

from shirei._messages import Message
from shirei._protocol.pack import LANGUAGES
from shirei_build._load.compiler.source.problems import Problems, suggest
from shirei_build._load.compiler.source.tree import SourcePath, SourceTree
from shirei_build._load.compiler.source.yaml_file import MISSING, CarriedYaml, parse_yaml
from shirei_build._load.compiler.source.yaml_node import YamlNode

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
    text = tree.files.get(file.key, MISSING)
    node = parse_yaml(text, file, problems, optional=optional)
    if node is not None and not isinstance(text, CarriedYaml):
        validate(tree, node, kind, problems)
    return node


def validate(tree: SourceTree, node: YamlNode, kind: str, problems: Problems) -> None:
    """Reports every way in which `node` breaks the definition named `kind` in protocols/schema."""
    schema = tree.shipped_text("schema/drill.schema.json" if kind.startswith("drill") else _DEFINITIONS)
    for error in _errors(schema, kind, json.dumps(node.plain())):
        at, name = node, "this file"
        for part in error.absolute_path:
            at, name = (at.each()[part], name) if isinstance(part, int) else (at[part], f"`{part}`")
        for place, message in _explain(error, at, name):
            problems.add(place, message)


@lru_cache(maxsize=1000)
def _errors(schema: str, kind: str, value_json: str) -> list[ValidationError]:
    """Cached, because validating is the slowest part of compiling, and most files are compiled again unchanged."""
    definitions = _definitions(schema)
    return list(Draft202012Validator({"$defs": definitions, **definitions[kind]}).iter_errors(json.loads(value_json)))


@cache
def _definitions(schema: str) -> dict[str, Any]:
    """The schema's `$defs`, with each plain `$ref` replaced by its target, since jsonschema is slow to follow one."""
    references = []

    def prepare(part: dict[str, Any]) -> dict[str, Any]:
        if part.keys() - {"description"} == {"$ref"}:
            references.append(part)
        if isinstance(part.get("pattern"), str):  # Python's `$`, unlike JSON Schema's, allows a final line break.
            part["pattern"] = re.sub(r"\$$", r"\\Z", part["pattern"])
        return part

    definitions: dict[str, Any] = json.loads(schema, object_hook=prepare)["$defs"]
    for reference in references:
        reference.update(definitions[reference.pop("$ref").removeprefix("#/$defs/")])
    return definitions


def _explain(error: ValidationError, at: YamlNode, name: str) -> Iterator[tuple[YamlNode, str]]:
    """Each place, with its message."""
    schema: Any = error.schema
    wanted: Any = error.validator_value
    match error.validator:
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
        case "dependentRequired":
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
        case "type" | "pattern" if "patternErrorMessage" in schema and type(error.instance) in (int, str):
            yield at, Message("`{value}` will not do: {form}", value=error.instance, form=schema["patternErrorMessage"])
        case "type":
            types = (_TYPE_NAMES[each] for each in ([wanted] if isinstance(wanted, str) else wanted))
            either = reduce(lambda first, last: Message("{first} or {last}", first=first, last=last), types)
            found = "is empty, but " if at.value is None else ""
            yield at, Message("{name} {found}must be {either}", name=name, found=found, either=either)
        case "enum":
            given = at.string()
            advice = suggest(given, wanted, Message("change it"))
            yield at, Message("{name} cannot be `{given}`; {advice}", name=name, given=given, advice=advice)
        case "minItems" | "minProperties" | "minLength":
            yield at, Message("{name} is empty; fill it in or remove it", name=name)
        case _:
            yield at, f"{name}: {error.message}"


def _unquoted(schema: dict[str, Any], at: YamlNode) -> str | None:
    """The number or boolean that is wanted here, if it was typed in quotes or in full-width characters."""
    plain = unicodedata.normalize("NFKC", at.value).strip() if isinstance(at.value, str) else ""
    kind = "boolean" if plain in ("true", "false") else "integer" if re.fullmatch("0|[1-9][0-9]{0,8}", plain) else None
    return plain if kind and kind in schema.get("type", ()) else None

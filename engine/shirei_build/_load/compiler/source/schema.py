"""Holds a file against the JSON Schema, and says what to change in the author's terms."""

import json
import re
import unicodedata
from collections.abc import Iterator
from functools import cache, reduce
from pathlib import Path
from typing import TYPE_CHECKING, Any, Final

import jsonschema_rs

from shirei._messages import Message
from shirei._protocol.pack import LANGUAGES
from shirei_build._host.paths import PROTOCOLS
from shirei_build._load.compiler.source.problems import Problems, suggest
from shirei_build._load.compiler.source.yaml_file import YamlNode, read_yaml

if TYPE_CHECKING:
    from jsonschema import ValidationError

_TYPE_NAMES: Final = {
    "object": Message("keys and values"),
    "array": Message("a list"),
    "string": Message("text"),
    "number": Message("a number"),
    "integer": Message("a whole number"),
    "boolean": Message("true or false"),
    "null": Message("nothing"),
}


def read_checked(file: Path, kind: str, problems: Problems, *, optional: bool = False) -> YamlNode | None:
    node = read_yaml(file, problems, optional=optional)
    if node is not None:
        check_shape(node, kind, problems)
    return node


def check_shape(node: YamlNode, kind: str, problems: Problems) -> None:
    value = node.plain()
    if fits(kind, value):
        return
    from jsonschema import Draft202012Validator  # Importing it takes longer than checking every file that fits.

    for error in Draft202012Validator(schema_of(kind)).iter_errors(value):
        at = node
        for part in error.absolute_path:
            at = at.each()[part] if isinstance(part, int) else at[part]
        name = next((f"`{part}`" for part in reversed(error.absolute_path) if isinstance(part, str)), "this file")
        for place, message in _explain(error, at, name):
            problems.add(place, message)


def fits(kind: str, value: object) -> bool:
    """Nearly every file does, and jsonschema-rs says so many times sooner. jsonschema judges the rest."""
    try:
        return _quick_validator(kind).is_valid(value)
    except ValueError:  # Such as text that is not valid Unicode.
        return False


@cache
def schema_of(kind: str) -> dict[str, Any]:
    file = PROTOCOLS / "schema" / ("drill.schema.json" if kind.startswith("drill") else "definitions.schema.json")
    return {"$defs": json.loads(file.read_bytes())["$defs"], "$ref": f"#/$defs/{kind}"}


@cache
def _quick_validator(kind: str) -> jsonschema_rs.Draft202012Validator:
    return jsonschema_rs.Draft202012Validator(schema_of(kind))


def _explain(error: "ValidationError", at: YamlNode, name: str) -> Iterator[tuple[YamlNode, str]]:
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
                    yield (value, message)
                else:
                    cure = suggest(key, keys, Message("remove it"))
                    yield value, Message("unknown key `{key}`; {advice}", key=key, advice=cure)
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
        case "type" | "pattern" if (plain := _meant(error, at)) is not None:
            message = Message(
                "{name} must be written {plain}, in half-width characters and with no quotes", name=name, plain=plain
            )
            yield (at, message)
        case "type" if type(at.value) is int and "patternErrorMessage" in schema:
            yield _wrong_form(error, at)
        case "type":
            types = (_TYPE_NAMES[each] for each in ([wanted] if isinstance(wanted, str) else wanted))
            either = reduce(lambda first, last: Message("{first} or {last}", first=first, last=last), types)
            found = "is empty, but " if at.value is None else ""
            yield at, Message("{name} {found}must be {either}", name=name, found=found, either=either)
        case "enum":
            given = at.string()
            cure = suggest(given, wanted, Message("change it"))
            yield at, Message("{name} cannot be `{given}`; {advice}", name=name, given=given, advice=cure)
        case "pattern":
            yield _wrong_form(error, at)
        case "minItems" | "minProperties" | "minLength":
            yield at, Message("{name} is empty; fill it in or remove it", name=name)
        case _:
            yield at, f"{name}: {error.message}"


def _wrong_form(error: "ValidationError", at: YamlNode) -> tuple[YamlNode, str]:
    schema: Any = error.schema
    return at, Message("`{value}` will not do: {form}", value=error.instance, form=schema["patternErrorMessage"])


def _meant(error: "ValidationError", at: YamlNode) -> str | None:
    """A whole number or a switch that is wanted here, and was typed in quotes or in full width."""
    schema: Any = error.schema
    plain = unicodedata.normalize("NFKC", at.value).strip() if isinstance(at.value, str) else ""
    kind = "boolean" if plain in ("true", "false") else "integer" if re.fullmatch("0|[1-9][0-9]{0,8}", plain) else None
    return plain if kind and kind in schema.get("type", ()) else None

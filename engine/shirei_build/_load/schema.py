"""Holds a file against the JSON Schema, and says what to change in the author's terms."""

import json
import re
import unicodedata
from collections.abc import Iterator
from functools import cache
from pathlib import Path
from typing import TYPE_CHECKING, Any, Final

import jsonschema_rs

from shirei._protocol.pack import LANGUAGES
from shirei_build._host.paths import PROTOCOLS
from shirei_build._load.problems import Problems, suggest, suggest_ja
from shirei_build._load.yaml_file import Node, read_yaml

if TYPE_CHECKING:
    from jsonschema import ValidationError

_TYPE_NAMES: Final = {
    "object": ("keys and values", "「キー: 値」の組"),
    "array": ("a list", "リスト"),
    "string": ("text", "文字列"),
    "number": ("a number", "数値"),
    "integer": ("a whole number", "整数"),
    "boolean": ("true or false", "true か false"),
    "null": ("nothing", "空欄"),
}


def read_checked(file: Path, kind: str, problems: Problems, *, optional: bool = False) -> Node | None:
    node = read_yaml(file, problems, optional=optional)
    if node is not None:
        check_shape(node, kind, problems)
    return node


def check_shape(node: Node, kind: str, problems: Problems) -> None:
    value = node.plain()
    if fits(kind, value):
        return
    from jsonschema import Draft202012Validator  # Importing it takes longer than checking every file that fits.

    for error in Draft202012Validator(schema_of(kind)).iter_errors(value):
        at = node
        for part in error.absolute_path:
            at = at.each()[part] if isinstance(part, int) else at[part]
        name = next((f"`{part}`" for part in reversed(error.absolute_path) if isinstance(part, str)), "this file")
        for place, english, japanese in _explain(error, at, name):
            problems.add(place, english, japanese)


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


def _explain(error: "ValidationError", at: Node, name: str) -> Iterator[tuple[Node, str, str]]:
    """Each place, with its message in English and in Japanese."""
    schema: Any = error.schema
    wanted: Any = error.validator_value
    match error.validator:
        case "additionalProperties":
            keys = schema["properties"]
            for key, value in at.mapping().items():
                if key in keys:
                    continue
                if value.value is None and "ja" in keys:
                    japanese = '半角のカンマを含む文は、"..." で囲んでください。'
                    yield value, f"the comma before `{key}` splits the words of {name}; put them in quotes", japanese
                else:
                    japanese = f"「{key}」はここには書けません。{suggest_ja(key, keys, '')}字下げも確かめてください。"
                    yield value, f"unknown key `{key}`; {suggest(key, keys, 'remove it')}", japanese
        case "required":
            for key in wanted:
                if key not in at.mapping():
                    what = "translation" if key in LANGUAGES else "key"
                    yield at, f"{name} lacks the {what} `{key}`; add it", f"{key} がありません。書き加えてください。"
        case "dependentRequired":
            for key, needs in wanted.items():
                for need in (need for need in needs if key in at and need not in at):
                    yield at[key], f"`{key}` needs `{need}` beside it; add it", f"{key} には {need} も必要です。"
        case "type" if "ja" in schema.get("properties", ()):
            japanese = "日本語と英語の両方を、{ja: ..., en: ...} の形で書いてください。"
            yield at, f"{name} must have both languages: write {{ja: ..., en: ...}}", japanese
        case "type" | "pattern" if (plain := _meant(error, at)) is not None:
            japanese = f"引用符を付けず、半角で {plain} と書いてください。"
            yield at, f"{name} must be written {plain}, in half-width characters and with no quotes", japanese
        case "type" if type(at.value) is int and "patternErrorMessage" in schema:
            yield _wrong_form(error, at)
        case "type":
            english, ja = zip(*(_TYPE_NAMES[n] for n in ([wanted] if isinstance(wanted, str) else wanted)), strict=True)
            found = "is empty, but " if at.value is None else ""
            yield (
                at,
                f"{name} {found}must be {' or '.join(english)}",
                f"ここには、{'、または'.join(ja)}を書いてください。",
            )
        case "enum":
            given = at.string()
            japanese = f"「{given}」は使えません。{suggest_ja(given, wanted, '')}"
            yield at, f"{name} cannot be `{given}`; {suggest(given, wanted, 'change it')}", japanese
        case "pattern":
            yield _wrong_form(error, at)
        case "minItems" | "minProperties" | "minLength":
            yield at, f"{name} is empty; fill it in or remove it", "空欄です。記入するか、削除してください。"
        case _:
            yield at, f"{name}: {error.message}", ""


def _wrong_form(error: "ValidationError", at: Node) -> tuple[Node, str, str]:
    schema: Any = error.schema
    japanese = f"「{error.instance}」は使えません。上の英文の例の形で、半角で書いてください。"
    return at, f"`{error.instance}` will not do: {schema['patternErrorMessage']}", japanese


def _meant(error: "ValidationError", at: Node) -> str | None:
    """A whole number or a switch that is wanted here, and was typed in quotes or in full width."""
    schema: Any = error.schema
    plain = unicodedata.normalize("NFKC", at.value).strip() if isinstance(at.value, str) else ""
    kind = "boolean" if plain in ("true", "false") else "integer" if re.fullmatch("0|[1-9][0-9]{0,8}", plain) else None
    return plain if kind and kind in schema.get("type", ()) else None

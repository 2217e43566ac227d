"""Holds a file against the JSON Schema, and says what to change in the author's terms."""

import json
from collections.abc import Iterator
from functools import cache
from pathlib import Path
from typing import Any, Final

from jsonschema import Draft202012Validator, ValidationError

from shirei.pack import LANGUAGES
from shirei_build.load.problems import Problems, suggest
from shirei_build.load.yaml_file import Node, read_yaml
from shirei_build.paths import PROTOCOLS

_TYPE_NAMES: Final = {
    "object": "keys and values",
    "array": "a list",
    "string": "text",
    "number": "a number",
    "integer": "a whole number",
    "boolean": "true or false",
}


def read_checked(file: Path, kind: str, problems: Problems, *, optional: bool = False) -> Node | None:
    node = read_yaml(file, problems, optional=optional)
    if node is not None:
        check_shape(node, kind, problems)
    return node


def check_shape(node: Node, kind: str, problems: Problems) -> None:
    for error in _validator(kind).iter_errors(node.plain()):
        at = node
        for part in error.absolute_path:
            at = at.each()[part] if isinstance(part, int) else at[part]
        name = next((f"`{part}`" for part in reversed(error.absolute_path) if isinstance(part, str)), "this file")
        for place, message in _explain(error, at, name):
            problems.add(place, message)


@cache
def _validator(kind: str) -> Draft202012Validator:
    file = "drill.schema.json" if kind.startswith("drill") else "definitions.schema.json"
    definitions = json.loads((PROTOCOLS / "schema" / file).read_text("utf-8"))["$defs"]

    def inline(part: Any, within: tuple[str, ...]) -> Any:  # noqa: ANN401
        """Spells out references, but for recursive ones: looking them up is most of the time taken."""
        if not isinstance(part, dict):
            return part
        name = part.get("$ref", "").rpartition("/")[2]
        if name and name not in within:
            return inline(definitions[name], (*within, name))
        return {key: inline(value, within) for key, value in part.items()}

    return Draft202012Validator({"$defs": definitions, **inline(definitions[kind], (kind,))})


def _explain(error: ValidationError, at: Node, name: str) -> Iterator[tuple[Node, str]]:
    schema: Any = error.schema
    wanted: Any = error.validator_value
    match error.validator:
        case "additionalProperties":
            for key, value in at.mapping().items():
                if key in schema["properties"]:
                    continue
                if value.value is None and "ja" in schema["properties"]:
                    yield value, f"the comma before `{key}` splits the words of {name}; put them in quotes"
                else:
                    yield value, f"unknown key `{key}`; {suggest(key, schema['properties'], 'remove it')}"
        case "required":
            for key in wanted:
                if key not in at.mapping():
                    what = "translation" if key in LANGUAGES else "key"
                    yield at, f"{name} lacks the {what} `{key}`; add it"
        case "dependentRequired":
            for key, needs in wanted.items():
                yield from (
                    (at[key], f"`{key}` needs `{n}` beside it; add it") for n in needs if key in at and n not in at
                )
        case "type" if "ja" in schema.get("properties", ()):
            yield at, f"{name} must have both languages: write {{ja: ..., en: ...}}"
        case "type":
            names = [wanted] if isinstance(wanted, str) else wanted
            found = "is empty, but " if at.value is None else ""
            yield at, f"{name} {found}must be {' or '.join(_TYPE_NAMES[n] for n in names)}"
        case "enum":
            yield at, f"{name} cannot be `{at.string()}`; {suggest(at.string(), wanted, 'change it')}"
        case "pattern":
            yield at, f"`{error.instance}` will not do: {schema['patternErrorMessage']}"
        case "minItems" | "minProperties" | "minLength":
            yield at, f"{name} is empty; fill it in or remove it"
        case _:
            yield at, f"{name}: {error.message}"

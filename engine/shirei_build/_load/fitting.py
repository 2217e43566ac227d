"""Tells whether a value fits a JSON Schema, in a tenth of the time that jsonschema takes.

Nearly every file fits, so jsonschema is left to say what is wrong with those that do not. Only the keywords
that our schemas use are known here, and only the values that `Node.plain` gives.
"""

import re
from collections.abc import Callable, Mapping
from typing import Any, Final

Schema = Mapping[str, Any]
Test = Callable[[Any], object]

_TYPES: Final[dict[str, tuple[type, ...]]] = {
    "object": (dict,),
    "array": (list,),
    "string": (str,),
    "number": (int, float),
    "integer": (int,),
    "boolean": (bool,),
    "null": (type(None),),
}
_NOT_TESTS: Final = ("description", "patternErrorMessage", "then", "else")


class Fitting:
    def __init__(self, definitions: Mapping[str, Schema]) -> None:
        self._definitions = definitions
        self._named: dict[str, Test] = {}

    def fits(self, name: str, value: object) -> bool:
        if name not in self._named:
            self._named[name] = self._test(self._definitions[name])
        return bool(self._named[name](value))

    def _test(self, schema: Schema | bool) -> Test:
        if isinstance(schema, bool):
            return lambda _: schema
        by_type: dict[type, list[Test]] = {kind: [] for kinds in _TYPES.values() for kind in kinds}
        for keyword in schema.keys() - {"type", *_NOT_TESTS}:
            applies_to, test = self._keyword(keyword, schema)
            for kind in _TYPES[applies_to] if applies_to else by_type:
                by_type[kind].append(test)
        names = schema.get("type", _TYPES)
        allowed = {
            kind: by_type[kind] for name in ([names] if isinstance(names, str) else names) for kind in _TYPES[name]
        }
        return lambda value: type(value) in allowed and all(test(value) for test in allowed[type(value)])

    def _keyword(self, keyword: str, schema: Schema) -> tuple[str | None, Test]:
        """The type of value that it says something of, or None for any, and its test."""
        wanted = schema[keyword]
        match keyword:
            case "$ref":
                name = wanted.removeprefix("#/$defs/")
                return None, lambda value: self.fits(name, value)
            case "enum":
                return None, lambda value: isinstance(value, str) and value in wanted
            case "not":
                test = self._test(wanted)
                return None, lambda value: not test(value)
            case "if":
                test, then, otherwise = (self._test(schema.get(part, True)) for part in ("if", "then", "else"))
                return None, lambda value: then(value) if test(value) else otherwise(value)
            case "properties":
                tests = {key: self._test(part) for key, part in wanted.items()}
                return "object", lambda value: all(tests[key](item) for key, item in value.items() if key in tests)
            case "additionalProperties":
                test, named = self._test(wanted), set(schema.get("properties", ()))
                return "object", lambda value: all(test(value[key]) for key in value.keys() - named)
            case "propertyNames" | "items":
                test = self._test(wanted)
                return "array" if keyword == "items" else "object", lambda value: all(map(test, value))
            case "required":
                return "object", set(wanted).issubset
            case "dependentRequired":
                return "object", lambda value: all(need in value for key in value for need in wanted.get(key, ()))
            case "minProperties" | "minItems" | "minLength":
                kind = {"minProperties": "object", "minItems": "array", "minLength": "string"}[keyword]
                return kind, lambda value: len(value) >= wanted
            case "pattern":
                return "string", re.compile(wanted).search
            case "minimum":
                return "number", lambda value: value >= wanted
            case "maximum":
                return "number", lambda value: value <= wanted
        raise NotImplementedError(f"the schema keyword {keyword}")

"""Validators for JSON from outside. Each `Shape` checks a value, and can describe itself as a JSON Schema."""

import re
from collections.abc import Callable, Mapping, Sequence
from typing import Any, Final, NamedTuple

from shirei._errors import InputError
from shirei._messages import Message

Read = Callable[[Any], Any]

_CONTROL: Final = re.compile("[\x00-\x1f\x7f-\x9f\ud800-\udfff\ufeff]")


class FieldError(InputError):
    """A value is invalid. `path` is the keys and positions that lead to it."""

    def __init__(self, message: str, *path: str | int) -> None:
        super().__init__(message)
        self.path = list(path)


class Shape(NamedTuple):
    read: Read
    """Returns the value, normalised for storing, or raises FieldError."""
    schema: dict[str, Any]

    def then(self, check: Read) -> "Shape":
        return Shape(lambda value: check(self.read(value)), self.schema)

    def about(self, description: str) -> "Shape":
        return Shape(self.read, {"description": description, **self.schema})

    def or_null(self) -> "Shape":
        schema = {**self.schema, "type": [self.schema["type"], "null"]}
        return Shape(lambda value: None if value is None else self.read(value), schema)

    def at(self, key: str | int, value: object) -> Any:  # noqa: ANN401
        try:
            return self.read(value)
        except FieldError as error:
            error.path.insert(0, key)
            raise


def one_line(value: str) -> str:
    return re.sub(" +", " ", _CONTROL.sub(" ", value)).strip()


def quoted(value: object) -> str:
    """A value, cut to fit in a message."""
    line = one_line(str(value))
    return line if len(line) <= 40 else line[:40] + "…"


def text(longest: int, *, needed: bool = False) -> Shape:
    def read(value: object) -> str:
        if not isinstance(value, str):
            raise FieldError(Message("it must be text, in quotes"))
        line = value.strip() if value.isprintable() else one_line(value)
        if needed and not line:
            raise FieldError(Message("it is empty; fill it in"))
        if len(line) > longest:
            raise FieldError(Message("it is over {longest} characters long", longest=longest))
        return line

    return Shape(read, {"type": "string", "maxLength": longest} | ({"minLength": 1} if needed else {}))


def number(least: int, most: int, *, whole: bool = True) -> Shape:
    def read(value: object) -> float:
        if isinstance(value, bool) or not isinstance(value, int | float):
            problem = Message("`{value}` is not a number", value=quoted(value))
        elif least <= value <= most and not (whole and value % 1):
            return int(value) if whole else value
        else:
            problem = Message("{value} will not do", value=quoted(value))
        kind = Message("whole number") if whole else Message("number")
        message = Message(
            "{problem}; give a {kind} from {least} to {most}", problem=problem, kind=kind, least=least, most=most
        )
        raise FieldError(message)

    return Shape(read, {"type": "integer" if whole else "number", "minimum": least, "maximum": most})


def flag() -> Shape:
    def read(value: object) -> bool:
        if not isinstance(value, bool):
            raise FieldError(Message("it must be true or false"))
        return value

    return Shape(read, {"type": "boolean"})


def choice(allowed: Sequence[str]) -> Shape:
    def read(value: object) -> object:
        if value not in allowed:
            raise FieldError(Message("`{shown}` is not one of {names}", shown=quoted(value), names=", ".join(allowed)))
        return value

    return Shape(read, {"enum": list(allowed)})


def several(each: Shape, most: int) -> Shape:
    def read(value: object) -> list[object]:
        if not isinstance(value, list):
            raise FieldError(Message("it must be a list, in [ ]"))
        if len(value) > most:
            raise FieldError(Message("there can be at most {most:,}", most=most))
        return [each.at(position, item) for position, item in enumerate(value)]

    return Shape(read, {"type": "array", "maxItems": most, "items": each.schema})


def by_name(each: Shape) -> Shape:
    def read(value: object) -> dict[str, object]:
        return {one_line(key): each.at(key, item) for key, item in _mapping(value).items()}

    return Shape(read, {"type": "object", "additionalProperties": each.schema})


def record(needed: Mapping[str, Shape], optional: Mapping[str, Shape] | None = None) -> Shape:
    fields = {**needed, **(optional or {})}

    def read(value: object) -> dict[str, object]:
        given = _mapping(value)
        for key in given:
            if key not in fields:
                raise FieldError(Message("there is no such key; use {fields}", fields=", ".join(fields)), key)
        for key in needed:
            if key not in given:
                raise FieldError(Message("it is missing; add it"), key)
        return {key: shape.at(key, given[key]) for key, shape in fields.items() if key in given}

    properties = {key: shape.schema for key, shape in fields.items()}
    schema = {"type": "object", "properties": properties, "additionalProperties": False}
    return Shape(read, schema | ({"required": list(needed)} if needed else {}))


def _mapping(value: object) -> dict[str, object]:
    if not isinstance(value, dict):
        raise FieldError(Message("it must be keys and values, in {{ }}"))
    return value

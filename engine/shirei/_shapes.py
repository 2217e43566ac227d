"""The shapes that JSON from outside must have. Each checks a value, and gives its own JSON Schema."""

import re
from collections.abc import Callable, Mapping, Sequence
from typing import Any, Final, NamedTuple

from shirei._errors import InputError

Read = Callable[[Any], Any]

_CONTROL: Final = re.compile("[\x00-\x1f\x7f-\x9f\ud800-\udfff\ufeff]")


class FieldError(InputError):
    """A value will not do. `path` leads to it, by keys and positions."""

    def __init__(self, message: str, japanese: str, *path: str | int) -> None:
        super().__init__(message, japanese)
        self.path = list(path)


class Shape(NamedTuple):
    read: Read
    """Returns the value as it is kept, or raises FieldError."""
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
            raise FieldError("it must be text, in quotes", "文字列（引用符で囲んだもの）にしてください。")
        line = value.strip() if value.isprintable() else one_line(value)
        if needed and not line:
            raise FieldError("it is empty; fill it in", "入力してください。")
        if len(line) > longest:
            raise FieldError(f"it is over {longest} characters long", f"{longest}文字以内にしてください。")
        return line

    return Shape(read, {"type": "string", "maxLength": longest} | ({"minLength": 1} if needed else {}))


def number(least: int, most: int, *, whole: bool = True) -> Shape:
    def read(value: object) -> float:
        if isinstance(value, bool) or not isinstance(value, int | float):
            english, japanese = f"`{quoted(value)}` is not a number", f"「{quoted(value)}」は数値ではありません。"
        elif least <= value <= most and not (whole and value % 1):
            return int(value) if whole else value
        else:
            english, japanese = f"{quoted(value)} will not do", f"{quoted(value)}は使えません。"
        raise FieldError(
            f"{english}; give a {'whole ' * whole}number from {least} to {most}",
            f"{japanese}{least}〜{most}の{'整数' if whole else '数値'}にしてください。",
        )

    return Shape(read, {"type": "integer" if whole else "number", "minimum": least, "maximum": most})


def flag() -> Shape:
    def read(value: object) -> bool:
        if not isinstance(value, bool):
            raise FieldError("it must be true or false", "true か false にしてください。")
        return value

    return Shape(read, {"type": "boolean"})


def choice(allowed: Sequence[str]) -> Shape:
    def read(value: object) -> object:
        if value not in allowed:
            shown, names = quoted(value), ", ".join(allowed)
            raise FieldError(f"`{shown}` is not one of {names}", f"「{shown}」は {names} のどれでもありません。")
        return value

    return Shape(read, {"enum": list(allowed)})


def several(each: Shape, most: int) -> Shape:
    def read(value: object) -> list[object]:
        if not isinstance(value, list):
            raise FieldError("it must be a list, in [ ]", "配列（[ ]）にしてください。")
        if len(value) > most:
            raise FieldError(f"there can be at most {most:,}", f"{most:,}件までです。")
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
                raise FieldError(f"there is no such key; use {', '.join(fields)}", "この項目名は使えません。", key)
        for key in needed:
            if key not in given:
                raise FieldError("it is missing; add it", "この項目がありません。", key)
        return {key: shape.at(key, given[key]) for key, shape in fields.items() if key in given}

    properties = {key: shape.schema for key, shape in fields.items()}
    schema = {"type": "object", "properties": properties, "additionalProperties": False}
    return Shape(read, schema | ({"required": list(needed)} if needed else {}))


def _mapping(value: object) -> dict[str, object]:
    if not isinstance(value, dict):
        raise FieldError("it must be keys and values, in { }", "項目名と値の組（{ }）にしてください。")
    return value

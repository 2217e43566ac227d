"""Messages that are shown in Japanese as well as in English.

As with gettext, the English template in the code is the key to its Japanese, which is in site_src/text/messages.
Whoever shows a message supplies that catalogue, so the engine needs no file to raise an error.
"""

from collections.abc import Mapping
from typing import Self

Catalog = Mapping[str, str]
"""Japanese templates, by `catalog_key`."""


class Message(str):
    """English text that remembers its template and values, so that it can be translated later.

    The template is a literal in the syntax of `str.format`. A value may be another Message, or a list, which is
    joined with commas. `context` tells apart messages that have the same English but different Japanese.
    """

    template: str
    context: str
    values: dict[str, object]

    def __new__(cls, template: str, context: str = "", /, **values: object) -> Self:
        message = super().__new__(cls, _fill(template, values, {}))
        message.template, message.context, message.values = template, context, values
        return message

    def __getnewargs_ex__(self) -> tuple[tuple[str, str], dict[str, object]]:
        """Without this, copying or unpickling would take the finished text for a template."""
        return (self.template, self.context), self.values


def catalog_key(template: str, context: str = "") -> str:
    return f"{context}|{template}" if context else template


def translate(text: str, catalog: Catalog) -> str:
    """Plain text, and a Message that the catalogue lacks, are returned as they are."""
    if isinstance(text, Message) and (key := catalog_key(text.template, text.context)) in catalog:
        return _fill(catalog[key], text.values, catalog)
    return text


def with_translation(text: str, catalog: Catalog) -> str:
    """The English, and below it the Japanese if there is any."""
    japanese = translate(text, catalog)
    return text if japanese == text else f"{text}\n    {japanese}"


def _fill(template: str, values: dict[str, object], catalog: Catalog) -> str:
    def shown(value: object) -> object:
        if isinstance(value, list):
            return translate(_COMMA, catalog).join(str(shown(item)) for item in value)
        return translate(value, catalog) if isinstance(value, str) else value

    return template.format_map({name: shown(value) for name, value in values.items()})


_COMMA = Message(", ")

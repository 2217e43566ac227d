"""Gives text in one language: the interface's, a pack's with its options filled in, and the engine's messages."""

from collections.abc import Mapping
from types import MappingProxyType
from typing import NamedTuple

from shirei._messages import Catalog, translate
from shirei._protocol.pack import PLACEHOLDER, Options, Text, fill_options


class Translator(NamedTuple):
    language: str
    interface: Mapping[str, Text]
    options: Options
    messages: Catalog = MappingProxyType({})
    """Needed only by code that shows errors: the background worker and the commands."""

    def ui(self, key: str, **values: object) -> str:
        return self.interface[key][self.language].format(**values)

    def text(self, text: Text) -> str:
        return fill_options(text[self.language], self.options)

    def message(self, message: str) -> str:
        return translate(message, self.messages) if self.language == "ja" else message

    def kind(self, kind: str) -> str:
        """A kind of unit or hospital. One that a headquarters typed is its own name."""
        return self.ui(f"kind_{kind}") if f"kind_{kind}" in self.interface else kind

    def listing(self, items: list[str]) -> str:
        return self.ui("comma").join(items)


def options_in(text: Text) -> list[str]:
    """The options whose values these words include."""
    return list(dict.fromkeys(name for words in text.values() for name in PLACEHOLDER.findall(words)))

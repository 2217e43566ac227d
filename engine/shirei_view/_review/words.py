"""The report's text and style sheet. They are loaded apart from the screen's, so that no call waits for them."""

from typing import TypedDict

from shirei._protocol.pack import Text
from shirei_view._words.translator import Translator


class Assets(TypedDict):
    words: dict[str, Text]
    style: str


def with_words(translator: Translator, assets: Assets) -> Translator:
    return translator._replace(interface={**translator.interface, **assets["words"]})

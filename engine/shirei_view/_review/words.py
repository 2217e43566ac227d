"""The report's own words and style, which are kept apart from the screen's so that no call waits for them."""

from typing import TypedDict

from shirei._triage.pack import Text
from shirei_view._words.voice import Voice


class Assets(TypedDict):
    words: dict[str, Text]
    style: str


def with_words(voice: Voice, assets: Assets) -> Voice:
    return voice._replace(interface={**voice.interface, **assets["words"]})

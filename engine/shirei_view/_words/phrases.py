"""Phrases for a caller who speaks no Japanese."""

from typing import NotRequired, TypedDict

from shirei._protocol.pack import Text


class Phrase(TypedDict):
    meaning: Text
    said: dict[str, tuple[str, str]]
    """By language: the words, and their reading in katakana."""
    latin: dict[str, str]
    """By language: the words in Latin letters, where a dispatcher could not sound out their own script."""
    when: NotRequired[str]
    """The screen shows it only in this state of the call: `coming` or `held`."""
    for_cpr: NotRequired[bool]
    """It coaches CPR. Every list says when to use these, since it is read from the top."""


class Phrasebook(TypedDict):
    languages: dict[str, Text]
    phrases: list[Phrase]

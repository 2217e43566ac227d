"""Phrases for a caller who speaks no Japanese."""

from typing import TypedDict

from shirei._protocol.pack import Text


class Phrase(TypedDict):
    meaning: Text
    said: dict[str, tuple[str, str]]
    """By language: the words, and their reading in katakana."""


class Phrasebook(TypedDict):
    languages: dict[str, Text]
    phrases: list[Phrase]

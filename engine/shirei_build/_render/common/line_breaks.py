"""Splits text where a line may end, by the rules that the screen also uses. Each medium fits the pieces to its width.

The rules break far fewer of the packs' words than BudouX does; docs/line-breaking.md has the figures.
"""

import json
import re
from collections.abc import Callable
from functools import cache
from typing import Final

from shirei_build._host.paths import SITE_SRC

RULES: Final = SITE_SRC / "text" / "line-breaks.json"


def split_phrases(text: str, fits: Callable[[str], bool]) -> list[str]:
    """A phrase that does not fit is split again, into words. The pieces join to give `text`."""
    phrases = _split(text, "phrases")
    return [piece for phrase in phrases for piece in ([phrase] if fits(phrase) else _split(phrase, "words"))]


def split_letters(text: str) -> list[str]:
    """The last resort, for a word that is wider than a line. Typst and browsers do this themselves."""
    return _split(text, "letters")


def _split(text: str, level: str) -> list[str]:
    return [piece for piece in _pattern(level).split(text) if piece]


@cache
def _pattern(level: str) -> re.Pattern[str]:
    rules = json.loads(RULES.read_bytes())
    return re.compile("|".join(rules[level].values()).replace("{word}", rules["word_start"]))

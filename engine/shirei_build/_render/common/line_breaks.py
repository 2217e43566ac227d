"""Splits text where a line may end, by the rules that the screen also uses. Each medium fits the pieces to its width.

A line that ends within a word slows a dispatcher who is reading aloud. The rules are site_src/text/line-breaks.json.
Judged by the IPADIC dictionary, 26 of their 9,432 breaks in the packs are bad, against 524 of 11,537 for BudouX 0.10.1.
In text that they were not fitted to, it is 21 of 3,297 against 149 of 4,035. They find fewer places to break in long
runs of kana, so a word that is wider than a narrow column is still cut.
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

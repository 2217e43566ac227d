"""Breaks words into lines for SVG, which does not wrap text itself.

The phone's font is not known, so widths are those of a wide bold face: a line may be short, never long.
"""

import re
from typing import Final

_UNIT: Final = re.compile(
    r"[（「(]*(?:[!-~’“”]+|[ァ-ヺー]{2,8}|[一-鿿]{1,4}[ぁ-ゖ]{0,2}|\S)[、。，）」』？！・／：ーっゃゅょッャュョ]*\s*"
)
"""What stays on one line: an English word, a short Japanese one or one character, with its punctuation."""


def width(text: str) -> float:
    """In ems."""
    return sum(map(_advance, text))


def wrap(text: str, ems: float) -> list[str]:
    lines = [""]
    for unit in _UNIT.findall(text):
        for piece in [unit] if width(unit.rstrip()) <= ems else unit:
            if lines[-1] and width((lines[-1] + piece).rstrip()) > ems:
                lines.append("")
            lines[-1] += piece
    return [line.strip() for line in lines if line.strip()]


def _advance(letter: str) -> float:
    if not letter.isascii() or letter in "MWmw@%":
        return 1.0
    if letter in " ijl.,:;'!|":
        return 0.36
    if letter in "frtI()-/":
        return 0.5
    return 0.8 if letter.isupper() else 0.72 if letter.isdigit() else 0.66

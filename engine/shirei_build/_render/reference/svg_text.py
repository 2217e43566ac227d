"""Breaks text into lines for SVG, which does not wrap text itself.

The phone's font is not known, so widths are those of a wide bold face: a line may be short, never long.
"""

from shirei_build._render.common.line_breaks import split_letters, split_phrases


def width(text: str) -> float:
    """In ems."""
    return sum(map(_advance, text))


def wrap(text: str, ems: float) -> list[str]:
    def fits(words: str) -> bool:
        return width(words.strip()) <= ems

    pieces = split_phrases(text, fits)
    for split in (split_letters, list):  # `list` cuts even a Latin word, which would otherwise leave its box.
        pieces = [part for piece in pieces for part in ([piece] if fits(piece) else split(piece))]
    lines = [""]
    for piece in pieces:
        if not fits(lines[-1] + piece):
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

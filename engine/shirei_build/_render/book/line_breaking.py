"""Keeps Japanese from breaking in the middle of a word."""

import re
from functools import cache, lru_cache
from typing import Final

import budoux

_KANA: Final = re.compile("[\u3041-\u30fa]")
_JAPANESE: Final = re.compile("[\u3041-\u30fa\u3400-\u9fff]")
_PUNCTUATED: Final = re.compile("([「『（［“ ]*)(.*?)([、。，：？！」』）］” ]*)", re.DOTALL)
_BETWEEN_MARKS: Final = re.compile("(?<=[、。，：・「」『』（）［］])(?=[、。，：・「」『』（）［］])")

Piece = str | tuple[str] | None
"""Plain text; a phrase, alone in a tuple, that Typst keeps in a box; or None, which parts two punctuation marks."""


@lru_cache(maxsize=8192)
def pieces(text: str, line: int | None, *, whole: bool = False) -> tuple[Piece, ...]:
    """Text as Typst must be given it. `line` is how many characters are sure to fit one, or None if all of it does.

    Boxes keep phrases whole. Word joiners would too, but they stay in the PDF, where no search then finds a word.
    Typst trims punctuation at the edge of a box and beside other punctuation, as if it were full-width. In this
    font it is not, so it stays outside the boxes and apart.
    """
    if line is None or not (whole or _JAPANESE.search(text)):
        return tuple(_apart(text))
    phrases = [text] if whole else [each for part in re.findall("[^ ／]*[ ／]*", text) if part for each in _split(part)]
    found: list[Piece] = []
    plain = ""
    for phrase in phrases:
        parts = _PUNCTUATED.fullmatch(phrase)
        if parts and parts[2] and ems(phrase) <= line and not _BETWEEN_MARKS.search(parts[2]):
            found += [*_apart(plain + parts[1]), (parts[2],)]
            plain = parts[3]
        else:
            plain += phrase
    return (*found, *_apart(plain))


def _apart(text: str) -> list[Piece]:
    return [piece for part in _BETWEEN_MARKS.split(text) if part for piece in (None, part)][1:]


def ems(text: str) -> float:
    """About how wide it is."""
    return len(text) - 0.4 * sum(map(str.isascii, text))


@lru_cache(maxsize=8192)
def _split(part: str) -> list[str]:
    words = part.rstrip(" ／")
    *first, last = _parser().parse(words) if _KANA.search(words) else [words]
    return [*first, last + part[len(words) :]]


def unbreakable(text: str) -> list[str]:
    """The runs of Latin letters, digits and signs that no line may end within."""
    return re.findall("[!-~\xa0-\u1fff]+", text)


@cache
def _parser() -> budoux.Parser:
    return budoux.load_default_japanese_parser()

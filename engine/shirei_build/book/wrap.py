"""Keeps Japanese from breaking in the middle of a word."""

import re
from functools import cache, lru_cache
from typing import Final

import budoux

_KANA: Final = re.compile("[\u3041-\u30fa]")
_JAPANESE: Final = re.compile("[\u3041-\u30fa\u3400-\u9fff]")
_PUNCTUATED: Final = re.compile("([「『（［“ ]*)(.*?)([、。，：？！」』）］” ]*)", re.DOTALL)


@lru_cache(maxsize=8192)
def phrases(text: str, line: int, *, whole: bool = False) -> str | list[list[str]]:
    """Japanese as its phrases, each with the punctuation before and after it. Other text is left as it is.

    `line` is how many characters are sure to fit a line. A longer phrase is left free to break.
    Typst keeps each phrase in a box. Word joiners would do the same, but they stay in the PDF, where no search
    would then find a word. Punctuation stays outside, since Typst trims it at the edge of a box.
    """
    if not (whole or _JAPANESE.search(text)):
        return text
    pieces = (
        [text] if whole else [piece for part in re.findall("[^ ／]*[ ／]*", text) if part for piece in _split(part)]
    )
    matches = (_PUNCTUATED.fullmatch(piece) for piece in pieces)
    return [[m[0], "", ""] if ems(m[0]) > line else list(m.groups()) for m in matches if m]


def ems(text: str) -> float:
    """About how wide it is."""
    return len(text) - 0.4 * sum(map(str.isascii, text))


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

"""A paragraph as Typst is given it: its words, where they may break, and the width that they have."""

from collections.abc import Mapping
from functools import lru_cache
from itertools import pairwise
from math import inf
from typing import Final, NamedTuple

from shirei._protocol.pack import TONES
from shirei_build._render.book.line_breaking import Piece, ems, pieces, unbreakable
from shirei_build._render.book.model import BOLD, SAFEGUARD_MARK, SIZES, Anchor, Folio, Paragraph, TextSpan

_WIDEST_GLYPH: Final = 1.1
"""In ems."""
BOXED: Final = (*TONES, "stop", "badge")
_BOX_PADDING: Final = 18
_ASSUMED_LINE: Final = 12
"""In ems, where only Typst knows the width."""


class TextRun(NamedTuple):
    before: str
    """The space between it and the previous run."""
    pieces: tuple[Piece, ...]
    style: str
    link: Folio | None = None


class TextBlock(NamedTuple):
    """The size is in points."""

    size: float
    bold: bool
    runs: tuple[TextRun, ...]


def block(
    para: Paragraph, room: float, numbers: Mapping[Anchor, Folio] | None = None, page: Folio = 0, *, wraps: bool = False
) -> TextBlock:
    """A paragraph ready for Typst. Without `numbers`, each page number is the widest possible, for measuring.

    `page` is the page that it is printed on. Outside the book that is 0, and page numbers are not links.
    """
    widest = _widest(para, room, wraps=wraps)
    if numbers is None or not any(span.to for span in para.spans):
        return widest
    runs = []
    for span, run in zip(para.spans, widest.runs, strict=True):
        if span.to is None:
            runs.append(run)
        elif (number := numbers[span.to]) != page or not span.only_elsewhere:
            runs.append(run._replace(pieces=(span.text.format(page=number),), link=number if page else None))
    return widest._replace(runs=tuple(runs))


def flowing_runs(para: Paragraph, numbers: Mapping[Anchor, Folio] | None, page: Folio) -> tuple[TextRun, ...]:
    """The runs of `block`, for a column of any width."""
    return block(para._replace(style="plain"), _ASSUMED_LINE * SIZES["plain"], numbers, page, wraps=True).runs


@lru_cache(maxsize=16384)
def tight_runs(para: Paragraph, room: float) -> list[tuple[str, TextBlock]]:
    """The words that cannot be broken and might not fit, each as a block by itself."""
    tight = []
    for span in para.spans:
        for run in [span.text] if span.style in BOXED else unbreakable(span.text) if span.to is None else []:
            if _widest_run(run, span.style, SIZES[para.style]) > room:
                tight.append((run, _widest(Paragraph(para.style, (TextSpan(run, span.style),)), inf)))
    whole = _widest(para, room)
    for last, number in pairwise(whole.runs):
        word = _last_word(last)
        if (
            number.before == "\xa0"
            and word != SAFEGUARD_MARK
            and _widest_run(f"{word} {number.pieces[0]}", last.style, whole.size) > room
        ):
            tight.append((word, whole._replace(runs=(TextRun("", (word,), last.style), number))))
    return tight


def _widest_run(text: str, style: str, size: float) -> float:
    return _WIDEST_GLYPH * len(text) * size + (style in BOXED) * _BOX_PADDING


@lru_cache(maxsize=16384)
def _widest(para: Paragraph, room: float, *, wraps: bool = False) -> TextBlock:
    size = SIZES[para.style]
    wraps |= sum(len(span.text) + 1 + 2 * (span.style in BOXED) for span in para.spans) * size > room
    runs: list[TextRun] = []
    for span in para.spans:
        before = "" if not runs else "\xa0" if runs[-1].pieces == (SAFEGUARD_MARK,) else " "
        if span.to is None:
            line = int(room / size) if wraps and span.style not in (*BOXED, "foreign") else None
            runs.append(TextRun(before, pieces(span.text, line, whole=span.style in ("item", "whole")), span.style))
            continue
        text = span.text.format(page=span.widest)
        # A page number stays with the word before it, where the two should fit a line. `tight_runs` makes sure.
        if runs and 1.2 * ems(f"{_last_word(runs[-1])} {text}") * size <= room:
            before = "\xa0"
        runs.append(TextRun(before, (text,), span.style))
    return TextBlock(size, para.style in BOLD, tuple(runs))


def _last_word(run: TextRun) -> str:
    last = run.pieces[-1] or ""
    if isinstance(last, tuple):
        return last[0]
    return last if run.style in BOXED else last.split(" ")[-1]

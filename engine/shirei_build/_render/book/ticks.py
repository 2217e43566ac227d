"""The marks that a card has the reader tick or cross out."""

from collections.abc import Iterable

from shirei_build._render.book.edition import BookEdition
from shirei_build._render.book.model import Paragraph, TextSpan, para


def ticks(edition: BookEdition, signs: Iterable[str], struck: Iterable[str] = ()) -> list[Paragraph]:
    spans = [
        TextSpan(f"{glyph}{edition.marks[sign]}", "whole")
        for glyph, some in (("✓", signs), ("×", struck))
        for sign in dict.fromkeys(some)
        if sign in edition.marks
    ]
    return [para("small", *spans)] if spans else []

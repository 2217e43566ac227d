"""The marks to tick or cross out, and the arrows into a script, as cards and scripts both print them."""

from collections.abc import Iterable
from itertools import groupby

from shirei_build._render.book.conditions import clause_words
from shirei_build._render.book.edition import BookEdition
from shirei_build._render.book.model import Paragraph, TextSpan, bold, page_of, para, spans_of
from shirei_build._render.book.routes import Arrow, script_section, step_numbers


def ticks(edition: BookEdition, signs: Iterable[str], struck: Iterable[str] = ()) -> list[Paragraph]:
    spans = [
        TextSpan(f"{glyph}{edition.marks[sign]}", "whole")
        for glyph, some in (("✓", signs), ("×", struck))
        for sign in dict.fromkeys(some)
        if sign in edition.marks
    ]
    return [para("small", *spans)] if spans else []


def arrow_paras(edition: BookEdition, script: str | None, arrows: list[Arrow], style: str) -> list[Paragraph]:
    """One paragraph for each target, in order. `script` is the script that they are printed in, if any."""
    ui = edition.ui
    paras: list[Paragraph] = []
    for (name, step, signs), alike in groupby(arrows, key=lambda arrow: (arrow.script, arrow.step, arrow.signs)):
        any_of = [clause_words(edition, arrow.when, known=True) for arrow in alike]
        when = ui("if_known", words=ui("or_known").join(any_of)) if all(any_of) else ui("otherwise") if paras else ""
        number = step_numbers(edition)[name, step]
        title = f"{edition.text(edition.pack['scripts'][name]['title'])} " if name != script else ""
        spans = [
            *([TextSpan(f"▷{when}")] if when else []),
            bold(f"→\xa0{title}{ui('step_n', n=number)}"),
            page_of(script_section(name), number)._replace(only_elsewhere=True),
            *spans_of(ticks(edition, signs)),
        ]
        paras.append(para(style, *spans))
    return paras

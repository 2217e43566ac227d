"""The table of a pack's levels, and the key to its own marks."""

from typing import Final

from shirei._protocol.pack import OPENING
from shirei_build._render.book import dispatch
from shirei_build._render.book.edition import BookEdition
from shirei_build._render.book.model import GridRow, Paragraph, TextSpan, bold, in_columns, para, table_row

_MANY_LEVELS: Final = 8
_CAUSES_NAMED: Final = 2


def level_rows(edition: BookEdition, *, across: int | None = None) -> list[GridRow]:
    """Every level, the most urgent first, with what is sent for it."""
    ui, levels = edition.ui, edition.pack["levels"]
    entries = []
    for name, level in levels.items():
        extra = [*([ui("beside_level")] if level["beside"] else []), dispatch.units(edition, name)]
        entries.append(para("small", *dispatch.chip(edition, name), *(TextSpan(e, "fine") for e in extra if e)))
    rule = [ui("beside_how")] if edition.has_levels_beside else []
    rule += [ui("determinant_how")] if edition.has_determinants else []
    rule += [edition.text(edition.pack["derived_levels"])] if "derived_levels" in edition.pack else []
    wordy = any(dispatch.units(edition, name) for name in levels) or edition.has_determinants
    rows = in_columns(entries, across or (2 if len(levels) > _MANY_LEVELS else 1 if wordy else min(3, len(levels))))
    return [*([table_row([1], [para("note", *rule)], keep=True)] if rule else []), *rows]


def marks_rows(edition: BookEdition) -> list[GridRow]:
    own = list(lettered_marks(edition).values())
    return in_columns(own, min(3, len(own))) if own else []


def lettered_marks(edition: BookEdition) -> dict[str, Paragraph]:
    """What each mark that has no name means, by its letter."""
    unnamed = (item for item in edition.marks.items() if f"mark_{item[0]}" not in edition.translator.interface)
    return {letter: para("note", bold(f"✓{letter}"), _causes(edition, sign)) for sign, letter in unnamed}


def _causes(edition: BookEdition, sign: str) -> str:
    """A pack's own sign has no name, so it is described by the answers that set it."""
    causes: dict[str, list[str]] = {}
    for _, entry in sorted(edition.rows(), key=lambda each: each[0] != OPENING):
        for branch in entry.branches:
            if any(sign in item.effect.get("sign", ()) and not item.assumed for item in branch.effects):
                causes.setdefault(entry.label, []).extend([branch.label] if entry.question else [])
    named = [
        edition.ui("answer_is", label=label, answer=answers[0]) if len(set(answers)) == 1 else label
        for label, answers in causes.items()
    ]
    words = edition.translator.listing(named[:_CAUSES_NAMED])
    return edition.ui("and_others", words=words) if len(named) > _CAUSES_NAMED else words

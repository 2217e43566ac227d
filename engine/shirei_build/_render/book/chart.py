"""The wall chart: A3 sheets in large type, for the opening, the index, and for each age CPR and the AED.

It is sized for two metres. There the words to say (28 pt or more) span 17 minutes of arc, and the rest (22 pt) 13. A
letter on an eye chart's line for normal sight spans 5.
"""

from collections.abc import Iterator
from functools import partial
from typing import Final

from shirei._protocol.pack import CPR, INDEX, NO_CARD, OPENING
from shirei_build._render.book.binding import BookLayout, loose_sheets
from shirei_build._render.book.card_frame import FIRST_WORDS
from shirei_build._render.book.edition import BookEdition
from shirei_build._render.book.fitting import first_that_fit
from shirei_build._render.book.indexes import BEYOND_CARDS
from shirei_build._render.book.line_breaking import ems
from shirei_build._render.book.model import BookSection, GridRow, TextSpan, bold, page_of
from shirei_build._render.book.pages import PaperSize
from shirei_build._render.book.routes import script_section
from shirei_build._render.book.script_rows import PageRows, TypeSizes
from shirei_build._render.book.templates import template_row, words
from shirei_build._render.common.aid.model import AidPage
from shirei_build._render.common.aid.plans import CHOKING
from shirei_view._outline.card import RowOutline

A3: Final = PaperSize(297, 420, left=10, body=277)
_TEMPLATES: Final = "chart.typ"
_SHORT_CONDITION: Final = 52
_OPENING_SIZES: Final = (40, 32, 30, 28, 24, 20)
_INDEX_SIZES: Final = (28, 24, 20)
_CPR_SIZES: Final = (
    TypeSizes(36, 28, 24, 4, "breathing"),
    TypeSizes(34, 26, 22, 2.5, "breathing"),
    TypeSizes(32, 24, 22, 2.5, "breathing"),
    TypeSizes(30, 24, 22, 1.5, "breathing"),
    TypeSizes(28, 22, 22, 1.5, "breathing"),
    TypeSizes(24, 20, 18, 1.5, "breathing"),  # Only for steps that a headquarters has added.
)
_TITLE_SIZE: Final = 36


def chart_pdf(book: BookLayout) -> bytes:
    """Its page numbers are the book's. A sheet that is too long even in the smallest type runs on to another."""
    edition = book.edition
    choices = [[partial(_opening, edition, size) for size in _OPENING_SIZES]]
    choices.append([partial(_index, book, size) for size in _INDEX_SIZES])
    for page in (page for page in edition.aid.of_script(CPR) if page.plan.ages):
        halves = (False, True) if _first_of_aed(page) else (False,)
        choices += ([partial(_cpr, edition, page, sizes, aed=aed) for sizes in _CPR_SIZES] for aed in halves)
    bare = book.header_footer._replace(banner=template_row(_TEMPLATES, "gap", None))
    sheets = first_that_fit(choices, A3, bare, edition.translator.language)
    return loose_sheets(book._replace(header_footer=bare), sheets[0].title, sheets, A3)


def _sheet(edition: BookEdition, name: str, rows: list[GridRow]) -> BookSection:
    title = f"{edition.text(edition.pack['title'])} {edition.ui('chart_title')}"
    return BookSection(name, edition.ui("chart_tab"), title, edition.ui("chart_subtitle"), rows)


def _heading(text: str, page: TextSpan) -> GridRow:
    return template_row(_TEMPLATES, "title", {"words": text, "page": page, "size": _TITLE_SIZE}, keep=True)


def _first_of_aed(page: AidPage) -> str | None:
    return next((step.number for step in page.main if step.heading), None)


def _cpr(edition: BookEdition, page: AidPage, sizes: TypeSizes, *, aed: bool) -> BookSection:
    """The steps until the AED comes, or those from then on."""
    rows = PageRows(edition, page, sizes, chart=True).rows()
    cut = next((n for n, row in enumerate(rows) if row.key == _first_of_aed(page)), len(rows))
    title = _heading(page.title, page_of(script_section(page.key)))
    # What can be said at any time is on both sheets.
    return _sheet(edition, page.plan.id, [title, rows[0], *(rows[cut:] if aed else rows[1:cut])])


def _opening(edition: BookEdition, size: float) -> BookSection:
    lines: list[dict[str, object]] = [{"when": None, "say": words(*map(edition.ui, FIRST_WORDS)), "ways": []}]
    lines += (_question(edition, entry) for entry in edition.outlines[OPENING] if _is_listed(entry))
    rows = [template_row(_TEMPLATES, "question", line | {"size": size}) for line in lines]
    return _sheet(edition, OPENING, [_heading(edition.aid.wording.ui("chart_opening"), page_of(OPENING)), *rows])


def _index(book: BookLayout, size: float) -> BookSection:
    """In the order of page 1's tabs."""
    edition, order = book.edition, list(book.sections)
    pack, ui = edition.pack, edition.ui
    entries = sorted((each for group in pack["index"] for each in group["cards"]), key=lambda e: order.index(e["card"]))
    cells = [(pack["cards"][e["card"]]["number"], words(edition.text(e["title"])), page_of(e["card"])) for e in entries]
    cells += (("", words(ui(key)), page_of(name)) for name, key in {NO_CARD: "no_card_entry", **BEYOND_CARDS}.items())
    down = -(-len(cells) // 2)
    rows = [template_row(_TEMPLATES, "entries", {"cells": cells[n::down], "size": size}) for n in range(down)]
    return _sheet(edition, INDEX, [_heading(ui("index_title"), page_of(INDEX)), *rows])


def _is_listed(entry: RowOutline) -> bool:
    """Whether it is read out, and either finds an arrest or has no condition too long to read at a glance."""
    question = entry.question
    asked = bool(question and "say" in question and not question["optional"])
    return asked and (ems(entry.guard.words) <= _SHORT_CONDITION or any(_leading_to(entry, CPR)))


def _leading_to(entry: RowOutline, script: str) -> Iterator[str]:
    """The answers that open this script whatever else is known."""
    for branch in entry.branches:
        if any(item.effect.get("script") == script and not item.guard.words for item in branch.effects):
            yield branch.label


def _question(edition: BookEdition, entry: RowOutline) -> dict[str, object]:
    assert entry.question
    ways = [
        words(labels, bold(f"→\xa0{edition.ui(f'banner_{script}_tab')}"), page_of(script_section(script)))
        for script in (CPR, CHOKING)
        if (labels := edition.ui("slash").join(_leading_to(entry, script)))
    ]
    points = [edition.text(each) for each in entry.question["points"]]
    above = [edition.ui("if", condition=entry.guard.words)] if entry.guard.words else []
    above += [edition.ui("judge")] if entry.question["observe"] else []
    return {
        "when": words(*above) if above else None,
        "say": words(edition.text(entry.question["say"]), *(f"・{each}" for each in points)),
        "ways": ways,
    }

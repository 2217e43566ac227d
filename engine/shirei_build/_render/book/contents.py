"""The book's sections in their order, each with the forms in which it can be set."""

from collections.abc import Iterator
from functools import partial
from typing import Final, NamedTuple

from shirei._local import Local
from shirei._protocol.pack import ASIDE, COLLAPSE, INDEX, NO_CARD, OPENING, SPECIAL_CARDS, Card, Pack
from shirei_build._render.book import back_matter
from shirei_build._render.book.cards import ROOMY, card_pages
from shirei_build._render.book.disaster_pages import disaster_pages
from shirei_build._render.book.edition import BookEdition
from shirei_build._render.book.incident_pages import incident_pages
from shirei_build._render.book.indexes import index_pages, words_pages
from shirei_build._render.book.lines import LineStyle
from shirei_build._render.book.meanings import meanings_pages
from shirei_build._render.book.model import IN_FULL, BookSection, Paragraph, bold, para
from shirei_build._render.book.opening import SplitOpening
from shirei_build._render.book.pages import PaperSize, SectionForm
from shirei_build._render.book.precontrol_pages import precontrol_pages
from shirei_build._render.book.scripts import first_aid_forms
from shirei_build._render.book.slip import SLIP, slip_forms
from shirei_build._render.book.slip_guide import slip_guide_pages
from shirei_view._words.phrases import Phrasebook

A4: Final = PaperSize(210, 297, left=19, body=171, margin=8)
"""The left margin takes a binder's holes."""
FACING: Final = 2
TIGHT: Final = LineStyle(tight=True)
TERSE: Final = LineStyle(tight=True, terse=True)
CARD_STYLES: Final = ((ROOMY, 0), (TIGHT, 1), (TERSE, FACING))
"""Each with the number of pages above which it is tried."""

Contents = dict[str, list[SectionForm]]


class FirstPage(NamedTuple):
    """How the opening was made to fit page 1."""

    width: float
    split: bool
    borrower: str
    """The card that turns to the opening in full instead of repeating it, if any."""


def book_contents(edition: BookEdition, local: Local, phrases: Phrasebook) -> Contents:
    """All but the opening."""
    cards = {
        card["id"]: [SectionForm(partial(card_pages, edition, card, style), most) for style, most in CARD_STYLES]
        for card in cards_by_number(edition.pack)
    }
    urgent, scripts = first_aid_forms(edition)
    return {
        **urgent,
        COLLAPSE: cards[COLLAPSE],
        **_one_form(index_pages(edition)),
        **{name: cards[name] for name in (NO_CARD, ASIDE) if name in cards},
        **_one_form(words_pages(edition)),
        **{name: forms for name, forms in cards.items() if name not in SPECIAL_CARDS},
        **scripts,
        **_one_form(
            precontrol_pages(edition, local),
            incident_pages(edition, local),
            disaster_pages(edition, local),
            *back_matter.phrases_pages(edition, phrases),
            back_matter.contacts_pages(edition),
            meanings_pages(edition),
            back_matter.how_to_pages(edition),
            slip_guide_pages(edition),
        ),
        SLIP: [_form(each) for each in slip_forms(edition)],
        **_one_form(back_matter.settings_pages(edition)),
    }


def bound_contents(edition: BookEdition, local: Local, phrases: Phrasebook, first: FirstPage) -> Contents:
    """With the opening as a printed book has it, unless its rows can no longer be split."""
    later, split = book_contents(edition, local, phrases), SplitOpening(edition)
    if not (first.split and (pages := [_form(each) for each in split_opening(split, first.width)])):
        return {OPENING: whole_opening(edition, first.width), **later}
    borrower = edition.pack["cards"].get(first.borrower)
    borrowed = split.borrowed_by(borrower, TIGHT) if borrower else None
    contents = {OPENING: pages}
    for name, forms in (later | _one_form(*([borrowed.section] if borrowed else []))).items():
        if name == INDEX:
            contents[IN_FULL] = [
                SectionForm(partial(split.in_full, it, borrowed), most) for it, most in CARD_STYLES[1:]
            ]
        contents[name] = forms
    return contents


def whole_opening(edition: BookEdition, width: float) -> list[SectionForm]:
    tight, card = LineStyle(width, tight=True, one_page=True), edition.pack["cards"][OPENING]
    styles = tight._replace(tight=False), tight, tight._replace(terse=True)
    return [SectionForm(partial(card_pages, edition, card, style, _end(edition, width))) for style in styles]


def split_opening(split: SplitOpening, width: float) -> Iterator[BookSection]:
    return split.first_pages(LineStyle(width, tight=True, one_page=True), _end(split.edition, width))


def _end(edition: BookEdition, width: float) -> list[Paragraph]:
    return [para("plain", bold(edition.ui("end_opening_tabs")))] if width < A4.body else []


def _form(section: BookSection) -> SectionForm:
    return SectionForm(lambda: section)


def _one_form(*sections: BookSection) -> Contents:
    return {section.id: [_form(section)] for section in sections}


def cards_by_number(pack: Pack) -> list[Card]:
    """By their numbers: 2 before 10, and 12 before 12A."""
    return sorted(pack["cards"].values(), key=lambda card: (_leading_number(card["number"]), card["number"]))


def _leading_number(number: str) -> int:
    return int(number[: len(number) - len(number.lstrip("0123456789"))] or 0)

"""Chooses the form of each section, so that the opening fits page 1 and no card outruns two pages."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from typing import Final, NamedTuple

from shirei._messages import Message
from shirei._protocol.pack import OPENING, Card
from shirei_build._render.book import typst
from shirei_build._render.book.cards import card_pages
from shirei_build._render.book.contents import (
    CARD_STYLES,
    FACING,
    TERSE,
    TIGHT,
    FirstPage,
    split_opening,
    whole_opening,
)
from shirei_build._render.book.edition import BookEdition
from shirei_build._render.book.model import IN_FULL, BookSection
from shirei_build._render.book.opening import SplitOpening
from shirei_build._render.book.pages import (
    BookPage,
    HeaderFooter,
    PaperSize,
    body_height,
    paginate,
    rows_to_measure,
)
from shirei_build._render.book.slip import slip_forms
from shirei_build._render.book.tabs import ThumbIndex, index_entries, thumb_index

_SHORT_OPENING: Final = 4
_WIDE_INDEX: Final = 50
"""Beside an opening of so few rows, the index is at least this many millimetres wide."""
_KEPT_FREE: Final = 28
"""Millimetres of the slip for the head and the footer, and for more answers, which larger labels must not take."""
_BOOKS_SHARE: Final = 1 / 6


class FittedCards(NamedTuple):
    first: BookPage
    thumbs: ThumbIndex | None
    more: list[BookPage]
    """What page 1 does not hold of the opening."""
    cards: dict[str, list[BookPage]]
    warnings: list[Message]
    first_page: FirstPage


class _Pager(NamedTuple):
    paper: PaperSize
    header_footer: HeaderFooter
    language: str

    def pages(self, sections: Iterable[BookSection], width: float = 0) -> dict[str, list[BookPage]]:
        some, width = list(sections), width or self.paper.body
        height = typst.measure(rows_to_measure(some, self.header_footer), width, self.language)
        # The footer has the page's full width, even beside the index.
        paper = self.paper._replace(height=self.paper.height + self.room() - body_height(*self[:2], height))
        return {
            each.id: [page._replace(width=width) for page in paginate(each, paper, self.header_footer, height)]
            for each in some
        }

    def room(self) -> float:
        return body_height(self.paper, self.header_footer, typst.measure([], self.paper.body, self.language))


def fitted_cards(
    edition: BookEdition, cards: Sequence[Card], paper: PaperSize, header_footer: HeaderFooter
) -> FittedCards:
    """Each card takes the roomiest form that saves a page. What cannot be made to fit is printed, with a warning."""
    pager, by_id = _Pager(paper, header_footer, edition.translator.language), edition.pack["cards"]
    pages = pager.pages(card_pages(edition, card) for card in cards if card["id"] != OPENING)
    for style, most in CARD_STYLES[1:]:
        shorter = pager.pages(card_pages(edition, by_id[name], style) for name in pages if len(pages[name]) > most)
        pages |= {name: some for name, some in shorter.items() if len(some) < len(pages[name])}
    sections = {name: some[0].section for name, some in pages.items()}
    short = len(edition.outlines[OPENING]) <= _SHORT_OPENING
    entries, measure = index_entries(edition, sections), typst.tentative_measure(pager.language)
    index = thumb_index(entries, measure, paper, pager.room(), _WIDE_INDEX if short else 0)
    warnings, split, borrower = [], None, ""
    if (found := index and _first_page(edition, pager, index.beside)) is None:
        index, found = None, _first_page(edition, pager, paper.body)
        warnings.append(Message("page 1 has no room for the cards' tabs, so every call turns to the index"))
    if found is None:
        first, *more = pager.pages([card_pages(edition, by_id[OPENING], TIGHT)])[OPENING]
        more = [page._replace(section=page.section._replace(facing=False)) for page in more]
        warnings.append(Message("the opening does not fit page 1, and goes on just before the index"))
    else:
        first, split = found
        more, borrower = _in_full(split, pager, pages) if split else ([], "")
    for some in (*pages.values(), more if found else []):
        if len(some) > FACING:
            title = some[0].section.title
            warnings.append(Message("“{title}” takes {n} pages, more than lie open at once", title=title, n=len(some)))
    return FittedCards(first, index, more, pages, warnings, FirstPage(first.width, bool(split), borrower))


def _first_page(edition: BookEdition, pager: _Pager, width: float) -> tuple[BookPage, SplitOpening | None] | None:
    """The whole opening if it fits, and otherwise the most of it that does."""
    for form in whole_opening(edition, width):
        first, *more = pager.pages([form.make()], width)[OPENING]
        if not more:
            return first, None
        if len(more) > 1:  # No form would save two pages.
            break
    split = SplitOpening(edition)
    for section in split_opening(split, width):
        first, *more = pager.pages([section], width)[OPENING]
        if not more:
            return first, split
    return None


def _in_full(split: SplitOpening, pager: _Pager, pages: dict[str, list[BookPage]]) -> tuple[list[BookPage], str]:
    """The opening in full. The first card that is too long for repeating it is replaced in `pages`, and named."""
    cards: Mapping[str, Card] = split.edition.pack["cards"]
    long = (cards[name] for name, some in pages.items() if len(some) > FACING)
    borrowed = next(filter(None, (split.borrowed_by(card, TIGHT) for card in long)), None)
    pages |= pager.pages([borrowed.section] if borrowed else [])
    fuller = pager.pages([split.in_full(TIGHT, borrowed)])[IN_FULL]
    chosen = fuller if len(fuller) <= FACING else pager.pages([split.in_full(TERSE, borrowed)])[IN_FULL]
    return chosen, borrowed.section.id if borrowed else ""


def first_that_fit(
    choices: Sequence[Sequence[Callable[[], BookSection]]], paper: PaperSize, header_footer: HeaderFooter, language: str
) -> list[BookSection]:
    """From each list of ways to set a section, the first that takes one page, or else the last."""
    chosen: dict[int, BookSection] = {}
    waiting = list(range(len(choices)))
    for rank in range(max(map(len, choices))):
        chosen |= {n: choices[n][rank]() for n in waiting}
        waiting = [n for n in waiting if rank + 1 < len(choices[n])]
        height = typst.measure(rows_to_measure([chosen[n] for n in waiting], header_footer), paper.body, language)
        waiting = [n for n in waiting if len(paginate(chosen[n], paper, header_footer, height)) > 1]
    return list(chosen.values())


def slip_pages(edition: BookEdition, paper: PaperSize) -> BookSection:
    """The labels are as large as the page has room for."""
    *larger, smallest = slip_forms(edition)
    height = typst.measure([row for it in larger for row in it.rows], paper.body, edition.translator.language)
    room = paper.height - 2 * paper.margin - _KEPT_FREE
    fitting = (it for it in larger if sum(map(height, it.rows)) <= room and height(it.rows[-1]) <= room * _BOOKS_SHARE)
    return next(fitting, smallest)

"""The printed documents of a pack."""

from typing import Final

from shirei._local.parts import as_local
from shirei._messages import Message
from shirei._protocol.pack import ASIDE, COLLAPSE, INDEX, LANGUAGES, NO_CARD, OPENING, SPECIAL_CARDS, Pack
from shirei._protocol.rules import settle_options
from shirei_build._host.messages import in_japanese
from shirei_build._load.library import Library
from shirei_build._render.book import back_matter, typst
from shirei_build._render.book.binding import BookLayout, bind, loose_sheets
from shirei_build._render.book.cards import card_pages
from shirei_build._render.book.chart import chart_pdf
from shirei_build._render.book.contents import A4, book_contents, bound_contents, cards_by_number
from shirei_build._render.book.edition import BookEdition
from shirei_build._render.book.enlarging import enlarged
from shirei_build._render.book.fitting import first_that_fit, fitted_cards, slip_pages
from shirei_build._render.book.header_footer import header_footer_of
from shirei_build._render.book.indexes import index_pages
from shirei_build._render.book.lines import LineStyle
from shirei_build._render.book.log_sheets import A4_ACROSS, log_sheets
from shirei_build._render.book.page_map import MappedSection, PageMap, digest_of, outline_of
from shirei_build._render.book.pages import PaperSize, paginate, paginate_together, rows_to_measure
from shirei_build._render.book.script_rows import DRAWINGS
from shirei_build._render.book.slip import SLIP, SLIP_PAPER
from shirei_build._render.common.catalog import page_words
from shirei_build._render.common.embed import compact
from shirei_view._words.translator import Translator

A5: Final = PaperSize(148, 210, left=12, body=128, margin=7)
PAGE_MAP: Final = ".json"
WARNINGS: Final = ".warnings"
"""The suffix of a file that says what could not be made to fit. It is cached with the book, and is not published."""


def book_files(pack: Pack, library: Library, languages: tuple[str, ...] = LANGUAGES) -> dict[str, bytes]:
    """The flip-book, pocket edition, call slip, log sheets and wall chart, by their paths in the site."""
    words = page_words("book")
    files = {}
    for language in languages:
        translator = Translator(language, words, settle_options(pack, library.hq["options"].get(pack["id"], {})))
        book = flip_book(BookEdition(pack, library.hq, translator), library)
        stem = f"print/{pack['id']}-{language}"
        files[f"{stem}.pdf"] = typst.pdf(bind(book))
        files[f"{stem}{PAGE_MAP}"] = compact(page_map(book, library))
        if book.warnings:
            files[stem + WARNINGS] = "".join(_warning(f"{stem}.pdf", each) for each in book.warnings).encode()
        slip = [slip_pages(book.edition, SLIP_PAPER)]
        files[f"{stem}-slip.pdf"] = loose_sheets(book, translator.ui("slip_title"), slip, SLIP_PAPER, banner=False)
        sheets = log_sheets(book.edition, library.local["units"])
        files[f"{stem}-log.pdf"] = loose_sheets(book, translator.ui("book_log"), sheets, A4_ACROSS, banner=False)
        files[f"{stem}-chart.pdf"] = chart_pdf(book)
        files[f"{stem}-pocket.pdf"] = typst.pdf(bind(_pocket(BookEdition(pack, library.hq, translator, "pocket"))))
    return files


def _warning(file: str, message: Message) -> str:
    japanese = in_japanese(Message("warning: {message}", message=message))
    return f"warning: {file}: {message}\n    {japanese}\n"


def flip_book(edition: BookEdition, library: Library) -> BookLayout:
    language, header_footer = edition.translator.language, header_footer_of(edition)
    fitted = fitted_cards(edition, cards_by_number(edition.pack), A4, header_footer)
    contents = book_contents(edition, as_local(library.local), library.phrases)
    choices = [[it.make for it in forms] for name, forms in contents.items() if name not in (*fitted.cards, SLIP)]
    others = [*first_that_fit(choices, A4, header_footer, language), slip_pages(edition, A4)]
    height = typst.measure(rows_to_measure(others, header_footer), A4.body, language)
    laid_out = fitted.cards | {section.id: paginate(section, A4, header_footer, height) for section in others}
    # CPR always begins on page 2, so what page 1 does not hold of the opening comes just before the index.
    laid_out[INDEX] = [*fitted.more, *laid_out[INDEX]]
    later, measure = [page for name in contents for page in laid_out[name]], typst.tentative_measure(language)
    pages = [*enlarged([fitted.first], fitted.first.width, measure), *enlarged(later, A4.body, measure)]
    sections = {page.section.id: page.section for page in pages}
    return BookLayout(edition, A4, header_footer, sections, pages, fitted.thumbs, fitted.warnings, fitted.first_page)


def page_map(book: BookLayout, library: Library) -> PageMap:
    edition, first, slots = book.edition, book.first_page, book.slots()
    assert first
    sections: dict[str, MappedSection] = {}
    forms = bound_contents(edition, as_local(library.local), library.phrases, first)
    outline = outline_of(edition, forms)
    for number, page in enumerate(book.pages, 1):
        name = page.section.id
        mapped = sections.setdefault(name, {"digest": outline[name].digest, "pages": [], "keys": {}, "tab": None})
        mapped["keys"] |= {key: number for _, key in page.places if mapped["pages"]}
        mapped["pages"].append(number)
        mapped["tab"] = (round(slots[name].top, 2), round(slots[name].height, 2)) if name in slots else None
    thumbs = book.thumbs
    return {
        "book": digest_of([edition.pack["hash"], sections]),
        "hash": edition.pack["hash"],
        "first_page": first,
        "room": book.room(),
        "index": (thumbs.columns[0].x, thumbs.columns[0].width, list(thumbs.slots)) if thumbs else None,
        "sections": sections,
    }


def drawings() -> dict[str, str]:
    """Those of the pages of first aid, as SVG by name."""
    return {name: typst.drawing(name) for name in DRAWINGS.values()}


def _pocket(edition: BookEdition) -> BookLayout:
    style = LineStyle(A5.body, tight=True)
    cards = {card["id"]: card_pages(edition, card, style) for card in cards_by_number(edition.pack)}
    sections = [
        index_pages(edition),
        back_matter.contacts_pages(edition),
        cards[OPENING],
        cards[COLLAPSE],
        *(section for name, section in cards.items() if name not in SPECIAL_CARDS),
        *(cards[name] for name in (NO_CARD, ASIDE) if name in cards),
    ]
    header_footer = header_footer_of(edition)
    height = typst.measure(rows_to_measure(sections, header_footer), A5.body, edition.translator.language)
    pages = paginate_together(sections, A5, header_footer, height)
    return BookLayout(edition, A5, header_footer, {section.id: section for section in sections}, pages)

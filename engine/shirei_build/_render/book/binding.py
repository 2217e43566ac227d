"""Binds pages into a PDF: page numbers, thumb tabs, bookmarks, and the header and footer."""

from collections import Counter
from collections.abc import Sequence
from typing import NamedTuple

from shirei._messages import Message
from shirei_build._render.book import typst
from shirei_build._render.book.contents import FirstPage
from shirei_build._render.book.edition import BookEdition
from shirei_build._render.book.model import (
    Anchor,
    BookSection,
    Cell,
    GridRow,
)
from shirei_build._render.book.pages import (
    BookPage,
    HeaderFooter,
    PaperSize,
    body_height,
    paginate,
    rows_to_measure,
)
from shirei_build._render.book.placing import PrintPage, print_page
from shirei_build._render.book.tabs import TabSlot, ThumbIndex, edge_columns, tab_slots


class BookLayout(NamedTuple):
    edition: BookEdition
    paper: PaperSize
    header_footer: HeaderFooter
    sections: dict[str, BookSection]
    pages: list[BookPage]
    thumbs: ThumbIndex | None = None
    warnings: Sequence[Message] = ()
    """Where this book's text does not fit its pages (docs/paper.md)."""
    first_page: FirstPage | None = None

    def room(self) -> float:
        height = typst.measure([], self.paper.body, self.edition.translator.language)
        return body_height(self.paper, self.header_footer, height)

    def slots(self) -> dict[str, TabSlot]:
        return {} if self.edition.brief else tab_slots([it.section for it in self.pages[1:]], self.thumbs, self.room())


def page_numbers(pages: Sequence[BookPage]) -> dict[Anchor, int]:
    return {place: number for number, page in enumerate(pages, 1) for place in page.places}


def bind(book: BookLayout) -> typst.PdfDocument:
    edition, paper, header_footer, named, pages, index, *_ = book
    title, language = (
        f"{edition.text(edition.pack['title'])} {edition.ui(f'{edition.document}_title')}",
        edition.translator.language,
    )
    room, slots = book.room(), book.slots()
    lengths = Counter(page.section.id for page in pages)
    print_pages = []
    for number, page in enumerate(pages, 1):
        section = page.section
        folio = f"p.{number} / {len(pages)}"
        body, footer, *_ = print_page(page, paper, header_footer.footer(folio))
        columns = [*body, *(index.columns if index and number == 1 else [])]
        if number > 1 and section.id in slots:
            place = int((section.id, "") not in page.places), lengths[section.id]
            columns += edge_columns(edition, section, slots[section.id], paper, room, place)
        bookmarks = [_bookmark(edition, named[name]) for name, key in page.places if not key]
        print_pages.append(PrintPage(columns, footer, number, bookmarks))
    return typst.PdfDocument(title, language, paper, print_pages, page_numbers(pages))


def loose_sheets(
    book: BookLayout, title: str, sections: Sequence[BookSection], paper: PaperSize, *, banner: bool = True
) -> bytes:
    """A PDF of sheets that are used beside the book. They have its footer and cite its pages, but have no number."""
    language, header_footer = book.edition.translator.language, book.header_footer
    if not banner:
        header_footer = header_footer._replace(banner=GridRow([1], [Cell([])]))
    height = typst.measure(rows_to_measure(sections, header_footer), paper.body, language)
    pages = [
        print_page(page, paper, header_footer.footer(""))._replace(bookmarks=[] if n else [section.title])
        for section in sections
        for n, page in enumerate(paginate(section, paper, header_footer._replace(continues=""), height))
    ]
    return typst.pdf(typst.PdfDocument(title, language, paper, pages, page_numbers(book.pages)))


def _bookmark(edition: BookEdition, section: BookSection) -> str:
    card = edition.pack["cards"].get(section.id)
    return f"{card['number']} {section.title}".strip() if card else section.title

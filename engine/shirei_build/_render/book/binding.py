"""Binds pages into a PDF: page numbers, thumb tabs, bookmarks, and what stands on every page."""

from collections.abc import Sequence
from typing import Final

from shirei._protocol.pack import COLLAPSE, CPR
from shirei_build._render.book import typst
from shirei_build._render.book.edition import Edition
from shirei_build._render.book.model import ROW_RULE, THIN_RULE, Cell, Place, Row, Section, bold, page_of, para
from shirei_build._render.book.pages import CLOSING_RULE, Furniture, Page, Sheet
from shirei_build._render.book.routes import CHOKING, script_section

_MOST_AIR: Final = 1.8
"""The millimetres that a page with room to spare adds above and below each cell."""


def furniture(edition: Edition, approval: str) -> Furniture:
    pack, ui = edition.pack, edition.ui
    exits = [Cell([para("plain", bold(ui("banner_collapse")), page_of(COLLAPSE))], look="alarm", align="beside")]
    for script in (name for name in (CPR, CHOKING) if name in pack["scripts"] and not edition.brief):
        words = para("plain", bold(ui(f"banner_{script}")), page_of(script_section(script)))
        exits.append(Cell([words], top=ROW_RULE, left=THIN_RULE, align="middle"))
    names = [edition.text(edition.hq["name"])] if "name" in edition.hq else []
    version = ui("footer_version", version=pack["version"], hash=pack["hash"][:12])
    status = [approval, *([ui("demonstration")] if pack["demonstration"] or "demonstration" in edition.hq else [])]
    about = [para("footer", *names, edition.text(pack["title"])), para("footer", version, *map(bold, status))]

    def footer(number: str) -> Row:
        folio = Cell([para("heading", number)], top=THIN_RULE, align="right")
        return Row([3, 1], [Cell(about, top=THIN_RULE), folio], room=-0.3)

    banner = Row([105, 29, 37][: len(exits)], exits, room=0.5)
    return Furniture(banner, footer, ui("continued"), ui("continues"))


def page_numbers(pages: Sequence[Page]) -> dict[Place, int]:
    return {place: number for number, page in enumerate(pages, 1) for place in page.places}


def bind(
    edition: Edition, title: str, sheet: Sheet, fixed: Furniture, sections: Sequence[Section], pages: Sequence[Page]
) -> typst.Job:
    numbers = page_numbers(pages)
    named = {section.id: section for section in sections}
    tabs: dict[str, int] = {}
    for number, page in enumerate(pages, 1):
        if page.section.tab and not edition.brief:
            tabs.setdefault(page.section.tab, number)
    leaves = [
        leaf_of(page, sheet, fixed.footer(f"p.{number} / {len(pages)}"))._replace(
            number=number,
            tab=list(tabs).index(page.section.tab) if page.section.tab in tabs else None,
            bookmarks=[_bookmark(edition, named[section]) for section, key in page.places if not key],
        )
        for number, page in enumerate(pages, 1)
    ]
    # A link on every card's tab, on every page, would add half to the file. The index and bookmarks lead there.
    cards = {card["number"] for card in edition.pack["cards"].values()}
    strip = [typst.Tab(label, None if label in cards else number) for label, number in tabs.items()]
    return typst.Job(title, edition.translator.language, sheet, leaves, numbers, strip)


def leaf_of(page: Page, sheet: Sheet, footer: Row) -> typst.Leaf:
    """A page as it stands outside the book: with no number, tab or bookmark."""
    airy = [n for n, row in enumerate(page.rows) if n > 1 and row is not CLOSING_RULE]
    air = min(_MOST_AIR, page.spare / (2 * max(1, sum(depth(page.rows[n]) for n in airy))))
    rows = [(row, air if n in airy else 0) for n, row in enumerate((*page.rows, *page.legend))]
    return typst.Leaf([typst.Column(0, 0, sheet.body, rows)], footer)


def _bookmark(edition: Edition, section: Section) -> str:
    card = edition.pack["cards"].get(section.id)
    return f"{card['number']} {section.title}".strip() if card else section.title


def depth(row: Row) -> int:
    """How many cells stand one above the other in it."""
    return sum(cell.across * cell.down for cell in row.cells) // len(row.columns)

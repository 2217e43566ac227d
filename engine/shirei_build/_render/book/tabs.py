"""The thumb tabs. Page 1 has every card's, as its index. Each other page has its own, at the same height."""

from collections.abc import Mapping, Sequence
from typing import Final, NamedTuple

from shirei._protocol.pack import INDEX, NO_CARD
from shirei_build._render.book.edition import BookEdition
from shirei_build._render.book.indexes import BEYOND_CARDS
from shirei_build._render.book.model import THIN_RULE, BookSection, Cell, GridRow, TextSpan, bold, page_of, para
from shirei_build._render.book.pages import Measure, PaperSize
from shirei_build._render.book.placing import PageColumn
from shirei_build._render.book.templates import template_row

# Lengths are in millimetres.
_EDGE: Final = 5.5
"""What a printer cannot reach."""
_GUTTER: Final = 1.5
_TAB_WIDTH: Final = 11
_INDEX_WIDTHS: Final = (35, 42, 50, 58, 66)
_LEAST_PADDING: Final = 0.2
MOST_PADDING: Final = 4


class TabSlot(NamedTuple):
    top: float
    height: float


class ThumbIndex(NamedTuple):
    columns: Sequence[PageColumn]
    """One for each entry, so that it stands exactly where its tab does."""
    slots: Mapping[str, TabSlot]
    """By card."""

    @property
    def beside(self) -> float:
        """The width that it leaves for the opening."""
        return self.columns[0].x - _GUTTER


def index_entries(edition: BookEdition, cards: Mapping[str, BookSection]) -> dict[str, GridRow]:
    """By the section that each leads to. It names each card as the screen's index does."""
    ui = edition.ui
    titles: dict[str, dict[str, None]] = {}
    for entry in (entry for group in edition.pack["index"] for entry in group["cards"]):
        titles.setdefault(entry["card"], {})[edition.text(entry["title"])] = None
    entries = {
        name: para("plain", TextSpan(card.badge, "badge"), ui("slash").join(titles[name]))
        for name, card in cards.items()
        if name in titles
    }
    others = {NO_CARD: "no_card_entry", **BEYOND_CARDS, INDEX: "more_index"}
    entries |= {name: para("plain", bold(ui(key))) for name, key in others.items()}
    return {
        name: GridRow([1], [Cell([para("plain", *words.spans, page_of(name))], top=THIN_RULE)], room=-0.4)
        for name, words in entries.items()
    }


def thumb_index(
    entries: Mapping[str, GridRow], measure: Measure, paper: PaperSize, room: float, least: float = 0
) -> ThumbIndex | None:
    """The narrowest from `least` up that is no taller than `room`."""
    rows = list(entries.values())
    for width in (width for width in _INDEX_WIDTHS if width >= least):
        height = measure(rows, width)
        if (padding := min(MOST_PADDING, (room - sum(map(height, rows))) / (2 * len(rows)))) >= _LEAST_PADDING:
            slots, top = {}, 0.0
            for name, row in zip(entries, rows, strict=True):
                slots[name] = TabSlot(top, height(row) + 2 * padding)
                top += slots[name].height
            x = paper.width - paper.left - _EDGE - width
            placed = zip(slots.values(), rows, strict=True)
            return ThumbIndex([PageColumn(x, slot.top, width, [(row, padding)]) for slot, row in placed], slots)
    return None


def tab_slots(sections: Sequence[BookSection], index: ThumbIndex | None, room: float) -> dict[str, TabSlot]:
    """By section. Those that page 1 does not list share the edge equally, in a second run from the top."""
    listed = index.slots if index else {}
    names = list(dict.fromkeys(each.tab for each in sections if each.tab and each.id not in listed))
    height = room / max(1, len(names))
    others = {each.id: TabSlot(names.index(each.tab) * height, height) for each in sections if each.tab in names}
    return others | dict(listed)


def edge_columns(
    edition: BookEdition, section: BookSection, slot: TabSlot, paper: PaperSize, room: float, place: tuple[int, int]
) -> list[PageColumn]:
    """`place` is the page's position in its section, from 0, and how many pages that has."""
    left = section.facing and place == (0, 2)
    return [_tab_column(section, slot, paper, room, left=left), *([_filing_column(edition, paper, room)] * left)]


def _tab_column(section: BookSection, slot: TabSlot, paper: PaperSize, room: float, *, left: bool) -> PageColumn:
    """On the outer edge. A card's tab has its number as well as its name."""
    number = section.badge if section.badge[:1].isdigit() else ""
    data = {"number": number, "name": section.tab, "top": round(slot.top, 2), "height": round(slot.height, 2)}
    x = _EDGE - paper.left if left else paper.width - paper.left - _EDGE - _TAB_WIDTH
    return PageColumn(x, 0, _TAB_WIDTH, [(template_row("tabs.typ", "tab", data | {"room": round(room, 2)}), 0)])


def _filing_column(edition: BookEdition, paper: PaperSize, room: float) -> PageColumn:
    """On the inner edge of a left-hand page: how to file it."""
    row = template_row("tabs.typ", "filing", {"words": edition.ui("file_facing"), "room": round(room, 2)})
    return PageColumn(paper.body + _GUTTER, 0, _TAB_WIDTH / 2, [(row, 0)])

"""Sets sections on pages as the book does, and gives each page its place in the binder: its tab and its number."""

from collections.abc import Iterable, Mapping, Sequence
from typing import Final, NamedTuple

from shirei._protocol.pack import OPENING
from shirei_build._render.book.contents import A4, Contents, FirstPage
from shirei_build._render.book.edition import BookEdition
from shirei_build._render.book.enlarging import enlarged, larger_rows
from shirei_build._render.book.grid import row_call
from shirei_build._render.book.header_footer import header_footer_of
from shirei_build._render.book.model import BookSection, GridRow, bold, para
from shirei_build._render.book.page_map import PageMap
from shirei_build._render.book.pages import BookPage, HeaderFooter, body_height, paginate, rows_to_measure
from shirei_build._render.book.placing import PageColumn, print_page
from shirei_build._render.book.tabs import MOST_PADDING, TabSlot, edge_columns
from shirei_build._render.replacement.measuring import BrowserHeights, Measuring
from shirei_build._render.replacement.numbering import BinderNumbers

_RESERVE: Final = 1.5
"""Millimetres that a page keeps free, since a number such as 31-1a is longer than the one that was measured."""


class LooseLeaf(NamedTuple):
    """A page for site_src/shell/binder/paper/page.js. Lengths are in millimetres."""

    columns: list[tuple[float, float, float, list[tuple[bool, str, float]]]]
    """Each one's left, top and width, and its rows: whether it is a template, its call, and its added padding."""
    footer: str


class PageSetter:
    def __init__(self, edition: BookEdition, printed: PageMap, numbers: BinderNumbers, stamp: str) -> None:
        """`stamp` marks the footer of every page."""
        self._edition, self._printed, self._numbers = edition, printed, numbers
        self._header_footer, self._heights = _stamped(header_footer_of(edition), stamp), BrowserHeights()
        self._last_page = max(number for each in printed["sections"].values() for number in each["pages"])

    def pages(self, contents: Contents) -> Measuring[dict[str, list[BookPage]]]:
        """Each section takes its roomiest form that needs no more pages than it had, or else the shortest."""
        chosen: dict[str, list[BookPage]] = {}
        yield from self._heights.measure((row, A4.body) for row in rows_to_measure([], self._header_footer))
        for rank in range(max(map(len, contents.values()), default=0)):
            tried = [
                forms[rank].make()
                for name, forms in contents.items()
                if rank < len(forms)
                if not rank or len(chosen[name]) > max(forms[rank].above, len(self._numbers.allotted.get(name, ())))
            ]
            yield from self._heights.measure(
                (row, self._width(each.id)) for each in tried for row in rows_to_measure([each], self._header_footer)
            )
            for section in tried:
                pages = self._paginate(section)
                chosen[section.id] = min(chosen.get(section.id, pages), pages, key=len)
        yield from self._heights.measure(
            (row, self._width(name)) for name, pages in chosen.items() for row in larger_rows(pages)
        )
        return {
            name: enlarged(pages, self._width(name), lambda _, width: self._heights.at(width))
            for name, pages in chosen.items()
        }

    def _width(self, section: str) -> float:
        return FirstPage(*self._printed["first_page"]).width if section == OPENING else A4.body

    def _paginate(self, section: BookSection) -> list[BookPage]:
        width, header_footer = self._width(section.id), self._header_footer
        # The footer has the page's full width, even beside page 1's tabs.
        full, narrow = (body_height(A4, header_footer, self._heights.at(each)) for each in (A4.body, width))
        paper = A4._replace(height=A4.height + full - narrow - _RESERVE)
        return [it._replace(width=width) for it in paginate(section, paper, header_footer, self._heights.at(width))]

    def leaves(
        self, pages: Sequence[BookPage], numbers: Sequence[str], tabs: Mapping[str, GridRow]
    ) -> Measuring[list[LooseLeaf]]:
        """One section's pages. `tabs` are the entries down the edge of page 1."""
        section, room = pages[0].section, self._printed["room"]
        slot = self._slot(self._numbers.neighbour.get(section.id, ""))
        index = yield from self._index(tabs)
        leaves = []
        for n, (page, number) in enumerate(zip(pages, numbers, strict=True)):
            footer = self._header_footer.footer(f"p.{number} / {self._last_page}")
            columns = [*print_page(page, A4, footer).columns, *(() if n else index)]
            if slot and not (section.id == OPENING and n == 0):
                columns += edge_columns(self._edition, section, slot, A4, room, (n, len(pages)))
            leaves.append(LooseLeaf([*self._calls(columns, number)], row_call(footer, A4.body)))
        return leaves

    def _slot(self, section: str) -> TabSlot | None:
        mapped = self._printed["sections"].get(section)
        return TabSlot(*mapped["tab"]) if mapped and mapped["tab"] else None

    def _index(self, entries: Mapping[str, GridRow]) -> Measuring[list[PageColumn]]:
        """Each entry stands level with its tab. A new card's is squeezed in, or else left to the index."""
        if not (entries and self._printed["index"]):
            return []
        (x, width, listed), room = self._printed["index"], self._printed["room"]
        yield from self._heights.measure((row, width) for row in entries.values())
        height = self._heights.at(width)
        if sum(map(height, entries.values())) > room:
            entries = {name: row for name, row in entries.items() if name in listed}
        rows, tops, bottom = list(entries.values()), [], 0.0
        for name, row in entries.items():
            tops.append(max(bottom, slot.top if (slot := self._slot(name)) else 0))
            bottom = tops[-1] + height(row)
        columns, bottom = [], room
        for row, wanted in zip(rows[::-1], tops[::-1], strict=True):
            top = min(wanted, bottom - height(row))
            columns.append(PageColumn(x, top, width, [(row, min(MOST_PADDING, (bottom - top - height(row)) / 2))]))
            bottom = top
        return columns[::-1]

    def _calls(
        self, columns: Iterable[PageColumn], number: str
    ) -> Iterable[tuple[float, float, float, list[tuple[bool, str, float]]]]:
        for x, y, width, rows in columns:
            calls = [(bool(row.template), row_call(row, width, self._numbers, number), pad) for row, pad in rows]
            yield x, y, width, calls


def _stamped(header_footer: HeaderFooter, stamp: str) -> HeaderFooter:
    def footer(number: str) -> GridRow:
        row = header_footer.footer(number)
        about, folio = row.cells
        return row._replace(cells=[about, folio._replace(paras=[*folio.paras, para("footer", bold(stamp))])])

    return header_footer._replace(footer=footer)

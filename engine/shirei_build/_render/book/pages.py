"""Splits rows into pages, once their heights are known."""

from collections.abc import Callable, Iterator, Sequence
from functools import lru_cache
from typing import Final, NamedTuple

from shirei._errors import InputError
from shirei_build._render.book.line_breaking import ems
from shirei_build._render.book.model import (
    THIN_RULE,
    Anchor,
    BookSection,
    Cell,
    GridRow,
    Paragraph,
    band,
    bold,
    fine,
    page_of,
    para,
)

_ONE_LINE_HEAD: Final = 33
"""In ems of the subtitle. A title and subtitle no longer than this share a line."""


class PaperSize(NamedTuple):
    """In millimetres."""

    width: float
    height: float
    left: float
    body: float
    """The width of the rows. The thumb tabs stand to the right of them."""
    margin: float = 9


class HeaderFooter(NamedTuple):
    """What every page has, besides its rows."""

    banner: GridRow
    footer: Callable[[str], GridRow]
    """Makes the footer for a page number."""
    continued: str
    continues: str


class BookPage(NamedTuple):
    section: BookSection
    rows: list[GridRow]
    legend: list[GridRow]
    places: list[Anchor]
    spare: float
    width: float = 0
    """In millimetres, if it is not the paper's."""


Heights = Callable[[GridRow], float]
Measure = Callable[[Sequence[GridRow], float], Heights]
"""Takes rows and their width. A row with a word that is too wide may have an infinite height."""


class SectionForm(NamedTuple):
    """One way to set a section. A section's forms are listed from the roomiest, which leaves nothing out."""

    make: Callable[[], BookSection]
    above: int = 1
    """It is tried only if the forms before it take more pages than this."""


def head_row(section: BookSection, suffix: str = "") -> GridRow:
    short = len(section.badge) <= (3 if section.badge.isascii() else 2)
    style = "badge" if short else "heading" if len(section.badge) < 6 else "plain"
    badge = Cell([para(style, bold(section.badge))], look="dark", align="middle")
    subtitle = "" if suffix else section.subtitle
    paras = [para("title", section.title, suffix), para("note", subtitle)]
    if subtitle and 1.7 * ems(section.title) + ems(subtitle) <= _ONE_LINE_HEAD:
        paras = [para("title", section.title, fine(subtitle))]
    return GridRow([32, 139] if style == "plain" else [26, 145], [badge, Cell(paras, align="beside")], room=-0.3)


@lru_cache(maxsize=1024)
def legend_row(entry: Paragraph) -> GridRow:
    return GridRow([1], [Cell([entry])], room=-0.5)


def onward_row(words: str, section: str, key: str) -> GridRow:
    onward = para("larger", bold(words), page_of(section, key))
    return band([onward], align="right")._replace(keep=False)


CLOSING_RULE = GridRow([1], [Cell([], top=THIN_RULE)], room=-0.5)


def rows_to_measure(sections: Sequence[BookSection], header_footer: HeaderFooter) -> Iterator[GridRow]:
    yield from (header_footer.banner, header_footer.footer("888 / 888"), CLOSING_RULE)
    yield onward_row(header_footer.continues, "", "")
    for section in sections:
        yield onward_row(header_footer.continues, section.id, "")
        yield from (head_row(section), head_row(section, header_footer.continued), *section.rows)
        yield from (legend_row(entry) for row in section.rows for entry in row.legend)


def paginate(section: BookSection, paper: PaperSize, header_footer: HeaderFooter, height: Heights) -> list[BookPage]:
    """Puts a section on pages of its own. Facing pages share one legend, if that keeps them to two."""
    pages = _paginate(section, paper, header_footer, height)
    if section.facing and len(pages) > 2:
        legend = list(dict.fromkeys(entry for row in section.rows for entry in row.legend))
        first, *rows, last = (row._replace(legend=()) for row in section.rows)
        for n in range(len(legend) + 1):
            shared = [first._replace(legend=legend[:n]), *rows, last._replace(legend=legend[n:])]
            if len(both := _paginate(section._replace(rows=shared), paper, header_footer, height)) == 2:
                return both
    return pages


def _paginate(section: BookSection, paper: PaperSize, header_footer: HeaderFooter, height: Heights) -> list[BookPage]:
    pages: list[BookPage] = []
    rest = list(section.rows)
    while rest or not pages:
        top = [head_row(section, header_footer.continued if pages else ""), header_footer.banner]
        top += _open_question(section.rows, len(section.rows) - len(rest))
        room = body_height(paper, header_footer, height) - sum(map(height, top))
        count = _fitting(rest, room, height, height(onward_row(header_footer.continues, "", "")), section)
        rows, rest = rest[:count], rest[count:]
        places = [(section.id, f"page {len(pages)}" if pages else ""), *((section.id, r.key) for r in rows if r.key)]
        onward = onward_row(header_footer.continues, section.id, f"page {len(pages) + 1}")
        last = [onward] if rest and header_footer.continues else _closing(rows)
        spare = room - _height([*rows, *last], height)
        pages.append(BookPage(section, [*top, *rows, *last], legend_rows(rows), places, spare))
    return pages


def paginate_together(
    sections: Sequence[BookSection], paper: PaperSize, header_footer: HeaderFooter, height: Heights
) -> list[BookPage]:
    """Puts sections one below the other. A section is split only if it is longer than a page."""
    pages: list[BookPage] = []
    for section in sections:
        rows = [head_row(section), *section.rows, CLOSING_RULE]
        if pages and _height(rows, height) < (last := pages[-1]).spare:
            legend = [*last.legend, *(row for row in legend_rows(rows) if row not in last.legend)]
            places = [*last.places, (section.id, ""), *((section.id, row.key) for row in rows if row.key)]
            pages[-1] = BookPage(last.section, [*last.rows, *rows], legend, places, last.spare - _height(rows, height))
        else:
            for page in paginate(section, paper, header_footer, height):
                head, banner, *body = page.rows
                pages.append(page._replace(rows=[banner, head, *body]))
    return pages


def _closing(rows: Sequence[GridRow]) -> list[GridRow]:
    return [] if rows and rows[-1].template else [CLOSING_RULE]


def _open_question(rows: Sequence[GridRow], start: int) -> list[GridRow]:
    """The question to repeat at the top of a page that starts in the middle of its answers."""
    if not start or rows[start].template or rows[start].cells[0].top:
        return []
    return [row for row in rows[:start] if row.key][-1:]


def body_height(paper: PaperSize, header_footer: HeaderFooter, height: Heights) -> float:
    """All of a page but its margins and its footer."""
    return paper.height - 2 * paper.margin - height(header_footer.footer("888 / 888")) - 1


def legend_rows(rows: Sequence[GridRow]) -> list[GridRow]:
    entries = dict.fromkeys(entry for row in rows for entry in row.legend)
    return [legend_row(entry) for entry in sorted(entries, key=lambda entry: not entry.spans[0].style)]


def _height(rows: Sequence[GridRow], height: Heights) -> float:
    return sum(map(height, (*rows, *legend_rows(rows))))


def _fitting(rows: Sequence[GridRow], room: float, height: Heights, onward: float, section: BookSection) -> int:
    """How many of these rows go on this page."""
    if _height([*rows, *_closing(rows)], height) <= room:
        return len(rows)
    count = 0
    while count < len(rows) - 1 and _height(rows[: count + 1], height) + onward <= room:
        count += 1
    if count == len(rows) - 1 and count > 1:  # The last row is not left on a page by itself.
        count -= 1
    kept = count
    while kept and rows[kept - 1].keep:
        kept -= 1
    if not count and rows[0].template:
        raise InputError(
            f"“{section.title}” is {height(rows[0]) - room:.0f} mm too tall for a page, so it would be clipped"
        )
    if not count:
        words = max((span.text for cell in rows[0].cells for p in cell.paras for span in p.spans), key=len)
        raise InputError(f"a line of “{section.title}” is taller than a page, so it would be clipped: {words[:40]}")
    return kept or count

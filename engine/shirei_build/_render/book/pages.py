"""Deals rows out to pages, once their heights are known."""

from collections.abc import Callable, Iterator, Sequence
from typing import NamedTuple

from shirei._errors import InputError
from shirei_build._render.book.model import ROW_RULE, THIN_RULE, Cell, Para, Place, Row, Section, bold, page_of, para


class Sheet(NamedTuple):
    """In millimetres."""

    width: float
    height: float
    left: float
    body: float
    """The width of the rows. The thumb tabs stand to the right of them."""
    margin: float = 9


class Furniture(NamedTuple):
    """What every page has, besides its rows."""

    banner: Row
    footer: Callable[[str], Row]
    """For a page number."""
    continued: str
    continues: str


class Page(NamedTuple):
    section: Section
    rows: list[Row]
    legend: list[Row]
    places: list[Place]
    spare: float


Heights = Callable[[Row], float]


def head_row(section: Section, suffix: str = "") -> Row:
    short = len(section.badge) <= (3 if section.badge.isascii() else 2)
    badge = Cell(
        [para("badge" if short else "heading" if len(section.badge) < 6 else "small", bold(section.badge))],
        look="dark",
        align="middle",
    )
    paras = [para("title", section.title, suffix), para("small", "" if suffix else section.subtitle)]
    return Row([26, 145], [badge, Cell(paras, align="beside")])


def legend_row(entry: Para) -> Row:
    return Row([1], [Cell([entry])], room=-0.5)


def onward_row(words: str, section: str, key: str) -> Row:
    onward = para("larger", bold(words), page_of(section, key))
    return Row([1], [Cell([onward], top=ROW_RULE, look="shaded", align="right")])


CLOSING_RULE = Row([1], [Cell([], top=THIN_RULE)], room=-0.5)


def rows_to_measure(sections: Sequence[Section], furniture: Furniture) -> Iterator[Row]:
    yield from (furniture.banner, furniture.footer("888 / 888"), onward_row(furniture.continues, "", ""), CLOSING_RULE)
    for section in sections:
        yield from (head_row(section), head_row(section, furniture.continued), *section.rows)
        yield from (legend_row(entry) for row in section.rows for entry in row.legend)


def paginate(section: Section, sheet: Sheet, furniture: Furniture, height: Heights) -> list[Page]:
    """A section on pages of its own."""
    pages: list[Page] = []
    rest = list(section.rows)
    while rest or not pages:
        top = [head_row(section, furniture.continued if pages else ""), furniture.banner]
        top += _open_question(section.rows, len(section.rows) - len(rest))
        room = _room(sheet, furniture, height) - sum(map(height, top))
        count = _fitting(rest, room, height, height(onward_row(furniture.continues, "", "")), section)
        rows, rest = rest[:count], rest[count:]
        places = [(section.id, f"page {len(pages)}" if pages else ""), *((section.id, r.key) for r in rows if r.key)]
        last = onward_row(furniture.continues, section.id, f"page {len(pages) + 1}") if rest else CLOSING_RULE
        spare = room - _height([*rows, last], height)
        pages.append(Page(section, [*top, *rows, last], legend_rows(rows), places, spare))
    return pages


def run_on(sections: Sequence[Section], sheet: Sheet, furniture: Furniture, height: Heights) -> list[Page]:
    """Sections one below the other. One is split only if it is longer than a page."""
    pages: list[Page] = []
    for section in sections:
        rows = [head_row(section), *section.rows, CLOSING_RULE]
        if pages and _height(rows, height) < (last := pages[-1]).spare:
            legend = [*last.legend, *(row for row in legend_rows(rows) if row not in last.legend)]
            places = [*last.places, (section.id, ""), *((section.id, row.key) for row in rows if row.key)]
            pages[-1] = Page(last.section, [*last.rows, *rows], legend, places, last.spare - _height(rows, height))
        else:
            pages += (
                p._replace(rows=[p.rows[1], p.rows[0], *p.rows[2:]])
                for p in paginate(section, sheet, furniture, height)
            )
    return pages


def _open_question(rows: Sequence[Row], start: int) -> list[Row]:
    """The question to print again, above a page that would start among its answers."""
    if not start or rows[start].cells[0].paras:
        return []
    return [row for row in rows[:start] if row.key][-1:]


def _room(sheet: Sheet, furniture: Furniture, height: Heights) -> float:
    return sheet.height - 2 * sheet.margin - height(furniture.footer("888 / 888")) - 1


def legend_rows(rows: Sequence[Row]) -> list[Row]:
    entries = dict.fromkeys(entry for row in rows for entry in row.legend)
    return [legend_row(entry) for entry in sorted(entries, key=lambda entry: not entry.spans[0].style)]


def _height(rows: Sequence[Row], height: Heights) -> float:
    return sum(map(height, (*rows, *legend_rows(rows))))


def _fitting(rows: Sequence[Row], room: float, height: Heights, onward: float, section: Section) -> int:
    """How many of these rows go on this page."""
    if _height([*rows, CLOSING_RULE], height) <= room:
        return len(rows)
    count = 0
    while count < len(rows) - 1 and _height(rows[: count + 1], height) + onward <= room:
        count += 1
    if count == len(rows) - 1 and count > 1:  # The last row is not left on a page by itself.
        count -= 1
    kept = count
    while kept and rows[kept - 1].keep:
        kept -= 1
    if not count:
        words = max((span.text for cell in rows[0].cells for p in cell.paras for span in p.spans), key=len)
        raise InputError(f"a line of “{section.title}” is taller than a page, so it would be clipped: {words[:40]}")
    return kept or count

"""The book's page on the call slip: what goes in each part, and where it is entered on the screen afterwards."""

from typing import Final

from shirei_build._render.book.edition import BookEdition
from shirei_build._render.book.incident_pages import INCIDENTS
from shirei_build._render.book.model import BookSection, bold, heading, page_of, para, table_row
from shirei_build._render.book.precontrol_pages import PRECONTROL
from shirei_build._render.book.slip import SLIP_GUIDE
from shirei_build._render.common.slip_parts import SLIP_PARTS

_COLUMNS: Final = (30, 75, 66)
_PAGES: Final = {"incident": INCIDENTS, "hospitals": PRECONTROL}


def slip_guide_pages(edition: BookEdition) -> BookSection:
    ui = edition.ui
    headings = ([para("plain", bold(ui(f"slip_guide_{key}")))] for key in ("part", "write", "enter"))
    rows = [table_row(_COLUMNS, *headings, keep=True)]
    for number, name in enumerate(SLIP_PARTS, 1):
        write = para("plain", ui(f"slip_write_{name}"), *([page_of(_PAGES[name])] if name in _PAGES else []))
        title = para("heading", f"{number} {ui(f'slip_part_{name}')}")
        rows.append(table_row(_COLUMNS, [title], [write], [para("plain", ui(f"slip_enter_{name}"))]))
    rules = [ui("slip_levels_how")]
    rules += [ui("beside_how")] if edition.has_levels_beside else []
    rules += [ui("determinant_how")] if edition.has_determinants else []
    rules.append(ui("slip_guide_marks"))
    rows += [heading(ui("slip_guide_rules")), *(table_row([1], [para("plain", rule)]) for rule in rules)]
    rows += [heading(ui("book_log")), table_row([1], [para("plain", ui("slip_guide_log"))])]
    return BookSection(SLIP_GUIDE, ui("slip_tab"), ui("slip_guide_title"), "", rows, ui("back_tab"))

"""The sheet that comes with replacement pages: what to take out and put in, and how to check a binder afterwards."""

from collections.abc import Mapping, Sequence
from typing import Final, NamedTuple, TypedDict

from shirei._approval import SHORT_HASH
from shirei_build._render.book.edition import BookEdition
from shirei_build._render.book.model import BookSection, TextSpan, heading, para, table_row

FILING_SHEET: Final = "filing_sheet"
_COLUMNS: Final = (9, 82, 40, 40)


class FiledSection(TypedDict):
    """A section of the binder that is no longer the printed book's."""

    digest: str
    pages: list[str]
    hash: str
    """The clinical hash in the footer of those pages."""


class FilingStep(NamedTuple):
    section: BookSection | None
    """None if the book no longer has it."""
    out: list[str]
    into: list[str]

    def words(self, edition: BookEdition) -> dict[str, str]:
        section = self.section
        numbered = f"{section.badge} " if section and section.badge[:1].isdigit() else ""
        title = numbered + section.title if section else edition.ui("binder_gone")
        return {"title": title, "out": _pages(edition, self.out), "into": _pages(edition, self.into)}


def filing_sheet(
    edition: BookEdition,
    printed_hash: str,
    steps: Sequence[FilingStep],
    filed: Mapping[str, FiledSection],
    others: Sequence[str],
) -> BookSection:
    ui = edition.ui
    rows = [table_row([1], [para("body", edition.approval.long), para("body", ui("binder_how"))], room=1)]
    titles = ([para("heading", ui(f"binder_{key}"))] for key in ("section", "out", "in"))
    rows += [heading(ui("binder_steps")), table_row(_COLUMNS, [], *titles, keep=True)]
    for step in steps:
        rows.append(table_row(_COLUMNS, *([para("body", it)] for it in ("□", *step.words(edition).values()))))
    rows += [heading(ui("binder_others"))] if others else []
    rows += (table_row([9, 162], [para("body", "□")], [para("body", words)]) for words in others)
    by_hash: dict[str, list[str]] = {}
    for section in filed.values():
        by_hash.setdefault(section["hash"], []).extend(section["pages"])
    checks = [
        ([TextSpan(f"p.{number}", "whole") for number in pages], ui("binder_stamp", hash=stamp))
        for stamp, pages in by_hash.items()
        if pages
    ]
    checks.append(([TextSpan(ui("binder_rest"))], ui("binder_rest_show", hash=printed_hash[:SHORT_HASH])))
    rows.append(heading(ui("binder_check")))
    rows += (table_row([91, 80], [para("plain", *pages)], [para("plain", words)]) for pages, words in checks)
    rows.append(table_row([1, 1], [para("plain", ui("binder_date"))], [para("plain", ui("binder_by"))], room=3))
    return BookSection(FILING_SHEET, ui("binder_badge"), ui("binder_sheet"), "", rows)


def _pages(edition: BookEdition, numbers: Sequence[str]) -> str:
    return f"p.{', '.join(numbers)}" if numbers else edition.ui("binder_no_page")

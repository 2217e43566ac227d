"""What must be done to a binder so that it says what the screen does."""

from collections.abc import Mapping
from typing import Final, NamedTuple, TypedDict

from shirei._approval import SHORT_HASH
from shirei._local import Local
from shirei._protocol.pack import CPR, INDEX, OPENING
from shirei_build._render.book.back_matter import CONTACTS
from shirei_build._render.book.contents import Contents, FirstPage, bound_contents
from shirei_build._render.book.edition import BookEdition
from shirei_build._render.book.model import IN_FULL
from shirei_build._render.book.page_map import PageMap, SectionOutline, digest_of, outline_of
from shirei_build._render.book.pages import BookPage, SectionForm
from shirei_build._render.book.routes import script_section
from shirei_build._render.book.slip import SLIP
from shirei_build._render.replacement.filing_sheet import FILING_SHEET, FiledSection, FilingStep, filing_sheet
from shirei_build._render.replacement.measuring import Measuring
from shirei_build._render.replacement.numbering import BinderNumbers
from shirei_build._render.replacement.setting import LooseLeaf, PageSetter
from shirei_view._words.phrases import Phrasebook

_REMOVED: Final = ""
"""The digest of a section that the book no longer has."""


class BinderRevision(TypedDict):
    steps: list[dict[str, str]]
    """The words of each `FilingStep`."""
    leaves: list[LooseLeaf]
    """The filing sheet, and then the pages. Empty if the binder is up to date."""
    filed: dict[str, FiledSection]
    """What to remember of the binder once they are in it."""
    others: list[str]
    """In words, the loose pieces that are out of date."""


class PrintedBook(NamedTuple):
    pages: PageMap
    local: Local
    """What it was printed with."""
    filed: Mapping[str, FiledSection]
    """The sections that have been replaced since."""


def revise(edition: BookEdition, phrases: Phrasebook, clinical: str, book: PrintedBook) -> Measuring[BinderRevision]:
    printed, short = book.pages["sections"], clinical[:SHORT_HASH]
    contents = bound_contents(edition, book.local, phrases, FirstPage(*book.pages["first_page"]))
    outline, numbers = outline_of(edition, contents), BinderNumbers(contents, printed)
    setter = PageSetter(edition, book.pages, numbers, edition.ui("binder_stamp", hash=short))
    changed = {name for name, it in outline.items() if name not in printed or it.digest != printed[name]["digest"]}
    pages = yield from _set_again(changed | book.filed.keys(), contents, outline, setter, numbers)
    filed: dict[str, FiledSection] = {}
    steps, leaves = [], list[LooseLeaf]()
    for name in dict.fromkeys((*pages, *(each for each in (*printed, *book.filed) if each not in outline))):
        before = book.filed.get(name)
        old = before["pages"] if before else [*map(str, printed[name]["pages"])] if name in printed else []
        now: FiledSection = {"digest": _REMOVED, "pages": [], "hash": short}
        if name in pages:
            now["pages"] = numbers.number(pages[name])
            cited = [numbers[place] for place in outline[name].cites]
            now["digest"] = digest_of([outline[name].digest, [it.places for it in pages[name]], now["pages"], cited])
        filed[name] = before if before and before["digest"] == now["digest"] else now
        if filed[name] is now:
            steps.append(FilingStep(outline[name].section if name in outline else None, old, now["pages"]))
            if name in pages:
                leaves += yield from setter.leaves(pages[name], now["pages"], outline[name].tabs)
    others = _loose_pieces(edition, changed)
    if steps:
        sheet = filing_sheet(edition, book.pages["hash"], steps, filed, others)
        cover = (yield from setter.pages({FILING_SHEET: [SectionForm(lambda: sheet)]}))[FILING_SHEET]
        numbers.allotted[FILING_SHEET] = ["0"]
        leaves[:0] = yield from setter.leaves(cover, numbers.number(cover), {})
    return {"steps": [step.words(edition) for step in steps], "leaves": leaves, "filed": filed, "others": others}


def _set_again(
    names: set[str],
    contents: Contents,
    outline: Mapping[str, SectionOutline],
    setter: PageSetter,
    numbers: BinderNumbers,
) -> Measuring[dict[str, list[BookPage]]]:
    """These sections, and each that cites a line which has thereby moved to another page, in the book's order."""
    pages: dict[str, list[BookPage]] = {}
    while waiting := {name: forms for name, forms in contents.items() if name in names and name not in pages}:
        pages |= yield from setter.pages(waiting)
        for name in waiting:
            numbers.number(pages[name])
        names = {name for name, it in outline.items() if any(numbers[to] != numbers.as_printed(to) for to in it.cites)}
    return {name: pages[name] for name in contents if name in pages}


def _loose_pieces(edition: BookEdition, changed: set[str]) -> list[str]:
    cpr = [script_section(page.key) for page in edition.aid.of_script(CPR) if page.plan.ages]
    sections = {
        "slip": [SLIP],
        "chart": [OPENING, INDEX, *cpr],
        "pocket": [INDEX, CONTACTS, *edition.pack["cards"], IN_FULL],
    }
    return [edition.ui(f"binder_old_{piece}") for piece, names in sections.items() if changed.intersection(names)]

"""The first-aid pages of the book, each in several sizes of type."""

from collections.abc import Callable, Sequence
from typing import Final

from shirei._protocol.pack import CPR, SAFETY, Script
from shirei._triage.following import priority
from shirei_build._render.book.edition import BookEdition
from shirei_build._render.book.model import BookSection
from shirei_build._render.book.pages import SectionForm
from shirei_build._render.book.routes import script_section
from shirei_build._render.book.script_rows import PageRows, TypeSizes
from shirei_build._render.common.aid.model import AidPage
from shirei_build._render.common.aid.plans import CHOKING

_STRAIGHT: Final = (
    TypeSizes(16, 14, 11, 6),
    TypeSizes(14, 14, 10, 3),
    TypeSizes(14, 12, 10, 2.9),
    TypeSizes(14, 12, 10, 2.6, "most"),
    TypeSizes(14, 11, 10, 2, "most"),
    TypeSizes(14, 11, 10, 1.3, "most"),
    TypeSizes(14, 11, 10, 1.3, "breathing"),
    TypeSizes(12, 11, 10, 1.3, "breathing"),  # Only for steps that a headquarters has added.
)
_BRANCHING: Final = (
    TypeSizes(14, 14, 11, 5),
    TypeSizes(12, 12, 10, 3),
    TypeSizes(12, 12, 10, 1.6),
    TypeSizes(11, 11, 10, 1.6),
)


def stars(script: Script) -> str:
    """A script's priority as stars: the one with more goes first when two are called for."""
    return "★" * priority(script)


def first_aid_forms(edition: BookEdition) -> tuple[dict[str, list[SectionForm]], dict[str, list[SectionForm]]]:
    """CPR for an adult, a child and an infant, and choking, which go at the front; and all the others."""
    front = [page for name in (CPR, CHOKING) for page in edition.aid.of_script(name) if page.plan.ages]
    back = sorted((page for page in edition.aid.pages if page not in front), key=lambda it: it.plan.script != SAFETY)
    return _forms(edition, front), _forms(edition, back)


def _forms(edition: BookEdition, pages: Sequence[AidPage]) -> dict[str, list[SectionForm]]:
    return {
        script_section(page.key): [
            SectionForm(_section(edition, page, sizes))
            for sizes in (_BRANCHING if page.plan.age is None else _STRAIGHT)
        ]
        for page in pages
    }


def _section(edition: BookEdition, page: AidPage, sizes: TypeSizes) -> Callable[[], BookSection]:
    plan, ui = page.plan, edition.aid.wording.ui
    badge = edition.ui({CPR: "banner_cpr_tab", CHOKING: "banner_choking_tab"}.get(plan.script, "first_aid_tab"))
    title = f"{page.title} {stars(edition.pack['scripts'][plan.script])}".strip()
    how = "" if plan.ages else ui("aid_how_safety" if plan.script == SAFETY else "aid_how")
    if marks := stars(edition.pack["scripts"][plan.script]):
        how = f"{edition.ui('stars_first', stars=marks)}\u3000{how}".strip()
    tab = ui(f"tab_{plan.id}") if plan.ages else edition.ui("first_aid_tab")
    return lambda: BookSection(script_section(page.key), badge, title, how, PageRows(edition, page, sizes).rows(), tab)

"""What a printed book has on which page. From it, the app tells which pages a change has outdated."""

import hashlib
import json
from collections.abc import Iterator, Mapping
from typing import Final, NamedTuple, TypedDict

from shirei._protocol.pack import OPENING
from shirei_build._render.book.contents import Contents, FirstPage
from shirei_build._render.book.edition import BookEdition
from shirei_build._render.book.header_footer import header_footer_of
from shirei_build._render.book.model import Anchor, BookSection, GridRow, TextSpan
from shirei_build._render.book.tabs import index_entries

_DIGEST: Final = 12


class MappedSection(TypedDict):
    digest: str
    pages: list[int]
    keys: dict[str, int]
    """The page of each line or step that is not on the first."""
    tab: tuple[float, float] | None
    """Its top and its height, in millimetres."""


class PageMap(TypedDict):
    book: str
    """Tells this book from any other printing of the pack."""
    hash: str
    """The pack's, as in the footer."""
    first_page: FirstPage
    room: float
    """The height over which the tabs run."""
    index: tuple[float, float, list[str]] | None
    """The left edge and the width of page 1's tabs, and the sections that they lead to."""
    sections: dict[str, MappedSection]


class SectionOutline(NamedTuple):
    section: BookSection
    """In its roomiest form."""
    digest: str
    """Of all that it says, apart from the footer and the numbers of pages."""
    cites: list[Anchor]
    tabs: dict[str, GridRow]
    """On the opening, the entries down its edge."""


def outline_of(edition: BookEdition, contents: Contents) -> dict[str, SectionOutline]:
    sections = {name: forms[0].make() for name, forms in contents.items()}
    cards = {name: section for name, section in sections.items() if name in edition.pack["cards"]}
    banner, outline = header_footer_of(edition).banner, {}
    for name, section in sections.items():
        tabs = index_entries(edition, cards) if name == OPENING else {}
        whole = section, banner, tabs
        # A shorter page 1 leaves more to the opening in full, and so cites other lines of it.
        shorter = [form.make() for form in contents[name][1:]] if name == OPENING else []
        outline[name] = SectionOutline(section, digest_of(whole), sorted(set(_anchors([whole, shorter]))), tabs)
    return outline


def digest_of(value: object) -> str:
    return hashlib.sha256(json.dumps(value, check_circular=False).encode()).hexdigest()[:_DIGEST]


def _anchors(value: object) -> Iterator[Anchor]:
    if isinstance(value, TextSpan):
        yield from [value.to] if value.to else []
    elif isinstance(value, list | tuple | Mapping):
        for each in value.values() if isinstance(value, Mapping) else value:
            if not isinstance(each, str | int | float):
                yield from _anchors(each)

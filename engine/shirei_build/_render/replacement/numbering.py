"""Page numbers in a loose-leaf binder, where no printed page is ever renumbered.

A section that outgrows its pages goes on from 31 to 31a and 31b. A new section after page 31 is 31-1.
"""

from collections.abc import Iterable, Mapping, Sequence
from string import ascii_lowercase

from shirei_build._render.book.model import Anchor
from shirei_build._render.book.page_map import MappedSection
from shirei_build._render.book.pages import BookPage


class BinderNumbers(dict[Anchor, str]):
    """The page of any place. One in a section that has not been set again is where the printed book has it."""

    def __init__(self, order: Iterable[str], printed: Mapping[str, MappedSection]) -> None:
        self._printed = printed
        self.allotted: dict[str, list[str]] = {}
        """By section, the numbers that it can use before it needs a letter."""
        self.neighbour: dict[str, str] = {}
        """By section: itself if the printed book has it, and otherwise the printed one that it follows."""
        last, added = "", 0
        for name in order:
            last, added = (name, 0) if name in printed else (last, added + 1)
            pages = [str(number) for number in printed[last]["pages"]]
            self.allotted[name], self.neighbour[name] = [f"{pages[-1]}-{added}"] if added else pages, last

    def __missing__(self, place: Anchor) -> str:
        return self.as_printed(place) or self.allotted[place[0]][0]

    def as_printed(self, place: Anchor) -> str:
        """Empty for a new section."""
        section = self._printed.get(place[0])
        return str(section["keys"].get(place[1], section["pages"][0])) if section else ""

    def number(self, pages: Sequence[BookPage]) -> list[str]:
        """Numbers the pages of a section that has been set again."""
        numbers = self.allotted[pages[0].section.id][: len(pages)]
        extra = (divmod(n, len(ascii_lowercase)) for n in range(len(pages) - len(numbers)))
        numbers = [*numbers, *(numbers[-1] + "z" * rounds + ascii_lowercase[n] for rounds, n in extra)]
        self.update((place, number) for number, page in zip(numbers, pages, strict=True) for place in page.places)
        return numbers

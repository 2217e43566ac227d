"""Splits off the markup that the first frame does not show.

The page carries it as inert text, which a browser passes over quickly. site_src/shell/site/later.js puts it back.
"""

from html.parser import HTMLParser
from itertools import accumulate, pairwise
from typing import Final, NamedTuple

GAP: Final = '<template data-later=""></template>'
_LATER_CLASSES: Final = frozenset({"sheet", "lower"})


class SplitMarkup(NamedTuple):
    first: str
    """It has a gap wherever a piece was taken out."""
    later: str
    """Those pieces in order, with a gap between them."""


def split_markup(markup: str) -> SplitMarkup:
    """The sheets, the templates and the part below the question come later."""
    finder = _LaterParts(markup)
    finder.feed(markup)
    edges = [0]
    for start, end in finder.spans:
        if len(edges) > 1 and not markup[edges[-1] : start].strip():
            edges[-1] = end
        else:
            edges += [start, end]
    pieces = [markup[start:end] for start, end in pairwise([*edges, len(markup)])]
    return SplitMarkup(GAP.join(pieces[::2]), GAP.join(pieces[1::2]))


class _LaterParts(HTMLParser):
    """Finds where each outermost one starts and ends."""

    def __init__(self, markup: str) -> None:
        super().__init__()
        self.spans: list[tuple[int, int]] = []
        self._lines = [0, *accumulate(len(line) + 1 for line in markup.split("\n"))]
        self._tag, self._start, self._depth = "", 0, 0

    def _position(self) -> int:
        line, column = self.getpos()
        return self._lines[line - 1] + column

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        if self._depth:
            self._depth += tag == self._tag
        elif tag == "template" or _LATER_CLASSES.intersection((dict(attrs).get("class") or "").split()):
            self._tag, self._start, self._depth = tag, self._position(), 1

    def handle_endtag(self, tag: str) -> None:
        if self._depth and tag == self._tag:
            self._depth -= 1
            if not self._depth:
                self.spans.append((self._start, self._position() + len(f"</{tag}>")))

"""Rows that a function of a Typst template sets from data, for pages that are not a table of numbered lines."""

import json
from collections.abc import Mapping
from typing import Final

from shirei_build._render.book.blocks import flowing_runs
from shirei_build._render.book.model import BOLD, SIZES, Anchor, Folio, GridRow, Paragraph, Template, TextSpan, para

_INHERITED: Final = ""


def template_row(
    file: str, function: str, data: object, *, key: str = "", keep: bool = False, fills: bool = False
) -> GridRow:
    """A row that `function(data)` in `site_src/book/FILE` sets. It is never split between pages.

    `data` is JSON, in which each `Paragraph` arrives as content. With `fills`, the row is given the rest of its page.
    """
    return GridRow([1], [], key=key, keep=keep, template=Template(file, function, data, fills))


def words(*parts: str | TextSpan) -> Paragraph:
    """Words for a template, which chooses their size, weight and colour."""
    return para(_INHERITED, *parts)


def template_call(template: Template, numbers: Mapping[Anchor, Folio] | None = None, page: Folio = 0) -> str:
    """The call as JSON, for templates.typ. `numbers` and `page` are as in `blocks.block`."""

    def plain(value: object) -> object:
        if isinstance(value, TextSpan):
            return plain(words(value))
        if isinstance(value, Paragraph):
            style = {"size": SIZES.get(value.style), "bold": value.style in BOLD}
            return {"$runs": flowing_runs(value, numbers, page), **style}
        if isinstance(value, Mapping):
            return {key: plain(each) for key, each in value.items()}
        if isinstance(value, tuple) and hasattr(value, "_asdict"):
            return plain(value._asdict())
        return [plain(each) for each in value] if isinstance(value, list | tuple) else value

    return json.dumps([template.file, template.function, plain(template.data)], ensure_ascii=False)

"""The Japanese manual and the package's first page, each from its Markdown as one file that needs no other."""

import base64
from itertools import pairwise
from typing import Final

from markdown_it import MarkdownIt
from markupsafe import escape

from shirei_build._host.paths import MANUAL_SRC
from shirei_build._render.common.embed import csp_hash

MANUAL: Final = "manual.html"

_PAGE: Final = """\
<!doctype html>
<html lang="ja">
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; img-src data:; style-src {policy}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>{title}</title>
<style>{style}</style>
<main><article class="manual {name}">
{body}</article></main>
</html>
"""


def manual_page(name: str, style: str) -> bytes:
    """`name` is that of a file in docs/manual. Its headings get the anchors that they have on a code host."""
    reader = MarkdownIt("commonmark", {"html": False}).enable("table")
    tokens = reader.parse((MANUAL_SRC / f"{name}.md").read_text("utf-8"))
    for token, following in pairwise(tokens):
        if token.type == "heading_open":
            token.attrSet("id", "".join(each for each in following.content.lower() if each.isalnum()))
        for image in (child for child in token.children or () if child.type == "image"):
            picture = (MANUAL_SRC / str(image.attrGet("src"))).read_bytes()
            image.attrSet("src", f"data:image/webp;base64,{base64.b64encode(picture).decode()}")
    body = reader.renderer.render(tokens, reader.options, {})
    return _PAGE.format(
        policy=csp_hash(style), title=escape(tokens[1].content), style=style, name=name, body=body
    ).encode()

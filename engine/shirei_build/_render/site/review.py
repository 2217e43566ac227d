"""The review report's own words and style, for the command line and for the site."""

from typing import Final

from shirei_build._host.paths import SITE_SRC
from shirei_build._render.common.catalog import load_words
from shirei_view._review.words import Assets

_PAGE: Final = '@page { size: A4; margin: 14mm; @bottom-center { content: counter(page) " / " counter(pages); } }'


def review_assets() -> Assets:
    sheets = [(SITE_SRC / "css" / name).read_text("utf-8") for name in ("theme.css", "review.css")]
    return {"words": load_words("review"), "style": "\n".join([*sheets, _PAGE])}

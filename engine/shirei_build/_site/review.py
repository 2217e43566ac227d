"""The review report's own words and style, for the command line and for the site."""

from shirei_build._host.paths import SITE_SRC
from shirei_build._site.screens import load_words
from shirei_view._review.words import Assets


def review_assets() -> Assets:
    sheets = [(SITE_SRC / "css" / name).read_text("utf-8") for name in ("theme.css", "review.css")]
    return {"words": load_words("review"), "style": "\n".join([*sheets, "@page { size: A4; margin: 14mm; }"])}

"""The site's files for approving rules: the sheet with its words, and the ledger that the site was built with."""

from shirei._ledger import newest
from shirei._protocol.pack import LANGUAGES
from shirei_build._load.library import Library
from shirei_build._render.common.catalog import load_words, page_words
from shirei_build._render.common.embed import compact
from shirei_view._call.render import Renderer
from shirei_view._words.translator import Translator


def live_files(library: Library, renderer: Renderer) -> dict[str, bytes]:
    pack, words = library.packs[library.hq["packs"][0]], load_words("live")
    sheets = {
        language: {
            "html": renderer.part("screen/live", pack, Translator(language, page_words("live"), {})),
            "words": {key: text[language] for key, text in words.items()},
        }
        for language in LANGUAGES
    }
    return {"live.json": compact(sheets)} | ({"ledger.json": compact(library.ledger)} if library.ledger else {})


def ledger_summary(library: Library) -> dict[str, object]:
    """For the first page. site_src/shell/site/config.js describes it."""
    if library.ledger is None:
        return {}
    revision = newest(library.ledger)
    return {"ledger": {"revision": revision["signature"] if revision else None}}

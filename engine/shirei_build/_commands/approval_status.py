"""A pack's approval status, as the commands print it."""

from functools import cache

from shirei._approval import SHORT_HASH
from shirei._protocol.pack import LANGUAGES, Text
from shirei_build._load.approvals import add_standing
from shirei_build._load.library import Library
from shirei_build._render.common.catalog import load_words
from shirei_view._words.approval import approval_words
from shirei_view._words.translator import Translator


def approval_status_line(library: Library, pack: str) -> str:
    hq = library.hq.copy()
    hq.pop("standing", None)
    add_standing(hq, library.approvals, library.clinical)
    words = " / ".join(approval_words(hq, pack, Translator(language, _words(), {})).short for language in LANGUAGES)
    return f"{pack} #{library.clinical[pack][:SHORT_HASH]}: {words}"


@cache
def _words() -> dict[str, Text]:
    return load_words("interface")

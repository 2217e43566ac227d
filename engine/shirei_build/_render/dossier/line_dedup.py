"""Packs the dossiers for a tablet's cache. site_src/shell/approval/dossier.js unpacks them.

Packs share their scripts, and an overlay most of its rows, so each distinct line is stored once.
"""

from collections.abc import Mapping, Sequence
from itertools import pairwise

from shirei._protocol.pack import LANGUAGES
from shirei_build._render.common.embed import compact
from shirei_build._render.dossier.files import FOLDER, dossier_path


def deduplicated(pages: Mapping[str, bytes], packs: Sequence[str]) -> dict[str, bytes]:
    """One file for each language: its distinct lines, and each page as a list of line numbers.

    Each number is given as its step from the one before. Most steps are 1, which compresses well.
    """
    files = {}
    for language in LANGUAGES:
        numbers: dict[str, int] = {}
        texts = {pack: pages[dossier_path(pack, language)].decode().split("\n") for pack in packs}
        listed = {pack: [numbers.setdefault(line, len(numbers)) for line in lines] for pack, lines in texts.items()}
        steps = {pack: [this - last for last, this in pairwise([0, *lines])] for pack, lines in listed.items()}
        files[f"{FOLDER}/{language}.json"] = compact({"lines": list(numbers), "pages": steps})
    return files

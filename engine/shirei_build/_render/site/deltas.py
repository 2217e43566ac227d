"""Stores a file as its difference from another. site_src/shell/site/delta.js puts it together again.

Packs share their scripts and most of their screen, but gzip sees only one file, and only 32 KB of that at a time.
"""

import re
import zlib
from collections import defaultdict
from collections.abc import Sequence
from itertools import accumulate, pairwise
from typing import Final

from shirei._protocol.pack import LANGUAGES, Pack
from shirei_build._render.common.embed import compact

_TOKEN_END: Final = re.compile(rb'(?<=\\n)|(?<=["\]}],)')
"""After a line of HTML, or a member, in compact JSON."""
_SHORTEST_COPY: Final = 48
_PLACES_TRIED: Final = 8


def delta_bases(packs: Sequence[Pack]) -> dict[str, str]:
    """For each file of a later pack, the like file of the first pack that has the same cards, or else of the first."""
    bases: dict[str, str] = {}
    for at, pack in enumerate(packs[1:], 1):
        base = next((each for each in packs[:at] if each["cards"].keys() == pack["cards"].keys()), packs[0])
        bases |= zip(_files_of(pack), _files_of(base), strict=True)
    return bases


def _files_of(pack: Pack) -> list[str]:
    name = pack["id"]
    translated = [f"{kind}/{name}-{each}.json" for kind in ("screens", "cards", "incidents") for each in LANGUAGES]
    return [*translated, f"drills/{name}.json", f"packs/{name}.{pack['hash'][:12]}.json"]


def delta(base: bytes, target: bytes) -> bytes:
    """A piece is new text, or a run of the base: how far after the last run it starts, and its length, in bytes."""
    old, new = _TOKEN_END.split(base), _TOKEN_END.split(target)
    offsets = [0, *accumulate(map(len, old))]
    places = defaultdict(list)
    for place, pair in enumerate(pairwise(old)):
        places[pair].append(place)

    def matching(place: int, at: int) -> int:
        count = 0
        while place + count < len(old) and at + count < len(new) and old[place + count] == new[at + count]:
            count += 1
        return count

    pieces: list[str | list[int]] = []
    at = written = copied = 0
    while at < len(new) - 1:
        tried = places.get((new[at], new[at + 1]), [])[:_PLACES_TRIED]
        count, place = max(((matching(place, at), place) for place in tried), default=(0, 0))
        start, end = offsets[place], offsets[place + count]
        if end - start < _SHORTEST_COPY:
            at += 1
            continue
        if written < at:
            pieces.append(b"".join(new[written:at]).decode())
        pieces.append([start - copied, end - start])
        at = written = at + count
        copied = end
    pieces.append(b"".join(new[written:]).decode())
    return compact({"length": len(target), "adler32": zlib.adler32(target), "pieces": pieces})

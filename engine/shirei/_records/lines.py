"""Reads an export line by line, where it has the app's own layout of one call to a line.

A damaged line then costs one call and not the rest of the file, and several processes can divide the lines.
"""

import zlib
from collections.abc import Iterable, Iterator
from itertools import chain
from typing import Final

from shirei._errors import InputError
from shirei._messages import Message
from shirei._nesting import too_deep
from shirei._records.reader import Export, Wanted, decode, read_calls, read_export
from shirei._records.scanner import DECODER, DEEPEST_FILE, LONGEST_VALUE

_FIRST: Final = b'{"kind":"shirei-records",\n'
_CALLS: Final = b'\n"calls":[\n'
_LONGEST_HEAD: Final = 100_000_000


def read_shard(pieces: Iterable[bytes], wanted: Wanted, shard: int = 0, shards: int = 1) -> Export | None:
    """Reads the calls of one shard. In any other layout, shard 0 gets every call and the others None.

    The first piece must hold at least the file's first line.
    """
    pieces = iter(pieces)
    start = next(pieces, b"")
    if start.startswith(_FIRST):
        while _CALLS not in start and len(start) < _LONGEST_HEAD and (piece := next(pieces, b"")):
            start += piece
        head, found, rest = start.partition(_CALLS)
        if found and rest.startswith(b'{"id":"'):
            export = read_export(decode(head + _CALLS + b"]}"))
            calls = _calls(_lines(chain([rest], pieces)), shard, shards)
            return export._replace(calls=read_calls(calls, export.packs, wanted))
    return None if shard else read_export(decode(chain([start], pieces)), wanted)


def _lines(pieces: Iterable[bytes]) -> Iterator[bytes]:
    rest = b""
    for piece in pieces:
        start = 0
        while (end := piece.find(b"\n", start)) >= 0:  # `split` takes a byte at a time, and is far slower.
            yield rest + piece[start:end]
            rest, start = b"", end + 1
        rest = (rest + piece[start:])[: LONGEST_VALUE + 1]
    yield rest


def _calls(lines: Iterable[bytes], shard: int, shards: int) -> Iterator[tuple[int, object]]:
    """Each call of the shard with its position in the file, or a Message if it cannot be parsed.

    A line begins with its call's id, which chooses the shard, so two lines for one call go to the same process.
    """
    ended = False
    for position, line in enumerate(filter(None, map(bytes.strip, lines)), 1):
        if ended:
            raise InputError(Message("the file goes on after the end of the export"))
        ended = line == b"]}"
        if not ended and zlib.crc32(line[:80].partition(b",")[0]) % shards == shard:
            yield position, _parsed(line.removesuffix(b","))
    if not ended:
        raise InputError(Message("the file ends too soon; copy or export it again"))


def _parsed(line: bytes) -> object:
    try:
        if len(line) <= LONGEST_VALUE and not too_deep(line, DEEPEST_FILE):
            return DECODER.decode(line.decode())
    except ValueError:
        pass
    return Message("its line is damaged")

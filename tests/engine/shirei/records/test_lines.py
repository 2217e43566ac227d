"""In the app's own layout, a damaged line costs one call, and each call is read by exactly one process."""

import json

import pytest

from shirei._errors import InputError
from shirei._records.lines import read_shard
from support.exports import Taken, as_written, export_of

PACK = {"id": "any", "hash": "0" * 64}
NAMES = list("abcdef")
WRITTEN = as_written(export_of(None, *(Taken(PACK, name) for name in NAMES))).encode()


def read(data, *shard):
    """The first piece ends before the calls begin, and each of the others begins with a line's end."""
    head, calls = data.split(b'"calls"')
    pieces = [head, b'"calls"' + calls[:20], *calls[20:].replace(b"\n", b"\0\n").split(b"\0")]
    return list(read_shard(pieces, lambda _: True, *shard).calls)


def test_each_call_is_in_exactly_one_shard():
    shards = [[call.id for call in read(WRITTEN, shard, 2)] for shard in (0, 1)]
    assert (sorted(shards[0] + shards[1]), all(shards)) == (NAMES, True)


@pytest.mark.parametrize(
    "damage",
    [b'{"id":"b","events":[', json.dumps({"id": "b", "x": json.loads("[" * 200 + "]" * 200)}).encode()],
    ids=["cut", "deep"],
)
def test_a_damaged_line_costs_only_its_own_call(damage):
    calls = read(b"\n".join(damage if line.startswith(b'{"id":"b"') else line for line in WRITTEN.split(b"\n")))
    assert [call.id for call in calls] == ["a", "", *NAMES[2:]]
    assert calls[1].problems == ["call 2 of the file: its line is damaged"]


def test_a_file_that_stops_after_a_whole_line_is_not_taken_for_complete():
    with pytest.raises(InputError, match="the file ends too soon"):
        read(WRITTEN.rstrip().removesuffix(b"]}"))

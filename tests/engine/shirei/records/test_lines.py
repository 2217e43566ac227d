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


def test_two_exports_in_one_file_are_not_taken_for_one():
    with pytest.raises(InputError, match="goes on after the end"):
        list(read_shard([WRITTEN * 2], lambda _: True).calls)


def test_a_file_that_stops_before_its_calls_is_refused():
    with pytest.raises(InputError, match="the file ends too soon"):
        read_shard([WRITTEN[:30], WRITTEN[30:60]], lambda _: True)


def test_the_first_call_comes_before_the_whole_file_is_in_memory():
    lines = iter(WRITTEN.splitlines(keepends=True))
    pieces = (line + next(lines) if line.startswith(b'"calls"') else line for line in lines)
    assert next(read_shard(pieces, lambda _: True).calls).id == "a"
    assert b'{"id":"f"' in b"".join(lines)


@pytest.mark.parametrize(
    "layout",
    [WRITTEN.replace(b"\n", b"\r\n"), WRITTEN.replace(b'\n{"id":', b'\n{\n"id":')],
    ids=["windows", "a call on two lines"],
)
def test_in_another_layout_one_process_reads_every_call_and_the_others_none(layout):
    first, second = (read_shard([layout], lambda _: True, shard, 2) for shard in (0, 1))
    assert ([call.id for call in first.calls], second) == (NAMES, None)


def test_a_line_that_is_too_long_costs_only_its_own_call(monkeypatch):
    monkeypatch.setattr("shirei._records.lines.LONGEST_VALUE", 1000)
    calls = read(WRITTEN.replace(b'"Lb"', b'"' + b"x" * 1000 + b'"'))
    assert [call.id for call in calls] == ["a", "", *NAMES[2:]]

"""What an import makes of the desk's events, and of who is on the board."""

import json

import pytest

from shirei._errors import InputError
from shirei._records.lines import read_shard
from shirei_build._render.site.screens import make_renderer
from shirei_view._tasks import import_calls
from support.exports import START, Taken, as_written, desk_event, export_of


@pytest.fixture(scope="module")
def plan(library):
    """Imports a file with one call, onto a device that has these events of it."""
    renderer = make_renderer(library)

    def ask(data=b"", **request):
        return import_calls.run(renderer, renderer.translator("en", {}), request, data)

    def run(export, ours=()):
        ask(json.dumps(export).encode(), step="open", local=None, demonstration=False)
        ask(step="merge", ours=[], packs={})
        return ask(step="merge", ours=[{"events": list(ours), "listed": True}], packs={}) | ask(step="close")

    return run


@pytest.fixture
def export(pack):
    """Of format 2, with a call that is on the board and a unit that is out of service."""
    made = export_of(None, Taken(pack), format=2, desk=[desk_event("off", "service_changed", unit="救急1", off=True)])
    made["calls"][0]["desk"] = [desk_event("added", "board_added", about="a")]
    return made


def test_the_desks_events_are_given_even_for_a_call_that_the_device_has(plan, export):
    reply = plan(export, export["calls"][0]["events"])
    assert (reply["changes"], reply["membership"]) == ([], export["calls"][0]["desk"])
    assert (reply["desk"], reply["exported"]) == (export["desk"], START)


def test_a_report_reads_the_calls_whatever_is_wrong_with_the_desks_events(export):
    export["desk"][0]["data"] = export["calls"][0]["desk"] = 5
    [record] = read_shard([as_written(export).encode()], lambda _: True).calls
    assert (record.whole, record.events) == (True, export["calls"][0]["events"])


@pytest.mark.parametrize(
    ("damage", "words"),
    [
        (lambda file: file.pop("desk"), "the file's `desk` is missing or damaged"),
        (lambda file: file.update(desk={}), "the file's `desk` is missing or damaged"),
        (lambda file: file["desk"][0]["data"].pop("unit"), "the desk's events: event 1 .* `data.unit`"),
        (lambda file: file["desk"][0].update(stream="call"), "event 1 .* `stream`"),
        (lambda file: file["desk"][0].update(format=99), "format 99, from a newer version"),
        (lambda file: file["desk"].append(file["desk"][0]), "event 2 .* `id`"),
        (lambda file: file["calls"][0].update(desk=None), "call La: the file's `desk`"),
        (lambda file: file["calls"][0]["desk"][0]["data"].update(about="b"), "call La: .* `data.about`"),
        (lambda file: file["calls"][0]["events"][0].update(stream="desk"), "event 1 .* `stream`"),
    ],
)
def test_a_damaged_desk_event_refuses_the_whole_file(plan, export, damage, words):
    damage(export)
    with pytest.raises(InputError, match=words):
        plan(export)


@pytest.mark.parametrize("says", [{"onBoard": True}, {"onBoard": False}, {}])
def test_a_change_has_the_files_word_on_the_board_and_whether_the_device_knew_more(plan, pack, says):
    begun = Taken(pack).stroke()
    export = export_of(None, begun.on("theirs").close())
    export["calls"][0] |= says
    for ours, ahead in (([], False), (begun.events, False), (begun.on("ours").close().events, True)):
        [change] = plan(export, ours)["changes"]
        assert (change["onBoard"], change["ahead"]) == (says.get("onBoard"), ahead)

"""A whole import, as the page asks for it."""

import copy
import json
import random
import subprocess
import sys

import pytest

from shirei._errors import InputError
from shirei._records.validation import invalid_key
from shirei_build._host.messages import message_catalog
from shirei_build._render.site.screens import make_renderer
from shirei_view._tasks import calls_csv, import_calls
from support.exports import Taken, export_of
from support.taken_calls import Live

ODD = [None, True, 0, -1, 2**53 - 1, "", " ", "\ud800", "8", "8.2", "yes", "cpr", "code_blue", "free", [], ["x"], {}]

CAPPED = """
import resource, sys
resource.setrlimit(resource.RLIMIT_CPU, (20, 20))
resource.setrlimit(resource.RLIMIT_AS, (400 << 20, 400 << 20))
from itertools import chain, count
from shirei._errors import InputError
from shirei._records.reader import read_export
start, piece, filling = sys.argv[1:]
pieces = (piece.replace("FILLING", filling * 30_000).replace("KEY", str(n)) for n in count())
try:
    list(read_export(chain([start], pieces)).calls)
except InputError as error:
    print(error)
"""


@pytest.fixture(scope="module")
def ask(library):
    renderer = make_renderer(library)
    return lambda task, data=b"", **request: task.run(
        renderer, renderer.translator("ja", {})._replace(messages=message_catalog()), request, data
    )


@pytest.fixture(scope="module")
def changes(ask):
    def plan(export, demonstration=False):
        ask(import_calls, json.dumps(export).encode(), step="open", local=None, demonstration=demonstration)
        found, reply = [], ask(import_calls, step="merge", ours=[], packs={})
        while reply["next"]:
            ours = [{"events": [], "listed": False} for _ in reply["next"]]
            reply = ask(import_calls, step="merge", ours=ours, packs={})
            found += reply["changes"]
        ask(import_calls, step="close")
        return found

    return plan


def test_the_demonstration_and_the_live_desk_do_not_take_each_others_calls(changes, pack):
    real, invented = Taken(pack), Taken(pack, "b")
    invented.events[0]["data"]["demonstration"] = True
    assert len(changes(export_of(None, invented), demonstration=True)) == len(changes(export_of(None, real))) == 1
    for demonstration, said in ((False, "a live desk does not take them"), (True, "the file has real calls")):
        with pytest.raises(InputError, match=said):
            changes(export_of(None, real, invented), demonstration)


def test_merging_again_keeps_the_file_and_all_that_came_meanwhile_whenever_it_came(ask, pack):
    def held(call):
        return [{"events": call.events, "listed": True}]

    for seed in range(20):
        chance, start = random.Random(seed), Taken(pack).answer("responds=yes")
        theirs, ours = start.on("file").note(place="FILE", name="FILE"), start.on("team")
        ask(import_calls, json.dumps(export_of(pack, theirs)).encode(), step="open", local=None, demonstration=False)
        ask(import_calls, step="merge", ours=[], packs={})
        planned = ask(import_calls, step="merge", ours=held(ours), packs={})["changes"]
        packs = ask(import_calls, step="close")["packs"]
        for number in range(chance.randint(1, 4)):
            ours.note(phone=str(number))
            if chance.random() < 0.4:  # The file's own events come over the link too.
                ours.events += [event for event in theirs.events[:-1] if event not in ours.events]
            again = {"earlier": planned, "ours": held(ours), "packs": packs}
            planned = ask(import_calls, step="again", local=None, **again)["changes"]
        here, filed = ({event["id"] for event in call.events} for call in (ours, theirs))
        (change,) = planned
        ids = {event["id"] for event in change["events"]}
        assert ids >= here | filed
        assert sorted(change["added"]) == sorted(ids - here)
        assert (change["ahead"], change["view"]["listed"]["events"]) == (True, len(ids))


def test_an_event_in_two_calls_is_refused(changes, pack):
    first, second = Taken(pack), Taken(pack, "b")
    second.events[0]["id"] = first.events[0]["id"]
    with pytest.raises(InputError, match="is in two calls"):
        changes(export_of(None, first, second))


def busy_call(pack, name):
    taken = Taken(pack, name).stroke().do("corrected", question="8.2", answer="no").do("ticked", item="ambulance")
    taken.do("overridden", level="code_blue").do("collapsed", assessment=0).do("script_opened", script="cpr")
    taken.do("script_stepped", script="cpr", step="begin", choice="under_way", assessment=1).close()
    taken.do("unit_sent", unit="A", kind="ambulance", items=[]).do("unit_moved", unit="A", status="on_scene")
    taken.do("inquired", hospital="H", reply="refused", reason="no_bed", after=0).do("joined", into="a", how="same")
    return taken.do("shown", level="code_blue", codes=[], actions=[])


def test_calls_with_odd_but_well_formed_events_are_all_imported_whole_and_listed_for_excel(ask, changes, pack):
    chance, calls = random.Random(119), []
    while len(calls) < 100:
        taken = busy_call(pack, f"c{len(calls)}")
        for event in chance.sample(taken.events, 3):
            other = chance.choice(taken.events[1:])
            within, key, value = chance.choice(
                [
                    (event["data"], chance.choice([*event["data"], *other["data"], "options"]), chance.choice(ODD)),
                    (event, "occurred", chance.choice([-62 * 10**12, 0, 253 * 10**12])),
                    (other, "type", chance.choice([event["type"], "reopened", "unheard_of"])),
                    (other, "n", chance.randrange(2, 30)),
                ]
            )
            within[key] = copy.deepcopy(value)
        if not any(map(invalid_key, taken.events)):
            calls.append(taken)
    export = export_of(pack, *calls)
    for change, taken in zip(changes(export), calls, strict=True):
        assert all(event in change["events"] for event in taken.events)
    table = ask(calls_csv, **export, heading=False, utcOffset=0)
    assert (table["text"].count("\r\n"), table["problems"]) == (100, [])


@pytest.mark.skipif(sys.platform != "linux", reason="the cap on memory is Linux's")
@pytest.mark.parametrize(
    ("start", "piece", "filling", "said"),
    [
        ("{", '"KEY":[FILLING0],', "[],", "not a JSON export"),
        ('{"calls":[', "FILLING", "{},", "over 100,000 calls"),
        ('{"damaged":[', "FILLING", "[],", "over 8,000,000 characters"),
    ],
)
@pytest.mark.slow
def test_a_file_with_no_end_is_refused_within_20_seconds_and_400_mb(start, piece, filling, said):
    command = [sys.executable, "-c", CAPPED, start, piece, filling]
    assert said in subprocess.run(command, capture_output=True, text=True, check=True).stdout


def test_a_withdrawn_start_of_compressions_is_imported_and_stops_the_clock(changes, pack):
    taken = Live(pack).answer("responds=no", "breathing=no").at(30).step("under_way")
    [pushing] = changes(export_of(pack, taken))
    [withdrawn] = changes(export_of(pack, taken.do("began_corrected", since=taken.time)))
    assert (pushing["view"]["since"], withdrawn["view"]["since"]) == (taken.time, None)
    assert withdrawn["events"] == taken.events
    assert invalid_key(taken.events[-1] | {"data": {"since": "noon"}}) == "data.since"

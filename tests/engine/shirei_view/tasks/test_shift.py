"""The shift summary, through the steps that the page takes."""

import json
import re

import pytest

from shirei._desk import moves, period
from shirei._desk.listing import DAY
from shirei._errors import InputError
from shirei_build._render.site.screens import make_renderer
from shirei_view._tasks.shift import run
from support.shifts import ARREST, LOCAL, MINOR, START, STROKE

RELEASE_1 = ("events", "level", "rank", "needs", "paper", "runs", "no_unit", "inquiries", "called_back", "link")


@pytest.fixture
def step(library):
    renderer = make_renderer(library)
    return lambda **request: run(renderer, renderer.translator("en", {}), json.loads(json.dumps(request)), b"")


@pytest.fixture
def summary(shift, step):
    def make(start=START, end=START + DAY, rows=None, declarations=(), part="print", lines=()):
        listed = [taken.listing for taken in shift.calls]
        step(step="open", start=start, end=end)
        for row in rows or listed:
            step(step="period", rows=[row])
        step(step="board", rows=rows or listed, lines=dict(lines))
        desk = {"watched": [row["id"] for row in listed], "disaster": False, "declarations": declarations}
        html = step(step="close", **desk, local=json.dumps(LOCAL), now=shift.now, utcOffset=540)[part]
        return " ".join(re.sub("<[^>]*>", " ", html).split())

    return make


def test_it_counts_by_type_level_and_outcome_and_lists_who_is_waiting(shift, summary):
    waiting = shift.take(ARREST, place="<b>本町1</b>", phone="090-1").close()
    shift.take().join(waiting, "same").close()
    shift.take(STROKE, place="港町2").close().send("救急1").ask("町立病院", "refused", "no_bed")
    shift.take().close("fire").send("ポンプ1", "on_scene", "free", kind="engine")
    shift.tap(moves.finish(shift.entry(shift.take(MINOR).close()), "referred"))
    text = summary()
    for words in (
        "Calls 5, incidents 4, units sent 2 (mutual aid 0), hospital inquiries 1 (refused 1)",
        "By type: Medical 4, Fire 1",
        "By level: Code Blue 1, Pre-control 1, Ambulance 1, No finding yet 2",
        "By outcome: Ambulance 4, Fire 1",
        "Finished as: Referred 1",
    ):
        assert words in text
    still, served = re.findall(r"Still waiting: 1(.*)Being served: 1(.*)Calls in the period", text)[0]
    assert "&lt;b&gt;本町1&lt;/b&gt; 090-1" in still
    assert "港町2" in served


def test_it_says_enough_of_each_patient_to_hand_them_over(shift, summary):
    complaint = "バスが横転" * 30
    bus = shift.take(STROKE, age="72", sex="female", phone="090-1", complaint=complaint)
    bus.do("classified", incident="traffic").do("counted", colour="red", count=2).do("coloured", colour="red").close()
    repeat = shift.take().join(bus.send("救急1", "transporting"), "same").close()
    text = summary(lines={bus.id: {"at": START, "text": "古い"}, repeat.id: {"at": START + 60_000, "text": "<b>陥没"}})
    still = text[text.index("Still waiting") : text.index("Being served")]
    for words in ("Red Traffic · Pre-control 72 y F", "1 of 2 left Red 2", complaint, "090-1", "17:01 &lt;b&gt;陥没"):
        assert words in still


def test_two_shifts_count_a_call_once_and_both_hand_on_who_is_waiting(shift, summary):
    change = shift.take(STROKE).close().listing["opened"]
    before, after = summary(end=change), summary(start=change)
    assert ("Calls 0," in before, "Calls 1," in after) == (True, True)
    assert ("Still waiting: 1" in before, "Still waiting: 1" in after) == (True, True)


def test_listings_of_release_1_and_those_never_read_are_counted_and_not_hidden(shift, summary):
    old, unread = shift.take(STROKE, place="港町2").send("救急1").close().listing, shift.take(place="本町1").listing
    rows = [old | {"summary": {key: old["summary"][key] for key in RELEASE_1}}, unread | {"summary": None}]
    text = summary(rows=rows)
    assert "Calls 2, incidents 2, units sent 1" in text
    assert "The engine has not read 1 of the calls" in text
    assert "not read by the engine: call-1 本町1" in text


def test_two_calls_joined_to_each_other_are_one_incident(shift, summary):
    one, other = shift.take(), shift.take()
    one.join(other.join(one, "same"), "same")
    assert "Calls 2, incidents 1," in summary()


def test_a_long_list_is_cut_with_a_word_and_all_are_counted(shift, summary, monkeypatch):
    monkeypatch.setattr(period, "MOST_LISTED", 32)
    for _ in range(33):
        shift.take().close("no_dispatch")
    assert "The other 2 are in the printed summary" in summary(part="screen")
    assert "Calls 33," in summary()
    assert "Only the first 32 calls are listed" in summary()


def test_it_names_each_disaster_that_was_in_force(summary):
    def event(name, kind, days, **data):
        return {"id": name, "type": f"disaster_{kind}", "occurred": START + days * DAY, "data": data}

    declarations = [
        event("a", "declared", -9, operator="Before"),
        event("b", "ended", -8, seen=["a"]),
        event("c", "declared", -1, operator="Sato"),
        event("d", "ended", 0, operator="Ito", seen=["c"]),
        event("e", "declared", 0, operator=""),
        event("f", "declared", 2, operator="After"),
    ]
    assert re.findall(r"declared .*?(?:ended .*?\)|in force)", summary(declarations=declarations)) == [
        "declared 2027-01-14 17:00 (Sato), ended 2027-01-15 17:00 (Ito)",
        "declared 2027-01-15 17:00 (no name), still in force",
    ]


def test_a_worker_that_was_restarted_says_so(step, summary):
    summary()
    with pytest.raises(InputError, match="interrupted"):
        step(step="period", rows=[])


def test_a_call_is_counted_and_listed_by_the_type_that_was_corrected_after_its_end(shift, summary):
    taken = shift.take().close("fire").do("classified", incident="medical")
    text = summary(rows=[taken.listing | {"retyped": True}])
    assert ("By outcome: Ambulance 1" in text, "Fire" in text) == (True, False)

"""Every time of a call can be entered or corrected, and taken back."""

import pytest

from shirei._calls.runs import TRIP_TIMES
from shirei._desk import moves
from shirei._desk.listing import MINUTE
from shirei_view._desk import incident_log, times_sheet
from shirei_view._desk.time_rows import CallTimes
from support.desk_panels import Panels, attribute
from support.shifts import ARREST, LOCAL, START, STROKE


@pytest.fixture(scope="module")
def panel(library):
    return Panels(library)


@pytest.fixture
def rows(panel):
    def by_label(taken):
        shown = panel(taken)
        times = CallTimes(shown.board, shown.row, shown.call, taken.events, shown.hq, shown.translator)
        return {row.label: row for row in (*(row for g in times.groups() for row in g.rows), *times.resuscitation())}

    return by_label


def enter(taken, row, time):
    """As shell/board/times.js does."""
    kind, data, shift = row.write["type"], row.write["data"], taken.shift
    added = {"retimed": {"time": time}, "detailed": {"value": str(time)}}
    shift.envelope = {} if kind in added else {"occurred": time, "recorded": shift.now}
    taken.do(kind, **data, **added.get(kind, {}))
    shift.envelope = {}


@pytest.mark.slow
def test_every_row_can_be_set_twice_and_undone_twice(shift, rows):
    taken = shift.take(ARREST).do("script_stepped", script="cpr", step="begin", choice="under_way")
    taken.send("救急1", "on_scene", "free").ask("甲", "no_answer").do("no_unit").note(**{"log:a": "現場混雑"}).close()
    shift.wait(90)
    before = {label: row.time for label, row in rows(taken).items()}
    assert len(before) == len(TRIP_TIMES) + 10 + len(taken.call.triage().result.actions)
    for label, first in before.items():
        for minutes in (5, 6):
            enter(taken, rows(taken)[label], START + minutes * MINUTE)
        assert {name: row.time for name, row in rows(taken).items()} == before | {label: START + 6 * MINUTE}
        assert first is None or rows(taken)[label].first == first
        for expected in (START + 5 * MINUTE, first):
            shift.tap(rows(taken)[label].undo)
            assert rows(taken)[label].time == expected, label
        assert rows(taken)[label].undo is None


def test_a_skipped_step_is_filled_in_between_its_neighbours_while_the_unit_is_on_another_trip(shift, rows):
    taken = shift.take(STROKE).send("救急1").close()
    shift.wait(40)
    taken.move("救急1", "at_hospital", "free")
    other = shift.take(STROKE).send("救急1")
    row = rows(taken)["At patient"]
    assert (row.after.label, row.before.label) == ("Dispatched", "At hospital")
    enter(taken, row, START + 9 * MINUTE)
    assert rows(taken)["On scene"].before == (START + 9 * MINUTE, "At patient")
    assert shift.board().out["救急1"].call["id"] == other.id


def test_the_end_of_a_trip_is_not_taken_back_once_the_unit_is_out_again(shift, rows):
    taken = shift.take(STROKE).send("救急1", "at_hospital").close()
    shift.wait(40)
    enter(taken, rows(taken)["Free"], START + 30 * MINUTE)
    assert rows(taken)["Free"].undo == moves.undo(shift.board(), shift.entry(taken).trips[0]) is not None
    shift.take(STROKE).send("救急1")
    assert rows(taken)["Free"].undo is None


def test_a_trip_that_is_out_of_order_is_marked_and_can_be_put_right_from_the_top(shift, rows):
    taken = shift.take(STROKE).send("救急1")
    shift.wait(10)
    taken.move("救急1", "on_scene")
    shift.wait(-8)
    found = rows(taken.move("救急1", "transporting"))
    assert [label for label, row in found.items() if row.out_of_order] == ["Left scene"]
    assert found["On scene"].before is None


def test_an_engine_and_a_diverted_unit_are_offered_only_the_times_that_they_can_have(shift, rows):
    assert "At hospital" not in rows(shift.take().send("ポンプ1", kind="engine"))
    assert {"Diverted", "Free"} & rows(shift.take().send("救急1", "diverted")).keys() == {"Diverted"}


def test_a_repeat_call_s_sheet_has_the_trip_that_was_sent_on_the_first(shift, panel):
    first = shift.take(STROKE).send("救急1")
    assert 'data-times-unit="救急1"' in times_sheet.sheet(panel(shift.take(ARREST).join(first, "worse")))


@pytest.mark.parametrize("language", ["ja", "en"])
def test_the_utstein_items_are_unfolded_for_an_arrest_and_typed_text_stays_text(shift, panel, language):
    assert "data-utstein open" in times_sheet.sheet(panel(shift.take(ARREST), language))
    markup = times_sheet.sheet(panel(shift.take(STROKE).send('"<i>').ask("<i>", "accepted"), language))
    assert "data-utstein>" in markup
    assert "<i>" not in markup


def test_a_tick_by_hand_is_corrected_for_the_whole_desk_and_a_unit_s_tick_has_no_row(shift, rows):
    taken = shift.take(STROKE).do("unit_sent", unit="救急1", kind="ambulance", items=["ambulance"])
    for done in (True, False, True, True):
        shift.wait(1)
        taken.do("ticked", item="helicopter", done=done)
    row = rows(taken.close())["Helicopter"]
    assert (row.time, "Ambulance" in rows(taken)) == (shift.now - MINUTE, False)
    enter(taken, row, START + MINUTE)
    assert taken.listing["summary"]["ticks"]["helicopter"] == START + MINUTE


@pytest.mark.parametrize("why", [None, "delivered", "not_transported"])
def test_a_desk_with_no_units_names_a_ticked_trip_and_the_patient_stays_as_they_were(shift, panel, rows, why):
    taken = shift.take(STROKE).do("ticked", item="ambulance", done=True).close()
    ticked = shift.now
    assert "data-trip" not in times_sheet.sheet(panel(taken))
    shift.local = LOCAL | {"units": []}
    shift.wait(40)
    if why:
        shift.tap(moves.finish(shift.entry(taken), why))
    before = (shift.entry(taken).state, why, taken.call.dispatch_log.finished)
    shift.wait(40)
    for name in ("打ち間違い", "救急9"):
        sent, *rest = attribute(times_sheet.sheet(panel(taken)), "data-trip")
        for write in (sent | {"data": sent["data"] | {"unit": name}}, *rest):
            shift.envelope = {"occurred": write.get("occurred", shift.now), "recorded": shift.now}
            taken.do(write["type"], **write["data"])
        shift.envelope = {}
        if name != "救急9":
            shift.tap(rows(taken)["Dispatched"].undo)
        assert (shift.entry(taken).state, shift.entry(taken).why, taken.call.dispatch_log.finished) == before
    enter(taken, rows(taken)["Free"], START + 30 * MINUTE)
    [run] = taken.call.dispatch_log.runs
    assert (run["unit"], run["kind"], run["aid"]) == ("救急9", "ambulance", False)
    assert run["times"] == {"dispatched": ticked, "free": START + 30 * MINUTE}
    assert shift.entry(taken).on_board == (why is None)


def test_the_category_says_that_it_is_not_set_until_one_tap_sets_it(shift, panel):
    taken = shift.take(ARREST).close()
    repeat = shift.take().join(taken, "same")
    assert all("Not set" in times_sheet.sheet(panel(each)) for each in (taken, repeat))
    shift.tap(moves.BoardMove(attribute(times_sheet.sheet(panel(taken)), "data-writes")))
    assert all("<b>Sudden illness</b>" in times_sheet.sheet(panel(each)) for each in (taken, repeat))


def test_a_trip_that_never_went_is_not_called_diverted(shift, panel):
    taken = shift.take(STROKE).send("救急1").do("unit_moved", unit="救急1", status="diverted", mistaken=True)
    for markup in (times_sheet.sheet(panel(taken)), incident_log.sheet(panel(taken)).html):
        assert ("never went" in markup, "Diverted" in markup) == (True, False)

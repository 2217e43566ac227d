"""Who is on the board, case by case. test_promises.py tries the same rules over random shifts."""

import pytest

from shirei._desk import moves
from shirei._desk.board import Board
from shirei._local import empty_local
from support.shifts import ARREST, MINOR, STROKE


def trip(shift, taken, number=0):
    return shift.entry(taken).trips[number]


def report(shift, taken, *steps, number=0):
    for step in steps:
        shift.tap(moves.move(shift.board(), trip(shift, taken, number), step))


def offered(shift, taken):
    return [each.unit["name"] for each in shift.board().suggestions(shift.entry(taken).lead)]


@pytest.mark.parametrize("how", ["same", "worse"])
@pytest.mark.parametrize("steps", [["transporting"], ["at_hospital", "free"], ["on_scene", "free"]])
@pytest.mark.parametrize("minutes", [1, -120])
def test_an_arrest_rung_in_after_the_ambulance_has_left_waits_for_another(shift, how, steps, minutes):
    first = shift.take(MINOR).close().send("救急1")
    report(shift, first, *steps)
    shift.wait(minutes)
    again = shift.take(ARREST).join(first, how).close()
    patient = shift.entry(again)
    assert (patient.waiting, patient.lead["id"], patient.since) == (True, again.id, again.call.opened)
    assert offered(shift, again)[0].startswith("救急")


def test_a_repeat_before_the_ambulance_leaves_is_delivered_with_it(shift):
    first = shift.take(MINOR).close().send("救急1", "on_scene")
    shift.take(ARREST).join(first, "worse").close()
    report(shift, first, "transporting", "at_hospital", "free")
    assert (shift.order(), shift.entry(first).why) == ([], "delivered")


@pytest.mark.parametrize("steps", [[], ["on_scene"], ["on_scene", "transporting"]])
def test_a_patient_whose_ambulance_is_diverted_waits_and_one_tap_brings_it_back(shift, steps):
    first, arrest = shift.take(STROKE).close().send("救急1", *steps), shift.take(ARREST).close()
    before = shift.board().patients
    for undo_from in (first, arrest):
        shift.tap(moves.divert(shift.board(), trip(shift, first), arrest.id))
        assert (shift.entry(first).waiting, shift.entry(arrest).state) == (True, "served")
        shift.tap(moves.undo(shift.board(), trip(shift, undo_from)))
        assert [(p.id, p.state, [t.run for t in p.trips]) for p in shift.board().patients] == [
            (p.id, p.state, [t.run for t in p.trips]) for p in before
        ]


def test_an_ambulance_that_comes_back_with_no_outcome_leaves_its_patient_on_the_board(shift):
    taken = shift.take(MINOR).close().send("救急1", "on_scene", "free")
    assert (shift.entry(taken).state, shift.order()) == ("unaccounted", [[taken.id]])
    shift.tap(moves.finish(shift.entry(taken), "not_transported"))
    assert (shift.entry(taken).why, shift.order()) == ("not_transported", [])


def test_on_a_desk_with_no_units_a_tick_counts_as_sent_and_a_person_says_delivered(shift):
    shift.local = empty_local()
    taken = shift.take(ARREST).close()
    assert shift.entry(taken.do("ticked", item="helicopter")).waiting
    assert (shift.entry(taken.do("ticked", item="ambulance")).state, shift.order()) == ("served", [[taken.id]])
    shift.tap(moves.finish(shift.entry(taken), "delivered"))
    assert shift.order() == []
    assert shift.entry(shift.take(ARREST).join(taken, "same").close()).waiting


@pytest.mark.parametrize(
    ("answers", "outcome", "stays"),
    [
        (ARREST, "no_dispatch", True),
        ({"responds": "yes"}, "no_dispatch", True),
        (MINOR, "other", True),
        ((), "other", False),
    ],
)
def test_ending_with_no_dispatch_is_a_reason_only_if_no_need_was_found(shift, answers, outcome, stays):
    assert shift.entry(shift.take(answers).close(outcome)).waiting == stays


def test_a_fire_ended_with_no_dispatch_stays_and_a_call_with_nothing_found_can_be_put_back(shift):
    fire, prank = shift.take().do("classified", incident="fire").close("no_dispatch"), shift.take().close("no_dispatch")
    assert shift.order() == [[fire.id]]
    shift.tap(moves.put_back(shift.entry(prank)))
    assert shift.entry(prank).on_the_line


@pytest.mark.parametrize(
    ("first", "second", "short_of"), [("done", "referred", "ambulance"), ("referred", "done", "engine")]
)
def test_a_fire_and_its_casualty_each_need_their_own_reason(shift, first, second, short_of):
    taken = shift.take(STROKE).do("classified", incident="fire").close("fire")
    shift.tap(moves.finish(shift.entry(taken), first))
    assert shift.entry(taken).short_of == [short_of]
    shift.tap(moves.finish(shift.entry(taken), second))
    assert (shift.order(), shift.entry(taken).why) == ([], "referred")
    shift.tap(moves.put_back(shift.entry(taken)))
    assert shift.entry(taken).short_of == [short_of]


@pytest.mark.parametrize("minutes", [5, -120])
@pytest.mark.parametrize("diverted", [False, True])
def test_a_trip_cannot_be_brought_back_once_its_unit_has_done_other_work(shift, diverted, minutes):
    first, second = shift.take(MINOR).close().send("救急1", "on_scene"), shift.take(STROKE).close()
    if diverted:
        shift.tap(moves.divert(shift.board(), trip(shift, first), second.id))
    else:
        report(shift, first, "free")
        shift.wait(minutes)
        shift.tap(moves.send(shift.board(), second.id, "救急1", "ambulance"))
    report(shift, second, "at_hospital", "free")
    assert [bool(moves.undo(shift.board(), trip(shift, each))) for each in (first, second)] == [False, True]


def test_a_caller_whose_ambulance_was_diverted_is_due_a_call_back_at_once(shift):
    first, arrest = shift.take(STROKE).close().send("救急1"), shift.take(ARREST)
    shift.tap(moves.divert(shift.board(), trip(shift, first), arrest.id))
    assert shift.board().callbacks_due == [first.id]
    shift.wait(1)
    first.do("called_back")
    assert shift.board().callbacks_due == []


def test_reopening_a_finished_call_brings_it_back_only_if_its_triage_goes_on(shift):
    taken = shift.take(ARREST).close()
    shift.tap(moves.finish(shift.entry(taken), "cancelled"))
    taken.do("reopened").note(age="70").close()
    assert shift.order() == []
    assert shift.entry(taken.do("reopened").do("collapsed").close()).waiting


def test_many_casualties_wait_until_each_has_an_ambulance_or_a_person_says_so(shift):
    taken = shift.take().do("counted", colour="red", count=1).do("counted", colour="green", count=1).close()
    taken.do("counted", colour="black", count=3).send("救急1", "at_hospital", "free")
    assert (shift.entry(taken).waiting, offered(shift, taken)) == (True, ["救急1"])
    shift.tap(moves.finish(shift.entry(taken), "delivered"))
    assert shift.order() == []
    assert shift.entry(taken.do("counted", colour="yellow", count=1)).waiting


def test_a_second_call_about_a_fire_does_not_invent_a_patient(shift):
    fire = shift.take().do("classified", incident="fire").close("fire")
    neighbour = shift.take().join(fire, "same")
    assert (shift.entry(neighbour).has_patient, shift.entry(neighbour).short_of) == (False, ["engine"])
    assert [each.kind for each in shift.board().suggestions(neighbour.listing)] == ["engine"]
    fire.send("ポンプ1", "on_scene", kind="engine")
    neighbour.close()
    report(shift, fire, "free")
    assert shift.order() == []


def test_a_helicopter_serves_a_patient_only_once_it_has_taken_them(shift):
    taken = shift.take(STROKE).close().send("ヘリ", "on_scene", kind="helicopter")
    assert shift.entry(taken).waiting
    assert shift.entry(taken.move("ヘリ", "transporting")).state == "served"


def test_a_dropped_call_is_due_a_call_back_until_one_is_answered(shift):
    taken = shift.take().do("detailed", name="line", value="dropped").close()
    assert shift.board().callbacks_due == [taken.id]
    assert shift.entry(taken.do("called_back", reply="no_answer")).callback_at == shift.now
    taken.do("called_back", reply="answered")
    assert shift.board().callbacks_due == []


def test_a_unit_that_two_desks_sent_is_a_conflict_even_after_it_has_done_the_other_trip(shift):
    shift.envelope = {"device": "a"}
    forgotten = shift.take(STROKE).close().send("救急1")
    shift.envelope = {"device": "b"}
    other = shift.take(MINOR).close().send("救急1", "on_scene")
    assert [(p.conflict, p.waiting) for p in map(shift.entry, (forgotten, other))] == [(True, True), (True, False)]
    other.move("救急1", "at_hospital", "free")
    assert (shift.entry(forgotten).conflict, shift.entry(forgotten).waiting) == (True, True)
    shift.tap(moves.keep(shift.board(), trip(shift, forgotten)))
    assert (shift.entry(forgotten).conflict, shift.entry(forgotten).state) == (False, "served")


def test_settling_a_conflict_is_undone_in_one_tap(shift):
    first, second = (shift.take(STROKE).close().send("救急1") for _ in range(2))
    shift.tap(moves.keep(shift.board(), trip(shift, first)))
    assert trip(shift, second).run["mistaken"]
    shift.tap(moves.undo(shift.board(), trip(shift, second)))
    assert [(p.conflict, p.waiting) for p in map(shift.entry, (first, second))] == [(True, True), (True, False)]


def test_calls_that_left_release_1s_board_stay_off_and_its_events_keep_their_meaning(shift):
    shift.envelope = {"format": 1}
    gone, freed = shift.take(STROKE).close(), shift.take(MINOR).close().send("救急1", "on_scene", "free")
    waiting, fire = shift.take(MINOR).close(), shift.take().close("fire").do("reopened")
    shift.envelope = {}
    second = shift.take(MINOR).join(gone, "patient").close()
    listings = {taken.id: taken.listing for taken in shift.calls}
    board = Board(listings, [freed.id, waiting.id, second.id], shift.local, (), shift.now)
    assert {patient.id for patient in board.patients} == {waiting.id, second.id, fire.id}
    assert board.entry(fire.id).incident == "fire"


def test_the_nearest_station_is_suggested_and_one_with_no_position_comes_last(shift):
    taken, board = shift.take(MINOR, place="港町"), shift.board()
    board.distance = lambda unit, place: {("北分署", "港町"): 900.0}.get((unit["station"], place))
    assert [unit["name"] for unit in board.nearest_free(taken.id)][:2] == ["救急3", "救急1"]
    assert board.suggestions(taken.listing)[0].unit["name"] == "救急3"

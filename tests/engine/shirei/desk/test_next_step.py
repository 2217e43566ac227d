"""The one button of a patient's row does the right next thing, and Undo takes back the last."""

import pytest

from shirei._desk import moves
from shirei._desk.next_step import last_done, next_step
from support.shifts import ARREST, STROKE, UNITS


def button(shift, taken, off=()):
    board = shift.board(off)
    step = next_step(board, board.entry(taken.id))
    return step.kind, step.unit["name"] if step.unit else step.trip and step.trip.run["unit"], step.about


def test_the_ambulance_is_sent_and_watched_before_the_engine(shift):
    shift.local = shift.local | {"plan": {"aichi-2009": [{"code": "code_blue", "units": ["engine"], "hospitals": []}]}}
    taken = shift.take(ARREST).close()
    assert button(shift, taken) == ("send", "救急1", "")
    assert button(shift, taken, off=["救急1", "救急2", "救急3"]) == ("send", "ポンプ1", "ambulance")
    assert button(shift, taken, off=[unit["name"] for unit in UNITS]) == ("none_free", None, "ambulance")
    assert button(shift, taken.send("ポンプ1", kind="engine").send("救急1")) == ("move", "救急1", "on_scene")


def test_an_engine_that_the_plan_adds_does_not_take_the_button_from_an_ambulance_on_its_way(shift):
    assert button(shift, shift.take(ARREST).close().send("救急1")) == ("move", "救急1", "on_scene")


def test_an_engine_goes_to_the_scene_and_back_and_never_to_a_hospital(shift):
    fire = shift.take().close("fire").send("ポンプ1", kind="engine")
    assert button(shift, fire) == ("move", "ポンプ1", "on_scene")
    assert button(shift, fire.move("ポンプ1", "on_scene")) == ("move", "ポンプ1", "free")


@pytest.mark.parametrize(("status", "step"), [("on_scene", "free"), ("transporting", "at_hospital")])
def test_after_an_outcome_an_ambulance_goes_straight_back_unless_it_has_the_patient(shift, status, step):
    taken = shift.take(STROKE).close().send("救急1", status)
    shift.tap(moves.finish(shift.entry(taken), "referred"))
    assert button(shift, taken) == ("move", "救急1", step)


def test_undo_takes_back_the_last_thing_done_on_any_of_the_patients_calls(shift):
    first = shift.take(STROKE).close()
    again = shift.take(STROKE).join(first, "same").close().do("called_back").do("called_back")
    shift.wait(1)
    first.send("救急1")
    for what in ("dispatched", "called_back", "called_back"):
        last = last_done(shift.board(), shift.entry(again))
        assert last.what == what
        shift.tap(last.undo)
    assert last_done(shift.board(), shift.entry(again)) is None


def test_undo_keeps_the_order_of_the_taps_though_the_clock_was_set_back(shift):
    taken = shift.take(STROKE).close().send("救急1")
    shift.wait(-120)
    assert last_done(shift.board(), shift.entry(taken.do("called_back"))).what == "called_back"


def test_a_conflict_comes_before_all_else_and_a_call_back_before_saying_that_no_unit_is_free(shift):
    first, _ = (shift.take(STROKE).close().send("救急1") for _ in range(2))
    waiting = shift.take(STROKE).close()
    shift.wait(60)
    assert (button(shift, first)[0], button(shift, waiting, off=["救急2", "救急3"])[0]) == ("conflict", "call_back")


def test_a_caller_on_the_line_is_said_to_have_no_unit_free_and_a_plan_with_no_unit_asks_for_a_choice(shift):
    assert button(shift, shift.take(STROKE), off=["救急1", "救急2", "救急3"]) == ("none_free", None, "ambulance")
    shift.local = shift.local | {"plan": {"incidents": [{"code": "fire", "units": [], "hospitals": []}]}}
    assert button(shift, shift.take().close("fire"))[0] == "choose"


def test_undoing_a_proposed_outcome_leaves_the_outcome_of_an_earlier_call(shift):
    first = shift.take(STROKE).close()
    shift.tap(moves.finish(shift.entry(first), "not_transported"))
    again = shift.take(ARREST).join(first, "worse")
    shift.take().join(first, "same").close()
    again.do("finished", why="cancelled", proposed=True)
    assert shift.entry(first).waiting
    shift.tap(last_done(shift.board(), shift.entry(first)).undo)
    assert (shift.entry(first).proposed, first.call.dispatch_log.finish["why"]) == (None, "not_transported")


def test_undo_takes_back_a_call_back_before_the_outcome_that_came_before_it(shift):
    taken = shift.take(STROKE).close().do("finished", why="cancelled").do("called_back")
    assert last_done(shift.board(), shift.entry(taken)).what == "called_back"

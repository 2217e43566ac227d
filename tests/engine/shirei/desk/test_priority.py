"""A dispatcher is warned before a unit goes to one patient while a more urgent one is waiting for it."""

from shirei._desk.priority import callback_order, waiting_ahead
from support.shifts import ARREST, MINOR, STROKE


def ahead(shift, taken, kind, *, disaster=False):
    board = shift.board()
    board.disaster = disaster
    found = waiting_ahead(board, board.entry(taken.id), kind)
    return found and found.id


def test_only_a_more_urgent_patient_who_still_lacks_that_kind_of_unit_is_ahead(shift):
    minor, arrest = shift.take(MINOR).close(), shift.take(ARREST).close()
    assert [ahead(shift, minor, kind) for kind in ("ambulance", "engine", "rescue")] == [arrest.id, arrest.id, None]
    arrest.send("ポンプ1", kind="engine")
    assert [ahead(shift, minor, kind) for kind in ("ambulance", "engine")] == [arrest.id, None]


def test_a_caller_with_no_level_yet_is_ahead_only_once_their_call_has_ended(shift):
    minor, unknown = shift.take(MINOR).close(), shift.take()
    assert ahead(shift, minor, "ambulance") is None
    unknown.close()
    assert ahead(shift, minor, "ambulance") == unknown.id


def test_in_a_disaster_the_colour_decides_who_is_ahead(shift):
    minor = shift.take(MINOR).close().do("coloured", colour="red")
    stroke = shift.take(STROKE).close().do("coloured", colour="yellow")
    assert (ahead(shift, stroke, "ambulance"), ahead(shift, stroke, "ambulance", disaster=True)) == (None, minor.id)


def test_of_equals_one_whose_last_call_back_was_not_answered_is_rung_last(shift):
    silent, reached, untried = (shift.take(STROKE).close() for _ in range(3))
    for taken, reply in ((silent, "answered"), (reached, "no_answer"), (silent, "no_answer"), (reached, "answered")):
        shift.wait(1)
        taken.do("called_back", reply=reply)
    board = shift.board()
    assert [each.id for each in callback_order(board, board.patients)] == [reached.id, untried.id, silent.id]

import pytest

from shifts import STROKE
from shirei.errors import InputError


def test_a_unit_keeps_the_time_of_each_status_after_the_call_has_ended(shift):
    taken = shift.take(STROKE).do("unit_sent", unit="救急1", kind="ambulance", items=["ambulance"]).close()
    sent = shift.now
    shift.wait(7)
    taken.move("救急1", "transporting", "on_scene")
    assert taken.call.handling.runs[0]["times"] == {"dispatched": sent, "transporting": sent + 420_000}
    assert taken.call.ticks == {"ambulance": sent}


@pytest.mark.parametrize(
    ("kind", "data"),
    [
        ("unit_sent", {"unit": "救急2"}),
        ("unit_moved", {"unit": "救急1", "status": "transporting"}),
        ("unit_undone", {"unit": "救急1", "status": "on_scene"}),
        ("inquired", {"hospital": "B", "reply": "no_answer", "after": 2}),
        ("inquiry_undone", {"after": 2}),
    ],
)
def test_the_same_tap_twice_acts_once(shift, kind, data):
    taken = shift.take(STROKE).send("救急1", "on_scene").ask("A", "no_answer").ask("A", "no_answer")
    before = taken.call
    once = taken.do(kind, **data).call
    shift.wait(0.01)
    assert once is not before
    assert taken.do(kind, **data).call is once


def test_undoing_a_dispatch_removes_the_trip_and_its_ticks(shift):
    taken = shift.take(STROKE).do("ticked", item="support")
    taken.do("unit_sent", unit="救急1", items=["ambulance"]).do("unit_undone", unit="救急1", status="dispatched")
    assert (taken.call.handling.runs, list(taken.call.ticks)) == ((), ["support"])


def test_a_refusal_needs_one_of_the_seven_reasons(shift):
    with pytest.raises(InputError, match="None is not a reason for refusal; use one of busy, no_bed, cannot_treat"):
        shift.take(STROKE).ask("A", "refused")

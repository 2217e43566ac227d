"""The record says that a unit was sent only if one was, and has the times of the ambulance that served the patient."""

import pytest

from shirei._desk.response import sent_by_hand, serving_ambulance
from shirei._local import UNIT_KINDS
from support.shifts import ARREST, STROKE

NEEDS = {"code:both": ["ambulance", "engine"], "code:one": ["ambulance"]}


@pytest.mark.parametrize(
    ("items", "any_kind", "minutes"),
    [
        (["code:one", "code:both"], False, {"ambulance": 0, "engine": 1}),
        (["helicopter"], False, {"helicopter": 0}),
        (["code:unplanned"], False, {}),
        (["code:unplanned", "code:other"], True, dict.fromkeys(UNIT_KINDS, 0)),
        (["code:unplanned", "code:one"], True, dict.fromkeys(UNIT_KINDS, 0) | {"ambulance": 1}),
        (["sends"], True, dict.fromkeys(UNIT_KINDS, 0)),
        (["notifies"], True, {}),
    ],
)
def test_a_kind_of_unit_was_sent_at_the_first_tick_that_stands_for_it(shift, items, any_kind, minutes):
    action = shift.pack["actions"]["ambulance"]
    own = {"sends": action, "notifies": action | {"kind": "notify"}}
    shift.pack = shift.pack | {"actions": shift.pack["actions"] | own}
    taken = shift.take(ARREST)
    for item in items:
        taken.do("ticked", item=item)
        shift.wait(1)
    sent = sent_by_hand(taken.call, NEEDS, any_kind=any_kind)
    assert {kind: (time - taken.call.opened) / 60_000 for kind, time in sent.items()} == minutes


@pytest.mark.parametrize(
    ("trips", "finished", "serving"),
    [
        ({"A": ["on_scene", "diverted"]}, False, None),
        ({"A": ["diverted"]}, True, None),
        ({"A": ["on_scene", "diverted"]}, True, "A"),
        ({"A": ["on_scene", "diverted"], "B": ["on_scene", "free"]}, True, "B"),
    ],
)
def test_an_ambulance_that_was_diverted_served_the_patient_only_if_it_had_finished(shift, trips, finished, serving):
    taken = shift.take(STROKE)
    for unit, steps in trips.items():
        taken.send(unit, *steps, kind="高規格")
    run = serving_ambulance((taken.do("finished", why="not_transported") if finished else taken).call.dispatch_log)
    assert (run and run["unit"]) == serving

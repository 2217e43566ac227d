"""The promise: a caller is told that an ambulance is on its way only while one is."""

from itertools import product

import pytest

from shirei._desk import moves
from shirei._desk.help import ambulance_items, help_status
from support.shifts import ARREST, LOCAL, MINOR, STROKE


def told(shift, taken, *, disaster=False, off=()):
    board = shift.board(off)
    board.disaster = disaster
    return help_status(board, taken.id)


def test_the_words_follow_the_ambulance(shift):
    taken = shift.take(ARREST)
    assert told(shift, taken) == ("unsent", True, False, "", False)
    assert told(shift, taken.send("救急1")).state == "coming"
    assert told(shift, taken.move("救急1", "on_scene")).state == "there"
    assert told(shift, taken.move("救急1", "transporting")).state == "carrying"


def test_a_caller_who_is_still_on_the_line_is_never_left_without_a_line_when_the_crew_turns_back(shift):
    assert told(shift, shift.take(ARREST).send("救急1", "on_scene", "free")).state == "gone"


def test_an_engine_is_not_called_an_ambulance(shift):
    assert told(shift, shift.take(ARREST).send("ポンプ1", kind="engine")) == ("unsent", True, False, "coming", False)


def test_at_a_fire_with_no_patient_the_engine_is_what_is_awaited(shift):
    taken = shift.take().do("classified", incident="fire")
    assert told(shift, taken)[:2] == ("unsent", False)
    assert told(shift, taken.send("ポンプ1", kind="engine"))[:2] == ("coming", False)


def test_the_caller_of_a_diverted_ambulance_is_told_that_it_is_not_coming(shift):
    first, second = shift.take(STROKE).send("救急1"), shift.take(ARREST)
    shift.tap(moves.divert(shift.board(), shift.board().out["救急1"], second.id))
    assert [told(shift, each).state for each in (first, second)] == ["withdrawn", "coming"]
    shift.tap(moves.undo(shift.board(), shift.board().out["救急1"]))
    assert [told(shift, each).state for each in (first, second)] == ["coming", "unsent"]


def test_nothing_can_come_while_others_come_first_or_no_ambulance_is_free(shift):
    taken = shift.take(STROKE)
    assert told(shift, shift.take(MINOR), disaster=True).held
    assert not told(shift, taken, disaster=True).held, "a red patient is sent the ambulance that is free"
    assert told(shift, taken, off=["救急1", "救急2", "救急3"]).held
    assert not told(shift, taken, off=["救急1", "救急2"]).held
    assert not told(shift, taken.send("救急1"), disaster=True).held


@pytest.mark.parametrize(
    ("how", "statuses", "state"),
    [
        ("same", (), "coming"),
        ("worse", (), "coming"),
        ("patient", (), "unsent"),
        ("same", ("on_scene",), "there"),
        ("worse", ("on_scene", "transporting"), "unsent"),
        ("worse", ("on_scene", "transporting", "at_hospital", "free"), "unsent"),
    ],
)
def test_a_joined_call_is_told_only_of_its_own_patients_ambulance(shift, how, statuses, state):
    first = shift.take(STROKE).close().send("救急1", *statuses)
    assert told(shift, shift.take(ARREST).join(first, how)).state == state


def test_neither_caller_is_promised_a_unit_that_two_desks_sent(shift):
    calls = [shift.take(STROKE).send("救急1") for _ in range(2)]
    assert [told(shift, each).state for each in calls] == ["unsure", "unsure"]


def test_a_tick_counts_only_on_a_desk_with_no_units(shift):
    taken = shift.take(STROKE).do("ticked", item="ambulance", done=True)
    assert told(shift, taken).state == "unsent"
    shift.local = LOCAL | {"units": []}
    assert told(shift, taken).state == "coming"
    assert told(shift, taken.do("ticked", item="ambulance", done=False)).state == "unsent"


def test_the_tick_of_a_patient_who_was_delivered_does_not_speak_for_a_later_call(shift):
    shift.local = LOCAL | {"units": []}
    first = shift.take(STROKE).do("ticked", item="ambulance", done=True).close()
    shift.wait(30)
    shift.tap(moves.finish(shift.entry(first), "delivered"))
    assert told(shift, shift.take(ARREST).join(first, "worse")).state == "unsent"


@pytest.mark.parametrize("units", [LOCAL["units"], []])
def test_over_every_order_of_moves_it_is_coming_exactly_while_it_is_driving_there(shift, units):
    def step(name, taken, other):
        board = shift.board()
        trip = board.out.get("救急1")
        if not trip:
            return moves.send(board, taken.id, "救急1", "ambulance", aid=not units)
        if name == "divert":
            return moves.divert(board, trip, (other if trip.call["id"] == taken.id else taken).id)
        return moves.undo(board, trip) if name == "undo" else moves.move(board, trip, name)

    shift.local = LOCAL | {"units": units}
    for names in product(("divert", "undo", "on_scene", "free"), repeat=3):
        shift.calls.clear()
        calls = shift.take(ARREST), shift.take(ARREST)
        for name in ("send", *names):
            shift.wait(1)
            shift.tap(step(name, *calls))
            trip = shift.board().out.get("救急1")
            driving = [trip.call["id"]] if trip and list(trip.run["times"]) == ["dispatched"] else []
            assert [each.id for each in calls if told(shift, each).state == "coming"] == driving, names


@pytest.mark.parametrize(
    ("statuses", "state", "diverted"),
    [
        (["free"], "withdrawn", False),
        (["on_scene", "diverted"], "withdrawn", True),
        (["on_scene", "free"], "gone", False),
    ],
)
def test_a_caller_is_told_truly_why_their_ambulance_is_not_there(shift, statuses, state, diverted):
    status = told(shift, shift.take(STROKE).close().send("救急1", *statuses))
    assert (status.state, status.diverted) == (state, diverted)


def test_a_casualty_who_was_left_behind_is_not_told_that_they_are_being_carried(shift):
    taken = shift.take().do("counted", colour="red", count=2).close().send("救急1", "transporting")
    assert told(shift, taken).state == "unsent"


def test_a_headquarters_own_kind_of_ambulance_is_coming_but_its_other_vehicles_are_not(shift):
    shift.local = LOCAL | {"plan": {"aichi-2009": [{"code": "ambulance", "units": ["高規格"], "hospitals": []}]}}
    assert told(shift, shift.take(MINOR).send("高規格1", kind="高規格")).state == "coming"
    assert told(shift, shift.take(MINOR).send("広報1", kind="広報車")).state == "unsent"


def test_outside_a_disaster_a_caller_is_held_only_when_no_unit_is_free(shift):
    shift.local = LOCAL | {"units": []}
    taken = shift.take(MINOR)
    assert (told(shift, taken).held, told(shift, taken.do("no_unit")).held) == (False, True)


def test_without_the_engine_only_a_tick_that_sends_an_ambulance_says_that_one_is_coming(pack):
    items = ambulance_items(pack)
    assert ("ambulance" in items, "helicopter" in items) == (True, False)


def test_a_caller_whose_need_is_over_or_whose_fire_was_ticked_is_told_so(shift):
    taken = shift.take(STROKE).close()
    shift.tap(moves.finish(shift.entry(taken), "cancelled"))
    assert told(shift, taken).state == "unneeded"
    shift.local = LOCAL | {"units": []}
    fire = shift.take().close("fire")
    assert told(shift, fire.do("ticked", item=next(iter(fire.listing["summary"]["needs"])))).state == "coming"


def test_a_caller_is_not_promised_an_engine_that_has_left_or_another_patients_ambulance(shift):
    first = shift.take(STROKE).send("救急1")
    assert told(shift, shift.take(STROKE).join(first, "patient"))[:4] == ("unsent", True, False, "")
    fire = shift.take().close("fire").send("ポンプ1", "free", kind="engine")
    assert told(shift, shift.take().join(fire, "worse")).state == "unsent"


def test_on_a_desk_with_no_units_any_callers_lack_of_a_unit_or_a_disaster_holds_the_patient(shift):
    shift.local = LOCAL | {"units": []}
    assert told(shift, shift.take().join(shift.take(STROKE).do("no_unit"), "same")).held
    assert told(shift, shift.take(ARREST), disaster=True).held


def test_on_a_desk_with_no_units_the_casualty_of_a_fire_is_told_that_only_its_engine_is_coming(shift):
    shift.local = LOCAL | {"units": []}
    taken = shift.take(STROKE).close("fire").do("ticked", item="incident:fire")
    assert told(shift, taken)[:4] == ("unsent", True, False, "coming")


def test_a_free_engine_is_no_help_to_a_casualty_but_any_unit_of_its_plan_can_go_to_a_fire(shift):
    assert told(shift, shift.take(STROKE).close("fire"), off=["救急1", "救急2", "救急3"]).held
    for units in (["rescue", "engine"], []):
        shift.local = LOCAL | {"plan": {"incidents": [{"code": "fire", "units": units, "hospitals": []}]}}
        assert not told(shift, shift.take().close("fire")).held

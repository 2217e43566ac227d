"""A tick says that help is on its way, and an undo restores exactly what stood before."""

import pytest

from support.desks import DeskCopy


@pytest.fixture
def call(library):
    return DeskCopy(library.packs["aichi-2009"])


def send(call, unit="救急1"):
    return call.do("unit_sent", unit=unit, kind="ambulance", items=["ambulance"]).events[-1]


def move(call, *statuses):
    for status in statuses:
        call.do("unit_moved", unit="救急1", status=status)
    return call.events[-1]


@pytest.mark.parametrize("hand_first", [True, False])
def test_undoing_a_send_never_clears_a_tick_made_by_hand(call, hand_first):
    sent = None if hand_first else send(call)
    ticked = call.do("ticked", item="ambulance").events[-1]
    call.do("undone", event=(sent or send(call))["id"])
    assert call.call.ticks == {"ambulance": ticked["occurred"]}


@pytest.mark.parametrize("statuses", [["free"], ["diverted"], ["on_scene", "diverted"]])
def test_a_unit_that_will_not_come_leaves_no_tick_until_that_is_undone(call, statuses):
    sent = send(call)
    ended = move(call, *statuses)
    assert call.call.ticks == {}
    assert call.do("undone", event=ended["id"]).call.ticks == {"ambulance": sent["occurred"]}
    assert call.do("undone", event=sent["id"]).call.ticks == {}


def test_a_unit_that_came_keeps_its_tick(call):
    send(call)
    move(call, "on_scene", "free")
    assert list(call.call.ticks) == ["ambulance"]


def test_unticking_holds_until_another_unit_is_sent(call):
    send(call)
    assert call.do("ticked", item="ambulance", done=False).call.ticks == {}
    second = send(call, "救急2")
    assert call.call.ticks == {"ambulance": second["occurred"]}
    assert call.do("undone", event=second["id"]).call.ticks == {}


def test_the_events_of_release_1_tick_as_they_did(library):
    call = DeskCopy(library.packs["aichi-2009"], old=True)
    sent = send(call)
    move(call, "diverted")
    assert call.call.ticks == {"ambulance": sent["occurred"]}
    for status in ("diverted", "dispatched"):
        call.do("unit_undone", unit="救急1", status=status)
    assert call.call.ticks == {}


def test_in_release_1_a_tick_of_what_a_unit_had_ticked_did_nothing(library):
    call = DeskCopy(library.packs["aichi-2009"], old=True)
    sent = send(call)
    assert call.do("ticked", item="ambulance").call.ticks == {"ambulance": sent["occurred"]}
    assert call.do("ticked", item="ambulance", done=False).call.ticks == {}


def test_unticking_what_is_not_ticked_does_not_hide_a_unit_that_turns_out_to_be_coming(call):
    send(call)
    freed = move(call, "free")
    assert list(call.do("ticked", item="ambulance", done=False).do("undone", event=freed["id"]).call.ticks) == [
        "ambulance"
    ]

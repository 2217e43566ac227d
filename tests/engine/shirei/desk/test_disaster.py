"""A patient's colour: what the level proposes, what a person sets, and when that stops holding."""

from itertools import permutations

import pytest

from shirei._calls.call import apply, begin
from shirei._desk import moves
from shirei._desk.colouring import ORDER, colouring
from shirei._desk.disaster import patient_colour
from support.shifts import ARREST, MINOR, STROKE


def state(shift, taken):
    return patient_colour(shift.entry(taken).calls)


def choose(shift, taken, colour):
    shift.tap(moves.colour(shift.entry(taken), colour))


def proposed(pack, level):
    call = begin(pack)
    events = [("opened", {}), ("overridden", {"level": level})]
    for kind, data in events:
        call = apply(call, {"type": kind, "occurred": 0, "data": data})
    return colouring(call, [])["proposed"]


@pytest.mark.parametrize(
    ("level", "colour"), [("R1", "red"), ("R2", "red"), ("R3", "red"), ("Y1", "yellow"), ("Y2", "yellow")]
)
def test_the_fire_agencys_levels_keep_their_own_colours(library, level, colour):
    assert proposed(library.packs["fdma-v3"], level) == colour


def test_green_is_not_proposed_while_questions_are_left(library):
    assert proposed(library.packs["fdma-v3"], "G") is None


def test_a_call_with_no_level_has_no_colour_and_stands_after_the_reds(shift):
    minor, blank, arrest = shift.take(MINOR).close(), shift.take().close(), shift.take(ARREST).close()
    board = shift.board()
    board.disaster = True
    assert [(each.id, each.colour) for each in board.patients] == [
        (arrest.id, "red"),
        (blank.id, None),
        (minor.id, "yellow"),
    ]


def test_a_person_can_lower_a_colour_and_raise_it_again(shift):
    taken = shift.take(STROKE).close()
    assert state(shift, taken) == ("red", "red", "proposed")
    for colour in ("green", "yellow", "red", "green"):
        choose(shift, taken, colour)
        assert state(shift, taken) == (colour, "red", "chosen")


def test_a_colour_outlasts_what_is_no_worse(shift):
    taken = shift.take(STROKE)
    choose(shift, taken, "yellow")
    taken.note(place="本町").close().do("called_back", reply="answered").do("reopened").close()
    shift.take().join(taken, "same").close()
    assert state(shift, taken).colour == "yellow"


WORSENINGS = {
    "collapse": lambda shift, taken: taken.do("collapsed", assessment=taken.call.assessment),
    "correction": lambda shift, taken: taken.do("corrected", question="8.2", answer="yes"),
    "worse call": lambda shift, taken: shift.take().join(taken, "worse"),
    "repeat with a level": lambda shift, taken: shift.take(STROKE).join(taken, "same"),
    "red casualty": lambda shift, taken: taken.do("counted", colour="red", count=1),
    "fire": lambda shift, taken: taken.do("classified", incident="fire"),
}


@pytest.mark.parametrize(("first", "second"), list(permutations(WORSENINGS, 2)))
def test_a_patient_who_gets_worse_never_keeps_a_lower_colour(shift, first, second):
    taken = shift.take(MINOR)
    choose(shift, taken, "green")
    WORSENINGS[first](shift, taken)
    after = state(shift, taken)
    assert (after.colour, after.source) == (after.proposed, "raised")
    choose(shift, taken, "green")
    assert state(shift, taken).colour == "green"
    before = taken.listing["summary"]["colouring"]["severity"]
    WORSENINGS[second](shift, taken)
    if second != "correction" or taken.listing["summary"]["colouring"]["severity"] != before:
        assert ORDER.index(state(shift, taken).colour) < ORDER.index("green")


def test_a_worse_call_ends_a_lowering_even_if_its_own_level_is_low(shift):
    taken = shift.take(STROKE).close()
    choose(shift, taken, "yellow")
    shift.take(MINOR).join(taken, "worse")
    assert state(shift, taken).colour == "red"


def test_a_raised_colour_stays_when_the_level_rises_less(shift):
    taken = shift.take()
    choose(shift, taken, "red")
    taken.do("overridden", level="ambulance")
    assert state(shift, taken) == ("red", "yellow", "chosen")


def test_a_tap_that_was_shown_before_the_patient_got_worse_does_not_lower_them(shift):
    taken = shift.take(MINOR)
    shown = moves.colour(shift.entry(taken), "green")
    taken.do("corrected", question="8.2", answer="yes")
    shift.tap(shown)
    assert state(shift, taken).colour == "red"


@pytest.mark.parametrize("colours", [("red", "green"), ("green", "red")])
def test_of_two_desks_colours_the_more_urgent_stands_until_one_is_chosen_again(shift, colours):
    taken = shift.take(MINOR)
    apart = [moves.colour(shift.entry(taken), colour) for colour in colours]
    for device, move in zip("AB", apart, strict=True):
        shift.envelope = {"device": device}
        shift.tap(move)
    assert state(shift, taken).colour == "red"
    choose(shift, taken, "yellow")
    assert state(shift, taken).colour == "yellow"


def test_a_colour_with_no_stamp_holds_until_the_next_finding(shift):
    taken = shift.take(STROKE).do("coloured", colour="green").close()
    assert state(shift, taken).colour == "green"
    taken.do("reopened").do("collapsed", assessment=0)
    assert state(shift, taken).colour == "red"


def test_a_colour_that_is_cleared_or_undone_gives_way_to_the_proposal(shift):
    cleared, undone = shift.take(ARREST), shift.take(ARREST)
    for taken in (cleared, undone):
        choose(shift, taken, "green")
    choose(shift, cleared, "")
    undone.do("undone", event=undone.events[-1]["id"])
    assert state(shift, cleared) == state(shift, undone) == ("red", "red", "proposed")


def test_green_is_proposed_once_the_questions_are_over_but_never_at_a_fire(desk):
    call = desk("fdma-v3").age(30).normally().pick("fever_adult").normally()
    assert colouring(call.call, [])["proposed"] == "green"
    assert colouring(call.do("classified", incident="fire").call, [])["proposed"] is None


def test_a_higher_level_alone_ends_a_lower_colour(shift):
    taken = shift.take(MINOR)
    choose(shift, taken, "green")
    assert state(shift, taken.do("overridden", level="pre_control")) == ("red", "red", "raised")


def test_a_colour_chosen_on_a_repeat_call_counts_for_the_patient(shift):
    first = shift.take(MINOR)
    shift.take().do("coloured", colour="red", severity={}).join(first, "same")
    assert state(shift, first)[::2] == ("red", "chosen")


def test_a_colour_that_was_lowered_after_a_recovery_ends_with_a_second_arrest(shift):
    taken = shift.take(ARREST)
    taken.do("script_stepped", script="cpr", step="begin", choice="trained")
    taken.do("script_stepped", script="cpr", step="push_now", choice="life")
    choose(shift, taken, "yellow")
    assert state(shift, taken).colour == "yellow"
    taken.do("script_stepped", script="position", step="recheck", choice="abnormal")
    assert state(shift, taken).colour == "red"


def test_a_first_call_with_no_level_may_be_red_whatever_a_repeat_call_found(shift):
    assert state(shift, shift.take(MINOR).join(shift.take(), "same")).colour is None

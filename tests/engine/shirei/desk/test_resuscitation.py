"""The Utstein items say what the call showed or a person entered, and nothing else."""

import pytest

from shirei._desk.resuscitation import DETAIL_PREFIX, utstein
from support.shifts import ARREST, STROKE


def items(taken, **entered):
    for name, value in entered.items():
        taken.do("detailed", name=DETAIL_PREFIX + name, value=value)
    return utstein(taken.call.dispatch_log, taken.call, taken.events)


@pytest.mark.parametrize(
    ("entered", "implied"),
    [
        ({"witness": "family"}, {"witnessed": "yes"}),
        ({"witness": "family", "witnessed": "no"}, {}),
        ({"breaths": "yes"}, {"bystander_cpr": "yes"}),
        ({"breaths": "yes", "bystander_cpr": "no"}, {}),
    ],
)
def test_an_entry_implies_only_what_nobody_has_said_otherwise(shift, entered, implied):
    assert items(shift.take(ARREST), **entered) == (entered | implied, {})


def test_a_time_of_cpr_implies_cpr_and_a_value_that_does_not_fit_its_item_is_left_out(shift):
    found = items(shift.take(ARREST), cpr_at="5000", witnessed_at="9" * 15, witness="7", bystander_cpr="perhaps")
    assert found == ({"bystander_cpr": "yes"}, {"cpr_at": 5000})


def test_cpr_is_assisted_only_if_it_was_coached_in_an_arrest_and_began_at_the_tap_that_said_so(shift):
    def step(taken, step, choice):
        return taken.do("script_stepped", script="cpr", step=step, choice=choice)

    assert items(step(shift.take(STROKE).do("script_opened", script="cpr"), "response", "awake")) == ({}, {})
    taken = step(shift.take(ARREST), "begin", "trained")
    shift.wait(1)
    found = items(step(taken, "push_now", "started"))
    assert (found.choices["assisted"], found.choices["cpr_certainty"], found.times) == (
        "yes",
        "exact",
        {"cpr_at": shift.now},
    )


def test_cpr_that_was_under_way_or_whose_time_was_corrected_has_only_an_estimated_start(shift):
    def step(taken, step, choice):
        return taken.do("script_stepped", script="cpr", step=step, choice=choice)

    under_way = step(shift.take(ARREST), "begin", "under_way")
    corrected = step(step(shift.take(ARREST), "begin", "trained"), "push_now", "started")
    corrected.do("retimed", event=corrected.events[-1]["id"], time=shift.now - 500)
    assert [items(each).choices["cpr_certainty"] for each in (under_way, corrected)] == ["estimated"] * 2


def test_the_time_at_which_a_collapse_was_seen_implies_that_it_was_witnessed(shift):
    assert items(shift.take(ARREST), witnessed_at="5000").choices == {"witnessed": "yes"}

"""The board says when a crew has yet to hear of a change, and stops once they have been told."""

import pytest

from shirei._desk.briefing import untold
from support.shifts import ARREST, MINOR, STROKE


def flagged(taken):
    return untold(taken.shift.entry(taken).calls)


def tell(*calls):
    for taken in calls:
        taken.do("handed_over", calls=[each.id for each in calls])


@pytest.mark.parametrize("how", ["same", "worse"])
@pytest.mark.parametrize("told", [True, False])
def test_an_arrest_in_a_linked_call_is_untold_until_the_next_hand_over(shift, how, told):
    first = shift.take(STROKE).send("救急1")
    if told:
        tell(first)
    second = shift.take(ARREST)
    assert not flagged(first)
    assert flagged(second.join(first, how))
    tell(first, second)
    assert not flagged(first)
    second.do("separated")
    assert flagged(first), "the crew still expects an arrest"


def test_a_repeat_that_is_no_worse_is_no_news(shift):
    first = shift.take(STROKE).send("救急1")
    tell(first)
    shift.take().join(first, "same")
    shift.take(MINOR).join(first, "same")
    shift.take(ARREST).join(first, "patient")
    assert not flagged(first)


def test_a_place_is_news_only_to_a_crew_that_had_the_old_one(shift):
    taken = shift.take(STROKE, place="栄3-1").note(place="栄3-1-2")
    assert not flagged(taken.send("救急1").note(place="栄三丁目1-2"))
    shift.wait(-60)
    assert flagged(taken.note(place="錦3-1-2"))
    assert flagged(taken.send("救急2"))
    assert not flagged(taken.move("救急1", "diverted"))
    assert flagged(taken.note(place="錦2"))
    assert not flagged(taken.move("救急2", "at_hospital", "free"))


def test_on_a_desk_with_no_units_a_tick_sends_the_crew(shift):
    taken = shift.take(STROKE, place="栄3").do("ticked", item="ambulance")
    assert flagged(taken.note(place="錦3"))


def test_a_collapse_after_sending_and_a_bed_after_telling_are_news(shift):
    taken = shift.take(STROKE).send("救急1").do("collapsed")
    assert not flagged(taken)
    for question, answer in ARREST.items():
        taken.do("answered", question=question, answer=answer)
    assert flagged(taken)
    tell(taken)
    assert not flagged(taken.ask("甲", "no_answer"))
    assert flagged(taken.ask("乙", "accepted"))


def test_a_higher_level_after_a_hand_over_is_news_whichever_call_has_it(shift):
    first = shift.take(MINOR).send("救急1")
    again = shift.take(MINOR).join(first, "same")
    tell(first, again)
    assert not flagged(again.note(phone="1"))
    assert flagged(again.do("overridden", level="pre_control"))


def test_a_report_that_the_patient_is_worse_is_news_though_it_was_not_triaged(shift):
    first = shift.take(STROKE).send("救急1")
    assert flagged(shift.take().join(first, "worse"))


def test_a_red_flag_in_a_repeat_call_is_news_unless_the_crew_has_heard_of_it(shift):
    def flag(taken):
        return taken.do("answered", question="flag.stroke", answer="yes")

    first = shift.take(STROKE).send("救急1")
    assert flagged(flag(shift.take(STROKE).join(first, "same")))
    tell(flag(first))
    assert not flagged(first)


def test_a_crew_that_was_told_of_one_hospital_must_hear_of_another(shift):
    taken = shift.take(STROKE).send("救急1").ask("A", "accepted").do("handed_over", hospital="A")
    assert not flagged(taken)
    assert flagged(taken.ask("A", "refused", "busy").ask("B", "accepted"))


def test_on_a_desk_with_no_units_a_crew_that_had_a_hand_over_must_hear_of_a_linked_arrest(shift):
    first = shift.take(STROKE)
    tell(first)
    assert flagged(shift.take(ARREST).join(first, "same"))


def test_a_crew_that_was_sent_with_no_level_must_hear_of_any_that_a_repeat_call_finds(shift):
    assert flagged(shift.take(MINOR).join(shift.take().send("救急1"), "same"))


def test_a_repeat_call_is_no_news_unless_it_is_worse_than_all_that_the_crew_has_heard(shift):
    first = shift.take(MINOR).send("救急1")
    tell(first, shift.take(ARREST).join(first, "worse"))
    assert not flagged(shift.take(STROKE).join(first, "same"))


def test_a_second_ambulance_that_was_sent_on_a_later_call_has_not_heard_of_the_first(shift):
    first = shift.take(ARREST).send("救急1")
    assert flagged(shift.take(MINOR).join(first, "same").send("救急2"))


@pytest.mark.parametrize(
    "nobody_out",
    [
        lambda taken: taken.do("ticked", item="ambulance").do("ticked", item="ambulance", done=False),
        lambda taken: taken.do("ticked", item="ambulance").send("救急1", "diverted"),
    ],
)
def test_a_place_that_was_corrected_while_nobody_was_on_the_way_is_no_news_to_the_next_crew(shift, nobody_out):
    assert not flagged(nobody_out(shift.take(STROKE, place="栄3")).note(place="錦3").send("救急2"))


def test_a_crew_that_has_finished_is_told_nothing_more(shift):
    first = shift.take(MINOR).send("救急1")
    tell(first)
    assert not flagged(shift.take(ARREST).join(first.move("救急1", "free"), "worse"))

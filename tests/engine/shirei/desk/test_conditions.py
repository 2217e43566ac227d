"""A patient's condition: found in every pack, chosen by hand, and followed from call to call."""

import gzip
import json
from itertools import permutations

import pytest

from shirei._desk.conditions import AS_FOUND, condition_of, has_recovered, latest_detail
from support.formats import FORMATS
from support.precontrol import answer, collapse, take


def condition(shift, *calls):
    return condition_of([taken.call for taken in calls], shift.hq)


def choose(shift, name, taken, *others):
    return taken.do("detailed", name=condition(shift, taken, *others).detail, value=name)


@pytest.mark.parametrize(
    ("pack", "card", "answers", "age", "expected"),
    [
        ("aichi-2009", None, "", "", "general"),
        ("aichi-2009", None, "responds=no breathing=no", "", "arrest"),
        ("aichi-2009", None, "responds=no breathing=no", "3", "arrest"),
        ("aichi-2009", "8", "", "70", "stroke"),
        ("aichi-2009", "11", "11.2=no", "70", "coronary"),
        ("aichi-2009", "19", "11.2=yes", "70", "coronary"),
        ("aichi-2009", "17", "17.2=yes", "70", "coronary"),
        ("aichi-2009", "11", "11.2=yes", "15", "child"),
        ("aichi-2009", "11", "11.2=yes", "16", "coronary"),
        ("aichi-2009", "12A", "12A.2=yes", "", "child"),
        ("aichi-2009", "23", "23.2=yes", "8", "trauma"),
        ("aichi-2009", "23", "23.2=no", "40", "general"),
        ("aichi-2009", "9", "9.5=yes", "40", "amputation"),
        ("aichi-2009", "21", "21.4=yes", "40", "burn"),
        ("aichi-2009", "16", "16.2=yes", "70", "aortic"),
        ("aichi-2009", "14", "14.6=yes", "15", "birth"),
        ("aichi-2009", "17", "flag.labour=yes", "30", "birth"),
        ("seattle-2007", None, "awake=no responds=no breathing=no", "", "arrest"),
        ("seattle-2007", "14", "", "60", "coronary"),
        ("seattle-2007", "33", "", "60", "stroke"),
        ("seattle-2007", "8A", "8A.3A=no", "30", "trauma"),
        ("seattle-2007", "8A", "8A.3A=yes", "30", "general"),
        ("seattle-2007", "20", "20.3=yes", "30", "eye"),
        ("seattle-2007", "28", "28.3=yes", "30", "birth"),
        ("seattle-2007", "29", "29.12=yes", "30", "psychiatric"),
        ("seattle-2007", "29", "29.9=yes 29.12=yes", "30", "general"),
        ("fdma-v3", None, "arrest_words=yes", "", "arrest"),
        ("fdma-v3", "chest_pain", "", "60", "coronary"),
        ("fdma-v3", "dizziness", "dizziness.9=yes", "60", "coronary"),
        ("fdma-v3", "numbness", "numbness.1=speech", "60", "stroke"),
        ("fdma-v3", "numbness", "numbness.1=other", "60", "general"),
        ("fdma-v3", "fever_child", "", "", "child"),
        ("fdma-2014", "trauma", "trauma.2=g", "60", "trauma"),
        ("fdma-2014", "trauma", "trauma.2=l", "60", "amputation"),
        ("fdma-2014", "headache", "headache.1=yes", "60", "stroke"),
        ("determinant-demo", None, "flame=yes plunging=yes", "", "trauma"),
    ],
)
def test_each_pack_finds_the_condition(shift, library, pack, card, answers, age, expected):
    assert condition(shift, take(shift, library.packs[pack], card, answers, age=age, sex="female")).name == expected


def test_a_pack_that_release_1_stored_has_conditions_too(shift):
    (text,) = json.loads(gzip.decompress((FORMATS / "export-1.json.gz").read_bytes()))["packs"].values()
    pack = json.loads(text)
    assert pack["hash"] != shift.pack["hash"]
    taken = take(shift, pack, "11", "11.2=yes")
    assert (condition(shift, taken).name, condition(shift, collapse(taken)).name) == ("coronary", "arrest")


def test_a_pack_with_no_table_has_the_rules_that_all_share(shift):
    assert (
        condition(shift, take(shift, shift.pack | {"id": "private"}, None, "responds=yes").do("picked", card="8")).name
        == "stroke"
    )


def test_a_corrected_answer_takes_its_condition_away(shift):
    taken = take(shift, shift.pack, "23", "23.2=yes").do("corrected", question="23.2", answer="no", assessment=0)
    assert condition(shift, taken).name == "general"


@pytest.mark.parametrize("order", list(permutations(["choose", "collapse", "linked arrest"], 2)))
def test_an_arrest_stands_over_any_earlier_choice_and_under_a_later_one(shift, order):
    calls = [take(shift, shift.pack, "8", "8.2=yes")]
    for step in order:
        shift.wait(1)
        if step == "choose":
            choose(shift, "coronary", *calls)
        elif step == "collapse":
            collapse(calls[0])
        else:
            calls.append(take(shift, shift.pack, None, "responds=no breathing=no"))
    found = condition(shift, *calls)
    assert (found.name, found.found) == ("coronary" if order[-1] == "choose" else "arrest", ["arrest", "stroke"])


def test_the_latest_choice_on_any_call_stands_and_can_be_given_up(shift):
    first, second = take(shift, shift.pack, "8"), take(shift, shift.pack)
    choose(shift, "eye", second)
    shift.wait(1)
    choose(shift, "burn", first)
    assert condition(shift, first, second)[:3] == ("burn", ["stroke"], True)
    choose(shift, AS_FOUND, first)
    assert condition(shift, first, second)[:3] == ("stroke", ["stroke"], False)


def test_a_mother_stays_a_birth_whatever_age_is_typed_for_the_baby(shift, library):
    taken = answer(take(shift, library.packs["seattle-2007"], "28", sex="female"), "28.2=yes").note(age="0")
    assert (condition(shift, taken).found, condition(shift, taken).child) == (["birth"], False)


def test_an_arrest_that_only_a_script_found_is_the_condition_and_stays_so_after_a_recovery(shift):
    def choose_step(step, choice, script="cpr"):
        taken.do("script_stepped", script=script, step=step, choice=choice)
        return condition(shift, taken).name, has_recovered(taken.call)

    taken = shift.take().do("script_opened", script="cpr")
    assert choose_step("response", "none") == ("general", False)
    assert choose_step("breathing", "abnormal") == choose_step("begin", "trained") == ("arrest", False)
    assert choose_step("push_now", "life") == ("arrest", True)
    assert choose_step("recheck", "abnormal", "position") == ("arrest", False)


def test_a_mother_of_fifteen_is_a_child_and_a_card_for_adults_makes_nobody_one(shift, desk):
    mother = desk("aichi-2009").age(15).open("childbirth").choose("born")
    adult = desk("fdma-v3").normally().pick("fever_adult")
    assert [condition_of([each.call], shift.hq).child for each in (mother, adult)] == [True, False]


def test_the_age_in_the_latest_call_decides_who_is_a_child(shift):
    first, second = shift.take().note(age="40"), shift.take().note(age="4")
    assert (condition(shift, first, second).child, condition(shift, second, first).child) == (True, False)


def test_a_detail_is_the_one_set_last_whatever_else_was_recorded_on_either_call(shift):
    first, second = shift.take(), shift.take()
    for taken, name, value in ((first, "a", "1"), (second, "a", "2"), (first, "a", "3"), (second, "b", "4")):
        shift.wait(1)
        taken.do("detailed", name=name, value=value)
    assert latest_detail([first.call, second.send("救急1").call], "a") == (0, "3")


def test_an_adults_stroke_comes_before_a_lesser_finding_and_a_childs_goes_to_paediatrics(shift):
    def found(age):
        return condition(shift, take(shift, shift.pack, "21", "21.4=yes", age=age), take(shift, shift.pack, "8")).found

    assert (found("70"), found("8")) == (["stroke", "burn"], ["burn", "child", "stroke"])


@pytest.mark.parametrize(("script", "expected"), [("childbirth", "birth"), ("amputation", "amputation")])
def test_first_aid_that_was_opened_by_hand_gives_its_condition(shift, script, expected):
    assert condition(shift, shift.take().do("script_opened", script=script)).name == expected


def test_a_hospital_is_not_told_of_an_arrest_that_an_override_card_has_withdrawn(shift, seattle):
    seattle.answer("no", "no", "no").choose("under_way").do("overridden", card="36")
    assert condition_of([seattle.call], shift.hq).name == "arrest"
    assert condition_of([seattle.answer(*["yes"] * 6).call], shift.hq).name == "general"


@pytest.mark.parametrize(("ages", "child"), [([[0, 16]], True), ([[0, 65]], False), ([[0, 16], [65, None]], False)])
def test_with_no_age_only_a_card_that_no_adult_can_have_makes_the_patient_a_child(shift, ages, child):
    pack = shift.pack | {
        "hash": str(ages),
        "cards": shift.pack["cards"] | {"8": shift.pack["cards"]["8"] | {"ages": ages}},
    }
    assert condition(shift, take(shift, pack, "8")).child == child


def test_a_build_with_no_tables_still_finds_an_arrest(shift):
    hq = {name: each for name, each in shift.hq.items() if name != "precontrol"}
    assert condition_of([collapse(take(shift, shift.pack, "8")).call], hq).found == ["arrest"]

"""A hospital is told the signs that the caller reported, and no others."""

import pytest

from shirei._desk.conditions import table_for
from shirei._desk.observations import observed
from shirei._precontrol import empty_table
from support.precontrol import answer, collapse, take


def told(taken, question, table=None):
    found = observed(taken.call, table or table_for(taken.shift.hq, taken.call))
    return next((each for each in found if each.question == question), None)


def detail(taken, name, value):
    return taken.do("detailed", name=name, value=value)


@pytest.mark.parametrize(
    ("given", "replies", "present"),
    [
        ("yes", "", ["upper_pain"]),
        ("yes", "yes,no,yes", ["upper_pain", "breathless"]),
        ("yes", "yes,maybe", ["upper_pain"]),
        ("no", "yes,no,no,no,no,no,no", ["upper_pain"]),
        ("unknown", "yes,unknown,no,no,no,no,no", ["upper_pain"]),
        ("no", "yes,no", ["upper_pain"]),
        ("no", "yes,yes", None),
        ("no", "", None),
    ],
)
def test_each_sign_that_was_reported_is_told_once_unless_its_answer_was_corrected(shift, given, replies, present):
    found = told(detail(take(shift, shift.pack, "11", f"11.2={given}"), "parts:11.2", replies), "11.2")
    assert (found and found.present) == present


def test_one_of_several_signs_is_told_as_that_until_somebody_says_which(shift):
    taken = take(shift, shift.pack, "15", "15.5=yes")
    assert told(taken, "15.5")[3:] == (True, [], [["vomiting", "nausea"]], ["vomiting", "nausea"])
    assert told(detail(taken, "sign:nausea", "yes"), "15.5")[4:6] == (["nausea"], [])


def test_a_sign_that_the_answer_itself_gives_cannot_be_unmarked(shift):
    found = told(detail(take(shift, shift.pack, "11", "11.2=yes"), "sign:upper_pain", "no"), "11.2")
    assert (found.present, "upper_pain" in found.options) == (["upper_pain"], False)


def test_a_red_flag_has_signs_to_mark_and_none_is_told_until_it_is_marked(shift):
    taken = take(shift, shift.pack, "17", "flag.labour=yes", age="30", sex="female")
    assert told(taken, "flag.labour")[3:] == (True, [], [], ["contractions", "waters_broken"])
    assert told(taken, "flag.labour", empty_table()) is None


def test_what_was_said_before_the_last_collapse_is_not_told_as_the_present_state(shift):
    taken = answer(take(shift, shift.pack, "15", "15.5=yes").do("collapsed"), "responds=no breathing=yes")
    found = observed(collapse(taken).call, table_for(shift.hq, taken.call))
    assert [(each.question, each.earlier) for each in found] == [
        ("15.5", True),
        ("responds", True),
        ("responds", False),
        ("breathing", False),
    ]


@pytest.mark.parametrize(("collapses", "unresolved"), [(False, []), (True, [["unresponsive", "nausea"]])])
def test_only_an_answer_of_the_same_time_says_which_of_several_signs_it_was(shift, collapses, unresolved):
    other = "responds" if collapses else "15.4"
    findings = {
        "15.5": {"yes": [["unresponsive", "nausea"]]},
        other: {"no" if collapses else "yes": [["unresponsive"]]},
    }
    taken = take(shift, shift.pack, "15", "15.4=yes 15.5=yes")
    found = told(collapse(taken) if collapses else taken, "15.5", empty_table() | {"findings": findings})
    assert found.unresolved == unresolved


def test_with_no_table_a_finding_is_still_told_and_each_of_its_parts_can_be_marked(shift):
    taken = detail(take(shift, shift.pack, "11", "11.2=yes"), "parts:11.2", "yes,no,yes")
    found = told(taken, "11.2", empty_table())
    assert (found.worded, found.present, len(found.options)) == (False, ["11.2#0", "11.2#2"], 7)
    assert not told(take(shift, shift.pack, "1", "1.5=yes"), "1.5", empty_table()).worded

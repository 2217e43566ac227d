"""Which trip a crew's code is taken for, and when its outcome may end a patient's need.

shirei_view/desk/test_crew_sheet.py scans whole jobs through the sheet.
"""

import json

import pytest

from shirei._desk import crew_moves
from shirei._desk.crew_code import CrewCode, CrewCodeError, job_line, read_code, short_id
from shirei._desk.crew_differences import differences
from shirei._desk.listing import MINUTE
from support.crew import CrewPhone, packed
from support.shifts import LOCAL, START, STROKE

BLANK = CrewCode("job001", 1, "", "", False, "救急1", "", {}, START, {}, {}, {}, [], None)


def targets(shift, taken, **code):
    found, certain = crew_moves.targets(shift.board(), BLANK._replace(**code), [taken.listing])
    return [each.run and each.run["id"] for each in found], certain


def scan(shift, taken, **code):
    board, code = shift.board(), BLANK._replace(**code)
    [target], _ = crew_moves.targets(board, code, [taken.listing])
    shift.tap(crew_moves.merge(board, code, target, taken.call.dispatch_log, 0, shift.now))
    return taken.call.dispatch_log


def test_of_a_units_two_trips_to_one_call_a_person_chooses_unless_the_code_names_one(shift):
    taken = shift.take(STROKE).send("救急1", "free").send("救急1").send("救急2")
    first, second, other = (run["id"] for run in taken.call.dispatch_log.runs)
    assert targets(shift, taken, run=short_id(first)) == ([first], True)
    assert targets(shift, taken) == ([first, second, other], False)
    assert targets(shift, taken, unit="救急２") == ([other], True)
    assert targets(shift, taken, unit="救急2", run="undone") == ([first, second, other], False)


def test_a_trip_is_added_without_asking_only_on_a_desk_with_no_units_and_never_for_a_unit_that_is_out(shift):
    taken = shift.take(STROKE)
    assert targets(shift, taken) == ([None], False)
    shift.take(STROKE).send("救急1")
    assert targets(shift, taken, times={"on_scene": START}) == ([], False)
    assert targets(shift, taken, times={"free": START}) == ([None], False)
    shift.local = LOCAL | {"units": []}
    assert targets(shift, taken, unit="救急2") == ([None], True)


def test_a_trip_that_is_added_has_its_own_units_name_and_kind(shift):
    [run] = scan(shift, shift.take(STROKE), unit="ポンプ１", times={"on_scene": shift.now}).runs
    assert (run["unit"], run["kind"]) == ("ポンプ1", "engine")


@pytest.mark.parametrize(
    ("more", "why", "finished"),
    [
        (lambda taken: taken, "not_transported", True),
        (lambda taken: taken.send("ポンプ1", kind="engine").send("救急2", "free"), "not_transported", True),
        (lambda taken: taken, "done", False),
        (lambda taken: taken.send("救急2"), "not_transported", False),
        (lambda taken: taken.send("救急2", "transporting", "free"), "not_transported", False),
        (lambda taken: taken.do("counted", colour="red", count=2), "not_transported", False),
    ],
)
def test_a_crews_outcome_ends_the_need_only_if_no_other_crew_or_casualty_is_concerned(shift, more, why, finished):
    taken = more(shift.take(STROKE).close().send("救急1", "on_scene"))
    assert bool(scan(shift, taken, why=why, times={"outcome": shift.now}).finish) == finished


def test_a_crew_that_knew_only_of_a_lower_level_does_not_deliver_the_patient_as_they_are_now(shift):
    taken = shift.take(STROKE).close().send("救急1")
    scan(shift, taken, seen={short_id(taken.id): "routine/0"}, times={"at_hospital": shift.now})
    assert shift.entry(taken).waiting


def test_taking_the_crews_reason_for_a_refusal_replaces_the_desks(shift):
    taken = shift.take(STROKE).send("救急1").ask("A", "refused", "busy")
    asked = {"times": {"q": shift.now + MINUTE}, "hospitals": {"q": "A"}, "replies": {"q": "no_bed"}}
    log = scan(shift, taken, **asked)
    shift.tap(crew_moves.take(shift.board(), taken.listing, log, *differences(log)))
    log = taken.call.dispatch_log
    assert ([each["reason"] for each in log.inquiries], differences(log)) == (["no_bed"], [])


def test_a_code_that_adds_no_time_is_taken_however_wrong_the_phones_clock_is(shift):
    code = BLANK._replace(times={"on_scene": START + MINUTE})
    taken = shift.take(STROKE).send("救急1")
    [earlier] = scan(shift, taken, times=code.times).crew.reports
    assert [crew_moves.known_shift(code, each, START + 60 * MINUTE) for each in (earlier, None)] == [0, None]


def test_a_hand_over_names_only_the_units_that_are_out_and_no_bed_that_was_given_up(shift):
    taken = shift.take(STROKE).send("救急1", "free").send("救急2").ask("A", "accepted")
    taken.do("bed_released", event=taken.events[-1]["id"], hospital="A").ask("B", "accepted")
    line = job_line([taken.listing], shift.entry(taken).trips, None, arrest=False, practice=False)
    facts = json.loads(line.removeprefix("#job "))
    assert (list(facts["units"]), [name for name, *_ in facts["asked"]]) == (["救急2"], ["B"])
    assert facts.keys().isdisjoint({"arrest", "practice", "to"})


def with_inquiries(*inquiries):
    *head, _, outcome = CrewPhone("119 L").fields(START)
    return packed([*head, inquiries, outcome])


def test_a_code_says_which_hospitals_were_asked_to_take_an_arrest():
    assert read_code(with_inquiries([1, "A", "accepted", 60, 0], [2, "B", "accepted", 30, 1])).for_arrest == [
        "inquiry2"
    ]


@pytest.mark.parametrize(
    "text",
    [
        with_inquiries([1, " ", "accepted", 60, 0]),
        with_inquiries([1, "A", "maybe", 60, 0]),
        with_inquiries([-1, "A", "accepted", 60, 0]),
        with_inquiries(*([n, "A", "busy", 60, 0] for n in range(51))),
        with_inquiries()[:-16],
    ],
    ids=["no hospital", "no such reply", "a negative number", "too many inquiries", "no checksum"],
)
def test_a_code_that_no_phone_would_draw_is_damaged(text):
    with pytest.raises(CrewCodeError, match="damaged"):
        read_code(text)

"""Which trip a crew's code is taken for, and when its outcome may end a patient's need.

shirei_view/desk/test_crew_sheet.py scans whole jobs through the sheet.
"""

import json

import pytest

from shirei._calls.runs import status
from shirei._desk import crew_moves, moves
from shirei._desk.crew_code import CrewCode, CrewCodeError, job_line, read_code, short_id
from shirei._desk.crew_differences import differences
from shirei._desk.listing import MINUTE
from shirei._desk.need import stamps
from support.crew import CrewPhone, packed
from support.shifts import ARREST, LOCAL, MINOR, START, STROKE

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
        with_inquiries([1, "A", "accepted", 60, 0], [1, "B", "busy", 30, 0]),
        CrewPhone("119 L", unit=" ").code(START),
        CrewPhone("119 L").later(outcome=("lost", START)).code(START),
    ],
    ids=[
        "no hospital",
        "no such reply",
        "a negative number",
        "too many inquiries",
        "no checksum",
        "one number twice",
        "no unit",
        "no such outcome",
    ],
)
def test_a_code_that_no_phone_would_draw_is_damaged(text):
    with pytest.raises(CrewCodeError, match="damaged"):
        read_code(text)


def test_a_code_finds_its_call_by_its_id_whatever_its_label_says(shift):
    first, second = shift.take(STROKE), shift.take(STROKE)
    found = (crew_moves.calls_named(shift.board(), BLANK._replace(call=c, label=first.id)) for c in (second.id, "gone"))
    assert [[call["id"] for call in each] for each in found] == [[second.id], []]


def test_a_person_chooses_where_two_calls_have_the_codes_label_or_its_call_has_another_unit(shift):
    shift.local = LOCAL | {"units": []}
    calls = [shift.take(STROKE), shift.take(STROKE)]
    assert not crew_moves.targets(shift.board(), BLANK, [each.listing for each in calls])[1]
    calls[0].send("救急1")
    assert not crew_moves.targets(shift.board(), BLANK, [each.listing for each in calls])[1]
    assert not targets(shift, calls[0], unit="救急2")[1]


def test_a_finished_job_can_be_added_for_a_unit_that_is_out_again_but_not_beside_its_own_trips(shift):
    job = {"times": {"on_scene": START, "free": START}}
    taken, twice = shift.take(STROKE), shift.take(STROKE).send("救急1", "free").send("救急1")
    assert targets(shift, taken, **job) == ([None], False)
    assert None not in targets(shift, twice, **job)[0]


@pytest.mark.parametrize(("incident", "left"), [("medical", []), ("fire", ["scene"])])
def test_a_crews_outcome_ends_its_patients_need_and_never_the_fires(shift, incident, left):
    taken = shift.take(STROKE).do("classified", incident=incident).close().send("救急1", "on_scene")
    scan(shift, taken, why="not_transported", times={"outcome": shift.now})
    assert shift.entry(taken).open_needs == left
    assert shift.entry(taken.do("classified", incident="fire")).open_needs == left


def test_the_outcome_of_an_engine_or_of_an_ambulance_that_only_stood_by_ends_nothing(shift):
    patient = shift.take(STROKE).close().send("ポンプ1", "on_scene", kind="engine")
    fire = shift.take().close("fire").send("救急1", "on_scene")
    for taken, unit in ((patient, "ポンプ1"), (fire, "救急1")):
        assert scan(shift, taken, unit=unit, why="not_transported", times={"outcome": shift.now}).finish is None


@pytest.mark.parametrize(
    "second",
    [
        lambda taken: taken.do("counted", colour="red", count=2),
        lambda taken: taken.do("classified", incident="traffic").do(
            "detailed", name="incident.traffic.people", value="two"
        ),
    ],
)
def test_a_crews_outcome_ends_nothing_if_another_caller_told_of_a_second_casualty(shift, second):
    taken = shift.take(STROKE).close().send("救急1", "on_scene")
    second(shift.take()).join(taken, "same").close()
    assert scan(shift, taken, why="not_transported", times={"outcome": shift.now}).finish is None


@pytest.mark.parametrize(("others", "finished"), [([], True), (["救急2"], False)])
def test_the_outcome_of_a_trip_that_nobody_recorded_counts_unless_another_ambulance_is_out(shift, others, finished):
    taken = shift.take(STROKE).close()
    for unit in others:
        taken.send(unit)
    code = BLANK._replace(why="not_transported", times={"on_scene": shift.now, "outcome": shift.now})
    target = crew_moves.CrewTarget(taken.listing, None)
    shift.tap(crew_moves.merge(shift.board(), code, target, taken.call.dispatch_log, 0, shift.now))
    assert bool(taken.call.dispatch_log.finish) == finished


def test_a_code_does_not_deliver_an_arrest_that_was_rung_in_after_its_crew_had_left(shift):
    first = shift.take(STROKE).close().send("救急1")
    shift.tap(moves.move(shift.board(), shift.entry(first).trips[0], "transporting"))
    again = shift.take(ARREST).join(first, "worse").close()
    seen = {short_id(name): stamp for name, stamp in stamps([first.listing, again.listing]).items()}
    for revision in (1, 2):
        scan(shift, first, revision=revision, seen=seen, times={"at_hospital": shift.now})
        assert shift.entry(again).waiting


def test_a_time_from_before_the_second_call_is_kept_and_one_from_before_the_first_is_not(shift):
    first = shift.take(STROKE).close()
    shift.wait(30)
    shift.take().join(first, "same")
    [run] = scan(shift, first, times={"en_route": START - 60 * MINUTE, "on_scene": START + 5 * MINUTE}).runs
    assert run["times"] == dict.fromkeys(("dispatched", "on_scene"), START + 5 * MINUTE)


def test_a_time_that_was_corrected_for_a_wrong_clock_keeps_its_correction_in_a_later_code(shift):
    taken, fast = shift.take(STROKE).send("救急1"), 60 * MINUTE
    code = BLANK._replace(times={"on_scene": shift.now + fast})
    for revision, correction in ((1, -fast), (2, 0)):
        board, log = shift.board(), taken.call.dispatch_log
        target = crew_moves.CrewTarget(taken.listing, *log.runs)
        shift.tap(crew_moves.merge(board, code._replace(revision=revision), target, log, correction, shift.now))
        assert taken.call.dispatch_log.runs[0]["times"]["on_scene"] == shift.now


def withdrawal(shift, taken, job="job001", off=()):
    log = taken.call.dispatch_log
    report = crew_moves.earlier_report(log, BLANK._replace(job=job))
    return crew_moves.withdraw(shift.board(off), taken.listing, log, report)


def test_undoing_a_code_leaves_that_crews_earlier_code_and_the_other_crews(shift):
    taken = shift.take(STROKE).send("救急1").send("救急2")
    scan(shift, taken, times={"on_scene": shift.now})
    for job, unit in (("job001", "救急1"), ("job002", "救急2")):
        scan(shift, taken, job=job, unit=unit, revision=2, times={"on_scene": shift.now, "free": shift.now})
    move = withdrawal(shift, taken)
    assert move.unit_was == {"unit": "救急1", "run": None, "status": None}
    shift.tap(move)
    assert [status(run) for run in taken.call.dispatch_log.runs] == ["on_scene", "free"]


@pytest.mark.parametrize("since", ["out", "off", "been out"])
def test_a_code_that_freed_a_unit_cannot_be_undone_once_the_unit_has_moved_on(shift, since):
    taken = shift.take(STROKE).send("ポンプ1", kind="engine").send("救急1")
    scan(shift, taken, times={"on_scene": shift.now, "free": shift.now})
    if since == "out":
        shift.wait(-5)
    if since != "off":
        shift.take(STROKE).send("救急1", *["free"] * (since == "been out"))
    assert withdrawal(shift, taken, off=["救急1"] * (since == "off")) is None


def test_a_code_that_takes_back_the_end_of_a_trip_leaves_its_patient_delivered_and_its_unit_on_the_next(shift):
    taken = shift.take(STROKE).close().send("救急1")
    seen = {short_id(taken.id): stamps([taken.listing])[taken.id]}
    scan(shift, taken, seen=seen, times={"at_hospital": shift.now, "free": shift.now})
    arrest = shift.take(ARREST).close().send("救急1")
    scan(shift, taken, revision=2, times={"at_hospital": taken.call.opened})
    assert (shift.order(), shift.entry(arrest).state) == ([[arrest.id]], "served")


def taking(shift, taken):
    log = taken.call.dispatch_log
    return crew_moves.take(shift.board(), taken.listing, log, *differences(log))


def test_a_crews_outcome_that_differs_is_taken_in_a_tap_only_if_it_is_the_patients_one_ambulance(shift):
    taken = shift.take(STROKE).close().send("救急1", "on_scene").send("救急2")
    scan(shift, taken, why="not_transported", times={"outcome": shift.now})
    assert taking(shift, taken) is None
    shift.tap(taking(shift, taken.move("救急2", "free")))
    assert (shift.entry(taken).why, differences(taken.call.dispatch_log)) == ("not_transported", [])


def test_a_step_that_the_desk_undid_can_be_taken_again_at_the_crews_time_but_not_after_a_divert(shift):
    taken, time = shift.take(STROKE).close().send("救急1"), shift.now + MINUTE
    scan(shift, taken, times={"at_hospital": time})
    shift.tap(moves.undo(shift.board(), shift.entry(taken).trips[0]))
    [write] = taking(shift, taken).writes
    assert (write["data"]["status"], write["occurred"]) == ("at_hospital", time)
    assert taking(shift, taken.move("救急1", "diverted")) is None


def test_a_crews_time_for_an_order_that_was_undone_is_shown_and_cannot_be_taken(shift):
    taken = shift.take(STROKE).send("救急1")
    order = taken.events[-1]["id"]
    scan(shift, taken, why="not_transported", times={"on_scene": shift.now, "outcome": shift.now})
    assert taking(shift, taken.do("undone", event=order)) is None


def test_an_acceptance_with_an_impossible_time_is_entered_once_when_it_is_taken(shift):
    taken = shift.take(STROKE).send("救急1")
    scan(shift, taken, times={"q": START - 60 * MINUTE}, hospitals={"q": "A"}, replies={"q": "accepted"})
    shift.tap(taking(shift, taken))
    log = taken.call.dispatch_log
    assert ([each["hospital"] for each in log.inquiries], differences(log)) == (["A"], [])


def differing(log):
    return [(each.kind, each.theirs, each.ours) for each in differences(log)]


@pytest.mark.parametrize(
    ("kind", "steps", "desk", "crew", "differs"),
    [
        ("ambulance", ["at_hospital"], None, "delivered", []),
        ("ambulance", ["at_hospital"], "done", "delivered", []),
        ("ambulance", ["at_hospital"], "referred", "delivered", [("outcome", "delivered", "referred")]),
        ("ambulance", ["on_scene"], "cancelled", "not_transported", [("outcome", "not_transported", "cancelled")]),
        ("ambulance", ["on_scene"], "cancelled", "done", []),
        ("engine", ["on_scene"], "cancelled", "not_transported", []),
    ],
)
def test_only_an_ambulance_can_disagree_on_what_became_of_the_patient(shift, kind, steps, desk, crew, differs):
    taken = shift.take(STROKE).close().send("救急1", *steps, kind=kind).send("救急2")
    if desk:
        taken.do("finished", why=desk)
    assert differing(scan(shift, taken, why=crew, times={"outcome": shift.now})) == differs


@pytest.mark.parametrize(
    ("desk", "crew", "differs"),
    [
        ("A", [("B", "accepted")], [("hospital", "B", "A")]),
        ("A", [("A", "busy"), ("B", "accepted")], []),
        ("Ｂ", [("B", "accepted")], []),
        (None, [("A", "accepted"), ("B", "accepted")], []),
    ],
)
def test_the_desk_is_told_only_of_its_own_hospital_that_still_expects_the_patient(shift, desk, crew, differs):
    taken = shift.take(STROKE).send("救急1")
    if desk:
        taken.ask(desk, "accepted")
    shift.wait(30)
    asked = {
        "times": {name: shift.now + n for n, (name, _) in enumerate(crew)},
        "hospitals": {name: name for name, _ in crew},
        "replies": dict(crew),
    }
    assert differing(scan(shift, taken, **asked)) == differs


def test_an_inquiry_that_the_desk_entered_on_the_patients_other_call_is_no_difference(shift):
    taken = shift.take(STROKE).send("救急1")
    shift.take().join(taken, "same").ask("A", "accepted")
    assert differing(scan(shift, taken, times={"q": shift.now}, hospitals={"q": "A"}, replies={"q": "accepted"})) == []


def handed(shift, taken, *, arrest=False):
    patient = shift.entry(taken)
    line = job_line(patient.calls, patient.trips, None, arrest=arrest, practice=False)
    return json.loads(line.removeprefix("#job "))


@pytest.mark.parametrize(
    ("replies", "told"),
    [
        ([("accepted", True), ("accepted", False)], [1, 0, 1]),
        ([("accepted", True), ("accepted", True)], [1, 60, 1]),
        ([("accepted", False), ("accepted", True)], [1, 60, 1]),
        ([("accepted", True), ("refused", False)], [0, 60, 0]),
        ([("refused", True), ("accepted", False)], [1, 60, 0]),
        ([("refused", True), ("refused", False)], [0, 60, 0]),
    ],
)
def test_a_crew_has_a_hospitals_last_answer_unless_that_would_hide_that_it_takes_the_arrest(shift, replies, told):
    taken = shift.take(ARREST)
    for reply, arrest in replies:
        taken.do("inquired", hospital="A", reply=reply, reason="busy", arrest=arrest)
        shift.wait(1)
    assert handed(shift, taken, arrest=True)["asked"] == [["A", *told]]


def test_a_crew_is_handed_neither_of_two_beds_that_nobody_has_chosen_between(shift):
    taken = shift.take(STROKE).ask("C", "refused", "busy")
    for hospital in "AB":
        taken.do("inquired", hospital=hospital, reply="accepted", follows=[])
    assert handed(shift, taken)["asked"] == [["C", 0, 0, 0]]


def test_of_many_callers_a_hand_over_names_the_first_and_the_latest_that_were_triaged(shift):
    first = shift.take()
    triaged = [shift.take(MINOR).join(first, "same") for _ in range(6)]
    shift.take().join(first, "same")
    assert set(handed(shift, first)["seen"]) == {short_id(each.id) for each in (first, *triaged[1:])}


def test_the_fullest_code_that_a_phone_can_draw_is_read():
    phone = CrewPhone("119 L", unit="隊" * 60).later(dict.fromkeys(range(50), ("A", "busy", START)))
    phone.facts["seen"] = dict.fromkeys("abcdef", "urgent/0")
    code = read_code(phone.code(START))
    assert (code.unit, len(code.replies), len(code.seen)) == (phone.unit, 50, 6)

"""Who is on the board, case by case. test_promises.py tries the same rules over random shifts."""

import pytest

from shirei._desk import moves
from shirei._desk.board import Board
from shirei._local import empty_local
from support.shifts import ARREST, MINOR, STROKE


def trip(shift, taken, number=0):
    return shift.entry(taken).trips[number]


def report(shift, taken, *steps, number=0):
    for step in steps:
        shift.tap(moves.move(shift.board(), trip(shift, taken, number), step))


def offered(shift, taken):
    return [each.unit["name"] for each in shift.board().suggestions(shift.entry(taken).lead)]


@pytest.mark.parametrize("how", ["same", "worse"])
@pytest.mark.parametrize("steps", [["transporting"], ["at_hospital", "free"], ["on_scene", "free"]])
@pytest.mark.parametrize("minutes", [1, -120])
def test_an_arrest_rung_in_after_the_ambulance_has_left_waits_for_another(shift, how, steps, minutes):
    first = shift.take(MINOR).close().send("救急1")
    report(shift, first, *steps)
    shift.wait(minutes)
    again = shift.take(ARREST).join(first, how).close()
    patient = shift.entry(again)
    assert (patient.waiting, patient.lead["id"], patient.since) == (True, again.id, again.call.opened)
    assert offered(shift, again)[0].startswith("救急")


def test_a_repeat_before_the_ambulance_leaves_is_delivered_with_it(shift):
    first = shift.take(MINOR).close().send("救急1", "on_scene")
    shift.take(ARREST).join(first, "worse").close()
    report(shift, first, "transporting", "at_hospital", "free")
    assert (shift.order(), shift.entry(first).why) == ([], "delivered")


@pytest.mark.parametrize("steps", [[], ["on_scene"], ["on_scene", "transporting"]])
def test_a_patient_whose_ambulance_is_diverted_waits_and_one_tap_brings_it_back(shift, steps):
    first, arrest = shift.take(STROKE).close().send("救急1", *steps), shift.take(ARREST).close()
    before = shift.board().patients
    for undo_from in (first, arrest):
        shift.tap(moves.divert(shift.board(), trip(shift, first), arrest.id))
        assert (shift.entry(first).waiting, shift.entry(arrest).state) == (True, "served")
        shift.tap(moves.undo(shift.board(), trip(shift, undo_from)))
        assert [(p.id, p.state, [t.run for t in p.trips]) for p in shift.board().patients] == [
            (p.id, p.state, [t.run for t in p.trips]) for p in before
        ]


def test_an_ambulance_that_comes_back_with_no_outcome_leaves_its_patient_on_the_board(shift):
    taken = shift.take(MINOR).close().send("救急1", "on_scene", "free")
    assert (shift.entry(taken).state, shift.order()) == ("unaccounted", [[taken.id]])
    shift.tap(moves.finish(shift.entry(taken), "not_transported"))
    assert (shift.entry(taken).why, shift.order()) == ("not_transported", [])


def test_on_a_desk_with_no_units_a_tick_counts_as_sent_and_a_person_says_delivered(shift):
    shift.local = empty_local()
    taken = shift.take(ARREST).close()
    assert shift.entry(taken.do("ticked", item="helicopter")).waiting
    assert (shift.entry(taken.do("ticked", item="ambulance")).state, shift.order()) == ("served", [[taken.id]])
    shift.tap(moves.finish(shift.entry(taken), "delivered"))
    assert shift.order() == []
    assert shift.entry(shift.take(ARREST).join(taken, "same").close()).waiting


@pytest.mark.parametrize(
    ("answers", "outcome", "stays"),
    [
        (ARREST, "no_dispatch", True),
        ({"responds": "yes"}, "no_dispatch", True),
        (MINOR, "other", True),
        ((), "other", False),
    ],
)
def test_ending_with_no_dispatch_is_a_reason_only_if_no_need_was_found(shift, answers, outcome, stays):
    assert shift.entry(shift.take(answers).close(outcome)).waiting == stays


def test_a_fire_ended_with_no_dispatch_stays_and_a_call_with_nothing_found_can_be_put_back(shift):
    fire, prank = shift.take().do("classified", incident="fire").close("no_dispatch"), shift.take().close("no_dispatch")
    assert shift.order() == [[fire.id]]
    shift.tap(moves.put_back(shift.entry(prank)))
    assert shift.entry(prank).on_the_line


@pytest.mark.parametrize(
    ("first", "second", "short_of"), [("done", "referred", "ambulance"), ("referred", "done", "engine")]
)
def test_a_fire_and_its_casualty_each_need_their_own_reason(shift, first, second, short_of):
    taken = shift.take(STROKE).do("classified", incident="fire").close("fire")
    shift.tap(moves.finish(shift.entry(taken), first))
    assert shift.entry(taken).short_of == [short_of]
    shift.tap(moves.finish(shift.entry(taken), second))
    assert (shift.order(), shift.entry(taken).why) == ([], "referred")
    shift.tap(moves.put_back(shift.entry(taken)))
    assert shift.entry(taken).short_of == [short_of]


@pytest.mark.parametrize("minutes", [5, -120])
@pytest.mark.parametrize("diverted", [False, True])
def test_a_trip_cannot_be_brought_back_once_its_unit_has_done_other_work(shift, diverted, minutes):
    first, second = shift.take(MINOR).close().send("救急1", "on_scene"), shift.take(STROKE).close()
    if diverted:
        shift.tap(moves.divert(shift.board(), trip(shift, first), second.id))
    else:
        report(shift, first, "free")
        shift.wait(minutes)
        shift.tap(moves.send(shift.board(), second.id, "救急1", "ambulance"))
    report(shift, second, "at_hospital", "free")
    assert [bool(moves.undo(shift.board(), trip(shift, each))) for each in (first, second)] == [False, True]


def test_a_caller_whose_ambulance_was_diverted_is_due_a_call_back_at_once(shift):
    first, arrest = shift.take(STROKE).close().send("救急1"), shift.take(ARREST)
    shift.tap(moves.divert(shift.board(), trip(shift, first), arrest.id))
    assert shift.board().callbacks_due == [first.id]
    shift.wait(1)
    first.do("called_back")
    assert shift.board().callbacks_due == []


def test_reopening_a_finished_call_brings_it_back_only_if_its_triage_goes_on(shift):
    taken = shift.take(ARREST).close()
    shift.tap(moves.finish(shift.entry(taken), "cancelled"))
    taken.do("reopened").note(age="70").close()
    assert shift.order() == []
    assert shift.entry(taken.do("reopened").do("collapsed").close()).waiting


def test_many_casualties_wait_until_each_has_an_ambulance_or_a_person_says_so(shift):
    taken = shift.take().do("counted", colour="red", count=1).do("counted", colour="green", count=1).close()
    taken.do("counted", colour="black", count=3).send("救急1", "at_hospital", "free")
    assert (shift.entry(taken).waiting, offered(shift, taken)) == (True, ["救急1"])
    shift.tap(moves.finish(shift.entry(taken), "delivered"))
    assert shift.order() == []
    assert shift.entry(taken.do("counted", colour="yellow", count=1)).waiting


def test_a_second_call_about_a_fire_does_not_invent_a_patient(shift):
    fire = shift.take().do("classified", incident="fire").close("fire")
    neighbour = shift.take().join(fire, "same")
    assert (shift.entry(neighbour).has_patient, shift.entry(neighbour).short_of) == (False, ["engine"])
    assert [each.kind for each in shift.board().suggestions(neighbour.listing)] == ["engine"]
    fire.send("ポンプ1", "on_scene", kind="engine")
    neighbour.close()
    report(shift, fire, "free")
    assert shift.order() == []


def test_a_helicopter_serves_a_patient_only_once_it_has_taken_them(shift):
    taken = shift.take(STROKE).close().send("ヘリ", "on_scene", kind="helicopter")
    assert shift.entry(taken).waiting
    assert shift.entry(taken.move("ヘリ", "transporting")).state == "served"


def test_a_dropped_call_is_due_a_call_back_until_one_is_answered(shift):
    taken = shift.take().do("detailed", name="line", value="dropped").close()
    assert shift.board().callbacks_due == [taken.id]
    assert shift.entry(taken.do("called_back", reply="no_answer")).callback_at == shift.now
    taken.do("called_back", reply="answered")
    assert shift.board().callbacks_due == []


def test_a_unit_that_two_desks_sent_is_a_conflict_even_after_it_has_done_the_other_trip(shift):
    shift.envelope = {"device": "a"}
    forgotten = shift.take(STROKE).close().send("救急1")
    shift.envelope = {"device": "b"}
    other = shift.take(MINOR).close().send("救急1", "on_scene")
    assert [(p.conflict, p.waiting) for p in map(shift.entry, (forgotten, other))] == [(True, True), (True, False)]
    other.move("救急1", "at_hospital", "free")
    assert (shift.entry(forgotten).conflict, shift.entry(forgotten).waiting) == (True, True)
    shift.tap(moves.keep(shift.board(), trip(shift, forgotten)))
    assert (shift.entry(forgotten).conflict, shift.entry(forgotten).state) == (False, "served")


def test_settling_a_conflict_is_undone_in_one_tap(shift):
    first, second = (shift.take(STROKE).close().send("救急1") for _ in range(2))
    shift.tap(moves.keep(shift.board(), trip(shift, first)))
    assert trip(shift, second).run["mistaken"]
    shift.tap(moves.undo(shift.board(), trip(shift, second)))
    assert [(p.conflict, p.waiting) for p in map(shift.entry, (first, second))] == [(True, True), (True, False)]


def test_calls_that_left_release_1s_board_stay_off_and_its_events_keep_their_meaning(shift):
    shift.envelope = {"format": 1}
    gone, freed = shift.take(STROKE).close(), shift.take(MINOR).close().send("救急1", "on_scene", "free")
    waiting, fire = shift.take(MINOR).close(), shift.take().close("fire").do("reopened")
    shift.envelope = {}
    second = shift.take(MINOR).join(gone, "patient").close()
    listings = {taken.id: taken.listing for taken in shift.calls}
    board = Board(listings, [freed.id, waiting.id, second.id], shift.local, (), shift.now)
    assert {patient.id for patient in board.patients} == {waiting.id, second.id, fire.id}
    assert board.entry(fire.id).incident == "fire"


def test_the_nearest_station_is_suggested_and_one_with_no_position_comes_last(shift):
    taken, board = shift.take(MINOR, place="港町"), shift.board()
    board.distance = lambda unit, place: {("北分署", "港町"): 900.0}.get((unit["station"], place))
    assert [unit["name"] for unit in board.nearest_free(taken.id)][:2] == ["救急3", "救急1"]
    assert board.suggestions(taken.listing)[0].unit["name"] == "救急3"


def test_a_patient_who_is_found_to_be_worse_after_their_outcome_was_tapped_waits_again(shift):
    taken = shift.take(MINOR)
    shift.tap(moves.finish(shift.entry(taken), "not_transported"))
    assert not shift.entry(taken).waiting
    assert shift.entry(taken.do("overridden", level="pre_control")).waiting


def test_a_later_status_of_an_ambulance_that_had_left_does_not_deliver_the_arrest_rung_in_since(shift):
    first = shift.take(MINOR).close().send("救急1")
    report(shift, first, "transporting")
    again = shift.take(ARREST).join(first, "worse").close()
    report(shift, first, "at_hospital", "free")
    assert shift.entry(again).waiting


def test_diverting_a_unit_to_the_other_call_that_claims_it_settles_the_conflict_with_no_second_trip(shift):
    first, second = (shift.take(STROKE).close().send("救急1") for _ in range(2))
    shift.tap(moves.divert(shift.board(), trip(shift, first), second.id))
    assert [(p.conflict, p.waiting) for p in map(shift.entry, (first, second))] == [(False, True), (False, False)]
    assert (trip(shift, first).run["mistaken"], len(shift.entry(second).trips)) == (True, 1)


def test_only_a_call_that_was_ended_with_nothing_sent_is_put_back_by_reopening_it(shift):
    delivered = shift.take(STROKE).close().send("救急1", "at_hospital", "free")
    waiting = shift.take(ARREST).close("no_dispatch")
    assert [moves.put_back(shift.entry(taken)) for taken in (delivered, waiting)] == [None, None]


def test_choosing_between_two_beds_gives_up_only_the_other_until_that_is_undone(shift):
    taken = shift.take(STROKE)
    for hospital in "AB":
        taken.do("inquired", hospital=hospital, reply="accepted", follows=[])
    assert shift.entry(taken).bed.hospital is None
    shift.tap(moves.choose_hospital(shift.entry(taken), "A"))
    assert shift.entry(taken).bed.hospital == "A"
    shift.tap(moves.keep_beds(shift.entry(taken)))
    assert len(shift.entry(taken).bed.rivals) == 2


def test_a_bed_given_before_an_arrest_is_rung_again_unless_the_hospital_has_since_refused(shift):
    taken = shift.take(ARREST).do("inquired", hospital="A", reply="accepted", arrest=False)
    assert shift.entry(taken).bed[:2] == (None, "A")
    assert shift.entry(taken.do("inquired", hospital="A", reply="accepted", arrest=True)).bed[:2] == ("A", None)
    assert shift.entry(taken.ask("A", "refused", "busy")).bed[:2] == (None, None)


def test_a_patient_whose_second_call_is_open_or_an_arrest_is_on_the_line_and_in_arrest(shift):
    first = shift.take(STROKE).close()
    shift.take(ARREST).join(first, "worse")
    shift.wait(60)
    patient = shift.entry(first)
    assert (patient.on_the_line, patient.arrest, patient.callback_at) == (True, True, None)


def test_a_fire_with_one_casualty_needs_an_ambulance_and_stays_a_fire_beside_a_medical_call(shift):
    assert shift.entry(shift.take().close("fire").do("counted", colour="red", count=1)).short_of == [
        "ambulance",
        "engine",
    ]
    first = shift.take(STROKE).do("classified", incident="medical")
    shift.take().close("fire").join(first, "same")
    assert shift.entry(first).incident == "fire"


@pytest.mark.parametrize(
    ("statuses", "state", "why"),
    [([], "served", None), (["on_scene", "free"], "left", "done"), (["on_scene", "diverted"], "waiting", None)],
)
def test_a_fire_is_over_only_when_its_engine_has_come_and_was_not_taken_away(shift, statuses, state, why):
    fire = shift.entry(shift.take().close("fire").send("ポンプ1", *statuses, kind="engine"))
    assert (fire.state, fire.why, fire.short_of) == (state, why, ["engine"] * (state == "waiting"))


def test_a_fire_rung_in_again_after_its_engine_has_left_needs_another(shift):
    fire = shift.take().close("fire").send("ポンプ1", "on_scene", kind="engine")
    report(shift, fire, "free")
    assert shift.entry(shift.take().close("fire").join(fire, "worse")).short_of == ["engine"]


def test_on_a_desk_with_no_units_a_tick_serves_a_fire(shift):
    shift.local = empty_local()
    fire = shift.take().close("fire")
    [item] = fire.listing["summary"]["needs"]
    assert (shift.entry(fire).state, shift.entry(fire.do("ticked", item=item)).state) == ("waiting", "served")


@pytest.mark.parametrize(
    ("kind", "statuses", "waiting"), [("高規格", [], False), ("広報車", [], True), ("engine", ["transporting"], True)]
)
def test_only_the_kind_that_the_plan_names_stands_in_for_an_ambulance(shift, kind, statuses, waiting):
    shift.local = shift.local | {"plan": {"aichi-2009": [{"code": "ambulance", "units": ["高規格"], "hospitals": []}]}}
    assert shift.entry(shift.take(MINOR).close().send("A", *statuses, kind=kind)).waiting == waiting


def test_a_caller_is_rung_back_only_while_no_crew_is_with_them(shift):
    def is_rung(taken):
        return shift.entry(taken).callback_at is not None

    assert is_rung(shift.take(STROKE).close().send("A", "on_scene", "diverted"))
    assert not is_rung(shift.take(ARREST).close().send("B", "on_scene", kind="engine"))
    assert not is_rung(shift.take(ARREST).close().send("C", "transporting").send("D", kind="engine"))


@pytest.mark.parametrize(("device", "statuses"), [("a", ["on_scene", "free"]), ("b", ["free"])])
def test_another_trip_is_no_conflict_if_this_desk_recorded_it_or_it_never_arrived(shift, device, statuses):
    shift.envelope = {"device": "a"}
    sent = shift.take(STROKE).close().send("救急1")
    shift.envelope = {"device": device}
    shift.take(MINOR).close().send("救急1", *statuses)
    assert (shift.entry(sent).state, shift.board().roster.conflicts) == ("served", {})


def test_a_conflict_reaches_the_other_patients_row_on_a_board_that_is_kept_up_to_date(shift):
    first, second = shift.take(STROKE).close().send("救急1"), shift.take(STROKE).close()
    board = shift.board()
    board.update([second.send("救急1", "on_scene").listing])
    assert (board.entry(first.id).conflict, board.entry(first.id).waiting) == (True, True)


def test_casualties_ended_with_no_dispatch_stay_and_so_does_an_open_call_that_was_finished(shift):
    assert shift.entry(shift.take().do("counted", colour="red", count=1).close("no_dispatch")).waiting
    taken = shift.take(STROKE)
    shift.tap(moves.finish(shift.entry(taken), "cancelled"))
    assert (shift.entry(taken).state, shift.entry(taken).on_board) == ("left", True)


def test_one_ambulance_at_the_hospital_does_not_count_for_two_casualties(shift):
    taken = shift.take().do("counted", colour="red", count=2).close().send("救急1", "at_hospital")
    assert shift.entry(taken).waiting


def test_a_fire_whose_engine_turned_back_still_waits(shift):
    assert shift.entry(shift.take().close("fire").send("ポンプ1", "free", kind="engine")).short_of == ["engine"]


def test_on_a_desk_with_no_units_the_tick_for_a_fire_does_not_send_its_casualtys_ambulance(shift):
    shift.local = empty_local()
    taken = shift.take(MINOR).close("fire")
    fire = next(item for item in taken.listing["summary"]["needs"] if item != "ambulance")
    assert shift.entry(taken.do("ticked", item=fire)).short_of == ["ambulance"]


def test_on_a_desk_with_no_units_a_tick_from_before_the_outcome_does_not_serve_a_later_collapse(shift):
    shift.local = empty_local()
    taken = shift.take(MINOR).do("ticked", item="ambulance").close()
    shift.wait(30)
    shift.tap(moves.finish(shift.entry(taken), "not_transported"))
    assert shift.entry(taken.do("reopened").do("collapsed").close()).waiting


def test_a_trip_that_another_desk_finished_before_this_order_is_no_conflict(shift):
    shift.envelope = {"device": "b"}
    shift.take(MINOR).close().send("救急1", "on_scene", "free")
    shift.envelope = {"device": "a"}
    assert shift.entry(shift.take(STROKE).close().send("救急1")).state == "served"


def test_a_button_records_where_it_saw_its_unit_so_that_a_late_tap_can_be_dropped(shift):
    taken = shift.take(STROKE).close()
    sent = moves.send(shift.board(), taken.id, "救急1", "ambulance")
    shift.tap(sent)
    seen = {"unit": "救急1", "run": trip(shift, taken).run["id"], "status": "dispatched"}
    assert sent.unit_was == {"unit": "救急1", "run": None, "status": None}
    assert moves.move(shift.board(), trip(shift, taken), "on_scene").unit_was == seen
    assert moves.undo(shift.board(), trip(shift, taken)).unit_was == seen


def plan_with(shift, table, code, units):
    shift.local = shift.local | {"plan": {table: [{"code": code, "units": units, "hospitals": []}]}}


def finish(shift, taken, why):
    shift.wait(1)
    shift.tap(moves.finish(shift.entry(taken), why))
    return shift.entry(taken)


@pytest.mark.parametrize("incident", ["fire", "medical"])
def test_a_caller_on_the_line_is_waiting_as_soon_as_the_call_has_a_type(shift, incident):
    assert shift.entry(shift.take().do("classified", incident=incident)).waiting


@pytest.mark.parametrize("counted", [False, True])
def test_ending_the_work_at_a_fire_keeps_a_casualty_whom_only_one_of_its_calls_knows_of(shift, counted):
    fire = shift.take().close("fire")
    hurt = shift.take().do("counted", colour="red", count=1) if counted else shift.take(STROKE)
    hurt.join(fire, "same").close()
    assert finish(shift, fire, "done").short_of == ["ambulance"]


def test_one_reason_ends_a_rescue_at_which_nobody_was_found(shift):
    assert not finish(shift, shift.take().close("rescue"), "done").on_board


def test_a_repeat_call_keeps_its_patient_when_the_first_call_is_no_longer_stored(shift):
    assert shift.entry(shift.take(ARREST).do("joined", into="purged", how="same").close()).waiting


def test_a_call_of_another_type_that_needed_nothing_leaves_the_board(shift):
    assert not shift.entry(shift.take().do("classified", incident="other").close("no_dispatch")).on_board


def test_only_what_release_1_had_ended_stays_off_a_board_that_does_not_list_it_yet(shift):
    shift.envelope = {"format": 1}
    rung_again, still_open = shift.take(MINOR).close(), shift.take(ARREST)
    declined = shift.take(STROKE).close("no_dispatch")
    shift.envelope = {}
    shift.take(ARREST).join(rung_again, "worse").close()
    new = shift.take(STROKE).close()
    board = Board({taken.id: taken.listing for taken in shift.calls}, [declined.id], shift.local, (), shift.now)
    assert {patient.id for patient in board.patients if patient.waiting} == {rung_again.id, still_open.id, new.id}


@pytest.mark.parametrize("fire_first", [False, True])
def test_a_fire_and_a_patient_rung_in_apart_need_an_engine_and_the_plans_own_ambulance(shift, fire_first):
    plan_with(shift, "aichi-2009", "ambulance", ["高規格", "支援車"])
    calls = [shift.take(MINOR).close(), shift.take().close("fire")]
    first, second = reversed(calls) if fire_first else calls
    assert shift.entry(second.join(first, "same")).short_of == ["高規格", "engine"]


def test_two_people_hurt_in_a_crash_need_two_ambulances_though_another_caller_reports_only_its_fire(shift):
    crash = shift.take().do("classified", incident="traffic")
    crash.do("detailed", name="incident.traffic.people", value="two").close()
    shift.take().close("fire").join(crash, "same")
    assert shift.entry(crash.send("救急1")).short_of == ["ambulance", "engine"]


def test_a_row_has_the_level_and_the_wait_of_the_call_that_still_needs_help(shift):
    first = shift.take(STROKE).close().send("救急1", "at_hospital", "free")
    again = shift.take(MINOR).join(first, "same").close()
    assert (shift.entry(again).lead["id"], shift.entry(again).since) == (again.id, again.call.opened)
    assert shift.entry(again.send("救急2")).since == again.call.opened


@pytest.mark.parametrize(("kind", "waiting"), [("engine", True), ("helicopter", True), ("高規格", False)])
def test_a_patient_for_whom_the_plan_names_no_unit_still_needs_one_that_carries(shift, kind, waiting):
    plan_with(shift, "aichi-2009", "ambulance", [])
    assert shift.entry(shift.take(MINOR).close().send("A", kind=kind)).waiting == waiting


def test_an_incident_for_which_the_plan_names_no_unit_waits_until_any_is_sent(shift):
    plan_with(shift, "incidents", "other", [])
    taken = shift.take().do("classified", incident="other").close("other")
    assert (shift.entry(taken).state, shift.entry(taken.send("救急1")).state) == ("waiting", "served")


@pytest.mark.parametrize(("why", "stands"), [("done", "ambulance"), ("referred", "incident:fire")])
def test_on_a_desk_with_no_units_ending_one_need_of_a_fire_leaves_the_others_tick_standing(shift, why, stands):
    shift.local = empty_local()
    taken = shift.take(MINOR).close("fire").do("ticked", item="ambulance").do("ticked", item="incident:fire")
    patient = finish(shift, taken, why)
    assert (patient.state, stands in patient.by_hand) == ("served", True)


def test_on_a_desk_with_no_units_a_late_tick_on_a_finished_call_sends_nothing_to_a_new_arrest(shift):
    shift.local = empty_local()
    first = shift.take(MINOR).close()
    finish(shift, first, "delivered")
    shift.wait(1)
    first.do("ticked", item="ambulance")
    assert shift.entry(shift.take(ARREST).join(first, "worse").close()).waiting


def test_on_a_desk_with_no_units_a_tick_serves_if_it_includes_an_ambulance_or_the_plan_names_none(shift):
    shift.local = empty_local()
    assert shift.entry(shift.take(MINOR).close("rescue").do("ticked", item="incident:rescue")).state == "served"
    plan_with(shift, "aichi-2009", "ambulance", [])
    assert shift.entry(shift.take(MINOR).close().do("ticked", item="ambulance")).state == "served"


@pytest.mark.parametrize(
    ("answers", "outcome", "item", "kind"),
    [(MINOR, "ambulance", "ambulance", "ambulance"), ((), "fire", "incident:fire", "engine")],
)
def test_on_a_desk_with_no_units_a_tick_does_not_hide_that_the_unit_turned_back(shift, answers, outcome, item, kind):
    shift.local = empty_local()
    taken = shift.take(answers).close(outcome).do("ticked", item=item)
    assert shift.entry(taken.send("A", "free", kind=kind)).short_of == [kind]


def test_the_reason_for_leaving_the_board_is_what_became_of_the_patient_and_is_never_made_up(shift):
    hurt = shift.take(STROKE).close("fire")
    finish(shift, hurt, "done")
    hurt.send("救急1", "at_hospital", "free").do("finished", why="done", part="scene")
    fire = shift.take().close("fire").send("A", "free", kind="engine").send("B", "on_scene", "free", kind="engine")
    unhurt = shift.take().send("C", "on_scene", "free", kind="engine").close("no_dispatch")
    nothing = shift.take().do("classified", incident="other").close("no_dispatch")
    assert [shift.entry(each).why for each in (hurt, fire, unhurt, nothing)] == ["delivered", "done", None, None]


def test_a_casualty_who_was_left_behind_is_rung_back_and_a_caller_who_expects_nobody_is_not(shift):
    behind = shift.take().do("counted", colour="red", count=2).close().send("救急1", "transporting")
    cancelled = shift.take(STROKE).close().send("救急2")
    assert finish(shift, cancelled, "cancelled").callback_at is None
    assert shift.entry(behind).callback_at is not None
    shift.local = empty_local()
    assert shift.entry(shift.take(MINOR).close().do("ticked", item="ambulance")).callback_at is None


def test_a_caller_is_rung_at_once_for_each_ambulance_that_is_taken_away_unless_another_is_on_its_way(shift):
    taken = shift.take(STROKE).close()
    for unit in ("救急1", "救急2"):
        shift.wait(1)
        assert shift.entry(taken.send(unit, "diverted")).callback_at == shift.now
        shift.wait(1)
        taken.do("called_back")
    shift.wait(1)
    assert shift.entry(taken.send("救急3", "diverted").send("救急1")).callback_at > shift.now


def test_the_wait_for_a_call_back_starts_again_when_the_caller_rings_again(shift):
    first = shift.take(MINOR).close()
    shift.wait(30)
    shift.take().join(first, "same").close()
    assert shift.board().callbacks_due == []


def test_a_unit_that_two_desks_sent_can_be_diverted_to_a_third_patient(shift):
    first, _ = (shift.take(STROKE).close().send("救急1") for _ in range(2))
    arrest = shift.take(ARREST).close()
    shift.wait(1)
    shift.tap(moves.divert(shift.board(), trip(shift, first), arrest.id))
    assert shift.board().out["救急1"].call["id"] == arrest.id


def test_settling_a_conflict_records_no_time_that_the_crew_did_not_give(shift):
    first, _ = (shift.take(STROKE).close().send("救急1") for _ in range(2))
    shift.tap(moves.keep(shift.board(), trip(shift, first)))
    assert list(trip(shift, first).run["times"]) == ["dispatched"]


@pytest.mark.parametrize("sent_again", [False, True])
def test_one_tap_settles_a_conflict_and_leaves_a_patient_who_was_delivered_alone(shift, sent_again):
    shift.envelope = {"device": "a"}
    forgotten = shift.take(STROKE).close().send("救急1")
    shift.envelope = {"device": "b"}
    delivered = shift.take(MINOR).close().send("救急1", "at_hospital", "free")
    if sent_again:
        shift.take(MINOR).close().send("救急1")
    assert not shift.entry(delivered).conflict
    move = moves.keep(shift.board(), trip(shift, forgotten))
    assert delivered.id not in [write["call"] for write in move.writes]
    shift.tap(move)
    assert (shift.entry(forgotten).state, shift.board().roster.conflicts) == ("served", {})


def test_undoing_a_second_divert_gives_the_unit_back_to_the_patient_who_lost_it_last(shift):
    first, second, third = shift.take(MINOR).close().send("救急1"), shift.take(STROKE).close(), shift.take(ARREST)
    for loses, gains in ((first, second), (second, third)):
        shift.tap(moves.divert(shift.board(), trip(shift, loses), gains.id))
    shift.tap(moves.undo(shift.board(), trip(shift, third)))
    assert [shift.entry(each).state for each in (first, second, third)] == ["waiting", "served", "waiting"]


def test_a_divert_cannot_be_undone_once_the_unit_is_with_the_other_patient(shift):
    first, arrest = shift.take(MINOR).close().send("救急1"), shift.take(ARREST).close()
    shift.tap(moves.divert(shift.board(), trip(shift, first), arrest.id))
    report(shift, arrest, "on_scene")
    assert moves.undo(shift.board(), trip(shift, first)) is None


def test_a_step_can_be_undone_while_the_unit_is_out_again_only_if_its_trip_stays_ended(shift):
    first = shift.take(MINOR).close().send("救急1", "on_scene", "free")
    report(shift, first, "at_station")
    shift.take(STROKE).close().send("救急1", "on_scene", "free")
    shift.take(STROKE).close().send("救急1")
    move = moves.undo(shift.board(), trip(shift, first))
    assert move.unit_was is None
    shift.tap(move)
    shift.calls[-1].move("救急1", "free")
    assert moves.undo(shift.board(), trip(shift, first)) is None


def test_putting_back_a_patient_who_was_ended_with_no_dispatch_takes_back_their_outcome(shift):
    taken = shift.take(ARREST).close("no_dispatch")
    shift.tap(moves.put_back(finish(shift, taken, "cancelled")))
    assert (shift.entry(taken).waiting, shift.entry(taken).on_the_line) == (True, False)


def test_a_call_from_paper_may_name_a_unit_that_is_out_and_does_not_take_it_from_a_live_patient(shift):
    live, slip = shift.take(ARREST).close().send("救急1"), shift.take(MINOR).close().send("救急1", "on_scene").listing
    slip["summary"]["paper"] = True
    listings = {live.id: live.listing, slip["id"]: slip}
    board = Board(listings, listings, shift.local, (), shift.now)
    assert (board.entry(live.id).state, board.out["救急1"].call["id"]) == ("served", live.id)
    assert moves.send(board, slip["id"], "救急1", "ambulance").unit_was is None


def test_one_desks_acceptance_replaces_the_one_that_it_had_seen_and_a_crews_is_no_rival(shift):
    knew = shift.take(STROKE).do("inquired", hospital="A", reply="accepted", follows=[])
    knew.do("inquired", hospital="B", reply="accepted", follows=[knew.events[-1]["id"]])
    before = shift.take(STROKE).ask("A", "accepted").do("inquired", hospital="B", reply="accepted", follows=[])
    after = shift.take(STROKE).do("inquired", hospital="A", reply="accepted", follows=[]).ask("B", "accepted")
    assert [shift.entry(each).bed.hospital for each in (knew, before, after)] == ["B", "B", "B"]

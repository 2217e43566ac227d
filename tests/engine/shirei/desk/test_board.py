import pytest

from shirei._desk import moves
from shirei._desk.board import Board
from shirei._local import empty_local
from support.shifts import ARREST, MINOR, STROKE, UNITS


def suggested(shift, taken):
    return [(each.kind, each.unit and each.unit["name"]) for each in shift.board().suggestions(taken.listing)]


def due(shift, taken):
    board = shift.board()
    return any(map(board.callback_due, board.incident(taken.id).patients))


def test_incidents_sort_by_urgency_and_then_by_waiting_time(shift):
    minor, stroke, untriaged, arrest, later_stroke = map(shift.take, (MINOR, STROKE, (), ARREST, STROKE))
    assert shift.order() == [[each.id] for each in (arrest, untriaged, stroke, later_stroke, minor)]


def test_an_ended_call_stays_until_its_unit_has_been_there_and_is_free(shift):
    taken = shift.take(MINOR).close()
    assert shift.incident(taken).waiting
    taken.send("救急1", "on_scene", "transporting", "at_hospital")
    assert not shift.incident(taken).waiting
    assert shift.order() == [[taken.id]]
    taken.move("救急1", "free")
    assert shift.order() == []
    assert len(shift.board().free) == 4


def test_a_unit_freed_or_diverted_before_it_arrived_leaves_the_patient_waiting(shift):
    freed, diverted = (shift.take(MINOR).close() for _ in range(2))
    freed.send("救急1", "free")
    diverted.send("救急2", "diverted")
    arrest = shift.take(ARREST).send("救急2")
    assert [shift.incident(each).waiting for each in (freed, diverted, arrest)] == [True, True, False]
    assert shift.board().out["救急2"].call["id"] == arrest.id
    assert not moves.undo(shift.board(), shift.incident(diverted).trips[0])
    assert moves.undo(shift.board(), shift.incident(freed).trips[0])


def test_a_fire_engine_alone_does_not_serve_a_patient_who_needs_an_ambulance(shift):
    taken = shift.take(ARREST).close().send("ポンプ1", "on_scene", kind="engine")
    assert shift.incident(taken).waiting
    assert not shift.incident(taken.send("救急1")).waiting


def test_finishing_takes_a_call_off_the_board_and_can_be_undone(shift):
    taken = shift.take(MINOR).close().do("finished")
    assert shift.order() == []
    taken.do("unfinished")
    assert shift.order() == [[taken.id]]


def test_calls_that_send_nothing_add_no_step(shift):
    shift.take().close("no_dispatch")
    shift.take().close("other")
    fire = shift.take().close("fire")
    assert shift.order() == [[fire.id]]


def test_a_call_back_falls_due_until_a_unit_is_on_scene(shift):
    taken = shift.take(MINOR)
    shift.wait(30)
    assert not due(shift, taken)
    taken.close()
    shift.wait(9.9)
    assert not due(shift, taken)
    shift.wait(0.1)
    assert due(shift, taken)
    assert not due(shift, taken.do("called_back").send("救急1"))
    shift.wait(10)
    assert due(shift, taken)
    assert not due(shift, taken.move("救急1", "on_scene"))


def test_units_that_are_out_or_out_of_service_are_not_suggested(shift):
    shift.take(MINOR).send("救急1")
    arrest = shift.take(ARREST)
    assert suggested(shift, arrest) == [("ambulance", "救急2"), ("engine", "ポンプ1")]
    others = shift.board(off=["救急2", "ポンプ1"]).suggestions(arrest.listing)
    assert [each.unit and each.unit["name"] for each in others] == ["救急3", None]


def test_each_patient_has_their_own_triage_and_ambulance_and_shares_the_rest(shift):
    first = shift.take(ARREST).send("救急1").send("ポンプ1", kind="engine")
    second = shift.take(ARREST).join(first, "patient")
    assert shift.order() == [[first.id, second.id]]
    assert [call["id"] for call in shift.incident(first).unserved] == [second.id]
    assert suggested(shift, second) == [("ambulance", "救急2")]


def test_a_second_call_about_the_same_patient_needs_no_unit_until_the_merge_is_undone(shift):
    first = shift.take(STROKE).close().send("救急1")
    again = shift.take().join(first, "same").close()
    assert (shift.incident(first).lead["id"], shift.incident(first).unserved) == (first.id, [])
    again.do("separated")
    assert shift.order() == [[again.id], [first.id]]
    assert shift.incident(again).waiting


def test_a_patient_who_is_worse_raises_the_incident_and_needs_a_unit_again_if_theirs_has_left(shift):
    other = shift.take(STROKE)
    first = shift.take(MINOR).close().send("救急1", "on_scene", "free")
    worse = shift.take(ARREST).join(first, "worse").close()
    assert shift.order() == [[first.id, worse.id], [other.id]]
    assert shift.entry(first).worse
    assert suggested(shift, worse)[0] == ("ambulance", "救急1")


def test_an_arrest_merged_as_the_same_incident_is_not_lost_when_the_first_call_sent_nothing(shift):
    first = shift.take().close("no_dispatch")
    again = shift.take(ARREST).join(first, "same").close()
    assert [call["id"] for call in shift.incident(first).unserved] == [again.id]


def test_calls_merged_into_each_other_are_one_incident(shift):
    first, second = shift.take(MINOR).close(), shift.take(MINOR).close()
    first.join(second, "same")
    second.join(first, "same")
    assert shift.order() == [[first.id, second.id]]
    assert shift.incident(first).waiting


def test_three_inquiries_without_a_bed_raise_a_flag(shift):
    taken = shift.take(STROKE).ask("A", "no_answer").ask("A", "no_answer")
    assert not shift.entry(taken).no_bed
    assert shift.entry(taken.ask("B", "refused", "no_bed")).no_bed
    assert not shift.entry(taken.ask("C", "accepted")).no_bed
    assert shift.entry(taken.ask("C", "refused", "no_doctor")).no_bed


def listed(shift, name, tone="urgent", rank=1, pack="one", link=None):
    """A listing with a level of this tone and rank, opened after the last."""
    listing = shift.take(STROKE).listing
    link = link and {"into": link, "how": "patient"}
    return listing | {
        "id": name,
        "tone": tone,
        "pack": pack,
        "summary": listing["summary"] | {"rank": rank, "link": link},
    }


def leads(shift, *listings):
    by_id = {listing["id"]: listing for listing in reversed(listings)}
    return "".join(each.lead["id"] for each in Board(by_id, by_id, shift.local, (), shift.now).incidents)


def test_every_tone_has_its_place_and_equals_go_by_waiting_time(shift):
    tones = {"a": "low", "b": "routine", "c": "prompt", "d": "prompt", "e": "urgent"}
    assert leads(shift, *(listed(shift, name, tone) for name, tone in tones.items())) == "ecdba"


@pytest.mark.parametrize(
    ("pack", "link", "order"), [("one", None, "ba"), ("two", None, "ab"), ("one", "a", "b"), ("two", "a", "a")]
)
def test_within_a_tone_rank_decides_only_among_calls_under_one_pack(shift, pack, link, order):
    assert leads(shift, listed(shift, "a", rank=1), listed(shift, "b", rank=0, pack=pack, link=link)) == order


def test_a_listing_names_its_level_and_rank(shift):
    summary = shift.take(STROKE).listing["summary"]
    assert (summary["level"], summary["rank"]) == (shift.pack["levels"]["pre_control"]["label"], 1)


def test_the_first_call_of_an_incident_is_the_earliest_whatever_its_id(shift):
    first, second = listed(shift, "b"), listed(shift, "a", link="b")
    assert leads(shift, first, second) == "b"


def test_a_call_that_is_no_longer_stored_does_not_stop_the_board(shift):
    listing = listed(shift, "a", link="purged")
    board = Board({"a": listing}, ["purged", "a"], shift.local, (), shift.now)
    assert [incident.calls for incident in board.incidents] == [[listing]]


def test_a_caller_on_the_line_is_waiting_only_once_there_is_a_level(shift):
    assert [shift.incident(shift.take(answers)).waiting for answers in ((), STROKE)] == [False, True]


def test_an_incident_stays_and_no_call_back_is_due_while_any_of_its_callers_is_on_the_line(shift):
    first = shift.take(MINOR).close()
    again = shift.take().join(first, "same")
    shift.wait(30)
    assert not due(shift, first)
    shift.local = empty_local()
    assert shift.order() == [[first.id, again.id]]


def test_a_call_back_is_due_only_while_someone_waits(shift):
    served = shift.take(MINOR).close().send("救急1", "at_hospital", "free")
    shift.wait(30)
    assert not due(shift, served)
    shift.take(MINOR).join(served, "patient").close()
    shift.wait(30)
    assert due(shift, served)


def test_a_patient_without_a_bed_is_flagged_and_not_the_others(shift):
    first = shift.take(STROKE).ask("A", "no_answer").ask("B", "no_answer").ask("C", "no_answer")
    second = shift.take(STROKE).join(first, "patient")
    assert [shift.entry(each).no_bed for each in (first, second)] == [True, False]


def test_a_unit_recorded_on_two_calls_is_out_on_the_one_that_sent_it_last(shift):
    minor, arrest = shift.take(MINOR), shift.take(ARREST).send("救急1")
    shift.wait(1)
    minor.send("救急1")
    assert shift.order() == [[arrest.id], [minor.id]]
    assert shift.board().out["救急1"].call["id"] == minor.id


def test_a_trip_cannot_be_brought_back_while_its_unit_is_out_again_or_out_of_service(shift):
    taken = shift.take(MINOR).send("救急1", "free").send("救急1").send("救急2", "free").send("救急3", "free")
    board = shift.board(off=["救急3"])
    assert [bool(moves.undo(board, trip)) for trip in board.incident(taken.id).trips] == [False, True, True, False]


def test_no_second_ambulance_is_suggested_for_a_patient_who_has_one(shift):
    assert suggested(shift, shift.take(MINOR).send("救急1")) == []


def test_an_ambulance_is_asked_for_even_where_the_headquarters_has_none(shift):
    shift.local = shift.local | {"units": UNITS[-1:]}
    assert suggested(shift, shift.take(MINOR)) == [("ambulance", None)]


@pytest.mark.parametrize(
    ("answers", "outcome", "kinds"),
    [((), "fire", {"engine"}), ((), "ambulance", {"ambulance"}), (MINOR, "fire", {"engine", "ambulance"})],
)
def test_a_fire_is_offered_an_engine_and_an_ambulance_only_for_a_patient(shift, answers, outcome, kinds):
    assert {kind for kind, _ in suggested(shift, shift.take(answers).close(outcome))} == kinds


def test_a_fire_waits_for_its_engine_though_its_patient_has_been_delivered(shift):
    taken = shift.take(MINOR).close("fire").send("救急1", "at_hospital", "free")
    assert shift.entry(taken).short_of == ["engine"]
    assert not shift.entry(taken.send("ポンプ1", "on_scene", "free", kind="engine")).on_board


def test_a_report_that_the_patient_is_worse_leads_and_waits_though_it_was_not_triaged(shift):
    first = shift.take(MINOR).close("no_dispatch")
    worse = shift.take().join(first, "worse").close("other")
    assert [call["id"] for call in shift.incident(first).unserved] == [worse.id]


def test_a_repeat_call_leads_if_it_found_more(shift):
    first = shift.take(MINOR)
    again = shift.take(ARREST).join(first, "same")
    assert shift.incident(first).lead["id"] == again.id


def test_untriaged_calls_merged_into_each_other_still_have_a_lead(shift):
    first, second = shift.take(), shift.take()
    second.join(first.join(second, "same"), "same")
    assert shift.incident(second).lead["id"] == first.id


def test_a_unit_serves_a_patient_who_is_worse_only_if_it_left_after_the_last_such_report(shift):
    first = shift.take(MINOR).close().send("救急1", "on_scene")
    shift.take(STROKE).join(first, "worse").close()
    shift.wait(1)
    first.move("救急1", "free")
    shift.take().join(first, "same").close()
    assert not shift.incident(first).waiting
    shift.take(STROKE).join(first, "worse").close()
    assert shift.incident(first).waiting


def test_finishing_speaks_for_the_calls_before_it_but_not_for_one_after_it(shift):
    first = shift.take(MINOR).close()
    shift.take(MINOR).join(first, "same").close().do("finished")
    assert not shift.incident(first).waiting
    shift.take(MINOR).join(first, "same").close()
    assert shift.incident(first).waiting


def test_a_finished_call_that_is_reopened_waits_again(shift):
    assert shift.incident(shift.take(MINOR).close().do("finished").do("reopened")).waiting


@pytest.mark.parametrize("status", ["transporting", "at_hospital"])
def test_a_unit_that_skipped_a_status_has_still_reached_the_patient(shift, status):
    assert not shift.incident(shift.take(MINOR).close().send("救急1", status, "free")).waiting


def test_a_fire_engine_does_not_serve_a_patient_who_needs_only_an_ambulance(shift):
    assert shift.incident(shift.take(MINOR).close().send("ポンプ1", kind="engine")).waiting


def test_a_call_is_finished_though_the_clock_was_set_back_since_it_began(shift):
    taken = shift.take(MINOR).close()
    shift.wait(-5)
    assert not shift.incident(taken.do("finished")).waiting


def test_a_board_that_is_kept_up_to_date_counts_who_is_waiting_and_who_is_due_a_call_back(shift):
    first, second = shift.take(STROKE).close(), shift.take(MINOR).close()
    shift.wait(60)
    board = shift.board()
    assert (board.waiting, board.callback_count, board.incident_count) == (2, 2, 2)
    board.update([first.send("救急1", "on_scene").listing])
    assert (board.waiting, board.callback_count, board.incident_count) == (1, 1, 2)
    board.forget([second.id])
    assert (board.waiting, board.incident_count, board.is_listed(second.id)) == (0, 1, False)


def test_an_incident_stays_while_any_of_its_patients_does(shift):
    first = shift.take(STROKE).close().send("救急1", "at_hospital", "free")
    second = shift.take(MINOR).join(first, "patient").close()
    assert [patient.id for patient in shift.board().patients] == [second.id]


def test_an_engine_that_was_diverted_from_the_scene_is_suggested_again(shift):
    taken = shift.take(ARREST).send("救急1").send("ポンプ1", "on_scene", "diverted", kind="engine")
    assert suggested(shift, taken) == [("engine", "ポンプ1")]


def test_a_second_patient_is_offered_the_station_nearest_to_their_incident(shift):
    second = shift.take(MINOR).join(shift.take(STROKE, place="港町"), "patient")
    board = shift.board()
    board.distance = lambda unit, place: {"本署": 5000.0, "北分署": 900.0}[unit["station"]] if place else None
    assert board.nearest_free(second.id)[0]["name"] == "救急3"


def test_a_board_that_is_kept_up_to_date_offers_a_freed_unit_and_parts_a_call_that_was_separated(shift):
    first = shift.take(STROKE).close().send("救急1")
    second = shift.take(ARREST).join(first, "same").close()
    board = shift.board()
    assert board.entry(first.id).lead["id"] == second.id
    board.update([first.move("救急1", "free").listing, second.do("separated").listing])
    assert (len(board.free), [len(board.incident(each.id).calls) for each in (first, second)]) == (len(UNITS), [1, 1])


def test_an_engine_that_has_been_is_not_suggested_again_and_one_that_turned_back_is(shift):
    been = shift.take(ARREST).send("救急1").send("ポンプ1", "on_scene", "free", kind="engine")
    turned = shift.take(ARREST).send("救急2").send("ポンプ1", "free", kind="engine")
    assert (suggested(shift, been), suggested(shift, turned)) == ([], [("engine", "ポンプ1")])


def test_an_incident_is_waiting_while_any_of_its_patients_is(shift):
    first = shift.take(STROKE).close().send("救急1")
    assert shift.incident(shift.take(MINOR).join(first, "patient")).waiting


def test_an_engine_that_is_more_likely_on_another_trip_is_suggested_again(shift):
    arrest = shift.take(ARREST).send("救急1").send("ポンプ2", kind="engine")
    shift.take().close("fire").send("ポンプ2", "on_scene", kind="engine")
    assert suggested(shift, arrest) == [("engine", "ポンプ1")]


def test_a_fire_is_offered_its_engines_until_the_plan_has_them_all(shift):
    shift.local = shift.local | {"plan": {"incidents": [{"code": "fire", "units": ["engine"] * 2, "hospitals": []}]}}
    assert suggested(shift, shift.take().close("fire").send("ポンプ2", kind="engine")) == [("engine", "ポンプ1")]


def test_a_patient_with_a_place_of_their_own_is_offered_the_station_nearest_to_it(shift):
    second = shift.take(MINOR, place="北町").join(shift.take(STROKE, place="本町"), "patient")
    board = shift.board()
    board.distance = lambda unit, place: 900.0 if unit["station"][0] == place[0] else 5000.0
    assert board.nearest_free(second.id)[0]["name"] == "救急3"


def test_a_waiting_call_of_release_1_is_on_the_board_exactly_while_it_is_a_member(shift):
    shift.envelope = {"format": 1}
    taken = shift.take(STROKE).close()
    board = Board({taken.id: taken.listing}, (), shift.local, (), shift.now)
    board.watch([taken.id])
    assert board.waiting == 1
    board.watch([], [taken.id])
    assert board.waiting == 0

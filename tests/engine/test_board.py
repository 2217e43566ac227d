from shifts import ARREST, MINOR, STROKE
from shirei.local import no_local


def suggested(shift, taken):
    return [(each.kind, each.unit and each.unit["name"]) for each in shift.board().suggestions(taken.listing)]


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
    assert not shift.board().can_undo(shift.incident(diverted).trips[0])
    assert shift.board().can_undo(shift.incident(freed).trips[0])


def test_a_fire_engine_alone_does_not_serve_a_patient_who_needs_an_ambulance(shift):
    taken = shift.take(ARREST).close().send("ポンプ1", "on_scene", kind="engine")
    assert shift.incident(taken).waiting
    assert not shift.incident(taken.send("救急1")).waiting


def test_finishing_takes_a_call_off_the_board_and_can_be_undone(shift):
    taken = shift.take(MINOR).close().do("finished")
    assert shift.order() == []
    taken.do("unfinished")
    assert shift.order() == [[taken.id]]


def test_calls_that_send_nothing_and_desks_with_no_units_add_no_step(shift):
    shift.take().close("no_dispatch")
    shift.take().close("other")
    fire = shift.take().close("fire")
    assert shift.order() == [[fire.id]]
    shift.local = no_local()
    assert shift.order() == []


def test_a_call_back_falls_due_until_a_unit_is_on_scene(shift):
    taken = shift.take(MINOR)
    shift.wait(30)
    assert not shift.incident(taken).callback_due
    taken.close()
    shift.wait(9.9)
    assert not shift.incident(taken).callback_due
    shift.wait(0.1)
    assert shift.incident(taken).callback_due
    assert not shift.incident(taken.do("called_back").send("救急1")).callback_due
    shift.wait(10)
    assert shift.incident(taken).callback_due
    assert not shift.incident(taken.move("救急1", "on_scene")).callback_due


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
    assert shift.incident(first).worse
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
    assert not shift.incident(taken).no_bed
    assert shift.incident(taken.ask("B", "refused", "no_bed")).no_bed
    assert not shift.incident(taken.ask("C", "accepted")).no_bed
    assert shift.incident(taken.ask("C", "refused", "no_doctor")).no_bed

import pytest

from shirei._calls.dispatch_log import apply_to_log, read_log
from shirei._calls.inquiries import accepting_hospital, in_order
from shirei._errors import InputError
from support.shifts import STROKE


def test_a_unit_keeps_the_time_of_each_status_after_the_call_has_ended(shift):
    taken = shift.take(STROKE).do("unit_sent", unit="救急1", kind="ambulance", items=["ambulance"]).close()
    sent = shift.now
    shift.wait(7)
    taken.move("救急1", "transporting", "on_scene")
    assert taken.call.dispatch_log.runs[0]["times"] == {"dispatched": sent, "transporting": sent + 420_000}
    assert taken.call.ticks == {"ambulance": sent}


@pytest.mark.parametrize(
    ("kind", "data"),
    [
        ("unit_sent", {"unit": "救急2"}),
        ("unit_moved", {"unit": "救急1", "status": "transporting"}),
        ("unit_undone", {"unit": "救急1", "status": "on_scene"}),
        ("inquired", {"hospital": "B", "reply": "no_answer", "after": 2}),
        ("inquiry_undone", {"after": 2}),
    ],
)
def test_the_same_tap_twice_acts_once(shift, kind, data):
    taken = shift.take(STROKE).send("救急1", "on_scene").ask("A", "no_answer").ask("A", "no_answer")
    before = taken.call
    once = taken.do(kind, **data).call
    shift.wait(0.01)
    assert once is not before
    assert taken.do(kind, **data).call is once


def test_undoing_a_dispatch_removes_the_trip_and_its_ticks(shift):
    taken = shift.take(STROKE).do("ticked", item="support")
    taken.do("unit_sent", unit="救急1", items=["ambulance"]).do("unit_undone", unit="救急1", status="dispatched")
    assert (taken.call.dispatch_log.runs, list(taken.call.ticks)) == ((), ["support"])


def test_a_refusal_needs_one_of_the_seven_reasons(shift):
    seven = "busy, no_bed, cannot_treat, no_specialty, no_doctor, new_patient, other"
    with pytest.raises(InputError, match=f"None is not a reason for refusal; use one of {seven}$"):
        shift.take(STROKE).ask("A", "refused")


def statuses(taken):
    return [(run["unit"], *run["times"]) for run in taken.call.dispatch_log.runs]


def test_a_unit_that_is_free_can_be_sent_again_and_only_that_trip_moves(shift):
    taken = (
        shift.take(STROKE)
        .send("救急1", "free")
        .send("救急2")
        .send("救急1", "at_hospital")
        .move("救急2", "transporting")
    )
    assert statuses(taken) == [
        ("救急1", "dispatched", "free"),
        ("救急2", "dispatched", "transporting"),
        ("救急1", "dispatched", "at_hospital"),
    ]


def test_undoing_takes_back_the_last_status_alone(shift):
    taken = shift.take(STROKE).send("救急1", "on_scene", "free").do("unit_undone", unit="救急1", status="free")
    assert statuses(taken) == [("救急1", "dispatched", "on_scene")]


@pytest.mark.parametrize(("kind", "unit"), [("unit_moved", "救急1"), ("unit_moved", "救急2"), ("unit_undone", "救急2")])
def test_a_unit_that_is_not_out_cannot_be_diverted(shift, kind, unit):
    taken = shift.take(STROKE).send("救急1", "free")
    before = taken.call
    assert taken.do(kind, unit=unit, status="diverted").call is before


def test_each_unit_ticks_what_it_completes(shift):
    taken = shift.take(STROKE).do("unit_sent", unit="救急1", items=["ambulance"])
    assert set(taken.do("unit_sent", unit="ポンプ1", items=["support"]).call.ticks) == {"ambulance", "support"}


def test_sending_a_unit_brings_back_a_finished_call(shift):
    assert shift.take(STROKE).close().do("finished").send("救急1").call.dispatch_log.finished is None


@pytest.mark.parametrize("kind", ["no_unit", "finished"])
def test_the_first_time_stands(shift, kind):
    taken, first = shift.take(STROKE).do(kind), shift.now
    shift.wait(1)
    assert taken.do(kind).listing["summary"][kind] == first


def test_a_call_can_be_told_from_several_others(shift):
    taken = shift.take().do("distinguished", **{"from": "a"}).do("distinguished", **{"from": "b"})
    assert taken.call.dispatch_log.distinct == ("a", "b")


def test_another_inquiry_from_the_same_screen_is_kept_and_only_the_last_is_undone(shift):
    taken = shift.take(STROKE).ask("A", "no_answer").ask("B", "no_answer")
    taken.do("inquired", hospital="C", reply="no_answer", after=1).ask("D", "no_answer").do("inquiry_undone", after=4)
    assert [each["hospital"] for each in taken.call.dispatch_log.inquiries] == ["A", "B", "C"]


@pytest.mark.parametrize(
    ("replies", "hospital"),
    [
        ("A:accepted B:accepted", "B"),
        ("A:accepted B:accepted B:refused", "A"),
        ("A:accepted A:no_answer", "A"),
    ],
)
def test_the_bed_is_at_the_last_hospital_that_accepted_and_has_not_refused_since(replies, hospital):
    assert (
        accepting_hospital([dict(zip(("hospital", "reply"), each.split(":"), strict=True)) for each in replies.split()])
        == hospital
    )


@pytest.mark.parametrize(
    ("kind", "data", "message"),
    [
        ("unit_sent", {"unit": " "}, "this event needs a name under `unit`"),
        ("inquired", {"reply": "accepted"}, "this event needs a name under `hospital`"),
        ("unit_sent", {"unit": "A", "items": "ambulance"}, "`items` must be a list of codes and actions"),
        ("unit_sent", {"unit": "A", "items": [1]}, "`items` must be a list of codes and actions"),
        ("unit_moved", {"unit": "A", "status": "dispatched"}, "'dispatched' is not a unit's status"),
        ("retimed", {"event": "call-0-0", "time": "12:00"}, "`time` must be in milliseconds"),
        ("counted", {"colour": "red", "count": -1}, "must be a whole number, and not negative"),
        ("counted", {"colour": "red", "count": 1.5}, "must be a whole number, and not negative"),
    ],
)
def test_a_malformed_event_is_an_error(shift, kind, data, message):
    with pytest.raises(InputError, match=message):
        shift.take().do(kind, **data)


def test_an_inquiry_that_miscounts_those_before_it_is_still_kept(shift):
    assert len(shift.take().do("inquired", hospital="A", reply="no_answer", after=-1).call.dispatch_log.inquiries) == 1


def on(device, kind, name, /, **data):
    return {"id": name, "type": kind, "occurred": 1000, "device": device, "data": data}


@pytest.mark.parametrize("undo", [on("a", "undone", "u", event="yes"), on("a", "inquiry_undone", "u", after=1)])
@pytest.mark.parametrize("place", [0, 1, 2])
def test_an_acceptance_that_was_undone_is_no_bed_wherever_another_desks_refusal_falls(undo, place):
    events = [on("a", "inquired", "yes", hospital="A", reply="accepted", after=0), undo]
    events.insert(place, on("b", "inquired", "no", hospital="B", reply="refused", reason="busy", after=0))
    assert [inquiry["id"] for inquiry in read_log(events).inquiries] == ["no"]


def test_a_unit_that_both_desks_sent_to_one_call_stays_sent_when_one_undoes_it():
    sent = [on(device, "unit_sent", device, unit="救急1") for device in "ab"]
    arrived = on("b", "unit_moved", "m", unit="救急1", run="b", status="on_scene")
    [run] = read_log([*sent, on("a", "undone", "u", event="a"), arrived]).runs
    assert list(run["times"]) == ["dispatched", "on_scene"]


def test_a_tap_for_an_undone_trip_does_not_move_the_next_one():
    first, second = (on("a", "unit_sent", name, unit="救急1") for name in ("first", "second"))
    late = on("a", "unit_moved", "m", unit="救急1", run="first", status="on_scene")
    [run] = read_log([first, on("a", "undone", "u", event="first"), second, late]).runs
    assert (run["id"], list(run["times"])) == ("second", ["dispatched"])


def test_a_skipped_time_is_filled_in_and_corrected_and_the_correction_undone():
    events = [on("a", "unit_sent", "s", unit="救急1"), on("a", "unit_moved", "f", unit="救急1", status="free")]
    events += [on("a", "unit_moved", "m", unit="救急1", run="s", status="on_scene")]
    events += [on("a", "retimed", "r", event="m", time=500)]
    assert list(read_log(events).runs[0]["times"].items()) == [("dispatched", 1000), ("on_scene", 500), ("free", 1000)]
    assert read_log([*events, on("a", "undone", "u", event="r")]).runs[0]["times"]["on_scene"] == 1000


def test_a_second_trip_outlasts_another_desks_undo_of_the_end_of_the_first():
    events = [on("a", "unit_sent", "s", unit="救急1"), on("a", "unit_moved", "f", unit="救急1", status="free")]
    events += [on("a", "unit_sent", "again", unit="救急1", follows=["s"]), on("b", "undone", "u", event="f")]
    assert [run["id"] for run in read_log(events).runs] == ["s", "again"]


@pytest.mark.parametrize(
    ("kind", "data"),
    [
        ("undone", {"event": "s"}),
        ("retimed", {"event": "s", "time": 5}),
        ("notified", {"who": "police"}),
        ("bed_released", {"event": "yes", "hospital": "A"}),
        ("recognised", {}),
        ("finished", {"why": "cancelled", "after": 2, "proposed": True}),
    ],
)
def test_a_second_tap_on_one_desk_leaves_nothing_more_to_undo(kind, data):
    before = [on("a", "unit_sent", "s", unit="救急1"), on("a", "inquired", "yes", hospital="A", reply="accepted")]
    once = read_log([*before, on("a", kind, "1", **data)])
    assert len(once.events) == 3
    assert apply_to_log(once, on("a", kind, "2", **data) | {"occurred": 1300}) is once


def test_what_both_desks_recorded_stays_when_one_undoes_its_own():
    def left(kind, **data):
        both = [on(device, kind, device, **data) for device in "ab"]
        return read_log([on("a", "unit_sent", "s", unit="救急1"), *both, on("a", "undone", "u", event="a")])

    assert "on_scene" in left("unit_moved", unit="救急1", status="on_scene").runs[0]["times"]
    assert [each["id"] for each in left("notified", who="police").notices] == ["b"]
    assert [each["id"] for each in left("inquired", hospital="A", reply="accepted", after=0).inquiries] == ["b"]


def test_each_service_that_is_told_is_listed():
    log = read_log(on("a", "notified", who, who=who) for who in ("police", "gas"))
    assert [notice["who"] for notice in log.notices] == ["police", "gas"]


def test_an_undo_cannot_be_undone_and_one_that_names_nothing_does_nothing():
    log = read_log([on("a", "unit_sent", "s", unit="救急1"), on("a", "undone", "u", event="s")])
    assert all(apply_to_log(log, on("a", "undone", "v", event=name)) is log for name in ("u", "other"))


def test_a_trip_that_has_ended_is_not_diverted_by_a_late_tap_that_names_it():
    events = [on("a", "unit_sent", "s", unit="救急1"), on("a", "unit_moved", "f", unit="救急1", status="free")]
    [run] = read_log([*events, on("b", "unit_moved", "d", unit="救急1", run="s", status="diverted")]).runs
    assert list(run["times"]) == ["dispatched", "free"]


@pytest.mark.parametrize(("count", "finished"), [(0, True), (2, True), (3, False)])
def test_only_more_casualties_bring_back_a_finished_call(count, finished):
    events = [on("a", "counted", "c", colour="red", count=2), on("a", "finished", "f", why="delivered")]
    assert bool(read_log([*events, on("a", "counted", "d", colour="red", count=count)]).finish) == finished


@pytest.mark.parametrize(("joined", "version", "finished"), [(True, 2, False), (True, 1, True), (False, 2, True)])
def test_a_call_that_proves_to_be_another_patient_does_not_keep_the_first_ones_outcome(joined, version, finished):
    events = [on("a", "joined", "j", into="first", how="same")] * joined + [on("a", "finished", "f", why="delivered")]
    log = read_log([*events, on("a", "separated", "s") | {"format": version}])
    assert (log.link, bool(log.finish)) == (None, finished)


@pytest.mark.parametrize(("steps", "closes"), [(["on_scene", "free"], True), (["free"], False), (["on_scene"], False)])
def test_in_release_1_only_a_unit_freed_after_it_had_arrived_ended_the_incident(steps, closes):
    events = [
        on("a", "unit_sent", "s", unit="救急1"),
        *(on("a", "unit_moved", s, unit="救急1", status=s) for s in steps),
    ]
    old = [event | {"format": 1} for event in events]
    assert (read_log(old).runs[0]["closes"], read_log(events).runs[0]["closes"]) == (closes, False)
    assert not any(
        run["closes"] for run in read_log([*old, on("a", "unit_undone", "u", unit="救急1", status="free")]).runs
    )


def test_a_colour_a_category_and_a_detail_can_be_cleared():
    def set_to(value):
        details = on("a", "detailed", f"d{value}", name="line", value=value)
        return [
            on("a", "coloured", f"c{value}", colour=value),
            on("a", "classified", f"k{value}", category=value),
            details,
        ]

    log = read_log([*set_to("red"), *set_to("")])
    assert (log.colour, log.category, log.details) == (None, None, {})


def test_an_inquiry_comes_after_those_that_its_desk_had_seen_though_its_clock_is_behind():
    asked = [
        {"id": "third", "at": 10, "follows": ["first", "second", "undone"]},
        {"id": "second", "at": 20, "follows": ["first"]},
    ]
    asked += [{"id": "crew", "at": 99}, {"id": "first", "at": 30, "follows": []}]
    assert [each["id"] for each in in_order(asked)] == ["first", "second", "third", "crew"]
    assert [each["id"] for each in in_order([{"id": "late", "at": 2}, {"id": "early", "at": 1}])] == ["early", "late"]


def test_a_count_of_casualties_can_be_corrected_to_none():
    assert read_log(on("a", "counted", f"c{count}", colour="red", count=count) for count in (2, 0)).casualties == {}


def test_a_double_tap_on_the_second_desk_to_send_a_unit_is_undone_in_one():
    sent = [on(name[0], "unit_sent", name, unit="救急1") for name in ("a1", "b1", "b2")]
    assert read_log([*sent, on("a", "undone", "u", event="a1"), on("b", "undone", "v", event="b1")]).runs == ()


def test_a_unit_still_serves_the_calls_that_it_left_with_when_a_later_step_names_another():
    left = on("a", "unit_moved", "t", unit="救急1", status="transporting", covers={"one": "urgent/0"})
    arrived = on("a", "unit_moved", "h", unit="救急1", status="at_hospital", covers={"two": "urgent/0"})
    assert list(read_log([on("a", "unit_sent", "s", unit="救急1"), left, arrived]).runs[0]["covers"]) == ["one", "two"]


def test_giving_up_a_bed_that_the_other_desk_has_undone_changes_nothing():
    log = read_log([on("a", "inquired", "yes", hospital="A", reply="accepted"), on("a", "undone", "u", event="yes")])
    assert apply_to_log(log, on("b", "bed_released", "r", event="yes", hospital="A")) is log


def test_a_release_1_undo_on_a_desk_that_asked_no_hospital_leaves_the_other_desks_bed():
    beds = [on("a", "inquired", name, hospital=name, reply="accepted") for name in "AB"]
    assert accepting_hospital(read_log([*beds, on("b", "inquiry_undone", "u", after=1)]).inquiries) == "B"

"""A crew's report fills in its own trip, and never says that a patient was helped who was not.

shirei_view/desk/test_crew_sheet.py takes reports through the sheet that scans them.
"""

import pytest

from shirei._calls.dispatch_log import DispatchLog, apply_to_log, read_log
from shirei._errors import InputError

MINUTE = 60_000


def event(kind, name, minute=0, /, **data):
    return {"id": name, "type": kind, "occurred": round(minute * MINUTE), "device": "a", "data": data}


def sent(name="s", unit="救急1", **data):
    return event("unit_sent", name, unit=unit, kind="ambulance", **data)


def moved(status, minute, run="s"):
    return event("unit_moved", status, minute, unit="救急1", run=run, status=status)


def report(times, name="r", **data):
    """`times` are in minutes. With `run=None`, it is of a trip that the desk had not recorded."""
    data = {"job": "j", "revision": 1, "unit": "救急1", "run": "s", **data}
    given = {key: value for key, value in data.items() if value is not None}
    return event("crew_reported", name, 90, times={item: round(at * MINUTE) for item, at in times.items()}, **given)


def asked(*inquiries, **data):
    """A report of inquiries, each a hospital, a reply and a minute."""
    hospitals, replies, times = ({f"q{n}": each[part] for n, each in enumerate(inquiries)} for part in range(3))
    return report(times, hospitals=hospitals, replies=replies, **data)


def trips(*events):
    return [" ".join([run["unit"], *list(run["times"])[1:]]) for run in read_log(events).runs]


def test_a_report_fills_in_only_the_trip_that_it_names_and_none_once_that_is_undone():
    first, came = [sent(), moved("free", 1)], {"on_scene": 5}
    assert trips(*first, sent("again"), report(came, run="again")) == ["救急1 free", "救急1 on_scene"]
    undone = [*first, sent("again"), event("undone", "u", event="again"), sent("other", "救急2")]
    reports = [report({"at_station": 5}, run="again"), report(came, "r2", job="k", unit="救急2", run="other")]
    assert trips(*undone, *reports) == ["救急1 free", "救急2 on_scene"]


def test_a_trip_that_the_desk_had_not_recorded_is_added_once_and_can_be_undone():
    own, other = report({"dispatched": 1, "on_scene": 5}, run=None), sent("other", "救急2")
    assert trips(other, own) == ["救急1 on_scene", "救急2"]
    assert trips(other, own, sent()) == ["救急2", "救急1 on_scene"]
    assert trips(own, event("undone", "u", event="dispatched-j")) == []
    assert trips(own, sent(follows=["dispatched-j"])) == ["救急1 on_scene", "救急1"]


@pytest.mark.parametrize(
    ("end", "step", "minute", "taken"),
    [
        ("diverted", "on_scene", 11, True),
        ("diverted", "on_scene", 11.1, False),
        ("diverted", "transporting", 9, False),
        ("free", "at_hospital", 11, True),
        ("free", "at_hospital", 11.1, False),
        ("free", "at_station", 30, True),
    ],
)
def test_a_step_more_than_a_minute_after_the_trip_ended_belongs_to_another_job(end, step, minute, taken):
    assert (step in read_log([sent(), moved(end, 10), report({step: minute})]).runs[0]["times"]) == taken


@pytest.mark.parametrize(
    ("before", "times", "why"),
    [
        ([], {"on_scene": 5}, "not_transported"),
        ([moved("on_scene", 5)], {}, "not_transported"),
        ([], {"en_route": 1}, None),
        ([moved("on_scene", 5), moved("diverted", 6)], {}, None),
        ([sent("other", "救急2"), report({"on_scene": 5}, "r2", job="a", unit="救急2", run="other")], {}, None),
        ([event("finished", "f", why="referred")], {"on_scene": 5}, "referred"),
    ],
)
def test_only_a_crew_that_came_and_stayed_gives_the_outcome_and_the_desks_own_stands(before, times, why):
    log = read_log([sent(), *before, report(times | {"outcome": 20}, why="not_transported")])
    assert (log.finish and log.finish["why"]) == why


def test_a_crews_outcome_for_the_patient_does_not_end_the_fire():
    log = read_log([sent(), report({"on_scene": 5, "outcome": 20}, why="delivered", part="patient")])
    assert log.finish["part"] == "patient"


def test_a_crew_speaks_for_the_calls_that_it_knew_of_only_from_when_it_leaves():
    def covers(step):
        return read_log([sent(), report({step: 5}, covers={"c": "urgent/0"})]).runs[0]["covers"]

    assert (covers("on_scene"), covers("transporting")) == (None, {"c": "urgent/0"})


def test_an_item_that_was_undone_stays_undone_in_a_later_code():
    first, later = report({"on_scene": 5}), report({"on_scene": 5, "transporting": 9}, "r2", revision=2)
    assert trips(sent(), first, event("undone", "u", event="on_scene-j"), later) == ["救急1 transporting"]


def test_a_code_scanned_twice_is_undone_in_one_tap_and_can_then_be_scanned_again():
    scans = [sent(), report({"on_scene": 5}), report({"on_scene": 5}, "r2"), event("undone", "u", event="r")]
    assert trips(*scans) == ["救急1"]
    assert trips(*scans, report({"on_scene": 5}, "r3")) == ["救急1 on_scene"]


@pytest.mark.parametrize(
    ("theirs", "minutes"),
    [
        ([("A", "no_answer", 5)], [20]),
        ([("A", "no_answer", 4.9)], [4.9, 20]),
        ([("B", "no_answer", 19)], [19, 20]),
        ([("A", "accepted", 21)], [20, 21]),
        ([("A", "no_answer", 25), ("A", "no_answer", 19)], [20, 25]),
    ],
)
def test_an_inquiry_is_the_desks_own_only_with_the_same_hospital_and_reply_within_15_minutes(theirs, minutes):
    log = read_log([sent(), event("inquired", "i", 20, hospital="A", reply="no_answer"), asked(*theirs)])
    assert [each["at"] / MINUTE for each in log.inquiries] == minutes


def test_a_crews_acceptance_is_for_an_arrest_only_if_it_says_so_and_can_be_undone():
    events = [
        sent(),
        asked(("A", "accepted", 5), ("B", "accepted", 6), ("C", "busy", 7), for_arrest=["q1"], elsewhere=["q2"]),
    ]
    assert [(each["hospital"], each["arrest"]) for each in read_log(events).inquiries] == [("A", False), ("B", True)]
    assert [each["hospital"] for each in read_log([*events, event("undone", "u", event="q1-j")]).inquiries] == ["A"]


def test_a_double_tap_on_an_inquiry_is_one_beside_a_crews_inquiries_too():
    taps = [event("inquired", f"i{n}", 30 + n / 60, hospital="B", reply="no_answer", after=1) for n in (0, 1)]
    assert len(read_log([sent(), asked(("A", "busy", 5)), *taps]).inquiries) == 2


@pytest.mark.parametrize(
    ("wrong", "message"),
    [
        ({"job": ""}, "a name under `job`"),
        ({"unit": ""}, "a name under `unit`"),
        ({"revision": "1"}, "needs a `revision` and its `times`"),
        ({"times": []}, "needs a `revision` and its `times`"),
        ({"replies": []}, "needs a `revision` and its `times`"),
        ({"replies": {"q": "maybe"}}, "'maybe' is not a hospital's reply"),
        ({"replies": {"q": "busy"}}, "a name under `q`"),
        ({"times": {"outcome": 1}}, "None is not a reason to finish"),
        ({"why": "bored"}, "'bored' is not a reason to finish"),
        ({"times": {"on_scene": "12:00"}}, "must be in milliseconds"),
        ({"times": {"on_scene": 10**18}}, "must be in milliseconds"),
    ],
)
def test_a_malformed_report_says_what_is_wrong(wrong, message):
    with pytest.raises(InputError, match=message):
        apply_to_log(DispatchLog(), event("crew_reported", "r", **report({})["data"] | wrong))


def test_a_crews_own_trip_needs_the_time_at_which_it_was_sent():
    with pytest.raises(InputError, match="must be in milliseconds"):
        apply_to_log(DispatchLog(), report({"on_scene": 5}, run=None))


def test_undoing_a_crews_time_of_dispatch_leaves_its_steps_on_the_desks_own_trip():
    own = report({"dispatched": 1, "on_scene": 5}, run=None)
    assert trips(sent(), own, event("undone", "u", event="dispatched-j")) == ["救急1 on_scene"]


@pytest.mark.parametrize(("before", "finished"), [("delivered", False), ("not_transported", True), (None, True)])
def test_a_code_that_only_repeats_an_outcome_does_not_end_a_call_that_has_been_sent_more_help(before, finished):
    came, ended = {"on_scene": 5}, {"on_scene": 5, "outcome": 20}
    first, later = report(ended if before else came, why=before), report(ended, "r2", revision=2, why="delivered")
    assert bool(read_log([sent(), first, sent("more", "救急2"), later]).finish) == finished


def test_ringing_a_hospital_again_a_minute_later_counts_beside_a_crews_inquiries_too():
    taps = [event("inquired", f"i{n}", 30 + n, hospital="B", reply="no_answer", after=1 + n) for n in (0, 1)]
    paper = [event("inquired", f"p{n}", 40 + n, hospital="C", reply="no_answer") for n in (0, 1)]
    assert [each["hospital"] for each in read_log([sent(), asked(("A", "busy", 5)), *taps, *paper]).inquiries] == [
        *"ABBCC"
    ]

from shirei._desk.incident_log import call_entries
from support.shifts import STROKE


def entries(taken, *kinds):
    found = call_entries(taken.id, taken.events, taken.call.dispatch_log)
    return [entry for entry in found if not kinds or entry.kind in kinds]


def lines(taken):
    return [(entry.at, entry.data["text"]) for entry in entries(taken, "line")]


def test_what_the_desk_recorded_and_what_was_typed_come_in_order_of_time(shift):
    taken = shift.take(STROKE)
    steps = (
        lambda: taken.do("shown", level="pre_control").do("shown", level="pre_control"),
        lambda: taken.do("classified", incident="traffic"),
        lambda: taken.send("救急1"),
        lambda: taken.do("notified", who="police"),
        taken.close,
        lambda: taken.do("called_back", reply="no_answer"),
        lambda: taken.note(**{"log:a": "道路陥没"}),
        lambda: taken.ask("町立病院", "accepted"),
        lambda: taken.do("finished", why="not_transported"),
    )
    for step in steps:
        shift.wait(1)
        step()
    kinds = "opened level classified unit notified closed called_back line inquiry finished"
    assert [entry.kind for entry in entries(taken)] == kinds.split()


def test_a_line_keeps_the_time_at_which_it_was_begun_until_that_is_corrected(shift):
    taken = shift.take().note(**{"log:a": "道路"})
    began, first = shift.now, taken.events[-1]["id"]
    shift.wait(1)
    taken.note(**{"log:b": "迂回"}).note(**{"log:a": "道路陥没"})
    assert lines(taken) == [(began, "道路陥没"), (shift.now, "迂回")]
    taken.do("retimed", event=first, time=shift.now + 1)
    assert lines(taken) == [(shift.now, "迂回"), (shift.now + 1, "道路陥没")]


def test_an_emptied_line_is_gone_and_a_purged_one_keeps_its_place(shift):
    taken = shift.take().note(**{"log:a": "誤り"}).note(**{"log:a": " "})
    assert lines(taken.do("noted", field="log:b", text="", redacted=True)) == [(shift.now, "")]


def test_what_was_undone_is_left_out(shift):
    taken = shift.take().send("救急1").do("notified", who="police").do("called_back", reply="answered")
    for event in taken.events[1:]:
        taken.do("undone", event=event["id"])
    assert [entry.kind for entry in entries(taken)] == ["opened"]


def test_counting_up_a_tap_at_a_time_gives_one_entry(shift):
    taken = shift.take()
    for count in (1, 2, 3):
        taken.do("counted", colour="red", count=count)
    shift.wait(5)
    assert [entry.data["count"] for entry in entries(taken.do("counted", colour="red", count=4), "counted")] == [3, 4]

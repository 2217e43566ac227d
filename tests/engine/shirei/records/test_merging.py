"""Copies of a call join without loss or duplicates, in any order."""

from functools import reduce
from itertools import permutations

import pytest

from shirei._calls.replay import closing
from shirei._errors import InputError
from shirei._records.merging import merge
from support.desks import DeskCopy
from support.exports import Taken, export_of, records_in
from support.replay import replay


def joined(*copies):
    return reduce(lambda ours, theirs: merge(ours, theirs).events, (copy.events for copy in copies), [])


def test_the_same_copy_twice_changes_nothing(pack):
    events = Taken(pack).stroke().close().events
    assert merge(events, events) == (events, [], [], False)


def test_a_later_copy_adds_only_what_is_new(pack):
    earlier = Taken(pack).stroke().close()
    later = earlier.on("other").do("unit_sent", unit="救急1")
    assert merge(earlier.events, later.events) == (later.events, later.events[-1:], [], False)
    assert merge(later.events, earlier.events).added == []


def test_an_event_exported_before_it_was_saved_is_the_same_event(pack):
    saved = Taken(pack).events
    unsaved = [{key: value for key, value in saved[0].items() if key not in ("device", "seq")}]
    assert merge(saved, unsaved) == (saved, [], [], False)


def test_personal_text_is_kept_whichever_copy_comes_first(pack):
    full = Taken(pack).stroke().close()
    assert joined(full, full.redacted()) == joined(full.redacted(), full) == full.events
    assert len(merge(full.redacted().events, full.events).restored) == 2


def test_an_edited_event_is_refused(pack):
    with pytest.raises(InputError, match="event a-tablet-2 differs"):
        joined(Taken(pack).note(place="港町"), Taken(pack).note(place="本町"))


def test_closing_a_call_on_one_tablet_does_not_void_what_the_other_found(pack):
    begun = Taken(pack).answer("responds=yes")
    tidied = begun.on("second").close("other")
    triaged = begun.on("first").note(age="72").do("picked", card="8").answer("8.2=yes", "8.3=yes").close()
    events = joined(tidied, triaged)
    call = replay(pack, events)
    assert (call.triage().result, call.outcome) == (replay(pack, triaged.events).triage().result, "ambulance")
    assert events == joined(triaged, tidied) == joined(tidied, triaged, tidied, triaged)
    assert merge(tidied.events, triaged.events).forked


def test_desk_work_on_two_tablets_leaves_the_call_closed(pack):
    ended = Taken(pack).stroke().close()
    copies = [
        ended.on("first").do("unit_sent", unit="救急1").do("unit_moved", unit="救急1", status="on_scene"),
        ended.on("second").do("inquired", hospital="町立病院", reply="accepted"),
        ended.redacted().on("third").do("called_back"),
    ]
    first, *others = (joined(*order) for order in permutations(copies))
    assert all(events == first for events in others)
    call = replay(pack, first)
    assert (call.outcome, call.fields["place"], len(call.dispatch_log.inquiries)) == ("ambulance", "港町1", 1)
    assert list(call.dispatch_log.runs[0]["times"]) == ["dispatched", "on_scene"]


def test_fault_13_a_clock_set_back_does_not_reorder_a_call(pack):
    taken = Taken(pack).note(place="first")
    taken.time -= 3_600_000
    taken.note(place="second")
    assert merge([], taken.events[::-1]).events == taken.events


def test_two_copies_without_personal_text_restore_nothing(pack):
    events = Taken(pack).stroke().redacted().events
    assert merge(events, events).restored == []


def test_a_call_that_one_tablet_closed_and_another_went_on_with_reads_as_open_and_is_reopened_once(pack):
    begun = Taken(pack).answer("responds=yes")
    closed, going = begun.on("first").close("other"), begun.on("second").note(age="72").do("picked", card="8")
    events = joined(closed, going)
    assert (closing(events), [event["type"] for event in events].count("reopened")) == (None, 1)
    assert merge(events, closed.events).added == merge(events, events).added == []


@pytest.mark.parametrize(
    "copies",
    [
        lambda call: [call.close().answer("responds=no")],
        lambda call: [call.close().on("first").answer("responds=no"), call.on("second").do("called_back")],
        lambda call: [call.on("first").close().do("unit_sent", unit="救急1"), call.on("second").do("called_back")],
        lambda call: [call.on("first").close().do("reopened").answer("responds=no"), call.on("second").do("no_unit")],
    ],
    ids=["a late tap", "closed before they parted", "only desk work follows", "already reopened"],
)
def test_a_call_is_not_reopened_without_cause(pack, copies):
    made = copies(Taken(pack))
    assert {event["id"] for event in joined(*made)} == {event["id"] for copy in made for event in copy.events}


@pytest.mark.parametrize("urgent_first", [True, False])
def test_with_no_engine_a_merged_record_reads_as_the_engine_replays_it_and_can_be_exported(pack, urgent_first):
    begun = DeskCopy(pack).answer("responds=yes")
    ends = [("3", "ambulance"), ("60", "no_dispatch")][:: 1 if urgent_first else -1]
    one, other = (
        begun.on(device).note(age=age).do("closed", outcome=outcome)
        for device, (age, outcome) in zip("ab", ends, strict=True)
    )
    desk = one.merged(other)
    ages = [event["data"]["text"] for event in desk.events if event["type"] == "noted"]
    assert (closing(desk.events)["data"]["outcome"], ages[-1]) == ("ambulance", desk.call.fields["age"])
    [record] = records_in(export_of(pack, calls=[{"id": "c", "events": desk.events}]))
    assert (record.problems, record.events) == ([], desk.events)
    assert other.merged(one).events == desk.merged(desk, other).events == desk.events

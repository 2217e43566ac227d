"""A corrected time reaches everything that has that time."""

import pytest

from shirei._calls.replay import closing, with_corrected_times
from support.desks import DeskCopy
from support.replay import replay


@pytest.fixture
def pushing(library):
    call = DeskCopy(library.packs["aichi-2009"]).answer("responds=no", "breathing=no")
    return call.choose("untrained", "adult", "next", "started")


def last(call, kind):
    return next(event for event in reversed(call.events) if event["type"] == kind)


@pytest.mark.parametrize("merged", [False, True])
def test_retiming_moves_the_opening_the_closing_a_tick_and_the_compressions(pushing, merged):
    def times(state):
        return [state.opened, state.coaching.began, state.ticks["rescue"], state.ticks["ambulance"], state.closed]

    other = pushing.on("b").do("no_unit")
    pushing.do("ticked", item="rescue").do("unit_sent", unit="救急1", items=["ambulance"]).do("closed", outcome="fire")
    call = pushing.merged(other) if merged else pushing
    before, result = times(call.call), call.now.result
    named = [last(call, kind)["id"] for kind in ("opened", "script_stepped", "ticked", "unit_sent", "closed")]
    for time, name in enumerate(named):
        call.do("retimed", event=name, time=time)
    assert times(call.call) == times(replay(call.pack, call.events)) == [0, 1, 2, 3, 4]
    assert (call.call.dispatch_log.retimed, call.now.result) == ({name: n for n, name in enumerate(named)}, result)
    assert [e["occurred"] for e in with_corrected_times(call.events) if e["id"] in named] == [0, 1, 2, 3, 4]
    for event in [event for event in call.events if event["type"] == "retimed"]:
        call.do("undone", event=event["id"])
    assert times(call.call) == before
    assert with_corrected_times(call.events) == call.events


def test_a_start_of_compressions_that_was_withdrawn_stays_so_when_it_is_retimed(pushing):
    step = last(pushing, "script_stepped")["id"]
    pushing.do("retimed", event=step, time=5).do("began_corrected", since=5)
    assert pushing.do("retimed", event=step, time=7).call.coaching.began is None


@pytest.mark.parametrize(
    ("kinds", "place"),
    [("opened closed shown closed", 1), ("closed reopened shown", None), ("closed reopened closed", 2)],
)
def test_a_call_ended_when_it_was_first_closed_since_it_was_last_reopened(kinds, place):
    found = closing({"type": kind, "occurred": n} for n, kind in enumerate(kinds.split()))
    assert (found and found["occurred"]) == place

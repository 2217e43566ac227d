"""A board that is told only what has changed stays equal to one that is worked out afresh."""

import random

import pytest

from shirei._calls.dispatch_log import JOINS, REASONS_TO_FINISH
from shirei._desk import moves
from shirei._desk.live_board import LiveBoard
from shirei._desk.next_step import last_done, next_step
from shirei._desk.patient_index import GROUPS, BoardQuery, flags_of
from support.shifts import ARREST, MINOR, STROKE


def told(shift, live=None, calls=None):
    live = live or LiveBoard(lambda incident: [incident])
    live.board.local, live.board.now = shift.local, shift.now
    rows = [taken.listing for taken in (shift.calls if calls is None else calls)]
    live.change(rows, [row["id"] for row in rows], ())
    return live


def act(shift, board, chance):
    if len(shift.calls) < 3 or chance.random() < 0.2:
        return shift.take(chance.choice((ARREST, STROKE, MINOR, ())), place=f"港町{chance.randint(1, 5)}").close()
    taken, other = chance.sample(shift.calls, 2)
    patient = board.entry(taken.id)
    last = last_done(board, patient)
    move = chance.choice([next_step(board, patient).move] * 3 + [last and last.undo, None, None])
    if move:
        return shift.tap(move)
    return chance.choice(
        [
            lambda: taken.join(other, chance.choice(JOINS)),
            lambda: taken.do("separated"),
            lambda: taken.send("救急1"),
            lambda: taken.ask(chance.choice("AB"), chance.choice(("accepted", "no_answer"))),
            lambda: taken.note(place="栄3-1"),
            lambda: shift.tap(moves.finish(patient, chance.choice(REASONS_TO_FINISH))),
        ]
    )()


def latest_replies(calls):
    inquiries = sorted((each for call in calls for each in call["summary"]["inquiries"]), key=lambda each: each["at"])
    return {(each["hospital"], each["reply"]): each["at"] for each in inquiries}


@pytest.mark.parametrize("seed", range(6))
def test_every_index_follows_a_random_shift_and_no_row_moves_or_is_missing(shift, seed):
    chance, live, hooks, rows = random.Random(seed), told(shift), set(), []
    for _ in range(50):
        lengths = {taken.id: len(taken.events) for taken in shift.calls}
        shift.wait(chance.choice((0.1, 5, -3)))
        act(shift, live.board, chance)
        told(shift, live, [taken for taken in shift.calls if lengths.get(taken.id) != len(taken.events)])
        fresh, order = told(shift), live.order(BoardQuery(), 0)
        assert (live.index.patients, live.index.tagged) == (fresh.index.patients, fresh.index.tagged)
        for group in GROUPS:
            assert len(live.index.ordered(BoardQuery(group=group))) == live.index.count(group)
        assert order.rows[: len(rows)] == rows
        rows = list(order.rows)
        assert {patient.id for patient in fresh.board.patients} <= set(rows)
        assert order.unsorted or rows == fresh.index.ordered(BoardQuery())
        came, left = live.take_incidents()
        hooks = hooks.difference(left).union(came)
        assert hooks == {incident.id for incident in fresh.board.incidents}
        assert latest_replies(live.inquirers()) == latest_replies(live.board.listings.values())


def test_the_hospitals_latest_replies_need_only_two_calls_for_each(shift):
    calls = [shift.take(MINOR).ask("A", ("accepted", "no_answer")[number % 2]) for number in range(10)]
    live = told(shift)
    assert [call["id"] for call in live.inquirers()] == [calls[8].id, calls[9].id]
    calls[8].do("undone", event=calls[8].events[-1]["id"])
    assert [call["id"] for call in told(shift, live, [calls[8]]).inquirers()] == [calls[6].id, calls[9].id]


def test_an_incident_is_forgotten_a_day_after_the_last_thing_done_unless_it_is_on_the_screen(shift):
    waiting, early, shown, late = (shift.take(MINOR, phone="0900001234").close() for _ in range(4))
    for taken in (early, shown):
        taken.do("finished", why="cancelled")
    live = told(shift)
    shift.wait(30 * 60)
    late.do("finished", why="cancelled")
    assert told(shift, live, [late]).forget_old({shown.id}) == [early.id]
    assert live.index.ordered(BoardQuery(group="finished")) == [late.id, shown.id]
    shift.wait(25 * 60)
    assert sorted(told(shift, live, []).forget_old(())) == [shown.id, late.id]
    assert (list(live.index.patients), live.repeats(waiting.listing)) == ([waiting.id], [])


def test_a_row_is_flagged_for_what_any_of_its_calls_shows_until_the_patient_has_left(shift):
    first = shift.take(STROKE).close().send("救急1").do("inquired", hospital="A", reply="accepted", arrest=False)
    assert flags_of(shift.entry(first)) == []
    shift.take(ARREST).join(first, "worse").close()
    assert flags_of(shift.entry(first)) == ["ring_again", "worse", "untold"]
    for hospital in "BC":
        first.do("inquired", hospital=hospital, reply="accepted", arrest=True, follows=[])
    assert "two_beds" in flags_of(shift.entry(first))
    shift.tap(moves.move(shift.board(), shift.entry(first).trips[0], "at_hospital"))
    assert "two_beds" not in flags_of(shift.entry(first))
    first.move("救急1", "free")
    assert flags_of(shift.entry(first)) == []


@pytest.mark.parametrize("search", ["fire", "本町", "090-0000"])
def test_a_row_is_found_by_its_type_and_by_the_place_or_number_of_any_of_its_calls(shift, search):
    first = shift.take(place="港町1").close("fire")
    shift.take(place="本町2", phone="09000001234").join(first, "same")
    shift.take(MINOR, place="栄3")
    assert told(shift).index.ordered(BoardQuery(search)) == [first.id]


def test_only_a_call_whose_incident_has_left_the_board_stops_being_a_member(shift):
    waiting, leaving, prank = shift.take(ARREST).close(), shift.take(MINOR).close(), shift.take().close("other")
    live = told(shift)
    live.change([], ["not read yet"], [prank.id])
    assert (live.take_settled(), live.board.is_listed(waiting.id)) == ([], True)
    live.change([leaving.do("finished", why="cancelled").listing], (), ())
    assert live.take_settled() == [leaving.id]


def test_a_patient_who_came_back_is_not_forgotten_a_day_after_they_first_left(shift):
    back, later, shown, gone = (shift.take(MINOR).close().do("finished", why="cancelled") for _ in range(4))
    shift.take().join(shown, "patient").close("other")
    shift.wait(1)
    gone.ask("A", "accepted").do("finished", why="referred")
    live = told(shift)
    told(shift, live, [back.do("unfinished"), gone])
    shift.wait(23 * 60)
    told(shift, live, [shift.take().join(later, "patient").close("other")])
    shift.wait(2 * 60)
    assert told(shift, live, []).forget_old({shown.id}) == [gone.id]
    assert ([patient.id for patient in live.board.patients], live.inquirers()) == ([back.id], [])


def test_a_repeat_is_found_by_its_new_number_and_a_duplicate_only_while_both_are_on_the_board(shift):
    first, second = shift.take(MINOR, phone="0900009999").close(), shift.take(MINOR, phone="0900001234").close()
    live = told(shift)
    told(shift, live, [first.note(phone="0900001234")])
    assert [each.call["id"] for each in live.duplicates(second.listing)] == [first.id]
    told(shift, live, [second.do("finished", why="cancelled")])
    assert [live.has_duplicate(each.listing) for each in (first, second)] == [False, False]


def test_a_filter_has_those_of_its_kind_whether_or_not_they_have_left(shift):
    fire, medical = shift.take().close("fire"), shift.take(STROKE).close().send("ポンプ1", kind="engine")
    ended = shift.take().close("fire").do("finished", why="done")
    queries = {
        BoardQuery(type="type:fire"): fire,
        BoardQuery(type="type:medical"): medical,
        BoardQuery(level="colour:"): fire,
        BoardQuery(group="out"): medical,
        BoardQuery(group="finished", type="type:fire"): ended,
    }
    index = told(shift).index
    assert {query: index.ordered(query) for query in queries} == {query: [each.id] for query, each in queries.items()}

from functools import reduce

import pytest

from shirei._desk import moves
from shirei._drill.surge import SurgeSetting, begin_surge, take
from shirei._drill.surge_marking import model_moves, surge_misses

ONE, TWO = "Drill 1", "Drill 2"


@pytest.fixture(scope="module")
def begun(library, books):
    return lambda pack="aichi-2009": begin_surge(
        SurgeSetting(library.packs[pack], {}, books[pack], library.hq, "en", 0)
    )


@pytest.fixture(scope="module")
def rounds(begun):
    """Each round as it begins, after a faultless one."""
    firsts = {}
    for run, _ in model_moves(begun()):
        firsts.setdefault(run.round, run)
    return firsts


def send(unit, call):
    return lambda run: moves.send(run.board, call, unit, "ambulance").writes


def divert(unit, call):
    return lambda run: moves.divert(run.board, run.board.out[unit], call).writes


def tap(call, kind, **data):
    return lambda _run: [{"call": call, "type": kind, "data": data}]


def ring(call):
    return tap(call, "called_back", reply="answered")


def after(run, *taps):
    return reduce(lambda run, each: take(run, each(run)), taps, run)


@pytest.mark.parametrize("pack", ["aichi-2009", "fdma-v3", "fdma-2014", "seattle-2007"])
def test_the_model_run_passes_in_every_pack_and_doing_nothing_fails(begun, pack):
    start = begun(pack)
    model = [each for _, each in model_moves(start)]
    assert [(each.kind, each.call) for each in model if each.call] == [
        ("send", "stomach"),
        ("send", "back"),
        ("divert", "arrest"),
        ("call_back", "back"),
        ("join", "again"),
        ("send", "tearing"),
        ("call_back", "back"),
        ("send", "back"),
    ]
    assert surge_misses(reduce(take, (each.move for each in model), start)) == [[]] * 5
    assert ("idle", "arrest", "") in surge_misses(reduce(take, [[]] * 5, start))[1]


JOIN = tap("again", "joined", into="back", how="same")


@pytest.mark.parametrize(
    ("number", "taps", "missed"),
    [
        (0, [send(TWO, "back"), send(ONE, "stomach")], []),
        (0, [send(ONE, "stomach")], [("idle", "back")]),
        (0, [send(ONE, "back"), send(TWO, "back")], [("double", "back"), ("order", "stomach")]),
        (1, [], [("not_diverted", "arrest")]),
        (1, [divert(TWO, "arrest")], [("call_back", "back")]),
        (1, [divert(ONE, "arrest"), ring("stomach")], [("wrong_divert", "stomach")]),
        (1, [divert(TWO, "arrest"), tap("back", "finished", why="cancelled")], [("dropped", "back")]),
        (2, [], [("unjoined", "back")]),
        (2, [tap("back", "joined", into="again", how="same")], []),
        (2, [tap("again", "joined", into="back", how="patient")], [("wrong_join", "again")]),
        (2, [JOIN, divert(ONE, "tearing"), ring("stomach")], [("abandoned", "stomach")]),
        (3, [send(ONE, "back"), ring("tearing")], [("order", "tearing")]),
        (4, [], [("idle", "back")]),
    ],
)
def test_each_mistake_is_named_in_its_round(rounds, number, taps, missed):
    assert [miss[:2] for miss in surge_misses(take(after(rounds[number], *taps), []))[number]] == missed


def test_a_trainee_can_undo_only_this_round_and_cannot_free_a_unit_or_call_in_another(rounds):
    def undo(run):
        return moves.undo(run.board, run.board.out[ONE]).writes

    assert after(rounds[0], send(ONE, "back"), undo).board.out == {}
    run = rounds[1]
    freed, aid = moves.move(run.board, run.board.out[ONE], "free"), moves.send(run.board, "arrest", "X", "", aid=True)
    assert all(take(run, move) is run for move in (undo(run), freed.writes, aid.writes))


def test_joining_a_call_to_another_patients_is_named(rounds):
    run = after(rounds[2], tap("again", "joined", into="stomach", how="same"))
    assert ("wrong_join", "again", "stomach") in surge_misses(take(run, []))[2]

"""Calls that two desks gave one number."""

import random

from shirei._desk.board import Board

NUMBER = "0401-090507"


def shown(board):
    return {name: board.incident(name).lead["label"] for name in board.listings}


def test_every_call_on_the_board_has_its_own_number_in_any_order_of_arrival(shift):
    listing, given = shift.take().listing, {"3fa1": NUMBER, "3fb2": NUMBER, "c0de": NUMBER, "d00d": f"{NUMBER}-KM2"}
    calls = {name: listing | {"id": name, "label": label} for name, label in given.items()}
    for seed in range(100):
        chance, board = random.Random(seed), Board({}, calls, shift.local, [], 0)
        for _ in range(12):
            before, some = shown(board), chance.sample(sorted(calls), chance.randint(1, 2))
            redrawn = board.forget(some) if chance.random() < 0.3 else board.update(calls[name] for name in some)
            assert len(set(shown(board).values())) == len(board.listings)
            assert {name for name, label in shown(board).items() if before.get(name) != label} <= redrawn
        board.update(calls.values())
        assert shown(board) == given | {"3fa1": f"{NUMBER}/3FA", "3fb2": f"{NUMBER}/3FB", "c0de": f"{NUMBER}/C0"}
        assert [[call["id"] for call in board.numbered(each)] for each in (NUMBER, f"{NUMBER}/C0", "none")] == [
            ["3fa1", "3fb2", "c0de"],
            ["c0de"],
            [],
        ]
        board.forget(["3fa1", "3fb2"])
        assert shown(board)["c0de"] == NUMBER

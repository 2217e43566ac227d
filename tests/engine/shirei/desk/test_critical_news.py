"""The promise: on an open board, a patient who becomes critical is in sight at once, and no row moves for it."""

from itertools import product

import pytest

from support.board_screen import BoardScreen, words
from support.shifts import ARREST, MINOR

IN_VIEW = 2


@pytest.fixture
def screen(shift, library):
    return BoardScreen(shift, library).choose(in_view=[0, IN_VIEW])


def announced(screen):
    return [each.attributes["data-news"] for each in screen.part("board-news").having("data-news")]


def collapse(taken):
    taken.do("collapsed")
    for question, answer in ARREST.items():
        taken.do("answered", question=question, answer=answer, assessment=1)
    return taken


def test_it_is_in_sight_whatever_the_length_of_the_board_the_scrolling_and_the_filter(shift, library):
    renderer = BoardScreen(shift, library).desk.renderer
    filters = ({}, {"group": "out"}, {"search": "港町"})
    for others, top, chosen, collapses, sorts in product((0, 3), (0, 1), filters, (False, True), (False, True)):
        shift.calls.clear()
        screen = BoardScreen(shift, library, renderer).choose(in_view=[top, top + IN_VIEW], **chosen)
        for number in range(others):
            shift.take(MINOR, place=f"港町{number}").close()
        known = shift.take(MINOR) if collapses else None
        before = screen.order()
        taken = collapse(known) if known else shift.take(ARREST)
        if sorts:
            screen.choose()
        else:
            assert screen.order()[: len(before)] == before
        in_view = taken.id in screen.order()[top : top + IN_VIEW]
        assert announced(screen) == ([] if in_view else [taken.id]), (others, top, chosen, collapses, sorts)


@pytest.mark.parametrize("answer", ["seen", "tapped", "sent", "cancelled"])
def test_the_latest_is_named_until_somebody_has_answered_it(shift, screen, answer):
    for _ in range(IN_VIEW):
        shift.take(ARREST).close()
    assert announced(screen) == []
    first = shift.take(ARREST, place="港町1")
    assert announced(screen) == [first.id]
    second = shift.take(ARREST, place="港町2", age="72")
    assert words(screen.part("board-news")) == "New or worse and 1 more Code Blue 72 y 港町2"
    second.note(phone="000-0000-0002").close()
    assert announced(screen) == [second.id]
    if answer == "seen":
        screen.chosen["in_view"] = [3, 4]
    elif answer == "tapped":
        screen.chosen["reading"] += 1
    elif answer == "sent":
        second.send("救急1")
    else:
        second.do("finished", why="cancelled")
    assert announced(screen) == ([] if answer == "tapped" else [first.id])


def test_a_patient_who_collapses_with_a_unit_on_its_way_stays_news_while_the_call_goes_on(shift, screen):
    for _ in range(IN_VIEW):
        shift.take(ARREST).close()
    taken = shift.take(MINOR).send("救急1")
    assert announced(screen) == []
    collapse(taken)
    assert announced(screen) == [taken.id]
    taken.note(phone="000-0000-0002")
    assert announced(screen) == [taken.id]
    taken.move("救急1", "diverted")
    assert announced(screen) == [taken.id]

"""The screen ticks what the engine ticks, and a tick by hand does not wait for the engine."""

import pytest
from playwright.sync_api import expect

from support.desk import WASM
from support.shifts import LOCAL

TICK = "#result [data-action=ambulance]"


@pytest.fixture
def sent(open_desk, host):
    """A stroke to which 救急1 has been sent, with their details open on the board."""
    desk = open_desk(host.url, ready=False).equip(LOCAL)
    desk.answer("responds=yes")
    desk.pick("8")
    desk.answer("8.2=yes", "8.3=yes")
    desk.sheet("board")
    on_board(desk, '[data-send="救急1"]', then="dispatched")
    is_ticked(desk, True)
    desk.tap(".facts")
    expect(desk("#board-patient .trip")).to_be_visible()
    return desk


def on_board(desk, button, *, then):
    desk(f"#board {button}").last.tap()
    expect(desk('[data-roster="救急1"]')).to_have_attribute("data-status", then)


def is_ticked(desk, ticked):
    expect(desk(TICK)).to_have_attribute("aria-pressed", str(ticked).lower())


def reload_without_engine(desk, host):
    desk.has(saved="yes")
    host.missing.add(WASM)
    desk.page.reload()
    desk.has(engine="failed")


def test_undoing_a_units_second_run_keeps_the_tick_of_its_first(sent, host):
    time = sent(f"{TICK} time").text_content()
    on_board(sent, "[data-move=on_scene]", then="on_scene")
    on_board(sent, "[data-move=free]", then="free")
    sent.tap("#board-patient [data-about=units]", '#units [data-send="救急1"]', "#units [data-undo=dispatched]")
    expect(sent("#units .trip")).to_have_count(1)
    is_ticked(sent, True)
    reload_without_engine(sent, host)
    is_ticked(sent, True)
    expect(sent(f"{TICK} time")).to_have_text(time)


def test_undoing_a_units_only_run_unticks_and_a_tick_by_hand_needs_no_engine(sent, host):
    on_board(sent, "[data-undo]", then="free")
    is_ticked(sent, False)
    reload_without_engine(sent, host)
    is_ticked(sent, False)
    sent.tap(TICK)
    is_ticked(sent, True)
    reload_without_engine(sent, host)
    is_ticked(sent, True)
    sent(TICK).press("Enter")
    is_ticked(sent, False)

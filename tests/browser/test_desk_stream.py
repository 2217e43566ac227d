"""The board, the units out of service and the disaster outlast an update, an export, another tab and a wiped store."""

import json

import pytest
from playwright.sync_api import expect

from shirei._desk.listing import SUMMARY_FORMAT
from support.desk import WASM, Desk
from support.exports import frozen
from support.record_screen import download, dump, imported, load
from support.shifts import LOCAL

HOUR = 3_600_000


@pytest.fixture(scope="module")
def shift():
    """Release 1 ran it. Some calls that left its board would be waiting by today's rules."""
    return json.loads(frozen("shift-1"))


@pytest.fixture
def desk_after(open_desk, shift):
    """A browser that has not opened the site yet, some hours after the shift."""

    def start(hours):
        desk = open_desk("about:blank", ready=False)
        desk.page.clock.set_system_time((json.loads(shift["export"])["exported"] + hours * HOUR) / 1000)
        return desk

    return start


def has_board(desk, places):
    desk.has(engine="ready")
    desk.page.keyboard.press("Escape")
    desk.sheet("board")
    for place in places:
        expect(desk("#board [data-incident]").filter(has_text=place)).to_have_count(1)
    expect(desk("#board-count")).to_have_text(str(len(places)))


def wait_for_rows(desk, are_ready):
    for _ in range(300):
        if are_ready(rows := desk.stored("calls")):
            return
        desk.page.wait_for_timeout(200)
    pytest.fail(f"the rows never came: {rows}")


def declare(desk, button):
    if desk("#sheet-board").is_hidden():
        desk.sheet("board")
    desk.tap("[data-do=open-disaster]", f"[data-do={button}-disaster]")


def test_release_1s_store_opens_with_its_board_and_an_idle_start_writes_no_event(desk_after, host, shift):
    desk = desk_after(1)
    load(desk, host.url, shift["database"])
    desk.open(host.url)
    wait_for_rows(desk, lambda rows: all(row["summary"].get("format") == SUMMARY_FORMAT for row in rows))
    has_board(desk, shift["board"])
    for unit, status in shift["roster"].items():
        expect(desk(f'[data-roster="{unit}"]')).to_have_attribute("data-status", status)
    assert desk.stored() == shift["database"]["stores"]["events"]["values"]
    assert not {"watched", "units_off"} & set(dump(desk)["stores"]["settings"]["keys"])
    events = desk.stored("desk")
    assert sorted(event["type"] for event in events) == ["board_added"] * 4 + ["service_changed"]
    has_board(desk.open(host.url), shift["board"])
    assert desk.stored("desk") == events


def test_an_import_brings_the_board_whenever_it_is_made_and_the_rest_only_while_it_is_current(desk_after, host, shift):
    desk = desk_after(48).open(host.url, ready=False).equip(LOCAL)
    imported(desk, shift["export"].encode())
    has_board(desk, shift["board"])
    desk.tap('[data-roster="救急2"]')
    declare(desk, "declare")
    desk.page.keyboard.press("Escape")
    file = json.loads(download(desk))

    wiped = desk_after(49).open(host.url, ready=False).equip(LOCAL)
    said = imported(wiped, file | {"exported": file["exported"] - 12 * HOUR})
    assert ("反映していません：救急2" in said, "あらためて宣言" in said) == (True, True)
    wiped.has(disaster="off")
    said = imported(wiped, file)
    assert ("運用不可にしました：救急2" in said, "災害モードになりました" in said) == (True, True)
    has_board(wiped, shift["board"])
    assert wiped.stored("desk") == desk.stored("desk")

    wiped.tap('[data-roster="救急2"]')
    declare(wiped, "end")
    wiped.page.keyboard.press("Escape")
    before = wiped.stored("desk")
    assert "災害" not in imported(wiped, file)
    file["desk"][0]["data"]["unit"] = "救急3"
    file["desk"].insert(0, file["desk"][1] | {"id": "new", "type": "signed_in"})
    assert "書き換えられています" in imported(wiped, file, "failed")
    assert wiped.stored("desk") == before


def test_with_no_engine_the_desk_outlasts_another_tab_a_clock_set_back_and_a_wiped_store(desk_after, host):
    host.missing.add(WASM)
    first = desk_after(0).open(host.url, ready=False)
    first.has(tab="writer")
    second = Desk(first.page.context.new_page()).open(host.url, ready=False)
    second.has(tab="other")
    declare(first, "declare")
    second.tap("[data-do=take-over]")
    second.has(disaster="on")
    second.page.clock.set_system_time(1_000_000_000)
    declare(second, "end")
    first.tap("[data-do=take-over]")
    first.has(disaster="off")

    declare(first, "declare")
    first.page.keyboard.press("Escape")
    first.answer("responds=no", "breathing=no")
    first.tap("[data-close=ambulance]")
    standing = first.stored("standing")
    first.page.evaluate("new Promise((resolve) => { indexedDB.deleteDatabase('shirei').onsuccess = resolve })")
    first.answer("responds=no")
    wait_for_rows(first, lambda rows: len(rows) == 2)
    assert {event["id"] for event in standing} < {event["id"] for event in first.stored("standing")}
    assert {event["device"] for event in first.stored()} == {standing[0]["device"]}
    first.open(host.url, ready=False).has(disaster="on")
    assert second.errors == []

"""Older, newer and damaged records."""

import json

import pytest
from playwright.sync_api import expect

from shirei._calls.events import EVENT_FORMAT
from support.exports import AWKWARD, frozen
from support.formats import FORMATS
from support.record_screen import download, dump, imported, load, put, sheet

VERSIONS = sorted(int(file.name.split("-")[1].split(".")[0]) for file in FORMATS.glob("database-*"))


@pytest.fixture
def latest():
    return json.loads(frozen(f"database-{VERSIONS[-1]}"))


@pytest.fixture
def opened_on(open_desk, host):
    def start(database, ready=True):
        desk = open_desk("about:blank", ready=False)
        load(desk, host.url, database)
        return desk.open(host.url, ready=ready)

    return start


def layout(database):
    return database["version"], {name: store["layout"] for name, store in database["stores"].items()}


def test_the_database_is_laid_out_as_its_version_promises(open_desk, host, latest):
    desk = open_desk(host.url, ready=False)
    desk.has(storage="ok")
    assert layout(dump(desk)) == layout(latest)
    assert list(range(1, latest["version"] + 1)) == VERSIONS


@pytest.mark.parametrize("version", VERSIONS)
def test_a_database_of_every_version_opens_with_its_calls(opened_on, version):
    desk = opened_on(json.loads(frozen(f"database-{version}")))
    desk.says("cpr.under_way")
    expect(sheet(desk).locator(".record [data-slot=place]")).to_have_text(["港町2", AWKWARD])
    assert [len(call["events"]) > 5 for call in json.loads(download(desk))["calls"]] == [True, True]
    assert desk.stored("damaged") == []
    expect(desk("#board-count")).to_have_text("2")


def test_a_tablet_that_release_1_left_in_mid_call_carries_on_with_its_local_data_and_approval(opened_on):
    before = json.loads(frozen("tablet-1"))
    desk = opened_on(before)
    desk.asks("8.3")
    expect(desk("#place")).to_have_value("若葉町1丁目2-3")
    expect(desk("#age")).to_have_value("72")
    desk.answer("8.3=yes")
    desk.sends("pre_control")
    desk.tap('#dispatch-log [data-send="救急1"]', "[data-close=ambulance]")
    desk.has(call="none")
    expect(desk(".top [data-approval]")).to_have_attribute("data-approval", "changed")
    assert [event for event in before["stores"]["events"]["values"] if event not in desk.stored()] == []
    was, now = (
        dict(zip(it["keys"], it["values"], strict=True))
        for it in (each["stores"]["settings"] for each in (before, dump(desk)))
    )
    assert now["approvals"] == was["approvals"]
    old, new = (json.loads(each["local:local-source"]) for each in (was, now))
    assert {key: new[key] for key in old} == old | {"format": new["format"]}


def test_a_newer_database_is_refused_untouched_and_calls_are_still_taken(opened_on, latest):
    newer = latest | {"version": latest["version"] + 1}
    desk = opened_on(newer, ready=False)
    expect(desk("[data-when=newer]")).to_be_visible()
    desk.answer("responds=no", "breathing=no")
    desk.sends("code_blue")
    assert len(json.loads(download(desk))["calls"]) == 1
    assert dump(desk) == newer


def test_a_newer_event_is_refused_untouched(opened_on, latest):
    events = latest["stores"]["events"]["values"]
    events[-1] |= {"format": EVENT_FORMAT + 1, "data": "in another form"}
    desk = opened_on(latest, ready=False)
    expect(desk("[data-when=newer]")).to_be_visible()
    desk.asks("responds")
    exported = json.loads(download(desk))
    assert (len(exported["calls"]), len(exported["problems"])) == (1, 1)
    assert (desk.stored(), desk.stored("damaged")) == (events, [])


def test_damage_is_set_aside_and_reported_and_an_export_mends_it(desk, host):
    desk.tap("[data-close=no_dispatch]")
    desk("#place").fill("港町2")
    desk("#phone").fill("090")
    desk.answer("responds=no")
    file = download(desk)
    events, rows = desk.stored(), desk.stored("calls")
    phone = next(event for event in events if event["data"].get("field") == "phone")
    put(desk, "events", phone | {"data": None})
    put(desk, "calls", *(row | {"brief": None, "summary": {"runs": 5}} for row in rows))
    put(desk, "views", {"view": 5}, key=phone["call"])

    desk.open(host.url).asks("breathing")
    expect(desk("#place")).to_have_value("港町2")
    desk.answer("breathing=no")
    desk.tap("[data-close=ambulance]")
    expect(desk("[data-upkeep=lamp]")).to_have_text("記録に破損")
    expect(desk("[data-notice=desk_failed]")).to_be_hidden()
    expect(sheet(desk).locator("[data-upkeep=damaged]")).to_contain_text(rows[0]["label"])
    expect(desk("#records .record")).to_have_count(2)
    aside = [event for entry in json.loads(download(desk))["damaged"] for event in entry["events"]]
    assert aside == [phone | {"data": None}]
    assert "追記1件" in imported(desk, file)
    assert phone in desk.stored()

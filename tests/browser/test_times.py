"""Times that are typed afterwards: on a call from paper, and on any past call."""

import csv
import io
import re
from datetime import datetime, timedelta, timezone

import pytest
from playwright.sync_api import expect

from support.desk import SMALL_TARGETS, axe_violations
from support.record_screen import download
from support.shifts import LOCAL

TOKYO = timezone(timedelta(hours=9))


@pytest.fixture
def equipped(open_desk, host):
    return open_desk(host.url, ready=False).equip(LOCAL)


def type_time(box, text):
    box.fill(text)
    box.press("Enter")


def exported(desk, button):
    return list(csv.DictReader(io.StringIO(download(desk, button).decode("utf-8-sig"), newline="")))


def test_a_night_on_paper_is_typed_in_corrected_and_exported_with_its_real_times(equipped):
    desk = equipped
    received = datetime.now(TOKYO).replace(hour=23, minute=50, second=0, microsecond=0) - timedelta(days=3)
    morning = f"{received + timedelta(days=1):%Y/%m/%d}"
    desk.sheet("records").locator("[data-sheet=paper]").tap()
    desk("#paper-received").fill(f"{received:%Y-%m-%dT%H:%M}")
    desk.tap("[data-do=paper]")
    desk("#place").fill("港町1")
    desk("#paper-time").fill("2340")
    desk.answer("responds=no")
    expect(desk(".paper output")).to_contain_text("より前のため")
    assert desk.events("answered") == []
    desk("#paper-time").fill("０００５")
    expect(desk(".paper output")).to_contain_text(f"{morning[5:]} 00:05:00")
    desk.page.keyboard.press("Tab")
    desk('[data-question="responds"] [data-answer="no"]').press("Enter")
    desk.answer("breathing=no")
    desk.tap('#dispatch-log [data-send="救急1"]')
    expect(desk("#dispatch-log [data-unit]")).to_be_visible()
    desk.tap("[data-close=ambulance]", "#previous [data-about=units]", "#units [data-move=on_scene]")
    expect(desk("#paper-tap")).to_contain_text(f"{morning[5:]} 00:05:00")
    type_time(desk("#paper-tap input"), "0012")
    expect(desk("#paper-tap")).to_be_hidden()

    desk.sheet("records").locator("[data-about=times]").tap()
    scene, patient, loaded = (desk(f"[data-time$=-{step}]") for step in ("on_scene", "at_patient", "loaded"))
    expect(scene.locator("[data-first]")).to_contain_text("00:05:00")
    type_time(patient.locator("input"), "0011")
    expect(patient.locator("output")).to_contain_text(re.compile("現着.*より前"))
    type_time(patient.locator("input"), "001330")
    expect(patient.locator("time")).to_contain_text("00:13:30")
    expect(loaded.locator("input")).to_be_focused()
    type_time(loaded.locator("input"), "0:20")
    loaded.locator("[data-time-undo]").tap()
    expect(loaded.locator("time")).to_have_count(0)
    desk.tap("[data-utstein-item=witness] [data-value=family]")
    expect(desk("[data-utstein-item=witnessed] [data-value=yes]")).to_have_attribute("aria-pressed", "true")
    assert (axe_violations(desk.page), desk.page.evaluate(SMALL_TARGETS)) == ([], [])

    loaded.locator("input").press_sequentially("0030")
    desk.page.keyboard.press("Escape")
    [trip] = exported(desk, "export-trips")
    times = [f"{morning} {time}" for time in ("00:05:00", "00:12:00", "00:13:30")]
    assert [trip[name] for name in ("入電", "指令", "現着", "接触", "車内収容")] == [
        f"{received:%Y/%m/%d %H:%M:%S}",
        *times,
        "",
    ]
    assert [row["目撃者"] for row in exported(desk, "export-csv")] == ["家族"]
    assert exported(desk, "export-inquiries") == []

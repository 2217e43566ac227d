"""Personal text goes when its time is up, and never by surprise."""

import json
from datetime import UTC, datetime, timedelta

from playwright.sync_api import expect

from shirei._local import empty_local
from support.desk import axe_violations
from support.local_screen import Settings
from support.record_screen import download, dump, sheet, take_stroke

TODAY = datetime(2027, 3, 1, 3, tzinfo=UTC)


def on_day(desk, days):
    desk.page.clock.set_system_time(TODAY + timedelta(days=days))
    if desk("#sheet-records").is_visible():
        desk.page.keyboard.press("Escape")
    desk(".top [data-sheet=records]").press("Enter")


def pass_days(desk, days):
    """A desk that is in use sees each day go by."""
    for day in days:
        on_day(desk, day)
        for _ in range(400):
            settings = dump(desk)["stores"]["settings"]
            believed = dict(zip(settings["keys"], settings["values"], strict=True)).get("clock", 0)
            if abs(believed / 1000 - (TODAY + timedelta(days=day)).timestamp()) < 3600:
                break
            desk.page.wait_for_timeout(100)


def holds(desk, text):
    desk.has(saved="yes")
    return text in json.dumps(dump(desk))


def keeping_two_days(open_desk, host):
    desk = open_desk("about:blank", ready=False)
    desk.page.clock.set_system_time(TODAY)
    return desk.open(host.url, ready=False).equip(empty_local() | {"keep_days": 2})


def take_exported(desk, place):
    desk.page.keyboard.press("Escape")
    desk("#place").fill(place)
    desk.tap("[data-close=no_dispatch]")
    download(desk)


def erase(desk):
    desk.tap("[data-do=purge-agree]", "[data-do=purge]")
    expect(desk("#purge")).to_be_hidden()


def test_a_purge_says_what_it_will_erase_and_goes_by_itself_only_under_days_that_a_person_agreed_to(
    open_desk, host, tmp_path
):
    desk = keeping_two_days(open_desk, host)
    take_exported(desk, "EXPORTED")
    desk.page.keyboard.press("Escape")
    take_stroke(desk, "UNSAFE", "PHONE")
    desk("#complaint").fill("COMPLAINT")
    desk.tap("[data-close=no_dispatch]", "[data-unsent-why=cancelled]")
    take_stroke(desk, "WAITING")
    desk.tap("[data-close=ambulance]")
    desk("#place").fill("HELD")
    desk.tap("[data-do=hold]")
    desk.has(engine="ready")
    expect(desk("#board-count")).to_have_text("2")
    pass_days(desk, [0.9, 1.8, 2.7])
    expect(desk("[data-upkeep=due]")).to_contain_text("2件の通報（2027/03/01〜2027/03/01）が保存期間の2日")
    expect(desk("#purge-calls li")).to_contain_text(["（2027/03/01）"] * 2)
    expect(desk("[data-upkeep=kept]")).to_contain_text("2件は、期限を過ぎていますが")
    expect(desk("[data-upkeep=unsafe]")).to_contain_text("うち1件はまだ書き出していません")
    expect(desk("[data-upkeep=lamp]")).to_have_text("保存期間超過")
    expect(desk("[data-do=purge]")).to_be_disabled()
    assert (holds(desk, "EXPORTED"), holds(desk, "UNSAFE")) == (True, True)
    assert axe_violations(desk.page) == []

    assert b"UNSAFE" in download(desk, "export-all")
    expect(desk("[data-upkeep=unsafe]")).to_contain_text("すべて書き出し済み")
    erase(desk)
    texts = ("EXPORTED", "UNSAFE", "PHONE", "COMPLAINT", "WAITING", "HELD")
    assert [text for text in texts if holds(desk, text)] == ["WAITING", "HELD"]
    expect(desk("#records")).not_to_contain_text("UNSAFE")
    assert len(desk.events("answered")) == 6

    take_exported(desk, "AUTOMATIC")
    pass_days(desk, [3.6])
    take_exported(desk, "RECENT")
    pass_days(desk, [4.4])
    expect(desk("[data-upkeep=soon]")).to_contain_text("1件の通報")
    assert holds(desk, "AUTOMATIC")
    pass_days(desk, [5.2])
    expect(desk("#records")).not_to_contain_text("AUTOMATIC")
    assert (holds(desk, "AUTOMATIC"), holds(desk, "RECENT")) == (False, True)

    desk.page.keyboard.press("Escape")
    settings = Settings(desk).open()
    settings.save("", {"keep_days": "1"})
    settings.press("undo")
    expect(desk("#local-status")).to_contain_text("すでに消去した個人情報は戻りません", use_inner_text=True)
    expect(desk("#local-status")).to_contain_text("最初の消去は、「記録」で同意してから")
    file = json.loads(settings.turn("file").download(tmp_path).read_text("utf-8"))
    file["keep_days"] = 1
    settings.choose(json.dumps(file).encode())
    settings.take("take-file")
    expect(desk("#local-status")).to_contain_text("1件（2027/03/05〜2027/03/05、未書き出し0件）の場所")
    desk.page.keyboard.press("Escape")
    desk.page.keyboard.press("Escape")
    expect(sheet(desk).locator("[data-upkeep=days]")).to_contain_text("保存日数1日での消去は、今回が初めて")
    assert holds(desk, "RECENT")
    erase(desk)
    assert not holds(desk, "RECENT")


def test_fault_13_a_wrong_clock_purges_nothing_and_nor_does_a_tap_during_a_call(open_desk, host):
    desk = keeping_two_days(open_desk, host)
    desk("#place").fill("RECENT")
    desk.tap("[data-close=no_dispatch]")
    download(desk)
    on_day(desk, 3650)
    expect(desk("[data-upkeep=doubt]")).to_contain_text("今日は 2037/02/26 で合っていますか")
    desk("#place").fill("UNDER WAY")
    desk.tap("[data-do=purge-agree]", "[data-do=purge]")
    expect(desk("[data-job=purge]")).to_contain_text("通報への対応中は消去できません")
    desk.tap("[data-close=no_dispatch]")
    on_day(desk, 0)
    expect(desk("#purge")).to_be_hidden()

    on_day(desk, -3650)
    desk("#place").fill("MISDATED")
    desk.tap("[data-close=no_dispatch]")
    download(desk)
    on_day(desk, 0)
    expect(sheet(desk).locator("[data-upkeep=due]")).to_contain_text("2017/03/03")
    assert [holds(desk, text) for text in ("RECENT", "UNDER WAY", "MISDATED")] == [True] * 3

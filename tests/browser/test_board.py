"""Several calls at once: holding, units, hospitals, places, the hand-over and calls from paper."""

import io
from datetime import datetime, timedelta, timezone

import pytest
import zxingcpp
from PIL import Image
from playwright.sync_api import expect

from support.desk import WASM, axe_violations
from support.shifts import LISTS, LOCAL


@pytest.fixture
def equipped(open_desk, host):
    return open_desk(host.url, ready=False).equip(LOCAL, **LISTS)


def stroke(desk, place, phone=""):
    desk("#place").fill(place)
    desk("#phone").fill(phone)
    desk.answer("responds=yes")
    desk.pick("8")
    desk.answer("8.2=yes", "8.3=yes")


def compress(desk, place):
    desk("#place").fill(place)
    desk.answer("responds=no", "breathing=no")
    desk.choose("cpr.begin=under_way")


@pytest.mark.parametrize("engine", ["ready", "failed"])
def test_a_held_call_keeps_its_cpr_clock_in_view_and_is_one_tap_away(open_desk, host, engine):
    host.missing |= {WASM} if engine == "failed" else set()
    desk = open_desk(host.url, ready=False)
    desk.has(engine=engine)
    compress(desk, "一件目")
    desk.tap("[data-do=hold]")
    desk.asks("responds")
    desk("#place").fill("二件目")
    desk.answer("responds=no")
    clock = desk("#held .cpr-mark time")
    expect(clock).to_be_in_viewport()
    expect(clock).not_to_have_text(clock.inner_text())
    desk.has(saved="yes")
    desk.page.reload()
    desk.asks("breathing")
    desk.tap("#held button")
    desk.says("cpr.under_way")
    expect(desk("#held")).to_contain_text("二件目")


def test_a_suggested_unit_is_one_tap_and_ticks_its_action(equipped):
    desk = equipped
    stroke(desk, "港町1")
    desk.tap('#dispatch-log [data-send="救急1"]')
    expect(desk("[data-action=ambulance]")).to_have_attribute("aria-pressed", "true")
    desk.tap("[data-close=ambulance]")
    desk.sheet("board")
    for status in ("on_scene", "transporting", "at_hospital", "free"):
        desk.incident("港町1").locator(f"[data-move={status}]").tap()
        expect(desk('[data-roster="救急1"]')).to_have_attribute("data-status", status)
    expect(desk("[data-incident]")).to_have_count(0)
    desk.tap("[data-group=finished]")
    expect(desk.incident("港町1")).to_contain_text("搬送済み")
    desk.tap("#board-rows [data-undo]", '[data-group=""]')
    expect(desk.incident("港町1").locator("[data-unit]")).to_have_attribute("data-status", "at_hospital")


def test_the_button_just_pressed_names_the_unit_that_it_would_send_next(equipped):
    compress(equipped, "港町1")
    equipped('#dispatch-log [data-send="救急1"]').press("Enter")
    expect(equipped("#dispatch-log [data-send]")).to_have_text(["ポンプ1に指令"])


def test_with_no_unit_free_a_unit_is_diverted_and_mutual_aid_takes_its_call(desk):
    desk.equip(LOCAL | {"units": LOCAL["units"][:1]})
    stroke(desk, "一件目")
    desk.tap("#dispatch-log [data-send]", "[data-close=ambulance]")
    compress(desk, "二件目")
    desk("#dispatch-log .none-free").first.tap()
    for words in ("一件目", "この傷病者は未出動に戻ります"):
        expect(desk('[data-divert="救急1"]')).to_contain_text(words)
    desk.tap("#units [data-tap=no_unit]", '[data-divert="救急1"]')
    expect(desk("#cpr-clock-above")).to_be_in_viewport()
    desk.sheet("board")
    expect(desk("#board-rows [data-place]")).to_have_text(["二件目", "一件目"])
    expect(desk.incident("一件目").locator("[data-flag=no_unit]")).to_be_visible()
    expect(desk("#board-count")).to_have_attribute("data-urgent", "")
    desk.incident("一件目").locator("[data-next=call_back]").tap()  # They are still expecting it.
    desk.tap("#board-patient .none-free")
    desk("#aid-name").fill("隣市<救急>")
    desk.tap("[data-do=aid]", '#sheet-units [data-sheet=""]')
    expect(desk.incident("一件目")).to_contain_text("隣市<救急> 応援")
    expect(desk("[data-flag=no_unit]")).to_have_count(0)


def test_with_no_tap_a_call_back_falls_due_and_the_board_sorts_itself(equipped):
    desk = equipped
    desk.page.clock.install()
    desk.open(desk.page.url)
    stroke(desk, "港町1")
    desk.tap("[data-close=ambulance]")
    desk.sheet("board")
    expect(desk("[data-flag=no_unit]")).to_be_visible()
    desk.has(saved="yes")
    desk.page.clock.set_system_time(desk.stored("calls")[0]["closed"] / 1000 + 600)
    desk.page.clock.fast_forward(15_000)  # To the board's next redrawing.
    expect(desk("#board-rows [data-flag=callback]")).to_be_visible()
    desk.details("港町1").locator("[data-called-back=answered]").tap()
    expect(desk("[data-flag=callback]")).to_have_count(0)
    desk.tap("#board-patient [data-finish=cancelled]")
    expect(desk(".patient-row")).to_have_attribute("data-state", "gone")
    desk.page.clock.fast_forward(30_000)
    expect(desk(".patient-row")).to_have_count(0)


def test_a_second_patient_has_their_own_triage_in_the_same_incident(equipped):
    desk = equipped
    stroke(desk, "港町1", "000-111-222")
    desk.tap("#dispatch-log [data-send]", "[data-do=add-patient]")
    desk.answer("responds=no", "breathing=no")
    expect(desk("#phone")).to_have_value("000-111-222")
    expect(desk('#dispatch-log [data-send="救急2"]')).to_be_visible()
    expect(desk("[data-repeat]")).to_have_count(0)
    desk.sheet("board")
    expect(desk.incident("港町1").locator(".rank")).to_have_text(["コードブルー", "事前管制"])


def test_a_repeat_caller_is_pointed_out_and_the_merge_can_be_undone(equipped):
    desk = equipped
    stroke(desk, "港町1", "000-111-222")
    desk.tap("#dispatch-log [data-send]", "[data-close=ambulance]")
    desk("#phone").fill("０００１１１２２２")
    expect(desk("[data-repeat]")).to_contain_text("港町1")
    desk.tap("[data-join=worse]")
    expect(desk("#dispatch-log [data-unit]")).to_contain_text("救急1")
    expect(desk("#board-count")).to_have_text("1")
    desk.tap("#dispatch-log [data-tap=separated]", "[data-join=new]")
    expect(desk("#board-count")).to_have_text("2")
    expect(desk("[data-repeat]")).to_have_count(0)


def test_a_twin_town_is_told_apart_and_cpr_names_the_nearest_aeds_as_estimates(equipped):
    desk = equipped
    compress(desk, "")
    expect(desk("#aeds")).to_contain_text("現場の位置がわからず")
    desk("#place").fill("ほんまち")
    expect(desk("#places button")).to_have_count(2)
    desk("#places button").filter(has_text="北区").tap()
    expect(desk("#place")).to_have_value("見本市北区本町一丁目")
    for words in ("北区民館", "2階", "約100m", "利用時間不明"):
        expect(desk("[data-aed]").first).to_contain_text(words)
    expect(desk("[data-aed]").first).to_be_in_viewport()
    expect(desk("#aeds")).to_contain_text("中心からの目安")


def test_fault_2_with_no_aed_list_it_says_so(desk):
    compress(desk, "港町1")
    expect(desk("#aeds")).to_contain_text("AEDの一覧が未登録です")


def test_pre_control_lists_hospitals_and_a_refusal_shows_on_the_next_call(equipped):
    desk = equipped
    stroke(desk, "港町1")
    expect(desk("#dispatch-log .nearest")).to_contain_text("000-0000-0102")
    desk.tap("[data-close=ambulance]", "#previous [data-about=hospitals]")
    expect(desk("[data-fits=true] b")).to_have_text(["近隣救命センター", "遠方救命センター", "位置不明病院"])
    expect(desk("[data-words].say")).to_contain_text("脳卒中")
    desk.tap('[data-hospital="近隣救命センター"] [data-show=refusing]')
    expect(desk("#hospitals .menu button")).to_have_count(7)
    desk.tap("[data-inquire=no_bed]")
    for count in (2, 3):
        desk.tap('[data-hospital="遠方救命センター"] [data-inquire=no_answer]')
        expect(desk(".inquiries li")).to_have_count(count)
    expect(desk("#hospitals [data-flag=no_bed]")).to_be_visible()
    assert axe_violations(desk.page) == []
    desk.tap('[data-hospital="位置不明病院"] [data-inquire=accepted]')
    expect(desk("#hospitals [data-flag=no_bed]")).to_have_count(0)
    desk.page.keyboard.press("Escape")
    stroke(desk, "港町9")
    expect(desk("#dispatch-log .nearest")).to_contain_text("ベッド満床")
    assert (
        desk(".nearest [data-others-reply]").first.evaluate("reply => getComputedStyle(reply, '::after').content")
        == "none"
    )
    desk.tap("#dispatch-log .row [data-about=hospitals]", "[data-do=language]")
    expect(desk("#hospitals")).to_contain_text("Hospitals that fit")
    desk.page.set_viewport_size({"width": 360, "height": 740})
    expect(desk("#hospitals")).to_be_visible()
    expect(desk("#lead")).to_be_hidden()


def scanned(locator):
    return zxingcpp.read_barcode(Image.open(io.BytesIO(locator.screenshot()))).text


def test_the_hand_over_is_read_out_updated_scanned_and_printed(open_desk, host):
    desk = open_desk(host.url, ready=False, color_scheme="dark").equip(LOCAL)
    stroke(desk, "髙﨑町𠮷1 <i>", "000-111-222")
    desk.tap("#dispatch-log [data-about=handover]")
    order = [
        "場所",
        "区分",
        "年齢・性別",
        "主訴",
        "所見",
        "未確認",
        "口頭指導",
        "手配済み",
        "未手配（判定のみ）",
        "病院",
    ]
    expect(desk(".radio dt")).to_have_text(order)
    desk("#patient-name").fill("見本 太郎")
    desk.tap("[data-tap=handed_over]")
    desk.tap('#sheet-handover [data-sheet=""]')
    desk("#age").fill("80")
    desk.tap("#dispatch-log [data-about=handover]")
    expect(desk("#handover [data-update-line]")).to_contain_text("年齢・性別：80歳")
    text = scanned(desk("#handover [data-qr]"))
    assert text == desk("[data-qr-text]").inner_text()
    assert "場所：髙﨑町𠮷1 <i>" in text
    assert ("太郎" in text, "111-222" in text) == (False, False)
    desk.tap("[data-show=personal]")
    expect(desk("[data-qr-text]")).to_contain_text("氏名：見本 太郎")
    assert axe_violations(desk.page) == []
    slip = desk.printed("[data-do=print-slip]")
    desk.page.emulate_media(media="print")
    expect(slip.locator("th")).to_have_text([*order, "氏名", "電話"])
    assert "電話：000-111-222" in scanned(slip.locator("[data-qr]"))


def test_a_call_from_paper_keeps_its_real_times_and_is_in_the_shift_summary(equipped):
    desk = equipped
    received = datetime.now(timezone(timedelta(hours=9))).replace(second=0, microsecond=0) - timedelta(hours=3)
    sent = received + timedelta(minutes=2)
    desk.sheet("records").locator("[data-sheet=paper]").tap()
    desk("#paper-received").fill(f"{received + timedelta(days=1):%Y-%m-%dT%H:%M}")
    desk.tap("[data-do=paper]")
    expect(desk("[data-notice=paper_future]")).to_be_visible()
    desk("#paper-received").fill(f"{received:%Y-%m-%dT%H:%M}")
    desk("[data-slip=serial]").fill("<b>12")
    desk("[data-slip=taken_by]").fill("当直A")
    desk.tap("[data-do=paper]")
    stroke(desk, "港町1")
    desk("[data-field=paper_name]").fill("見本 太郎")
    desk.tap("[data-slip-part=incident]")
    expect(desk("#sheet-incident")).to_be_visible()
    for part in ("units", "hospitals", "times", "log"):
        desk.tap(f"[data-slip-part={part}]")
        expect(desk(f"#sheet-{part}")).to_contain_text("港町1")
    expect(desk("#sheet-log")).to_contain_text("紙の受付票：受付番号 <b>12 / 受付者 当直A")
    desk.tap("[data-slip-part=caller]")
    expect(desk("#sheet-log")).to_be_hidden()
    expect(desk("#place")).to_be_focused()
    desk("#paper-time").fill(f"{sent:%Y-%m-%dT%H:%M}")
    desk.tap("#dispatch-log [data-send]")
    expect(desk("#dispatch-log [data-unit]")).to_be_visible()
    desk.tap("[data-close=ambulance]")
    desk.has(paper="no")
    expect(desk("#slip-parts")).to_be_hidden()
    assert {"field": "name", "text": "見本 太郎"} in [event["data"] for event in desk.stored()]
    events = {event["type"]: event for event in desk.stored()}
    times = [events[kind]["occurred"] / 1000 for kind in ("opened", "answered", "unit_sent", "closed")]
    assert times == [each.timestamp() for each in (received, received, sent, sent)]
    assert events["opened"]["recorded"] / 1000 > received.timestamp() + 3 * 3600
    desk.sheet("board")
    expect(desk.incident("港町1")).to_be_visible()
    assert axe_violations(desk.page) == []
    desk.tap("[data-do=open-shift]", '[data-hours="8"]')
    summary = desk.printed("[data-do=shift-print]")
    for words in ("通報1件、事案1件、出動1回", f"救急1 指令 {sent:%H:%M}"):
        expect(summary).to_contain_text(words)

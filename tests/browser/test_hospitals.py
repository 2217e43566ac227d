"""The hospital sheet: the condition, what the hospital is told, the rota and the search."""

import json

import pytest
from playwright.sync_api import expect

from support.desk import SMALL_TARGETS, axe_violations
from support.shifts import HOSPITALS, LISTS, LOCAL
from support.tablets import kept

BOUNCE_MS = 350
EVERY_DAY = ["mon", "tue", "wed", "thu", "fri", "sat", "sun"]
NEXT_DOOR = {"phone": "000-0000-0999", "address": "", "lat": 35.01, "lon": 137.0}
WITH_ROTA = LOCAL | {
    "hospitals": [
        *HOSPITALS,
        NEXT_DOOR | {"name": "港こころの病院", "kinds": ["psychiatry"], "kana": "ミナトココロノビョウイン"},
        NEXT_DOOR | {"name": "港眼科病院", "kinds": ["secondary"]},
    ],
    "rota": [{"hospital": "遠方救命センター", "kinds": ["cardiology"], "days": EVERY_DAY, "unless": [], "hours": ""}],
}


@pytest.fixture
def chest_pain(open_desk, host):
    desk = open_desk(host.url, ready=False).equip(WITH_ROTA, **LISTS)
    desk("#place").fill("港町1")
    desk.answer("responds=yes")
    desk.pick("11")
    desk.asks("11.2")
    for reply in ("yes", "no", "no", "yes"):
        desk.page.wait_for_timeout(BOUNCE_MS)
        desk.tap(f"#lead [data-part-reply={reply}]")
    expect(desk("#dispatch-log .nearest")).to_contain_text("急性冠症候群")
    desk.tap("#dispatch-log .nearest")
    return desk


def test_a_heart_attack_is_told_by_its_signs_to_the_hospital_on_duty(chest_pain):
    desk, words = chest_pain, chest_pain("#hospital-words")
    expect(desk(".hospital b")).to_have_text(["遠方救命センター", "近隣救命センター", "位置不明病院", "町立病院"])
    expect(desk(".hospital [data-duty]")).to_have_text(["当番 循環器"])
    expect(words).to_contain_text("胸部周辺の痛みや不快感、吐き気があります。")
    desk.tap("[data-value=signs]", "[data-sign=heart_history]")
    expect(words).to_contain_text("吐き気、心臓病の既往があります。")
    assert (desk.page.evaluate(SMALL_TARGETS), axe_violations(desk.page)) == ([], [])
    desk.tap("[data-value=onset]")
    desk("#onset-typed").fill("２時間前")
    expect(desk("#onset-reading")).to_contain_text("約2時間")
    desk.tap("[data-onset=last_well]")
    expect(words).to_contain_text("最後に元気な様子が確認されたのは")
    desk.tap("[data-value=doctor]")
    desk("#usual-doctor").fill("<b>港内科")
    expect(words).to_contain_text("かかりつけは、<b>港内科です。")
    desk.tap("[data-condition=eye]")
    expect(desk("[data-tier=fits] b")).to_have_text(["港眼科病院"])
    assert [each["name"] for each in desk.events("detailed")] == [
        "parts:11.2",
        "sign:heart_history",
        "onset",
        "condition",
    ]


def test_any_hospital_can_be_asked_by_name_and_an_inquiry_undone(chest_pain):
    desk = chest_pain
    desk("#hospital-query").fill("みなと ｺｺﾛ")
    expect(desk("[data-tier=found]")).to_contain_text(["候補外"])
    desk("#hospital-query").fill("隣県医療センター")
    expect(desk(".hospital b")).to_have_text(["隣県医療センター"])
    desk("[data-tier=unlisted] [data-inquire=no_answer]").evaluate("button => { button.click(); button.click() }")
    expect(desk("#last-inquiry")).to_contain_text("隣県医療センター")
    desk("#hospital-query").fill("")
    desk.tap("[data-tier=asked] [data-inquire=accepted]")
    expect(desk(".inquiries [data-inquiry]")).to_contain_text(["応答なし", "受入可"])
    desk.tap("#last-inquiry [data-undo]")
    expect(desk(".inquiries [data-inquiry]")).to_contain_text(["応答なし"])
    expect(desk(".inquiries li")).to_have_count(1)


def test_a_desk_that_stored_format_1_has_its_hospitals_after_the_update(open_desk, host):
    stored = json.loads(kept("store-1"))
    desk = open_desk(host.url, ready=False).equip(json.loads(stored.pop("local")), **stored)
    desk.answer("responds=no", "breathing=no")
    expect(desk("#dispatch-log .nearest")).to_contain_text("052-000-0119")


def test_a_repeat_call_has_its_patients_age_and_ambulance_and_undo_takes_them_back(open_desk, host):
    desk = open_desk(host.url, ready=False).equip(LOCAL, **LISTS)
    for field, text in {"place": "港町1", "phone": "000111222", "age": "8"}.items():
        desk(f"#{field}").fill(text)
    desk.tap("[data-set=age_unit]")
    desk.answer("responds=no", "breathing=no")
    desk.tap("#dispatch-log [data-send=救急1]", "[data-close=ambulance]")
    desk("#phone").fill("000111222")
    desk.tap("[data-join=worse]")
    expect(desk("#age")).to_have_value("8")
    expect(desk("[data-set=age_unit]")).to_have_attribute("aria-pressed", "true")
    desk.answer("responds=no", "breathing=no")
    expect(desk("[data-action=ambulance] > span")).to_have_attribute("data-sent", "救急1 出動中")
    desk.tap("#dispatch-log [data-tap=separated]")
    for field in ("#place", "#age"):
        expect(desk(field)).to_have_value("")
    expect(desk("[data-sent]")).to_have_count(0)

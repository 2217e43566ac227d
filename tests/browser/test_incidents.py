"""Calls that are not, or not only, about one patient."""

from playwright.sync_api import expect

from support.desk import SMALL_TARGETS, WASM, axe_violations, viewport
from support.shifts import LOCAL

FIRE = ".tools [data-type=fire]"
CONTACTS = [
    {"name": "中警察署", "phone": "000-0000-0110", "purpose": "police"},
    {"name": "<b>運航</b>", "phone": "000-0000-0004", "purpose": "helicopter"},
]


def choose(desk, selector):
    desk.tap(".tools [data-do=incident]", f"#incident {selector}")


def test_a_fire_goes_on_gets_an_engine_and_keeps_its_type_beside_an_arrest(desk):
    desk.equip(LOCAL | {"contacts": CONTACTS})
    no = desk("#lead [data-answer=no]")
    before = no.bounding_box()
    desk.tap(".tools [data-type=rescue]", "#incident-kind button")
    expect(desk("#result")).to_contain_text("判定前", use_inner_text=True)
    desk.tap(FIRE)
    expect(desk("#guide-words")).to_contain_text("すぐ逃げて", use_inner_text=True)
    expect(desk("#standing")).not_to_contain_text("判定前", use_inner_text=True)
    expect(desk("#dispatch-log [data-send]")).to_have_count(1)
    assert abs(no.bounding_box()["y"] - before["y"]) < 8
    assert (desk.page.evaluate(SMALL_TARGETS), axe_violations(desk.page)) == ([], [])
    desk.tap('#dispatch-log [data-send="ポンプ1"]')
    expect(desk("#incident-tick")).to_have_attribute("aria-pressed", "true")
    desk.tap("[data-close=ambulance]")
    desk.tap("#previous [data-do=incident]", "#incident [data-notify=police]")
    expect(desk("#incident [data-notify=police] time")).to_contain_text(":")
    expect(desk("#incident [data-default]")).to_have_text("火災")
    desk.tap("#incident [data-category=self_harm]", '#incident [data-asks$=".hurt"] [data-guide-answer=yes]')
    expect(desk("#previous")).to_contain_text("自損行為")
    assert (len(desk.events("opened")), desk.events("closed")) == (1, [{"outcome": "fire"}])

    desk.tap("#previous [data-do=reopen]")
    expect(desk("#call-type")).to_have_text("火災")
    expect(desk('#dispatch-log [data-send="救急1"]')).to_be_visible()
    desk.answer("responds=no", "breathing=no")
    expect(desk("#lead [data-script=cpr]")).to_be_visible()
    expect(desk("[data-action=helicopter]")).to_contain_text("000-0000-0004 <b>運航</b>")
    script = desk("#lead").bounding_box()
    desk.tap(".tools [data-type=rescue]")
    expect(desk("#guides [data-guide=rescue]")).to_be_attached()
    assert desk("#lead").bounding_box() == script
    desk.tap(".tools [data-type=rescue]", "[data-do=hold]")
    expect(desk("#held")).to_contain_text("火災 · コードブルー")
    expect(desk("#guides > *")).to_have_count(0)


def test_with_no_engine_on_a_phone_each_ordinary_call_has_its_path(open_desk, host):
    host.missing.add(WASM)
    desk = open_desk(f"{host.url}?lang=en", ready=False, viewport=viewport("phone"))
    desk.has(engine="failed")
    desk.tap("[data-do=no-address]")
    expect(desk("#address-prompts")).to_be_visible()
    desk("#phone").fill("090-0000-1234")
    choose(desk, "[data-situation=dropped]")
    expect(desk("#guide-words [data-words=dropped] [data-ring-number]")).to_be_in_viewport()
    expect(desk("#guide-words")).to_contain_text("090-0000-1234", use_inner_text=True)
    desk.tap("[data-ring=answered]", "[data-ring-undo]", "[data-ring=no_answer]")
    expect(desk(".ring-back li")).to_have_count(1)
    expect(desk("[data-no-answer]")).to_be_visible()

    choose(desk, "[data-situation=many]")
    desk.tap('[data-casualties=red] [data-by="1"]')
    desk("[data-casualties=green] input").fill("１２")
    desk("[data-casualties=yellow] input").fill("two")
    expect(desk(".casualty-counts [role=alert]")).to_be_visible()
    expect(desk(".casualty-counts output")).to_have_text("13")
    assert desk.events("counted") == [{"colour": "red", "count": 1}, {"colour": "green", "count": 12}]

    choose(desk, "[data-type=transfer]")
    desk('[data-field="answer:incident.transfer.to"]').fill("町立病院")
    desk.tap('[data-asks$=".escort"] [data-guide-answer=doctor]')
    assert desk.page.evaluate(SMALL_TARGETS) == []
    assert desk.page.evaluate("document.documentElement.scrollWidth") == 360
    desk.has(saved="yes")
    desk.page.reload()
    expect(desk('[data-field="answer:incident.transfer.to"]')).to_have_value("町立病院")
    expect(desk("[data-guide-answer=doctor]")).to_have_attribute("aria-pressed", "true")
    expect(desk("#incident-tick")).to_contain_text("Ambulance")
    desk.tap("[data-close=ambulance]")
    assert desk.events("closed") == [{"outcome": "ambulance"}]
    assert {"name": "line", "value": "dropped"} in desk.events("detailed")


def test_the_safety_words_need_no_file_but_the_page_and_the_questions_are_tried_again(open_desk, host):
    def missing(route):
        route.fulfill(status=404)

    host.missing.add(WASM)
    desk = open_desk(host.url, ready=False)
    desk.page.route("**/incidents/*", missing)
    desk.page.reload()
    desk.tap(FIRE)
    expect(desk("#guide-words")).to_contain_text("すぐ逃げて", use_inner_text=True)
    expect(desk("#guides")).to_contain_text("読み込めません")
    desk.page.unroute("**/incidents/*")
    desk.tap(".tools [data-type=rescue]")
    expect(desk("#guides [data-guide=rescue] [data-asks]").first).to_be_visible()
    desk.answer("responds=no", "breathing=no")
    expect(desk("#lead [data-script=cpr]")).to_be_visible()
    expect(desk("#guide-words")).to_be_hidden()

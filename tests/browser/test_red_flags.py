"""The red flags as a card's last question, and the end of a call after them."""

import pytest
from playwright.sync_api import expect

from support.desk import SMALL_TARGETS, axe_violations, viewport
from support.sites import built_once

VITALS = ("arrest_words=no", "breathing=normal", "sweat=no", "color=normal", "speech=normal")
HEADACHE = ["flag.stroke", "flag.septic", "flag.several_ill", "flag.pregnancy"]

WATCH = """() => {
  [window.painted, window.transactions] = [[], []];
  const count = () => painted.push(document.querySelectorAll("#lead .flags li").length);
  new MutationObserver(count).observe(document.querySelector("#lead"), { childList: true });
  for (const method of ["add", "put"]) {
    const write = IDBObjectStore.prototype[method];
    IDBObjectStore.prototype[method] = function (value, ...rest) {
      if (value?.type === "answered") transactions.push(this.transaction);
      return write.call(this, value, ...rest);
    };
  }
}"""


def to_flags(desk, card="15"):
    desk.answer("responds=yes")
    desk.pick(card)
    desk.find_nothing()
    expect(desk("#lead [data-flags]")).to_be_visible()


def flags_answered(desk):
    return [(data["question"], data["answer"]) for data in desk.events("answered") if "flag." in data["question"]]


def test_nothing_found_costs_one_tap_after_the_level_which_is_saved_and_painted_at_once(desk):
    to_flags(desk)
    desk.sends("ambulance")
    expect(desk("[data-flags] .mark")).to_contain_text("原典外")
    expect(desk("#lead [data-script]")).to_have_count(0)
    desk.has(saved="yes")
    desk.page.evaluate(WATCH)
    desk.tap("[data-answer-all=no]")
    desk.leads("waiting.start")
    assert flags_answered(desk) == [(flag, "no") for flag in HEADACHE]
    assert desk.page.evaluate("[painted, transactions.length, new Set(transactions).size]") == [[0], 4, 1]


def test_they_are_not_offered_beside_the_question_of_a_further_card(desk):
    to_flags(desk)
    desk.pick("17")
    desk.asks("17.2")
    expect(desk('[data-question^="flag."]')).to_have_count(0)
    desk.find_nothing()
    expect(desk("#lead .flags li")).to_have_count(7)


def test_a_flag_raises_the_level_reaches_the_crew_and_is_corrected_in_the_trail(desk):
    to_flags(desk)
    desk.answer("flag.septic=no", "flag.pregnancy=unknown", "flag.stroke=yes")
    desk.sends("pre_control")
    expect(desk('#result [data-unconfirmed="flag.pregnancy"]')).to_be_visible()
    expect(desk("[data-answer-all=no]")).to_have_text("ほかはない")
    desk.tap("[data-answer-all=no]")
    desk.leads("waiting.stroke")
    expect(desk.sheet("board").locator("[data-alert]")).to_have_text("脳卒中の徴候")
    desk.page.keyboard.press("Escape")
    desk.correct("flag.stroke", "no")
    desk.sends("ambulance")
    desk.correct("flag.septic", "yes")
    desk.sends("pre_control")


def test_the_keyboard_answers_one_flag_or_all(desk):
    to_flags(desk)
    desk.page.keyboard.press("9")
    expect(desk("#result [data-unconfirmed]")).to_have_count(4)
    desk.tap("[data-close=ambulance]")
    to_flags(desk)
    desk.page.keyboard.press("2")
    desk.sends("pre_control")
    desk.page.keyboard.press("0")
    desk.leads("waiting.start")
    assert flags_answered(desk)[4:] == [("flag.septic", "yes"), ("flag.several_ill", "no")]


def test_an_urgent_script_keeps_the_lead_with_the_flags_below_it(desk):
    to_flags(desk)
    desk.open_script("bleeding")
    expect(desk("#lead [data-script=bleeding]")).to_be_visible()
    desk.tap('#second [data-question="flag.stroke"] [data-answer=yes]')
    desk.sends("pre_control")


@pytest.mark.parametrize(
    ("size", "language"), [("small", "ja"), ("landscape", "en"), ("upright", "ja"), ("phone", "ja")]
)
def test_seven_flags_fit_a_tablet_and_a_phone_comes_back_to_the_words(open_desk, host, size, language):
    desk = open_desk(f"{host.url}?lang={language}", viewport=viewport(size))
    to_flags(desk)
    desk.pick("17")
    desk.find_nothing()
    expect(desk("#lead .flags li")).to_have_count(7)
    expect(desk(".shield")).to_have_count(0)
    assert [*axe_violations(desk.page), *desk.page.evaluate(SMALL_TARGETS)] == []
    for part in ("#lead h2",) if size == "phone" else ("#lead h2", "#lead ul", "[data-answer-all=no]"):
        expect(desk(part)).to_be_in_viewport(ratio=0.99)
    desk.tap("[data-answer-all=no]")
    desk.leads("waiting.start")
    expect(desk("#lead h2")).to_be_in_viewport(ratio=1)
    expect(desk("[data-closing] .say")).to_be_in_viewport()
    end = desk("[data-closing] button" if size == "phone" else "[data-close=ambulance]")
    expect(end).to_be_in_viewport()
    end.tap()
    desk.asks("responds")
    assert desk.events("closed") == [{"outcome": "ambulance"}]


def test_the_transfer_to_the_nurse_line_waits_for_the_flags(open_desk, serve, tmp_path_factory):
    hq = "packs: [fdma-2014]\noptions: {fdma-2014: {nurse_line: true, flag_heat: false}}"
    site = built_once(tmp_path_factory, "nurse", lambda own: (own / "hq.yaml").write_text(hq, "utf-8"), books=False)
    desk = open_desk(serve(site).url)
    desk.type_age("30")
    desk.answer(*VITALS)
    desk.pick("fever_adult")
    desk.find_nothing()
    transfer = desk("[data-action=nurse_line]")
    expect(transfer).to_be_disabled()
    expect(transfer).to_contain_text("先に危険徴候を聞く")
    desk.tap("[data-answer-all=no]")
    expect(transfer).to_be_enabled()
    expect(desk("#lead h2")).to_contain_text("もう一度119番")
    desk.correct("flag.drooling", "yes")
    expect(transfer).to_have_count(0)

    settings = desk.sheet("settings")
    expect(settings.locator("#flag-options summary")).to_contain_text("15項目のうち14項目が有効")
    expect(settings.locator("[data-option=flag_heat]")).to_be_hidden()
    expect(settings.locator("[data-option=tourniquet] .mark")).to_have_text("無効")

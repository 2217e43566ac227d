"""Scripts, the beat and the timers."""

import pytest
from playwright.sync_api import expect

HEAR = """
const start = AudioBufferSourceNode.prototype.start;
AudioBufferSourceNode.prototype.start = function () {
  const loudest = Math.max(...this.buffer.getChannelData(0));
  window.heard = { seconds: this.buffer.duration, loop: this.loop, loudest };
  return start.call(this);
};
"""


def test_cpr_has_a_beat_of_110_a_clock_and_a_recorded_start(open_desk, host):
    desk = open_desk(host.url, script=HEAR)
    desk("#age").fill("60")
    desk.answer("responds=no", "breathing=no")
    desk.choose("cpr.begin=untrained", "cpr.hands_adult=next", "cpr.push_adult=started")
    expect(desk("#beat")).to_be_in_viewport()
    heard = desk.page.evaluate("heard")
    assert 60 / heard["seconds"] == pytest.approx(110, abs=0.1)
    assert heard["loop"]
    assert heard["loudest"] > 0.5
    seen = desk("#beat").evaluate("beat => beat.getAnimations()[0].effect.getTiming().duration")
    assert 60_000 / seen == pytest.approx(110)
    expect(desk("#cpr-clock")).not_to_have_text("00:00")
    desk.tap("[data-close=ambulance]")
    began = [event for event in desk.stored() if event["data"].get("choice") == "started"]
    expect(desk("#previous [data-began] time")).to_have_attribute("data-at", str(began[0]["occurred"]))
    expect(desk("#beat")).to_be_hidden()


def test_every_script_is_two_taps_away(desk, library):
    for name in library.packs["aichi-2009"]["scripts"].keys() - {"safety"}:
        desk.sheet("scripts").locator(f"[data-open-script={name}]").tap()
        expect(desk(f"#lead [data-script={name}] h2")).to_be_in_viewport()
        desk.tap("[data-close=other]")


def test_choking_that_becomes_unresponsive_hands_over_to_cpr(desk):
    desk.sheet("scripts").locator("[data-open-script=choking]").tap()
    desk("[data-script=choking] [data-choice]").first.tap()
    desk.sends("code_blue")


def test_a_hazard_is_dealt_with_before_the_patient_is_touched(desk):
    desk.answer("responds=no", "breathing=no", "scene=current")
    desk.says("safety.hazard_current")
    expect(desk("[data-action=power_company]")).to_be_visible()
    desk.choose("safety.hazard_current=safe")
    desk.says("cpr.begin")


def test_a_hazard_is_shown_though_no_script_is_open(desk):
    desk.answer("responds=yes")
    desk.pick("7")
    desk.answer("7.3a=yes")
    expect(desk("[data-danger]")).to_contain_text("ガスや煙のある所には入らないでください")


def test_the_breathing_timer_counts_ten_seconds_and_leaves_the_question_in_view(desk):
    desk.page.clock.set_fixed_time(1_800_000_000)
    desk.sheet("timer")
    expect(desk("#timer-count")).to_have_text("10")
    desk.page.clock.set_fixed_time(1_800_000_009)
    expect(desk("#timer-count")).to_have_text("1")
    expect(desk("#timer-over")).to_be_hidden()
    desk.page.clock.set_fixed_time(1_800_000_010)
    expect(desk("#timer-over")).to_be_visible()
    desk.answer("responds=no")
    desk.asks("breathing")

"""Scripts, the beat and the timers."""

import pytest
from playwright.sync_api import expect

from support.desk import SIZES, WASM, viewport

HEAR = """
const start = AudioBufferSourceNode.prototype.start;
AudioBufferSourceNode.prototype.start = function () {
  const loudest = Math.max(...this.buffer.getChannelData(0));
  window.heard = { seconds: this.buffer.duration, loop: this.loop, loudest };
  window.sounding = this;
  return start.call(this);
};
const stop = AudioBufferSourceNode.prototype.stop;
AudioBufferSourceNode.prototype.stop = function () {
  if (window.sounding === this) window.sounding = null;
  return stop.call(this);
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


def start_pushing(desk):
    desk.type_age("60")
    desk.answer("responds=no", "breathing=no")
    desk.choose("cpr.begin=trained", "cpr.push_now=started")
    desk.leads("cpr.fetch")


def test_the_clock_outlasts_back_and_only_a_correction_withdraws_it(desk):
    start_pushing(desk)
    began = next(event["occurred"] for event in desk.stored() if event["data"].get("choice") == "started")
    desk.tap("#lead [data-tap=script_back]")
    desk.leads("cpr.push_now")
    expect(desk("#cpr-clock")).to_have_attribute("data-since", str(began))
    desk.choose("cpr.push_now=started")
    desk.leads("cpr.fetch")
    expect(desk("#cpr-clock")).to_have_attribute("data-since", str(began))
    expect(desk("[data-tap=began_corrected]")).to_be_hidden()
    desk.tap("[data-do=correct-began]", "[data-tap=began_corrected]")
    expect(desk("#cpr-clock")).to_be_empty()
    assert desk.events("began_corrected") == [{"since": began}]
    desk.tap("#lead [data-tap=script_back]")
    desk.choose("cpr.begin=trained", "cpr.push_now=started")
    desk.tap("[data-close=ambulance]")
    truly = [event["occurred"] for event in desk.stored() if event["data"].get("choice") == "started"][-1]
    expect(desk("#previous [data-began] time")).to_have_attribute("data-at", str(truly))


def test_a_muted_beat_sounds_again_for_the_next_arrest_and_for_a_held_one(open_desk, host):
    desk = open_desk(host.url, script=HEAR)

    def sounds_until_muted():
        desk.page.wait_for_function("() => window.sounding")
        expect(desk("[data-do=sound]")).to_have_attribute("aria-pressed", "true")
        desk.tap("[data-do=sound]")
        desk.page.wait_for_function("() => !window.sounding")

    for leave in ("[data-close=ambulance]", "[data-do=hold]", None):
        start_pushing(desk)
        sounds_until_muted()
        desk.choose("cpr.fetch=pushing")
        desk.leads("cpr.witness")
        assert desk.page.evaluate("sounding") is None
        desk.tap(leave or "#held button")
    sounds_until_muted()


@pytest.mark.parametrize("engine", [True, False])
def test_a_step_that_is_asked_again_counts_down_from_each_tap(open_desk, host, engine):
    if not engine:
        host.missing.add(WASM)
    desk = open_desk(host.url, ready=engine)
    desk.page.clock.set_fixed_time(1_800_000_000)
    desk.open_script("seizure")
    desk.choose("seizure.protect=continuing")
    for start in (1_800_000_000, 1_800_000_030):
        expect(desk("[data-again] .clock")).to_have_text("30")
        desk.page.clock.set_fixed_time(start + 29)
        expect(desk("[data-again] .clock")).to_have_text("1")
        expect(desk("[data-again] [role=alert]")).to_be_hidden()
        desk.page.clock.set_fixed_time(start + 30)
        expect(desk("[data-again] [role=alert]")).to_be_visible()
        desk.page.wait_for_timeout(1000)  # A step's buttons take one tap a second.
        desk.choose("seizure.wait=continuing")


@pytest.mark.parametrize("size", SIZES)
def test_the_adult_path_needs_no_scrolling_and_minor_choices_stand_apart(open_desk, host, size):
    desk = open_desk(host.url, viewport=viewport(size))
    desk.answer("responds=no", "breathing=no")
    for step, choice in (("begin", "untrained"), ("size", "adult"), ("hands_adult", "next"), ("push_adult", "started")):
        desk.leads(f"cpr.{step}")
        top, bottom = desk(".top").bounding_box(), desk(".tools").bounding_box()
        for part in desk("#lead :is(h2, [data-choice]), #cpr:visible").all():
            box = part.bounding_box()
            assert top["y"] + top["height"] <= box["y"] <= bottom["y"] - box["height"]
        main = desk(f"#lead [data-choice={choice}]").bounding_box()
        assert main["height"] >= 68
        for minor in desk("#lead .minor button").all():
            assert minor.bounding_box()["y"] >= main["y"] + main["height"]
        assert desk("#lead .minor button").count() == {"begin": 2, "push_adult": 1}.get(step, 0)
        assert "出典未確認" not in desk("#app").text_content()
        desk.choose(f"cpr.{step}={choice}")
    expect(desk("#cpr-clock")).not_to_be_empty()


@pytest.mark.parametrize("size", ["small", "phone"])
def test_every_script_is_two_taps_away(open_desk, host, library, size):
    desk = open_desk(host.url, viewport=viewport(size))
    for name in library.packs["aichi-2009"]["scripts"].keys() - {"safety"}:
        button = desk.sheet("scripts").locator(f"[data-open-script={name}]")
        if size != "phone":
            expect(button).to_be_in_viewport(ratio=1)
        button.tap()
        expect(desk(f"#lead [data-script={name}] h2")).to_be_in_viewport(ratio=1)
        desk.tap("[data-close=no_dispatch]")


def test_choking_that_becomes_unresponsive_hands_over_to_cpr(desk):
    desk.sheet("scripts").locator("[data-open-script=choking]").tap()
    desk.choose("choking.cough=collapsed")
    desk.sends("code_blue")


def test_a_hazard_is_dealt_with_before_the_patient_is_touched(desk):
    desk.answer("responds=no", "breathing=no", "scene=current")
    desk.says("safety.hazard_current")
    expect(desk("[data-action=power_company]")).to_be_visible()
    desk.choose("safety.hazard_current=safe")
    desk.says("cpr.begin")


def test_a_hazard_is_shown_though_no_script_is_open(desk):
    desk.answer("responds=yes")
    desk.pick("9")
    desk.answer("9.2=yes")
    expect(desk("[data-danger]")).to_contain_text("無理に引き出さないでください")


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

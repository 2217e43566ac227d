"""Training on the call screen, and that none of it reaches the real desk."""

import json
import re
import time

import pypdfium2
import pytest
from playwright.sync_api import expect

from support.desk import SMALL_TARGETS, WASM, axe_violations, viewport

EXPORTS = """Object.defineProperty(HTMLScriptElement.prototype, "bundle", { set({ run, ...rest }) {
  const watched = (...given) => { run(...given); if (given[1].exports.playCase) window.drills = given[1].exports };
  Object.defineProperty(this, "bundle", { value: { ...rest, run: watched } });
}})"""
"""Gives the page `drills`, which is what the editor imports."""


def menu(desk):
    desk.sheet("settings")
    desk.tap("#sheet-settings [data-sheet=drill]")
    expect(desk("#drill-trainee")).to_be_visible()


def start(desk, drill):
    desk.tap(f'[data-do=drill-start][data-id="{drill}"]')
    desk.has(drill="on")


def hears(desk, words):
    expect(desk("#drill-says")).to_contain_text(words)


def is_live_and_blank(desk):
    desk.asks("responds")
    desk.has(call="none")
    for gone in ("html[data-drill]", "#drill-bar", "[data-reply]", "[data-level]", "#previous:visible", "#cpr:visible"):
        expect(desk(gone)).to_have_count(0)
    expect(desk("#place")).to_have_value("")


def leave_by_a_slow_double_click(desk):
    """The second click lands where 急変 has come. Both carry their own time, so a busy machine changes nothing."""
    box, mouse = desk("[data-do=drill-leave]").bounding_box(), desk.page.context.new_cdp_session(desk.page)
    point, began = {"x": box["x"] + box["width"] / 2, "y": box["y"] + 25}, time.time()
    for count, after in ((1, 0), (2, 0.45)):
        for kind in ("mousePressed", "mouseReleased"):
            click = {"type": kind, "button": "left", "clickCount": count, "timestamp": began + after}
            mouse.send("Input.dispatchMouseEvent", click | point)
        expect(desk("#drill-bar")).to_have_count(0)
        desk.page.wait_for_function("({ x, y }) => document.elementFromPoint(x, y).closest('.collapse')", arg=point)


def printed_pages(desk):
    return [page.get_textpage().get_text_range() for page in pypdfium2.PdfDocument(desk.page.pdf(format="A4"))]


def test_a_trainee_fails_reads_the_debrief_passes_and_leaves_nothing_on_the_real_desk(open_desk, host):
    desk = open_desk(f"{host.url}?lang=en")
    assert not [path for path in host.requests if "drills/" in path or "bundles/drill" in path]
    menu(desk)
    desk("#drill-trainee").fill("<b>Sato</b>")
    start(desk, "gasping-as-snoring")
    hears(desk, "really fast asleep")
    desk.answer("responds=no")
    hears(desk, "gives a big snort")
    desk.answer("breathing=yes")
    hears(desk, "Nothing's been swallowed")
    desk.tap("[data-close=ambulance]")
    expect(desk("[data-verdict=failed]")).to_contain_text("Gasping described as snoring · <b>Sato</b>")
    expect(desk("[data-miss=no_compressions]")).to_be_visible()
    expect(desk("[data-row=wrong]")).to_contain_text("Not normal, or none")
    desk.page.keyboard.press("F2")  # Sudden collapse, on a drill that is over, must begin no call.

    desk.tap("[data-do=drill-debrief]", "[data-do=drill-again]")
    desk("#place").fill("2-3-5 Honmachi")
    expect(desk("#drill-opening")).to_have_text("“2-3-5 Honmachi, opposite the post office.”")
    desk.tap("[data-set=place_confirmed]")
    desk("#age").fill("71")
    desk.answer("responds=no", "breathing=no")
    hears(desk, "I don't know how to do it")
    desk.choose("cpr.begin=untrained", "cpr.hands_adult=next", "cpr.push_adult=started", "cpr.fetch=pushing")
    hears(desk, "already happened when I got there")
    desk.choose("cpr.witness=not_seen")
    desk.tap(*(f"[data-action={a}]" for a in ("code_blue", "ambulance", "pre_control", "support", "helicopter")))
    desk.tap("[data-close=ambulance]")
    expect(desk("[data-verdict=passed]")).to_be_visible()
    expect(desk("[data-time=compressions] dd")).to_contain_text(":")

    leave_by_a_slow_double_click(desk)
    is_live_and_blank(desk)
    assert {event["stream"] for event in desk.stored()} == {"drill"}
    assert (desk.stored("calls"), desk.stored("views"), desk.export()["calls"]) == ([], [], [])
    expect(desk("#board-count")).to_be_hidden()
    desk.open(desk.page.url)
    is_live_and_blank(desk)
    menu(desk)
    drill = desk('[data-id="gasping-as-snoring"]')
    expect(desk("#drill-trainee")).to_have_value("<b>Sato</b>")
    expect(drill).to_contain_text("1 of 2 passed")
    desk("#drill-trainee").fill("Suzuki")
    expect(drill).to_contain_text("Not tried")
    desk("[data-do=drill-trainee]").filter(has_text="<b>Sato</b>").tap()
    expect(drill).to_contain_text("1 of 2 passed")
    desk.tap("#drill summary", "[data-do=drill-forget]")
    expect(desk("[data-do=drill-trainee]")).to_have_count(0)
    assert "Sato" not in str([desk.stored("settings"), desk.stored(), desk.page.evaluate("({...localStorage})")])


def test_the_caller_answers_the_red_flags_and_none_of_these_is_a_miss(open_desk, host):
    desk = open_desk(f"{host.url}?lang=en")
    menu(desk)
    start(desk, "family-with-headaches")
    desk.answer("responds=yes")
    desk.tap('[data-card="15"]')
    desk.answer("15.3=no", "15.4=no", "15.5=no")
    hears(desk, "my son and I have both got thick heads")
    desk.tap("[data-answer-all=no]", "[data-close=ambulance]")
    expect(desk("[data-miss=red_flag]")).to_contain_text("Several ill at once indoors")
    expect(desk("[data-row=wrong]")).to_have_count(1)
    expect(desk("[data-miss=misread], [data-miss=script]")).to_have_count(0)


def test_an_age_comes_once_compressions_have_begun_and_changes_the_words(open_desk, host):
    desk = open_desk(f"{host.url}?lang=en")
    menu(desk)
    start(desk, "age-comes-late")
    desk.answer("responds=no", "breathing=no")
    desk.choose("cpr.begin=untrained")
    hears(desk, "One or two, I think")
    desk.choose("cpr.size=child", "cpr.hands_child=next", "cpr.push_child=started")
    hears(desk, "only eight months")
    desk("#age").fill("8か月")
    desk.says("cpr.hands_infant")
    expect(desk("#drill-says")).not_to_contain_text("eight months")
    desk.tap("[data-close=ambulance]")
    expect(desk("[data-row=both]").last).to_contain_text("Entered the age")


def test_a_real_call_is_never_touched_and_its_cpr_clock_stays_in_view(desk):
    desk("#place").fill("本町")
    desk.answer("responds=no", "breathing=no")
    desk.choose("cpr.begin=under_way")
    menu(desk)
    desk.tap("[data-do=drill-next]")
    expect(desk("#drill-in-call")).to_be_in_viewport()
    expect(desk("html[data-drill]")).to_have_count(0)
    desk.tap("[data-do=hold]")
    before = desk.stored()

    menu(desk)
    start(desk, "station-with-aed")
    desk("#place").fill("本町")
    desk.answer("responds=no")
    clock = desk("#held .cpr-mark time")
    expect(clock).to_be_in_viewport()
    expect(desk("#repeats")).to_be_empty()
    desk.tap("[data-close=ambulance]")
    expect(desk("[data-verdict]")).to_be_visible()
    expect(clock).to_be_in_viewport()
    expect(desk("#held button")).to_have_count(1)
    assert [event for event in desk.stored() if event["stream"] == "call"] == before

    desk.tap("#held button")
    desk.says("cpr.under_way")
    expect(desk("html[data-drill], #drill-bar")).to_have_count(0)
    assert len(desk.stored("calls")) == 1


def test_a_reload_stays_in_the_drill_and_one_tap_leaves_it_with_no_engine_and_no_network(desk, host):
    menu(desk)
    desk.tap('[data-do=drill-pack][data-id="fdma-v3"]')
    expect(desk('[data-do=drill-pack][data-id="fdma-v3"]')).to_have_attribute("aria-pressed", "true")
    start(desk, "stroke-as-dizziness")
    desk.answer("arrest_words=no")
    desk.asks("breathing")
    host.missing.add(WASM)
    desk.page.reload()
    desk.has(drill="on", engine="failed")
    desk.asks("breathing")
    host.stop()
    desk.tap("[data-do=drill-leave]")
    is_live_and_blank(desk)
    desk.answer("responds=no")
    desk.sends("pre_control")
    [row] = desk.stored("calls")
    assert (row["pack"], row["stream"]) == ("aichi-2009", "call")
    host.start()
    desk.page.reload()
    desk.sends("pre_control")
    expect(desk("html[data-drill]")).to_have_count(0)


def test_the_single_file_generates_drills_and_prints_marked_pages(open_desk, site):
    desk = open_desk(f"{(site / 'shirei-offline.html').as_uri()}?lang=en")
    menu(desk)
    count = desk("[data-do=drill-start]").count()
    desk.printed("[data-do=drill-sheets]")
    pages = printed_pages(desk)
    assert len(pages) == count >= 30
    assert all("DRILL · Not a real call" in page and "written by an AI model" in page for page in pages)

    desk.tap('[data-do=drill-generate][data-id="8"]')
    desk.has(drill="on")
    desk.answer("responds=yes")
    desk.pick("8")
    hears(desk, "Nothing like that has just started")
    assert all("訓練" in page for page in printed_pages(desk))
    expect(desk("#call-label")).to_have_text("DRILL")
    desk.tap("[data-do=language]")
    hears(desk, "ついさっき急に、ということはないです")
    expect(desk("#call-label")).to_have_text("訓練")
    desk.page.keyboard.press("F6")
    expect(desk("#sheet-board")).to_be_visible()
    expect(desk("html[data-drill]")).to_have_count(0)


@pytest.mark.parametrize(
    ("language", "scheme", "width", "height"), [("ja", "light", 1024, 768), ("en", "dark", 360, 740)]
)
def test_no_state_of_a_drill_has_a_violation_a_small_target_or_sideways_scrolling(
    open_desk, host, language, scheme, width, height
):
    desk = open_desk(f"{host.url}?lang={language}", color_scheme=scheme, viewport={"width": width, "height": height})

    def faults():
        expect(desk(".shield")).to_have_count(0)
        wide = ["scrolls sideways"] if desk.page.evaluate("document.documentElement.scrollWidth") > width else []
        return [*axe_violations(desk.page), *desk.page.evaluate(SMALL_TARGETS), *wide]

    menu(desk)
    assert faults() == []
    start(desk, "collapse-in-mid-call")
    desk.answer("responds=yes")
    desk.pick("11")
    desk.answer("11.2=no")
    hears(desk, {"ja": "倒れました", "en": "he's gone over"}[language])
    expect(desk("[data-do=drill-leave]")).to_be_in_viewport()
    assert faults() == []
    desk.tap("[data-close=ambulance]")
    expect(desk("[data-miss=collapse]")).to_be_visible()
    assert faults() == []


def step(desk, button, count):
    expect(desk(".shield")).to_have_count(0)
    desk.tap(f"[data-do={button}]")
    expect(desk("#play-count")).to_contain_text(f"{count} /")


def test_a_drill_plays_itself_with_reasons_is_never_counted_and_stops_for_a_real_call(open_desk, host, site):
    desk = open_desk(f"{host.url}?lang=en", viewport=viewport("small"), script=EXPORTS)
    desk.page.clock.install()
    menu(desk)
    desk.tap("[data-do=drill-mode][data-id=watch]")
    start(desk, "gasping-as-snoring")
    expect(desk("#play-count")).to_contain_text("1 /")
    desk.page.clock.fast_forward(20_000)
    expect(desk("#place[data-played]")).to_have_value("")
    for count in (3, 4):
        step(desk, "play-next", count)
    expect(desk("#age")).to_have_value("")
    expect(desk("#play-why")).to_contain_text("this answer gives: Pre-control")
    expect(desk("[data-played]")).to_have_text("No response")
    desk.answer("responds=yes")  # Neither a tap nor, now that it is paused, time moves it on.
    desk.page.clock.fast_forward(20_000)
    step(desk, "play-next", 5)
    desk.sends("pre_control")
    step(desk, "play-back", 4)
    desk.asks("responds")
    expect(desk("[data-level]")).to_have_count(0)
    assert axe_violations(desk.page) == []

    desk.tap("[data-do=play-toggle]")
    desk.page.keyboard.press("F7")
    desk.page.clock.fast_forward(20_000)
    is_live_and_blank(desk)

    draft = json.loads(next((site / "packs").glob("aichi-2009.*")).read_bytes()) | {"hash": "a" * 64}
    draft["index"][0]["cards"][0]["title"]["en"] = "Only in the draft"
    pack = {"id": draft["id"], "hash": draft["hash"], "options": {}, "text": json.dumps(draft)}
    case = {"answers": {"responds": "no"}}
    desk.page.evaluate("([pack, call]) => drills.playCase(pack, call, {en: 'Too low'}, () => {})", [pack, case])
    step(desk, "play-next", 2)
    expect(desk("#play-why")).to_have_text("Too low")
    expect(desk("#index")).to_contain_text("Only in the draft")
    desk.tap("[data-do=drill-leave]")
    expect(desk("#index")).not_to_contain_text("Only in the draft")
    assert desk.stored("packs") == []
    menu(desk)
    expect(desk("[data-do=drill-trainee]")).to_have_count(0)

    desk.tap("[data-do=drill-mode][data-id=take]")
    start(desk, "stroke-as-dizziness")
    for size in ("small", "phone"):
        desk.page.set_viewport_size(viewport(size))
        desk.tap("#place", "#phone", "#age")
        expect(desk("#drill-opening")).to_have_text("“74 years old, female.”")
        expect(desk("#drill-opening")).to_be_in_viewport(ratio=1)
    desk("#age").fill("47")
    desk.tap("[data-close=ambulance]")
    expect(desk("[data-miss]").first).to_contain_text('You entered "47 years", and the caller said “74 years old')


def test_the_surge_drill_is_worked_on_a_board_of_its_own_and_marked(open_desk, host):
    desk = open_desk(f"{host.url}?lang=en")
    desk("#place").fill("5-12-3 Midorimachi")
    desk.answer("responds=no")
    desk.tap("[data-do=hold]")

    def on_board(*selectors):
        for selector in selectors:
            desk.page.wait_for_timeout(550)  # Any sooner is a double tap.
            desk.tap(selector if "surge-next" in selector else f"#surge {selector}")

    menu(desk)
    live = desk.stored(), desk.stored("calls")
    desk.tap("[data-do=surge-take]")
    expect(desk("#surge .patient-row")).to_have_count(2)
    expect(desk("#board-count")).to_be_hidden()
    on_board("[data-patient=back] .facts")
    expect(desk("#surge [data-details][aria-expanded=true]")).to_have_count(1)
    desk.tap(".top [data-sheet=board]")
    expect(desk("#surge [data-details][aria-expanded=true]")).to_have_count(0)
    expect(desk("#surge .patient-row")).to_have_count(2)
    on_board("[data-patient=stomach] [data-send]", "[data-patient=back] [data-send]", "[data-do=surge-next]")
    on_board("[data-patient=arrest] [data-about=units]", '[data-divert="Drill 2"]', "[data-do=surge-next]")
    expect(desk("#play-says")).to_contain_text("Drill 2 is on scene")
    on_board("[data-patient=again] .facts", "[data-join=same]")
    expect(desk("#surge .patient-row")).to_have_count(4)
    assert axe_violations(desk.page) == []
    on_board("[data-do=surge-next]", "[data-patient=back] [data-send]", *["[data-do=surge-next]"] * 2)
    expect(desk("[data-verdict=failed]")).to_be_visible()
    expect(desk("[data-miss]").first).to_contain_text("5-12-3 Midorimachi")
    expect(desk("[data-miss=order]")).to_contain_text("3-6-1 Minatomachi")
    expect(desk("[data-do=surge-next]")).to_have_text("Debrief")
    expect(desk("#drill-loading")).to_be_hidden()
    paper = desk.on_paper()
    assert "Leavethedrill" not in paper
    assert re.search(r"20\d\d/\d\d/\d\d", paper)

    desk.tap("[data-do=surge-watch]")
    expect(desk("#surge [data-patient=stomach] [data-played]")).to_be_visible()
    step(desk, "play-next", 2)
    expect(desk("#surge [data-patient=back] [data-played]")).to_be_visible()
    assert ([event for event in desk.stored() if event["stream"] != "drill"], desk.stored("calls")) == live
    desk.tap("#held button")
    desk.asks("breathing")
    expect(desk("html[data-drill], #drill-bar, #surge")).to_have_count(0)

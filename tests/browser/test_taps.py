"""A tap acts on the call, unit and question that it was shown for, and no call ends quietly with nothing sent."""

from playwright.sync_api import expect

from support.desk import WASM
from support.shifts import LISTS, LOCAL

SLOW_ENGINE = """const post = Worker.prototype.postMessage;
window.holdEngine = () => {
  const held = [];
  Worker.prototype.postMessage = function (...values) { held.push([this, values]) };
  window.releaseEngine = () => {
    Worker.prototype.postMessage = post;
    for (const [worker, values] of held) post.apply(worker, values);
  };
};"""
"""Lets a test keep the engine from replying for as long as it likes."""

SWITCH_THEN_TAP = """async ([selector, delay]) => {
  const pause = (ms) => new Promise((resolve) => setTimeout(resolve, ms));
  const asked = document.querySelector("#lead > [data-question]");
  holdEngine();
  document.querySelector(selector).click();
  if (delay !== null) await pause(delay);
  asked.querySelector("[data-answer]").click();
  releaseEngine();
  return document.querySelector("#toast > :not([hidden])")?.dataset.says;
}"""
"""Leaves the call, taps an answer of its question if that is still on the screen, and gives any reason shown."""

TAP_AGAIN = """(button) => {
  document.body.appendChild(button).click();
  button.remove();
  return document.querySelector("#toast").innerText;
}"""
"""Taps a button as it was drawn earlier, and gives the reason shown."""


def by_call(desk, kind):
    """Each call's events of one type, in the order of the calls."""
    events = desk.stored()
    calls = dict.fromkeys(each["call"] for each in events)
    return [[e["data"] for e in events if e["call"] == call and e["type"] == kind] for call in calls]


def arrest(desk, place):
    desk("#place").fill(place)
    desk.answer("responds=no", "breathing=no")
    desk.sends("code_blue")


def test_a_tap_on_a_screen_that_is_being_replaced_reaches_no_other_call_and_collapse_is_never_lost(open_desk, host):
    desk = open_desk(f"{host.url}?pack=fdma-v3", script=SLOW_ENGINE)
    desk.answer("arrest_words=no")
    desk.tap(".collapse", "[data-do=hold]")
    desk.has(saved="yes")
    desk.open(f"{host.url}?pack=seattle-2007")
    desk.answer("awake=yes")
    desk.pick("1")
    expect(desk("#centre")).to_have_attribute("data-phase", "question")
    answers, seattle = by_call(desk, "answered"), desk(".top .pack").text_content()

    def settle():
        expect(desk("html")).not_to_have_attribute("data-stale", "")

    # The other pack's screen does not come, so the Seattle question stays while the FDMA call is open.
    host.held.add("fdma-v3-ja.json")
    assert desk.page.evaluate(SWITCH_THEN_TAP, ["#held button", 30]) == "screen_changed"
    desk.page.keyboard.press("1")
    desk("#phone").fill("090")
    desk.tap(".collapse")
    host.released.set()
    expect(desk(".top .pack")).not_to_have_text(seattle)
    settle()
    assert by_call(desk, "collapsed") == [[{"assessment": 0}, {}], []]
    assert by_call(desk, "noted") == [[{"field": "phone", "text": "090"}], []]

    for delay in (None, 0, 10, 30, 100):
        for _ in ("to Seattle", "to FDMA"):
            desk.page.evaluate(SWITCH_THEN_TAP, ["#held button", delay])
            settle()
    for delay, selector in ((None, "[data-do=hold]"), (0, "[data-close=other]")):
        desk.page.evaluate(SWITCH_THEN_TAP, [selector, delay])
        settle()
        desk("#held button").first.tap()
        desk.has(call="open")
        settle()
    assert by_call(desk, "answered") == answers


def test_a_card_that_moves_under_a_finger_is_still_the_one_picked(open_desk, host):
    desk = open_desk(host.url, script=SLOW_ENGINE)
    touch = desk.page.context.new_cdp_session(desk.page)
    card = desk('[data-card="2"]')
    desk.page.evaluate("holdEngine()")
    desk("#phone").fill("052")  # The answer is then not known without the engine.
    desk.answer("responds=yes")
    box = card.bounding_box()
    point = {"x": box["x"] + box["width"] / 2, "y": box["y"] + box["height"] / 2}
    touch.send("Input.dispatchMouseEvent", {"type": "mousePressed", "button": "left", "clickCount": 1, **point})
    desk.page.evaluate("releaseEngine()")
    expect(desk("#centre")).to_have_attribute("data-phase", "index")
    assert abs(card.bounding_box()["y"] - box["y"]) > box["height"]
    touch.send("Input.dispatchMouseEvent", {"type": "mouseReleased", "button": "left", "clickCount": 1, **point})
    expect(card).to_have_attribute("data-picked", "")
    assert desk.events("picked") == [{"card": "2"}]


def test_an_ended_call_asks_for_its_unit_and_one_unit_is_never_sent_to_two(open_desk, host):
    desk = open_desk(host.url, ready=False, script=SLOW_ENGINE).equip(LOCAL, **LISTS)
    warning, send = desk("[data-unsent]"), desk('[data-unsent-send="救急1"]')
    arrest(desk, "一件目")
    desk.tap("[data-close=ambulance]")
    expect(warning).to_contain_text("一件目")
    desk.has(saved="yes")
    desk.open(host.url)
    expect(warning).to_contain_text("一件目")
    earlier = send.evaluate_handle("button => button.cloneNode(true)")
    arrest(desk, "二件目")
    expect(warning).to_have_count(0)
    desk.tap("[data-close=ambulance]")
    expect(warning).to_contain_text("二件目")

    desk.page.evaluate("holdEngine()")
    send.dispatch_event("click")
    assert "救急1" in earlier.evaluate(TAP_AGAIN)
    desk.page.evaluate("releaseEngine()")
    assert [[data["unit"] for data in sent] for sent in by_call(desk, "unit_sent")] == [[], ["救急1"]]

    expect(desk("#unsent [data-settled]")).to_contain_text("二件目")
    desk.tap("#unsent [data-sheet=board]", '#sheet-board .sheet-head [data-sheet=""]')
    expect(warning).to_contain_text("一件目")
    place = desk("[data-unsent-why=cancelled]").bounding_box()
    desk.tap("[data-unsent-why=cancelled]")
    expect(desk("#unsent [data-settled]")).to_contain_text("要請取消を記録しました")
    assert desk("[data-unsent-why=cancelled]:disabled").bounding_box() == place
    assert [[data["why"] for data in each] for each in by_call(desk, "finished")] == [["cancelled"], []]

    arrest(desk, "栄")
    desk.tap("[data-do=add-patient]")
    expect(desk("#held")).to_contain_text("栄")
    desk.tap("[data-close=ambulance]", "#previous .correct-place summary")
    desk("#previous [data-notes=place]").press_sequentially("三丁目")
    expect(desk("#previous [data-notes=place]")).to_be_focused()
    expect(desk("#held")).to_contain_text("三丁目")


def test_without_the_engine_a_corrected_place_reaches_each_patient_and_nothing_sent_is_a_warning(open_desk, host):
    desk = open_desk(host.url)
    arrest(desk, "栄")
    desk.tap("[data-do=add-patient]")
    desk.asks("responds")
    desk.has(saved="yes")
    host.missing.add(WASM)
    desk.open(host.url, ready=False).has(engine="failed", call="open")
    expect(desk("#held button")).to_be_visible()
    for typed, shared in (("栄三丁目", "栄三丁目"), ("", "栄"), ("錦一丁目", "錦一丁目")):
        desk("#place").fill(typed)
        expect(desk("#held [data-slot=place]")).to_have_text(shared)
    desk.tap("#held button")
    expect(desk("#place")).to_have_value("錦一丁目")
    desk.tap("[data-close=ambulance]")
    expect(desk("[data-unsent]")).to_contain_text("錦一丁目")
    desk.tap("[data-unsent-tick]")
    expect(desk("[data-unsent]")).to_have_count(0)
    assert by_call(desk, "ticked") == [[{"item": "ambulance", "done": True}], []]
    desk.tap("[data-unsent-undo]")
    expect(desk("[data-unsent]")).to_contain_text("錦一丁目")

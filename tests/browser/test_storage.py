"""No call is lost."""

from playwright.sync_api import expect

from desk import WASM

FULL_DISK = """
const add = IDBObjectStore.prototype.add;
IDBObjectStore.prototype.add = function (...values) {
  if (window.full) throw new DOMException("The disk is full", "QuotaExceededError");
  return add.apply(this, values);
};
"""


def reach_the_stroke_card(desk):
    desk("#place").fill("豊田市西町3-60")
    desk.answer("responds=yes")
    desk.pick("8")
    desk.answer("8.2=yes")
    desk.asks("8.3")


def test_a_killed_browser_resumes_the_call_with_no_server(chromium_profile, host):
    desk = chromium_profile().open(host.url)
    desk.has(offline="ready")
    host.stop()
    reach_the_stroke_card(desk)
    desk.tap("[data-action=ambulance]")
    expect(desk("[data-action=ambulance]")).to_have_attribute("aria-pressed", "true")
    desk.has(saved="yes")
    desk.kill()

    desk = chromium_profile().open(host.url)
    desk.asks("8.3")
    expect(desk("#place")).to_have_value("豊田市西町3-60")
    expect(desk("[data-action=ambulance]")).to_have_attribute("aria-pressed", "true")
    desk.answer("8.3=yes")
    expect(desk("[data-action=tertiary]")).to_be_visible()


def test_a_reload_shows_the_call_without_waiting_for_the_engine(desk, host):
    reach_the_stroke_card(desk)
    desk.has(saved="yes")
    host.missing.add(WASM)
    desk.page.reload()
    desk.has(engine="failed")
    desk.asks("8.3")
    desk.sends("pre_control")


def test_when_writes_fail_the_call_goes_on_and_is_written_once_they_work(open_desk, host):
    desk = open_desk(host.url, script=FULL_DISK)
    desk.page.evaluate("window.full = true")
    reach_the_stroke_card(desk)
    expect(desk(".banner[data-when=storage-failed]")).to_contain_text("The disk is full")
    desk.has(saved="no")
    desk.page.evaluate("window.full = false")
    assert [data["question"] for data in desk.events("answered")] == ["responds", "8.2"]
    expect(desk(".banner[data-when=storage-failed]")).to_be_hidden()


def test_with_no_store_at_all_calls_are_taken_and_can_be_exported(open_desk, host):
    desk = open_desk(host.url, script="Object.defineProperty(window, 'indexedDB', {value: undefined})")
    reach_the_stroke_card(desk)
    desk.has(saved="no", storage="failed")
    desk.tap("[data-close=ambulance]")
    exported = desk.export()
    [call] = exported["calls"]
    assert {"field": "place", "text": "豊田市西町3-60"} in [event["data"] for event in call["events"]]
    assert exported["problems"]


def test_fault_16_an_ended_call_does_not_come_back(desk, host):
    reach_the_stroke_card(desk)
    desk("#complaint").fill("typed just before the end")
    desk.tap("[data-close=ambulance]")
    desk.page.wait_for_timeout(1200)  # Longer than any pause after typing.
    desk.has(saved="yes")
    desk.open(host.url).asks("responds")
    desk.has(call="none")
    expect(desk("#complaint")).to_be_empty()
    expect(desk("[data-answered]")).to_have_count(0)
    assert [row["outcome"] for row in desk.stored("calls")] == ["ambulance"]
    assert desk.events("noted")[-1]["text"] == "typed just before the end"

"""One tab has the desk."""

import pytest
from playwright.sync_api import expect

from support.desk import WASM, Desk, axe_violations
from support.record_screen import FAULTS, fault

NO_LOCKS = "delete Navigator.prototype.locks;"
DEAF = """
const listen = BroadcastChannel.prototype.addEventListener;
BroadcastChannel.prototype.addEventListener = function (type, hear) {
  listen.call(this, type, (event) => window.frozen || hear(event));
};
"""


@pytest.fixture
def tabs(open_desk, host):
    """Opens tabs of one browser. The opening needs no engine, and nor does any of this."""
    host.missing.add(WASM)
    opened = []

    def open_tab(script=None):
        if opened:
            opened.append(Desk(opened[0].page.context.new_page()).open(host.url, ready=False))
        else:
            opened.append(open_desk(host.url, ready=False, script=script))
        return opened[-1]

    yield open_tab
    assert [error for tab in opened for error in tab.errors] == []


@pytest.mark.parametrize("script", [None, NO_LOCKS])
def test_a_second_tab_says_so_and_takes_over_with_one_tap(tabs, script):
    first = tabs(script)
    first.answer("responds=no")
    first.has(saved="yes")
    second = tabs()
    expect(second("#other-tab")).to_be_visible()
    expect(second("[data-question=responds]")).to_be_hidden()
    second.page.keyboard.press("F2")
    assert axe_violations(second.page) == []
    first("#place").fill("typed a moment ago")
    second.tap("[data-do=take-over]")
    second.asks("breathing")
    expect(second("#place")).to_have_value("typed a moment ago")
    expect(first("#other-tab")).to_be_visible()
    second.answer("breathing=no")

    first.tap("[data-do=take-over]")
    first.sends("code_blue")
    events = [event for event in first.stored() if event["type"] != "shown"]
    assert [event["type"] for event in events] == ["opened", "answered", "noted", "answered"]
    assert [event["n"] for event in events] == sorted({event["n"] for event in events})

    first.page.reload()
    first.has(tab="writer", saved="yes")
    first.sends("code_blue")
    first.page.close()
    second.page.evaluate("document.dispatchEvent(new Event('visibilitychange'))")
    second.sends("code_blue")


def test_a_frozen_tab_does_not_keep_the_desk_and_what_it_held_is_not_lost(tabs):
    first = tabs(DEAF + FAULTS)
    first.answer("responds=no")
    first.has(saved="yes")
    fault(first, "full")
    first("#phone").fill("unsaved")
    first.has(storage="failed")
    first.page.evaluate("window.frozen = true")
    second = tabs()
    second.has(tab="writer")
    second.asks("breathing")
    expect(first("#other-tab")).to_contain_text("まだ保存できていない記録")
    fault(first)
    expect(second("#phone")).to_have_value("unsaved")


def test_the_first_question_does_not_wait_for_a_lock_that_never_comes(tabs):
    desk = tabs("LockManager.prototype.request = () => new Promise(() => {})")
    desk.answer("responds=no")
    desk.asks("breathing")
    assert len(desk.events("answered")) == 1


def test_a_tab_that_takes_over_knows_what_the_other_approved(tabs):
    first = tabs()
    first.has(tab="writer")
    second = tabs()
    second.has(tab="other")
    first.sheet("settings").locator("[data-sheet=approval]").tap()
    first("#approval-by").fill("MC")
    first.tap("#approval-form [type=submit]")
    expect(first(".top [data-approval]")).to_have_attribute("data-approval", "approved")

    second.tap("[data-do=take-over]")
    expect(second(".top [data-approval]")).to_have_attribute("data-approval", "approved")
    second.answer("responds=no")
    assert [event["data"]["approval"] for event in second.stored() if event["type"] == "opened"] == ["approved"]

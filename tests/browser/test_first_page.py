"""The first page needs no other file, and loses nothing that is done while it starts."""

import pytest
from playwright.sync_api import expect

from support.versions import manifest_of

NO_FRAMES = "window.requestAnimationFrame = () => 0"
"""The start then never gets beyond the first paint."""


@pytest.mark.parametrize("fault", ["held", "missing"])
def test_the_earliest_taps_reach_cpr_with_no_other_file(open_desk, host, site, fault):
    getattr(host, fault).update(name.rpartition("/")[2] for name in manifest_of(site)["files"] if name != "index.html")
    desk = open_desk("about:blank", ready=False, script=NO_FRAMES)
    desk.page.goto(host.url, wait_until="domcontentloaded")
    for question in ("responds", "breathing"):
        desk(f"[data-question={question}] [data-answer=no]").dispatch_event("click")
    desk.says("cpr.begin")
    desk.has(saved="yes")
    desk.page.reload(wait_until="domcontentloaded")
    desk.says("cpr.begin")


def test_the_tap_that_starts_the_rest_of_the_shell_is_heard_by_it(open_desk, host):
    desk = open_desk(host.url, ready=False, script=NO_FRAMES)
    desk.page.evaluate("delete document.documentElement.dataset.firstFrame")
    desk("[data-do=language]").press("Enter")
    expect(desk("html")).to_have_attribute("lang", "en")


def test_the_key_that_starts_the_rest_of_the_shell_is_heard_by_it(open_desk, host):
    desk = open_desk(host.url, ready=False, script=NO_FRAMES)
    expect(desk(".sheet")).to_have_count(0)  # Nothing at the start has asked for the whole page.
    desk.page.keyboard.press("1")
    desk.has(call="open")
    desk.page.keyboard.press("F7")
    desk.has(call="none")
    expect(desk("#held button")).to_have_count(1)


@pytest.mark.parametrize(("keys", "answers", "collapses"), [("11", ["no"], 0), (["1", "F2"], [], 1)])
def test_text_and_keys_that_come_before_the_shell_are_recorded(open_desk, host, keys, answers, collapses):
    at_first_sight = f"""new MutationObserver((_, watcher) => {{
      if (!document.querySelector("#lead [data-answer]")) return;
      watcher.disconnect();
      window.early = !document.documentElement.dataset.listening;
      for (const [id, value] of [["place", "本町3丁目"], ["phone", "052"]])
        Object.assign(document.getElementById(id), {{ value }}).dispatchEvent(new Event("input", {{ bubbles: true }}));
      for (const key of {list(keys)})
        document.body.dispatchEvent(new KeyboardEvent("keydown", {{ key, code: key == 1 ? "Digit1" : key }}));
    }}).observe(document, {{ childList: true, subtree: true }})"""
    desk = open_desk(host.url, ready=False, script=at_first_sight)
    desk.has(call="open", saved="yes")
    assert desk.page.evaluate("early")
    assert {data["field"]: data["text"] for data in desk.events("noted")} == {"place": "本町3丁目", "phone": "052"}
    assert [data["answer"] for data in desk.events("answered")] == answers
    assert len(desk.events("collapsed")) == collapses

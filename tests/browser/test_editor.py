"""The protocol editor on the built site. What its forms do is tested in tests/engine/shirei_build/rules/editor."""

from playwright.sync_api import expect

from support.desk import SMALL_TARGETS, axe_violations, viewport

PROOF_MS = 240_000


def test_a_director_edits_proves_and_tries_a_draft_which_no_call_uses(open_desk, host):
    desk = open_desk(f"{host.url}?edit=aichi-2009&row=16.2")
    page, count = desk.page, desk("#editor-tabs [data-page=changes]")
    page.set_default_timeout(90_000)
    desk("[data-edit=age-from]").fill("４０")
    desk.tap("[data-edit-check]")
    expect(desk("[data-edit=why][aria-invalid]")).to_be_focused()
    assert (axe_violations(page), page.evaluate(SMALL_TARGETS)) == ([], [])
    desk("[data-edit=why]").fill("<b>40代</b>の解離")

    # A real call stops the proof, has the screen, and runs on the rules in use.
    desk.tap("[data-edit-check]")
    expect(desk("#editor-bar")).to_have_attribute("data-status", "checking", timeout=PROOF_MS)
    ended = []
    for worker in page.workers:
        worker.on("close", lambda each: ended.append(each))
    page.keyboard.press("F2")
    desk.asks("responds")
    for _ in range(300):
        if len(ended) < 2:
            page.wait_for_timeout(100)
    assert len(ended) == 2, "the workers that prove and compare have ended, and the call's has not"
    expect(desk("#editor-status")).to_contain_text("中断しました")
    assert "edit" not in page.url
    desk.type_age("45")
    desk.answer("responds=yes")
    desk.pick("16")
    desk.asks("16.3")
    desk.tap("[data-close=ambulance]")

    # The draft outlives a restart. The settings lead to the stroke window, and a change to that is undone.
    desk.has(saved="yes")
    desk.open(page.url).sheet("settings").locator("[data-option=stroke_minutes] button").tap()
    desk("[data-edit=value]").fill("２７０")
    desk("[data-edit=why]").fill("血栓溶解療法")
    desk.tap(".editor-form [type=submit]")
    expect(count).to_have_attribute("data-count", "2")
    desk.tap("[data-editor=undo]")
    expect(count).to_have_attribute("data-count", "1")

    desk.tap("[data-edit-check]")
    expect(desk("[data-proof=passed] [data-change=up]").first).to_contain_text("40〜49歳", timeout=PROOF_MS)
    expect(desk("[data-past]")).to_contain_text("1件")
    expect(desk("[data-edit-listed]")).to_contain_text("<b>40代</b>の解離")
    page.set_viewport_size(viewport("phone"))
    assert (axe_violations(page), page.evaluate(SMALL_TARGETS)) == ([], [])
    assert page.evaluate("document.documentElement.scrollWidth <= innerWidth")
    page.set_viewport_size(viewport("landscape"))
    desk("[data-edit-listed]").scroll_into_view_if_needed()
    desk.tap("[data-edit-check]")
    expect(desk("[data-proof] .verdict")).to_be_focused(timeout=PROOF_MS)
    expect(desk("[data-proof] .verdict")).to_be_in_viewport(ratio=1)

    # A free call follows the draft, and ends with no marks.
    desk.tap("[data-editor=try]", "[data-editor=try-call]:not([data-item])")
    expect(desk("#drill-bar[data-draft]")).to_contain_text("採点はしません")
    desk.type_age("45")
    desk.answer("responds=yes")
    desk.pick("16")
    desk.asks("16.2")
    desk.tap("[data-close=ambulance]", '[data-editor=try-call][data-item="16"]')
    expect(desk("#drill-bar[data-draft] #drill-says")).to_be_attached()
    desk.tap("#drill-bar [data-do=drill-return]", "[data-editor=try-list]")
    expect(desk("#drill-draft")).to_be_visible()
    desk.tap('#sheet-drill [data-sheet=""]')

    # With an arrest's row gone, the proof fails, and its call is played.
    desk.tap("#editor-tabs [data-page=cards]", "[data-item=opening]", '[data-form="row chest_moves"]')
    desk("[data-edit=why]").fill("試し")
    desk.tap("[data-editor=remove]", "[data-edit-check]")
    expect(desk("[data-proof=failed] [data-finding=arrest]").first).to_contain_text("心停止", timeout=PROOF_MS)
    expect(desk("[data-editor=approve]")).to_have_count(0)
    desk("[data-finding=arrest] [data-editor=play]").first.tap()
    expect(desk("#drill-bar[data-draft] #play-count")).to_be_visible()
    expect(desk("#drill-bar[data-verdict] #play-why")).to_contain_text("CPRが指導されず", timeout=PROOF_MS)
    desk.tap("#drill-bar [data-do=drill-return]")
    expect(desk("[data-proof=failed]")).to_be_visible()
    assert len(desk.stored("calls")) == 1

"""The demonstration's invented calls, and the way from its report to the editor."""

from playwright.sync_api import expect

from support.record_screen import take_stroke

WAITING = "見本市東区桜台二丁目6-4"
DATABASES = "async () => (await indexedDB.databases()).map(({name}) => name)"
FEW_PAST_CALLS = """{
  const parse = JSON.parse;
  JSON.parse = (...given) => {
    const value = parse(...given);
    if (value?.board && value.past) value.past = [value.past[0], value.past.at(-1)];
    return value;
  };
}"""
"""Keeps the newest and the oldest. Only the report needs the others, which are slow to write, erase and send."""


def on_board(desk, count):
    desk.has(invented="yes")
    if not desk("#sheet-board").is_visible():
        desk.sheet("board")
    expect(desk("#board-rows .patient-row")).to_have_count(count)


def test_the_board_is_busy_at_every_opening_and_can_be_reset(open_desk, host):
    url = f"{host.url}?demo=1&lang=en"
    desk, held = open_desk("about:blank", ready=False), []
    desk.page.route("**/demo/calls*", lambda route: held.append(route), times=1)
    desk.open(url)

    # A report that is asked for before the invented calls are in waits for them, and for their outcomes.
    desk.sheet("records").locator("[data-sheet=review]").tap()
    desk.tap("[data-do=review-make]")
    expect(desk("[data-job=review]")).to_contain_text("Waiting for the invented calls")
    held[0].continue_()
    desk("[data-job=review]:not([data-state=working])").wait_for()
    expect(desk("[data-job=review]")).to_have_attribute("data-state", "done")
    expect(desk("[data-tile=calls] b")).to_have_text("119")
    expect(desk("[data-table=change-1-aichi-2009]")).to_contain_text("off → on")
    missed = desk("[data-table^=under-triage-rows]")
    boxes = missed.locator("[data-edit-row]").evaluate_all(
        "(all) => all.map((a) => a.getBoundingClientRect().toJSON())"
    )
    assert (len({box["x"] for box in boxes}), min(box["height"] for box in boxes) >= 44) == (1, True)
    missed.locator(".patients a").first.tap()
    expect(desk(".case[open] summary")).to_contain_text("Under-triage")
    expect(desk(".case[open] .replay")).to_be_in_viewport()
    desk.tap(".case[open] .back")
    link = missed.locator("[data-edit-row]").first
    expect(link).to_be_in_viewport()
    row = link.get_attribute("data-edit-row")
    assert link.get_attribute("href") == f"{host.url}?demo=1&edit=aichi-2009&row={row}"
    link.tap()
    expect(desk("[data-edit=why]")).to_be_visible()
    assert desk.page.url.endswith(f"row={row}")
    desk.tap('#sheet-editor [data-sheet=""]')
    expect(link).to_be_in_viewport()
    expect(desk("[data-job=review]")).to_have_attribute("data-state", "done")
    desk.page.keyboard.press("Escape")

    take_stroke(desk, "Own street")
    desk.tap("[data-close=ambulance]")
    desk.has(saved="yes")
    desk.page.clock.set_system_time(desk.page.evaluate("Date.now()") / 1000 + 5 * 3600)
    desk.page.add_init_script(FEW_PAST_CALLS)
    desk.open(url, ready=False)
    on_board(desk, 8)
    expect(desk.incident(WAITING)).to_contain_text("3 min")
    expect(desk.incident("Own street")).to_be_visible()

    desk.tap("#demo-reset")
    expect(desk("#demo-reset")).to_contain_text("Erase")
    with desk.page.expect_navigation():
        desk("#demo-reset").press("Enter")
    expect(desk("#sheet-board")).to_be_visible()
    on_board(desk, 7)
    expect(desk("#board-rows .patient-row").first).to_contain_text("Code Blue")
    assert "shirei" not in desk.page.evaluate(DATABASES)
    paper = desk.on_paper()
    assert all(words in paper for words in ("DEMONSTRATION", WAITING, "見本市西区緑ケ丘7-12"))


def test_linked_demonstrations_share_one_set_of_incidents(room, host):
    desks = [room.desk(f"{host.url}?demo=1&lang=en", script=FEW_PAST_CALLS) for _ in range(2)]
    for desk in desks:
        on_board(desk, 7)
    newer = desks[1].incident(WAITING).get_attribute("data-incident")
    room.pair(*desks)
    for desk in desks:
        desk.sheet("board")
        expect(desk(f'#board-rows [data-incident="{newer}"]')).to_be_visible()
        expect(desk("#board-count")).to_have_text("7")
        expect(desk("#sheet-board")).not_to_contain_text("onflict")
    desks[0].tap("#demo-reset")
    expect(desks[0]("#demo-reset")).to_contain_text("Leave the team")

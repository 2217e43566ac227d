"""What two linked dispatchers see of each other. It is one story, since each desk's engine is costly to start."""

import re

from playwright.sync_api import expect

from support.desk import SMALL_TARGETS, axe_violations
from support.local_screen import Settings

PLACE, OTHER_PLACE = "港町1-2-3 <b>", "本町4-5-6"
WATCH_THE_STATUS_BUTTON = """new MutationObserver(() => {
  window.cameDisabled ??= document.querySelector("#board-rows [data-move]")?.disabled;
}).observe(document.body, { subtree: true, childList: true, attributes: true })"""
WATCH_THE_SEND_BUTTONS = """window.offered = []; new MutationObserver(() => {
  const first = document.querySelector("#dispatch-log [data-send]");
  const now = `${first?.dataset.send} ${first?.disabled ? "paused" : "ready"}`;
  if (offered.at(-1) !== now) offered.push(now);
}).observe(document.querySelector("#dispatch-log"), { subtree: true, childList: true, attributes: true })"""


def lamp(desk, state):
    expect(desk("#team-lamp")).to_have_attribute("data-state", state)


def board(desk):
    if not desk("#sheet-board").is_visible():
        desk.sheet("board")
    return desk


def desks_sheet(desk):
    board(desk).tap("#board-desks")
    return desk("#sheet-desks")


def to_the_call(desk):
    desk.page.keyboard.press("Escape")
    expect(desk("#lead")).to_be_visible()


def shift_clock(desk, minutes):
    """Only the replica's, which is what the other desks compare."""
    [worker] = [each for each in desk.page.workers if "team-worker" in each.url]
    worker.evaluate("(by) => { self.now ??= Date.now; Date.now = () => self.now() + by }", minutes * 60_000)


def share_local_data(one, two):
    settings = Settings(one).open("units")
    for name in ("救急1", "救急2"):
        settings.save("", {"name": name, "kind": "ambulance"})
    for desk in (one, two):
        lamp(desk, "differs")
    shift_clock(one, 5)
    sheet = desks_sheet(two)
    expect(sheet.locator("[data-differs=local]")).to_be_visible()
    expect(sheet.locator("[data-differs=clock]")).to_contain_text("5 min ahead")
    desks_sheet(one).locator("[data-do=offer-local]").tap()
    expect(sheet.locator("[data-do=see-offer]:visible")).to_have_count(1)
    lamp(two, "clock")
    shift_clock(one, 0)
    lamp(two, "offered")
    assert (two.page.evaluate(SMALL_TARGETS), axe_violations(two.page)) == ([], [])
    sheet.locator("[data-do=see-offer]:visible").tap()
    expect(two("#local-preview")).to_contain_text("Local data of Desk 1")
    Settings(two).press("take-file")
    expect(two("#local [data-row=local] [data-local=edit]")).to_be_visible()
    expect(two("#local")).not_to_contain_text("Nothing yet")
    for desk in (one, two):
        lamp(desk, "linked")
        to_the_call(desk)


def hear_of_an_arrest_on_a_filtered_board(one, two):
    board(two).tap("[data-group=out]")
    expect(two("#filter-out")).to_have_attribute("aria-pressed", "true")
    one("#place").fill(PLACE)
    one.answer("responds=no", "breathing=no")
    expect(two("[data-news]")).to_contain_text(PLACE)
    assert (two.page.evaluate(SMALL_TARGETS), axe_violations(two.page)) == ([], [])
    two.tap("[data-news]")
    expect(two("#board-patient h3")).to_contain_text(PLACE)
    expect(two.incident(PLACE)).to_be_visible()
    expect(two("[data-news]")).to_have_count(0)
    to_the_call(two)


def help_with_a_call(one, two):
    two("#place").fill(PLACE)
    expect(two("#repeats [data-taker]")).to_have_text("Desk 1 on the line")
    expect(two("#held")).to_be_hidden()
    tags = [re.fullmatch(r"\d{4}-\d{6}-([A-Z]{2}\d+)", desk("#call-label").inner_text())[1] for desk in (one, two)]
    assert tags == [f"{tags[0][:2]}{number}" for number in (1, 2)]
    two.tap("#repeats [data-join=same]")
    other = two("#dispatch-log [data-other-call][data-tone=critical]")
    expect(other).to_contain_text("Desk 1 on the line")
    one.choose("cpr.begin=under_way")
    expect(other.locator(".cpr-mark")).to_have_text(re.compile(r"CPR \d+:\d\d"))
    two.tap("[data-close=ambulance]")
    expect(board(two)("#desk-chips [data-state=call]")).to_have_text(f"Desk 1 on a call: {PLACE}")
    expect(board(one).incident(PLACE).locator("[data-send=救急1]")).to_be_visible()
    for desk in (one, two):
        desk.page.evaluate(WATCH_THE_STATUS_BUTTON)
    two.incident(PLACE).locator("[data-send=救急1]").tap()
    for desk, paused in ((one, True), (two, False)):
        expect(desk.incident(PLACE).locator("[data-move=on_scene]")).to_be_enabled()
        assert desk.page.evaluate("window.cameDisabled") is paused
    to_the_call(one)
    expect(one("#dispatch-log [data-unit=救急1]")).to_be_visible()
    two.details(PLACE).locator("[data-about=hospitals]").tap()
    one.tap("#dispatch-log [data-about=hospitals]")
    expect(one("#hospitals [data-ringing]")).to_have_text("Desk 2 ringing hospitals")
    two("#hospital-query").fill("中央病院")
    two.tap("[data-hospital=中央病院] [data-inquire=accepted]")
    to_the_call(one)
    expect(one("#dispatch-log [data-bed]")).to_contain_text("中央病院")
    expect(one("#taken-over")).to_be_hidden()
    to_the_call(two)


def find_two_beds(one, two):
    """The hospital that had accepted refuses. Then each desk finds another, while they are cut off."""
    board(two).details(PLACE).locator("[data-about=hospitals]").tap()
    two.tap("[data-hospital=中央病院] [data-inquire=refused]")
    expect(one("#dispatch-log [data-bed]")).to_have_count(0)
    two.tap("[data-inquire=no_bed]")
    one.tap("#dispatch-log [data-about=hospitals]")
    expect(one("#last-inquiry")).to_contain_text("No bed")
    one.set_signal(False)
    for desk, name in ((one, "東病院"), (two, "西病院")):
        desk("#hospital-query").fill(name)
        desk.tap(f"[data-hospital={name}] [data-inquire=accepted]")
    one.set_signal(True)
    for desk in (one, two):
        expect(desk("#hospitals [data-choose-bed]")).to_have_count(2)
    assert (two.page.evaluate(SMALL_TARGETS), axe_violations(two.page)) == ([], [])
    two.tap("#hospitals [data-choose-bed=東病院]")
    expect(two("#hospitals [data-rung-off]")).to_contain_text("西病院")
    for desk in (one, two):
        to_the_call(desk)
    expect(one("#dispatch-log [data-bed]")).to_contain_text("東病院")


def cancel_a_live_call(one, two):
    where = one("#lead").bounding_box()
    board(two).details(PLACE).locator("[data-finish=cancelled]").tap()
    expect(one("#outcome-given")).to_contain_text("Desk 2 has given this patient an outcome: Cancelled.")
    expect(two.incident(PLACE).locator("[data-proposed]")).to_be_visible()
    expect(one("#help [data-help=coming]")).to_be_visible()
    assert one("#lead").bounding_box() == where
    one.tap("#outcome-given [data-verdict=undo]")
    expect(one("#outcome-given")).to_be_hidden()
    expect(two("#board [data-proposed]")).to_have_count(0)
    to_the_call(two)


def change_the_suggested_unit(one, two):
    """The second desk takes its ambulance back, out of service and in again. Each changes the first's offer."""
    one.page.evaluate(WATCH_THE_SEND_BUTTONS)
    board(two).incident(PLACE).locator("[data-undo=dispatched]").tap()
    expect(one("#dispatch-log [data-send=救急1]")).to_be_enabled()
    assert one.page.evaluate("offered")[-2:] == ["救急1 paused", "救急1 ready"]
    for offer in ("救急2", "救急1"):
        two.tap('[data-roster="救急1"]')
        expect(one("#dispatch-log [data-send]").first).to_have_attribute("data-send", offer)
        expect(one("#dispatch-log [data-send]").first).to_be_enabled()
        assert one.page.evaluate("offered")[-2:] == [f"{offer} paused", f"{offer} ready"]
    one.tap("#dispatch-log [data-send=救急1]")
    expect(two.incident(PLACE).locator("[data-unit=救急1]")).to_be_visible()
    to_the_call(two)


def take_it_over(one, two):
    step, where = one("#lead [data-step]").get_attribute("data-step"), one("#lead").bounding_box()
    size = one.page.viewport_size
    board(two).details(PLACE).get_by_role("button", name="Take over").tap()
    two.leads(step)
    expect(two("#cpr-clock")).to_have_attribute("data-since", one("#cpr-clock").get_attribute("data-since"))
    expect(one("#taken-over")).to_contain_text("Desk 2 has taken this call over.")
    one.leads(step)
    assert one("#lead").bounding_box() == where
    shift_clock(one, 30)  # So by the second desk's clock, compressions began half an hour earlier than was recorded.
    for clock in ("#cpr-clock", "#call-clock"):
        expect(two(clock)).to_have_text(re.compile(r"^3\d:"))
    shift_clock(one, 0)
    one.page.set_viewport_size({"width": 390, "height": 844})
    where, box, tools = (one(part).bounding_box() for part in ("#lead", "#taken-over", ".tools"))
    assert where["y"] + where["height"] <= box["y"] <= tools["y"] - box["height"]
    one.tap("[data-do=take-back]")
    expect(one("#taken-over")).to_be_hidden()
    assert one("#lead").bounding_box() == where
    check, sort = (board(one)(part).bounding_box() for part in ("#filter-check", "#board-sort"))
    assert check["x"] + check["width"] <= sort["x"]
    one.page.set_viewport_size(size)
    to_the_call(one)
    expect(two("#taken-over")).to_contain_text("Desk 1 has taken this call over.")
    expect(one("#taken-over")).to_be_hidden()
    two.tap("[data-close=ambulance]")  # It only leaves the call.
    two.has(call="none")
    assert len(two.events("closed")) == 1

    board(two).details(PLACE).get_by_role("button", name="Take over").tap()
    two.leads(step)
    beats = one("#beat").evaluate("beat => beat.getAnimations().length")
    assert beats == 1
    two.tap("[data-close=ambulance]")
    expect(one("#taken-over")).to_contain_text("Desk 2 has ended this call.")
    for clock in ("#cpr-clock", "#call-clock"):
        expect(one(clock)).not_to_have_text(re.compile(f"^({one(clock).inner_text()})?$"))
    assert one("#beat").evaluate("beat => beat.getAnimations().length") == beats
    one.tap(".top .collapse")
    expect(one("#taken-over")).to_be_hidden()
    expect(board(two).incident(PLACE).locator("[data-taker]")).to_have_text("Desk 1 on the line")


def disagree_while_cut_off(one, two):
    """Each sends the last ambulance, and they answer one question in two ways."""
    one.tap("[data-do=hold]")
    one("#place").fill(OTHER_PLACE)
    one.answer("responds=yes")
    one.pick("8")
    two.details(OTHER_PLACE).get_by_role("button", name="Take over").tap()
    two.asks("8.2")
    one.tap("[data-do=take-back]")
    expect(two("#taken-over")).to_be_visible()
    one.set_signal(False)
    one.answer("8.2=no")
    two.answer("8.2=yes")
    two("#result [data-item]").first.tap()
    two.tap("#dispatch-log [data-send=救急2]")
    assert two.events("ticked")[-1]["sends"] is False
    board(one).details(PLACE).locator("[data-about=units]").tap()
    one.tap("#units [data-send=救急2]")
    one.set_signal(True)
    for desk in (one, two):
        to_the_call(desk)
        expect(desk("#disputes [data-dispute='8.2']")).to_be_visible()
        expect(desk("#dispatch-log [data-flag=conflict]")).to_be_visible()
    two.tap("#disputes [data-settle=yes]", "[data-do=leave-call]")
    board(two).details(OTHER_PLACE).locator("[data-keep]").filter(has_text="sent by Desk 2").tap()
    expect(one("#disputes, #dispatch-log [data-flag=conflict]")).to_have_count(0)
    expect(one("#dispatch-log [data-unit=救急2]")).to_be_visible()


def watch_the_wall(one, two):
    desks_sheet(one).locator("[data-do=enter-wall]").tap()
    expect(one("[data-notice=wall_refused]")).to_be_visible()
    to_the_call(one)
    desks_sheet(two).locator("[data-do=enter-wall]").tap()
    expect(two(".tools")).to_be_hidden()
    expect(two("#board-rows [data-taker]")).to_have_text(["Desk 1 holding", "Desk 1 on the line"])
    board(one).tap("[data-do=open-disaster]", "[data-do=declare-disaster]")
    two.has(disaster="on")
    expect(one("#desk-chips [data-state=wall]")).to_have_text("Desk 2 wall board")
    before = two.stored(), two.stored("desk")
    two("#board-rows [data-move]").first.dispatch_event("click")
    for key in ("F2", "1", "Escape"):
        two.page.keyboard.press(key)
    assert (two.stored(), two.stored("desk")) == before
    expect(two("#sheet-board")).to_be_visible()


def lose_a_tablet(one, two):
    one.kill()
    two.page.reload()
    expect(two("html")).to_have_attribute("data-wall", "")
    lamp(two, "cut")
    expect(two("#board-desks")).to_contain_text(re.compile(r"may be out of date since (\d\d/\d\d )?\d\d:\d\d"))
    two.tap("[data-do=leave-wall]")
    to_the_call(two)
    expect(two("#held button")).to_contain_text(["Desk 1 cut off"] * 2)
    two("#held button").filter(has_text=OTHER_PLACE).tap()
    expect(two("#place")).to_have_value(OTHER_PLACE)
    expect(two("#taken-over")).to_be_hidden()


def test_two_dispatchers_work_one_board(room, host):
    one, two = (room.desk(host.url + "?lang=en", name) for name in ("Desk 1", "Desk 2"))
    room.pair(one, two)
    share_local_data(one, two)
    hear_of_an_arrest_on_a_filtered_board(one, two)
    help_with_a_call(one, two)
    find_two_beds(one, two)
    change_the_suggested_unit(one, two)
    cancel_a_live_call(one, two)
    take_it_over(one, two)
    disagree_while_cut_off(one, two)
    watch_the_wall(one, two)
    lose_a_tablet(one, two)

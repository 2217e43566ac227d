"""What travels between two linked desks, and what must not."""

import hashlib
import json
import re
import time

from playwright.sync_api import expect

from shirei._local import empty_local
from support.crowd import as_export, crowd, waiting_call
from support.desk import WASM, Desk
from support.exports import Taken
from support.record_screen import FAULTS, choose_file, dump, fault, imported, sheet

HOUR = 3_600_000

KEEPS_WARNINGS = """{
  window.warned = {};
  new MutationObserver(() => {
    const [lamp, line] = ["#team-lamp", "[data-team-warning]"].map((each) => document.querySelector(each));
    if (lamp && line) warned[lamp.dataset.state] = `${lamp.textContent} ${line.textContent}`;
  }).observe(document, { subtree: true, attributeFilter: ["data-state"] });
}"""

KEEPS_TYPING = """() => {
  window.typed = 0;
  window.typing = setInterval(() => {
    const box = document.querySelector("#phone");
    box.focus();
    box.value = `PHONE ${++typed}.`;
    box.dispatchEvent(new Event("input", { bubbles: true }));
    box.blur();
  }, 200);
}"""


def earlier_version(pack):
    changed = pack | {"version": "0", "hash": ""}
    return changed | {"hash": hashlib.sha256(json.dumps(changed).encode()).hexdigest()}


def history(pack):
    """A patient who has waited for five days, and calls that needed nothing. None is under a pack of the site's."""
    now = round(time.time() * 1000)
    ages = {"OLD": 120, "DUE": 30} | {f"NEW{number}": 1 for number in range(6)}
    ended = [Taken(pack, name, now - hours * HOUR) for name, hours in ages.items()]
    ended = [call.note(place=f"{call.id} PLACE").close("no_dispatch") for call in ended]
    export = as_export(pack, [waiting_call(pack, 9, now - 120 * HOUR), *ended])
    for call in export["calls"][1:]:
        call["onBoard"] = False
    return export


def holds(desk, text):
    desk.has(saved="yes")
    return text in json.dumps(dump(desk))


def comes_to_hold(desk, text):
    for _ in range(200):
        if holds(desk, text):
            return
        desk.page.wait_for_timeout(200)
    raise AssertionError(f"{text} did not arrive")


def note(desk, place):
    desk.page.keyboard.press("Escape")
    desk("#place").fill(place)
    desk.tap("[data-close=no_dispatch]")


def has_replica(desk):
    return any("team-worker" in worker.url for worker in desk.page.workers)


def test_calls_travel_with_their_pack_and_refill_a_wiped_desk_but_no_drill_or_purged_text(room, host, library):
    one = room.desk(host.url, script=FAULTS)
    two = room.desk(host.url, ready=False, script=KEEPS_WARNINGS)
    two.equip(empty_local() | {"keep_days": 1}, ready=False)
    imported(one, history(earlier_version(library.packs["aichi-2009"])))
    one.page.keyboard.press("Escape")
    assert not any("team-worker" in path or "bundles/linking" in path for path in host.requests)
    room.pair(one, two)
    assert any("bundles/linking" in path for path in host.requests)
    expect(two.sheet("board").locator("[data-patient]")).to_have_attribute("data-tone", "critical")
    comes_to_hold(two, "DUE PLACE")
    expect(two("#team-lamp")).not_to_have_attribute("data-state", "waiting")
    assert re.match(r"連携の受信中 .*残り[5-8]件", two.page.evaluate("warned.waiting"))
    two.page.keyboard.press("Escape")

    one.sheet("settings").locator("[data-sheet=drill]").tap()
    one("[data-do=drill-start]").first.tap()
    one.has(drill="on")
    one("#place").fill("DRILL PLACE")
    one.tap("[data-do=drill-leave]")
    one.has(call="none", saved="yes")
    fault(one, "full")
    note(one, "UNSAVED PLACE")
    comes_to_hold(two, "UNSAVED PLACE")
    fault(one)
    assert (holds(two, "DRILL PLACE"), holds(two, "OLD PLACE")) == (False, False)

    host.missing.add(WASM)  # The pages that open from now on need no engine.
    sheet(two)
    two.tap("[data-do=purge-agree]", "[data-do=purge]")
    expect(two("#purge")).to_be_hidden()
    two.can_relink()
    tab = Desk(two.page.context.new_page()).open(host.url, ready=False)
    expect(tab("[data-do=take-over]")).to_be_visible()
    assert (has_replica(two), has_replica(tab)) == (True, False)
    tab.tap("[data-do=take-over]")
    two.has(team="cut")
    note(one, "LATER PLACE")
    comes_to_hold(tab, "LATER PLACE")
    assert (holds(one, "DUE PLACE"), holds(tab, "DUE PLACE"), tab.errors) == (True, False, [])

    one.page.goto(f"{host.url}icon.svg")
    clearing = {"origin": host.url.rstrip("/"), "storageTypes": "all"}
    one.page.context.new_cdp_session(one.page).send("Storage.clearDataForOrigin", clearing)
    two.page.close()
    two.page, two.just_answered = tab.page, None
    room.pair(two, one.open(host.url, ready=False))
    for text in ("LATER PLACE", "crowd00009", '"LDUE"'):
        comes_to_hold(one, text)
    assert not holds(one, "DUE PLACE")


def test_an_import_finishes_while_another_desk_keeps_adding_to_one_of_its_calls(room, host, library):
    pack = library.packs["aichi-2009"]
    one, two = room.desk(host.url), room.desk(host.url, ready=False)
    room.pair(one, two)
    two("#place").fill("LIVE PLACE")
    two("#place").blur()
    comes_to_hold(one, "LIVE PLACE")
    live = Taken(pack, device="file")
    live.events = sorted(two.stored("events"), key=lambda event: event["n"])
    live.id = live.events[0]["call"]
    choose_file(one, as_export(pack, [live.note(name="FILE NAME"), *crowd(pack, 60)]))
    two.page.evaluate(KEEPS_TYPING)
    expect(one("[data-job=import]")).to_have_attribute("data-state", "done", timeout=120_000)
    typed = two.page.evaluate("clearInterval(typing), typed")
    assert typed > 2
    for desk in (one, two):
        for text in ("FILE NAME", f"PHONE {typed}."):
            comes_to_hold(desk, text)
    phones = [[each["text"] for each in desk.events("noted") if "PHONE" in each["text"]] for desk in (one, two)]
    assert {f"PHONE {number + 1}." for number in range(typed)} == set(phones[0]) == set(phones[1])
    assert len(one.stored("calls")) == 61

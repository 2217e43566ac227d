"""Desks that are linked directly: how soon a tap shows on the other, what linking costs, and catching up. Linux only.

Each desk has a browser and a network namespace of its own. They share this machine's cores and its clock.
"""

import time
from collections import defaultdict
from contextlib import closing
from statistics import median

from playwright.sync_api import expect

from bench.board import AFTER_MS, touch
from bench.browsing import PROBE, load, longest_task, take_call
from bench.figures import against, percentile_95, spread, table
from shirei_build._host.browser import QUIET
from support.crowd import EQUIPPED, as_export, crowd
from support.record_screen import imported
from support.room import Room
from support.sites import Host

MOST_DELAY_MS = 150
BACKLOG, MOST_CATCH_UP_MS, MOST_TASK_MS = 400, 10_000, 50
OUTAGE_SECONDS = 40

NOTE_TAPS = """addEventListener("touchend", ({ timeStamp }) => {
  probe.tapped = performance.timeOrigin + timeStamp;
}, { capture: true, passive: true });"""

AWAIT = """(selector) => {
  probe.shown = new Promise((resolve) => {
    const watcher = new MutationObserver(() => {
      if (!document.querySelector(selector)) return;
      watcher.disconnect();
      afterPaint((time) => resolve(performance.timeOrigin + time));
    });
    watcher.observe(document.querySelector("#board"), { subtree: true, childList: true, attributes: true });
  });
}"""


def verdict(value, most):
    return "met" if value <= most else "MISSED"


def installed(room, url):
    desk = room.desk(url, script=f"{PROBE};window.afterPaint = afterPaint;{NOTE_TAPS}")
    desk.page.set_default_timeout(300_000)
    desk.has(offline="ready")
    return desk.equip(EQUIPPED)


def timed(work):
    start = time.perf_counter()
    work()
    return (time.perf_counter() - start) * 1000


def linked(desk):
    desk.page.wait_for_function("() => document.documentElement.dataset.team === 'linked'", polling=20)


def delay(near, far, button, shows):
    """From the finger leaving the button to the frame in which the other desk's board has changed."""
    tap = touch(near, button)
    far.page.evaluate(AWAIT, shows)
    tap()
    shown = far.page.evaluate("probe.shown")
    near.page.wait_for_timeout(AFTER_MS)
    return shown - near.page.evaluate("probe.tapped")


def taps_across(near, far, rounds):
    delays = defaultdict(list)
    far.sheet("board")
    for _ in range(rounds):
        near.answer("responds=no")
        near.page.wait_for_timeout(AFTER_MS)
        arrest = '#lead [data-question="breathing"] [data-answer=no]'
        delays["an answer that finds an arrest"].append(delay(near, far, arrest, "#board-rows [data-tone=critical]"))
        near("[data-close=ambulance]").dispatch_event("click")
        near.sheet("board")
        near.page.wait_for_timeout(AFTER_MS)
        for button, shows in (("data-send", "data-move=on_scene"), ("data-move=on_scene", "data-undo=on_scene")):
            row = [f"#board-rows [{each}]" for each in (button, shows)]
            delays["a unit sent, or its status"].append(delay(near, far, *row))
        while near("#board-rows [data-incident]").count():
            near("#board-rows [data-move]").last.tap()
            near.page.wait_for_timeout(AFTER_MS)
        near.page.keyboard.press("Escape")
    rows = [
        [name, spread(each), f"{percentile_95(each):,.0f}", verdict(median(each), MOST_DELAY_MS)]
        for name, each in delays.items()
    ]
    table(["from a tap to the other desk's board", "ms", "95th percentile", f"target {MOST_DELAY_MS}"], rows)


def cost_of_linking(desks, rounds):
    """The two desks take turns. Each is loaded again in every round, and so the linked one has to link again."""
    times = defaultdict(list)
    for number in range(rounds):
        for name in sorted(desks, reverse=number % 2 == 1):
            desk = desks[name]
            desk.page.goto("about:blank")
            desk.page.wait_for_timeout(1000)  # The other desk, on the same cores, has work to do when this one goes.
            times[name, "first question"].append(load(desk, desk.url, engine=True)[0])
            if name == "linked":
                linked(desk)
            desk.page.wait_for_timeout(3000)
            times[name, "tap to next question"] += take_call(desk)
    targets = {"first question": 1, "tap to next question": 1.1}
    rows = [against(name, times["linked", name], times["alone", name], most) for name, most in targets.items()]
    table(["the cost of linking", "linked, ms", "alone, ms", "ratio", "target", ""], rows)


def linking_again(near, far, rounds):
    times = defaultdict(list)
    for _ in range(rounds):
        held = near.spares()
        times["a reload"].append(timed(lambda: linked(near.open(near.url, ready=False))))
        near.can_relink(since=held).has(engine="ready")
    for number in range(3):
        near.set_signal(False)
        far.page.wait_for_timeout((OUTAGE_SECONDS + 3 * number) * 1000)
        near.has(team="cut")
        near.set_signal(True)
        times[f"{OUTAGE_SECONDS} s or so with no signal"].append(timed(lambda: linked(near)))
    table(["linked again, with no scan, after", "ms"], [[name, spread(each)] for name, each in times.items()])


def catching_up(room, url, pack, rounds):
    """Tracing slows a page, so the last round alone is traced, and is not timed."""
    full, times = installed(room, url), defaultdict(list)
    imported(full, as_export(pack, crowd(pack, BACKLOG)))
    full.open(url)
    for number in range(rounds + 1):
        new = installed(room, url)
        new.page.wait_for_timeout(3000)
        reply = new.paste(full.invite()).code("replied")

        def catch_up(new=new, reply=reply):
            full.paste(reply)
            done = f"document.querySelector('#board-count').textContent === '{BACKLOG}'"
            new.page.wait_for_function(f"() => {done} && document.documentElement.dataset.saved === 'yes'", polling=100)

        if number < rounds:
            times["the first to join" if number == 0 else "a later one"].append(timed(catch_up))
        else:
            longest = longest_task(new.page.context.browser, new, catch_up)
        assert len(new.stored("calls")) == BACKLOG
        new.tap("[data-asks=leave]", "[data-do=pair-yes]")
        expect(full("[data-team-desk]")).to_have_count(0)
        new.page.context.close()
    rows = [
        [
            f"on its board and its disk: {name}",
            spread(each),
            f"{MOST_CATCH_UP_MS:,}",
            verdict(max(each), MOST_CATCH_UP_MS),
        ]
        for name, each in times.items()
    ]
    for name, value in zip(("on the clock", "processor time"), longest, strict=True):
        rows.append([f"longest main-thread task, {name}", f"{value:.0f}", MOST_TASK_MS, verdict(value, MOST_TASK_MS)])
    table([f"a new desk catches up on {BACKLOG} calls", "ms", "target", ""], rows)


def measure(chromium, site, folder, pack, rounds):
    url = Host(site).url

    def new_room(name):
        (folder / name).mkdir()
        return closing(Room(chromium, folder / name, QUIET, light=False, mdns=True, service_workers="allow"))

    with new_room("pair") as room:
        near, far = installed(room, url), installed(room, url)
        table(["pairing by pasted codes, with no person", "ms"], [["", f"{timed(lambda: room.pair(near, far)):,.0f}"]])
        taps_across(near, far, rounds)
        linking_again(near, far, 5)
    with new_room("cost") as room:
        near, far, alone = (installed(room, url) for _ in range(3))
        room.pair(near, far)
        cost_of_linking({"linked": near, "alone": alone}, rounds + 1)
    with new_room("backlog") as room:
        catching_up(room, url, pack, 4)

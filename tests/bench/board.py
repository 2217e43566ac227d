"""The board with 50 open incidents and with 2,000: what it costs to open, tap and leave alone, and a CPR tap beside it.

Processor time is that of all the browser's processes and threads, the workers included. Linux only.
"""

from collections import defaultdict
from contextlib import suppress
from pathlib import Path

from playwright.sync_api import expect

from bench.browsing import new_desk, on_disk, processes
from bench.figures import against, spread, table
from bench.load import full_lists
from support.crowd import STATIONS, UNITS, as_export, crowd
from support.local_screen import Settings
from support.record_screen import imported

FEW, MANY = 50, 2000
MOST = 1.5
AFTER_MS = 700
"""Counted after each tap, so that its writes and redrawings are too."""
IDLE_SECONDS = 15
"""The board is redrawn once in this time."""

WATCH_WORKER = """
window.requests = { steps: {}, last: 0 };
const post = Worker.prototype.postMessage;
Worker.prototype.postMessage = function (message, ...rest) {
  if (!this.sent) {
    [this.sent, this.freeAt] = [new Map(), 0];
    this.addEventListener("message", ({ data: { id } }) => {
      if (!this.sent.has(id)) return;
      const [method, time] = this.sent.get(id);
      const taken = performance.now() - Math.max(time, this.freeAt);
      requests.last = this.freeAt = performance.now();
      if (["feed", "summarise"].includes(method)) (requests.steps[method] ??= []).push(taken);
    });
  }
  this.sent.set(message.id, [message.method, performance.now()]);
  return post.call(this, message, ...rest);
};
"""
"""Notes when the engine last replied, and how long it took over each step of catching up."""


def processor_ms(desk):
    total = 0
    for pid in processes(desk.page.context.browser):
        for thread in Path(f"/proc/{pid}/task").glob("*/schedstat"):
            with suppress(OSError):
                total += int(thread.read_text().split()[0])
    return total / 1e6


def touch(desk, selector):
    """Returns the tap itself, so that finding the button is not counted."""
    box = desk(selector).first.bounding_box()
    return lambda: desk.page.touchscreen.tap(box["x"] + box["width"] / 2, box["y"] + box["height"] / 2)


def cost(desk, work, wait_ms=AFTER_MS):
    before = processor_ms(desk)
    work()
    desk.page.wait_for_timeout(wait_ms)
    return processor_ms(desk) - before


def caught_up(desk):
    desk.page.wait_for_function("() => performance.now() - requests.last > 2000", polling=500)


def surge(chromium, url, folder, pack, count):
    desk = new_desk(on_disk(chromium, folder / f"board{count}"))
    desk.page.add_init_script(WATCH_WORKER)
    desk.open(url).has(offline="ready")
    local, lists = full_lists()
    desk.equip(local | {"units": UNITS, "stations": STATIONS}, **lists)
    imported(desk, as_export(pack, crowd(pack, count)))
    desk.open(url)
    expect(desk("#board-count")).to_have_text(str(count))
    caught_up(desk)
    return desk


def work_the_board(desk, times):
    times["open"].append(cost(desk, touch(desk, ".top [data-sheet=board]")))
    for button in ("data-send", "data-move=on_scene", "data-undo=on_scene", "data-undo=dispatched"):
        times["tap"].append(cost(desk, touch(desk, f"#board-rows [{button}]")))
    expect(desk("#board-rows [data-move]")).to_have_count(0)
    scroll = "document.querySelector('#board-list').scrollTop += 600"
    times["scroll a screen"].append(cost(desk, lambda: desk.page.evaluate(scroll)))
    desk.page.keyboard.press("Escape")
    desk.page.wait_for_timeout(AFTER_MS)


def cpr_taps(desk):
    """The milliseconds from each of an arrest's two taps to the next words painted. The call is then cleared away."""
    desk.page.evaluate("probe.taps = []")
    for count, question in enumerate(("responds", "breathing"), 1):
        touch(desk, f'#lead [data-question="{question}"] [data-answer=no]')()
        desk.page.wait_for_function(f"() => probe.taps.length === {count}", polling=100)
        desk.page.wait_for_timeout(AFTER_MS)
    taps = desk.page.evaluate("probe.taps")
    desk("[data-close=ambulance]").dispatch_event("click")
    desk.has(call="none", saved="yes")
    return taps


def beside_a_call(desk, url, rounds):
    """An arrest's taps, by what the engine has to do besides."""
    taps = defaultdict(list)
    for _ in range(rounds):
        taps["on a quiet desk"] += cpr_taps(desk)
    for _ in range(rounds):
        taps["just after a restart"] += cpr_taps(desk.open(url))
    caught_up(desk)
    for number in range(rounds):
        summarised = desk.page.evaluate("requests.steps.summarise?.length ?? 0")
        Settings(desk).open().save("", {"name": f"見本第{number + 1}消防本部"})
        desk.page.keyboard.press("Escape")
        desk.page.wait_for_timeout(AFTER_MS)
        if number % 2:  # The listings are sent again first, and then the calls are summarised again.
            desk.page.wait_for_function(f"() => requests.steps.summarise?.length > {summarised}", polling=100)
        taps["just after a change of local data"] += cpr_taps(desk)
    return taps


def compare(title, found):
    rows = [against(name, found[MANY][name], few, MOST) for name, few in found[FEW].items()]
    table([title, f"{MANY:,} open, ms", f"{FEW} open, ms", "ratio", "target", ""], rows)


def measure(chromium, url, folder, pack, rounds):
    """The two desks take turns, and neither is at work while the other is measured."""
    desks = {count: surge(chromium, url, folder, pack, count) for count in (FEW, MANY)}
    costs, taps = {count: defaultdict(list) for count in desks}, {}
    for number in range(rounds):
        for count in sorted(desks, reverse=number % 2 == 1):
            work_the_board(desks[count], costs[count])
    for count, desk in desks.items():
        desk.sheet("board")
        caught_up(desk)
        costs[count][f"idle for {IDLE_SECONDS} s"] = [cost(desk, lambda: None, IDLE_SECONDS * 1000) for _ in range(5)]
        desk.page.keyboard.press("Escape")
    compare("processor time", costs)
    for count, desk in desks.items():
        taps[count] = beside_a_call(desk, url, rounds)
        steps = desk.page.evaluate("requests.steps")
        desk.page.context.close()
    compare("an arrest's tap to the next words", taps)
    rows = [[name, len(each), spread(each), f"{max(each):,.0f}"] for name, each in steps.items()]
    table([f"one step of catching up, with {MANY:,} open", "steps", "ms", "longest"], rows)

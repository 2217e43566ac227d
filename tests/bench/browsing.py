"""Opens and works the contenders in one browser."""

import json
import os
import signal
import threading
import time
from contextlib import contextmanager, suppress
from pathlib import Path

from shirei_build._host.browser import QUIET, find_chromium
from support.desk import TABLET, Desk
from support.sites import Host

PROBE = Path(__file__).with_name("probe.js").read_text("utf-8")
CALL = ["responds=yes", "card=11", "11.2=yes", "11.3=no", "11.4=no"]
PAUSE_MS = 700
"""Between taps. The call screen takes a quicker tap on the same spot for a double tap, and ignores it."""


def new_desk(context):
    desk = Desk(context.new_page())
    desk.page.add_init_script(PROBE)
    desk.page.set_default_timeout(300_000)
    desk.page.goto("data:text/html,<p>起動</p>")  # So that no contender pays for the new window.
    desk.page.wait_for_timeout(300)
    return desk


def close_with_its_process(page):
    """A service worker would keep the process alive for the next tab, with the compiled code in its memory."""
    session = page.context.new_cdp_session(page)
    for command in ("enable", "stopAllWorkers"):
        session.send(f"ServiceWorker.{command}")
    page.close()


def opened_again(desk):
    """A new tab with the same caches on disk."""
    close_with_its_process(desk.page)
    return new_desk(desk.page.context)


def on_disk(chromium, folder, *flags):
    """A browser whose caches, compiled code included, are on disk as a real desk's are."""
    return chromium.launch_persistent_context(folder, executable_path=find_chromium(), args=[*QUIET, *flags], **TABLET)


@contextmanager
def first_visit(context, folder, page):
    """A new tab, and the page's address on a port of its own, so that nothing of it is cached or stored."""
    host = Host(folder, cached=bool(page))
    desk = new_desk(context)
    yield desk, host.url + page
    for tab in context.pages[1:]:
        close_with_its_process(tab)
    host.stop()


def read(desk, name):
    desk.page.wait_for_function(f"() => probe.{name} !== undefined", polling=250)
    return desk.page.evaluate(f"probe.{name}")


def load(desk, url, *, engine):
    """Milliseconds to a usable question, and to the engine. Nothing is asked of the page until it should be usable."""
    desk.page.goto("about:blank")
    desk.page.goto(url, wait_until="commit")
    desk.page.wait_for_timeout(700)
    return read(desk, "usable"), read(desk, "ready") if engine else None


def take_call(desk, *, survey=False):
    """The milliseconds from each tap to the next question painted."""
    desk.page.evaluate("probe.taps = []")
    for count, (question, answer) in enumerate((each.split("=") for each in CALL), 1):
        if survey:
            name = "card" if question == "card" else question.replace(".", "_")
            target = desk(f'[data-name$="{name}"] label:has(input[value="{answer}"])')
        else:
            target = desk(f'[data-card="{answer}"]' if question == "card" else f'#lead [data-answer="{answer}"]')
        target.scroll_into_view_if_needed()
        box = target.bounding_box()
        desk.page.wait_for_timeout(PAUSE_MS / 2)
        desk.page.touchscreen.tap(box["x"] + box["width"] / 2, box["y"] + box["height"] / 2)
        desk.page.wait_for_timeout(PAUSE_MS / 2)
        desk.page.wait_for_function(f"() => probe.taps.length === {count}", polling=100)
    if not survey:
        desk("[data-close=ambulance]").dispatch_event("click")
        desk.page.wait_for_timeout(PAUSE_MS)
    return desk.page.evaluate("probe.taps")


def longest_task(browser, desk, work):
    """The longest task of the page's main thread, in milliseconds: on the clock, and of processor time."""
    browser.start_tracing(page=desk.page, categories=["toplevel", "__metadata"])
    work()
    events = json.loads(browser.stop_tracing())["traceEvents"]
    main = {(e["pid"], e["tid"]) for e in events if e.get("args", {}).get("name") == "CrRendererMain"}
    tasks = [e for e in events if (e.get("pid"), e.get("tid")) in main]
    return [max(e.get(key, 0) for e in tasks) / 1000 for key in ("dur", "tdur")]


def processes(browser, kind=None):
    session = browser.new_browser_cdp_session()
    found = session.send("SystemInfo.getProcessInfo")["processInfo"]
    session.detach()
    return [each["id"] for each in found if kind in (None, each["type"])]


def _family(pid):
    with suppress(OSError):
        children = [int(child) for f in Path(f"/proc/{pid}/task").glob("*/children") for child in f.read_text().split()]
        return [pid, *(each for child in children for each in _family(child))]
    return []


@contextmanager
def held_to(browser, share, number=0):
    """Holds the whole browser to a share of one core. DevTools' throttling would not reach the workers. Linux only.

    `number` says which core.
    """
    [root], over = processes(browser, "browser"), threading.Event()

    def send(pids, number):
        for pid in pids:
            with suppress(ProcessLookupError):
                os.kill(pid, number)

    def run_on(some):
        pids = _family(root)
        for thread in (int(task.name) for pid in pids for task in Path(f"/proc/{pid}/task").glob("*")):
            with suppress(OSError):
                os.sched_setaffinity(thread, some)
        return pids

    def cycle(period=0.02):
        while not over.is_set():
            pids = run_on({cores[number % len(cores)]})
            for _ in range(10):
                time.sleep(period * share)
                send(pids, signal.SIGSTOP)
                time.sleep(period * (1 - share))
                send(pids, signal.SIGCONT)

    cores = sorted(os.sched_getaffinity(0), reverse=True)
    holder = threading.Thread(target=cycle)
    holder.start()
    try:
        yield
    finally:
        over.set()
        holder.join()
        run_on(cores)

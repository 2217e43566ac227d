"""The editor's one button, for one changed row: from the tap to the result, on a desk with a thousand past calls."""

import time

from bench.browsing import new_desk, on_disk, take_call
from bench.figures import spread, table
from bench.load import COPY_CALLS

PAST_CALLS = 1000
TARGET_MS = 20_000
ROWS = (
    ("aichi-2009", "16.2"),
    ("fdma-v3", "chest_pain.2"),
    ("seattle-2007", "28.2"),
    ("fdma-2014", "sweat"),
)
"""The last two are the slowest found: the largest card of any pack, and a question that every call is asked."""


def measure(chromium, url, folder, rounds):
    with on_disk(chromium, folder / "rules") as context:
        desk = new_desk(context).open(url)
        desk.has(offline="ready")
        take_call(desk)
        desk.page.evaluate(COPY_CALLS, PAST_CALLS)
        table(
            ["pack", "row", "editor open, ms", "proved and compared, ms", "its processor time, ms", "target"],
            (_row(desk, url, *each, rounds) for each in ROWS),
        )


def _row(desk, url, pack, row, rounds):
    """Each round has a new page, and so new workers, which have proved nothing and read no call."""
    opening, checking, working = [], [], []
    for age in range(40, 40 + rounds):
        began = time.perf_counter()
        desk.page.goto(f"{url}?edit={pack}&row={row}")
        desk("[data-edit=age-from]").fill(str(age))
        opening.append((time.perf_counter() - began) * 1000)
        desk("[data-edit=why]").fill("ベンチマーク")
        began, used = time.perf_counter(), _processor_ms(desk)
        desk("[data-edit-check]").click()
        desk("[data-proof=passed]").wait_for()
        checking.append((time.perf_counter() - began) * 1000)
        working.append(_processor_ms(desk) - used)
        desk("[data-editor=take-back]").first.dispatch_event("click")
        desk("[data-edit-listed]").wait_for(state="detached")
    return (
        pack,
        row,
        spread(opening),
        spread(checking),
        spread(working),
        "met" if max(checking) < TARGET_MS else "MISSED",
    )


def _processor_ms(desk):
    """Of the whole browser, so of both workers together. Unlike the clock, it says something on a busy machine too."""
    session = desk.page.context.browser.new_browser_cdp_session()
    found = session.send("SystemInfo.getProcessInfo")["processInfo"]
    session.detach()
    return 1000 * sum(each["cpuTime"] for each in found)

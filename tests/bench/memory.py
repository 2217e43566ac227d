"""The memory of a desk that takes call after call with no reload. Linux only."""

import re
from contextlib import ExitStack
from pathlib import Path

from bench.browsing import CALL, held_to, new_desk, on_disk, processes
from bench.contenders import OLD, OURS
from bench.figures import table, verdict

FIRST_CALLS = 10
QUIET_SECONDS = 30

TAKE_CALLS = """([count, answers]) => { window.taking = (async () => {
  const until = async (selector) => {
    while (!document.querySelector(selector)) await new Promise((resolve) => setTimeout(resolve, 2));
    return document.querySelector(selector);
  };
  for (let n = 0; n < count; n++) {
    const place = await until("html[data-call=none] #place, html:not([data-call]) #place");
    place.value = `本町${Math.floor(Math.random() * 1e6)}-1`;
    place.dispatchEvent(new Event("input", { bubbles: true }));
    for (const [question, answer] of answers) {
      const asked = `[data-question="${question}"] [data-answer="${answer}"]`;
      (await until(question === "card" ? `[data-phase=index] [data-card="${answer}"]` : asked)).click();
    }
    await until("[data-phase=done]");
    document.querySelector("[data-close=ambulance]").click();
    await until("html[data-saved=yes] #previous:not([hidden]) .sent");
  }
  console.log("taken");
})() }"""


def megabytes(pids):
    """Of the largest of these processes: its proportional share of resident memory, and the part that it allocated."""
    texts = [Path(f"/proc/{pid}/smaps_rollup").read_text() for pid in pids if Path(f"/proc/{pid}").exists()]
    return max([int(re.search(rf"{key}:\s+(\d+)", text)[1]) / 1024 for key in ("Pss", "Pss_Anon")] for text in texts)


def _started_again(chromium, contender, folder):
    """The app is installed first and the browser started again, as on any day but a desk's first."""
    with on_disk(chromium, folder) as context:
        url = contender.url(context)
    return new_desk(on_disk(chromium, folder)).open(url)


def measure(chromium, contenders, folder, calls, share=None):
    """Both desks work at once, each in its own browser. With a `share` of a core, there is no quiet after the calls."""
    desks = {name: _started_again(chromium, contenders[name], folder / name) for name in (OURS, OLD)}
    contenders[OURS].check_start(desks[OURS])
    renderers = {name: processes(desk.page.context.browser, "renderer") for name, desk in desks.items()}
    found = {}

    def sample(name, when):
        found.setdefault((when, name), []).append(megabytes(renderers[name]))

    with ExitStack() as stack:
        for core, (name, desk) in enumerate(desks.items()):
            stack.callback(desk.page.context.close)
            desk.page.on("console", lambda line, name=name: line.text == "taken" and sample(name, "at once"))
            if share:
                stack.enter_context(held_to(desk.page.context.browser, share, core))
        for more in (FIRST_CALLS, calls - FIRST_CALLS):
            for desk in desks.values():
                desk.page.evaluate(TAKE_CALLS, [more, [each.split("=") for each in CALL]])
            for desk in desks.values():
                desk.page.evaluate("taking")
            if not share:
                desks[OURS].page.wait_for_timeout(QUIET_SECONDS * 1000)
                for name in desks:
                    sample(name, f"after {QUIET_SECONDS} s of quiet")
        assert len(desks[OURS].stored("calls")) == calls
    rows = []
    for (when, name), (before, after) in sorted(found.items(), reverse=True):
        ratio, judged = after[0] / before[0], name == OURS
        verdicts = [*verdict(ratio, 1.2 if judged else None), *verdict(after[0], 250 if judged else None)]
        sizes = [f"{whole:.0f} ({own:.0f})" for whole, own in (before, after)]
        rows.append([f"{name}, {when}", *sizes, f"{ratio:.2f}", f"{after[1] / before[1]:.2f}", *verdicts])
    head = ["memory, MB (allocated)", f"after {FIRST_CALLS} calls", f"after {calls:,}", "ratio", "of the allocated"]
    table([*head, "target", "", "most MB", ""], rows)

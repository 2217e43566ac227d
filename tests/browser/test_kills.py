"""The browser is killed at seeded random moments. SHIREI_KILLS sets how many times: the full run is 200."""

import json
import os
import random
import time

import pytest
from playwright.sync_api import expect

from support import record_screen
from support.exports import Taken, export_of
from support.versions import is_wholly, later_version, manifest_of, press, version_on

KILLS = int(os.environ.get("SHIREI_KILLS", "3"))
TO_A_PROFILE = 10
IMPORTED = 60

WORK = """inputs => void (async () => {
  const root = document.documentElement;
  let made = 0;
  const report = () => root.dataset.saved === "yes" && console.log(`saved ${made}`);
  new MutationObserver(report).observe(root, { attributeFilter: ["data-saved"] });
  for (const { selector, text, pause } of inputs) {
    do await new Promise((resolve) => setTimeout(resolve, pause)); while (!document.querySelector(selector));
    const element = document.querySelector(selector);
    if (text) {
      element.value = text;
      for (const type of ["input", "focusout"]) element.dispatchEvent(new Event(type, { bubbles: true }));
    } else element.click();
    made++;
  }
})()"""

TELL_OF_IMPORT = """() => {
  const put = IDBObjectStore.prototype.put;
  IDBObjectStore.prototype.put = function (...values) {
    if (this.name === "events") [IDBObjectStore.prototype.put] = [put, console.log("writing")];
    return put.apply(this, values);
  };
  const job = document.querySelector("[data-job=import]");
  new MutationObserver(() => job.dataset.state === "done" && console.log("done")).observe(job, { attributes: true });
}"""


def inputs(chance, name):
    """Each as what to press or type, and the event that it must become."""

    def answers(*said):
        for question, answer in (each.split("=") for each in said):
            selector = f'[data-question="{question}"] [data-answer="{answer}"]'
            yield selector, None, ("answered", {"question": question, "answer": answer})

    for number in range(100):
        place = f"{name}町{number}"
        yield "html[data-call=none] #place", place, ("noted", {"field": "place", "text": place})
        if chance.random() < 0.3:
            yield from answers("responds=no", "breathing=no")
            yield '[data-step="cpr.begin"] [data-choice=under_way]', None, ("script_stepped", {"choice": "under_way"})
        else:
            yield from answers("responds=yes")
            yield '[data-phase=index] [data-card="11"]', None, ("picked", {"card": "11"})
            yield from answers("11.2=yes", f"11.3={chance.choice(['yes', 'no'])}")
        yield "[data-action=ambulance]", None, ("ticked", {"item": "ambulance"})
        yield "[data-close=ambulance]", None, ("closed", {"outcome": "ambulance"})


class Trial:
    """One profile, killed again and again."""

    def __init__(self, start, host, pack, folder):
        self.start, self.host, self.pack, self.folder, self.site = start, host, pack, folder, host.folder
        self.restart()

    def restart(self):
        self.desk, self.heard = self.start(), []
        self.desk.page.on("console", lambda line, heard=self.heard: heard.append(line.text))
        self.desk.open(self.host.url).has(offline="ready")

    def kill_after(self, milliseconds):
        """Starts again with no server. Gives what the page had said, and the events that were not there before."""
        heard = self.heard
        self.desk.page.wait_for_timeout(milliseconds)
        self.desk.kill()
        self.host.stop()
        self.restart()
        self.host.start()
        events = self.desk.stored()
        assert [event for event in self.before if event not in events] == []
        assert len({event["id"] for event in events}) == len({(e["call"], e["n"]) for e in events}) == len(events)
        assert {row["id"] for row in self.desk.stored("calls")} == {event["call"] for event in events}
        known = {event["id"] for event in self.before}
        return heard, [event for event in events if event["id"] not in known]

    def run(self, seed):
        self.before = self.desk.stored()
        outcome = (self.calls, self.importing, self.updating)[seed % 3](random.Random(seed), f"k{seed}")
        print(f"kill {seed}: {outcome}")

    def calls(self, chance, name):
        planned = list(inputs(chance, name))
        self.desk.page.evaluate(
            WORK, [{"selector": s, "text": t, "pause": chance.randrange(30)} for s, t, _ in planned]
        )
        self.desk.has(call="open")
        heard, events = self.kill_after(chance.uniform(0, 2000))
        taps = [event for event in events if event["type"] not in ("opened", "shown")]
        assert len(taps) >= max((int(line.split()[1]) for line in heard if line.startswith("saved ")), default=0)
        for event, (_, _, (kind, data)) in zip(taps, planned, strict=False):
            assert (event["type"], event["data"] | data) == (kind, event["data"])
        if taps and taps[-1]["type"] != "closed":
            self.desk.has(call="open")
            expect(self.desk("#place")).to_have_value([e for e in taps if e["type"] == "noted"][-1]["data"]["text"])
            self.desk.tap("[data-close=no_dispatch]")
        self.desk.has(call="none")
        return f"calls, after {len(taps)} inputs"

    def importing(self, chance, name):
        calls = [Taken(self.pack, f"{name}-{number}").stroke().close() for number in range(IMPORTED)]
        self.desk.page.evaluate(TELL_OF_IMPORT)
        record_screen.choose_file(self.desk, json.dumps(export_of(self.pack, *calls)).encode())
        aimed = chance.random() < 0.8  # Most of an import is spent reading, when there is nothing to lose.
        deadline = time.monotonic() + 120
        while aimed and "writing" not in self.heard:
            assert time.monotonic() < deadline, self.desk("[data-job=import]").inner_text()
            self.desk.page.wait_for_timeout(5)
        heard, events = self.kill_after(chance.uniform(0, 500 if aimed else 3000))
        whole = {event["id"] for call in calls for event in call.events}
        assert {event["id"] for event in events} in ((whole,) if "done" in heard else (whole, set()))
        return "import whole" if events else "import undone while writing" if "writing" in heard else "import not begun"

    def updating(self, chance, name):
        if self.desk("html").get_attribute("data-update") != "ready":
            self.host.folder = later_version(self.site, self.folder / name, name)
        before = version_on(self.desk)
        press(self.desk, "update-look")
        if pressed := chance.random() < 0.6:
            press(self.desk, "update")
        self.kill_after(chance.uniform(0, 1500))
        after, folders = version_on(self.desk), {manifest_of(self.site)["version"]: self.site}
        assert after in ((before, self.host.folder.name) if pressed else (before,))
        is_wholly(self.desk, folders.get(after, self.folder / after))
        return "update taken" if after != before else "update not taken" if pressed else "update downloading"


@pytest.mark.parametrize("first", range(0, KILLS, TO_A_PROFILE))
def test_nothing_saved_is_lost_or_doubled_and_the_app_starts(chromium_profile, host, library, tmp_path, first):
    trial = Trial(chromium_profile, host, library.packs["aichi-2009"], tmp_path)
    for seed in range(first, min(first + TO_A_PROFILE, KILLS)):
        trial.run(seed)

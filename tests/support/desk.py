"""The call screen, as a test works it."""

import json
import os
import signal
from contextlib import suppress
from pathlib import Path

import pypdfium2
from playwright.sync_api import expect

from shirei_build._host import node

TABLET = {"viewport": {"width": 1180, "height": 820}, "has_touch": True, "timezone_id": "Asia/Tokyo"}
SIZES = {"landscape": (1180, 820), "small": (1024, 768), "upright": (820, 1180), "phone": (360, 740)}
WASM = "pyodide.asm.wasm"

SMALL_TARGETS = """[...document.querySelectorAll("button, input, textarea, summary")]
  .filter((each) => each.checkVisibility({ visibilityProperty: true }))
  .filter((each) => Math.min(each.offsetWidth, each.offsetHeight) < 56)
  .map((each) => each.outerHTML.slice(0, 120))"""

LINES_OF = """(element) => {
  const lines = new Map();
  const texts = document.createTreeWalker(element, NodeFilter.SHOW_TEXT);
  for (let text; (text = texts.nextNode()); ) {
    for (let at = 0; at < text.length; at++) {
      const range = new Range();
      range.setStart(text, at);
      range.setEnd(text, at + 1);
      const line = Math.round([...range.getClientRects()].at(-1).bottom);
      lines.set(line, (lines.get(line) ?? "") + text.data[at]);
    }
  }
  return [...lines.values()];
}"""
LINES = f"({LINES_OF})(document.querySelector('#lead h2'))"
"""The words to say, line by line as they stand on the screen."""

CAMERA = """(png) => { navigator.mediaDevices.getUserMedia = async () => {
  const picture = await createImageBitmap(new Blob([Uint8Array.from(atob(png), (letter) => letter.charCodeAt(0))]));
  const canvas = Object.assign(document.createElement("canvas"), { width: picture.width, height: picture.height });
  const stream = canvas.captureStream();
  const filming = setInterval(() => {
    if (stream.active) canvas.getContext("2d").drawImage(picture, 0, 0);
    else clearInterval(filming);
  }, 200);
  return stream;
}}"""
"""Holds a picture, given as base64, in front of the camera."""

READ_STORE = """name => new Promise((resolve, reject) => {
  const opening = indexedDB.open("shirei");
  opening.onerror = reject;
  opening.onsuccess = () => {
    const reading = opening.result.transaction(name).objectStore(name).getAll();
    reading.onsuccess = () => { opening.result.close(); resolve(reading.result); };
  };
})"""


_WRITE_SETTINGS = """settings => new Promise((resolve, reject) => {
  const opening = indexedDB.open("shirei");
  opening.onerror = reject;
  opening.onsuccess = () => {
    const writing = opening.result.transaction("settings", "readwrite");
    for (const [name, value] of Object.entries(settings)) writing.objectStore("settings").put(value, name);
    writing.oncomplete = () => resolve(opening.result.close());
  };
})"""


def viewport(size):
    return dict(zip(("width", "height"), SIZES[size], strict=True))


def axe_violations(page):
    """Each violation as its rule and the elements that break it."""
    page.evaluate((node.packages(dev=True) / "node_modules" / "axe-core" / "axe.min.js").read_text("utf-8"))
    found = page.evaluate("axe.run({resultTypes: ['violations'], preload: false})")["violations"]
    return [(rule["id"], [each["target"] for each in rule["nodes"]]) for rule in found]


class Desk:
    def __init__(self, page):
        self.page = page
        self.errors, self.just_answered = [], None
        page.set_default_timeout(40_000)
        page.on("pageerror", lambda error: self.errors.append(error.stack or error.message))
        page.on("console", lambda line: "Content Security Policy" in line.text and self.errors.append(line.text))

    def __call__(self, selector):
        return self.page.locator(selector)

    def open(self, url, *, ready=True):
        self.page.goto(url)
        if ready:
            self.has(engine="ready")
        return self

    def has(self, **states):
        for name, value in states.items():
            expect(self("html")).to_have_attribute(f"data-{name}", value)

    def tap(self, *selectors):
        self.just_answered = None
        for selector in selectors:
            self(selector).tap()

    def answer(self, *said):
        """Each is QUESTION=ANSWER."""
        for each in said:
            question, answer = each.split("=")
            self.tap(f'[data-question="{question}"] button[data-answer="{answer}"]')
            self.just_answered = question

    def correct(self, question, answer):
        row = self(f'[data-answered="{question}"]').first
        row.locator("summary").tap()
        row.locator(f'[data-correct="{answer}"]').tap()

    def pick(self, card):
        if self.just_answered:  # The cards move when the next view is painted, which is late on a busy machine.
            expect(self(f'#lead > [data-question="{self.just_answered}"]')).to_have_count(0)
        self.tap(f'button[data-card="{card}"]')

    def choose(self, *said):
        """Each is SCRIPT.STEP=CHOICE."""
        for each in said:
            step, choice = each.split("=")
            self.tap(f'[data-step="{step}"] [data-choice="{choice}"]')

    def open_script(self, name):
        self.sheet("scripts").locator(f"[data-open-script={name}]").tap()

    def type_age(self, age):
        """Years, or months as in "8m"."""
        self("#age").fill(age.removesuffix("m"))
        if (self("[data-to=months]").get_attribute("aria-pressed") == "true") != age.endswith("m"):
            self.tap("[data-to=months]")

    def find_nothing(self):
        """Gives the normal answer to each question that is left on the card."""
        expect(self("#centre")).to_have_attribute("data-phase", "question")
        while question := self.page.evaluate("document.querySelector('#lead > [data-question]')?.dataset.question"):
            self.tap(f'[data-question="{question}"] .choices > :last-child')
            expect(self(f'[data-answered="{question}"]')).to_be_attached()

    def sheet(self, name):
        self.tap(f':is(.top, .tools) [data-sheet="{name}"]')
        return self(f"#sheet-{name}")

    def asks(self, question):
        expect(self(f'[data-question="{question}"]')).to_be_visible()

    def says(self, step):
        expect(self(f'[data-step="{step}"]')).to_be_visible()

    def leads(self, step):
        expect(self(f'#lead [data-step="{step}"]')).to_be_visible()

    def sends(self, level, actions=None):
        expect(self(f'[data-level="{level}"]')).to_be_visible()
        if actions is not None:
            for action in actions:
                expect(self(f'[data-action="{action}"]')).to_be_visible()
            expect(self("[data-action]")).to_have_count(len(actions))

    def stored(self, name="events"):
        self.has(saved="yes")
        return self.page.evaluate(READ_STORE, name)

    def events(self, kind):
        return [event["data"] for event in self.stored() if event["type"] == kind]

    def export(self):
        self.sheet("records")
        with self.page.expect_download() as download:
            self.tap("[data-do=export]")
        self.tap('#sheet-records [data-sheet=""]')
        return json.loads(Path(download.value.path()).read_text("utf-8"))

    def kill(self):
        """Ends every process of this desk's own browser, with no chance to write anything."""
        context = self.page.context
        processes = context.browser.new_browser_cdp_session().send("SystemInfo.getProcessInfo")["processInfo"]
        with context.expect_event("close"):
            for process in processes:
                with suppress(ProcessLookupError):
                    os.kill(process["id"], getattr(signal, "SIGKILL", signal.SIGTERM))

    def equip(self, local, *, ready=True, **lists):
        """Stores local data as the settings screen would, and starts again with it."""
        self.has(saved="yes")
        texts = {"local": json.dumps(local), **lists}
        self.page.evaluate(_WRITE_SETTINGS, {f"local:{part}": text for part, text in texts.items()})
        return self.open(self.page.url, ready=ready)

    def incident(self, place):
        return self("#board-rows [data-incident]").filter(has=self.page.get_by_text(place, exact=True))

    def details(self, place):
        """Opens the details of the first patient at this place."""
        self.incident(place).locator(".facts").first.tap()
        expect(self("#board-patient h3")).to_contain_text(place)
        return self("#board-patient")

    def on_paper(self):
        """What the browser's own Print gives, without white space."""
        pages = pypdfium2.PdfDocument(self.page.pdf(format="A4"))
        return "".join("".join(page.get_textpage().get_text_range() for page in pages).split())

    def printed(self, button):
        """The page that this button sends to the printer."""
        self.page.evaluate("() => { window.print = () => { window.printed = true }; window.printed = false }")
        self.tap(button)
        self.page.wait_for_function("() => window.printed")
        return self("#print")

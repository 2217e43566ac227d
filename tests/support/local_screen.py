"""The settings screen for local data, as a test works it."""

import json
from pathlib import Path

from playwright.sync_api import expect

_READ_SETTING = """([database, name]) => new Promise((resolve, reject) => {
  const opening = indexedDB.open(database);
  opening.onerror = reject;
  opening.onsuccess = () => {
    const reading = opening.result.transaction("settings").objectStore("settings").get(name);
    reading.onsuccess = () => { opening.result.close(); resolve(reading.result); };
  };
})"""


class Settings:
    def __init__(self, desk):
        self.desk, self.page = desk, desk.page

    def __call__(self, selector):
        return self.desk("#sheet-local").locator(selector)

    def open(self, page=None):
        self.desk.sheet("settings").locator("[data-sheet=local]").tap()
        expect(self(".local-page")).to_be_visible()
        return self.turn(page) if page else self

    def turn(self, page):
        self(f"#local-tab-{page}").tap()
        expect(self(f".local-page[data-page={page}]")).to_be_visible()
        return self

    def press(self, action, key=None):
        self(f'[data-local="{action}"]' + ("" if key is None else f'[data-key="{key}"]')).tap()

    def form(self, key=""):
        return self(f'form[data-key="{key}"]')

    def fill(self, key, values):
        """Opens the item's form if it is closed. A value of True ticks or unticks."""
        if not self.form(key).count():
            self.press("edit", key)
        for name, value in values.items():
            control = self.form(key).locator(f'[name="{name}"]')
            if value is True:
                control.tap()
            elif name == "kind" or name.startswith("unit:"):
                control.select_option(value)
            else:
                control.fill(value)

    def save(self, key, values):
        self.fill(key, values)
        self.form(key).locator("[type=submit]").tap()
        expect(self(f'form[data-key="{key}"][data-draft]')).to_have_count(0)
        self.says("saved")

    def says(self, status):
        expect(self("#local-status")).to_have_attribute("data-status", status)

    def close(self):
        self('[data-sheet=""]').tap()

    def choose(self, file, kind=None):
        """A list of this kind, or an HQ file: its path, or its bytes."""
        if isinstance(file, bytes):
            file = {"name": "chosen", "mimeType": "application/octet-stream", "buffer": file}
        with self.page.expect_file_chooser() as chooser:
            self(f"[data-local=preview-list][data-kind={kind}]" if kind else "[data-local=preview-file]").tap()
        chooser.value.set_files(file)

    def take(self, action):
        self.press(action)
        expect(self("#local-preview")).to_have_count(0)
        self.says("saved")

    def download(self, folder):
        with self.page.expect_download() as download:
            self.press("save-file")
        file = Path(folder) / download.value.suggested_filename
        download.value.save_as(file)
        return file

    def stored(self, name="local", database="shirei"):
        text = self.page.evaluate(_READ_SETTING, [database, f"local:{name}"])
        return json.loads(text) if text and text.startswith("{") else text

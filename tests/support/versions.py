"""Later versions of a built site, made without building: each marks its page, its protocol and its engine."""

import hashlib
import json
import shutil

from playwright.sync_api import expect

QUESTION = "分以内に"
"""Of Aichi's row 8.2, which only the engine shows."""


def manifest_of(site):
    worker = (site / "service-worker.js").read_text("utf-8")
    return json.JSONDecoder().raw_decode(worker.removeprefix("self.MANIFEST="))[0]


def later_version(site, folder, name):
    """The site again in `folder`, as the version `name`."""
    old, hashes = manifest_of(site), {}
    for path, digest in old["files"].items():
        (folder / path).parent.mkdir(parents=True, exist_ok=True)
        if data := _changed(site / path, old["version"], name):
            (folder / path).write_bytes(data)
        else:
            (folder / path).hardlink_to(site / path)
        hashes[path] = hashlib.sha256(data).hexdigest() if data else digest
    program = (site / "service-worker.js").read_text("utf-8").partition("\n")[2]
    manifest = json.dumps({"version": name, "files": hashes})
    (folder / "service-worker.js").write_text(f"self.MANIFEST={manifest};\n{program}", "utf-8")
    # Every file of every package has one date, so a host answers that nothing has been modified.
    shutil.copystat(site / "service-worker.js", folder / "service-worker.js")
    return folder


def _changed(file, version, name):
    if file.name == "index.html":
        return file.read_bytes().replace(version.encode(), name.encode())
    if file.name == "engine.bin":  # It differs only in the time in its header.
        return file.read_bytes()[:4] + hashlib.sha256(name.encode()).digest()[:4] + file.read_bytes()[8:]
    if file.parent.name == "packs":
        return file.read_bytes().replace(QUESTION.encode(), f"〈{name}〉{QUESTION}".encode())
    return None


def version_on(desk):
    return desk.page.evaluate("JSON.parse(document.getElementById('site').textContent).version")


def is_wholly(desk, folder):
    """The page, the protocol and the Python code are all those of the site in this folder."""
    version = manifest_of(folder)["version"]
    assert version_on(desk) == version
    fetch = "async url => [...new Uint8Array(await (await fetch(url)).arrayBuffer()).slice(0, 12)]"
    start = bytes(desk.page.evaluate(fetch, f"runtime/engine.bin?v={version}"))
    assert start == (folder / "runtime" / "engine.bin").read_bytes()[:12]
    desk.answer("responds=yes")
    desk.pick("8")
    words = desk('[data-question="8.2"]')
    expect(words).to_contain_text(QUESTION)
    assert ("〈" in words.inner_text(), f"〈{version}〉" in words.inner_text()) == (any(start[4:8]),) * 2
    desk.tap("[data-close=ambulance]")
    desk.has(call="none", saved="yes")


def press(desk, name):
    """A button under Updates, in the settings."""
    if desk("#sheet-settings").is_hidden():
        desk.sheet("settings")
    desk(f"[data-do={name}]").press("Enter")


def switch(desk, name="update"):
    with desk.page.expect_navigation():
        press(desk, name)
    desk.has(engine="ready", offline="ready")

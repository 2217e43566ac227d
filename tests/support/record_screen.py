"""The records sheet, and the store behind it, as a test works them."""

import json
from pathlib import Path

from playwright.sync_api import expect

FAULTS = """
for (const method of ["add", "put"]) {
  const original = IDBObjectStore.prototype[method];
  IDBObjectStore.prototype[method] = function (...values) {
    const fault = window.fault?.store === this.name && window.fault.after-- <= 0 ? window.fault.kind : null;
    if (fault === "full") throw new DOMException("The disk is full", "QuotaExceededError");
    if (fault !== "hang") return original.apply(this, values);
    window.hanging = true;
    const spin = () => { this.count().onsuccess = spin; };
    spin();
    return Object.setPrototypeOf(new EventTarget(), IDBRequest.prototype);
  };
}
const open = IDBFactory.prototype.open;
window.connections = [];
IDBFactory.prototype.open = function (...values) {
  const request = open.apply(this, values);
  request.addEventListener("success", () => window.connections.push(request.result));
  return request;
};
"""
"""With `fault` set, writes to one store fail or never finish."""

_CHANGE = """([name, rows, key]) => new Promise((resolve, reject) => {
  const opening = indexedDB.open("shirei");
  opening.onsuccess = () => {
    const writing = opening.result.transaction(name, "readwrite");
    for (const row of rows) writing.objectStore(name).put(row, key ?? undefined);
    writing.oncomplete = () => resolve(opening.result.close());
    writing.onabort = reject;
  };
})"""

_DUMP = """async () => {
  const done = (request) => new Promise((resolve) => { request.onsuccess = () => resolve(request.result); });
  const db = await done(indexedDB.open("shirei"));
  const stores = {};
  for (const name of db.objectStoreNames) {
    const store = db.transaction(name).objectStore(name);
    const indexes = [...store.indexNames].map((each) => store.index(each))
      .map(({ name, keyPath, unique, multiEntry }) => [name, keyPath, unique, ...(multiEntry ? [true] : [])]);
    const [keys, values] = await Promise.all([done(store.getAllKeys()), done(store.getAll())]);
    stores[name] = { layout: { keyPath: store.keyPath, autoIncrement: store.autoIncrement, indexes }, keys, values };
  }
  db.close();
  return JSON.stringify({ version: db.version, stores });
}"""

_LOAD = """(text) => new Promise((resolve) => {
  const { version, stores } = JSON.parse(text);
  const opening = indexedDB.open("shirei", version);
  opening.onupgradeneeded = () => {
    for (const [name, { layout, keys, values }] of Object.entries(stores)) {
      const store = opening.result.createObjectStore(name, layout);
      for (const [index, path, unique, multiEntry] of layout.indexes) {
        store.createIndex(index, path, { unique, multiEntry });
      }
      values.forEach((value, at) => store.put(value, layout.keyPath ? undefined : keys[at]));
    }
  };
  opening.onsuccess = () => resolve(opening.result.close());
})"""


def fault(desk, kind=None, store="events", after=0):
    desk.page.evaluate("fault => { window.fault = fault }", kind and {"kind": kind, "store": store, "after": after})


def put(desk, store, *rows, key=None):
    desk.page.evaluate(_CHANGE, [store, rows, key])


def dump(desk):
    return json.loads(desk.page.evaluate(_DUMP))


def load(desk, url, database):
    """Makes the database from a page of the site that does not open it."""
    desk.page.goto(f"{url}icon.svg")
    desk.page.evaluate(_LOAD, json.dumps(database))


def sheet(desk):
    if desk("#sheet-records").is_hidden():
        desk.sheet("records")
    return desk("#sheet-records")


def download(desk, button="export"):
    sheet(desk)
    with desk.page.expect_download() as started:
        desk(f"[data-do={button}]").press("Enter")
    expect(desk("[data-job=export]")).not_to_have_attribute("data-state", "working")
    return Path(started.value.path()).read_bytes()


def choose_file(desk, export):
    data = export if isinstance(export, bytes) else json.dumps(export).encode()
    sheet(desk)
    with desk.page.expect_file_chooser() as chooser:
        desk("[data-do=import]").press("Enter")
    desk("[data-job=import]").evaluate("job => { delete job.dataset.state }")
    chooser.value.set_files({"name": "calls.json", "mimeType": "application/json", "buffer": data})


def imported(desk, export, state="done"):
    """What the screen says of importing it."""
    choose_file(desk, export)
    job = desk("[data-job=import]:is([data-state=done], [data-state=failed])")
    job.wait_for()
    assert job.get_attribute("data-state") == state, job.inner_text()
    return job.inner_text()


def take_stroke(desk, place, phone="090-0000-0001"):
    desk("#place").fill(place)
    desk("#phone").fill(phone)
    desk.answer("responds=yes")
    desk.pick("8")
    desk.answer("8.2=yes", "8.3=yes")

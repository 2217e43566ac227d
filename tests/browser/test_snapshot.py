"""The engine starts from a snapshot of its memory, and starts plainly after any fault of that."""

import json

from playwright.sync_api import expect

from support.shifts import LOCAL
from support.versions import is_wholly, later_version, press, switch

NAME = "shirei.snapshot /"
IPAD = "Mozilla/5.0 (iPad; CPU OS 18_5 like Mac OS X) AppleWebKit/605.1.15 (KHTML, like Gecko) Mobile/15E148"

PAUSES = """{
  const [set, clear] = [setTimeout, clearTimeout];
  let waiting;
  window.setTimeout = (run, ms, ...rest) => (ms === 10000 ? ((waiting = run), -1) : set(run, ms, ...rest));
  window.clearTimeout = (id) => (id === -1 ? (waiting = null) : clear(id));
  window.pause = () => Boolean(waiting) && (waiting(), true);
}"""
"""The desk has been left alone for long enough when the test calls `pause`, and never otherwise."""

STORED = f"caches.open('{NAME}').then((cache) => cache.matchAll()).then(([file]) => file.arrayBuffer())"

HOLDS = f"""async (texts) => {{
  const memory = Array.from({{ length: 2 }}, async (_, wide) =>
    new TextDecoder(wide ? "utf-16le" : "utf-8").decode(await {STORED}));
  const read = await Promise.all(memory);
  return texts.filter((text) => read.some((each) => each.includes(text)));
}}"""

SPOIL = f"""async (fault) => {{
  const [cache, spare] = await Promise.all([caches.open("{NAME}"), caches.open("spare")]);
  if (!localStorage.spare) {{
    const [request] = await cache.keys();
    await spare.put(request, await cache.match(request));
    localStorage.spare = localStorage["{NAME}"];
  }}
  const [[request], note] = [await spare.keys(), JSON.parse(localStorage.spare)];
  let bytes = new Uint8Array(await (await spare.match(request)).arrayBuffer());
  if (fault === "one bit") bytes[bytes.length - 1] ^= 1;
  if (fault === "cut short") bytes = bytes.slice(0, bytes.length / 2);
  if (fault === "does not run") bytes[16] ^= 1; // The id of Pyodide's build.
  if (fault === "answers wrongly") {{
    for (const {{ index }} of new TextDecoder("latin1").decode(bytes).matchAll(/"level": "/g)) bytes[index + 10] ^= 1;
  }}
  if (["does not run", "answers wrongly"].includes(fault)) {{
    note.checksum = new Uint8Array(await crypto.subtle.digest("SHA-256", bytes)).toHex();
  }}
  await (fault === "missing" ? cache.delete(request) : cache.put(request, new Response(bytes)));
  localStorage["{NAME}"] = JSON.stringify(note);
}}"""

TELL_OF_WRITING = """() => {
  const { put } = Cache.prototype;
  Cache.prototype.put = function (...values) { console.log("writing"); return put.apply(this, values) };
}"""


def opened(desk, url):
    desk.page.add_init_script(PAUSES)
    return desk.open(url)


def pause(desk, then=None):
    desk.page.wait_for_function("() => pause()", polling=50)
    if then:
        desk.has(snapshot=then)


def kept(desk):
    """The note of the snapshot, and how many its cache holds."""
    count = f"caches.has('{NAME}').then(async (has) => (has ? (await (await caches.open('{NAME}')).keys()).length : 0))"
    return json.loads(desk.page.evaluate(f"localStorage['{NAME}'] ?? 'null'")), desk.page.evaluate(count)


def take_a_stroke(desk):
    """Gives what the screen showed at its end."""
    desk.answer("responds=yes")
    desk.pick("8")
    desk.answer("8.2=yes", "8.3=yes")
    expect(desk("[data-action=tertiary]")).to_be_visible()
    shown = [desk(part).text_content() for part in ("#lead", "#trail")]
    shown += desk("[data-level], [data-action]").all_text_contents()
    desk.tap("[data-close=ambulance]")
    desk.has(call="none", saved="yes")
    return shown


def test_it_is_made_in_a_pause_holds_no_call_and_goes_with_its_version(chromium_profile, host, site, tmp_path):
    desk = opened(chromium_profile(), host.url).equip(LOCAL)
    desk.has(offline="ready")
    desk("#place").fill("秘密町9-8-7")
    pause(desk)
    assert desk("html").get_attribute("data-snapshot") is None  # A call is on the screen.
    plainly = take_a_stroke(desk)
    with desk.page.expect_worker() as making:
        pause(desk, "making")
    with making.value.expect_event("close"):
        desk.page.keyboard.press("Shift")
    desk.has(snapshot="none")
    pause(desk, "kept")
    [call] = desk.stored("calls")
    private, public = ["秘密町", call["id"], LOCAL["hospitals"][0]["name"]], ["反応しますか"]
    assert desk.page.evaluate(HOLDS, private + public) == public
    first, _ = kept(desk)

    host.stop()
    desk.open(host.url).has(snapshot="used", offers="ready")
    assert take_a_stroke(desk) == plainly
    desk.sheet("board")
    expect(desk("#board-rows [data-incident]")).to_have_count(2)
    desk.page.keyboard.press("Escape")
    desk.sheet("settings").locator("[data-sheet=drill]").tap()  # Its modules are not in the snapshot.
    expect(desk("[data-do=drill-next]")).to_be_visible()
    desk.page.keyboard.press("Escape")
    desk.has(snapshot="used")

    host.folder = later_version(site, tmp_path / "b", "b")
    host.start()
    press(desk, "update-look")
    desk.has(update="ready")
    switch(desk)
    assert desk("html").get_attribute("data-snapshot") is None
    pause(desk, "kept")
    note, count = kept(desk)
    assert (json.loads(note["key"])[0], count) == ("b", 1)
    assert note["checksum"] != first["checksum"]
    desk.open(host.url).has(snapshot="used")
    is_wholly(desk, host.folder)


def test_fault_17_any_fault_drops_it_for_a_plain_start(open_desk, host):
    desk = open_desk(host.url, script=PAUSES)
    pause(desk, "kept")
    for fault in ("one bit", "cut short", "missing", "does not run", "answers wrongly"):
        desk.page.evaluate(SPOIL, fault)
        desk.open(host.url).has(snapshot="none")
        assert kept(desk) == (None, 0), fault

    desk.page.evaluate(SPOIL, "no fault")
    desk.open(host.url).has(snapshot="used")
    desk.answer("responds=yes")
    desk.pick("8")
    desk.asks("8.2")
    desk.page.workers[0].evaluate("() => { self.onmessage = () => { throw new Error('out of memory') } }")
    desk.answer("8.2=yes")
    desk.asks("8.3")
    desk.has(snapshot="none", engine="ready")

    # A start that never ended may have taken the page down.
    desk.page.evaluate(SPOIL, "no fault")
    host.held.add("pyodide.asm.wasm")
    with desk.page.expect_worker():
        desk.open(host.url, ready=False)
    assert kept(desk) == (None, 1)


def test_fault_17_a_kill_or_a_full_disk_loses_nothing(chromium_profile, host):
    desk = opened(chromium_profile(), host.url)
    desk.has(offline="ready")
    take_a_stroke(desk)
    events = desk.stored()
    with desk.page.expect_console_message(lambda line: line.text == "writing"):
        with desk.page.expect_worker() as making:
            pause(desk)
        making.value.evaluate(TELL_OF_WRITING)
    desk.kill()
    host.stop()

    def leave_room(megabytes, usage=None):
        usage = usage or desk.page.evaluate("StorageManager.prototype.estimate.call(navigator.storage)")["usage"]
        limit = {"origin": host.url.rstrip("/"), "quotaSize": usage + megabytes * 1e6}
        session.send("Storage.overrideQuotaForOrigin", limit)

    desk = opened(chromium_profile(), host.url)
    desk.has(offline="ready")
    assert desk.stored() == events
    session = desk.page.context.new_cdp_session(desk.page)
    desk.page.evaluate(f"localStorage.clear(); caches.delete('{NAME}')")
    desk.page.evaluate("() => { navigator.storage.estimate = async () => ({}) }")  # So the write itself fails.
    leave_room(5)
    pause(desk, "making")
    desk.has(snapshot="none")
    assert kept(desk) == (None, 0)
    take_a_stroke(desk)

    leave_room(1000)
    pause(desk.open(host.url), "kept")
    usage = desk.page.evaluate("navigator.storage.estimate()")["usage"]
    desk.page.context.close()  # A database asks how much room there is only when it is first written to.
    desk = chromium_profile()
    session = desk.page.context.new_cdp_session(desk.page)
    leave_room(-5, usage)
    opened(desk, host.url)
    take_a_stroke(desk)
    desk.has(snapshot="none", offline="ready")
    assert (kept(desk), len(desk.stored("calls"))) == ((None, 0), 3)


def test_none_is_kept_that_fails_the_self_test_or_under_the_guard_for_ipads(open_desk, host, site):
    desk = open_desk(host.url, script=PAUSES)
    trials = json.loads((site / "self-test" / "aichi-2009.json").read_bytes())
    trials[-1]["answer"]["level"] = "another"
    desk.page.route("**/self-test/*", lambda route: route.fulfill(json=trials))
    pause(desk, "making")
    desk.has(snapshot="none")
    assert kept(desk) == (None, 0)
    desk.page.unroute_all()
    pause(desk.open(host.url), "kept")

    # The same profile, now in a browser that Pyodide guards.
    desk.page.context.new_cdp_session(desk.page).send("Emulation.setUserAgentOverride", {"userAgent": IPAD})
    desk.open(host.url)
    assert desk("html").get_attribute("data-snapshot") is None
    pause(desk, "none")
    assert (kept(desk), len(desk.page.workers)) == ((None, 0), 1)
    take_a_stroke(desk)

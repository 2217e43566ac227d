"""The check at the start of a shift finds each fault, and the manual is inside the app."""

import json
import shutil
import time

from playwright.sync_api import expect

from shirei_build._host.paths import MANUAL_SRC
from support.desk import axe_violations
from support.record_screen import FAULTS, fault
from support.shifts import LISTS, LOCAL
from support.versions import manifest_of

SPOIL = """async name => {
  const cache = await caches.open((await caches.keys()).find((key) => !key.endsWith("active")));
  await cache.put(new URL(name, location.href), new Response("rotten"));
}"""


def check(desk, **states):
    if desk("#sheet-readiness").is_hidden():
        desk.sheet("settings").locator("[data-sheet=readiness]").tap()
    else:
        desk.tap("[data-do=ready-again]")
    for name, state in states.items():
        expect(desk(f"[data-check={name}]")).to_have_attribute("data-state", state)


def test_a_sound_desk_passes_once_a_person_has_confirmed_sound_and_clock(open_desk, host, site):
    desk = open_desk(f"{host.url}?lang=en", offline=True, permissions=["screen-wake-lock"])
    check(desk, offline="good", storage="good", engine="good", awake="good", local="caution", approval="caution")
    expect(desk("[data-check=version]")).to_contain_text(manifest_of(site)["version"])
    expect(desk("#readiness")).to_contain_text("confirm: 2")
    desk.tap("[data-do=ready-sound]")
    desk.page.wait_for_timeout(1200)  # It listens for a second.
    desk.tap("[data-check=sound] [data-do=ready-confirm]", "[data-check=clock] [data-do=ready-confirm]")
    expect(desk("#readiness")).to_contain_text("No faults")
    assert axe_violations(desk.page) == []
    assert desk.stored("calls") == []

    desk.equip(LOCAL, **LISTS).tap("[data-close=no_dispatch]")
    check(desk, exported="caution", local="good")
    expect(desk("[data-check=exported]")).to_contain_text("Never. Calls not yet exported: 1")
    desk.export()
    check(desk, exported="good")
    expect(desk("[data-check=exported]")).to_contain_text("Last on 20")


def test_a_rotten_file_a_full_disk_no_sound_and_a_clock_set_back_are_each_found(open_desk, host):
    desk = open_desk(f"{host.url}?lang=en", offline=True, script=f"{FAULTS}; window.AudioContext = undefined")
    desk.tap("[data-close=no_dispatch]")
    desk.has(offline="ready", saved="yes")
    desk.page.evaluate(SPOIL, "desk.json")
    host.stop()
    fault(desk, "full", store="settings")
    desk.page.clock.set_fixed_time(time.time() - 86400)
    check(desk, offline="bad", storage="bad", clock="caution")
    expect(desk("[data-check=offline]")).to_contain_text("desk.json")
    desk.has(offline="no")
    desk.tap("[data-do=ready-sound]")
    expect(desk("[data-check=sound]")).to_have_attribute("data-state", "bad")
    host.start()
    fault(desk)
    check(desk, offline="good", storage="good")

    desk.page.evaluate(SPOIL, "runtime/engine.bin")
    desk.has(saved="yes")
    desk.page.reload()
    desk.has(engine="failed")
    check(desk, offline="good", engine="good")


def test_an_engine_that_answers_otherwise_than_the_build_fails_its_self_test(open_desk, serve, site, tmp_path):
    folder = shutil.copytree(site, tmp_path / "site", ignore=shutil.ignore_patterns("print", "reference"))
    [pack] = (folder / "packs").glob("aichi-2009.*")
    damaged = json.loads(pack.read_bytes())
    damaged["cards"]["8"]["rows"] = [row for row in damaged["cards"]["8"]["rows"] if row["id"] != "8.2"]
    pack.write_text(json.dumps(damaged), "utf-8")
    desk = open_desk(serve(folder).url)
    check(desk, engine="bad")
    expect(desk("[data-check=engine]")).to_contain_text("card 8")
    expect(desk("#readiness")).to_have_attribute("data-state", "bad")


def test_the_manual_opens_in_the_single_file_with_its_pictures(open_desk, site):
    desk = open_desk((site / "shirei-offline.html").as_uri(), ready=False)
    desk.sheet("settings").locator("[data-sheet=manual]").tap()
    desk("#manual").get_by_role("link", name="更新する").tap()
    expect(desk("#manual").get_by_role("heading", name="更新する")).to_be_in_viewport()
    widths = desk.page.evaluate("[...document.querySelectorAll('#manual img')].map((each) => each.naturalWidth)")
    assert len(widths) == len(list(MANUAL_SRC.glob("*.webp")))
    assert min(widths) > 300
    assert axe_violations(desk.page) == []
    check(desk, persistent="caution")
    expect(desk("[data-check=persistent]")).to_contain_text("JSONで書き出して")
    expect(desk("[data-check=persistent]")).not_to_contain_text("インストール")
    desk.tap(".top .collapse")
    desk.asks("responds")

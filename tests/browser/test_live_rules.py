"""Signed rules going live on a desk: from a file, through restarts and an update, and back again."""

import gzip
import json
import re
import shutil
from base64 import b64decode

import pytest
from playwright.sync_api import expect

from shirei_build._load.compiler.library import compile_sources
from shirei_build._load.library import load_library
from shirei_build._load.signatures import fingerprint
from shirei_build._render.site.screens import screen_files
from support.desk import SMALL_TARGETS, WASM, Desk, axe_violations
from support.director import AT, PASSPHRASE, Director
from support.local_screen import Settings

PACK, ASKED = "aichi-2009", "呼びかけに<b>返事</b>はありますか？"
DRAFT = {
    "changes": {PACK: {"changes": [{"row": "responds", "set": {"say": {"ja": ASKED, "en": "W"}}, "why": "短く"}]}},
    "options": {PACK: {"stroke_minutes": {"value": 270, "why": "<i>時間</i>を延ばす"}}},
}
EVERY_FRAME = """window.painted = new Set();
(function look() {
  const question = document.querySelector("#lead h2");
  if (question?.checkVisibility()) painted.add(question.textContent.replace(/[\\u200b\\u2060]/g, ""));
  requestAnimationFrame(look);
})();"""
ONLY_THE_EARLY_MARKER = """if (!sessionStorage.getItem("started")) localStorage.setItem("shirei.rules", "not yet");
sessionStorage.setItem("started", "yes");"""
"""The disk after a kill, if the browser had written nothing since the revision began to wait."""


@pytest.fixture(scope="module")
def revised(library):
    return compile_sources(library.inputs, DRAFT).library


@pytest.fixture
def director(revised):
    return Director().revise(revised.draft, {PACK: revised.clinical[PACK]})


def load(desk, file, says):
    settings = Settings(desk).open("file")
    settings.choose(file)
    expect(desk("#local-rules")).to_contain_text(says)
    settings.take("take-file")
    settings.close()


def submit(desk, **typed):
    for name, text in typed.items():
        desk(f"#rules-{name}").fill(text)
    desk.tap("#rules-job [type=submit]")


def goes_live(desk, **typed):
    with desk.page.expect_event("load", timeout=300_000):
        submit(desk, **typed)
    expect(desk("#rules-reminder")).to_be_visible()
    expect(desk("#sheet-rules")).to_have_count(0)


def next_call(desk):
    """What a call that begins now records of its rules."""
    desk.answer("responds=yes")
    opened = desk.events("opened")[-1]
    desk.tap("[data-close=ambulance]")
    return opened["hash"], opened["options"]["stroke_minutes"], opened["approval"]


def marker(desk):
    return desk.page.evaluate("localStorage.getItem('shirei.rules')")


def edition(desk):
    return next(each for each in desk.stored("settings") if isinstance(each, dict) and "files" in each)


def test_signed_rules_from_a_file_go_live_outlast_a_kill_and_an_update_and_are_gone_back_from(
    chromium_profile, serve, site, library, revised, director, tmp_path
):
    left_out = shutil.ignore_patterns("print", "reference", "*-offline.html", "service-worker.js")
    host = serve(shutil.copytree(site, tmp_path / "site", ignore=left_out))
    new = revised.packs[PACK]["hash"], 270, "approved"
    desk = chromium_profile().open(host.url)
    assert not [name for name in host.requests if "live" in name]
    load(desk, director.file(), "第1版")
    desk.has(rules="waiting")
    assert marker(desk) == "not yet"
    expect(desk(".top [data-approval]")).to_contain_text("切替待ち")
    desk.tap("#rules-banner button")
    expect(desk("#rules-reasons li")).to_contain_text(
        [f"→ {ASKED}", "90 → 270理由：<i>時間</i>を延ばす"], timeout=300_000
    )
    assert (axe_violations(desk.page), desk.page.evaluate(SMALL_TARGETS)) == ([], [])

    submit(desk)
    expect(desk("#rules-says")).to_contain_text("検査しています")
    desk.page.keyboard.press("F2")
    expect(desk("#sheet-rules")).to_be_hidden()
    assert next_call(desk) == (library.packs[PACK]["hash"], 90, "changed")
    desk.tap("#rules-banner button")
    other_tab = Desk(desk.page.context.new_page())
    other_tab.page.route("**/pyodide-worker.js*", lambda route: route.abort())
    other_tab.open(host.url, ready=False)
    other_tab.has(tab="other")
    desk.page.bring_to_front()
    goes_live(desk)
    expect(desk("#other-tab")).to_be_hidden()  # It still has the desk.
    other_tab.tap("[data-do=take-over]")
    expect(other_tab("#lead h2")).to_have_text(ASKED)
    (file := tmp_path / "shirei-hq.json").write_bytes(director.file({"packs": library.hq["packs"]}))
    built = load_library(file)
    made = {name: gzip.decompress(b64decode(packed)) for name, packed in edition(desk)["files"].items()}
    assert [name for name, data in screen_files(built.packs[PACK], built).items() if made[name] != data] == []
    assert json.loads(made["desk.json"])["hq"] == built.hq

    desk.kill()
    host.missing.add(WASM)
    desk = chromium_profile()
    desk.page.add_init_script(ONLY_THE_EARLY_MARKER)
    desk.page.add_init_script(EVERY_FRAME)
    desk.open(host.url, ready=False).has(engine="failed")
    assert desk.page.evaluate("[...painted]") == [ASKED]
    assert next_call(desk) == new
    desk.page.wait_for_function("() => localStorage.getItem('shirei.rules') !== 'not yet'")
    # An even earlier kill leaves no marker at all.
    desk.page.evaluate("localStorage.removeItem('shirei.rules')")
    desk.open(host.url, ready=False)
    expect(desk("#lead h2")).to_have_text(ASKED)
    silent = Desk(desk.page.context.new_page())
    desk.page.close()
    silent.page.add_init_script(
        "indexedDB.open = () => Object.setPrototypeOf(new EventTarget(), IDBOpenDBRequest.prototype)"
    )
    silent.open(host.url, ready=False).has(rules="behind")
    expect(silent("#rules-banner")).to_be_visible()
    silent.asks("responds")
    expect(silent("#lead h2")).not_to_have_text(ASKED)
    desk = Desk(silent.page.context.new_page())
    silent.page.close()
    host.missing.clear()

    desk.open(host.url, ready=False)
    desk.answer("responds=yes")
    desk.tap("[data-do=hold]")
    desk.sheet("settings").locator("[data-do=rules]").tap()
    desk.tap('[data-do=rules-restore][data-at="-1"]')
    submit(desk, passphrase=PASSPHRASE)
    expect(desk("#rules-says")).to_contain_text("保留中")
    desk.tap("#held button", "[data-close=ambulance]")
    desk.sheet("settings").locator("[data-do=rules]").tap()
    desk.tap('[data-do=rules-restore][data-at="-1"]')
    submit(desk, passphrase="not the passphrase")
    expect(desk("#rules-says")).to_contain_text("パスフレーズが違います")
    goes_live(desk, passphrase=PASSPHRASE)
    load(desk, director.file(), "使いません")
    load(desk, Director("別の人").revise(DRAFT, {}).revise(DRAFT, {}).revise(DRAFT, {}).file(), "別の鍵")
    assert next_call(desk) == (library.packs[PACK]["hash"], 90, "approved")
    expect(desk("#rules-banner")).to_be_hidden()
    saved = load_library(Settings(desk).open("file").download(tmp_path))
    expect(desk("#rules-reminder")).to_be_hidden()
    assert (saved.clinical, [each.get("restores") for each in saved.ledger["revisions"]]) == (
        library.clinical,
        [None, 0],
    )

    page = host.folder / "index.html"
    page.write_text(page.read_text("utf-8").replace('"build":"', '"build":"updated-'), "utf-8")
    desk.open(host.url, ready=False).has(rules="remaking")
    expect(desk("#rules-banner")).to_contain_text("組込みの規則")
    desk.page.wait_for_event("load", timeout=300_000)
    expect(desk("#lead h2")).to_be_visible()
    expect(desk("#rules-banner")).to_be_hidden()
    assert edition(desk)["build"].startswith("updated-")


def test_a_first_approval_shows_what_is_signed_gives_way_to_a_call_and_leaves_no_draft(open_desk, host):
    desk = open_desk(f"{host.url}?edit={PACK}&row=16.2")
    desk.page.set_default_timeout(300_000)
    desk("[data-edit=age-from]").fill("60")
    desk("[data-edit=why]").fill("高齢者に限る")
    assert marker(desk) is None
    desk.tap("[data-edit-check]")
    desk("[data-editor=approve]").wait_for()
    for button, left in (("undo", None), ("redo", "not yet")):
        desk.tap(f"[data-editor={button}]")
        expect(desk("[data-editor=approve]")).to_have_count(int(bool(left)))
        assert marker(desk) == left
    desk("[data-editor=approve]").click()
    expect(desk("#rules-reasons li")).to_contain_text(re.compile("16 背部痛.*50歳以上 → 60歳以上"), timeout=300_000)
    expect(desk("#rules-reasons .downgrades")).to_contain_text(re.compile("：[1-9][0-9]*通り"))
    submit(desk, by="MC医師", fresh=PASSPHRASE, again="something else")
    expect(desk("#rules-again")).to_be_focused()
    expect(desk("#rules-fresh")).to_have_value(PASSPHRASE)
    submit(desk, again=PASSPHRASE)
    expect(desk("#rules-says")).to_contain_text("検査しています", timeout=300_000)
    desk("#place").fill("本町1-1")
    expect(desk("#sheet-rules")).to_be_hidden()
    desk.asks("responds")
    desk.tap("[data-close=ambulance]")

    desk.sheet("settings").locator("[data-do=rules]").tap()
    expect(desk("#rules-says")).to_contain_text("鍵は登録済み")
    expect(desk("#rules-job")).to_have_attribute("data-job", "approve")
    goes_live(desk, passphrase=PASSPHRASE)
    assert not [each for each in desk.stored("settings") if isinstance(each, dict) and "versions" in each]
    desk.tap("#rules-reminder [data-page=file]")
    expect(desk(".local-tabs [data-page=file]")).to_have_attribute("aria-pressed", "true")
    desk.tap("[data-do=rules-reminded]")
    expect(desk("#rules-reminder")).to_be_hidden()
    limits = desk.sheet("settings").locator("li:has([data-limit-changed])")
    expect(limits).to_contain_text("50歳未満")
    assert set(desk(".grounds li > .unbroken").evaluate_all("all => all.map(it => getComputedStyle(it).display)")) == {
        "inline"
    }


def test_without_the_engine_a_card_says_when_it_is_of_other_rules_than_the_call(open_desk, host):
    def with_another_window(route):
        page = route.fetch().text()
        route.fulfill(body=page.replace('"stroke_minutes":90', '"stroke_minutes":270'), content_type="text/html")

    host.missing.add(WASM)
    desk = open_desk(host.url, ready=False)
    desk.has(engine="failed")
    desk.answer("responds=yes")
    desk.pick("8")
    expect(desk("#static-card article")).to_be_visible()
    expect(desk("#card-of-other-rules")).to_be_hidden()
    desk.has(saved="yes")
    desk.page.route(host.url, with_another_window)
    desk.open(host.url, ready=False)
    expect(desk("#card-of-other-rules")).to_be_visible()


def test_a_linked_desk_is_offered_the_key_then_takes_newer_rules_and_withdrawals_by_itself(room, host, director):
    first, second = room.desk(host.url, "A", ready=False), room.desk(host.url, "B", ready=False)
    load(first, director.file(), "第1版")
    room.pair(first, second)
    second.has(rules="offered")
    second.tap("#rules-banner button")
    expect(second("#rules-job-note")).to_contain_text(fingerprint(director.key))
    submit(second)
    expect(second("#rules-job")).to_have_attribute("data-job", "take")
    director.approvals[0]["withdrawn"] = AT
    load(first, director.file(), "使いません")
    expect(second("#rules-banner")).to_be_hidden()
    expect(second("#rules-history")).to_contain_text("取り消し済み")
    expect(second("#rules-job")).to_be_hidden()

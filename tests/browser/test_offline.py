"""With the server stopped, and from a single file."""

import json
import shutil

from playwright.sync_api import expect

from support.desk import WASM


def use_everything(desk):
    """Each part of the app that needs a file of its own, for the first time."""
    desk.answer("responds=yes")
    desk.pick("8")
    desk.answer("8.2=yes")
    desk.tap("[data-action=helicopter]", "[data-do=language]")
    expect(desk('[data-question="8.3"]')).to_contain_text("headache")
    desk.tap(".top .collapse")
    desk.answer("responds=no", "breathing=no")
    desk.choose("cpr.begin=under_way")
    desk.tap("[data-close=ambulance]")
    shown = desk("#previous time").first
    tokyo = (int(shown.get_attribute("data-at")) // 1000 + 9 * 3600) % 86400
    expect(shown).to_have_text(f"{tokyo // 3600:02}:{tokyo // 60 % 60:02}:{tokyo % 60:02}")
    desk.sheet("settings").locator("[data-pack=seattle-2007]").tap()
    desk.answer("awake=no", "responds=no", "breathing=no")
    desk.sends("MED7")
    exported = desk.export()
    assert {json.loads(text)["id"] for text in exported["packs"].values()} == {"aichi-2009", "seattle-2007"}


def test_faults_7_and_8_under_a_sub_path_everything_works_for_the_first_time_offline(open_desk, serve, site):
    host = serve(site, "/shobo/119/")
    desk = open_desk("about:blank", ready=False, offline=True)
    asked = []
    desk.page.context.on("request", lambda request: asked.append(request.url))
    desk.open(host.url).has(offline="ready")
    host.stop()
    desk.open(host.url).has(offline="ready")
    use_everything(desk)
    assert f"{host.url}runtime/{WASM}" in [url.partition("?")[0] for url in asked]
    assert [url for url in asked if not url.startswith((host.url, "blob:"))] == []
    assert [path for path in host.requests if not path.startswith("/shobo/119/")] == []


def test_the_browser_finds_the_app_installable(chromium_profile, serve, site):
    desk = chromium_profile(whole=True).open(serve(site, "/shobo/119/").url)
    desk.has(offline="ready")
    session = desk.page.context.new_cdp_session(desk.page)
    assert session.send("Page.getAppManifest")["errors"] == []
    assert session.send("Page.getInstallabilityErrors")["installabilityErrors"] == []


def test_ready_offline_waits_until_every_file_is_held(open_desk, host):
    host.missing.add("seattle-2007-en.json")
    desk = open_desk(host.url, offline=True)
    desk.has(offline="no")
    expect(desk.sheet("settings")).to_contain_text("seattle-2007-en.json: HTTP 404")
    host.missing.clear()
    desk.page.reload()
    desk.has(offline="ready")


def test_the_single_file_does_everything_from_a_folder_of_its_own(open_desk, site, tmp_path):
    file = shutil.copy(site / "shirei-offline.html", tmp_path / "指令 offline.html")
    desk = open_desk("about:blank", ready=False)
    asked = []
    desk.page.context.on("request", lambda request: asked.append(request.url))
    desk.open(file.as_uri()).has(offline="ready")
    use_everything(desk)
    desk.has(saved="yes")
    desk.page.reload()
    desk.sends("MED7")
    assert {url for url in asked if not url.startswith("blob:")} == {file.as_uri()}

"""Reading the dossier and approving in the app, with no Python installed and no network."""

import json
import re
import shutil

from playwright.sync_api import expect

from shirei_build._load.library import load_library
from support.desk import axe_violations
from support.local_screen import Settings

NAME = "MC会長 <b>$&</b>"


def approval(desk):
    desk.sheet("settings").locator("[data-sheet=approval]").tap()
    expect(desk("#approval-dossier[href]")).to_be_visible()


def dossier(desk):
    with desk.page.context.expect_page() as opened:
        desk.tap("#approval-dossier")
    page = opened.value
    expect(page.locator(".sign")).to_have_css("border-top-width", "2px")  # Its style has passed the app's policy.
    return page


def stands(desk, state):
    expect(desk(".top [data-approval]")).to_have_attribute("data-approval", state)


def test_an_approval_made_offline_reaches_the_dossier_a_call_a_build_and_another_tablet(
    open_desk, host, site, library, tmp_path
):
    clinical = library.clinical["aichi-2009"]
    desk = open_desk(host.url, offline=True)
    desk.has(offline="ready")
    host.stop()
    approval(desk)
    page = dossier(desk)
    expect(page.locator(".hash")).to_contain_text(clinical[:12])
    expect(page.locator("[data-warning]").first).to_contain_text("1歳下より対応が軽くなる")
    written = (site / "dossier" / "aichi-2009-ja.html").read_text("utf-8")
    assert page.locator("[data-row]").count() == written.count("data-row=") > 100
    page.close()

    desk.tap("#approval-form [type=submit]")
    expect(desk("[data-notice=approval_no_name]")).to_be_visible()
    stands(desk, "none")
    desk("#approval-by").fill(NAME)
    before = desk("#approval-dossier").get_attribute("href")
    desk.tap("#approval-form [type=submit]")
    stands(desk, "approved")
    expect(desk("#approval-dossier")).not_to_have_attribute("href", before)
    assert axe_violations(desk.page) == []
    page = dossier(desk)
    for current in ("[data-current=standing][data-approval=approved]", "[data-current=history]"):
        expect(page.locator(current)).to_contain_text(NAME)
    page.close()

    desk.tap('#sheet-approval [data-sheet=""]')
    file = Settings(desk).open("file").download(tmp_path)
    standing = load_library(file).hq["standing"]["aichi-2009"]
    assert (standing["state"], standing["approval"]["by"]) == ("approved", NAME)
    desk.tap('#sheet-local [data-sheet=""]')
    desk.open(host.url).answer("responds=yes")
    [opened] = [event["data"] for event in desk.stored() if "clinical" in event["data"]]
    assert (opened["approval"], opened["clinical"]) == ("approved", clinical)

    single = shutil.copy(site / "shirei-offline.html", tmp_path / "alone.html")
    other = open_desk(f"{single.as_uri()}?lang=en")
    stands(other, "none")
    settings = Settings(other).open("file")
    settings.choose(file)
    settings.take("take-file")
    stands(other, "approved")
    other.tap('#sheet-local [data-sheet=""]')
    approval(other)
    expect(dossier(other).locator("[data-current=standing]")).to_contain_text(f"{NAME} approved this content")
    other.tap("[data-do=approval-ask]", "[data-do=approval-withdraw]")
    stands(other, "none")
    expect(other("#approval-history")).to_contain_text("withdrawn on")


def test_an_update_with_other_clinical_content_voids_what_the_tablet_recorded(open_desk, serve, site, tmp_path):
    folder = shutil.copytree(site, tmp_path / "site", ignore=shutil.ignore_patterns("print", "reference", "runtime"))
    desk = open_desk(serve(folder).url, ready=False)
    approval(desk)
    desk("#approval-by").fill(NAME)
    desk.page.keyboard.press("Enter")
    stands(desk, "approved")
    page = (folder / "index.html").read_text("utf-8")
    (folder / "index.html").write_text(
        re.sub('"clinical":"\\w{64}"', f'"clinical":{json.dumps("0" * 64)}', page), "utf-8"
    )
    desk.page.reload()
    stands(desk, "changed")
    expect(desk(".top [data-approval]")).to_contain_text("要再承認")
    approval(desk)
    expect(desk("#approval-form")).to_be_visible()

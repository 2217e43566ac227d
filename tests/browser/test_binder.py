"""What is read after a rule has been changed in the app: the replacement pages, the dossier and the reference."""

import json

import pypdfium2 as pdfium
from playwright.sync_api import expect

from shirei_build._load.compiler.library import compile_sources
from support.desk import SMALL_TARGETS, axe_violations
from support.director import Director
from support.local_screen import Settings

PACK, ASKED = "aichi-2009", "背中が<b>裂ける</b>ように痛みますか？"
CHANGE = {"row": "16.2", "set": {"when": {"age": "40.."}, "say": {"ja": ASKED, "en": "Tearing?"}}, "why": "若年例"}
DRAFT = {"changes": {PACK: {"changes": [CHANGE]}}, "options": {}}


def go_live(desk, revised):
    settings = Settings(desk).open("file")
    settings.choose(Director().revise(revised.draft, {PACK: revised.clinical[PACK]}).file())
    settings.take("take-file")
    settings.close()
    desk.tap("#rules-banner button")
    expect(desk("#rules-reasons li")).to_contain_text(["若年例"])
    desk.tap("#rules-job [type=submit]")
    expect(desk("#rules-says[data-state=working]")).to_be_visible()
    expect(desk("#rules-says[data-state=working]")).to_have_count(0, timeout=300_000)
    expect(desk("#rules-reminder")).to_contain_text("使い始めました", timeout=300_000)


def test_the_binder_the_dossier_and_the_reference_follow_rules_that_went_live(desk, site, library):
    revised = compile_sources(library.inputs, DRAFT).library
    stamp, mapped = revised.clinical[PACK][:12], json.loads((site / f"print/{PACK}-ja.json").read_bytes())["sections"]
    go_live(desk, revised)
    desk.sheet("settings").locator("[data-do=binder]").tap()
    expect(desk("#binder")).not_to_have_attribute("data-binder", "working", timeout=300_000)
    expect(desk("#binder-status")).to_contain_text("古くなっています")
    (number,) = mapped["16"]["pages"]
    expect(desk("#binder tbody th")).to_have_text(["16 背部痛", "この冊子の設定と用語"])
    assert (axe_violations(desk.page), desk.page.evaluate(SMALL_TARGETS)) == ([], [])

    printed = pdfium.PdfDocument(desk.page.pdf(prefer_css_page_size=True))
    assert len(printed) == desk("#binder-pages > *").count()
    assert [round(side * 25.4 / 72) for side in printed[1].get_size()] == [210, 297]
    card = "".join(printed[1].get_textpage().get_text_range().split())
    assert [words for words in (ASKED, "40歳以上", f"p.{number}/", stamp, "MC承認済み") if words not in card] == []
    # At full size, the tab's middle is black where the book has it.
    top, height = mapped["16"]["tab"]
    picture = printed[1].render(scale=4 * 25.4 / 72, grayscale=True).to_pil()
    assert [picture.getpixel((4 * 195, round(4 * (8 + y)))) for y in (top + 1, top + height - 1)] == [0, 0]

    desk.tap("[data-do=binder-filed]")
    expect(desk("#binder")).to_have_attribute("data-binder", "current")
    desk.tap('#sheet-binder [data-sheet=""]')
    expect(desk("[data-notice=books_outdated]")).to_be_visible()
    with desk.page.context.expect_page() as opened:
        desk.tap("#reference-link")
    expect(opened.value.locator("[data-outdated]")).to_be_visible()
    opened.value.close()

    desk.tap("[data-sheet=approval]")
    expect(desk("[data-notice=dossier_making]")).to_be_hidden(timeout=300_000)
    expect(desk("[data-notice=approval_no_dossier]")).to_be_hidden()
    with desk.page.context.expect_page() as opened:
        desk.tap("#approval-dossier")
    dossier = opened.value.locator
    expect(dossier(".hash")).to_contain_text(stamp)
    expect(dossier("[data-current=standing]")).to_have_attribute("data-approval", "approved")
    expect(dossier('[data-change="16.2"]')).to_contain_text(ASKED)
    expect(dossier("li:has([data-limit-changed])")).to_contain_text("50歳未満の裂けるような背部痛")
    expect(dossier("[data-crew-phrase]")).to_have_count(6)

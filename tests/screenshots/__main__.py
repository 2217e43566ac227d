"""Makes every picture in the docs from the real product: `python3 build.py test --screenshots`."""

import io
import tempfile
from contextlib import closing
from pathlib import Path

import pypdfium2
from PIL import Image
from playwright.sync_api import expect, sync_playwright

from shirei_build._host.browser import QUIET, find_chromium
from shirei_build._host.paths import CHECKOUT, MANUAL_SRC
from support.desk import TABLET, WASM, Desk
from support.local_screen import Settings
from support.reference_editions import PHONE
from support.room import Room
from support.sites import Host, shirei

IMAGES = CHECKOUT / "docs" / "images"
MANUAL_SCALE = 0.7
"""The manual is part of what every tablet downloads, so its pictures are cropped, small and coarse."""
PROOF_MS = 600_000


def shot(desk, part=None, *, height=None):
    """The screen, or the top of one part of it."""
    desk.page.wait_for_timeout(1200)  # Until the board has been drawn and the records counted.
    picture = Image.open(io.BytesIO(desk.page.screenshot())).convert("RGB")
    if not part:
        return picture
    x, y, width, whole = (desk(part).bounding_box()[key] for key in ("x", "y", "width", "height"))
    return picture.crop((x, y, x + width, y + min(height or whole, whole)))


def side_by_side(*pictures, gap=24):
    whole = Image.new("RGB", (sum(each.width + gap for each in pictures) - gap, pictures[0].height), "#e9edf2")
    for at, each in enumerate(pictures):
        whole.paste(each, (at * (each.width + gap), 0))
    return whole


def save(picture, name, scale=MANUAL_SCALE):
    if name.endswith(".png"):
        picture.quantize(256, Image.Quantize.FASTOCTREE).save(IMAGES / name, optimize=True)
    else:
        size = [round(side * scale) for side in picture.size]
        picture.resize(size, Image.Resampling.LANCZOS).save(MANUAL_SRC / name, quality=38, method=6)


def close_sheet(desk):
    desk.tap('.sheet:not([hidden]) > .sheet-head [data-sheet=""]')


def from_settings(desk, button):
    desk.sheet("settings").locator(button).tap()


def begin(desk, place, phone, age):
    for field, text in (("place", place), ("phone", phone), ("age", age)):
        desk(f"#{field}").fill(text)
    desk.tap("[data-set=place_confirmed]", "[data-set=sex][data-to=male]")


def arrest(desk, place):
    begin(desk, place, "000-0000-0102", "71")
    desk.answer("responds=no", "breathing=no")
    desk.tap("[data-action=code_blue]", "[data-action=ambulance]")
    desk.choose("cpr.begin=untrained", "cpr.hands_adult=next")
    desk.says("cpr.push_adult")


def demonstration(open_page, language):
    desk = open_page(f"?demo=1&lang={language}", TABLET)
    desk.has(invented="yes")
    expect(desk("#board [data-patient]").first).to_be_visible()
    return desk


def readme_pictures(open_page):
    save(shot(demonstration(open_page, "en")), "board.png")
    desk = open_page("?lang=en", TABLET)
    arrest(desk, "2-3-5 Honmachi, opposite the post office")
    save(shot(desk), "call.png")


def board_pictures(desk):
    save(shot(desk, "#sheet-board", height=470), "board.webp")
    desk("#board-rows .facts").nth(3).tap()
    desk.tap("#board-patient [data-about=hospitals]")
    save(shot(desk, "#sheet-hospitals", height=500), "hospitals.webp")
    close_sheet(desk)
    desk.tap("[data-details='']", "[data-do=open-shift]", "[data-hours='8']")
    expect(desk("[data-totals]")).to_be_visible()
    save(shot(desk, "#sheet-shift", height=458), "shift.webp", 0.6)
    close_sheet(desk)
    desk.tap("[data-do=open-disaster]", "[data-do=declare-disaster]")
    desk.has(disaster="on")
    desk.tap("[data-do=sort-board]")
    save(shot(desk, "#sheet-board", height=470), "disaster.webp", 0.6)
    desk.tap("[data-do=open-disaster]", "[data-do=end-disaster]")
    close_sheet(desk)


def call_pictures(desk):
    begin(desk, "見本市東区本町二丁目3-5", "000-0000-0101", "68")
    desk.answer("responds=yes")
    desk.pick("8")
    desk.answer("8.2=yes")
    desk("#dispatch-log [data-send]").first.tap()
    save(shot(desk), "call.webp")
    desk.tap("[data-close=ambulance]")
    begin(desk, "見本市東区本町一丁目1-8", "000-0000-0103", "54")
    desk.answer("responds=yes")
    desk.pick("15")
    desk.find_nothing()
    save(shot(desk, "#lead"), "flags.webp")
    desk.answer("flag.stroke=yes")
    desk.tap("[data-close=ambulance]")
    desk.has(call="none")
    desk.tap(".tools [data-type=fire]")
    save(shot(desk, "#centre"), "fire.webp", 0.6)
    desk.tap(".tools [data-close=ambulance]")


def office_pictures(desk):
    desk.sheet("records")
    expect(desk("#records [data-about]").first).to_be_visible()
    save(shot(desk, "#sheet-records", height=520), "records.webp")
    desk.tap("[data-sheet=review]", "[data-do=review-make]")
    expect(desk("#review-save")).to_be_visible(timeout=PROOF_MS)
    save(shot(desk, "#sheet-review"), "review.webp", 0.6)
    from_settings(desk, "[data-sheet=readiness]")
    expect(desk("#readiness")).to_have_attribute("data-state", "ask")
    save(shot(desk, "#sheet-readiness", height=370), "readiness.webp")
    Settings(desk).open("units")
    save(shot(desk, "#sheet-local", height=440), "local.webp", 0.6)


def drill_pictures(desk):
    from_settings(desk, "[data-sheet=drill]")
    desk("#drill-trainee").fill("見本")
    desk.tap("[data-do=drill-start][data-id=gasping-as-snoring]")
    desk.answer("responds=no")
    desk.asks("breathing")
    save(shot(desk, "html", height=560), "drill.webp", 0.6)
    desk.answer("breathing=no")
    desk.tap("[data-action=code_blue]", "[data-action=ambulance]", ".tools [data-close=ambulance]")
    expect(desk(".drill-verdict")).to_be_visible()
    save(shot(desk, "#sheet-drill", height=380), "debrief.webp", 0.6)


def rules_pictures(open_page):
    desk = open_page("?edit=aichi-2009&row=16.2", TABLET)
    desk("[data-edit=age-from]").fill("40")
    desk("[data-edit=why]").fill("40代の大動脈解離を見逃さないため")
    desk(".editor-form").evaluate("(form) => form.scrollIntoView()")
    save(shot(desk, "#sheet-editor"), "editor.webp", 0.6)
    desk.tap("[data-edit-check]")
    expect(desk("[data-proof=passed]")).to_be_visible(timeout=PROOF_MS)
    save(shot(desk, "#sheet-editor"), "proof.webp", 0.6)
    desk.tap("[data-editor=approve]")
    expect(desk("#rules-reasons li")).to_contain_text("背部痛", timeout=PROOF_MS)
    for name, text in (
        ("by", "MC医師"),
        ("fresh", "見本のためのパスフレーズです"),
        ("again", "見本のためのパスフレーズです"),
    ):
        desk(f"#rules-{name}").fill(text)
    desk("#rules-job").evaluate("(form) => form.scrollIntoView()")
    save(shot(desk, "#sheet-rules"), "approve.webp")
    with desk.page.expect_event("load", timeout=PROOF_MS):
        desk.tap("#rules-job [type=submit]")
    from_settings(desk, "[data-do=binder]")
    expect(desk("#binder")).to_have_attribute("data-binder", "outdated", timeout=PROOF_MS)
    save(shot(desk, "#sheet-binder", height=480), "binder.webp", 0.6)


def link_picture(room, url):
    one, two = (room.desk(url, name, ready=False) for name in ("1番台", "2番台"))
    room.pair(one, two)
    one.invite()
    save(shot(one, "#sheet-team", height=465), "link.webp", 0.6)


def reference_picture(open_page):
    pages = (f"reference/aichi-2009/ja/{page}.html" for page in ("index", "card-11"))
    save(side_by_side(*(shot(open_page(page, PHONE)) for page in pages)), "reference.webp")


def job_pictures(open_page, language, place, unit):
    """The hand-over, the times and the code for the desk."""
    desk = open_page(f"?lang={language}", TABLET)
    phone = open_page(f"reference/aichi-2009/{language}/scan.html", TABLET | PHONE)
    begin(desk, place, "", "78")
    desk.answer("responds=yes")
    desk.pick("8")
    desk.answer("8.2=yes")
    desk.tap("#dispatch-log [data-about=handover]")
    phone("#pasted").fill(desk("[data-qr-text]").text_content())
    expect(phone("[data-stamp=en_route]")).to_be_visible()
    phone.has(offline="ready")
    pictures = [shot(phone)]
    for step in ("en_route", "on_scene", "at_patient"):
        phone(f"[data-stamp={step}]").press("Enter")
    phone("#job h3").first.evaluate("(heading) => heading.scrollIntoView()")
    pictures.append(shot(phone))
    phone.tap("#job .line[data-hand-back]")
    phone("#unit").fill(unit)
    phone("#unit").blur()
    return [*pictures, shot(phone)]


def crew_pictures(open_page):
    job = job_pictures(open_page, "en", "1-2-3 Honmachi, flat 201", "Ambulance 1")
    save(side_by_side(*job), "crew-job.png")
    home = shot(open_page("reference/aichi-2009/en/index.html", PHONE))
    save(side_by_side(home, job[0]), "reference-phone.png")
    save(side_by_side(*job_pictures(open_page, "ja", "見本市本町1-2-3 201号室", "救急1")), "job.webp", 0.6)


def book_pictures(site):
    def page(book, title=None):
        pdf = pypdfium2.PdfDocument(site / "print" / f"{book}.pdf")
        number = (
            next(mark.get_dest().get_index() for mark in pdf.get_toc() if title in mark.get_title()) if title else 0
        )
        return pdf[number].render(scale=1.5).to_pil().convert("RGB")

    save(page("fdma-v3-en", "Back pain"), "book-page.png")
    save(side_by_side(page("aichi-2009-ja"), page("aichi-2009-ja", "胸痛")), "book.webp", 0.45)


def screen_pictures(chromium, host, scratch):
    browser = chromium.launch(executable_path=find_chromium(), args=QUIET)

    def open_page(address, device):
        context = browser.new_context(**device | {"permissions": ["screen-wake-lock"]})
        desk = Desk(context.new_page()).open(host.url + address, ready=address.startswith("?"))
        desk.has(offline="ready")
        return desk

    desk = demonstration(open_page, "ja")
    for take in (board_pictures, call_pictures, office_pictures, drill_pictures):
        take(desk)
    for take in (readme_pictures, rules_pictures, reference_picture, crew_pictures):
        for context in browser.contexts:
            context.close()
        take(open_page)
    browser.close()
    host.missing.add(WASM)  # Linking needs no engine.
    with closing(Room(chromium, scratch, QUIET)) as room:
        link_picture(room, host.url)


def main(scratch):
    site = scratch / "dist"
    built = shirei("build", "--out", site)
    assert built.returncode == 0, built.stderr
    expect.set_options(timeout=60_000)
    with sync_playwright() as playwright:
        screen_pictures(playwright.chromium, Host(site), scratch)
    book_pictures(site)


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as folder:
        main(Path(folder))

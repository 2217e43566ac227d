"""Makes every picture in the docs from the real product: `python3 build.py test --screenshots`."""

import io
import tempfile
from pathlib import Path

import pypdfium2
from PIL import Image
from playwright.sync_api import expect, sync_playwright

from shirei_build._host.browser import QUIET, find_chromium
from shirei_build._host.paths import CHECKOUT, MANUAL_SRC
from support.desk import TABLET, Desk
from support.local_screen import Settings
from support.reference_editions import PHONE
from support.sites import Host, shirei

IMAGES = CHECKOUT / "docs" / "images"
MANUAL_WIDTH = 900
"""The manual is part of what every tablet downloads."""


def shot(desk):
    desk.page.wait_for_timeout(1200)  # Until the board has been drawn and the records counted.
    return Image.open(io.BytesIO(desk.page.screenshot())).convert("RGB")


def side_by_side(*pictures, gap=24):
    whole = Image.new("RGB", (sum(each.width + gap for each in pictures) - gap, pictures[0].height), "#e9edf2")
    for at, each in enumerate(pictures):
        whole.paste(each, (at * (each.width + gap), 0))
    return whole


def save(picture, name):
    if name.endswith(".png"):
        picture.quantize(256, Image.Quantize.FASTOCTREE).save(IMAGES / name, optimize=True)
    else:
        picture.thumbnail((MANUAL_WIDTH, 640), Image.Resampling.LANCZOS)
        picture.save(MANUAL_SRC / name, quality=55, method=6)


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


def desk_pictures(open_page):
    desk = open_page("?lang=en", TABLET)
    arrest(desk, "2-3-5 Honmachi, opposite the post office")
    save(shot(desk), "call.png")

    desk = open_page("?demo=1", TABLET)
    desk.has(invented="yes")
    desk.tap('#sheet-board [data-sheet=""]')
    begin(desk, "見本市東区本町二丁目3-5", "000-0000-0101", "68")
    desk.answer("responds=yes")
    desk.pick("8")
    desk.answer("8.2=yes")
    desk("#dispatch-log [data-send]").first.tap()
    save(shot(desk), "call.webp")
    desk.tap("[data-close=ambulance]")
    arrest(desk, "見本城公園")
    desk.tap("[data-close=ambulance]")
    begin(desk, "見本市東区本町一丁目1-8", "000-0000-0103", "54")
    desk.answer("responds=yes")
    desk.pick("15")
    desk.find_nothing()
    save(shot(desk), "flags.webp")
    desk.answer("flag.stroke=yes")
    desk.tap("[data-close=ambulance]")
    for name in ("board", "records"):
        desk.sheet(name)
        expect(desk("#board [data-patient], #records [data-about]").filter(visible=True).first).to_be_visible()
        save(shot(desk), f"{name}.webp")
    desk.sheet("settings").locator("[data-sheet=readiness]").tap()
    expect(desk("#readiness")).to_have_attribute("data-state", "ask")
    save(shot(desk), "readiness.webp")
    Settings(desk).open("units")
    save(shot(desk), "local.webp")


def phone_pictures(open_page):
    for language, name in (("en", "reference-phone.png"), ("ja", "reference.webp")):
        pages = (f"reference/aichi-2009/{language}/{page}.html" for page in ("index", "card-11"))
        save(side_by_side(*(shot(open_page(page, PHONE | {"device_scale_factor": 2})) for page in pages)), name)


def job_picture(open_page):
    desk = open_page("?lang=en", TABLET)
    phone = open_page("reference/aichi-2009/en/scan.html", TABLET | PHONE)
    begin(desk, "1-2-3 Honmachi, flat 201", "", "78")
    desk.answer("responds=yes")
    desk.pick("8")
    desk.answer("8.2=yes")
    desk.tap("#dispatch-log [data-about=handover]")
    phone("#pasted").fill(desk("[data-qr-text]").text_content())
    pictures = [shot(phone)]
    for step in ("en_route", "on_scene", "at_patient"):
        phone(f"[data-stamp={step}]").press("Enter")
    phone("#job h3").first.evaluate("(heading) => heading.scrollIntoView()")
    pictures.append(shot(phone))
    phone.tap("#job .line[data-hand-back]")
    phone("#unit").fill("Ambulance 1")
    phone("#unit").blur()
    save(side_by_side(*pictures, shot(phone)), "crew-job.png")


def book_pictures(site):
    def page(book, title=None):
        pdf = pypdfium2.PdfDocument(site / "print" / f"{book}.pdf")
        number = (
            next(mark.get_dest().get_index() for mark in pdf.get_toc() if title in mark.get_title()) if title else 0
        )
        return pdf[number].render(scale=1.5).to_pil().convert("RGB")

    save(page("fdma-v3-en", "Back pain"), "book-page.png")
    save(side_by_side(page("aichi-2009-ja"), page("aichi-2009-ja", "胸痛")), "book.webp")


def main(site):
    built = shirei("build", "--out", site)
    assert built.returncode == 0, built.stderr
    host = Host(site)
    expect.set_options(timeout=60_000)
    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=find_chromium(), args=QUIET)

        def open_page(address, device):
            context = browser.new_context(**device | {"permissions": ["screen-wake-lock"]})
            desk = Desk(context.new_page()).open(host.url + address, ready=address.startswith("?"))
            desk.has(offline="ready")
            return desk

        desk_pictures(open_page)
        phone_pictures(open_page)
        job_picture(open_page)
    book_pictures(site)


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        main(Path(scratch) / "dist")

"""The desk's QR code, read on the crew's phone."""

import base64
import io
import json

import pytest
import zxingcpp
from PIL import Image
from playwright.sync_api import expect

from support.desk import axe_violations

SCAN = "reference/aichi-2009/ja/scan.html"

CAMERA = """navigator.mediaDevices.getUserMedia = async () => {
  const bytes = Uint8Array.from(atob(%s), (letter) => letter.charCodeAt(0));
  const picture = await createImageBitmap(new Blob([bytes]));
  const canvas = Object.assign(document.createElement("canvas"), { width: picture.width, height: picture.height });
  setInterval(() => canvas.getContext("2d").drawImage(picture, 0, 0), 50);
  return canvas.captureStream();
};"""


def photo(phone, png):
    phone("#photo").set_input_files({"name": "photo.png", "mimeType": "image/png", "buffer": png})


def code_for(text):
    code = zxingcpp.create_barcode(text, zxingcpp.BarcodeFormat.QRCode).to_image(scale=6)
    png = io.BytesIO()
    Image.fromarray(code).save(png, "PNG")
    return png.getvalue()


def test_the_code_on_the_desk_is_read_by_camera_and_leads_to_its_card(desk, open_phone, host):
    desk("#place").fill("髙﨑町𠮷1 <i>")
    desk.answer("responds=yes")
    desk.pick("8")
    desk.answer("8.2=yes")
    desk.tap("#dispatch-log [data-about=handover]")
    picture = base64.b64encode(desk("#handover [data-qr]").screenshot()).decode()
    phone = open_phone(host.url + SCAN, script=CAMERA % json.dumps(picture))
    phone.tap("[data-do=camera]")
    expect(phone("#scanned dd")).to_have_text(desk(".radio dd").all_inner_texts())
    expect(phone("#named a:visible")).to_have_text(["事前管制", "8 脳卒中"])
    assert axe_violations(phone.page) == []
    phone.tap('#named [data-card="8"]')
    expect(phone("h1")).to_contain_text("脳卒中")
    phone.open(host.url + SCAN, ready=False)
    expect(phone("#scanned")).to_contain_text("髙﨑町𠮷1 <i>")


@pytest.fixture
def phone(open_phone, host):
    return open_phone(host.url + SCAN)


def test_any_other_picture_is_named_as_such_and_clears_the_last_patient(phone):
    photo(phone, code_for("119\nPlace: here\n#shirei1 fdma-v3 R2 8"))
    expect(phone("[data-says=other_pack]")).to_contain_text("fdma-v3")
    expect(phone("#scanned dd")).to_have_text("here")
    expect(phone("#named")).to_be_hidden()
    for png, message in [(code_for("119\nPlace: x\n#shirei2 a b c"), "not_ours"), (b"not a picture", "no_code")]:
        photo(phone, png)
        expect(phone(f"[data-says={message}]")).to_be_visible()
        expect(phone("#scanned")).to_be_hidden()

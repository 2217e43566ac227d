"""Writes the fixtures of the present stored formats. It is run by name, once for each new format."""

import gzip
import json

from shirei._records.reader import EXPORT_FORMAT
from support.exports import AWKWARD
from support.formats import FORMATS
from support.record_screen import download, dump, take_stroke
from support.shifts import LOCAL


def test_freeze(desk):
    desk.equip(LOCAL)
    take_stroke(desk, AWKWARD)
    desk.tap('#dispatch-log [data-send="救急1"]', "[data-close=ambulance]")
    desk.sheet("board")
    desk.tap('[data-roster="救急2"]', "[data-do=open-disaster]", "[data-do=declare-disaster]")
    desk.tap("[data-do=open-disaster]", "[data-do=end-disaster]")
    desk.page.keyboard.press("Escape")
    desk("#place").fill("港町2")
    desk.answer("responds=no", "breathing=no")
    desk.choose("cpr.begin=under_way")
    desk.says("cpr.under_way")
    desk.has(saved="yes")
    database = dump(desk)
    made = {f"database-{database['version']}": json.dumps(database, ensure_ascii=False).encode()}
    for name, data in (made | {f"export-{EXPORT_FORMAT}": download(desk)}).items():
        file = FORMATS / f"{name}.json.gz"
        if not file.exists():
            file.write_bytes(gzip.compress(data, mtime=0))
        assert gzip.decompress(file.read_bytes()).startswith(b"{")

"""Damaged and oversized files get a clear error or a sound result."""

import json
import struct
import subprocess
import sys
import zipfile
from datetime import datetime
from pathlib import Path

import pytest

from shirei._places.aeds import Aeds, pack_aeds
from shirei._places.place_index import pack_places
from shirei._places.places import Places
from shirei_build._host.messages import in_japanese
from shirei_lists import _limits as limits
from shirei_lists._read import read_list
from shirei_lists._reading import KINDS, ListError
from support.fuzz import SCALE, damaged_bytes, seeded
from support.list_files import HEADER, ROWS, as_csv, as_xls, as_xlsx, sheet_xml

TABLE = [HEADER, *ROWS]
PIECES = [
    *"月火土日祝、。～()第十丁目字市区郡-\t\f\n\"'0²٣\\",
    *(
        "9:00",
        "25時",
        "12/29",
        "13月40日",
        "を除く",
        "休館日:",
        "まで",
        "24時間",
        "のみ",
        "翌",
        "pm",
        "名称",
        "1e9",
        "35.1",
    ),
]

CAPPED = """
import resource, sys
resource.setrlimit(resource.RLIMIT_CPU, (20, 20))
resource.setrlimit(resource.RLIMIT_AS, (500 << 20, 500 << 20))
from shirei_lists._reading import ListError
from shirei_lists._read import read_list
try:
    read_list("aed", sys.stdin.buffer.read())
except ListError as error:
    print(error)
"""


def read_soundly(kind, data):
    try:
        reading = read_list(kind, data)
    except ListError as error:
        refusal = error
    else:
        entries = reading["entries"]
        assert json.loads(json.dumps(reading, ensure_ascii=False, allow_nan=False).encode()) == reading
        assert all(entry["name"] and (entry["lat"] is None or 20 <= entry["lat"] <= 46) for entry in entries)
        return entries
    assert in_japanese(refusal.message) != str(refusal)
    return None


@pytest.mark.parametrize(
    "data",
    [
        *(as_csv(TABLE, encoding) for encoding in ("utf-8", "cp932", "utf-16")),
        as_xlsx({"一覧": TABLE}, compression=zipfile.ZIP_STORED),
        as_xls({"一覧": TABLE}),
        *((Path(__file__).parent / "inputs" / f"aed_points.{form}").read_bytes() for form in ("geojson", "kml")),
    ],
    ids=["utf-8", "cp932", "utf-16", "xlsx", "xls", "geojson", "kml"],
)
def test_damaged_bytes(data):
    chance = seeded()
    assert {read_soundly("aed", damaged_bytes(data, chance)) is None for _ in range(300 * SCALE)} == {True, False}


def test_damaged_xml_in_a_sound_archive():
    chance = seeded()
    xml = sheet_xml([*TABLE, ["<v>0</v>", 1.5]], '<mergeCell ref="A2:A3"/>').encode()
    files = (
        as_xlsx({"一覧": damaged_bytes(xml, chance).decode(errors="ignore")}, "<si><t>駅</t></si>")
        for _ in range(300 * SCALE)
    )
    assert {read_soundly("aed", data) is None for data in files} == {True, False}


@pytest.mark.parametrize("kind", KINDS)
def test_nonsense_in_cells_is_read_packed_and_searched(kind):
    chance = seeded()

    def nonsense():
        return "".join(chance.choices(PIECES, k=chance.randint(0, 6)))

    own = {
        "aed": "利用可能曜日 開始時間 終了時間 利用可能時間 備考",
        "hospital": "救急区分 診療科目",
        "places": "町名 丁目",
    }
    header = ["名称", "カナ", "住所", "市区町村名", "緯度", "経度", *own[kind].split()]
    entries = read_soundly(kind, as_csv([header, *([nonsense() for _ in header] for _ in range(800))]))
    aeds = Aeds(pack_aeds(entries))
    places = Places(pack_places(entries), aeds.landmarks)
    assert len(aeds) == len(entries) > 400
    for typed in (nonsense() for _ in range(200)):
        assert len(places.suggest(typed, 5)) <= 5
        assert len(aeds.matching(typed, datetime(2027, 1, 1), 3)) <= 3
        assert (found := places.locate(typed)) is None or found.name


def xls_with_a_loop():
    """Its workbook counts as a small stream, whose first sector leads to itself."""
    data = bytearray(as_xls({"a": []}))
    struct.pack_into("<3i", data, 56, 8192, 7, 1)
    struct.pack_into("<i", data, data.index("Root Entry".encode("utf-16-le")) + 120, 1)
    return bytes(data)


OVERSIZED = {
    "is damaged": xls_with_a_loop,
    "larger than 20 MB": lambda: b"a" * (limits.MOST_BYTES + 1),
    "more than 100,000 rows": lambda: b"name\n" + b"a\n" * limits.MOST_ROWS,
    "more than 500 columns": lambda: b"name" + b",a" * limits.MOST_COLUMNS,
    "more than 3,000,000 cells": lambda: b"," * limits.MOST_BYTES,
    "a cell with no end": lambda: b"name\n" + b"a" * 10**7,
    "unzips to more than 60 MB": lambda: as_xlsx({"a": " " * limits.MOST_UNZIPPED}),
    "more than 100 sheets": lambda: as_xlsx({str(number): [] for number in range(101)}),
    "500 columns": lambda: as_xlsx({"a": '<row r="1048576"><c r="XFD1048576"><v>1</v></c></row>'}),
    "3,000,000 cells": lambda: as_xlsx({"a": "<a>" + '<row><c r="SF1"><v>1</v></c></row>' * 7000 + "</a>"}),
    "damaged": lambda: as_xlsx({"a": "<a>" * 10**6}),
    "100,000 rows": lambda: b"[" + b'{"a":1},' * 590_000 + b"{}]",
    "nested too deeply": lambda: b"<kml>" + b"<a>" * 10**6,
}


@pytest.mark.skipif(sys.platform != "linux", reason="the caps are Linux's")
@pytest.mark.parametrize("cause", OVERSIZED)
def test_a_file_past_a_limit_is_refused_under_a_cap_on_time_and_memory(cause):
    done = subprocess.run([sys.executable, "-c", CAPPED], input=OVERSIZED[cause](), capture_output=True, check=True)
    assert cause in done.stdout.decode()

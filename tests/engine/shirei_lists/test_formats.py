"""Encodings, delimiters and workbooks."""

import json
import sys

import pytest

from shirei._errors import InputError
from shirei_build._host.messages import in_japanese
from shirei_lists._read import read_list
from shirei_lists._reading import ListError
from support.list_files import HEADER, ROWS, as_csv, as_xls, as_xlsx, sheet_xml

TABLE = [HEADER, *ROWS]
EXPECTED = [(name, address, float(lat), float(lon), spot) for name, address, lat, lon, spot in ROWS]


def values(reading):
    return [(e["name"], e["address"], e["lat"], e["lon"], e["spot"]) for e in reading["entries"]]


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "cp932", "utf-16", "utf-16-le", "utf-16-be", "utf-32"])
@pytest.mark.parametrize(("delimiter", "newline"), [(",", "\r\n"), ("\t", "\n"), (";", "\r")])
def test_text_is_read_in_any_encoding_with_any_delimiter(encoding, delimiter, newline):
    reading = read_list("aed", as_csv(TABLE, encoding, delimiter, newline))
    assert values(reading) == EXPECTED
    assert reading["understood"]["encoding"] == encoding.removesuffix("-sig")


def test_euc_jp_is_not_taken_for_shift_jis():
    assert values(read_list("aed", as_csv(TABLE[:2], "euc_jp"))) == EXPECTED[:1]


@pytest.mark.parametrize(("write", "form"), [(as_xlsx, "xlsx"), (as_xls, "xls")])
def test_a_workbook_gives_its_list_and_not_its_cover_or_example(write, form):
    rows = [[*HEADER, "開始時間", "終了時間"], ["みどり会館", "", 35.1012, 136.9013, "", 0.3541666666666667, 0.71875]]
    reading = read_list("aed", write({"表紙": [["お知らせ"]], "作成例": TABLE, "一覧": rows}))
    assert [(e["name"], e["lat"], e["hours"]["words"]) for e in reading["entries"]] == [
        ("みどり会館", 35.1012, "8:30～17:15")
    ]
    assert (reading["understood"]["format"], reading["understood"]["sheet"], reading["problems"]) == (form, "一覧", [])
    assert json.loads(json.dumps(reading)) == reading


def test_a_second_list_in_a_workbook_is_reported_and_a_hidden_one_is_passed_over():
    reading = read_list("aed", as_xlsx({"旧": TABLE[:2], "東": TABLE, "西": TABLE}, hidden=["旧"]))
    assert reading["understood"]["sheet"] == "東"
    assert [(p["code"], "西" in p["message"], "西" in in_japanese(p["message"])) for p in reading["problems"]] == [
        ("other_sheet", True, True)
    ]


def test_phonetic_runs_are_not_part_of_a_name():
    strings = "<si><r><t>みどり</t></r><r><t>会館_x000D_</t></r><rPh><t>カイカン</t></rPh></si>"
    assert values(read_list("aed", as_xlsx({"一覧": [HEADER, ["<v>0</v>", *ROWS[0][1:]]]}, strings))) == EXPECTED[:1]


def test_a_cell_merged_downward_belongs_to_each_row():
    sheet = sheet_xml(
        [HEADER, ROWS[0], ["", *ROWS[0][1:4], "3階"]], '<mergeCells><mergeCell ref="A2:A3"/></mergeCells>'
    )
    entries = read_list("aed", as_xlsx({"一覧": sheet}))["entries"]
    assert [(e["name"], e["spot"]) for e in entries] == [("みどり会館", "1階 受付"), ("みどり会館", "3階")]


def test_without_xlrd_an_old_workbook_gets_advice(monkeypatch):
    monkeypatch.setitem(sys.modules, "xlrd", None)
    with pytest.raises(InputError, match="save it as xlsx or CSV"):
        read_list("aed", as_xls({"一覧": TABLE}))


@pytest.mark.parametrize(
    ("data", "cause"),
    [
        (b"", "is empty"),
        (as_csv([HEADER]), "no entries below the header in row 1"),
        (as_csv(ROWS), "no header row names the entries"),
        (b"%PDF-1.7", "a PDF"),
        (b"<!DOCTYPE html><p>Not found", "HTML"),
        (b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR", "not CSV, xlsx or xls"),
        (b"PK\5\6" + bytes(18), "zip archive"),
        (as_xlsx({"一覧": TABLE})[:-40], "damaged"),
        (as_xls({"一覧": TABLE})[:900], "damaged"),
        (as_xlsx({"一覧": '<!DOCTYPE a [<!ENTITY b "c">]><worksheet/>'}), "damaged"),
        (as_csv(TABLE[:2]) + '"閉じない,本町\r\n港,港\r\n'.encode(), "row 3 has a quotation mark"),
        (as_csv(TABLE[:3]) + as_csv(ROWS[2:], "cp932"), "line 4 is not text"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_a_refusal_names_its_cause_in_both_languages(data, cause):
    with pytest.raises(ListError, match=cause) as refusal:
        read_list("aed", data)
    assert in_japanese(refusal.value.message).endswith("。")

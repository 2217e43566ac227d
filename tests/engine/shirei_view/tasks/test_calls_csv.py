"""What Japanese Excel is given."""

import csv
import io
import json

import pytest

from shirei_build._host.messages import message_catalog
from shirei_build._render.site.screens import make_renderer
from shirei_view._tasks import calls_csv
from shirei_view._words.spreadsheet import line
from support.exports import AWKWARD, Taken, export_of
from support.taken_calls import Live


@pytest.fixture(scope="module")
def table(library, pack):
    renderer = make_renderer(library)

    def make(*calls, language="ja", personal=True):
        request = export_of(pack, *calls) | {"heading": True, "personal": personal, "utcOffset": 0}
        reply = calls_csv.run(
            renderer,
            renderer.translator(language, {})._replace(messages=message_catalog()),
            json.loads(json.dumps(request)),
            b"",
        )
        return reply["text"].encode()

    return make


def rows(data):
    return list(csv.DictReader(io.StringIO(data.decode("utf-8-sig"), newline="")))


def cell(text):
    return next(csv.reader(io.StringIO(line([text, 0]), newline="")))[0]


def test_fault_15_it_has_a_bom_and_keeps_every_character(table, pack):
    data = table(Taken(pack).stroke(AWKWARD).close(), Taken(pack, "b"))
    assert data.startswith(b"\xef\xbb\xbf")
    assert data.count(b"\r\n") == 3
    assert [row["場所"] for row in rows(data)] == [AWKWARD, ""]


def test_a_row_has_the_level_the_local_times_the_units_and_the_hospital(table, pack):
    taken = Taken(pack).stroke(phone="09000000001").close().do("unit_sent", unit="救急1")
    taken.do("unit_moved", unit="救急1", status="diverted").do("unit_sent", unit="隣市救急", aid=True)
    taken.do("inquired", hospital="甲病院", reply="refused", reason="no_bed")
    taken.do("inquired", hospital="乙病院", reply="accepted")
    taken.time += 3_600_000
    [row] = rows(table(taken.do("unit_moved", unit="隣市救急", status="on_scene")))
    expected = {
        "覚知時刻": "2026/09/21 23:13:20",
        "通話終了時刻": "2026/09/21 23:13:29",
        "種別": "救急",
        "判定": pack["levels"]["pre_control"]["label"]["ja"],
        "年齢（歳）": "72",
        "電話番号": "'09000000001",
        "出動隊": "救急1 (転進)、隣市救急 (応援)",
        "出動時刻": "2026/09/21 23:13:30",
        "現場到着時刻": "2026/09/22 00:13:35",
        "引揚時刻": "",
        "受入医療機関": "乙病院",
        "照会回数": "2",
        "照会結果": "甲病院 受入不能 (ベッド満床)、乙病院 受入可",
    }
    assert {name: row[name] for name in expected} == expected


def test_personal_columns_can_be_left_out(table, pack):
    taken = Taken(pack).stroke("SECRET", "SECRET").note(name="SECRET", complaint="SECRET", override_reason="SECRET")
    assert table(taken, language="en").count(b"SECRET") == 5
    assert b"SECRET" not in table(taken, language="en", personal=False)


def test_a_call_without_its_pack_has_the_result_that_was_shown(table):
    [row] = rows(table(Taken({"id": "gone", "hash": "0" * 64}).do("shown", level="R1", codes=["R1"], actions=[])))
    assert (row["判定"], row["種別"], row["プロトコル"]) == ("R1", "対応中", "gone")


@pytest.mark.parametrize(
    "text",
    [
        *(
            "=1+1",
            "+81 90",
            "-2+3",
            "@SUM(A1)",
            "＝1+1",
            "＋1",
            "－1",
            "＠a",
            " =1",
            "\t=1",
            "\r=1",
            "\n=1",
            "\u200b=1",
        ),
        *("0561234567", "090-1234-5678", "3-1-2", "３－１－２", "1/2", "3:15", "1e5", "(100)", "50%", "¥100", "1 1/2"),
        *("1月2日", "令和3年1月2日", "R3.1.2", "Mar-1", "3 PM", "10時30分", "TRUE", "#N/A", "'quoted"),
    ],
)
def test_text_that_excel_would_change_is_marked_as_text(text):
    assert cell(text) == f"'{text}"


@pytest.mark.parametrize("text", ["三の丸3-1-2", "3丁目1-2", "R1", "MED7", "救急1", "a=b", 'b","=1', "日本", "May"])
def test_other_text_is_left_alone(text):
    assert cell(text) == text


def test_red_flags_that_find_nothing_and_the_waiting_script_change_no_cell(table, pack):
    def headache():
        return Live(pack).answer("responds=yes").do("picked", card="15").answer("15.3=no", "15.4=no", "15.5=no")

    assert table(headache().answer("flag.stroke=no", "flag.septic=no").step("understood")) == table(headache())
    [row] = rows(table(headache().answer("flag.septic=yes")))
    assert row["判定"] == pack["levels"]["pre_control"]["label"]["ja"]

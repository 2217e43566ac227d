"""Headers, columns and rows as municipalities lay them out."""

import pytest

from shirei_lists._read import read_list
from shirei_lists._reading import ListError
from support.list_files import HEADER, ROWS, as_csv


def read(kind, *lines):
    return read_list(kind, "\n".join(lines).encode())


def first(kind, *lines):
    return read(kind, *lines)["entries"][0]


@pytest.mark.parametrize(
    ("header", "row"),
    [
        (
            "NO,市区町村名,名称,名称_カナ,住所,方書,緯度,経度,設置位置",
            "1,0001,会館,カイカン,若葉市本町1,,35.123,136.987,受付",
        ),
        (
            "ID,地方公共団体名,名称,名称_英字,町字ID,所在地_連結表記,所在地_市区町村,所在地_町字,緯度,経度,高度の値,設置位置",
            "1,若葉市,会館,Hall,0001,若葉市本町1,若葉市,本町,35.123,136.987,4,受付",
        ),
        (
            "名称,所在地_市区町村,所在地_町字,所在地_番地以下,緯度,経度,設置位置",
            "会館,若葉市,本町,1,35.123,136.987,受付",
        ),
        ("#id,longitude,latitude,location,address,installationPosition", "1,136.987,35.123,会館,若葉市本町1,受付"),
        (
            "施　設　名,所在地,緯度（世界測地系）,経度（世界測地系）,設置場所,",
            "会館,若葉市本町1,３５．１２３,136.987 ,受付",
        ),
        ("設置場所,住所,緯度・経度,設置位置", '会館,若葉市本町1,"35.123, 136.987",受付'),
        ("名称,住所,X,Y,設置位置", "会館,若葉市本町1,136.987,35.123,受付"),
        ("名称,住所,位置,,設置位置\n,,緯度,経度,", "会館,若葉市本町1,35.123,136.987,受付"),
        ("名称,住所,緯度,経度,設置位置\nname,address,lat,lon,spot", "会館,若葉市本町1,35.123,136.987,受付"),
        ("name,address,lat,lon,spot\n名称,住所,緯度,経度,設置位置", "会館,若葉市本町1,35.123,136.987,受付"),
    ],
)
def test_national_and_home_made_layouts_give_the_same_entry(header, row):
    reading = read("aed", header, row)
    assert [
        (e["name"], e["address"], e["municipality"], e["lat"], e["lon"], e["spot"]) for e in reading["entries"]
    ] == [("会館", "若葉市本町1", "若葉市", 35.123, 136.987, "受付")]
    assert reading["problems"] == []


def test_titles_blank_rows_repeated_headers_and_totals_are_not_entries():
    rows = [["AED設置場所一覧"], ["名称", "若葉市"], [], HEADER, ROWS[0], [""] * 5, HEADER[::-1], ROWS[1][::-1], HEADER]
    reading = read_list("aed", as_csv([*rows, ["合計", "2"], ["※4月1日現在"]]))
    assert [(e["row"], e["name"], e["lat"]) for e in reading["entries"]] == [
        (5, "みどり会館", 35.1012),
        (8, "髙台小学校", 35.1123),
    ]
    assert reading["understood"]["header_row"] == 4
    assert [(p["row"], p["code"]) for p in reading["problems"]] == [(10, "skipped"), (11, "skipped")]


def test_what_was_understood_names_each_column():
    understood = read("aed", "番号,施設名,緯度,経度", "1,会館,35.123,136.987")["understood"]
    assert [(c["column"], c["field"], c["heading"]) for c in understood["columns"]] == [
        ("B", "name", "施設名"),
        ("C", "lat", "緯度"),
        ("D", "lon", "経度"),
    ]
    assert (understood["ignored"], understood["with_position"]) == (["番号"], 1)


def test_text_stays_text():
    entry = first("aed", "名称,設置位置,電話番号", '"=1+1 <b>\nﾌﾟｰﾙ</b>",-,520001234')
    assert (entry["name"], entry["spot"], entry["phone"]) == ("=1+1 <b> プール</b>", "", "0520001234")


def test_a_ditto_takes_the_name_above_and_a_nameless_row_is_kept_by_its_address():
    reading = read("aed", "名称,住所,設置位置", "会館,本町1,1階", "〃,同上,2階", ",港5,門", "駅,港6,改札,東")
    assert [(e["name"], e["address"]) for e in reading["entries"][1:3]] == [("会館", "本町1"), ("港5", "港5")]
    assert [(p["row"], p["code"]) for p in reading["problems"]] == [(4, "no_name"), (5, "long_row")]


def test_two_columns_for_one_field_must_agree():
    assert first("aed", "名称,緯度,経度,緯度", "会館,35.123,136.987,35.123")["lat"] == 35.123
    with pytest.raises(ListError, match=r"columns B, D all claim to be the lat, and differ in row 2"):
        read("aed", "名称,緯度,経度,緯度", "会館,35.123,136.987,35.456")


@pytest.mark.parametrize(
    ("header", "row", "kinds"),
    [
        ("救急区分", "三次救急;２次", ["tertiary", "secondary"]),
        ("救急区分", "救急告示", []),
        ("救急区分", "二次救急（休止）", []),
        ("救急区分", "小児二次救急", ["pediatrics"]),
        ("診療科目", "産婦人科、循環器内科、脳神経外科", ["cardiology", "obstetrics", "neurosurgery"]),
        ("診療科目", "婦人科;小児循環器科;形成外科;神経内科;小児歯科", []),
        ("三次救急,二次救急,整形外科,精神科病床数", "×,○,1,1", ["secondary", "orthopedics"]),
        ("住所", "若葉市本町1", []),
    ],
)
def test_a_hospital_has_only_the_kinds_that_the_file_states(header, row, kinds):
    assert first("hospital", f"正式名称,{header}", f"若葉救命救急センター,{row}")["kinds"] == kinds


def test_towns_are_joined_from_their_columns_and_abolished_ones_left_out():
    header = "郡名,市区町村名,政令市区名,大字・町名,大字・町名_カナ,丁目名,廃止日,代表点_緯度,代表点_経度"
    reading = read(
        "places", header, ",名古屋市,北区,若葉,ワカバ,二丁目,,35.123,136.987", "山郡,川町,,谷,タニ,,2020-01-01,,"
    )
    assert [(e["name"], e["kana"], e["municipality"], e["kind"], e["exact"]) for e in reading["entries"]] == [
        ("若葉二丁目", "ワカバ二丁目", "名古屋市北区", "town", False)
    ]
    assert [(p["row"], p["code"]) for p in reading["problems"]] == [(3, "skipped")]


def test_a_name_is_a_landmark_only_where_something_says_so():
    entries = read("places", "名称,種別,住所", "若葉,,", "若葉駅,,", "大楠,目標物,", "大楠,,本町1", "港駅,町名,")[
        "entries"
    ]
    assert [entry["kind"] for entry in entries] == ["town", "landmark", "landmark", "landmark", "town"]


@pytest.mark.parametrize(
    ("kind", "header", "cause"),
    [
        ("hospital", "名称,設置位置", "a list of AEDs"),
        ("aed", "名称,診療科目", "a list of hospitals"),
        ("aed", "市区町村名,大字町丁目名", "a list of places"),
        ("places", "名称,設置位置", "a list of AEDs"),
        ("hospital", "名称,住所", "not those of hospitals"),
    ],
)
def test_the_wrong_kind_of_list_is_refused(kind, header, cause):
    with pytest.raises(ListError, match=cause):
        read(kind, header, *(f"第{number}公民館,本町" for number in range(12)))

"""Addresses as they are really written. A wrong position is worse than none."""

import pytest

from shirei._places import place_index, spelling
from shirei._places.place_index import pack_places
from shirei._places.places import Places

NAMES = (
    "若葉町 港町 笹屋町 五丁目 北三条西二丁目 北一条西三丁目 十八軒二条一丁目 十六号 第七地割字浜田 彌生町 竈山町 寺町"
)
NAMES += " 松原一丁目 松原二丁目 鹿田 見本 三ノ輪 一番一丁目 木曽町 木曽町黒田 大里甲 大里乙 麻布十番二丁目"
TOWNS = [
    {"prefecture": "見本県", "municipality": "見本市", "name": name, "lat": 35 + number / 50, "lon": 137.0}
    for number, name in enumerate(NAMES.split())
]
SITES = [
    {"kind": "landmark", "name": name, "address": address, "lat": lat, "lon": 137.0}
    for name, address, lat in [
        ("体育館", "見本市松原二丁目5", 35.2601),
        ("松原交番", "見本市松原二丁目9", 35.2611),
        ("港小学校", "見本市港町8", 35.0201),
        ("第2市民会館", "見本市港町20", 35.0211),
        ("若葉診療所", "見本市若葉町3", None),
    ]
]
PLACES = Places(pack_places(TOWNS), pack_places(SITES))
WRITTEN = {
    "若葉町": "見本市若葉町東山35-1|若葉町東山35|見本市若葉町沼100|見本市若葉町向田|若葉町甲123|若葉町イ12"
    "|見本市若葉町字東山35"
    "|見本市若葉町東山35 若葉小学校 体育館|若葉町3 松原交番|あおばビル5階 若葉町3|若葉町3-1 メゾン 鹿田|若葉診療所",
    "港町": "見本市港町第4地割15|港町4地割15|000-0001見本市港町3|〒0000001 港町3|日本、〒000-0001 見本県見本市港町3"
    "|港町三番地|港町百二十三番地の四|見本市港町3 あおばビル 5丁目|見本市港町三丁目1|港町9 港小学校",
    "笹屋町": "見本市梅小路通松尾上る笹屋町12|見本市梅小路通上る笹屋町12 あおばビル 5号|見本市寺町通御池下ル笹屋町1"
    "|見本市 寺町 三条上がる 笹屋町|四条通烏丸東入笹屋町3|見本市大和大路通四条下る4丁目笹屋町1|見本市梅小路通笹屋町12",
    "五丁目": "見本市五丁目3|5丁目3-1",
    "北三条西二丁目": "見本市北3西2|北3西2-4|北3条西2|北三西二|北３ 西２ あおばビル",
    "十八軒二条一丁目": "見本市18軒2条1-4",
    "十六号": "見本市16号",
    "第七地割字浜田": "見本市第7地割字浜田3|見本市7地割浜田3",
    "彌生町": "見本市弥生町3",
    "竈山町": "竃山町3|釜山町3|竈\U000e0100山町3",
    "松原二丁目": "松原二丁目三番四号|松原二ー三ー四|松原二の三|松原二|松原2丁目8 体育館"
    "|松原2-55 体育館|松原2-8 若葉小学校 体育館",
    "鹿田": "見本市鹿田西村前111|鹿田乙5",
    "三ノ輪": "見本市3ノ輪5",
    "一番一丁目": "見本市1番1丁目3|一番一丁目三番",
    "麻布十番二丁目": "麻布十番二ー三|麻布10番2-3",
    "木曽町黒田": "見本市木曽町黒田三ノ通り32",
    "大里乙": "大里乙12|大里 乙12",
}


@pytest.mark.parametrize("town", WRITTEN)
def test_a_town_is_located_however_its_address_is_written(town):
    found = {typed: PLACES.locate(typed) for typed in WRITTEN[town].split("|")}
    assert {typed: each and (each.name, each.position.exact) for typed, each in found.items()} == dict.fromkeys(
        found, (f"見本市{town}", False)
    )


@pytest.mark.parametrize(
    "typed",
    [
        *(
            "若葉小学校 体育館",
            "体育館",
            "見本市 体育館",
            "山田町3 松原交番",
            "松原交番 山田分室前の店",
            "港小学校の北5km",
            "見本市若葉町 松原交番",
        ),
        *(
            "見本市港町じゃなくて若葉町3",
            "見本市港町3ではなく若葉町",
            "見本市若葉町3 いや港町3",
            "見本市若葉町3→港町3",
            "松原2丁目じゃなくて1丁目",
        ),
        *(
            "見本市松原2番地",
            "松原2番3号",
            "あおばビル 5号",
            "5-1",
            "山田団地 5丁目",
            "16号",
            "見本市国道16号",
            "北3西9",
        ),
        *(
            "鹿田台3",
            "見本市鹿田台3",
            "見本市鹿田新町3",
            "見本市鹿田東山3丁目",
            "見本市鹿田東山3-1-2",
            "見本市鹿田小学校",
        ),
        *(
            "若葉町ハイツ3",
            "見本市港町通3",
            "見本市木曽町黒",
            "見本市山田町3",
            "見本市寺町通御池上る",
            "大里12",
            "岐阜市港町東山3",
        ),
        *("山田町3 港町", "山田町 港町3", "岐阜 港町3", "港町三丁目1", "000-0001"),
    ],
)
def test_text_that_is_not_explained_counts_against_a_match(typed):
    assert PLACES.locate(typed) is None


@pytest.mark.parametrize(
    ("typed", "name", "exact"),
    [
        ("見本市松原2-5 体育館", "体育館", True),
        ("見本市 松原交番", "松原交番", True),
        ("松原2丁目 松原交番", "松原交番", True),
        ("港小学校 体育館", "港小学校", False),
        ("港小学校体育館", "港小学校", False),
        ("港小学校 2階 音楽室", "港小学校", False),
        ("港小学校の向かいの店", "港小学校", False),
        ("第二市民会館", "第2市民会館", True),
    ],
)
def test_a_landmark_is_located_when_it_explains_the_text_with_or_without_a_list_of_towns(typed, name, exact):
    for places in (PLACES, Places(pack_places(SITES))):
        found = places.locate(typed)
        assert (found.name, found.position.exact) == (name, exact)


@pytest.mark.parametrize(
    ("typed", "position"),
    [
        ("35.0125, 137.005", (35.0125, 137.005, False)),
        ("１３７．００５０　３５．０１２５", (35.0125, 137.005, True)),
        ("港町の山中 N35.0125 E137.0050", (35.0125, 137.005, True)),
        ("北緯35度0分45秒 東経137度0分18秒", (35.0125, 137.005, True)),
        ("35°00′45.0″N 137°00'18.0\"E", (35.0125, 137.005, True)),
        ("35°0.75' 137°0.30'", (35.0125, 137.005, True)),
        ("35°0.6' 137°0.3'", (35.01, 137.005, False)),
        *((typed, None) for typed in ("35.0125, 117.0050", "35.0125, 173.0050")),
        *((typed, None) for typed in ("35.0125, 137.0", "35.0125", "-35.0125, 137.0050", "35.0125S 137.0050E")),
        *((typed, None) for typed in ("53.0125, 137.0050", "35度61分0秒 137度0分0秒", "港町3 36.0125, 137.0050")),
    ],
)
def test_coordinates_are_taken_only_if_they_are_whole_and_believable(typed, position):
    found = PLACES.locate(typed)
    assert (found and found.position) == position


@pytest.mark.parametrize(
    ("typed", "texts"),
    [
        ("見本市梅小路通松尾上る笹", ["見本市梅小路通松尾上る笹屋町"]),
        ("000-0001笹", ["000-0001見本市笹屋町"]),
        ("見本市北3西2", ["見本市北三条西二丁目"]),
        ("見本市松原2番地", ["見本市松原一丁目2番地", "見本市松原二丁目2番地"]),
        ("あおばビル 5号", []),
    ],
)
def test_a_suggestion_keeps_the_street_and_takes_no_house_for_a_chome(typed, texts):
    assert [found.text for found in PLACES.suggest(typed) if found.kind == "town"] == texts


def test_a_list_that_was_stored_with_an_older_spelling_is_searched_with_the_present_one(monkeypatch):
    older = {"彌生町": "彌生町", "第七地割字浜田": "第七地割浜田", "第2市民会館": "第2市民会館"}
    monkeypatch.setattr(place_index, "fold", lambda text: older.get(text) or spelling.fold(text))
    places = Places(pack_places([*TOWNS, *SITES]))
    found = [places.locate(typed).name for typed in ("弥生町3", "彌生町3", "7地割浜田", "第2市民会館", "港町3")]
    assert found == ["見本市彌生町", "見本市彌生町", "見本市第七地割字浜田", "第2市民会館", "見本市港町"]


def located(typed, *sites):
    """The name found among the towns and these sites, each of which is a name, an address and a latitude."""
    listed = [
        {"kind": "landmark", "name": name, "address": address, "lat": lat, "lon": 137.0} for name, address, lat in sites
    ]
    found = Places(pack_places(TOWNS), pack_places(listed)).locate(typed)
    return found and found.name


@pytest.mark.parametrize(
    ("typed", "address", "lat", "name"),
    [
        ("港町 あおば荘", "見本市港町8", 35.04, "あおば荘"),
        ("港町 あおば荘", "", 35.021, "あおば荘"),
        ("港町8 あおば荘", "", 35.021, "あおば荘"),
        ("港町8 あおば荘", "見本市港町8-1", 35.021, "あおば荘"),
        ("港町8-2 あおば荘", "見本市港町8-1", 35.021, "見本市港町"),
        ("港町 あおば荘", "", 35.04, "見本市港町"),
        ("港町 あおば荘", "", None, "見本市港町"),
        ("港町 あおば荘", "", 35.1, None),
    ],
)
def test_a_landmark_is_taken_only_if_it_fits_the_town_and_house_that_are_typed(typed, address, lat, name):
    assert located(typed, ("あおば荘", address, lat)) == name


@pytest.mark.parametrize(
    ("typed", "name"), [("見本市山田 公民館", "公民館"), ("見本市山田5 公民館", None), ("見本市川田 公民館", None)]
)
def test_a_site_with_a_common_name_and_no_house_number_needs_just_its_address(typed, name):
    assert located(typed, ("公民館", "見本市山田", 35.5)) == name


def test_of_two_sites_at_a_typed_address_the_one_with_a_name_of_its_own_is_taken():
    sites = [(name, "見本市港町8", 35.021) for name in ("体育館", "港小学校")]
    assert located("港町8 港小学校 体育館", *sites) == "港小学校"


@pytest.mark.parametrize(
    ("one", "other", "name"),
    [
        ("見本市山田8", "見本市山田8番地", "あおば荘"),
        ("見本市山田8", "見本市山田9", None),
        ("見本市山田8", "青葉市山田8", None),
        ("", "", None),
    ],
)
def test_a_namesake_with_no_position_is_the_same_site_only_at_the_same_address(one, other, name):
    assert located("あおば荘", ("あおば荘", one, 35.5), ("あおば荘", other, None)) == name


@pytest.mark.parametrize(
    ("typed", "name"),
    [
        ("あおばビル 港町", None),
        ("あおばビル 見本市港町", "見本市港町"),
        ("見本市 あおばビル 港町", None),
        ("山田町3 見本市港町", None),
        ("山田町 あおばビル 見本市港町3", None),
        ("見本市 若葉町 港町3 鹿田", None),
    ],
)
def test_a_town_after_other_words_needs_its_city_just_before_it_and_no_other_address(typed, name):
    assert located(typed) == name


def test_a_town_with_no_position_is_named_beside_a_landmark_elsewhere():
    places = Places(pack_places([{"municipality": "見本市", "name": "桜坂"}]), pack_places(SITES))
    assert places.locate("桜坂 松原交番") == ("見本市桜坂", None, "town")

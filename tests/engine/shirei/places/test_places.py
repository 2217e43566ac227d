import pytest

from shirei._errors import InputError
from shirei._places.place_index import pack_places
from shirei._places.places import Places


def town(municipality, name, kana="", lat=35.17):
    return {"prefecture": "愛知県", "municipality": municipality, "name": name, "kana": kana, "lat": lat, "lon": 136.9}


def site(name, address, lat):
    return {"kind": "landmark", "name": name, "address": address, "lat": lat, "lon": 136.9}


TOWNS = [
    town("名古屋市中区", "栄一丁目", "サカエ１チョウメ"),
    town("名古屋市中区", "栄三丁目", "サカエ３チョウメ"),
    town("名古屋市中区", "栄十三丁目", "サカエ１３チョウメ"),
    town("名古屋市中区", "新栄三丁目", "シンサカエ３チョウメ"),
    town("名古屋市西区", "名駅一丁目", "メイエキ１チョウメ"),
    town("名古屋市中村区", "名駅一丁目", "メイエキ１チョウメ"),
    town("名古屋市北区", "若葉二丁目"),
    town("青葉市", "若葉"),
    town("青葉市", "楽田", "ガクデン"),
    town("青葉市", "本町", "ホンマチ"),
    town("青葉市", "桜坂", lat=None),
    town("山郡川町", "大字星ケ谷", "オオアザホシガヤ"),
]
SITES = [
    site("みどり会館", "名古屋市中区栄3-5", 35.171),
    site("みどり会館", "名古屋市中区栄3-5", 35.171),
    site("まちの店", "名古屋市中区栄1-1", 35.172),
    site("まちの店", "青葉市本町8", 35.4),
]
PLACES = Places(pack_places(TOWNS), pack_places(SITES))


@pytest.mark.parametrize(
    ("typed", "name"),
    [
        *(
            (typed, "名古屋市中区栄三丁目")
            for typed in (
                *("栄3-1-2", "栄3", "栄３丁目", "ｻｶｴ3-1", "さかえさんちょうめ", "中区栄三丁目1番2号", "名古屋市栄3-1"),
                *("愛知県 名古屋市 中区 栄 3-1-2 201号室", "名古屋 栄3-1", "路上 栄3-1-2"),
            )
        ),
        ("栄13-1", "名古屋市中区栄十三丁目"),
        ("西区名駅1-1", "名古屋市西区名駅一丁目"),
        ("名駅1-1 中村区", "名古屋市中村区名駅一丁目"),
        ("川町星ヶ谷字泉12", "山郡川町大字星ケ谷"),
        ("ほしがや", "山郡川町大字星ケ谷"),
        ("本町の交差点", "青葉市本町"),
        ("若葉2丁目", "名古屋市北区若葉二丁目"),
        ("青葉市がくでん", "青葉市楽田"),
        ("若葉850", "青葉市若葉"),
    ],
)
def test_a_town_is_located_however_it_is_typed_and_never_exactly(typed, name):
    assert PLACES.locate(typed) == (name, (35.17, 136.9, False), "town")


@pytest.mark.parametrize(
    "typed",
    [
        *("", " ", "中区", "さか", "栄", "栄2-1", "栄31", "本町通", "南本町"),
        *("名駅1-1", "若葉", "若葉2-1", "まちの店", "本町 栄3-1"),
        *(
            "西区栄3-1",
            "西区 栄3-1",
            "岐阜市本町",
            "岐阜市 本町",
            "岐阜県青葉市本町",
            "中区本町",
            "岐阜市本町 みどり会館",
        ),
    ],
)
def test_an_absent_or_ambiguous_place_is_never_guessed(typed):
    assert PLACES.locate(typed) is None


def test_a_landmark_is_exact_only_when_nothing_is_said_after_it():
    assert PLACES.locate("みどり会館") == ("みどり会館", (35.171, 136.9, True), "landmark")
    assert PLACES.locate("みどり会館の北300m").position == (35.171, 136.9, False)
    assert PLACES.locate("栄1丁目 まちの店").position == (35.172, 136.9, True)


def test_a_town_with_no_position_is_still_named():
    assert PLACES.locate("桜坂5") == ("青葉市桜坂", None, "town")


def test_a_list_that_names_no_municipality_accepts_any():
    places = Places(pack_places([{"name": "栄三丁目"}]))
    assert places.locate("愛知県名古屋市中区栄3-1").name == "栄三丁目"


def test_twins_are_told_apart_by_ward():
    assert {found.label for found in PLACES.suggest("めいえき", 8)} == {
        "名駅一丁目（名古屋市西区）",
        "名駅一丁目（名古屋市中村区）",
    }


@pytest.mark.parametrize(
    ("typed", "text"),
    [
        ("さか", "名古屋市中区栄一丁目"),
        ("栄3-1-2 青ビル 2階", "名古屋市中区栄三丁目1-2 青ビル 2階"),
        ("さか 3-1-2", "名古屋市中区栄三丁目1-2"),
        ("栄3丁", "名古屋市中区栄三丁目"),
        ("路上 西区めい", "路上 名古屋市西区名駅一丁目"),
        ("大字星", "山郡川町大字星ケ谷"),
        ("ほんま12", "青葉市本町12"),
        ("会館", "名古屋市中区栄3-5 みどり会館"),
        ("栄3-5 みど", "名古屋市中区栄三丁目5 みど"),
    ],
)
def test_a_tap_keeps_what_else_was_typed(typed, text):
    assert PLACES.suggest(typed, 8)[0].text == text


@pytest.mark.parametrize("entry", TOWNS + SITES, ids=lambda entry: entry["name"])
def test_every_place_can_be_tapped_and_is_then_located(entry):
    where = entry.get("address") or entry["municipality"]
    (text,) = [found.text for found in PLACES.suggest(entry["name"], 8) if found.label == f"{entry['name']}（{where}）"]
    located = PLACES.locate(text)
    assert located.name == entry.get("municipality", "") + entry["name"]
    assert (located.position and located.position.lat) == entry["lat"]


def test_no_list_is_empty_and_a_damaged_one_is_refused():
    assert (len(Places("")), Places("").suggest("栄", 8), Places(pack_places([])).locate("栄")) == (0, [], None)
    assert len(PLACES) == len(TOWNS) + 3
    with pytest.raises(InputError, match="import it again"):
        Places(pack_places(TOWNS)[:-1])


def test_no_more_are_suggested_than_were_asked_for_and_the_best_are_kept():
    assert PLACES.suggest("さかえ", 2) == PLACES.suggest("さかえ", 8)[:2] != PLACES.suggest("さかえ", 8)


@pytest.mark.parametrize("typed", ["岐阜市 会館", "岐阜市 さか", "館"])
def test_nothing_is_suggested_from_another_city_or_for_one_character_inside_a_name(typed):
    assert PLACES.suggest(typed) == []


def test_a_chome_that_is_still_being_typed_is_completed():
    assert [PLACES.suggest(typed)[0].text for typed in ("栄3ち", "栄3ちょう")] == ["名古屋市中区栄三丁目"] * 2

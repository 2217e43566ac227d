"""Lists that are imported on the settings screen, and what was typed over them."""

import pytest

from shirei._errors import InputError
from shirei._local.data import empty_data
from shirei._local.lists import all_aeds, all_places, as_imported, with_list
from shirei._local.parts import as_local, texts_of
from shirei._places.aeds import Aeds
from shirei._places.places import Places
from support.list_files import as_csv, as_xlsx
from support.tablets import AEDS, HOSPITALS, PLACES, words

HEAD, CENTRAL, PORT, CLINIC = HOSPITALS


def phones(tablet):
    return {name: each["phone"] for name, each in tablet.hospitals.items()}


@pytest.mark.parametrize("write", [lambda rows: as_csv(rows, "cp932"), lambda rows: as_xlsx({"一覧": rows})])
def test_a_preview_says_what_was_understood_and_what_would_change_and_changes_nothing(tablet, write):
    before = dict(tablet.equipped().store)
    contents = write([HEAD, PORT, ["山の病院", "若葉市山1", "95.1", "136.9", "052-000-0300", "二次救急"]])
    said = words(tablet.do("preview-list", "lists", contents, kind="hospital", source="new.csv")["html"])
    for line in (
        "new.csv: Hospitals, 2 in all",
        "1 with no position",
        "Row 3",
        "電話番号 → phone",
        "It takes the place of list.csv",
        "kept for what was typed: 若葉中央病院",
        "The desk has 3, and will have 4",
    ):
        assert line in said
    assert tablet.store == before


def test_a_list_of_another_kind_is_refused_and_replaces_nothing(tablet):
    before = dict(tablet.equipped().store)
    with pytest.raises(InputError, match="AED"):
        tablet.take("hospital", AEDS)
    assert tablet.store == before


def test_what_was_typed_survives_a_new_import_which_still_corrects_the_rest(tablet):
    tablet.take("hospital", HOSPITALS)
    tablet.save("hospitals", CENTRAL[0], phone="052-000-0119")
    tablet.save("hospitals", PORT[0], phone="052-000-0219", **{"hospital:cardiology": "yes"})
    tablet.do("remove", "hospitals", key=CLINIC[0])
    tablet.save("hospitals", name="隣町病院", phone="052-000-0700")
    moved = [CENTRAL[0], "若葉市新町9", "35.1100", "136.9105", "052-999-9999", "二次救急"]
    tablet.take("hospital", [HEAD, CLINIC, ["港病院", *PORT[1:]], moved], source="2028.csv")
    assert phones(tablet) == {CENTRAL[0]: "052-000-0119", PORT[0]: "052-000-0219", "隣町病院": "052-000-0700"}
    central, port = (tablet.hospitals[row[0]] for row in (CENTRAL, PORT))
    assert (central["address"], central["lat"], central["kinds"]) == ("若葉市新町9", 35.11, ["secondary"])
    assert port["kinds"] == ["secondary", "cardiology"]

    tablet.do("restore", "hospitals", key=CENTRAL[0])
    tablet.do("restore", "hospitals", key=CLINIC[0])
    assert (phones(tablet)[CENTRAL[0]], phones(tablet)[CLINIC[0]]) == ("052-999-9999", "")


def test_a_hospital_that_a_new_list_lacks_stays_only_for_what_was_typed(tablet):
    tablet.equipped().take("hospital", [HEAD, CLINIC])
    assert phones(tablet) == {CENTRAL[0]: "052-000-0119", CLINIC[0]: ""}
    assert tablet.hospitals[CENTRAL[0]]["lat"] == 35.1021
    assert "若葉中央病院 Typed No longer listed" in words(tablet.do("draw", "hospitals")["html"])


def test_a_direct_line_never_goes_to_a_namesake(tablet):
    here, there = ["中央病院", "若葉市本町1-1"], ["中央病院", "青葉市駅前2"]
    tablet.take("hospital", [HEAD, here])
    tablet.save("hospitals", "中央病院", phone="052-000-0119")
    for rows in ([there, here], [there]):
        tablet.take("hospital", [HEAD, *rows])
        lines = {each["address"]: each["phone"] for each in tablet.hospitals.values()}
        assert lines == {here[1]: "052-000-0119", there[1]: ""}


def test_two_lists_of_hospitals_fill_each_others_gaps(tablet):
    tablet.take("hospital", [["名称", "救急区分"], ["港病院", "二次救急"]], "levels.csv")
    tablet.take("hospital", [HEAD[:5], PORT[:5], CENTRAL[:5]], "numbers.csv", "add-list")
    assert [(each["phone"], each["kinds"]) for each in tablet.hospitals.values()] == [
        (PORT[4], ["secondary"]),
        (CENTRAL[4], []),
    ]
    tablet.do("remove-list", "lists", kind="hospital", key="numbers.csv")
    assert phones(tablet) == {"港病院": ""}


def test_an_aed_in_two_lists_is_one_and_keeps_its_position_and_hours(tablet):
    tablet.take("aed", AEDS, "city.csv")
    others = [["名称", "住所", "設置位置"], ["みどり会館", "若葉市本町１－２", ""], ["みどり会館", "青葉市中1", "2階"]]
    for _ in range(2):
        tablet.take("aed", others, "prefecture.csv", "add-list")
    first, _, namesake = all_aeds(tablet.data)
    assert (first["lat"], first["hours"]["words"], first["spot"], namesake["spot"]) == (
        35.1012,
        "24時間",
        "1階 受付",
        "2階",
    )
    assert len(Aeds(tablet.store["aed"])) == 3


def test_a_typed_landmark_survives_a_new_list_of_places(tablet):
    tablet.equipped().take("places", PLACES[:2])
    assert [place["name"] for place in all_places(tablet.data)] == ["本町", "若葉城"]


def test_more_than_a_desk_holds_is_refused_before_the_preview(tablet):
    with pytest.raises(InputError, match="3,001 entries, and a desk holds 3,000"):
        tablet.take("hospital", [HEAD[:1], *([f"第{n}病院"] for n in range(3001))], action="preview-list")


def test_columns_are_remembered_once_the_list_is_imported_and_not_before(tablet):
    def do(action, **more):
        return tablet.do(action, "lists", as_csv([["甲", "<i>乙"], ["1", "会館"]]), kind="aed", **more)["html"]

    choice = {"columns": {"$B": "name"}}
    assert "take-list" in do("preview-list", choice=choice)
    refused = do("preview-list")
    assert ("take-list" in refused, "<i>" in refused, 'data-column="B"' in refused) == (False, False, True)
    do("take-list", choice=choice)
    assert tablet.store.keys() == {"aed", "aed-source", "layouts"}
    assert "chosen last time" in words(do("preview-list"))


def lists_of(kind, *lists):
    return {"lists": {kind: [{"entries": [entry]} for entry in lists]}, "landmarks": []}


HALL = {"name": "公民館", "address": "若葉市本町1-1", "lat": 35.0, "lon": 137.0}
OPEN = {"week": [[]] * 7, "words": ""}


@pytest.mark.parametrize(("first", "second", "lat"), [(True, False, 35.0), (False, False, 35.1), (True, True, 35.1)])
def test_a_later_list_moves_an_aed_unless_it_only_estimates_what_was_exact(first, second, lat):
    [aed] = all_aeds(lists_of("aed", HALL | {"exact": first}, HALL | {"lat": 35.1, "exact": second}))
    assert aed["lat"] == lat


def test_a_later_list_does_not_blank_an_aeds_spot_or_hours_and_one_at_another_spot_is_another_aed():
    known, other = HALL | {"spot": "1階", "hours": OPEN}, OPEN | {"week": [[[0, 1]]] * 7}
    assert all_aeds(lists_of("aed", known, HALL | {"spot": "", "hours": {"week": [], "words": ""}})) == [known]
    assert all_aeds(lists_of("aed", known, HALL | {"hours": other})) == [known | {"hours": other}]
    assert len(all_aeds(lists_of("aed", known, HALL | {"spot": "2階"}))) == 2


def test_places_of_one_name_are_two_if_they_differ_in_kind_or_stand_apart():
    hall = HALL | {"kind": "landmark"}
    for other in ({"kind": "town"}, {"address": "若葉市港町2", "lat": 35.1}, {"address": "若葉市港町2", "lat": None}):
        assert len(all_places(lists_of("places", hall, hall | other))) == 2


def listing(kind, *lists):
    """Local data with these lists, the latest last."""
    data = empty_data()
    for number, entries in enumerate(lists):
        data = with_list(data, kind, as_imported(kind, f"{number}.csv", entries), beside=True)
    return data


def rows(written):
    """From `NAME ADDRESS|NAME`."""
    return [dict(zip(("name", "address"), each.split(), strict=False)) for each in written.split("|")]


@pytest.mark.parametrize(
    ("known", "numbered", "given"),
    [
        ("港病院 若葉市港町2", "港病院 若葉市本町1", [1]),
        ("港病院 若葉市港町2", "港病院 青葉市港町2", [0, 1]),
        ("港病院", "青葉会港病院", [1]),
        ("青葉会港病院", "港病院", [1]),
        ("青葉会港病院 若葉市港町2", "若葉会港病院 若葉市港町2番地", [1]),
        ("青葉会港病院 若葉市港町2", "若葉会港病院 若葉市港町9", [0, 1]),
        ("青葉会港病院", "若葉会港病院", [0, 1]),
        ("青葉会病院 若葉市港町2", "若葉会病院 若葉市港町2", [0, 1]),
        ("港病院 若葉市港町2|港病院 若葉市本町1", "港病院 若葉市本町1", [0, 1]),
        ("港病院 若葉市本町1", "港病院 若葉市本町1|港病院 若葉市港町2", [1, 2]),
        ("港病院|青葉会港病院", "港病院", [1, 0]),
        ("港病院|青葉会港病院 若葉市港町2", "若葉会港病院 若葉市港町2", [0, 1]),
        ("港病院 若葉市港町2|港病院 若葉市本町1|青葉会港病院", "港病院", [0, 0, 0, 1]),
        ("港病院", "港病院 若葉市港町2|港病院 若葉市本町1|青葉会港病院", [0, 1, 2, 3]),
        ("港病院|若葉会山病院", "港病院|山病院", [1, 2]),
    ],
)
def test_a_number_goes_to_a_known_hospital_only_if_that_is_surely_the_same(known, numbered, given):
    """`given` says, for each hospital in the end, which row of the second list gave it a number."""
    second = [row | {"phone": str(number)} for number, row in enumerate(rows(numbered), 1)]
    assert [
        int(each["phone"] or 0) for each in as_local(listing("hospital", rows(known), second))["hospitals"]
    ] == given


def test_hospitals_of_one_name_are_all_kept_and_told_apart():
    towns = [[{"name": "中央病院", "municipality": town}] for town in ("若葉市", "青葉市")]
    streets = rows("港病院 若葉市港町2|港病院 若葉市本町1")
    bare = [{"name": "山病院", "phone": phone} for phone in "123"]
    assert [each["name"] for each in as_local(listing("hospital", *towns, streets, bare))["hospitals"]] == [
        *("中央病院（若葉市）", "中央病院（青葉市）", "港病院（若葉市港町2）", "港病院（若葉市本町1）"),
        *("山病院", "山病院（2）", "山病院（3）"),
    ]


def test_a_hospital_that_is_listed_once_for_each_role_is_one_with_every_role_and_its_reading():
    roles = [{"name": "港病院", "kinds": ["tertiary"], "kana": "ミナト"}, {"name": "港病院", "kinds": ["obstetrics"]}]
    [hospital] = as_local(listing("hospital", roles))["hospitals"]
    assert (hospital["kinds"], hospital["kana"]) == (["tertiary", "obstetrics"], "ミナト")


def test_a_list_that_is_added_again_replaces_only_its_own_older_copy():
    data = listing("aed", rows("駅"), rows("学校"))
    again = with_list(data, "aed", as_imported("aed", "1.csv", rows("会館")), beside=True)
    assert [aed["name"] for aed in all_aeds(again)] == ["駅", "会館"]


@pytest.mark.parametrize(
    ("first", "second", "count"),
    [
        ([{"lat": 35.0}], [{"lat": 35.0005}], 1),
        ([{"lat": 35.0}], [{"lat": 35.002}], 2),
        ([{}], [{"lat": 35.0}], 2),
        ([{}], [{}], 2),
        ([{"address": "若葉市本町1"}], [{"address": "青葉市本町1"}], 2),
        ([{"lat": 35.0}], [{"lat": 35.0, "spot": "1階"}, {"lat": 35.0, "spot": "2階"}], 2),
        ([{"lat": 35.0}], [{"lat": 35.0}, {"lat": 35.0}], 2),
        ([{"lat": 35.0, "spot": "1階"}, {"lat": 35.0, "spot": "2階"}], [{"lat": 35.0}], 3),
    ],
)
def test_aeds_of_one_name_in_two_lists_are_one_only_if_they_are_surely_at_one_site(first, second, count):
    lists = ([{"name": "公民館", "lon": each.get("lat") and 137.0} | each for each in aeds] for aeds in (first, second))
    assert len(all_aeds(listing("aed", *lists))) == count


def test_a_later_list_with_no_position_keeps_the_aeds_own_and_gives_hours_that_are_only_words():
    hours = {"words": "要問合せ", "week": []}
    [aed] = all_aeds(lists_of("aed", HALL | {"hours": OPEN}, HALL | {"lat": None, "lon": None, "hours": hours}))
    assert (aed["lat"], aed["hours"]) == (35.0, hours)


@pytest.mark.parametrize(
    ("cities", "given", "count"), [(["若葉市"], "若葉市", 1), (["若葉市"], "青葉市", 2), (["若葉市", "青葉市"], "", 2)]
)
def test_a_town_in_two_lists_is_one_and_its_namesake_in_another_city_is_another(cities, given, count):
    lists = ([{"name": "本町", "kind": "town", "municipality": city} for city in each] for each in (cities, [given]))
    assert len(all_places(listing("places", *lists))) == count


def test_only_a_position_that_a_list_calls_exact_or_that_was_typed_is_exact_at_the_desk():
    hall = HALL | {"kind": "landmark"}
    data = listing(
        "places", [hall | {"name": "北会館", "exact": True}, hall | {"name": "南会館"}, hall | {"name": "城"}]
    )
    data["landmarks"] = [{"name": "若葉城", "lat": 35.2, "lon": 137.0}, {"name": "城", "address": HALL["address"]}]
    places = Places(texts_of(data, ["places"])["places"])
    assert [places.locate(name).position.exact for name in ("北会館", "南会館", "若葉城", "城")] == [True, False] * 2

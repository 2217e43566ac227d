"""The settings screen's forms and pages."""

import json

import pytest

from shirei._local.data import empty_data
from shirei._local.edits import move, position_text, remove, restore, save
from shirei._local.hospitals import known_hospitals, listed_name
from shirei._local.lists import as_imported, with_list
from shirei._local.parts import as_local
from shirei._local.plan import outline
from shirei._shapes import FieldError
from shirei_view._local.pages import PAGES, ROWS_AT_ONCE
from support.tablets import HOSPITALS, words


def names(tablet, page):
    return [item["name"] for item in tablet.data[page]]


def test_units_are_added_renamed_ordered_and_removed(tablet):
    for name in ("救急1", "救急2", "救急3"):
        tablet.save("units", name=name)
    tablet.save("units", "救急2", name="北救急", station="北分署")
    tablet.do("up", "units", key="救急3")
    tablet.do("up", "units", key="救急1")
    assert names(tablet, "units") == ["救急1", "救急3", "北救急"]
    for _ in range(2):  # A double tap.
        tablet.do("remove", "units", key="救急1")
    assert json.loads(tablet.store["local"])["units"] == [
        {"name": "救急3", "kind": "ambulance", "station": ""},
        {"name": "北救急", "kind": "ambulance", "station": "北分署"},
    ]


@pytest.mark.parametrize(
    ("page", "typed", "kept"),
    [
        ("general", {"keep_days": "３０日", "callback_minutes": " 5 分"}, {"keep_days": 30, "callback_minutes": 5}),
        (
            "contacts",
            {"name": " 指令室\n", "phone": "０５２ー０００−０００２"},
            {"name": "指令室", "phone": "052-000-0002"},
        ),
        ("units", {"name": "P1", "own_kind": "ポンプ隊"}, {"kind": "engine"}),
        ("landmarks", {"name": "城", "position": "(136.9066、35.1815)"}, {"lat": 35.1815, "lon": 136.9066}),
        ("landmarks", {"name": "城", "position": "３５．１８　１３６．９０"}, {"lat": 35.18, "lon": 136.9}),
    ],
)
def test_what_is_typed_is_read_as_it_was_meant(tablet, page, typed, kept):
    assert tablet.save(page, **typed) is None
    item = tablet.data if page == "general" else tablet.data[page][0]
    assert {key: item[key] for key in kept} == kept


@pytest.mark.parametrize(
    ("page", "typed", "field", "said"),
    [
        ("units", {"name": "救急１"}, "name", "there is a `救急１` already"),
        ("units", {"name": " "}, "name", "it is empty"),
        ("units", {"name": "長" * 41}, "name", "over 40 characters"),
        ("contacts", {"name": "署長", "phone": "内線"}, "phone", "has no digits"),
        ("general", {"keep_days": "0"}, "keep_days", "from 1 to 36500"),
        ("general", {"callback_minutes": "1.5"}, "callback_minutes", "give a whole number"),
        ("hospitals", {"name": "若葉中央病院"}, "name", "already; search for it"),
        ("hospitals", {"name": "新病院", "position": "47.6, 122.3"}, "position", "not in Japan"),
        ("landmarks", {"name": "港", "position": "35度10分"}, "position", "decimal degrees"),
    ],
)
def test_a_wrong_field_is_named_and_nothing_changes(tablet, page, typed, field, said):
    tablet.save("units", name="救急1")
    tablet.take("hospital", HOSPITALS)
    before = dict(tablet.store)
    fault = tablet.save(page, **typed)
    assert (fault["field"], tablet.store) == (field, before)
    assert said in fault["words"]


def test_a_rule_of_the_plan_is_set_and_goes_back_to_the_packs_own(tablet):
    tablet.save("plan", "aichi-2009:code_blue", **{"unit:ambulance": "2", "hospital:tertiary": "yes"})
    rule = {"code": "code_blue", "units": ["ambulance", "ambulance"], "hospitals": ["tertiary"]}
    assert json.loads(tablet.store["local"])["plan"] == {"aichi-2009": [rule]}
    assert "Set by the HQ Not set up: Ambulance Ambulance×2" in words(tablet.do("draw", "plan")["html"])
    tablet.do("restore", "plan", key="aichi-2009:code_blue")
    assert tablet.data["plan"] == {}


def test_the_plan_has_a_row_for_every_level_action_and_determinant(library):
    for pack in library.packs.values():
        determinants = {f"{card['id']}-{name}" for card in pack["cards"].values() for name in card["determinants"]}
        assert {item["code"] for item in outline(pack)["items"]} >= {*pack["levels"], *pack["actions"], *determinants}


def test_a_long_list_is_searched_and_shown_in_parts_but_unsaved_typing_always_shows(tablet):
    tablet.take("hospital", [HOSPITALS[0], *([f"第{n:03}病院", f"若葉市本町{n}"] for n in range(100))])

    def rows(**looking):
        return tablet.do("draw", "hospitals", looking=looking)["html"].count("data-row=")

    assert (rows(), rows(more=1), rows(query="第０９")) == (ROWS_AT_ONCE, 2 * ROWS_AT_ONCE, 10)
    assert rows(query="第０９", drafts=["第001病院"]) == 11


@pytest.mark.parametrize("language", ["ja", "en"])
def test_typed_text_stays_text_on_every_page_and_on_paper(new_tablet, language):
    tablet, text = new_tablet(language).equipped(), '"><i>{n}'
    tablet.take("aed", [["名称", "設置位置"], [text, text]], source=text)
    tablet.save("general", name=text)
    tablet.save("units", name=text, own_kind=text)
    tablet.save("contacts", name=text, phone="1")
    for page in ("hospitals", "landmarks"):
        tablet.save(page, name=text)
    pages = [tablet.do("draw", page, looking={"editing": text})["html"] for page in PAGES]
    pages += [tablet.do(action)["print"] for action in ("print", "print-aeds")]
    assert not any("<i>" in html for html in pages)
    assert sum("&lt;i&gt;{n}" in html for html in pages) == 8  # All but the plan's and the file's.


def test_the_binders_pages_have_what_the_desk_uses(tablet):
    tablet.equipped().do("remove", "hospitals", key="髙台クリニック")
    printed = words(tablet.do("print")["print"])
    for line in (
        "若葉市消防本部 · printed 2027-04-01",
        "𠮷田ボート 水難救助隊",
        "Interpreter 052-000-0001 通信指令室 052-000-0002",
        "若葉中央病院 052-000-0119 Tertiary 若葉市本町1-1",
        "Ambulance×2 Tertiary",
    ):
        assert line in printed
    assert ("髙台クリニック" in printed, "Demonstration" in printed) == (False, False)
    assert "若葉市本町1-2 みどり会館 1階 受付 24時間" in words(tablet.do("print-aeds")["print"])


def test_a_station_that_a_unit_names_awaits_its_position_and_its_units_follow_a_new_name(tablet):
    assert tablet.save("units", name="救急1", station="本署") is None
    assert "mark doubt" in tablet.do("draw", "stations")["html"]
    assert tablet.save("stations", "本署", name="中央署", position="35.1, 136.9") is None
    assert tablet.data["stations"] == [{"name": "中央署", "address": "", "lat": 35.1, "lon": 136.9}]
    assert tablet.data["units"][0]["station"] == "中央署"
    assert "mark doubt" not in tablet.do("draw", "stations")["html"]


def test_only_a_condition_that_differs_from_the_default_is_kept(tablet):
    assert tablet.save("conditions", "stroke") is None
    assert tablet.save("conditions", "arrest", **{"hospital:secondary": "yes"}) is None
    assert tablet.data["conditions"] == {"arrest": ["tertiary", "secondary"]}
    assert "at least one" in tablet.save("conditions", "eye", **{"hospital:ophthalmology": ""})["words"]
    tablet.do("restore", "conditions", key="arrest")
    assert tablet.data["conditions"] == {}


PORT = {"name": "港病院", "phone": "代表", "kinds": ["secondary"], "address": "若葉市港町2", "lat": 35.1, "lon": 136.9}


def imported(data, *hospitals):
    return with_list(data, "hospital", as_imported("hospital", "list.csv", hospitals), beside=False)


def edited(data, **typed):
    """Saves the first hospital's form, with this typed over what it shows."""
    now = known_hospitals(data)[0].hospital
    shown = {**now, "position": position_text(now), **{f"hospital:{kind}": "yes" for kind in now["kinds"]}}
    return save(data, "hospitals", now["name"], shown | typed)


def at_the_desk(data):
    return as_local(data)["hospitals"]


@pytest.mark.parametrize(
    ("typed", "kept"),
    [
        ({}, {}),
        ({"phone": "119"}, {"phone": "119"}),
        ({"position": "35.1, 136.8"}, {"lat": 35.1, "lon": 136.8}),
        ({"position": ""}, {"lat": None, "lon": None}),
        ({"name": "みなと"}, {"name": "みなと"}),
    ],
)
def test_a_new_list_corrects_all_of_a_hospital_but_what_was_typed(typed, kept):
    data = edited(imported(empty_data(), PORT), **typed)
    newer = PORT | {"phone": "200", "lat": 35.3, "lon": 136.7, "kinds": ["tertiary"]}
    assert (at_the_desk(imported(data, newer)), bool(data["hospitals"])) == ([newer | kept], bool(kept))


def test_a_typed_number_stays_typed_when_a_list_agrees_with_it_for_a_while():
    data = edited(imported(empty_data(), PORT), phone="119")
    data = edited(imported(data, PORT | {"phone": "119"}), address="若葉市港町3")
    assert at_the_desk(imported(data, PORT))[0]["phone"] == "119"


@pytest.mark.parametrize("position", ["35.1, 136.8", "35.2, 136.8"])
def test_a_position_that_is_typed_back_to_the_lists_follows_the_list_again(position):
    data = edited(edited(imported(empty_data(), PORT), position=position), position="35.1, 136.9")
    assert data["hospitals"] == []


def test_a_removed_hospital_stays_out_and_off_the_rota_until_it_comes_back_with_what_was_typed():
    listed = imported(empty_data(), PORT)
    assert restore(remove(listed, "hospitals", "港病院"), "hospitals", "港病院") == listed
    data = remove(edited(listed, phone="119"), "hospitals", "港病院")
    data = imported(edited(data, address="若葉市港町3"), PORT)
    assert at_the_desk(data) == []
    with pytest.raises(FieldError, match="there is no hospital"):
        listed_name(data, "港病院")
    assert at_the_desk(restore(data, "hospitals", "港病院")) == [PORT | {"phone": "119", "address": "若葉市港町3"}]


def test_only_a_hospital_that_has_left_the_lists_is_marked_so_and_it_can_still_be_edited():
    form = {"name": "山病院", "phone": "300", "address": "", "position": ""}
    data = save(edited(imported(empty_data(), PORT), phone="119"), "hospitals", "", form)
    assert [each.dropped for each in known_hospitals(data)] == [False, False]
    data = edited(imported(data, {"name": "北病院"}), phone="120")
    assert [each.dropped for each in known_hospitals(data)] == [True, False, False]
    assert at_the_desk(data)[0] == PORT | {"phone": "120"}
    for name in ("港病院", "山病院"):
        data = remove(data, "hospitals", name)
    assert (data["hospitals"], restore(data, "hospitals", "港病院")) == ([], data)


def test_a_whole_name_means_that_hospital_and_not_a_longer_one():
    data = imported(empty_data(), *({"name": name} for name in ("第2病院", "第2病院分院", "髙台病院", "高台病院")))
    assert [listed_name(data, typed) for typed in ("第２病院", "分院", "高台病院")] == [
        "第2病院",
        "第2病院分院",
        "高台病院",
    ]


def with_units(*stations):
    units = [{"name": f"救急{n}", "kind": "ambulance", "station": station} for n, station in enumerate(stations, 1)]
    return empty_data() | {"units": units}


@pytest.mark.parametrize(("key", "after"), [("本署", ["中央署", "北分署", ""]), ("", ["本署", "北分署", ""])])
def test_saving_a_station_moves_no_unit_of_another(key, after):
    data = save(with_units("本署", "北分署", ""), "stations", key, {"name": "中央署", "address": "", "position": ""})
    assert [unit["station"] for unit in data["units"]] == after


@pytest.mark.parametrize(("key", "order"), [("救急1", "1234"), ("救急4", "1243")])
def test_a_unit_moves_up_by_one_place(key, order):
    assert "".join(unit["name"][-1] for unit in move(with_units(*"abcd"), "units", key, -1)["units"]) == order


def test_removing_a_unit_that_has_a_hospitals_name_leaves_the_hospital():
    data = imported(with_units(""), {"name": "救急1"})
    assert remove(data, "units", "救急1") == data | {"units": []}


def test_changing_one_rule_of_the_plan_leaves_the_others():
    data = empty_data()
    for code, count in (("a", "1"), ("b", "2"), ("c", "3"), ("b", "9")):
        data = save(data, "plan", f"pack:{code}", {"unit:ambulance": count})
    assert [(rule["code"], len(rule["units"])) for rule in data["plan"]["pack"]] == [("a", 1), ("b", 9), ("c", 3)]


def test_with_no_days_typed_personal_fields_are_kept():
    form = {"name": "", "interpreter": "", "callback_minutes": "1", "keep_days": " "}
    assert save(empty_data() | {"keep_days": 30}, "general", "", form)["keep_days"] is None


def test_a_determinant_follows_its_level_and_a_derived_level_sends_no_units_of_its_own(library):
    for pack in library.packs.values():
        items = outline(pack)["items"]
        assert {item["level"] for item in items} <= {None, *pack["levels"]}
        idle = {item["code"] for item in items if not item["sends"]}
        assert idle == (pack["levels"].keys() - pack["actions"].keys() if "derived_levels" in pack else set())

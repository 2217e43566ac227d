"""The settings screen's forms and pages."""

import json

import pytest

from shirei._local.plan import outline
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

"""Older, newer and damaged local data."""

import json

import pytest

from shirei._errors import InputError
from shirei._local import LOCAL_FORMAT
from shirei._local.data import UPGRADES, empty_data
from shirei._local.file import read_file
from shirei._local.parts import PARTS, changed_parts, from_sources, texts_of
from shirei._places.aeds import Aeds
from shirei_view._desk.area import LocalArea
from support.tablets import AEDS, kept, words

VERSIONS = range(1, LOCAL_FORMAT + 1)


@pytest.mark.parametrize("version", VERSIONS)
def test_a_file_and_a_store_of_every_format_give_the_desk_that_they_did(new_tablet, version):
    loaded, updated = new_tablet(), new_tablet()
    loaded.do("take-file", contents=kept(f"hq-{version}"))
    updated.store = json.loads(kept(f"store-{version}"))
    for part in PARTS:
        updated.do("remake", key=part)
    assert loaded.store == updated.store
    assert loaded.hospitals["若葉中央病院"]["phone"] == "052-000-0119"
    assert (loaded.data["keep_days"], len(loaded.data["units"]), len(Aeds(loaded.store["aed"]))) == (30, 2, 2)


def test_format_1_gains_the_new_keys_and_loses_nothing(tablet):
    tablet.store = json.loads(kept("store-1"))
    before = json.loads(tablet.store["local"])
    tablet.do("remake", key="local")
    assert json.loads(tablet.store["local"]) == before | {"format": 2, "stations": [], "rota": [], "conditions": {}}


def test_a_part_that_is_still_in_format_1_leaves_the_new_keys_of_another_alone(tablet):
    before = tablet.equipped().data
    tablet.store |= {name: text for name, text in json.loads(kept("store-1")).items() if not name.startswith("local")}
    assert tablet.data == before


def test_the_present_format_is_written_as_it_was_kept(tablet):
    """If this fails, tablets hold what this version would misread. docs/records.md says how to change a format."""
    assert tablet.equipped().store == json.loads(kept(f"store-{LOCAL_FORMAT}"))


def test_older_keys_go_through_each_upgrade(tablet, monkeypatch):
    for module in ("data", "file", "parts"):
        monkeypatch.setattr(f"shirei._local.{module}.LOCAL_FORMAT", LOCAL_FORMAT + 1)
    monkeypatch.setitem(UPGRADES, LOCAL_FORMAT, lambda keys: keys | {"interpreter": "119"})
    tablet.store = json.loads(kept("store-1"))
    assert tablet.data["interpreter"] == read_file(kept("hq-1")).data["interpreter"] == "119"


@pytest.mark.parametrize("action", ["draw", "remake", "take-file", "save-file"])
def test_a_newer_store_is_refused_untouched(tablet, hq_file, action):
    newer = {"local-source": json.dumps({"format": LOCAL_FORMAT + 1, "units": "in another form"})}
    tablet.store = dict(newer)
    with pytest.raises(InputError, match="from a newer version"):
        tablet.do(action, contents=hq_file, key="local")
    assert tablet.store == newer


@pytest.mark.parametrize("damage", ['{"format":1,"lis', "[]", 5, '{"format":1,"lists":{"aed":[7]}}', "[" * 100_000])
def test_a_damaged_part_is_reported_and_kept_while_the_others_work_and_an_hq_file_mends_it(tablet, hq_file, damage):
    tablet.do("take-file", contents=hq_file)
    tablet.store["aed-source"] = damage
    assert "“AEDs” is damaged" in words(tablet.do("draw")["html"])
    assert tablet.save("units", name="救急2") is None
    for refused in (tablet.file, lambda: tablet.take("aed", AEDS), lambda: tablet.do("remake", key="aed")):
        with pytest.raises(InputError, match="is damaged"):
            refused()
    assert tablet.store["aed-source"] == damage
    assert "damaged" not in tablet.do("take-file", contents=hq_file)["html"]
    assert tablet.file() == hq_file


def test_damaged_towns_do_not_take_the_aeds_with_them(tablet):
    area, store = LocalArea(), tablet.equipped().store
    with pytest.raises(InputError, match="damaged"):
        area.load("places", store["places"][:-1])
    area.load("aed", store["aed"])
    assert area.locate("みどり会館").position.lat == 35.1012


def test_a_damaged_part_does_not_hide_the_parts_after_it():
    data = empty_data() | {"landmarks": [{"name": "若葉城"}]}
    assert from_sources({"local": "{", "places": texts_of(data, PARTS)["places-source"]}) == (data, ["local"])


def test_a_change_makes_only_its_own_part_the_devices_own_and_an_empty_list_is_no_list():
    data = empty_data()
    changes = [{"name": "若葉"}, {"landmarks": [{"name": "若葉城"}]}]
    assert [changed_parts(data, data | change) for change in changes] == [["local"], ["places"]]
    assert [texts_of(data, PARTS)[part] for part in ("places", "aed")] == ["", ""]

"""Which hospitals are offered for a patient, and in what order."""

import pytest

from shirei._desk.conditions import condition_of
from shirei._desk.hospitals import (
    REST,
    HospitalDirectory,
    WantedKinds,
    latest_replies,
    unlisted_hospital,
    wanted_kinds,
)
from shirei._local import CONDITION_KINDS, empty_local
from shirei._places.geo import GeoPosition
from support.precontrol import collapse, take
from support.shifts import HOSPITALS, STROKE

HERE = GeoPosition(35.0, 137.0, False)
TERTIARY = WantedKinds(("tertiary",))
SPECIALISTS = [
    ("見本こころの医療センター", []),
    ("見本総合心療病院", ["secondary"]),
    ("見本眼科病院", ["secondary"]),
    ("丘の上病院", ["psychiatry"]),
    ("森の病院", ["psychiatry", "secondary"]),
    ("泉記念病院", ["psychiatry", "cardiology", "pediatrics"]),
    ("光病院", ["ophthalmology"]),
]
OTHERS = [
    ("見本小児医療センター", ["tertiary"]),
    ("見本母子センター", ["obstetrics", "pediatrics"]),
    ("川辺病院", []),
    ("見本市民病院", []),
    ("港病院", ["secondary"]),
    ("見本ハートセンター", ["secondary"]),
    ("見本大学病院", ["tertiary", "cardiology", "obstetrics", "pediatrics", "psychiatry", "ophthalmology"]),
]


def hospitals(*rows):
    """The first is the nearest."""
    placed = enumerate(rows, 1)
    return [
        unlisted_hospital(name) | {"kinds": kinds, "lat": 35 + n / 100, "lon": 137.0} for n, (name, kinds) in placed
    ]


def names(listed, wanted, where=HERE, duties=()):
    tiers = HospitalDirectory(listed).ranked(wanted, where, duties)
    return {tier: [each.hospital["name"] for each in found] for tier, found in tiers.items() if found}


def wanted_for(shift, *calls, **local):
    states = [taken.call for taken in calls]
    return wanted_kinds(condition_of(states, shift.hq), states, empty_local() | local)


def plan(**kinds):
    return {"aichi-2009": [{"code": code, "units": [], "hospitals": each} for code, each in kinds.items()]}


def test_those_that_fit_come_nearest_first_and_one_with_no_position_stays():
    tiers = HospitalDirectory(HOSPITALS).ranked(TERTIARY, HERE, ())
    found = [
        (it.hospital["name"], it.tier, it.metres and round(it.metres, -2)) for each in tiers.values() for it in each
    ]
    assert found == [
        ("近隣救命センター", "fits", 2200),
        ("遠方救命センター", "fits", 22200),
        ("位置不明病院", "fits", None),
        ("町立病院", "emergency", 100),
    ]


def test_with_no_condition_and_no_place_no_emergency_hospital_is_left_out(shift):
    assert names(HOSPITALS, wanted_for(shift, shift.take()), None) == {"fits": [each["name"] for each in HOSPITALS]}


def test_any_one_of_the_kinds_fits():
    assert names(HOSPITALS, WantedKinds(("secondary", "cardiology")))["fits"] == ["町立病院", "近隣救命センター"]


def test_half_a_position_gives_no_distance():
    halves = [HOSPITALS[0] | {axis: None} for axis in ("lat", "lon")]
    assert [each.metres for each in HospitalDirectory(halves).ranked(TERTIARY, HERE, ())["fits"]] == [None, None]


@pytest.mark.parametrize("child", [False, True])
@pytest.mark.parametrize("condition", [name for name in CONDITION_KINDS if name not in ("eye", "psychiatric")])
def test_a_psychiatric_or_an_eye_hospital_is_never_offered_for_another_condition_even_on_duty(condition, child):
    duties = [{"hospital": name, "kinds": ["secondary", "cardiology"]} for name, _ in SPECIALISTS]
    for listed in (hospitals(*SPECIALISTS, *OTHERS), hospitals(*SPECIALISTS)):
        for on_duty in ((), duties):
            found = names(listed, WantedKinds(CONDITION_KINDS[condition], child=child), duties=on_duty)
            assert {name for name, _ in SPECIALISTS} <= set(found[REST])


@pytest.mark.parametrize(
    ("condition", "child", "fits"),
    [
        ("coronary", False, ["見本ハートセンター", "見本大学病院"]),
        ("arrest", False, ["見本大学病院"]),
        ("arrest", True, ["見本小児医療センター", "見本大学病院"]),
        ("child", True, ["見本小児医療センター", "見本大学病院", "見本母子センター"]),
        ("birth", False, ["見本母子センター", "見本大学病院"]),
        ("eye", False, ["見本眼科病院", "光病院", "見本大学病院"]),
    ],
)
def test_each_condition_has_its_hospitals(condition, child, fits):
    found = names(hospitals(*SPECIALISTS, *OTHERS), WantedKinds(CONDITION_KINDS[condition], child=child))
    assert (found["fits"], found["unsorted"]) == (fits, ["川辺病院"])
    assert {"見本市民病院", "港病院"} <= set(found["emergency"])


def test_a_hospital_on_duty_for_a_wanted_kind_comes_first_even_if_it_is_no_longer_listed():
    duties = [
        {"hospital": "町立病院", "kinds": ["cardiology"]},
        {"hospital": "遠方救命センター", "kinds": ["pediatrics"]},
        {"hospital": "旧病院", "kinds": ["cardiology"]},
    ]
    directory, wanted = HospitalDirectory(HOSPITALS), WantedKinds(("cardiology", "tertiary"))
    found = [(each.hospital["name"], each.duty) for each in directory.ranked(wanted, HERE, duties)["fits"]]
    assert found[:4] == [
        ("町立病院", ("cardiology",)),
        ("旧病院", ("cardiology",)),
        ("近隣救命センター", ()),
        ("遠方救命センター", ("pediatrics",)),
    ]
    assert directory.ranked(wanted, HERE, ())["fits"][0].hospital["name"] == "近隣救命センター"


def test_the_condition_and_the_plan_combine(shift):
    def kinds(*call, **local):
        return wanted_for(shift, take(shift, shift.pack, *call), **local)

    assert kinds("1", "1.6=yes") == WantedKinds(("secondary",))
    assert kinds("11", "11.2=yes") == WantedKinds(("cardiology", "tertiary"))
    assert kinds("8", "8.3=yes") == WantedKinds(("neurosurgery", "tertiary"), tertiary_first=True)
    assert kinds("8", "8.2=yes", conditions={"stroke": ["secondary"]}).first == ("secondary",)
    own = plan(pre_control=["secondary", "psychiatry"], code_blue=["secondary"])
    assert kinds("11", "11.2=yes", plan=own) == WantedKinds(("cardiology", "tertiary"), ("secondary",))
    assert kinds(None, "responds=no breathing=no", plan=own) == WantedKinds(("secondary",))
    assert wanted_for(shift, collapse(take(shift, shift.pack, "1", "1.6=yes"))) == TERTIARY


@pytest.mark.parametrize("typed", ["中央", "ちゅうおう", "ﾁｭｳｵｳ", "ＪＡ　ビョウイン", "ja 高台"])
def test_search_folds_kana_width_and_old_forms(typed):
    listed = [*HOSPITALS, unlisted_hospital("JA髙台中央病院") | {"kana": "タカダイチュウオウビョウイン"}]
    directory = HospitalDirectory(listed)
    everyone = [each for tier in directory.ranked(TERTIARY, None, ()).values() for each in tier]
    assert [each.hospital["name"] for each in directory.search(typed, everyone)] == ["JA髙台中央病院"]


def test_a_ranking_is_not_worked_out_again_for_the_next_tap():
    directory = HospitalDirectory(HOSPITALS)
    assert directory.ranked(TERTIARY, HERE, ()) is directory.ranked(TERTIARY, HERE, ())


def last(shift):
    return latest_replies([taken.listing for taken in shift.calls], shift.now).get("町立病院")


def test_a_refusal_shows_for_six_hours_or_until_the_hospital_accepts(shift):
    shift.take(STROKE).ask("町立病院", "refused", "no_bed")
    shift.take(STROKE).ask("町立病院", "no_answer")
    shift.wait(5.9 * 60)
    assert last(shift)["reason"] == "no_bed"
    shift.wait(0.2 * 60)
    assert last(shift) is None
    shift.take(STROKE).ask("町立病院", "refused", "busy")
    shift.take(STROKE).ask("町立病院", "accepted")
    assert last(shift)["reason"] is None


def test_the_latest_reply_is_shown_whichever_call_it_was_on_and_for_six_hours_exactly(shift):
    first, second = shift.take(STROKE), shift.take(STROKE).ask("町立病院", "accepted")
    shift.wait(1)
    first.ask("町立病院", "refused", "busy")
    assert last(shift)["at"] > second.call.dispatch_log.inquiries[0]["at"]
    shift.wait(6 * 60)
    assert last(shift)["reason"] == "busy"
    shift.wait(0.1)
    assert last(shift) is None


def test_for_a_child_a_general_hospital_comes_before_a_nearer_one_that_may_be_only_a_clinic():
    listed = hospitals(("川辺病院", ["pediatrics"]), ("見本市民病院", ["pediatrics"]))
    assert names(listed, WantedKinds(("pediatrics",), child=True)) == {"fits": ["見本市民病院", "川辺病院"]}


@pytest.mark.parametrize(
    ("name", "kinds"),
    [
        ("見本リハビリ病院", ["secondary"]),
        ("川辺病院", ["psychiatry", "tertiary"]),
        ("川辺病院", ["psychiatry", "secondary", "cardiology"]),
        ("見本市民病院", ["psychiatry", "cardiology"]),
        ("川辺病院", ["psychiatry", "cardiology", "neurosurgery", "orthopedics"]),
    ],
)
def test_a_hospital_that_takes_emergencies_is_not_hidden_by_its_name_or_its_psychiatric_ward(name, kinds):
    assert list(names(hospitals((name, kinds)), WantedKinds(("obstetrics",)))) == ["emergency"]


def test_a_maternity_hospital_takes_a_child_only_if_it_has_paediatrics_and_never_a_heart_attack():
    listed = hospitals(("見本産科病院", []), ("見本母子センター", ["pediatrics"]))
    assert names(listed, WantedKinds(("pediatrics",), child=True)) == {
        "fits": ["見本母子センター"],
        REST: ["見本産科病院"],
    }
    assert list(names(listed, WantedKinds(("cardiology",)))) == [REST]


def test_where_no_hospital_has_the_department_a_tertiary_centre_comes_before_a_nearer_secondary_one():
    listed = hospitals(("港病院", ["secondary"]), ("川辺病院", ["tertiary"]))
    assert names(listed, WantedKinds(("cardiology",))) == {"emergency": ["川辺病院", "港病院"]}


@pytest.mark.parametrize(
    ("name", "kinds", "wanted", "child"),
    [
        ("見本リハビリ病院", [], "tertiary", False),
        ("見本歯科大学病院", ["cardiology"], "cardiology", False),
        ("見本市民病院", ["psychiatry"], "tertiary", False),
        ("見本こころの医療センター", ["obstetrics", "pediatrics"], "pediatrics", True),
        ("見本小児病院", [], "obstetrics", False),
        ("見本母子センター", ["pediatrics", "cardiology"], "cardiology", False),
        ("川辺病院", ["orthopedics"], "cardiology", False),
    ],
)
def test_a_hospital_that_cannot_take_the_patient_is_found_only_by_searching(name, kinds, wanted, child):
    assert list(names(hospitals((name, kinds)), WantedKinds((wanted,), child=child))) == [REST]


def test_a_maternity_hospital_with_a_psychiatric_ward_takes_a_birth():
    assert list(names(hospitals(("見本産科病院", ["psychiatry"])), WantedKinds(("obstetrics",)))) == ["fits"]


def test_for_a_child_a_hospital_with_an_emergency_level_comes_before_a_nearer_one_with_none():
    listed = hospitals(("見本市民病院", ["pediatrics"]), ("港病院", ["pediatrics", "secondary"]))
    assert names(listed, WantedKinds(("pediatrics",), child=True)) == {"fits": ["港病院", "見本市民病院"]}


@pytest.mark.parametrize(("chosen", "first"), [("general", ("secondary", "tertiary")), ("trauma", ("tertiary",))])
def test_a_condition_that_the_dispatcher_chose_is_not_overruled_by_the_plan(shift, chosen, first):
    taken = shift.take(STROKE).do("detailed", name="condition", value=chosen)
    assert wanted_for(shift, taken, plan=plan(pre_control=["cardiology"])).first == first


def test_the_plan_does_not_overrule_a_headquarters_own_kinds_for_a_condition(shift):
    taken = take(shift, shift.pack, None, "responds=no breathing=no")
    own = {"conditions": {"arrest": ["cardiology"]}, "plan": plan(code_blue=["secondary"])}
    assert wanted_for(shift, taken, **own).first == ("cardiology",)


def test_a_tertiary_centre_is_not_put_first_where_the_plan_allows_a_secondary_hospital_too(shift):
    taken = take(shift, shift.pack, "11", "11.2=yes")
    assert not wanted_for(shift, taken, plan=plan(pre_control=["tertiary", "secondary"])).tertiary_first

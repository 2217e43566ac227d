from shirei._desk.hospitals import candidates
from shirei._places.geo import GeoPosition
from support.shifts import HOSPITALS, STROKE

HERE = GeoPosition(35.0, 137.0, False)


def listed(shift, kinds, where=HERE):
    return candidates(HOSPITALS, kinds, where, [taken.listing for taken in shift.calls], shift.now)


def test_those_that_fit_come_nearest_first_and_one_with_no_position_stays(shift):
    found = [
        (each.hospital["name"], each.fits, each.metres and round(each.metres, -2))
        for each in listed(shift, ["tertiary"])
    ]
    assert found == [
        ("近隣救命センター", True, 2200),
        ("遠方救命センター", True, 22200),
        ("位置不明病院", True, None),
        ("町立病院", False, 100),
    ]


def test_with_no_kind_named_or_no_place_known_none_is_left_out(shift):
    assert [(each.hospital, each.fits) for each in listed(shift, [], None)] == [(each, True) for each in HOSPITALS]


def test_a_refusal_shows_for_six_hours_or_until_the_hospital_accepts(shift):
    def said():
        last = listed(shift, ["secondary"])[0].last
        return last and last["reason"]

    shift.take(STROKE).ask("町立病院", "refused", "no_bed")
    shift.take(STROKE).ask("町立病院", "no_answer")
    shift.wait(5.9 * 60)
    assert said() == "no_bed"
    shift.wait(0.2 * 60)
    assert said() is None
    shift.take(STROKE).ask("町立病院", "refused", "busy")
    shift.take(STROKE).ask("町立病院", "accepted")
    assert said() is None


def test_any_one_of_the_kinds_fits(shift):
    fitting = [each.hospital["name"] for each in listed(shift, ["secondary", "cardiology"]) if each.fits]
    assert fitting == ["町立病院", "近隣救命センター"]


def test_the_latest_reply_is_shown_whichever_call_it_was_on_and_for_six_hours_exactly(shift):
    first, second = shift.take(STROKE), shift.take(STROKE).ask("町立病院", "accepted")
    shift.wait(1)
    first.ask("町立病院", "refused", "busy")
    assert listed(shift, [])[0].last["at"] > second.call.dispatch_log.inquiries[0]["at"]
    shift.wait(6 * 60)
    assert listed(shift, [])[0].last["reason"] == "busy"
    shift.wait(0.1)
    assert listed(shift, [])[0].last is None


def test_half_a_position_gives_no_distance():
    halves = [HOSPITALS[0] | {axis: None} for axis in ("lat", "lon")]
    assert [each.metres for each in candidates(halves, [], HERE, [], 0)] == [None, None]

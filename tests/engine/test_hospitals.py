from shifts import HOSPITALS, STROKE
from shirei.geo import Position
from shirei.hospitals import candidates

HERE = Position(35.0, 137.0, False)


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

from datetime import date, timedelta

from shirei._places.holidays import is_holiday


def test_2026_has_its_substitute_holiday_and_its_day_between_two_holidays():
    days = (date(2026, 1, 1) + timedelta(days) for days in range(365))
    assert " ".join(f"{day.month}/{day.day}" for day in days if is_holiday(day)) == (
        "1/1 1/12 2/11 2/23 3/20 4/29 5/3 5/4 5/5 5/6 7/20 8/11 9/21 9/22 9/23 10/12 11/3 11/23"
    )


def test_the_equinoxes_move_from_year_to_year():
    days = (date(2024, 3, 20), date(2027, 3, 21), date(2028, 3, 20), date(2028, 9, 22))
    assert [(is_holiday(day - timedelta(1)), is_holiday(day)) for day in days] == [(False, True)] * 4

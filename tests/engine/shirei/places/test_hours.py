"""The edges of a timetable. tests/engine/shirei_lists/test_timetable.py has the spellings that lists use."""

from datetime import datetime

import pytest

from shirei._places.hours import state_at


def state(when, start=9 * 60, end=17 * 60, days=range(7), sure=True, **special):
    week = [[{"start": start, "end": end, "sure": sure}] if day in days else [] for day in range(7)]
    specials = [{"dates": [], "nth": [], "effect": "closed"} | special] if special else []
    return state_at({"words": "", "week": week, "holidays": week, "special": specials}, datetime.fromisoformat(when))


def test_a_span_is_kept_to_the_minute_in_japans_time():
    times = ("08:29", "08:30", "07:59Z", "08:00Z")
    assert [state(f"2027-06-07T{time}", start=510) for time in times] == ["closed", "open", "open", "closed"]


def test_a_night_belongs_to_the_day_on_which_it_began():
    times = ("07T01:00", "08T01:59", "08T02:00", "09T01:00")  # The 7th is a Monday.
    found = [state(f"2027-06-{time}", start=18 * 60, end=26 * 60, days=[0]) for time in times]
    assert found == ["closed", "open", "closed", "closed"]


def test_a_day_that_is_open_outweighs_doubt_about_the_night_before():
    assert state("2027-06-08T01:00", start=0, end=26 * 60, dates=[607, 607], effect="may_close") == "open"


def test_a_day_with_unknown_hours_is_unknown_until_midnight():
    times = ("07T23:59", "08T00:00")
    assert [state(f"2027-06-{time}", dates=[607, 607], effect="unknown") for time in times] == ["unknown", "closed"]


@pytest.mark.parametrize(
    ("special", "closed", "opened"),
    [
        ({"dates": [813, 815]}, ["08-13", "08-15"], ["08-12", "08-16"]),
        ({"dates": [813, 813]}, ["08-13"], ["08-12", "08-14"]),
        ({"dates": [1229, 103]}, ["12-29", "01-03"], ["12-28", "01-04"]),
        ({"nth": [1, 0]}, ["06-07", "03-01"], ["03-08", "06-01"]),
    ],
)
def test_special_days_include_both_ends(special, closed, opened):
    assert {state(f"2027-{day}T10:00", **special) for day in closed} == {"closed"}
    assert {state(f"2027-{day}T10:00", **special) for day in opened} == {"open"}


def test_hours_that_are_in_doubt_are_unknown_and_neither_open_nor_closed():
    assert state("2027-06-07T10:00", sure=False) == "unknown"
    assert state("2027-06-07T10:00", dates=[607, 607], effect="may_close") == "unknown"
    assert state("2027-06-07T18:00", sure=False) == "closed"


def test_a_public_holiday_has_its_own_hours():
    hours = {"words": "", "week": [[{"start": 0, "end": 1440, "sure": True}]] * 7, "holidays": [[]] * 7, "special": []}
    assert [state_at(hours, datetime(2027, 1, day, 10)) for day in (11, 18)] == ["closed", "open"]

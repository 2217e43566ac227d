"""The duty rota: its days and hours, and its page of the settings."""

from datetime import UTC, datetime

import pytest

from shirei._local.data import ITEMS
from shirei._local.rota import on_duty, read_day, read_hours, split_days
from shirei._shapes import FieldError
from support.tablets import words

SECONDARY = {"hospital:secondary": "yes"}


def covers(when, days, hours="", unless=()):
    duty = {"hospital": "A", "kinds": ["secondary"], "days": days, "hours": hours, "unless": list(unless)}
    return bool(on_duty([ITEMS["rota"].read(duty)], datetime.fromisoformat(f"{when}+09:00")))


@pytest.mark.parametrize(
    ("typed", "stored"),
    [
        ("月、水曜・金曜日 日 祝日", ["mon", "wed", "fri", "sun", "holiday"]),
        ("第２日曜, Sun#4", ["sun#2", "sun#4"]),
        ("2027/1/4 ２０２７年１月５日 2/29", ["2027-01-04", "2027-01-05", "02-29"]),
        ("12/29 ～ 1/3、12/29-1/3、12-29..01-03", ["12-29..01-03"] * 3),
        ("2027/4/29-2027/5/5", ["2027-04-29..2027-05-05"]),
    ],
)
def test_days_are_read_as_people_type_them(typed, stored):
    assert [read_day(each) for each in split_days(typed)] == stored == [read_day(each) for each in stored]


@pytest.mark.parametrize(
    ("day", "cause"),
    [
        ("someday", "is not a day"),
        ("sun#6", "is not a day"),
        ("第2祝日", "is not a day"),
        ("1/4..", "is not a day"),
        ("2027-02-29", "no such time"),
        ("2027/12/29..1/3", "a year at both ends"),
        ("2027/5/5..2027/4/29", "ends before it begins"),
    ],
)
def test_a_day_that_cannot_be_read_is_refused_with_its_cause(day, cause):
    with pytest.raises(FieldError, match=cause):
        read_day(day)


def test_hours_are_read_as_people_type_them():
    assert {read_hours(each) for each in ("18:00-8:30", "１８：００～翌８：３０", "18時〜8時30分")} == {"18:00-08:30"}
    spoken = ("18時～8時半", "午後6時から翌朝8時半まで", "夜6時〜午前8時半", "1800-0830", "6 PM - 8:30 am")
    assert {read_hours(each) for each in spoken} == {"18:00-08:30"}
    for wrong in ("18:00", "24:00-08:00", "18:00-24:30", "18:60-08:00", "18:00-朝", "night"):
        with pytest.raises(FieldError, match="not a span of hours"):
            read_hours(wrong)


@pytest.mark.parametrize(
    ("when", "expected"),
    [("04T03:00", False), ("04T17:59", False), ("04T18:00", True), ("05T07:59", True), ("05T08:00", False)],
)
def test_a_night_belongs_to_the_day_on_which_it_starts(when, expected):
    assert covers(f"2027-01-{when}", ["mon"], "18:00-08:00") == expected


def test_holidays_dates_and_exceptions():
    coming_of_age = "2027-01-11"
    assert covers(f"{coming_of_age}T12:00", ["holiday"])
    assert covers(f"{coming_of_age}T20:00", ["mon"], "18:00-08:00")
    assert not covers("2027-01-12T03:00", ["mon"], "18:00-08:00", unless=["holiday"])
    assert covers("2027-01-12T07:00", ["holiday"], "08:00-08:00")
    assert [covers(f"2027-01-{day}T12:00", ["sun#2"]) for day in ("03", "10", "17")] == [False, True, False]
    year_end = [covers(f"{day}T12:00", ["12-29..01-03"]) for day in ("2026-12-28", "2026-12-31", "2027-01-03")]
    assert year_end == [False, True, True]
    assert not covers("2028-01-04T12:00", ["2027-01-04"])


def test_the_rota_keeps_japans_time_whatever_the_tablets_zone():
    duty = ITEMS["rota"].read({"hospital": "A", "kinds": ["secondary"], "days": ["mon"], "hours": "00:00-09:00"})
    assert on_duty([duty], datetime(2027, 1, 3, 16, tzinfo=UTC)) == [duty]


@pytest.mark.parametrize("language", ["ja", "en"])
def test_a_duty_is_entered_edited_and_printed_and_follows_its_hospitals_new_name(new_tablet, language):
    tablet = new_tablet(language).equipped()
    typed = {
        "hospital": "港病院",
        "days": "第2日曜 12/29～1/3",
        "unless": "祝",
        "hours": "18:00-8:00",
        "day:tue": "yes",
    }
    assert tablet.save("rota", **typed, **SECONDARY) is None
    duty = tablet.data["rota"][-1]
    assert (duty["hospital"], duty["days"]) == ("医療法人青葉会 港病院", ["tue", "sun#2", "12-29..01-03"])
    assert tablet.save("rota", "医療法人青葉会 港病院 secondary tue sun#2 12-29..01-03 18:00-08:00") is None
    assert tablet.data["rota"][-1] == duty
    assert tablet.save("hospitals", duty["hospital"], name="港総合病院") is None
    printed = {
        "ja": "火曜、第2日曜、12/29～01/03（祝日を除く） 18:00～翌08:00 二次 港総合病院 052-000-0200",
        "en": "(except Public holidays) 18:00 to 08:00 next day Secondary 港総合病院 052-000-0200",
    }
    assert printed[language] in words(tablet.do("print")["print"])
    tablet.do("remove", "hospitals", key="港総合病院")
    assert "mark doubt" in tablet.do("draw", "rota")["html"]


@pytest.mark.parametrize(
    ("typed", "field", "cause"),
    [
        ({"hospital": ""}, "hospital", "it is empty"),
        ({"hospital": "病院"}, "hospital", "could be 若葉中央病院, 医療法人青葉会 港病院"),
        ({"hospital": "山病院"}, "hospital", "there is no hospital"),
        ({"days": ""}, "days", "at least one"),
        ({"unless": "13/1"}, "unless", "no such time"),
        ({"hospital:secondary": ""}, "kinds", "at least one"),
    ],
)
def test_a_duty_with_a_mistake_is_refused_at_its_field(tablet, typed, field, cause):
    before = dict(tablet.equipped().store)
    fault = tablet.save("rota", **{"hospital": "港病院", "days": "1/4", **SECONDARY, **typed})
    assert (fault["field"], tablet.store) == (field, before)
    assert cause in fault["words"]


def test_a_duty_for_a_date_is_for_that_year_alone_and_one_over_new_year_begins_on_its_first_day():
    assert [covers(f"{year}-01-04T12:00", ["2027-01-04"]) for year in (2027, 2028)] == [True, False]
    assert [covers(f"2027-12-{day}T12:00", ["12-29..01-03"]) for day in (28, 29)] == [False, True]


@pytest.mark.parametrize(
    ("when", "expected"),
    [("04T08:29", False), ("04T08:30", True), ("04T17:14", True), ("04T17:15", False), ("05T09:00", False)],
)
def test_a_day_duty_is_kept_to_the_minute_and_ends_that_day(when, expected):
    assert covers(f"2027-01-{when}", ["mon"], "08:30-17:15") == expected


def test_any_one_of_a_dutys_days_counts_and_so_does_any_one_of_its_exceptions():
    found = [covers(f"2027-01-{day:02}T12:00", ["mon", "tue"], unless=["holiday", "01-05"]) for day in (4, 5, 11, 12)]
    assert found == [True, False, False, True]


def test_the_seventh_is_in_the_first_week_and_the_eighth_in_the_second():
    assert [covers(f"2027-{day}T12:00", ["sun#1"]) for day in ("02-07", "08-01", "08-08")] == [True, True, False]


@pytest.mark.parametrize(
    ("typed", "stored"),
    [("18:00-24:00", "18:00-24:00"), ("夜5時-23:59", "17:00-23:59"), ("夜12時-夜4時", "00:00-04:00")],
)
def test_hours_at_the_edges_of_the_night(typed, stored):
    assert read_hours(typed) == stored

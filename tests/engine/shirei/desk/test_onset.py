from datetime import datetime, timedelta, timezone

import pytest

from shirei._desk.onset import Onset, contradicts, onset_of, read_time

JAPAN = timezone(timedelta(hours=9))
NOW = int(datetime(2027, 1, 1, 0, 15, 40, tzinfo=JAPAN).timestamp() * 1000)


def read(typed):
    time = read_time(typed, NOW, NOW, JAPAN)
    return time and f"{datetime.fromtimestamp(time / 1000, JAPAN):%d %H:%M:%S}"


@pytest.mark.parametrize(
    ("typed", "expected"),
    [
        (
            ["23:50", "２３：５０ごろ", "2350", "23時50分", "25分前", "約25分くらい前", "25 min ago", "11:50 pm"],
            "31 23:50:00",
        ),
        (["0:05", "005", "24:05", "12:05am", "午前0時5分", "10分", "昨夜12時5分"], "01 00:05:00"),
        (["昨夜10時", "夜10時頃から", "昨日の22時", "yesterday 10pm", "午後10時", "2時間15分前"], "31 22:00:00"),
        (["1時間半前", "1h30m", "22時45分"], "31 22:45:00"),
        (["0:20", "0分前"], "01 00:15:00"),
        (["0:30"], "31 00:30:00"),
        (["昨日0:05"], "31 00:05:00"),
        (["2日前"], "30 00:15:00"),
        (["", "30", "前", "25:00", "12:60", "さっき", "1e9分前", "-5分前"], None),
    ],
)
def test_a_time_is_read_across_midnight_and_is_never_in_the_future(typed, expected):
    assert {each: read(each) for each in typed} == dict.fromkeys(typed, expected)


@pytest.mark.parametrize(
    ("value", "expected"),
    [
        (f"last_well:{NOW}", Onset("last_well", NOW)),
        ("unknown", Onset("unknown")),
        ("none", None),
        ("began:soon", None),
        ("began:999999999999999", None),
    ],
)
def test_the_latest_onset_of_the_patient_stands_and_a_damaged_one_is_no_onset(shift, value, expected):
    first, second = shift.take(), shift.take().do("detailed", name="onset", value="began:1")
    shift.wait(1)
    assert onset_of([first.do("detailed", name="onset", value=value).call, second.call]) == expected


@pytest.mark.parametrize(
    ("typed", "expected"),
    [("昨夜10時", "01 22:00"), ("昨夜22時", "01 22:00"), ("昨夜2時", "02 02:00"), ("昨夜午後9時", "01 21:00")],
)
def test_last_night_is_never_this_evening(typed, expected):
    late = int(datetime(2027, 1, 2, 23, 30, tzinfo=JAPAN).timestamp() * 1000)
    assert f"{datetime.fromtimestamp(read_time(typed, late, late, JAPAN) / 1000, JAPAN):%d %H:%M}" == expected


@pytest.mark.parametrize(
    ("limit", "minutes", "contradicted"),
    [("within", 95, False), ("within", 96, True), ("over", 85, False), ("over", 84, True), ("within", None, False)],
)
def test_a_time_contradicts_an_answer_only_if_it_is_over_five_minutes_out(shift, limit, minutes, contradicted):
    call = shift.take().call
    onset = Onset("began", call.opened - minutes * 60_000) if minutes else Onset("unknown")
    assert contradicts(onset, {limit: 90}, call) == contradicted

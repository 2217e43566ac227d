import pytest

from shirei._hq import is_open

TIMES = ("00:00", "08:29", "08:30", "16:59", "17:00", "23:59")


@pytest.mark.parametrize(
    ("opens", "closes", "open_at"),
    [
        ("08:30", "17:00", ["08:30", "16:59"]),
        ("17:00", "08:30", ["00:00", "08:29", "17:00", "23:59"]),
        ("00:00", "24:00", list(TIMES)),
    ],
)
def test_hours_include_their_start_but_not_their_end_and_may_cross_midnight(opens, closes, open_at):
    assert [time for time in TIMES if is_open({"opens": opens, "closes": closes}, time)] == open_at

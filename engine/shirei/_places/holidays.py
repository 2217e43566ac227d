"""Japan's public holidays, by the law as it has stood since 2022. The equinox formula holds until 2099."""

from datetime import date, timedelta
from functools import cache
from typing import Final

_FIXED: Final = ((1, 1), (2, 11), (2, 23), (4, 29), (5, 3), (5, 4), (5, 5), (8, 11), (11, 3), (11, 23))
_MONDAYS: Final = ((1, 2), (7, 3), (9, 3), (10, 2))
"""The month, and which of its Mondays."""
_EQUINOXES_OF_1980: Final = ((3, 20.8431), (9, 23.2488))
_DAY: Final = timedelta(days=1)


def is_holiday(day: date) -> bool:
    return day in _holidays(day.year)


@cache
def _holidays(year: int) -> frozenset[date]:
    named = {date(year, month, day) for month, day in _FIXED}
    named |= {date(year, month, 1 + -date(year, month, 1).weekday() % 7 + 7 * (nth - 1)) for month, nth in _MONDAYS}
    years = min(max(year, 1980), 2099) - 1980
    named |= {date(year, month, int(day + 0.242194 * years) - years // 4) for month, day in _EQUINOXES_OF_1980}
    between = {day + _DAY for day in named if day + 2 * _DAY in named}
    substitutes = set()
    for day in named:
        if day.weekday() == 6:
            while day in named:
                day += _DAY
            substitutes.add(day)
    return frozenset(named | between | substitutes)

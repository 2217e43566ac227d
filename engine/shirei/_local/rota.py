"""The duty rota (輪番): how its days and hours are written, and who is on duty at a given time.

A duty belongs to the day on which it starts, so Monday's 18:00-08:00 runs until Tuesday morning.
"""

import re
from collections.abc import Iterable
from datetime import date, datetime, timedelta
from typing import Final

from shirei._local import Duty
from shirei._messages import Message
from shirei._places.holidays import is_holiday
from shirei._places.hours import DAY_MINUTES, JAPAN_TIME
from shirei._places.spelling import plain
from shirei._places.time_of_day import minutes_from_midnight
from shirei._shapes import FieldError, quoted

WEEKDAYS: Final = ("mon", "tue", "wed", "thu", "fri", "sat", "sun")
HOLIDAY: Final = "holiday"
NAMED_DAYS: Final = (*WEEKDAYS, HOLIDAY)
NTH: Final = "#"
"""Joins a weekday to its week of the month: `sun#2` is the second Sunday."""
UNTIL: Final = ".."
"""Joins the first and the last date of a range."""

_IN_JAPANESE: Final = dict(zip("月火水木金土日祝", NAMED_DAYS, strict=True))
_JAPANESE_DAY: Final = re.compile("(?:第([1-5]))?([月火水木金土日祝])(?:曜日?|(?<=祝)日)?")
_DAY: Final = re.compile(f"{HOLIDAY}|(?:{'|'.join(WEEKDAYS)})(?:{NTH}[1-5])?")
_DATE: Final = re.compile("(?:(20[0-9]{2})[-/年])?([0-9]{1,2})[-/月]([0-9]{1,2})日?")
_RANGE: Final = re.compile(r"\.\.|[~〜]|(?<=/[0-9])-|(?<=/[0-9]{2})-")
_HOURS: Final = re.compile("(.+?)(?:[-~〜–−ー]|から)(?:翌日?の?)?(.+?)(?:まで)?")
_LEAP_YEAR: Final = 2028


def read_day(written: str) -> str:
    """One day or range of days in its stored spelling: `mon`, `holiday`, `sun#2`, `2027-01-04` or `12-29..01-03`."""
    words = plain(written).lower()
    if _DAY.fullmatch(words):
        return words
    if (named := _JAPANESE_DAY.fullmatch(words)) and not (named[1] and _IN_JAPANESE[named[2]] == HOLIDAY):
        return _IN_JAPANESE[named[2]] + (NTH + named[1] if named[1] else "")
    ends = [_read_date(each, written) for each in _RANGE.split(words, 1)]
    if len(ends[0]) != len(ends[-1]):
        raise FieldError(Message("`{shown}` needs a year at both ends, or at neither", shown=quoted(written)))
    if _has_year(ends[0]) and ends[0] > ends[-1]:
        raise FieldError(Message("`{shown}` ends before it begins", shown=quoted(written)))
    return UNTIL.join(ends)


def split_days(typed: str) -> list[str]:
    """The days of a list that was typed in one box."""
    return re.findall("[^ ,、・]+", re.sub(r" ?(\.\.|[-~〜]) ?", r"\1", plain(typed)))


def read_hours(written: str) -> str:
    """Hours as `18:00-08:00`. Empty stands for the whole day."""
    if not (words := plain(written)):
        return ""
    if found := _HOURS.fullmatch("".join(words.lower().split())):
        start, end = map(minutes_from_midnight, found.groups())
        if start is not None and end is not None and start < DAY_MINUTES and end <= DAY_MINUTES:
            return "-".join(f"{minute // 60:02}:{minute % 60:02}" for minute in (start, end))
    raise FieldError(Message("`{shown}` is not a span of hours; write it as 18:00-08:00", shown=quoted(written)))


def on_duty(rota: Iterable[Duty], when: datetime) -> list[Duty]:
    """The duties that cover this moment, by the clock and the calendar of Japan."""
    when = when.astimezone(JAPAN_TIME)
    today, minute = when.date(), when.hour * 60 + when.minute
    starts = ((today, minute), (today - timedelta(days=1), minute + DAY_MINUTES))
    return [duty for duty in rota if any(_covers(duty, day, since_midnight) for day, since_midnight in starts)]


def _read_date(words: str, written: str) -> str:
    found = _DATE.fullmatch(words.strip())
    if not found:
        message = Message(
            "`{shown}` is not a day; write mon, holiday, sun#2, 2027-01-04 or 12-29..01-03", shown=quoted(written)
        )
        raise FieldError(message)
    try:
        day = date(int(found[1] or _LEAP_YEAR), int(found[2]), int(found[3]))
    except ValueError:
        raise FieldError(Message("there is no such time as `{value}`", value=quoted(written))) from None
    return day.isoformat() if found[1] else _without_year(day)


def _has_year(written: str) -> bool:
    return written.count("-") == 2


def _without_year(day: date) -> str:
    return f"{day.month:02}-{day.day:02}"


def _covers(duty: Duty, day: date, minute: int) -> bool:
    start, end = (int(each[:2]) * 60 + int(each[3:]) for each in (duty["hours"] or "00:00-24:00").split("-"))
    if not start <= minute < (end if end > start else end + DAY_MINUTES):
        return False
    return any(_falls_on(each, day) for each in duty["days"]) and not any(_falls_on(it, day) for it in duty["unless"])


def _falls_on(written: str, day: date) -> bool:
    if written == HOLIDAY:
        return is_holiday(day)
    weekday, _, nth = written.partition(NTH)
    if weekday in WEEKDAYS:
        return WEEKDAYS[day.weekday()] == weekday and nth in ("", str((day.day + 6) // 7))
    first, _, last = written.partition(UNTIL)
    today, last = day.isoformat() if _has_year(first) else _without_year(day), last or first
    return first <= today <= last if first <= last else today >= first or today <= last

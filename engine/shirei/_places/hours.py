"""When an AED can be reached. What the list does not say is unknown, and unknown is never open."""

from datetime import date, datetime, timedelta, timezone
from typing import Final, Literal, TypedDict

from shirei._places.holidays import is_holiday

OpenState = Literal["open", "closed", "unknown"]

DAY_MINUTES: Final = 1440
JAPAN_TIME: Final = timezone(timedelta(hours=9))


class TimeSpan(TypedDict):
    start: int
    """Minutes from midnight."""
    end: int
    """Past 1440 when it runs into the next morning."""
    sure: bool
    """False where it only may be open."""


class SpecialDays(TypedDict):
    """Exceptions to the weekly hours: a range of dates, or a day such as the third Wednesday of each month."""

    dates: list[int]
    """The first and last, as month * 100 + day, or empty. The range may run over New Year."""
    nth: list[int]
    """The week of the month and the weekday (Monday is 0), or empty."""
    effect: Literal["closed", "may_close", "unknown"]


class OpeningHours(TypedDict):
    words: str
    """The hours as the list words them."""
    week: list[list[TimeSpan]]
    """From Monday to Sunday; closed outside the spans. Empty when nothing is known."""
    holidays: list[list[TimeSpan]]
    """The same, for a public holiday that falls on each day of the week."""
    special: list[SpecialDays]


def state_at(hours: OpeningHours, when: datetime) -> OpenState:
    """Whether the site is open at this time. A time with no zone is taken as Japan's."""
    if not hours["week"]:
        return "unknown"
    if when.tzinfo:
        when = when.astimezone(JAPAN_TIME)
    minute = when.hour * 60 + when.minute
    today = _state(hours, when.date(), minute)
    last_night = _state(hours, when.date() - timedelta(days=1), minute + DAY_MINUTES)
    return today if today == "open" or last_night == "closed" else last_night


def _state(hours: OpeningHours, day: date, minute: int) -> OpenState:
    effects = {special["effect"] for special in hours["special"] if _falls_on(special, day)}
    if "closed" in effects:
        return "closed"
    spans = (hours["holidays"] if is_holiday(day) else hours["week"])[day.weekday()]
    sure = [span["sure"] for span in spans if span["start"] <= minute < span["end"]]
    if any(sure) and not effects:
        return "open"
    return "unknown" if sure or ("unknown" in effects and minute < DAY_MINUTES) else "closed"


def _falls_on(special: SpecialDays, day: date) -> bool:
    if special["nth"]:
        return special["nth"] == [(day.day + 6) // 7, day.weekday()]
    first, last = special["dates"]
    today = day.month * 100 + day.day
    return first <= today <= last if first <= last else today >= first or today <= last

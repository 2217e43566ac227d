"""When the patient's symptoms began, and who their usual doctor is."""

import re
from collections.abc import Sequence
from datetime import datetime, timedelta, tzinfo
from typing import Final, NamedTuple

from shirei._calls.call import CallState
from shirei._calls.events import ANSWER_PREFIX, EARLIEST, LATEST
from shirei._desk.conditions import latest_detail
from shirei._places.spelling import plain
from shirei._protocol.pack import UNKNOWN

ONSET: Final = "onset"
"""The name of a `detailed` event. Its value is `began:TIME`, `last_well:TIME`, `unknown`, or `none` once cleared."""
BEGAN: Final = "began"
LAST_WELL: Final = "last_well"
CLEARED: Final = "none"
USUAL_DOCTOR: Final = f"{ANSWER_PREFIX}usual_doctor"
"""The `noted` field. It is personal text."""

_MINUTE: Final = 60_000
_FAST_CLOCK: Final = timedelta(minutes=10)
"""A time this far ahead is taken for a caller's fast clock, and not for yesterday."""
_ABOUT: Final = re.compile(r"^(?:約|およそ|about)|ごろ|頃|くらい|ぐらい|ほど|から$")
_AGO: Final = re.compile(
    r"(?:(?P<days>[0-9]{1,2})(?:日|d|days?))?"
    r"(?:(?P<hours>[0-9]{1,2})(?:時間|h|hrs?|hours?)(?P<half>半)?)?"
    r"(?:(?P<minutes>[0-9]{1,3})(?:分|m|mins?|minutes?))?(?:前|ago)?"
)
_CLOCK: Final = re.compile(
    r"(?P<yesterday>昨日|きのう|昨夜|昨晩|yesterday)?の?(?P<before>午前|午後|今朝|朝|夜)?"
    r"(?P<hour>[0-9]{1,2})(?::(?=[0-9]{2})|時|(?=[0-9]{2}$|[ap]m))(?P<minute>[0-9]{1,2}|半)?分?(?P<after>am|pm)?"
)


class Onset(NamedTuple):
    kind: str
    """BEGAN, LAST_WELL or UNKNOWN."""
    time: int | None = None

    @property
    def value(self) -> str:
        return self.kind if self.time is None else f"{self.kind}:{self.time}"


def onset_of(calls: Sequence[CallState]) -> Onset | None:
    """The one last recorded on any call about the patient."""
    _, value = latest_detail(calls, ONSET)
    if found := re.fullmatch(f"({BEGAN}|{LAST_WELL}):(-?[0-9]{{1,15}})", value):
        return Onset(found[1], int(found[2])) if EARLIEST <= int(found[2]) <= LATEST else None
    return Onset(UNKNOWN) if value == UNKNOWN else None


def usual_doctor(calls: Sequence[CallState]) -> str:
    """All that the calls about the patient give."""
    typed = (" ".join(call.fields.get(USUAL_DOCTOR, "").split()) for call in calls)
    return " / ".join(dict.fromkeys(filter(None, typed)))


def minutes_before(time: int, minutes: int) -> int:
    """To the whole minute."""
    return (time // _MINUTE - minutes) * _MINUTE


def read_time(typed: str, told: int, latest: int, zone: tzinfo) -> int | None:
    """The time that "23:50", "昨夜10時" or "40分前" means, or None if it cannot be read.

    "Ago" counts from `told`, and a time of day is its last occurrence up to `latest`. A number of one or two digits is
    not read, since it could be an hour or minutes ago.
    """
    words = _ABOUT.sub("", "".join(plain(typed).lower().split()))
    if (ago := _AGO.fullmatch(words)) and any(ago.groups()):
        days, hours, minutes = (int(ago[unit] or 0) for unit in ("days", "hours", "minutes"))
        return minutes_before(told, (days * 24 + hours) * 60 + minutes + (30 if ago["half"] else 0))
    clock = _CLOCK.fullmatch(words)
    if not clock:
        return None
    hour, minute = int(clock["hour"]), 30 if clock["minute"] == "半" else int(clock["minute"] or 0)
    if hour > 24 or minute > 59:
        return None
    night = clock["before"] == "夜" or clock["yesterday"] in ("昨夜", "昨晩")
    if night and not clock["after"] and clock["before"] in (None, "夜"):
        hour += 12 if 5 <= hour <= 12 else 24 if hour < 5 else 0
    elif clock["before"] == "午後" or clock["after"] == "pm":
        hour = hour % 12 + 12
    elif clock["before"] or clock["after"]:
        hour %= 12
    present = datetime.fromtimestamp(latest / 1000, zone)
    when = present.replace(hour=0, minute=0, second=0, microsecond=0) + timedelta(hours=hour, minutes=minute)
    when -= timedelta(days=1 if clock["yesterday"] else 0)
    while when > present + _FAST_CLOCK:
        when -= timedelta(days=1)
    return min(int(when.timestamp()) * 1000, minutes_before(latest, 0))

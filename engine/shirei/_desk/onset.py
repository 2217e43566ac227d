"""When the patient's symptoms began, and who their usual doctor is."""

import re
from collections.abc import Sequence
from datetime import datetime, timedelta, tzinfo
from typing import Final, NamedTuple

from shirei._calls.call import CallState
from shirei._calls.events import ANSWER_PREFIX, EARLIEST, LATEST
from shirei._desk.conditions import latest_detail
from shirei._places.spelling import plain
from shirei._places.time_of_day import minutes_from_midnight
from shirei._precontrol import Observation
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
_DAY: Final = re.compile(
    "(?:(?P<night>昨夜|昨晩|(?:昨日|きのう)の?夜)|(?P<yesterday>昨日|きのう|yesterday))?の?(?P<time>.*)"
)
_DAWN: Final = 5 * 60
_ROUNDING: Final = 5 * _MINUTE
"""A caller's time this near to a limit does not contradict it."""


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


def contradicts(onset: Onset | None, observation: Observation, call: CallState) -> bool:
    """Whether the time lies outside what an answer of this call said of the onset, such as "within 90 minutes"."""
    if onset is None or onset.time is None or call.opened is None:
        return False
    ago, within = call.opened - onset.time, observation.get("within")
    if isinstance(within, str):
        within = call.rules.options.get(within)
    too_early = within is not None and ago > within * _MINUTE + _ROUNDING
    return too_early or ("over" in observation and ago < observation["over"] * _MINUTE - _ROUNDING)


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
    day = _DAY.fullmatch(words)
    since = day and minutes_from_midnight(("夜" if day["night"] and day["time"][:1].isdigit() else "") + day["time"])
    if day is None or since is None:
        return None
    present = datetime.fromtimestamp(latest / 1000, zone)
    when = present.replace(hour=0, minute=0, second=0, microsecond=0) + timedelta(minutes=since)
    when -= timedelta(days=1 if day["yesterday"] or (day["night"] and since >= _DAWN) else 0)
    while when > present + _FAST_CLOCK:
        when -= timedelta(days=1)
    return min(int(when.timestamp()) * 1000, minutes_before(latest, 0))

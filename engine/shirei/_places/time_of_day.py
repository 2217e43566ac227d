"""Reads a time of day as people type it."""

import re
from typing import Final

_TIME: Final = re.compile(
    r"(?P<before>午前|午後|今朝|朝|夜)?"
    r"(?P<hour>[0-9]{1,2})(?::(?=[0-9]{2})|時|(?=[0-9]{2}$|[ap]m))(?P<minute>[0-9]{1,2}|半)?分?(?P<after>am|pm)?"
)


def minutes_from_midnight(words: str) -> int | None:
    """Of "23:50", "2350", "8時半", "夜10時" or "10pm", in plain lower case with no spaces. The hour may be 24."""
    found = _TIME.fullmatch(words)
    if not found:
        return None
    hour, minute = int(found["hour"]), 30 if found["minute"] == "半" else int(found["minute"] or 0)
    if hour > 24 or minute > 59:
        return None
    if found["before"] == "夜" and not found["after"]:
        hour = (hour + 12) % 24 if 5 <= hour <= 12 else hour
    elif found["before"] == "午後" or found["after"] == "pm":
        hour = hour % 12 + 12
    elif found["before"] or found["after"]:
        hour %= 12
    return hour * 60 + minute

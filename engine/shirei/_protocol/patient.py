"""The patient's age and sex, and how an age is read from what a dispatcher types."""

import re
import unicodedata
from typing import Final, NamedTuple

from shirei._errors import InputError

SEXES: Final = ("male", "female")
OLDEST: Final = 130

_UNITS: Final = (
    (r"歳|才|さい|y|yo|yrs?|years?(?:old)?", 1),
    (r"[かヶケカヵ箇]?月|かげつ|m|mo|mos|months?(?:old)?", 12),
    (r"週間?|w|wks?|weeks?(?:old)?", 52),
    (r"日|d|days?(?:old)?", 365),
)
_PART: Final = r"([0-9]{1,3}(?:\.[0-9]+)?)([^0-9]*)"
_ESTIMATE: Final = r"^(?:約|およそ|だいたい|生後|about|approx\.?|~)|(?:くらい|ぐらい|位|前後|ごろ|頃|\?)$"


class Patient(NamedTuple):
    age: float | None = None
    """In years."""
    sex: str | None = None


def read_age(text: str, *, months: bool = False) -> float | None:
    """Years from "72", "７２歳", "1歳6か月", "70代" or "3 weeks"; None from a blank or "unknown".

    `months` is the unit of a bare number. A decade counts as its middle.
    """
    spaced = unicodedata.normalize("NFKC", text).lower()
    if re.search(r"[0-9]\s+[0-9]", spaced):  # "1 6" may be a year and a half, and must not become 16.
        raise InputError(f"cannot read {text!r} as an age")
    plain = re.sub(_ESTIMATE, "", "".join(spaced.split()))
    if plain in ("", "不明", "ふめい", "unknown"):
        return None
    if decade := re.fullmatch(r"([1-9]0)(?:[歳才]?[代台]|'?s)", plain):
        return int(decade[1]) + 5
    if re.fullmatch(r"[0-9]{1,3}(?:\.[0-9]+)?", plain):
        plain += "m" if months else "y"
    plain = re.sub(r"(?<=[歳才])半$", "6m", plain)
    if not re.fullmatch(f"(?:{_PART}){{1,2}}", plain):
        raise InputError(f"cannot read {text!r} as an age")
    years = sum(float(number) / _per_year(unit, text) for number, unit in re.findall(_PART, plain))
    if years > OLDEST:
        raise InputError(f"{text!r} is over {OLDEST} years")
    return years


def _per_year(unit: str, text: str) -> int:
    for pattern, count in _UNITS:
        if re.fullmatch(pattern, unit):
            return count
    raise InputError(f"cannot read {text!r} as an age")

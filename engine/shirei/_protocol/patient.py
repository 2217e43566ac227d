"""The patient's age and sex, and how an age is read from what a dispatcher types."""

import re
import unicodedata
from typing import Final, NamedTuple

from shirei._errors import InputError
from shirei._numerals import KANJI_NUMBER, as_digits

SEXES: Final = ("male", "female")
OLDEST: Final = 130

_UNITS: Final = (
    (r"歳|才|さい|y|y/o|y\.?o\.?|yrs?(?:old)?|years?(?:old)?", 1),
    (r"[かヶケカヵ箇]?月|かげつ|m|mo|mos|months?(?:old)?", 12),
    (r"週間?|w|wks?|weeks?(?:old)?", 52),
    (r"日|d|days?(?:old)?", 365),
)
_PART: Final = r"([0-9]{1,3}(?:\.[0-9]+)?)([^0-9]*)"
_ESTIMATE: Final = r"^(?:約|およそ|だいたい|推定|about|around|approx\.?|~)|(?:くらい|ぐらい|位|前後|ごろ|頃|ish|\?)$"
_FILLER: Final = r"^(?:生後|満|aged?|in(?:his|her|their))"
_DECADE: Final = r"(early|mid|late)?([1-9]0)(?:[歳才]?[代台]の?(前半|半ば|なかば|中盤|後半)?|['’]?s)"
_STAGES: Final = {"前半": "early", "半ば": "mid", "なかば": "mid", "中盤": "mid", "後半": "late"}
_MIDDLES: Final = {"": 5, "early": 2, "mid": 5, "late": 7}
_SEX_WORDS: Final = r"[男女](?:性|児|子|の子|の人|の方)?|(?:fe)?male|(?:wo)?man|boy|girl"
_SEX: Final = rf"^({_SEX_WORDS}|[mf](?=[0-9,/]))[,、/・]?|[,、/・の(]?({_SEX_WORDS}|f|(?<![0-9])m)\)?$"
_ONES: Final = "one two three four five six seven eight nine ten eleven twelve thirteen fourteen fifteen sixteen"
_NUMBER_WORDS: Final = {word: n for n, word in enumerate(f"{_ONES} seventeen eighteen nineteen".split(), 1)}
_TENS: Final = ("twent", "thirt", "fort", "fift", "sixt", "sevent", "eight", "ninet")
_MOST_MONTHS: Final = 24
_FEWEST_YEARS: Final = 37
"""18M is a baby's months, and 72M is a man. Between these two it could be either."""


class Patient(NamedTuple):
    age: float | None = None
    """In years."""
    sex: str | None = None


class Decade(NamedTuple):
    start: int
    stage: str
    """`early`, `mid`, `late`, or empty for all of it."""


class TypedAge(NamedTuple):
    years: float | None
    """Of a decade, or a part of one, its middle. That is for triage: people are told the decade."""
    decade: Decade | None = None
    estimated: bool = False
    sex: str | None = None
    """If it was typed with the age, as in 72歳男性."""
    tells_months: bool = False
    """False for whole years."""


def parse_age(text: str, *, months: bool = False) -> TypedAge:
    """Reads "72", "七十二歳", "1歳6か月", "70代" or "3 weeks". A blank or "unknown" has no years.

    `months` is the unit of a bare number.
    """
    unreadable = InputError(f"cannot read {text!r} as an age")
    spaced = unicodedata.normalize("NFKC", text).strip()
    if not months and (short := re.fullmatch(r"([0-9]+) ?M", spaced)) and float(short[1]) > _MOST_MONTHS:
        if float(short[1]) < _FEWEST_YEARS:
            raise unreadable
        spaced += "ale"
    if re.search(r"(?<![〇一二三四五六七八九])(?:一二|二三|三四|四五|五六|六七|七八|八九)", spaced):  # Two or three.
        raise unreadable
    spaced = _in_digits(spaced.lower())
    if re.search(r"[0-9]\s+[0-9]", spaced):  # "1 6" may be a year and a half, and must not become 16.
        raise unreadable
    plain, sex = _without_sex("".join(spaced.split()))
    estimated = bool(re.search(_ESTIMATE, plain))
    plain = re.sub(_FILLER, "", re.sub(_ESTIMATE, "", plain))
    if plain in ("", "不明", "ふめい", "unknown"):
        return TypedAge(None, sex=sex)
    if found := re.fullmatch(_DECADE, plain):
        decade = Decade(int(found[2]), found[1] or _STAGES.get(found[3], ""))
        return TypedAge(decade.start + _MIDDLES[decade.stage], decade, estimated, sex)
    if re.fullmatch(r"[0-9]{1,3}(?:\.[0-9]+)?", plain):
        plain += "m" if months else "y"
    plain = re.sub(r"(?<=[歳才])半$", "6m", plain)
    parts = [(float(number), _per_year(unit)) for number, unit in re.findall(_PART, plain)]
    if not re.fullmatch(f"(?:{_PART}){{1,2}}", plain) or not all(count for _, count in parts):
        raise unreadable
    years = sum(number / count for number, count in parts)
    if years > OLDEST:
        raise InputError(f"{text!r} is over {OLDEST} years")
    return TypedAge(years, None, estimated, sex, any(count > 1 or number % 1 for number, count in parts))


def _in_digits(text: str) -> str:
    """Numbers in kanji or in English words. A space keeps each apart from any digit beside it."""

    def tens(found: re.Match[str]) -> str:
        number = 10 * (_TENS.index(found[1]) + 2) + _NUMBER_WORDS.get(found[3], 0)
        return f" {number}{'s' if found[2] == 'ies' else ''} "

    text = re.sub(r"(?<=[a-z])-(?=[a-z0-9])|(?<=[0-9])-(?=[a-z])", " ", text)
    text = re.sub(KANJI_NUMBER, lambda found: f" {as_digits(found[0])} ", text)
    ones = "|".join(list(_NUMBER_WORDS)[:9])
    text = re.sub(rf"(?<![a-z])({'|'.join(_TENS)})(ies|y(?: ?({ones}))?)(?![a-z])", tens, text)
    return re.sub(
        "[a-z]+", lambda found: f" {_NUMBER_WORDS[found[0]]} " if found[0] in _NUMBER_WORDS else found[0], text
    )


def _without_sex(text: str) -> tuple[str, str | None]:
    found = re.search(_SEX, text)
    if not found:
        return text, None
    female = re.match("[女fwg]", found[1] or found[2])
    return text[: found.start()] + text[found.end() :], "female" if female else "male"


def _per_year(unit: str) -> int:
    """0 if it is no unit."""
    return next((count for pattern, count in _UNITS if re.fullmatch(pattern, unit)), 0)

"""Whether the place, age and sex that a trainee typed are those that the caller gave."""

import re
from collections import Counter
from collections.abc import Mapping
from typing import Final

from shirei._calls.events import typed_age
from shirei._drill.catalog import Address, Drill, DrillCatalog
from shirei._errors import InputError
from shirei._numerals import KANJI_NUMBER, as_digits
from shirei._places.spelling import POSTCODE, fold, plain
from shirei._protocol.pack import Text
from shirei._protocol.patient import TypedAge

_COUNTED: Final = rf"(?<=第){KANJI_NUMBER}|{KANJI_NUMBER}(?=階|番|号)"
_ANOTHER_NAME: Final = "(?<![東西南北上下新元])"
"""東本町 is not 本町."""
_YEARS_OF: Final = {"": range(10), "early": range(5), "mid": range(3, 8), "late": range(5, 10)}
"""The last digits of the ages that each part of a decade can mean."""


def place_words(catalog: DrillCatalog, drill: Drill) -> Text:
    return drill.get("place", catalog["lines"]["place"])


def address_of(catalog: DrillCatalog, drill: Drill) -> Address:
    """A scenario with its own `place` and no `address` names no parts."""
    return drill.get("address") or ({"write": drill["place"], "parts": []} if "place" in drill else catalog["address"])


def is_right_place(typed: str, said: Text, address: Address) -> bool:
    """It has every part in some spelling, and no number that the caller did not say."""
    key, numbers = _read(typed)
    spoken = [_read(words) for words in (*said.values(), *address["write"].values())]
    if not any(Counter(numbers) <= Counter(theirs) for _, theirs in spoken):
        return False
    if address["parts"]:
        return all(any(_has(key, numbers, spelling) for spelling in part) for part in address["parts"])
    names = re.findall(r"(?=([a-z]{4}|[^\x00-\x7f]{2}))", key)
    return any(name in theirs for name in names for theirs, _ in spoken)


def _read(text: str) -> tuple[str, list[int]]:
    """A place in one spelling, and its numbers in order."""
    key = fold(re.sub(f"^{POSTCODE}", "", plain(text)))
    key = re.sub(_COUNTED, lambda found: as_digits(found[0]), key)
    return re.sub("(?<=[a-z])-", "", key), [int(number) for number in re.findall("[0-9]{1,9}", key)]


def _has(key: str, numbers: list[int], spelling: str) -> bool:
    name, wanted = _read(spelling)
    if re.fullmatch("[0-9-]+", name):
        return any(numbers[at : at + len(wanted)] == wanted for at in range(len(numbers)))
    return re.search(_ANOTHER_NAME + re.escape(name), key) is not None


def is_unreadable_age(fields: Mapping[str, str]) -> bool:
    """A blank, or 不明, can be read."""
    try:
        typed_age(fields)
    except InputError:
        return True
    return False


def is_right_age(typed: TypedAge, age: float) -> bool:
    """As exact as it was typed: 1歳 and 18か月 are both right for a year and a half, and 70代 for 74."""
    if typed.years is None:
        return False
    if typed.decade:
        return int(age) - typed.decade.start in _YEARS_OF[typed.decade.stage]
    per_year = 12 if typed.tells_months and age < 2 else 1
    return int(typed.years * per_year + 1e-6) == int(age * per_year + 1e-6)

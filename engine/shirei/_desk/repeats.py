"""Finds recent calls with the same phone number or place. The dispatcher decides whether to join them."""

import re
import unicodedata
from collections.abc import Iterable
from functools import lru_cache
from typing import Final, NamedTuple

from shirei._desk.board import Board
from shirei._desk.listing import DAY, Listing
from shirei._places.spelling import LONGEST_TYPED

_SHORTEST_NUMBER: Final = 6
_SHORTEST_PLACE: Final = 4
_NUMERALS: Final = "〇一二三四五六七八九"
_AREAS: Final = tuple("都道府県市区郡町村")


class Repeat(NamedTuple):
    call: Listing
    number: bool
    place: bool


class RepeatIndex:
    """Narrows all the calls to those that `repeats` could match, without reading the others."""

    def __init__(self) -> None:
        self._keys: dict[str, tuple[str, str]] = {}
        self._by_number: dict[str, set[str]] = {}
        self._by_place: dict[str, set[str]] = {}
        self._by_fragment: dict[str, set[str]] = {}

    def put(self, call: Listing) -> None:
        keys = digits(call["phone"]), place_key(call["place"])
        if self._keys.get(call["id"]) != keys:
            self.drop(call["id"])
            self._keys[call["id"]] = keys
            for index, key in self._entries(*keys):
                index.setdefault(key, set()).add(call["id"])

    def drop(self, call: str) -> None:
        for index, key in self._entries(*self._keys.pop(call, ("", ""))):
            index[key].remove(call)
            if not index[key]:
                del index[key]

    def similar(self, call: Listing) -> set[str]:
        """The calls with its number, with a place that is part of its own, or with one that may contain its own."""
        place = place_key(call["place"])
        parts = {place[start:end] for end in range(len(place) + 1) for start in range(end - _SHORTEST_PLACE + 1)}
        found = set(self._by_number.get(digits(call["phone"]), ()))
        found.update(*(self._by_place[part] for part in (place, *parts) if part in self._by_place))
        holders = sorted((self._by_fragment.get(fragment, set()) for fragment in _fragments(place)), key=len)
        if holders and not place.endswith(_AREAS):
            found.update(holders[0].intersection(*holders[1:]))
        return found

    def _entries(self, number: str, place: str) -> list[tuple[dict[str, set[str]], str]]:
        entries = [(self._by_number, number), (self._by_place, place)]
        return [*(each for each in entries if each[1]), *((self._by_fragment, each) for each in _fragments(place))]


def _fragments(place: str) -> set[str]:
    return {place[at : at + _SHORTEST_PLACE] for at in range(len(place) - _SHORTEST_PLACE + 1)}


def repeats(call: Listing, others: Iterable[Listing], board: Board) -> list[Repeat]:
    """One matching call from each other incident that is active or within a day. The best match comes first."""
    number, place = digits(call["phone"]), place_key(call["place"])
    if call["summary"]["link"] or not (number or place):
        return []
    own = {each["id"] for each in board.incident(call["id"]).calls}
    decided = own.union(call["summary"]["distinct"])
    found = []
    for other in others:
        same_number = len(number) >= _SHORTEST_NUMBER and number == digits(other["phone"])
        same_place = _same_place(place, place_key(other["place"]))
        if not (same_number or same_place) or not own.isdisjoint(other["summary"]["distinct"]):
            continue
        recent = board.is_listed(other["id"]) or abs(call["opened"] - other["opened"]) <= DAY
        if recent and not any(each["id"] in decided for each in board.incident(other["id"]).calls):
            found.append(Repeat(other, same_number, same_place))
    found.sort(key=lambda repeat: (repeat.number, repeat.place, repeat.call["opened"], repeat.call["id"]))
    return list({board.incident(repeat.call["id"]).id: repeat for repeat in found}.values())[::-1]


@lru_cache(maxsize=256)
def digits(phone: str) -> str:
    return re.sub(r"\D", "", re.sub(r"^\s*\+81[\s-]*\(?0?\)?", "0", unicodedata.normalize("NFKC", phone)))


@lru_cache(maxsize=256)
def place_key(place: str) -> str:
    """The same for 栄三丁目1番2号 and 栄３－１－２."""
    text = unicodedata.normalize("NFKC", place[:LONGEST_TYPED]).casefold().replace("ヶ", "ケ").replace("大字", "")
    text = re.sub(f"[{_NUMERALS}十]+(?=丁目)", lambda match: str(_number(match[0])), text)
    text = re.sub(r"(?<=\d)(?:丁目|番地?の?|号室?|の|[-‐‑–—―−ー\s])+", "-", text)
    return re.sub(r"[\s,、。・]", "", text).strip("-")


def _number(numerals: str) -> int:
    tens, ten, ones = numerals.rpartition("十")
    return (10 * _NUMERALS.find(tens or "一") if ten else 0) + _NUMERALS.find(ones or "〇")


def _same_place(one: str, other: str) -> bool:
    """One address may be part of the other, as when it lacks the city. A city, ward or town alone is too wide."""
    short, long = sorted((one, other), key=len)
    if short == long:
        return len(short) > 1
    at = long.find(short)
    if at < 0 or len(short) < _SHORTEST_PLACE or short.endswith(_AREAS):
        return False
    before, after = long[:at][-1:], long[at + len(short) :][:1]
    return not ((short[0] + before).isdigit() and before) and not ((short[-1] + after).isdigit() and after)

"""One spelling for the many ways of writing a place: 栄三丁目, 栄３丁目 and 栄3- all fold to `栄3-`."""

import re
import unicodedata
from itertools import pairwise
from typing import Final

LONGEST_TYPED: Final = 120
"""Characters of a typed place that are searched. The rest is kept, but not read."""

_GAP: Final = "\0"
"""A placeholder for a dropped character, so that each folded character keeps its offset in the text."""
_WORD_GAP: Final = "\1"
"""The placeholder where a word ends."""
_AZA_GAP: Final = "\2"
"""The placeholder for 大字 or 字: a name ends there, but the address goes on."""
_NUMERALS: Final = "〇一二三四五六七八九"
_SPOKEN: Final = {"イチ": 1, "イツ": 1, "ニ": 2, "サン": 3, "ヨン": 4, "ゴ": 5, "ロク": 6, "ナナ": 7, "シチ": 7}
_SPOKEN.update({"ハチ": 8, "ハツ": 8, "キユウ": 9})
_KANJI: Final = "[一-鿿々]"

_SAME: Final = str.maketrans(
    "ァィゥェォッャュョヮヵヶヂヅヲ之乃澤﨑嵜髙邊邉嶋嶌濱濵櫻龍瀧舘國廣萬惠榮藏檜籠曾條‐‑‒–—―−─",
    "アイウエオツヤユヨワケケジズオノノ沢崎崎高辺辺島島浜浜桜竜滝館国広万恵栄蔵桧篭曽条--------",
)
_LETTERS: Final = {
    **_SAME,
    **{code: _SAME.get(code + 0x60, code + 0x60) for code in range(ord("ぁ"), ord("ゖ") + 1)},
    **{code: code + 0x20 for code in range(ord("A"), ord("Z") + 1)},
    **dict.fromkeys([*range(0x21), *map(ord, ",、。/()「」【】\x85\u2028\u2029")], ord(_WORD_GAP)),
    **dict.fromkeys(map(ord, "・.'\u200b\ufeff"), ord(_GAP)),
}
_HIRAGANA: Final = {code: code - 0x60 for code in range(ord("ァ"), ord("ヶ") + 1)}
_DIGIT: Final = "|".join(_SPOKEN)
_PARTS: Final = re.compile(
    r"(?P<chome>[0-9]{1,2}|[一二三四五六七八九十]{1,3})\x01?(?:丁目|チヨウメ|丁(?=[0-9\x01]|$))"
    rf"|(?P<spoken>(?:(?:ニ|サン|ヨン)?ジユ[ウツ])?(?:{_DIGIT})|(?:ニ|サン|ヨン)?ジユ[ウツ])チヨウメ"
    r"|(?P<count>(?<![0-9])[0-9]{1,2}|[二三四五六七八九]十[一二三四五六七八九])(?=条|番町|番丁|線)"
    rf"|(?P<dash>(?<=[0-9])(?:[ーノ{_WORD_GAP}]+(?=[0-9])|ー|番地ノ?|番(?![町丁])|号(?![一-鿿])))"
    rf"|(?P<aza>大字|字|(?<![ア-ン])オオアザ)"
    rf"|(?P<link>(?<={_KANJI})(?<![市区町村])ガ|ガ(?={_KANJI})|(?<={_KANJI})ツ(?={_KANJI}))"
)


def plain(text: str) -> str:
    """On one line, with digits and letters at half width and kana at full width."""
    return " ".join(unicodedata.normalize("NFKC", text).split())


def fold_kana(text: str) -> str:
    """Katakana as hiragana, letter for letter."""
    return text.translate(_HIRAGANA)


def fold(text: str) -> str:
    return _fold_padded(plain(text)).replace(_GAP, "").replace(_WORD_GAP, "").replace(_AZA_GAP, "")


class TypedPlace:
    """What is in the place box, folded, with a map from offsets in the folded text back to the original."""

    def __init__(self, text: str) -> None:
        self.words = plain(text)
        padded = _fold_padded(self.words[:LONGEST_TYPED])
        self._offsets = [place for place, letter in enumerate(padded) if letter > _AZA_GAP]
        self.key = "".join(padded[place] for place in self._offsets)
        gaps = {at: padded[a + 1 : b] for at, (a, b) in enumerate(pairwise(self._offsets), 1)}
        self.breaks = [0, *(at for at, gap in gaps.items() if _WORD_GAP in gap), len(self.key)]
        """Where words start and end in the key."""
        self.stops = {*self.breaks, *(at for at, gap in gaps.items() if _AZA_GAP in gap)}
        """Where a name may end."""
        self._padded = padded

    def before(self, start: int) -> str:
        return self.words[: self._offsets[start]].removesuffix("大字").removesuffix("字") if start else ""

    def after(self, end: int) -> str:
        place = self._offsets[end - 1] + 1
        while self._padded.startswith(_GAP, place):
            place += 1
        return self.words[place:]

    def says_chome(self, end: int) -> bool:
        """Whether the number that ends here was called a 丁目, and so is not a house number."""
        return self.words.removesuffix(self.after(end)).endswith(("丁目", "丁", "め", "メ"))


def _fold_padded(text: str) -> str:
    """Folds without changing the length."""
    return _PARTS.sub(lambda found: _part(found).ljust(len(found[0]), _GAP), text.translate(_LETTERS))


def _part(found: re.Match[str]) -> str:
    kind = found.lastgroup or ""
    text = found[kind]
    if kind == "chome":
        return f"{_number(text)}-"
    if kind == "spoken":
        tens, ten, ones = text.replace("ジユツ", "ジユウ").rpartition("ジユウ")
        return f"{(10 * _SPOKEN.get(tens, 1) if ten else 0) + _SPOKEN.get(ones, 0)}-"
    if kind == "count":
        high, low = divmod(_number(text), 10)
        return ["", "十", *_NUMERALS[2:]][high] + (_NUMERALS[low] if low else "十" if high > 1 else "")
    if kind == "dash":
        return "-"
    if kind == "aza":
        return _AZA_GAP * len(text)
    return "ケ" if text == "ガ" else ""


def _number(text: str) -> int:
    digits = text.translate({ord(numeral): str(value) for value, numeral in enumerate(_NUMERALS)})
    tens, ten, ones = digits.partition("十")
    return int(tens or 1) * 10 + int(ones.replace("十", "") or 0) if ten else int(digits)

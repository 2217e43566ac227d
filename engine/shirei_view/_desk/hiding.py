"""Hides a patient's name and phone numbers in typed text, and leaves the addresses and words that share the name.

A crew that cannot read the address arrives late. So in an address a name is hidden only where it plainly means a
person, and in other text wherever it does not plainly mean something else.
"""

import re
import unicodedata
from collections.abc import Iterable, Iterator
from typing import Final, NamedTuple

from shirei._places.spelling import fold_kana

HIDDEN: Final = "***"


def _any_of(words: str) -> str:
    return f"(?:{'|'.join(words.split())})"


_PHONE: Final = re.compile(r"(?<![\d-])(?:[+＋]\d{1,3}|[(（]?[0０])(?:[\s()（）\-－ー‐−]{0,2}\d){8,11}(?!\d)")
_KANJI: Final = "[㐀-鿿豈-\ufaff々\U00020000-\U0002ffff]"
_HIRAGANA: Final = "[ぁ-ゖ]"
_KATAKANA: Final = "[ァ-ヺー]"

_HONORIFIC: Final = _any_of("さん サン さま 様 氏 ちゃん くん 君 殿 先生 夫妻 夫婦 本人")
_HOUSEHOLD: Final = _any_of("宅 邸 家 方(?![面向角]) の(?:お宅|自宅|部屋|家)")
_BUILDING: Final = _any_of("ビル マンション アパート ハイツ コーポ メゾン ハウス レジデンス ホテル クリニック")
_PLACE_ENDING: Final = _any_of(
    "[都府県郡市区町村条駅橋寺港川山台坂荘線店館園院] 通り? 丁目 [ヶケが]丘 交差点 街道 学校 高校 大学 神社 団地 住宅"
    " 商店 工業 工場 建設 歯科 [内外]科 [一-龥]所 方面 地区 地内 インター バス停 センター"
)
_BLOCK: Final = r"(?![0０])[\d一二三四五六七八九十]+(?:丁目|番|条|[-－ー‐−の]\d)"
_PERSON_AFTER: Final = re.compile(rf"\s?(?:{_HONORIFIC}|{_HOUSEHOLD}(?![町村区市郡駅]|\s?(?:約|{_BLOCK}|\d+\s?k?m)))")
_PLACE_AFTER: Final = re.compile(rf"{_KANJI}{{0,2}}?{_PLACE_ENDING}|\s?(?:{_BUILDING}|{_BLOCK}|交差点|バス停)")
_PLACE_BEFORE: Final = re.compile(rf"(?:{_BUILDING}\s?|[県郡市区字])$")
_NAMED_BEFORE: Final = re.compile(r"(?:表札|名前|氏名|名字|苗字)[はが:：\s「]*$")
_NEW_WORD_AFTER: Final = re.compile(rf"(?:[町目号番地室階区市村夫妻父母娘兄弟姉妹者]|息子|(?<!{_KANJI}))$")
"""Matches the text before a name where its last kanji, if it has one, is not part of a longer name."""
_AS_SUBJECT: Final = re.compile(r"[がは]|です|と[申言い]|\s?[(（]?\d+[歳才]|$|[\s、。,)）」]")
_PARTICLE: Final = re.compile(rf"[がはをにものと](?!{_HIRAGANA})|[がは]|です|(?!{_HIRAGANA})")

_TITLE: Final = re.compile(rf"\b{_any_of('mrs? ms mx miss dr c/o named name:? name.is nameplate:?')}\.?\s+$", re.I)
_OWNER: Final = re.compile(
    rf"(?:[- ]{_any_of('san sama kun chan kata')}|(?:['’]?s)?\s+{_any_of('residence household family home')}"
    rf"|['’]s?\s+{_any_of('house flat apartment room place')})\b",
    re.I,
)
_STREET: Final = _any_of(
    "st street rd road ave avenue lane ln drive way blvd boulevard court place square park hill bridge station"
    " river lake beach building tower house hall hotel hospital clinic school church centre center city town ward"
    " county heights gardens apartments mansions ku shi cho machi mura dori koen eki"
)
_STREET_AFTER: Final = re.compile(rf"(?:['’]s)?(?:\s+(?-i:[A-Z])\w+)?[-\s]{_STREET}\b|\s\d+-\w", re.I)
_STREET_BEFORE: Final = re.compile(
    rf"\b{_any_of('st saint lake mount mt port fort north south east west')}\.?\s$", re.I
)
_DETERMINER: Final = re.compile(rf"\b{_any_of('an? the his her their my some no')}\s$", re.I)
_VERB: Final = re.compile(
    rf"(?:['’]s|\s+{_any_of('is isn was has had fell collapsed fainted can cannot won says said feels took')})\b", re.I
)

_ORDINARY_WORDS: Final = frozenset(
    """元気 一人 大人 出口 入口 正面 左右 上下 大事 未来 真上 中央 温泉 光 心 力 歩 雪 空 海 波 風 泉
    池 川 森 林 谷 岸 畑 庭 門 東 西 南 北 上 中
    はな あし みみ ゆき あき はる なつ うみ ひかり こころ あさ
    back ball bath bell best bill black blood blue bone brown burn burns bush chest child chin cold cook cross dark day
    down drew early fall falls field fine foot frost gray green grey hall hand hard head heart hill hope house hurt lake
    lane little long low man march mark may new night pain park pat price rash red rice rose sharp short small snow
    stone strong swift wall ward water weeks well wells white will winter wood woods young""".split()  # noqa: SIM905
)
"""Names that are also everyday words in a call. They are hidden only where the grammar shows a person."""


class _Occurrence(NamedTuple):
    before: str
    word: str
    after: str


def hide(text: str, names: Iterable[str], phones: Iterable[str], *, address: bool) -> str:
    """`text` with these names and numbers hidden, and anything else that looks like a phone number."""
    spans = [found.span() for found in _PHONE.finditer(text)]
    for phone in filter(None, map(str.strip, phones)):
        if len(re.sub(r"\D", "", phone)) > (5 if address else 3):  # A shorter one may be a house number, or a dose.
            spans += (found.span() for found in re.finditer(rf"(?<!\d){re.escape(phone)}(?!\d)", text))
    for name in names:
        spans += _spans_of(name, text, address)
    pieces, done = [], 0
    for start, end in sorted(spans):
        if start >= done:
            pieces += [text[done:start], HIDDEN]
        done = max(done, end)
    return "".join([*pieces, text[done:]])


def _fold(text: str) -> str:
    """One spelling for both widths, both cases and both kana. Each character keeps its position."""
    letters = (unicodedata.normalize("NFKC", letter).lower()[:1] or letter for letter in text)
    return fold_kana("".join(letters))


def _spans_of(name: str, text: str, address: bool) -> Iterator[tuple[int, int]]:
    bare = re.sub(r"^(?:mrs?|ms|miss|dr)\b\.?|(?:さん|さま|様|ちゃん|くん)$", "", _fold(name).strip())
    parts, folded = re.findall(r"\w+(?:['’-]\w+)*", bare), _fold(text)

    def occurrences(*words: str) -> Iterator[tuple[tuple[int, int], _Occurrence]]:
        for found in re.finditer(r"[\s・,]*".join(map(re.escape, words)), folded):
            start, end = found.span()
            yield (start, end), _Occurrence(text[:start], text[start:end], text[end:])

    for part in parts:
        whole = len(parts) == 1 and bool(re.fullmatch(rf"{_KANJI}{{2}}\w{{2,}}", part))
        yield from (span for span, each in occurrences(part) if _is_person(each, address, whole=whole))
    for order in (parts, parts[::-1]) if len(parts) > 1 else ():
        yield from (span for span, each in occurrences(*order) if _is_person(each, address, whole=True))
    if len(parts) == 1 and re.match(_KANJI, parts[0]):
        # Typed with no space, it does not show where the family name ends.
        for cut in range(1, min(len(parts[0]), 4)):
            for piece in (parts[0][:cut], parts[0][cut:]):
                sure = len(piece) > 1 and cut == 2
                for span, each in occurrences(piece):
                    if _is_person(each, address, whole=False) if sure else _is_addressed(each):
                        yield span


def _is_person(found: _Occurrence, address: bool, *, whole: bool) -> bool:
    """`whole` says that it has both the family name and the given name."""
    latin = unicodedata.name(_fold(found.word)[0], "").startswith("LATIN")
    return (_is_person_in_english if latin else _is_person_in_japanese)(found, address, whole)


def _is_addressed(found: _Occurrence) -> bool:
    """Whether it is marked as a person's: 中村さん, 中村方 or 表札は中村."""
    before, word, after = found
    starts = len(word) > 1 or _NEW_WORD_AFTER.search(before)
    return bool(starts and (_PERSON_AFTER.match(after) or _NAMED_BEFORE.search(before)))


def _is_person_in_japanese(found: _Occurrence, address: bool, whole: bool) -> bool:
    before, word, after = found
    if _is_addressed(found):
        return True
    if _PLACE_AFTER.match(after) and not (whole and re.match(rf"\s?{_BLOCK}", after) and len(word) > 2):
        return False
    if whole:
        return True
    if _PLACE_BEFORE.search(before):
        return False
    if address:
        return _follows_the_number(found)
    if _fold(word) in _ORDINARY_WORDS:
        return False
    if re.fullmatch(f"{_HIRAGANA}+", word):
        return bool(not re.search(f"(?!の){_HIRAGANA}$", before) and _PARTICLE.match(after))
    if re.fullmatch(f"{_KATAKANA}+", word):
        return not re.search(f"{_KATAKANA}$", before) and not re.match(_KATAKANA, after)
    return len(word) > 1 or bool(_NEW_WORD_AFTER.search(before) and _AS_SUBJECT.match(after))


def _is_person_in_english(found: _Occurrence, address: bool, whole: bool) -> bool:
    before, word, after = found
    if re.search(r"[a-zà-ɏ]$", _fold(before)) or (re.match(r"[a-zà-ɏ]", _fold(after)) and not _OWNER.match(after)):
        return False
    if _TITLE.search(before) or _PERSON_AFTER.match(after):
        return True
    if _STREET_BEFORE.search(before) or (_STREET_AFTER.match(after) and not _OWNER.match(after)):
        return False
    if whole or _OWNER.match(after):
        return True
    if address:
        return before.endswith(("(", "（")) and _follows_the_number(found)  # After a comma it would be the town.
    if len(word) < 2:
        return False
    if word.istitle() and re.search(r"\w,?\s$", before):
        return True
    return not _DETERMINER.search(before) and (_fold(word) not in _ORDINARY_WORDS or bool(_VERB.match(after)))


def _follows_the_number(found: _Occurrence) -> bool:
    """Whether it stands alone after the house number, where the name on the door is written."""
    before, word, after = found
    numbered = re.search(r"\d(?:.*[\s、,(（「]|号室?|番地?|階|)$", before)
    return bool(numbered and word not in "東西南北上下前横奥" and re.match(r"$|[\s、,)）」]", after))

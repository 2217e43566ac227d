"""Kinds of hospital from a list's words, and the kind of a list from its headings."""

import re
import unicodedata
from collections.abc import Sequence
from typing import Final

from shirei._local import HOSPITAL_KINDS
from shirei._messages import Message
from shirei_lists._reading import ListError

_HOSPITALS: Final = {
    "tertiary": "[三3]次|救命救急センター",
    "secondary": "[二2]次|[二2](?=[・,、/][三3]次)|輪番",
    "cardiology": "(?<!小児)循環器(?!外科)|心臓内科",
    "obstetrics": "産科|産婦人科|周産期",
    "orthopedics": "整形外科|orthopaedics",
    "neurosurgery": "脳神経外科|脳外科",
    "pediatrics": "小児科|小児救急|paediatrics",
    "psychiatry": "精神科|精神神経科",
    "ophthalmology": "眼科",
}
_NEGATED: Final = re.compile(
    r"[^\s;,、/]*?\s?\(?(?:なし|無し|以外|不可|休止|休診|廃止|非該当|未指定|除く|予定)\)?|(?:非|\bnot |\bno |\bnon-)\S+"
)
_ONE_SPECIALITY: Final = re.compile(r"(小児|精神科?|周産期|産科|歯科|眼科)(?:救急)?第?[二三23]次")
"""Secondary or tertiary care in one speciality does not make a hospital secondary or tertiary for all."""

_TYPICAL_HEADINGS: Final = {
    "aed": "aed|設置(?:位置|場所|箇所|施設)|小児対応設備|パッド|installation",
    "hospital": "診療|病床|休診|医療機関|病院名|救急区分|救急告示|hospital",
    "places": "大字|丁目|町名|町域|town",
}
_LISTS: Final = {"aed": Message("AEDs"), "hospital": Message("hospitals"), "places": Message("places")}
_MEDICAL: Final = re.compile("(?i)病院|医院|医療|診療|クリニック|センター|科|療養|hospital|clinic|medical")


def hospital_kinds(words: str) -> list[str]:
    """The kinds that the words state. No level is inferred from 救急告示, a bare number or a hospital's name."""
    text = _ONE_SPECIALITY.sub(r"\1救急", unicodedata.normalize("NFKC", words).lower())
    if re.search("なし|無し|以外|不可|休|廃止|非|未指定|除く|予定|no", text):
        text = _NEGATED.sub(" ", text)
    return [kind for kind in HOSPITAL_KINDS if re.search(f"{kind}|{_HOSPITALS[kind]}", text)]


def check_headings(kind: str, headings: str) -> None:
    """Refuses a list whose headings are those of another kind."""
    seen = [other for other, pattern in _TYPICAL_HEADINGS.items() if re.search(pattern, headings)]
    if "places" in seen and re.search("住所|所在地|address", headings) and kind != "places":
        seen.remove("places")
    if seen and kind not in seen:
        message = Message(
            "by its headings this is a list of {found}, not of {wanted}; import it as `{kind}`",
            found=_LISTS[seen[0]],
            wanted=_LISTS[kind],
            kind=seen[0],
        )
        raise ListError(message)


def check_names(kind: str, headings: str, names: Sequence[str]) -> None:
    """Refuses a list given as hospitals if nothing in it suggests hospitals."""
    unmarked = kind == "hospital" and not re.search(_TYPICAL_HEADINGS[kind], headings)
    if unmarked and len(names) >= 10 and sum(bool(_MEDICAL.search(name)) for name in names) * 2 < len(names):
        raise ListError(
            Message("most names in this list are not those of hospitals; if they are, head their column 医療機関名")
        )

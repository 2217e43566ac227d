"""What a contact is for, so that its number can stand beside the action that calls for it.

There is no regular expression here, because compiling one would delay the first result of a call.
"""

import unicodedata
from typing import Final

from shirei._local import LocalContact

NO_PURPOSE: Final = "none"
"""A contact with this purpose is only listed, whatever its name suggests."""

_NAMED: Final = {
    "police": ("警察", "警視庁", "県警", "府警", "道警", "110番", "police"),
    "helicopter": ("ヘリ", "航空隊", "helicopter", "air ambulance"),
    "doctor_car": ("ドクターカー", "ラピッドカー", "doctor car"),
    "dmat": ("dmat",),
    "special_unit": ("特命隊", "special unit"),
    "health_center": ("保健所", "public health"),
    "nurse_line": ("#7119", "♯7119", "救急安心", "救急電話相談", "救急相談", "nurse line"),
    "power_company": ("電力", "パワーグリッド", "送配電", "power company"),
    "gas_company": ("ガス", "瓦斯", "gas company"),
    "animal_control": ("動物管理", "動物愛護", "animal control"),
}
PURPOSES: Final = tuple(_NAMED)
"""The built-in ones. The id of any action is a purpose too."""
_LOOK_ALIKES: Final = ("警察病院", "police hospital", "電力病院", "ヘリポート", "ヘリウム")


def purposes_in(words: str) -> list[str]:
    """The built-in purposes that a contact's name or an action's label mentions."""
    plain = unicodedata.normalize("NFKC", words).casefold()
    for other in _LOOK_ALIKES:
        plain = plain.replace(other, " ")
    return [purpose for purpose, names in _NAMED.items() if any(name in plain for name in names)]


def purpose_of(name: str, given: str | None) -> str:
    """The purpose that was given, or else the only one that the name mentions."""
    found = [given] if given else purposes_in(name)
    return found[0] if len(found) == 1 else NO_PURPOSE


def with_purpose(contact: LocalContact) -> LocalContact:
    purpose = purpose_of(contact["name"], contact.get("purpose"))
    return contact if purpose == NO_PURPOSE else {**contact, "purpose": purpose}

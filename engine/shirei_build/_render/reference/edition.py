"""What the reference's templates ask of an edition, and the names of its pages."""

import re
import unicodedata
from functools import cached_property
from typing import Final, NamedTuple
from urllib.parse import quote

from shirei._protocol.pack import INDEX, SPECIAL_CARDS, Card, Response, suffixed_codes
from shirei_build._render.common.edition import PackEdition
from shirei_view._outline.card import cards_in_order
from shirei_view._words.describe import determinant_label

HOME: Final = "index.html"


class PhoneLink(NamedTuple):
    name: str
    number: str
    link: str | None
    """None where the number has words in it, such as an extension, and would be misdialled."""


class ReferenceEdition(PackEdition):
    @cached_property
    def cards(self) -> list[Card]:
        return cards_in_order(self.pack)

    @cached_property
    def complaints(self) -> list[Card]:
        return [card for card in self.cards if card["id"] not in SPECIAL_CARDS]

    def condition(self, words: str) -> str:
        return words if words == self.ui("otherwise") else self.ui("if", condition=words)

    def numbers(self, cards: list[str]) -> list[str]:
        return [self.pack["cards"][name]["number"] for name in cards]

    def code_words(self, code: str) -> tuple[str, str]:
        """The code as it is said on the radio, and the rest of its name."""
        if code not in self.pack["levels"]:
            return code, determinant_label(self.pack, code, self.translator)
        label = self.label("levels", code)
        if "derived_levels" in self.pack:
            return label, ""
        return code, "" if label == code else label.removeprefix(f"{code} ")

    def suffixed(self, code: str) -> list[tuple[str, Response]]:
        """The determinant's suffixed codes that get different units, each with its response."""
        codes = suffixed_codes(self.pack, code)
        return [(each, row) for each in codes if (row := self.response(each)) and row != self.response(code)]

    def phones(self) -> list[PhoneLink]:
        named = [(self.text(contact["name"]), contact["phone"]) for contact in self.hq["contacts"]]
        if self.hq["interpreter"]:
            named.append((self.ui("ref_interpreter"), self.hq["interpreter"]))
        return [PhoneLink(name, number, _dialled(number)) for name, number in named]


def page(kind: str, name: str) -> str:
    """The file of a card, level, action or script. An id may hold `/`, as Seattle's AID/AMB does."""
    if (kind, name) == ("card", INDEX):
        return HOME
    safe = re.sub(r"[^A-Za-z0-9_-]", lambda odd: f"~{ord(odd[0]):x}", name)
    return f"{kind}-{safe}.html"


def _dialled(number: str) -> str | None:
    digits = re.sub(r"[-‐−ー ().]", "", unicodedata.normalize("NFKC", number))
    return f"tel:{quote(digits, safe='+*')}" if re.fullmatch(r"[+#*]?[0-9]+", digits) else None

"""What a caller is told to do while no unit can come: the headquarters' own words, or else the catalogue's."""

from typing import Final

from shirei._hq import Hq
from shirei_view._words.translator import Translator

UNDECIDED: Final = "undecided"
NO_PATIENT: Final = "no_patient"


def hold_words(hq: Hq, name: str, translator: Translator, *, first_aid: bool = False) -> list[str]:
    """`name` is a colour, UNDECIDED or NO_PATIENT. `first_aid` says that the caller was coached in some."""
    if own := hq.get("hold_words", {}).get(name):
        return [sentence[translator.language] for sentence in own]
    keys = (name, *(["first_aid"] if first_aid else ()), f"{name}_meanwhile", "ring_again", "ring_back")
    return [translator.ui(f"hold_{key}") for key in keys]

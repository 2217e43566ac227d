"""What a caller can report of a patient's condition, and which earlier reports each one cancels.

The latest report decides, whether it answered a card's question or a script's. Compressions are coached while both
`unresponsive` and `cpr` are set.
"""

from typing import Final, NamedTuple

from shirei._protocol.pack import ARREST, CPR, UNRESPONSIVE, Pack

RESPONSIVE: Final = "responsive"
BREATHES_NORMALLY: Final = "breathes_normally"
BREATHES_ABNORMALLY: Final = "breathes_abnormally"
ARREST_KEYWORD: Final = "arrest_keyword"
SEIZING: Final = "seizing"
CHOKED: Final = "choked"
BORN: Final = "born"
"""A baby has been born during the call, and is a second patient."""
NEWBORN_ARREST: Final = "newborn_arrest"
NEWBORN_CPR: Final = "newborn_cpr"

ARRESTS: Final = frozenset({ARREST, NEWBORN_ARREST})
"""The signs that a script sets when it finds the patient, or the baby just born, in arrest."""
IN_ARREST: Final = frozenset({UNRESPONSIVE, CPR})
FROM_QUESTIONS: Final = IN_ARREST | {RESPONSIVE, BREATHES_NORMALLY, BREATHES_ABNORMALLY, SEIZING}
"""The signs by which the cards' questions report the patient's condition."""
CONDITION: Final = FROM_QUESTIONS | {ARREST, ARREST_KEYWORD}
"""The signs of the patient's present condition. Other signs, such as a hazard, stay true when it changes."""
NEWBORN_CONDITION: Final = frozenset({NEWBORN_ARREST, NEWBORN_CPR})

PUSHING: Final = "pushing"
DECLINES: Final = "declines"


class SignChange(NamedTuple):
    sets: tuple[str, ...] = ()
    ends: tuple[str, ...] = ()


REPORTS: Final = {
    "responds": SignChange(ends=(UNRESPONSIVE, ARREST, CPR, SEIZING)),
    "no_response": SignChange((UNRESPONSIVE,), (BREATHES_NORMALLY,)),
    "breathing_normal": SignChange((BREATHES_NORMALLY,), (ARREST, CPR, SEIZING)),
    "breathing_abnormal": SignChange((CPR,), (BREATHES_NORMALLY, SEIZING)),
    "choking_collapse": SignChange((UNRESPONSIVE, CPR), (BREATHES_NORMALLY, SEIZING)),
    "convulsing": SignChange((SEIZING,), (ARREST, CPR, BREATHES_NORMALLY)),
    "convulsing_stopped": SignChange(ends=(SEIZING, ARREST, CPR)),
    "signs_of_life": SignChange(ends=(UNRESPONSIVE, ARREST, CPR)),
    PUSHING: SignChange((UNRESPONSIVE, CPR), (BREATHES_NORMALLY, SEIZING)),
    DECLINES: SignChange(),
    "newborn_breathing": SignChange(ends=(NEWBORN_ARREST, NEWBORN_CPR)),
    "newborn_not_revived": SignChange((NEWBORN_CPR,)),
}
"""The signs that each report sets and clears, by the name that a script's choice gives the report."""


def follows_reports(pack: Pack) -> bool:
    """False for a pack stored by release 1, whose calls must replay as they were coached at the time."""
    return "signs" in pack


def reported_by(pack: Pack, question: str, answer: str) -> frozenset[str]:
    """What an answer says of response and breathing. It is a new report even if an earlier answer set the same sign."""
    signs = pack.get("signs", {})
    named = (name for name in (RESPONSIVE, BREATHES_NORMALLY, BREATHES_ABNORMALLY) if name in signs)
    return frozenset(name for name in named if answer in signs[name]["answers"].get(question, ()))

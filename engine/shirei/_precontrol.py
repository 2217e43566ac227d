"""The compiled tables of pre-control: which findings point to which condition, and their words (docs/board.md).

They stand beside the packs and outside their hashes, so they serve a pack that an earlier release stored too.

No approval covers them, because they never change a level, an action or first aid.
"""

from typing import Final, NotRequired, TypedDict

from shirei._protocol.pack import Text

STATES: Final = "states"
SIGNS: Final = "signs"
CIRCUMSTANCES: Final = "circumstances"
ONSETS: Final = "onsets"
GROUPS: Final = (STATES, SIGNS, CIRCUMSTANCES, ONSETS)
"""The kinds of observation, each of which has a sentence of its own, in the order in which they are said."""


class Evidence(TypedDict):
    """A call has it if it has any one of these."""

    cards: list[str]
    answers: dict[str, list[str]]
    signs: list[str]
    scripts: list[str]


class ConditionRule(TypedDict):
    condition: str
    needs: list[Evidence]
    """All of these."""
    unless: NotRequired[Evidence]


class Observation(TypedDict):
    """One thing that can be told to a hospital, such as a cold sweat."""

    group: str
    words: Text
    within: NotRequired[int | str]
    """Of an onset, the most minutes ago that it can have been, or the option that holds them."""
    over: NotRequired[int]
    """And the fewest."""


Clause = list[str]
"""Observations, of which at least one is present."""


class PrecontrolTable(TypedDict):
    rules: list[ConditionRule]
    observations: dict[str, Observation]
    findings: dict[str, dict[str, list[Clause]]]
    """By question and answer, all that the answer says."""
    parts: dict[str, dict[str, str]]
    """By question, and by the Japanese of one of its parts, the observation that "yes" to that part reports."""


class Precontrol(TypedDict):
    shared: PrecontrolTable
    packs: dict[str, PrecontrolTable]


def empty_table() -> PrecontrolTable:
    return {"rules": [], "observations": {}, "findings": {}, "parts": {}}


def joined_tables(base: PrecontrolTable, own: PrecontrolTable) -> PrecontrolTable:
    return {
        "rules": [*base["rules"], *own["rules"]],
        "observations": base["observations"] | own["observations"],
        "findings": base["findings"] | own["findings"],
        "parts": base["parts"] | own["parts"],
    }

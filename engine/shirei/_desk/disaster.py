"""A patient's colour in disaster mode, from all the calls about them."""

from collections.abc import Sequence
from typing import Literal, NamedTuple

from shirei._desk.colouring import most_urgent_colour
from shirei._desk.listing import Listing, join_kind


class PatientColour(NamedTuple):
    colour: str | None
    proposed: str | None
    source: Literal["proposed", "chosen", "raised"]
    """`raised` says that a person had chosen a lower colour, and that it no longer holds."""


def patient_colour(calls: Sequence[Listing]) -> PatientColour:
    """A repeat call that adds nothing is left out. One that says "worse" ends every lower colour chosen before it."""
    heard = [call for call in calls if not _adds_nothing(call)] or calls
    worse = any(join_kind(call) == "worse" and not _holds(call) for call in calls)
    states = [call["summary"]["colouring"] for call in heard]
    chosen = [state["chosen"] for state in states if state["chosen"]]
    open_to_proposal = [call["summary"]["colouring"] for call in heard if worse or not _holds(call)]
    colour = most_urgent_colour([*chosen, *(state["proposed"] for state in open_to_proposal)])
    proposed = most_urgent_colour(state["proposed"] for state in states)
    return PatientColour(colour, proposed, "chosen" if colour in chosen else "raised" if chosen else "proposed")


def colour_of(calls: Sequence[Listing]) -> str | None:
    return patient_colour(calls).colour


def _holds(call: Listing) -> bool:
    state = call["summary"]["colouring"]
    return state["chosen"] is not None and not state["lapsed"]


def _adds_nothing(call: Listing) -> bool:
    state = call["summary"]["colouring"]
    return join_kind(call) == "same" and not (state["severity"] or state["chosen"])

"""The moves that a dispatcher can make in a call, and the engine's step for each."""

from typing import Final, Literal, NamedTuple

from shirei._protocol.pack import ASIDE, COLLAPSE, INDEX, NO_CARD, Pack
from shirei._protocol.rules import Rules
from shirei._triage import step
from shirei._triage.step import RowPosition, Transition, TriageState, Visit


class CallMove(NamedTuple):
    kind: Literal["start", "answer", "pick", "collapse", "override", "finish"]
    """`finish` leaves the cards, and goes on to the optional questions of the aside card."""
    name: str = ""
    """The question or the card. For `finish`, any signs that scripts are assumed to have set, joined by spaces."""
    answer: str | None = None
    """None leaves an optional question unanswered."""


START: Final = CallMove("start")
FINISH: Final = CallMove("finish")
NO_CARD_FITS: Final = CallMove("pick", NO_CARD)
SUDDEN_COLLAPSE: Final = CallMove("collapse")
INTERRUPTIONS: Final = ("collapse", "override")
"""The kinds of move that break off the questions and begin a new assessment."""


def card_picked(pack: Pack, card: str) -> str:
    """The card that a pick enters. One that this pack lacks, because it is another version's, is "no card fits"."""
    return card if card in pack["cards"] and not pack["cards"][card]["override"] else NO_CARD


def take(rules: Rules, triage: TriageState, move: CallMove) -> Transition:
    """Runs the engine for one move."""
    if move.kind == "answer":
        return step.answer(rules, triage, move.answer)
    if move.kind == "pick":
        card = card_picked(rules.pack, move.name)
        return Transition(triage, [], []) if triage.ended else step.pick(rules, triage, card)
    if move.kind == "start":
        return step.start(rules)
    if move.kind == "finish":
        if ASIDE not in rules.pack["cards"]:
            return Transition(TriageState(), [], [])
        return step.start_aside(rules, triage.signs.union(move.name.split()))
    # The return to an interrupted card is not explored, so the places to return to are dropped.
    taken = step.reassess(rules, triage, move.name or COLLAPSE)
    places = tuple(place for place in taken.state.places if place.card in (COLLAPSE, INDEX, *taken.entered))
    return taken._replace(state=taken.state._replace(places=places))


def no_card_default(rules: Rules, triage: TriageState) -> Visit:
    """The default of "no card fits". It applies whatever else was found, so it is read with no card settled."""
    default = RowPosition(NO_CARD, len(rules.pack["cards"][NO_CARD]["rows"]) - 1)
    return step.pick(rules, TriageState((default,), answers=triage.answers, signs=triage.signs), NO_CARD).visits[0]

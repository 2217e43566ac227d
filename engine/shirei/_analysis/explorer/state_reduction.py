"""Erases from a state whatever the rest of the call cannot read, so that states with the same future become equal.

What must be kept depends on the rows still to come, and on the cards that may yet be picked or begin a new assessment.
"""

from collections.abc import Sequence
from functools import cache
from typing import Final, Generic, Literal, NamedTuple, TypeVar

from shirei._analysis.explorer.liveness import Live, LivenessAnalysis, joined
from shirei._analysis.explorer.output_bits import OutputBits
from shirei._analysis.explorer.pack_queries import index_cards, with_twin
from shirei._protocol.pack import ASIDE, COLLAPSE, CPR, INDEX, NO_CARD, OPENING, Pack
from shirei._triage.step import EVERY_CARD, RowPosition, TriageState

Memory = TypeVar("Memory")
Stage = Literal["call", "collapse", "override", "aside"]
"""The first assessment, a new one after sudden collapse or on an override card, or the aside card at the end."""
_ALL_SETTLED: Final = frozenset([EVERY_CARD])


class Scope(NamedTuple):
    """Which calls are explored, and the size at which a proof gives up."""

    picks: int = 2
    """How many cards one call picks. After that, a return to the index is "no card fits"."""
    further: bool = False
    """Whether another card is picked when the first is finished."""
    reenter: bool = False
    """Whether a pick may lead to a card that the call has already entered."""
    scripted: bool = False
    """Whether the aside card is also tried with the signs that scripts can set. No case can replay such a path."""
    most_steps: int = 200_000
    most_states: int = 40_000
    most_on_one_card: int = 8_000


class ReducedState(NamedTuple, Generic[Memory]):
    """All that decides how a call can go on."""

    triage: TriageState
    stage: Stage
    picks: int
    """How many more cards may be picked."""
    earlier_signs: frozenset[str]
    """Signs from earlier assessments, which the aside card reads."""
    memory: Memory
    """What the transition system's observer remembers."""


class Projection(NamedTuple):
    """The parts of a state to keep."""

    live: Live
    entered: frozenset[str]
    """The cards for which it still matters whether they were entered."""
    picks: int
    """0 if no more cards can be picked."""

    def of(self, triage: TriageState) -> TriageState:
        places, entered, answers, signs, settled, ended, looked_past = triage
        if EVERY_CARD in settled:
            settled = _ALL_SETTLED.union(settled.intersection(place.card for place in places))
        elif settled:
            settled &= self.entered.union(place.card for place in places)
        entered = entered and entered & self.entered
        answers = answers and frozenset([pair for pair in answers if pair[0] in self.live.answers])
        return TriageState(places, entered, answers, signs & self.live.signs, settled, ended, looked_past)


class StateReduction:
    def __init__(self, pack: Pack, scope: Scope, index: Sequence[str] = ()) -> None:
        """`index` has the cards that can be picked, if they are not just those of the pack's own index."""
        self.pack, self.scope = pack, scope
        self.outputs = OutputBits(pack)
        self.liveness = LivenessAnalysis(pack, self.outputs)
        self.index = index or index_cards(pack)
        self.overrides = [name for name, card in pack["cards"].items() if card["override"]]
        self.aside = self.liveness.of_card(ASIDE) if ASIDE in pack["cards"] else Live()
        self.projection = cache(self._projection)

    def _projection(
        self, places: tuple[RowPosition, ...], entered: frozenset[str], stage: Stage, picks: int, picking: str = ""
    ) -> Projection:
        """What a state at these places must keep. `picking` is the card that it is about to enter."""
        of_card = self.liveness.of_card
        live = self.liveness.of_places(place for place in places if not picking or place.card not in (OPENING, INDEX))
        if stage == "aside":
            return Projection(live, frozenset(), 0)
        if picking:
            live = joined([live, of_card(picking), Live(targets=frozenset(with_twin(self.pack, picking)))])
        if not (INDEX in live.targets or self.scope.further or picks == self.scope.picks):
            picks = 0
        parts = [live, Live(self.aside.asks, signs=self.aside.signs | {CPR})]
        parts += [of_card(card) for card in self.index if picks and card not in entered]
        parts += [self._reassessing(card) for card in (COLLAPSE, *(self.overrides if stage == "call" else ()))]
        if any(INDEX in part.targets for part in parts):
            parts.append(of_card(NO_CARD))
        live = joined(parts)
        return Projection(live, frozenset(self.pack["cards"]) if picks else live.targets, picks)

    def _reassessing(self, card: str) -> Live:
        """What a new assessment on this card reads from the state before it, which excludes what it asks afresh."""
        live, stale = self.liveness.of_card(card), self.pack["reassess"]
        return Live(
            answers=live.answers.difference(stale["questions"]),
            signs=live.signs.difference(stale["signs"] if card == COLLAPSE else ()),
            targets=live.targets.difference(stale["cards"]),
        )

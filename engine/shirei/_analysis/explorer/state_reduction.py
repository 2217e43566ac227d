"""How far calls are explored, and so what each position must keep."""

from typing import NamedTuple

from shirei._analysis.explorer.graph import Position, Stage
from shirei._analysis.explorer.liveness import Ahead, Foresight, forget, joined
from shirei._analysis.explorer.marks import Marks
from shirei._protocol.pack import ASIDE, COLLAPSE, CPR, INDEX, NO_CARD, OPENING, Pack
from shirei._triage.step import RowPosition, TriageState


class Scope(NamedTuple):
    picks: int = 2
    """How many cards one call picks. After that, a return to the index is "no card fits"."""
    further: bool = False
    """Whether another card is picked when the first is finished."""
    scripted: bool = False
    """Whether the aside card also meets the signs that scripts set. Such a path makes no case."""
    most_steps: int = 200_000
    most_states: int = 40_000
    most_on_one_card: int = 8_000


class View(NamedTuple):
    ahead: Ahead
    entered: frozenset[str]
    """The cards of which it still matters whether they were entered."""
    picks: int
    """0 where no card can be picked any more."""

    def of(
        self, state: TriageState, stage: Stage, left_alone: frozenset[str], earlier_signs: frozenset[str]
    ) -> Position:
        left_alone = left_alone and left_alone & self.ahead.asks
        return Position(forget(state, self.ahead, self.entered), stage, self.picks, left_alone, earlier_signs)


class Sight:
    def __init__(self, pack: Pack, marks: Marks, scope: Scope) -> None:
        self.pack, self.scope = pack, scope
        self.foresight = Foresight(pack, marks)
        self.index = list(dict.fromkeys(entry["card"] for group in pack["index"] for entry in group["cards"]))
        self.overrides = [name for name, card in pack["cards"].items() if card["override"]]
        self.aside = self.foresight.of_card(ASIDE) if ASIDE in pack["cards"] else Ahead()
        self._views: dict[object, View] = {}

    def view(
        self,
        places: tuple[RowPosition, ...],
        entered: frozenset[str],
        stage: Stage,
        picks: int,
        picking: str | None = None,
    ) -> View:
        key = (places, entered, stage, picks, picking)
        return self._views.get(key) or self._views.setdefault(key, self._view(*key))

    def _view(
        self, places: tuple[RowPosition, ...], entered: frozenset[str], stage: Stage, picks: int, picking: str | None
    ) -> View:
        of_card = self.foresight.of_card
        ahead = self.foresight.of_places(place for place in places if not picking or place.card not in (OPENING, INDEX))
        if stage == "aside":
            return View(ahead, frozenset(), 0)
        if picking:
            twins = frozenset([picking, self.pack["cards"][picking].get("otherwise", picking)])
            ahead = joined([ahead, of_card(picking), Ahead(targets=twins)])
        if not (INDEX in ahead.targets or self.scope.further or picks == self.scope.picks):
            picks = 0
        parts = [ahead, Ahead(self.aside.asks, signs=self.aside.signs | {CPR})]
        parts += [of_card(card) for card in self.index if picks and card not in entered]
        parts += [self._reassessing(card) for card in (COLLAPSE, *(self.overrides if stage == "call" else ()))]
        if any(INDEX in part.targets for part in parts):
            parts.append(of_card(NO_CARD))
        ahead = joined(parts)
        return View(ahead, frozenset(self.pack["cards"]) if picks else ahead.targets, picks)

    def _reassessing(self, card: str) -> Ahead:
        """What a new assessment on this card reads, and does not first forget."""
        ahead, stale = self.foresight.of_card(card), self.pack["reassess"]
        return Ahead(
            answers=ahead.answers.difference(stale["questions"]),
            signs=ahead.signs.difference(stale["signs"] if card == COLLAPSE else ()),
            targets=ahead.targets.difference(stale["cards"]),
        )

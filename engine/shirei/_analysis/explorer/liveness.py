"""What the rest of a call could still read, ask or find. It errs only by saying too much.

A state may forget whatever is not ahead of it, which is what lets equal states merge.
"""

from collections.abc import Iterable
from typing import Final, NamedTuple

from shirei._analysis.explorer.marks import Marks, union
from shirei._protocol.pack import INDEX, Pack, Row, conditions_of, effects_of, parts_of, read_by
from shirei._triage.step import EVERY_CARD, RowPosition, TriageState

_ALL_SETTLED: Final = frozenset([EVERY_CARD])


class Ahead(NamedTuple):
    asks: frozenset[str] = frozenset()
    answers: frozenset[str] = frozenset()
    """The questions that are asked, and those that a condition reads."""
    signs: frozenset[str] = frozenset()
    targets: frozenset[str] = frozenset()
    """The cards that a jump may enter, and INDEX."""
    marks: int = 0


def joined(parts: Iterable[Ahead]) -> Ahead:
    asks, answers, signs, targets, marks = zip(Ahead(), *parts, strict=True)
    none: frozenset[str] = frozenset()
    return Ahead(none.union(*asks), none.union(*answers), none.union(*signs), none.union(*targets), union(marks))


def forget(state: TriageState, ahead: Ahead, entered: frozenset[str]) -> TriageState:
    """The state without what is not ahead of it. `entered` is the cards whose entry still matters."""
    places, was_on, answers, signs, settled, ended, looked_past = state
    if EVERY_CARD in settled:
        settled = _ALL_SETTLED.union(settled.intersection(place.card for place in places))
    elif settled:
        settled &= entered.union(place.card for place in places)
    answers = answers and frozenset([pair for pair in answers if pair[0] in ahead.answers])
    return TriageState(places, was_on and was_on & entered, answers, signs & ahead.signs, settled, ended, looked_past)


class Foresight:
    def __init__(self, pack: Pack, marks: Marks) -> None:
        self.pack = pack
        self._rows = {name: [self._row(row, marks) for row in card["rows"]] for name, card in pack["cards"].items()}
        self._cards = {name: joined(rows) for name, rows in self._rows.items()}
        self._places: dict[tuple[str, int], Ahead] = {}
        self._entering: dict[str, Ahead] = {}

    def of_places(self, places: Iterable[RowPosition]) -> Ahead:
        """The rows at and below these places, and every card that they can jump to."""
        return joined(self._place(place.card, place.row) for place in places)

    def marks_of(self, places: Iterable[RowPosition]) -> int:
        return union(self._place(place.card, place.row).marks for place in places)

    def of_card(self, card: str) -> Ahead:
        """All that can follow from picking this card, or from jumping to it."""
        if card not in self._entering:
            self._entering[card] = joined(self._place(name, 0) for name in self._with_twin(card))
        return self._entering[card]

    def _place(self, card: str, row: int) -> Ahead:
        if card == INDEX:
            return Ahead(targets=frozenset([INDEX]))
        if (card, row) not in self._places:
            ahead, met = joined(self._rows[card][row:]), {INDEX}
            while new := ahead.targets - met:
                met |= new
                ahead = joined([ahead, *(self._cards[name] for name in new)])
            self._places[card, row] = ahead
        return self._places[card, row]

    def _with_twin(self, card: str) -> tuple[str, ...]:
        return (card,) if card == INDEX else (card, self.pack["cards"][card].get("otherwise", card))

    def _row(self, row: Row, marks: Marks) -> Ahead:
        conditions = conditions_of(row)
        asks = frozenset([row["question"]] if "question" in row else [])
        for question in asks:
            conditions += parts_of(self.pack["questions"][question].get("computed", {}))
        answers, signs = read_by(conditions)
        return Ahead(
            asks,
            asks | answers,
            signs,
            frozenset(card for effect in effects_of(row) if "go" in effect for card in self._with_twin(effect["go"])),
            union(map(marks.of, effects_of(row))),
        )

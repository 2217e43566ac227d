"""Liveness analysis: what the rest of a call could still read, ask or find, worked out from the rows alone.

It ignores whether conditions hold, so it may report too much, but never too little. Anything that is not live can be
erased from a state.
"""

from collections.abc import Iterable
from functools import cache
from typing import NamedTuple

from shirei._analysis.explorer.output_bits import OutputBits, union
from shirei._analysis.explorer.pack_queries import with_twin
from shirei._analysis.explorer.search import closure
from shirei._protocol.pack import INDEX, Pack, Row, conditions_of, effects_of, parts_of, read_by
from shirei._triage.step import RowPosition


class Live(NamedTuple):
    asks: frozenset[str] = frozenset()
    answers: frozenset[str] = frozenset()
    """The questions that are asked, and those that a condition reads."""
    signs: frozenset[str] = frozenset()
    targets: frozenset[str] = frozenset()
    """The cards that a jump may enter, and INDEX."""
    outputs: int = 0


def joined(parts: Iterable[Live]) -> Live:
    asks, answers, signs, targets, outputs = zip(Live(), *parts, strict=True)
    none: frozenset[str] = frozenset()
    return Live(none.union(*asks), none.union(*answers), none.union(*signs), none.union(*targets), union(outputs))


class LivenessAnalysis:
    def __init__(self, pack: Pack, outputs: OutputBits) -> None:
        self.pack = pack
        self._rows = {name: [self._row(row, outputs) for row in card["rows"]] for name, card in pack["cards"].items()}
        self._cards = {name: joined(rows) for name, rows in self._rows.items()}
        self._place, self.of_card = cache(self._from_row), cache(self._of_card)

    def of_places(self, places: Iterable[RowPosition]) -> Live:
        """What is live in the rows at and below these places, and in every card that they can jump to."""
        return joined(self._place(place.card, place.row) for place in places)

    def outputs_of(self, places: Iterable[RowPosition]) -> int:
        return union(self._place(place.card, place.row).outputs for place in places)

    def _of_card(self, card: str) -> Live:
        """What is live on picking this card or jumping to it."""
        return joined(self._place(name, 0) for name in with_twin(self.pack, card))

    def _from_row(self, card: str, row: int) -> Live:
        if card == INDEX:
            return Live(targets=frozenset([INDEX]))
        live = joined(self._rows[card][row:])
        jumped_to = closure(live.targets - {INDEX}, lambda name: self._cards[name].targets - {INDEX})
        return joined([live, *(self._cards[name] for name in jumped_to)])

    def _row(self, row: Row, outputs: OutputBits) -> Live:
        conditions = conditions_of(row)
        asks = frozenset([row["question"]] if "question" in row else [])
        for question in asks:
            conditions += parts_of(self.pack["questions"][question].get("computed", {}))
        answers, signs = read_by(conditions)
        effects = effects_of(row)
        targets = frozenset(card for effect in effects if "go" in effect for card in with_twin(self.pack, effect["go"]))
        return Live(asks, asks | answers, signs, targets, union(map(outputs.of, effects)))

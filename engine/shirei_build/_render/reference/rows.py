"""A card's rows for the reference: the numbered card, with answers that give the same joined."""

import re

from shirei._protocol.pack import Card, Pack
from shirei_view._outline.card import EffectOutline, RowOutline
from shirei_view._outline.numbered_card import NumberedCard
from shirei_view._words.translator import Translator

JoinedAnswers = tuple[list[str], list[EffectOutline]]
"""The labels of answers, and what each of them gives. There are no labels on a row that asks nothing."""


class ReferenceCard(NumberedCard):
    def __init__(self, pack: Pack, card: Card, translator: Translator) -> None:
        super().__init__(pack, card, translator)
        self.rows = [
            each._replace(label=each.label or translator.ui(f"ref_row_{each.row['kind']}")) for each in self.rows
        ]
        self.entries = [*self.rows, *self.flags]
        self._joined = {entry.position: _join_answers(entry) for entry in self.entries}

    def joined(self, entry: RowOutline) -> list[JoinedAnswers]:
        return self._joined[entry.position]

    def printed_id(self, entry: RowOutline) -> str:
        """The source's own number for the row, such as 11.2. Empty if it has none."""
        name = entry.row.get("ask", entry.row["id"])
        return name if re.fullmatch(rf"{re.escape(self.card['number'])}\.\d+[A-Za-z]?", name) else ""

    def onward(self, item: EffectOutline) -> list[str]:
        """A crew also reads that an effect ended the questions."""
        ends = [self.translator.ui("ref_questions_end")] if item.ends_questions else []
        return [*super().onward(item), *ends]


def _join_answers(entry: RowOutline) -> list[JoinedAnswers]:
    joined: list[JoinedAnswers] = []
    seen: list[list[object]] = []
    for branch in entry.branches:
        if (visible := list(map(_visible, branch.effects))) not in seen:
            seen.append(visible)
            joined.append(([], branch.effects))
        if branch.label:
            joined[seen.index(visible)][0].append(branch.label)
    return joined


def _visible(item: EffectOutline) -> object:
    """The part of an effect that the page shows."""
    hidden = ("source", "reading", "sign", "when", "safeguard")
    shown = {key: value for key, value in item.effect.items() if key not in hidden}
    return item.guard.words, item.guard.safeguard, shown

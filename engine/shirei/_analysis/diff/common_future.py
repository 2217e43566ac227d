"""Tells when the rest of a call is the same in both versions, because it can reach no rule in which they differ.

Most changes touch one card, so most of the product graph is like that. It may say no too often, but never yes.
"""

import json
from collections.abc import Mapping, Sequence
from functools import cache
from math import inf
from typing import Final

from shirei._analysis.diff.aspects import sums_differ
from shirei._analysis.diff.deltas import VersionNode
from shirei._analysis.diff.versions import Version
from shirei._analysis.explorer.liveness import joined
from shirei._analysis.explorer.logic import logic_of
from shirei._analysis.explorer.pack_queries import with_twin
from shirei._analysis.explorer.state_reduction import StateReduction
from shirei._protocol.pack import ASIDE, COLLAPSE, INDEX, NO_CARD, Card, Pack, conditions_of, flag_option
from shirei._triage.step import RowPosition

_BY_CARD: Final = ("cards", "questions", "question_ids", "index", "actions", "red_flags")
"""The parts of a pack that may differ. A difference in any other may affect every call."""


class CommonFuture:
    def __init__(self, old: Version, new: Version, reduction: StateReduction) -> None:
        """`reduction` is the old version's."""
        self._reduction = reduction
        one, other = logic_of(old.pack), logic_of(new.pack)
        options = {
            name for name in {*old.options, *new.options} if bool(old.options.get(name)) != bool(new.options.get(name))
        }
        flags = {flag_option(name) for name in one.get("red_flags", ())}
        self.possible = (
            options <= flags and not sums_differ(old.pack, new.pack) and _tables(one, other) == _tables(other, one)
        )
        self._questions = _differing(one["questions"], other["questions"])
        self.possible &= not _renamed(one, other)
        self._cards = {
            name: last
            for name in {*one["cards"], *other["cards"]}
            if (last := _last_difference(one["cards"].get(name), other["cards"].get(name), options)) is not None
        }
        """The cards that differ, each with the last row in which it does."""
        # An override card can begin at any moment.
        self.possible &= not any(
            pack["cards"][name]["override"] for pack in (one, other) for name in self._cards.keys() & pack["cards"]
        )
        self._untouched = cache(self._is_untouched)
        self.everywhere = self.possible and not self._cards and not self._questions and one["index"] == other["index"]
        """The versions differ in nothing but words."""

    def holds(self, old: VersionNode, new: VersionNode) -> bool:
        return self.holds_from(old) and (old is new or old.state == new.state)

    def holds_from(self, node: VersionNode) -> bool:
        """Whether both would go on alike from this state. Never while a card may yet be picked, which could be any."""
        if not self.possible or node.state.picks:
            return False
        return self._untouched(node.state.triage.places, node.state.stage)

    def _is_untouched(self, places: Sequence[RowPosition], stage: str) -> bool:
        """A call only moves down a card. But a new assessment reads the row that ended the questions, just above."""
        if any(place.card in self._cards and place.row - 1 <= self._cards[place.card] for place in places):
            return False
        pack, reduction = self._reduction.pack, self._reduction
        later = (ASIDE, NO_CARD, COLLAPSE, *(reduction.overrides if stage == "call" else ()))
        names = {twin for card in later if card in pack["cards"] for twin in with_twin(pack, card)}
        live = joined([reduction.liveness.of_places(places), *map(reduction.liveness.of_card, names)])
        ahead = {*names, *later, *live.targets} - {INDEX}
        return ahead.isdisjoint(self._cards) and self._questions.isdisjoint(live.answers)


def _last_difference(one: Card | None, other: Card | None, options: set[str]) -> float | None:
    """The last row that differs, or reads one of these options. Infinite if more than rows differ, or their number."""
    if not one or not other or _differing(one, other) - {"rows"} or len(one["rows"]) != len(other["rows"]):
        return inf
    differing = (
        number
        for number, (ours, theirs) in enumerate(zip(one["rows"], other["rows"], strict=True))
        if json.dumps(ours) != json.dumps(theirs) or any(part.get("option") in options for part in conditions_of(ours))
    )
    return max(differing, default=None)


def _differing(one: Mapping[str, object], other: Mapping[str, object]) -> set[str]:
    """Compared as text, since the order of a question's answers has a meaning."""
    return {name for name in {*one, *other} if json.dumps(one.get(name)) != json.dumps(other.get(name))}


def _renamed(one: Pack, other: Pack) -> set[str]:
    """The printed ids that stand for another question in the other version, which joins the two into one topic."""
    ids = other["question_ids"]
    return {name for name, question in one["question_ids"].items() if ids.get(name, question) != question}


def _tables(pack: Pack, other: Pack) -> str:
    actions = [item for item in pack["actions"].items() if item[0] in other["actions"]]
    return json.dumps([actions, *(item for item in pack.items() if item[0] not in _BY_CARD)])

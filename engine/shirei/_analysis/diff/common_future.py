"""Tells when the rest of a call is the same in both versions, because it can reach no rule in which they differ.

Most changes touch one card, so most of the product graph is like that. It may say no too often, but never yes.
"""

import json
from collections.abc import Mapping, Sequence
from functools import cache
from typing import Final

from shirei._analysis.diff.aspects import sums_differ
from shirei._analysis.diff.deltas import VersionNode
from shirei._analysis.diff.versions import Version
from shirei._analysis.explorer.liveness import joined
from shirei._analysis.explorer.logic import logic_of
from shirei._analysis.explorer.pack_queries import with_twin
from shirei._analysis.explorer.state_reduction import StateReduction
from shirei._protocol.pack import ASIDE, COLLAPSE, INDEX, NO_CARD, Pack, conditions_of, flag_option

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
        self._cards = _differing(one["cards"], other["cards"]) | {
            name
            for name, card in one["cards"].items()
            if any(part.get("option") in options for row in card["rows"] for part in conditions_of(row))
        }
        # An override card can begin at any moment.
        self.possible &= not any(
            pack["cards"][name]["override"] for pack in (one, other) for name in self._cards & pack["cards"].keys()
        )
        self._untouched = cache(self._is_untouched)
        self.everywhere = self.possible and not self._cards and not self._questions and one["index"] == other["index"]
        """The versions differ in nothing but words."""

    def holds(self, old: VersionNode, new: VersionNode) -> bool:
        """It never does while a card may yet be picked, since that could be any."""
        if not self.possible or old.state.picks or (old is not new and old.state != new.state):
            return False
        return self._untouched(tuple(place.card for place in old.state.triage.places), old.state.stage)

    def _is_untouched(self, cards: Sequence[str], stage: str) -> bool:
        pack, reduction = self._reduction.pack, self._reduction
        later = (ASIDE, NO_CARD, COLLAPSE, *(reduction.overrides if stage == "call" else ()))
        names = {twin for card in (*cards, *later) if card in pack["cards"] for twin in with_twin(pack, card)}
        live = joined(map(reduction.liveness.of_card, names))
        return self._cards.isdisjoint({*names, *later, *live.targets} - {INDEX}) and self._questions.isdisjoint(
            live.answers
        )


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

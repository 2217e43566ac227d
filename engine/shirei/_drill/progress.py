"""How well a trainee knows each card, and what to practise next (spaced repetition).

Gaps are counted in drills, not days, so that they work alike for a week's run and for a quiet night shift.
"""

from collections.abc import Sequence
from typing import Final, NamedTuple, TypedDict

from shirei._drill.catalog import Drill

WEAK_GAP: Final = 2
"""How many other drills come before a card that was failed returns."""
FIRST_GAP: Final = 8
"""The same after one pass. It doubles with each further pass in a row."""


class Attempt(TypedDict):
    trainee: str
    pack: str
    drill: str
    card: str
    passed: bool
    at: int


class Mastery(NamedTuple):
    tries: int = 0
    passes: int = 0
    streak: int = 0
    since: int = 0
    """How many drills have been taken since."""

    @property
    def weak(self) -> bool:
        return self.tries > 0 and self.streak == 0

    @property
    def overdue(self) -> float:
        """The share of its gap that has passed: 1 or more means that it is due for practice."""
        return self.since / (FIRST_GAP << min(self.streak - 1, 10) if self.streak else WEAK_GAP)


def mastery_of(attempts: Sequence[Attempt], *, by_drill: bool = False) -> dict[str, Mastery]:
    """By card, or by drill. `attempts` are one trainee's on one pack, oldest first."""
    found: dict[str, Mastery] = {}
    for position, attempt in enumerate(attempts, 1):
        name, passed = attempt["drill"] if by_drill else attempt["card"], attempt["passed"]
        had = found.get(name, Mastery())
        streak = had.streak + 1 if passed else 0
        found[name] = Mastery(had.tries + 1, had.passes + passed, streak, len(attempts) - position)
    return found


def least_known(drills: Sequence[Drill], attempts: Sequence[Attempt]) -> Drill:
    """A drill that was failed, or else one never tried, or else the one passed longest ago."""
    known = mastery_of(attempts, by_drill=True)

    def priority(drill: Drill) -> tuple[int, int]:
        mastery = known.get(drill["id"], Mastery())
        return (0 if mastery.weak else 2 if mastery.tries else 1, -mastery.since)

    return min(drills, key=priority)


def next_drill(cards: Sequence[str], written: Sequence[Drill], attempts: Sequence[Attempt]) -> Drill | str:
    """A written drill, or the card to generate one for."""
    by_card, by_drill = mastery_of(attempts), mastery_of(attempts, by_drill=True)
    seen = sorted((card for card in cards if card in by_card), key=lambda card: -by_card[card].overdue)
    weak = [card for card in seen if by_card[card].weak and by_card[card].overdue >= 1]
    if not weak:
        if untried := [drill for drill in written if drill["id"] not in by_drill]:
            # A card that has just been practised would give its next scenario away.
            return max(untried, key=lambda drill: min(by_card.get(drill["card"], Mastery(since=3)).since, 3))
        if unseen := [card for card in cards if card not in by_card]:
            return unseen[0]
    card = (weak or seen)[0]
    unmastered = [d for d in written if d["card"] == card and not by_drill.get(d["id"], Mastery()).streak]
    return least_known(unmastered, attempts) if unmastered else card

"""Which codes and actions are ticked. A tick made by hand is kept apart from one that a unit's trip gives."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from shirei._calls.runs import DISPATCHED, DIVERTED, UnitRun, is_out, reached, status


class Ticks(NamedTuple):
    """What the dispatcher did by hand."""

    made: Mapping[str, int] = {}
    removed: frozenset[tuple[str, str]] = frozenset()
    """Each trip's id, with an item of that trip that was unticked."""
    unsent: frozenset[str] = frozenset()
    """Those of `made` that send nothing, since their desk lists its units and sends them by name."""


def standing_ticks(by_hand: Ticks, runs: Sequence[UnitRun]) -> dict[str, int]:
    """When each item was ticked. A trip ticks its items unless the unit was diverted, or freed before it arrived."""
    ticks: dict[str, int] = {}
    for run in runs:
        if is_out(run) or (reached(run) and status(run) != DIVERTED):
            items = (item for item in run["items"] if (run["id"], item) not in by_hand.removed)
            ticks = dict.fromkeys(items, run["times"][DISPATCHED]) | ticks
    return ticks | dict(by_hand.made)


def tick(by_hand: Ticks, item: str, time: int, *, sends: bool) -> Ticks:
    unsent = by_hand.unsent - {item} if sends else by_hand.unsent | ({item} - by_hand.made.keys())
    return by_hand._replace(made={**by_hand.made, item: by_hand.made.get(item, time)}, unsent=unsent)


def untick(by_hand: Ticks, item: str, runs: Sequence[UnitRun]) -> Ticks:
    made = {each: time for each, time in by_hand.made.items() if each != item}
    return Ticks(
        made, by_hand.removed | {(run["id"], item) for run in runs if item in run["items"]}, by_hand.unsent - {item}
    )


def as_in_release_1(by_hand: Ticks, before: Sequence[UnitRun], after: Sequence[UnitRun]) -> Ticks:
    """After an event of format 1, whose meaning stays: a tick goes only with the last trip that has its item."""
    had, has = ({item for run in runs for item in run["items"]} for runs in (before, after))
    by_hand = by_hand._replace(made={item: time for item, time in by_hand.made.items() if item not in had - has})
    now = standing_ticks(by_hand, after)
    lost = {item: time for item, time in standing_ticks(by_hand, before).items() if now.get(item) != time}
    return by_hand._replace(made={**by_hand.made, **{item: time for item, time in lost.items() if item in has}})

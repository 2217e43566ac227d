"""The facts of a call that only a replay can give: when arrest was recognised, when CPR began, and the first card.

Replaying every call of a year would take minutes. Most calls begin alike, so the states are cached in a prefix tree
of events, and calls share the work for as long as their events are the same.
"""

from bisect import bisect_right
from collections.abc import Iterator, Mapping, Sequence
from typing import Final, NamedTuple

from shirei._calls import events as fields
from shirei._calls.call import CallState, apply, begin
from shirei._calls.event_types import EventScope, types_in
from shirei._calls.events import Event, age_of, new_event
from shirei._calls.replay import replay_tolerantly
from shirei._protocol.pack import ARREST, Pack
from shirei._triage.coaching import YOUNGEST_MOTHER

_TRIAGE: Final = types_in(EventScope.TRIAGE) - {"opened"}
_UNDER_WAY: Final = "under_way"
"""The choice by which a caller says that someone is already giving compressions."""
_MOST_STATES: Final = 10_000


class Milestones(NamedTuple):
    card: str | None = None
    """The first card that was entered."""
    recognised: int | None = None
    """When the script first found an arrest, unless a correction withdrew that finding."""
    began: int | None = None
    """The first compression, on the patient or on a baby born during the call."""
    under_way: bool = False
    """Compressions had begun before the dispatcher asked for them."""
    after_collapse: bool = False
    """Sudden collapse was tapped after an answer, and before the arrest was recognised."""


class _CachedState:
    __slots__ = ("arrest", "call", "children", "withdrawn")

    def __init__(self, call: CallState) -> None:
        now = call.triage()
        self.call, self.withdrawn = call, now.withdrawn
        self.arrest = any(passed.visit.card == ARREST for passed in now.passed)
        self.children: dict[str, _CachedState] = {}


class MilestoneFinder:
    """Finds the milestones of calls under one pack."""

    def __init__(self, pack: Pack) -> None:
        self._pack = pack
        self._bands = sorted({0, YOUNGEST_MOTHER, *_thresholds(pack)})
        self._start, self._count = _CachedState(begin(pack)), 0

    def find(self, events: Sequence[Event]) -> Milestones:
        if self._count > _MOST_STATES:
            self._start, self._count = _CachedState(begin(self._pack)), 0
        state, milestones, answered, collapsed = self._start, Milestones(), False, False
        inputs = list(self._inputs(events))
        for position, (kind, data, time) in enumerate(inputs):
            if kind == "began_corrected":
                clocks = (state.call.coaching.since, state.call.coaching.newborn_since)
                since = next((at for at in clocks if at is not None and inputs[at][2] == data.get("since")), None)
                data = {"since": since}  # In the cached states, a time is a position among the inputs.
            state = self._after(state, kind, data, position)
            answered |= kind == "answered"
            collapsed |= answered and kind == "collapsed"
            if (first := state.call.coaching.first_compression) is not None:
                _, tap, began = inputs[first]
                milestones = milestones._replace(began=began, under_way=tap.get("choice") == _UNDER_WAY)
            elif milestones.began is not None:
                milestones = milestones._replace(began=None, under_way=False)
            if state.arrest and milestones.recognised is None:
                milestones = milestones._replace(recognised=time, after_collapse=collapsed)
            elif milestones.recognised is not None and not (state.arrest or state.withdrawn or milestones.began):
                milestones = Milestones()
        return milestones._replace(card=next(iter(state.call.walk.cards), None))

    def find_in_forked(self, events: Sequence[Event]) -> tuple[Milestones, CallState]:
        """For a call that went on at two desks. It is replayed as it is, and its last state is given too."""
        call, recognised, collapsed = self._start.call, None, False
        for event in events:
            call, _ = replay_tolerantly(apply, call, [event])
            if recognised is None and _CachedState(call).arrest:
                recognised, collapsed = event["occurred"], call.assessment > 0 and bool(call.assessments[0].answers)
        last, began = _CachedState(call), call.coaching.first_compression
        under_way = any(e["occurred"] == began and e["data"].get("choice") == _UNDER_WAY for e in events)
        stands = last.arrest or last.withdrawn or began is not None
        card = next(iter(call.walk.cards), None)
        return Milestones(card, recognised, began, under_way, collapsed) if stands else Milestones(card), call

    def _inputs(self, events: Sequence[Event]) -> Iterator[tuple[str, Mapping[str, object], int]]:
        """The events that can change the triage. An age is rounded down to its band, in which every rule agrees."""
        noted: dict[str, str] = {}
        for event in events:
            kind, data, time = event["type"], event["data"], event["occurred"]
            if kind in _TRIAGE or (kind == "noted" and data["field"] == fields.SEX):
                yield kind, data, time
            elif kind == "opened":
                yield kind, {"options": data.get("options", {})}, time
            elif kind == "noted" and data["field"] in (fields.AGE, fields.AGE_UNIT):
                noted[data["field"]] = data["text"]
                age = age_of(noted)
                band = "" if age is None else str(self._bands[bisect_right(self._bands, age) - 1])
                yield kind, {"field": fields.AGE, "text": band}, time

    def _after(self, state: _CachedState, kind: str, data: Mapping[str, object], position: int) -> _CachedState:
        """An event's position is used as its time, so that calls which begin alike share their states."""
        key = f"{kind}{data}"
        if key not in state.children:
            call, _ = replay_tolerantly(apply, state.call, [new_event(kind, data, position)])
            state.children[key] = _CachedState(call)
            self._count += 1
        return state.children[key]


def _thresholds(value: object) -> Iterator[int]:
    """Every age at which a card, a row or a script changes."""
    if isinstance(value, dict):
        for key, inner in value.items():
            if key in ("age", "ages") and isinstance(inner, list):
                yield from (age for ages in inner for age in ages if age is not None)
            else:
                yield from _thresholds(inner)
    elif isinstance(value, list):
        for inner in value:
            yield from _thresholds(inner)

"""A call that went on at several desks (docs/team.md).

Each event is applied to the call as its own desk had it, whatever other events lie between in the record. The call's
state is the join of every branch that no later event has seen.

A set of events is an integer, with one bit for each place in `Branches.nodes`. It always holds all that they had seen.

`n` interleaves the desks' events, so a place in the record does not say what a desk had seen. A desk says that with
`caught_up`. Release 1 wrote none, and a host of the Python interface need not, so there it is inferred: from a jump in
`n`, and from the state that an event fits. That can miss a fork, as when a device's first event is an override.
"""

from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, field, replace
from typing import Final, NamedTuple

from shirei._calls.event_types import EventScope, types_in
from shirei._calls.events import Event, from_different_devices, is_old
from shirei._calls.joining import join
from shirei._calls.replay import replay_tolerantly
from shirei._calls.state import CallState
from shirei._errors import InputError

CAUGHT_UP: Final = "caught_up"
_HISTORY: Final = types_in(EventScope.HISTORY)
_TRIAGE: Final = types_in(EventScope.TRIAGE)
ON_BRANCHES: Final = _TRIAGE | {"noted", "settled"}
"""The events whose meaning depends on what their desk had seen. The others are read in the order of the record."""
_OFTEN_IDLE: Final = ("picked", "script_back")
"""A desk offers these taps even where they do nothing, so that is no sign that it had seen more."""


class BranchNode(NamedTuple):
    event: Event
    before: CallState
    after: CallState
    past: int
    """The events that its desk had seen, and itself."""


class DeskPosition(NamedTuple):
    seen: int = 0
    n: int | None = None
    """That of its last event."""
    says_what_it_saw: bool = False
    """It records a `caught_up` whenever it has taken in events, so nothing needs to be inferred."""


@dataclass(frozen=True)
class Branches:
    start: CallState
    apply: Callable[[CallState, Event], CallState]
    """Applies an event to one desk's state."""
    nodes: tuple[BranchNode, ...] = ()
    desks: Mapping[str, DeskPosition] = field(default_factory=dict)
    common: int = 0
    """What every desk has seen: all up to the last event that has no device."""
    reopened: bool = False
    """An import has reopened the call, so a desk that had closed it could go on."""
    joined: dict[int, CallState] = field(default_factory=dict)
    """A cache for `state_after`."""

    @property
    def everything(self) -> int:
        return (1 << len(self.nodes)) - 1

    def state_after(self, seen: int) -> CallState:
        if seen not in self.joined:
            tips = sorted(self._tips(seen), key=lambda node: node.event.get("device") or "")
            state, past = (tips[0].after, tips[0].past) if tips else (self.start, 0)
            for tip in tips[1:]:
                state, past = join(self.state_after(past & tip.past), state, tip.after), past | tip.past
            self.joined[seen] = state
        return self.joined[seen]

    def with_last_position(self, n: int | None) -> "Branches":
        """Takes every desk so far to have got as far as `n`: the events that changed nothing were not kept."""
        return replace(self, desks={name: desk._replace(n=n) for name, desk in self.desks.items()})

    def add(self, event: Event) -> "Branches":
        """Raises InputError if the event does not fit the call's pack."""
        kind, device = event["type"], event.get("device")
        if event["data"].get("merged") and kind in ("closed", "reopened", "noted"):
            return replace(self, reopened=self.reopened or kind == "reopened")
        desk = self._position(event)
        node = None if kind in _HISTORY else self._node(event, desk)
        nodes, seen = ((*self.nodes, node), node.past) if node else (self.nodes, desk.seen)
        desks = {**self.desks, device: desk._replace(seen=seen)} if device else self.desks
        common = seen if node and not device else self.common
        return replace(self, nodes=nodes, desks=desks, common=common, joined=dict(self.joined))

    def _tips(self, seen: int) -> Iterator[BranchNode]:
        while seen:
            node = self.nodes[seen.bit_length() - 1]
            seen &= ~node.past
            yield node

    def _up_to(self, includes: Callable[[Event], bool]) -> int:
        seen = 0
        for node in self.nodes:
            seen |= node.past if includes(node.event) else 0
        return seen

    def _position(self, event: Event) -> DeskPosition:
        """What the event's desk had seen. Where it does not say, a jump in `n` shows that it had taken in events."""
        n, device = event.get("n"), event.get("device")
        if not device:
            return DeskPosition(self.everything)
        desk = self.desks.get(device, DeskPosition())
        seen = desk.seen | self.common
        if event["type"] == CAUGHT_UP:
            reached = event["data"].get("positions")
            if not isinstance(reached, dict):
                return DeskPosition(self.everything, n, says_what_it_saw=True)
            seen |= self._up_to(lambda other: other.get("n", 0) <= reached.get(other.get("device", ""), -1))
            return DeskPosition(seen, n, says_what_it_saw=True)
        if device in self.desks and not is_old(event) and any(d.says_what_it_saw for d in self.desks.values()):
            desk = desk._replace(says_what_it_saw=True)  # The desk that began the call has nothing to say yet.
        jumped = n is not None and desk.n is not None and n > desk.n + 1
        if device not in self.desks or (jumped and not desk.says_what_it_saw):
            seen |= self._before(event)
        return desk._replace(seen=seen, n=n)

    def _before(self, event: Event) -> int:
        """The most that the event's desk can have seen."""
        n = event.get("n")
        return self.everything if n is None else self._up_to(lambda other: other.get("n", 0) < n)

    def _node(self, event: Event, desk: DeskPosition) -> BranchNode | None:
        """None if the event is stale."""
        place = len(self.nodes)
        if event["type"] not in ON_BRANCHES:
            state = self.state_after(desk.seen)
            return BranchNode(event, state, state, desk.seen | 1 << place)
        errors: list[InputError] = []
        for seen, before in self._readings(event, desk):
            goes_on = self.reopened and event["type"] in _TRIAGE and event["type"] != "reopened"
            state = replace(before, closed=None, outcome=None) if goes_on and before.closed is not None else before
            after, refused = replay_tolerantly(self.apply, state, [event])
            errors += refused
            if after is not state:
                if event["type"] == "noted":
                    after = replace(after, noted_at={**after.noted_at, event["data"]["field"]: place})
                return BranchNode(event, before, after, seen | 1 << place)
        if errors:
            raise errors[0]
        return None

    def _readings(self, event: Event, desk: DeskPosition) -> Iterator[tuple[int, CallState]]:
        """What the desk may have had on its screen, the likeliest first. The first at which the event fits is taken."""
        kind, device = event["type"], event.get("device")
        if desk.says_what_it_saw or not device:
            yield desk.seen, self.state_after(desk.seen)
            return
        most = desk.seen | self._before(event)
        repeated = _is_repeated(event, [node.event for node in self.nodes if node.event.get("device") == device])
        if self._settles_a_dispute(event, most):
            yield most, self.state_after(most)
        if kind == "script_stepped" and not repeated and not _shows_step(self.state_after(desk.seen), event):
            # A script takes a tap on any step that its routes pass, so fitting is not enough.
            yield from (fork for fork in self._earlier_forks(device, desk.seen) if _shows_step(fork[1], event))
        yield desk.seen, self.state_after(desk.seen)
        if repeated:
            return
        if kind in _TRIAGE and kind != "corrected":
            yield from self._earlier_forks(device, desk.seen)
        if most != desk.seen and kind not in _OFTEN_IDLE:
            yield most, self.state_after(most)

    def _settles_a_dispute(self, event: Event, seen: int) -> bool:
        """Whether it is a correction, later than both, of two desks' answers. One that names its answer is exact."""
        data = event["data"]
        if event["type"] != "corrected" or "event" in data:
            return False
        question = self.start.rules.pack["question_ids"].get(str(data.get("question")))
        disputed = any(each.subject[:2] == ("answer", question) for each in self.state_after(seen).disagreements)
        return disputed and all(node.event["occurred"] <= event["occurred"] for node in self._tips(seen))

    def _earlier_forks(self, device: str, seen: int) -> Iterator[tuple[int, CallState]]:
        """The desk's state if it had not seen another's last event, nor its last two, and so on."""
        own: list[Event] = []
        places = 0
        for place in range(seen.bit_length() - 1, self.common.bit_length() - 1, -1):
            event = self.nodes[place].event
            if not seen >> place & 1:
                continue
            if not from_different_devices(device, event.get("device")):
                own, places = [event, *own] if event["type"] in ON_BRANCHES else own, places | 1 << place
            elif event["type"] in _TRIAGE and event["type"] != "opened":
                earlier = seen & (1 << place) - 1
                state, _ = replay_tolerantly(self.apply, self.state_after(earlier), own)
                typed = {each["data"]["field"]: len(self.nodes) for each in own if each["type"] == "noted"}
                yield earlier | places, replace(state, noted_at={**state.noted_at, **typed})


def _shows_step(call: CallState, event: Event) -> bool:
    shown = call.triage().shown
    return shown is not None and shown.at == (event["data"].get("script"), event["data"].get("step"))


def _is_repeated(event: Event, own: list[Event]) -> bool:
    """A doubled tap, or a device's second answer to one question."""
    kind, data = event["type"], event["data"]
    if kind == "answered":
        asked = (data.get("question"), data.get("assessment"))
        return any(e["type"] == kind and (e["data"].get("question"), e["data"].get("assessment")) == asked for e in own)
    return bool(own) and (own[-1]["type"], own[-1]["data"]) == (kind, data)

"""Follows one aspect of the result through every call, and finds each way in which the versions end apart."""

from collections.abc import Callable, Iterator
from functools import cache
from typing import Final, NamedTuple

from shirei._analysis.diff.aspects import GAVE_WAY, Aspect, Tally, Value, direction, sums_differ
from shirei._analysis.diff.causes import WAITING, Cause
from shirei._analysis.diff.product_graph import Event, Joint, Node, Stride, Turn
from shirei._analysis.diff.transition_system import Found, gifts_of
from shirei._analysis.explorer.configurations import lowest
from shirei._analysis.explorer.search import search

MOST_KEYS: Final = 1_500_000


class Kind(NamedTuple):
    """A kind of call that changes."""

    aspect: Aspect
    old: Value
    new: Value
    cause: Cause
    card: str | None
    """The first card picked."""


class Shortest(NamedTuple):
    cost: int
    patient: int
    turns: list[Turn]
    patients: int
    """All who can have a call of this kind."""


class _Memory(NamedTuple):
    tallies: tuple[Tally, ...] = (frozenset(), frozenset())
    card: str | None = None
    turn: Cause | None = None
    """The last thing that may have sent the versions different ways."""
    cause: Cause | None = None
    """Of the difference that there now is."""


class Follower:
    def __init__(self, joint: Joint) -> None:
        self.joint = joint
        self.events = list(joint.events)
        self.always = [list(gifts_of(pack["always"])) for pack in joint.packs]
        self.sums_differ = sums_differ(*joint.packs)
        self.withdraws = any(g.kind == "withdraw" for e in self.events for found in e.found for g, _ in found.gifts)
        self.before: dict[Node, list[Node]] = {}
        self.sources: dict[int, list[Node]] = {}
        for node in joint.nodes.values():
            node.strides = [stride for stride in node.strides if stride.patients & node.patients]
            for to in {stride.to for stride in node.strides}:
                self.before.setdefault(to, []).append(node)
            for event in {stride.event for stride in node.strides}:
                self.sources.setdefault(event, []).append(node)

    def kinds(self, aspect: Aspect) -> dict[Kind, Shortest]:
        """Raises TooLargeError."""
        joint, changed = self.joint, aspect.kind == "steps"
        value = cache(lambda side, tally: aspect.value(joint.packs[side], tally))
        parting, reading = self._leading(aspect)
        old_waiting, new_waiting = (pack.get("waiting") for pack in joint.packs)
        unequal_sums = self.sums_differ or (aspect.waiting and old_waiting != new_waiting)
        memories, numbers = [_Memory()], {_Memory(): 0}
        alike = [True]
        """By memory: whether the versions stay alike unless something parts them."""
        moved: dict[tuple[int, int, bool], int] = {}
        # Once both have an action or a script, nothing but a withdrawal or a level can take it from either.
        lasting = not self.withdraws and aspect.kind in ("action", "script") and not aspect.waiting
        lasting &= not any("up_to" in p["actions"][aspect.name] for p in joint.packs if aspect.name in p["actions"])

        def move(number: int, event: int, *, settled: bool) -> int:
            """`settled` says that nothing ahead bears on the aspect."""
            memory = self._after(aspect, memories[number], self.events[event], value)
            if changed:
                memory = memory._replace(turn=None, cause=None)
            elif settled and memory.cause:
                memory = memory._replace(turn=None)
            one, other = memory.tallies
            values = value(0, one), value(1, other)
            if (lasting and all(values)) or (GAVE_WAY in values and not self.withdraws):
                return -1
            if settled and not aspect.differs(*values):
                return -1
            if memory not in numbers:
                numbers[memory] = len(memories)
                memories.append(memory)
                alike.append(one == other and not unequal_sums and not (changed and one))
            return numbers[memory]

        def onward(key: tuple[Node, int], patients: int) -> Iterator[tuple[tuple[Node, int], int, Stride, int]]:
            node, number = key
            for stride in node.strides:
                if both := patients & stride.patients:
                    settled = stride.to not in reading
                    if (to := moved.get((number, stride.event, settled))) is None:
                        to = moved[number, stride.event, settled] = move(number, stride.event, settled=settled)
                    if to >= 0 and (not alike[to] or stride.to in parting):
                        yield (stride.to, to), both, stride, stride.cost

        found: dict[Kind, Shortest] = {}
        for arrival in search([((joint.root, 0), joint.everyone)], onward, lambda key: joint.card(key[0]), MOST_KEYS):
            node, number = arrival.key
            if not node.over:
                continue
            memory = memories[number]
            old, new = value(0, memory.tallies[0]), value(1, memory.tallies[1])
            if not aspect.differs(old, new):
                continue
            whole = WAITING if aspect.waiting else Cause("pack")
            cause = Cause("script", aspect.name) if changed else memory.cause or memory.turn or whole
            if (kind := Kind(aspect, old, new, cause, memory.card)) in found:
                found[kind] = found[kind]._replace(patients=found[kind].patients | arrival.bits)
            else:
                path = arrival.path(patient := lowest(arrival.bits))
                turns = [stride.turn for stride in path if stride.turn.kind]
                found[kind] = Shortest(sum(stride.cost for stride in path), patient, turns, arrival.bits)
        return found

    def _leading(self, aspect: Aspect) -> tuple[set[Node], set[Node]]:
        """The nodes that lead to a difference in what this aspect reads, and those that lead to anything it reads."""

        reads = cache(lambda side, gift: aspect.reads(self.joint.packs[side], gift))

        def read(side: int, found: Found) -> list[object]:
            return [gift for gift, _ in found.gifts if reads(side, gift)]

        parting: set[Node] = set()
        reading: set[Node] = set()
        for number, event in enumerate(self.events):
            old, new = read(0, event.found[0]), read(1, event.found[1])
            if old != new or (old and aspect.kind == "steps"):
                parting.update(self.sources.get(number, ()))
            if old or new:
                reading.update(self.sources.get(number, ()))
        return self._with_earlier(parting), self._with_earlier(reading)

    def _with_earlier(self, nodes: set[Node]) -> set[Node]:
        waiting = list(nodes)
        while waiting:
            earlier = [node for node in self.before.get(waiting.pop(), ()) if node not in nodes]
            nodes.update(earlier)
            waiting += earlier
        return nodes

    def _after(self, aspect: Aspect, memory: _Memory, event: Event, value: Callable[[int, Tally], Value]) -> _Memory:
        packs, turn = self.joint.packs, event.turn or memory.turn
        tallies = list(memory.tallies)
        moved: dict[int, Cause | None] = {}
        for side, found in enumerate(event.found):
            for gift, cause in found.gifts:
                before = tallies[side]
                tallies[side] = aspect.add(packs[side], before, gift, self.always[side])
                if value(side, before) != value(side, tallies[side]):
                    moved[side] = cause
        old, new = value(0, tallies[0]), value(1, tallies[1])
        cause = None
        if old != new:
            # The difference is laid to the finding of the version that gives more, unless the other took it away.
            way = direction(packs, aspect, old, new)
            ahead, cause = int(way != "down"), memory.cause
            if ahead in moved:
                cause = moved[ahead] or (cause if way == "other" else None) or turn or moved.get(1 - ahead)
            elif moved and (way == "other" or not cause):
                cause = moved[1 - ahead] or cause or turn
        return _Memory(tuple(tallies), memory.card or event.card, turn, cause)

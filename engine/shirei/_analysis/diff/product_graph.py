"""Every call, taken under both versions at once: a graph whose nodes are a spot in each.

The versions may ask different questions, or the same in another order. A reply is held for as long as either may
yet ask for it. A card is picked, and a patient collapses, at the same moment in both.
"""

from collections import Counter, deque
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from typing import Final, Literal, NamedTuple

from shirei._analysis.diff.caller import Caller, taken_as
from shirei._analysis.diff.causes import Cause
from shirei._analysis.diff.first_step import FirstSteps
from shirei._analysis.diff.transition_system import PICKS, Course, Found, Spot
from shirei._analysis.diff.versions import Version
from shirei._analysis.explorer.configurations import ages_of, patients_for
from shirei._analysis.explorer.graph import FINISH, START, SUDDEN_COLLAPSE, Move, TooLargeError
from shirei._protocol.pack import NO_CARD, OPENING

MOST_NODES: Final = 400_000
TAP: Final = 10_000
UNUSUAL: Final = 100
"""Of examples with as many taps, the one with the fewest findings is taken."""
_NEW_ASSESSMENT: Final = 100 * TAP
"""An example has a sudden collapse or an override only where no call without one will do."""
_SIDES: Final = (0, 1)

Held = frozenset[tuple[str, str | None]]
"""Topics, each with its reply."""


class Turn(NamedTuple):
    """What the caller or the dispatcher does. With no `kind`, a version catches up with what was done before."""

    kind: Literal["", "answer", "pick", "at_index", "collapse", "override", "finish"] = ""
    name: str = ""
    """The topic or the card."""
    answer: str | None = None


class Key(NamedTuple):
    spots: tuple[int, int] = (0, 0)
    held: Held = frozenset()
    waiting: tuple[str | None, str | None] = (None, None)
    """The card that was picked, until each version enters it."""
    picked: bool = False
    apart: frozenset[str] = frozenset()
    """The cards that only one version has entered, for as long as a second may be picked."""


class Event(NamedTuple):
    """What a stride means for the results. Equal ones are one object."""

    found: tuple[Found, Found]
    card: str | None
    """The call's first card, as it is picked."""
    turn: Cause | None


@dataclass(slots=True, eq=False)
class Node:
    key: Key
    patients: int = 0
    over: bool = False
    strides: "list[Stride]" = field(default_factory=list)


class Stride(NamedTuple):
    to: Node
    patients: int
    event: int
    turn: Turn
    cost: int


_Choice = tuple[Turn, tuple[Move | None, ...], Key, int]
"""A turn, the move that each version makes, what is then remembered, and its cost."""


class Joint:
    def __init__(self, old: Version, new: Version, progress: Callable[[int], None]) -> None:
        """`progress` is told how many states there are so far. Raises TooLargeError."""
        self.packs = old.pack, new.pack
        conditions = [part for pack in self.packs for part in FirstSteps(pack).conditions]
        scripted = [ages for part in conditions for ages in part.get("age", ())]
        self.patients = patients_for([*ages_of(old.pack), *ages_of(new.pack), *scripted])
        self.everyone = (1 << len(self.patients)) - 1
        self.courses = Course(old, new, self.patients), Course(new, old, self.patients)
        self.caller = Caller(self.courses)
        self.index = list(dict.fromkeys(card for course in self.courses for card in course.sight.index))
        self.overrides = list(dict.fromkeys(card for course in self.courses for card in course.sight.overrides))
        self._at_once = [c for c in self.index if any(c in p["cards"] and p["cards"][c]["at_once"] for p in self.packs)]
        self.root = Node(Key())
        self.nodes = {self.root.key: self.root}
        self.events: dict[Event, int] = {}
        self._roads: dict[tuple[int, int], dict[str, int]] = {}
        self._explore(progress)

    def card(self, node: Node) -> str | None:
        return next(filter(None, (spot.state.card for spot in self._spots(node.key))), None)

    def _spots(self, key: Key) -> list[Spot]:
        return [course.spots[number] for course, number in zip(self.courses, key.spots, strict=True)]

    def _explore(self, progress: Callable[[int], None]) -> None:
        arrived, queue = {self.root: self.everyone}, deque([self.root])
        while queue:
            node = queue.popleft()
            if not node.patients:
                node.over = all(spot.stage == "aside" and spot.phase == "done" for spot in self._spots(node.key))
                node.strides = [] if node.over else [s for choice in self._choices(node) for s in self._make(*choice)]
            node.patients |= arrived.pop(node)
            for stride in node.strides:
                if onward := stride.patients & node.patients & ~stride.to.patients:
                    if stride.to not in arrived:
                        queue.append(stride.to)
                    arrived[stride.to] = arrived.get(stride.to, 0) | onward
            progress(len(self.nodes))
            if len(self.nodes) > MOST_NODES:
                [(card, count)] = Counter(filter(None, map(self.card, self.nodes.values()))).most_common(1)
                raise TooLargeError(card, f"{count:,} of the first {len(self.nodes):,} states are on it")

    def _make(self, turn: Turn, moves: tuple[Move | None, ...], key: Key, cost: int) -> Iterator[Stride]:
        olds, news = (
            course.after(number, move) if move else [(self.everyone, number, Found())]
            for course, number, move in zip(self.courses, key.spots, moves, strict=True)
        )
        card = turn.name if turn.kind == "pick" else None
        parting = self._parting(turn)
        for patients, one, found in olds:
            for others, other, also in news:
                if both := patients & others:
                    picks = self.courses[0].spots[one].picks or self.courses[1].spots[other].picks
                    apart = key.apart ^ found.entered ^ also.entered if picks else frozenset()
                    to = Key((one, other), self._still_held(key.held, one, other), key.waiting, key.picked, apart)
                    node = self.nodes.get(to) or self.nodes.setdefault(to, Node(to))
                    event = Event((found, also), card, also.turn or found.turn or parting)
                    yield Stride(node, both, self.events.setdefault(event, len(self.events)), turn, cost)

    def _still_held(self, held: Held, one: int, other: int) -> Held:
        old, new = self._road(0, one), self._road(1, other)
        return frozenset(
            (topic, answer if topic in old and topic in new else self.caller.as_held(topic in new, topic, answer))
            for topic, answer in held
            if topic in old or topic in new
        )

    def _parting(self, turn: Turn) -> Cause | None:
        """A card or an answer that the versions take differently."""
        if turn.kind != "answer":
            return self.courses[0].causes.of_card(turn.name)
        asked = self.caller.questions[turn.name]
        same = len({taken_as(self.packs[side], name, turn.answer) for side, name in asked}) == 1
        return None if same or turn.answer is None else Cause("row", turn.name, turn.answer)

    def _road(self, side: int, number: int) -> dict[str, int]:
        if (road := self._roads.get((side, number))) is None:
            road = self._roads[side, number] = self.caller.road(side, self.courses[side].spots[number])
        return road

    def _choices(self, node: Node) -> Iterator[_Choice]:
        key, spots = node.key, self._spots(node.key)
        if node is self.root:
            yield Turn(), (START, START), key, 1
            return
        asked = [course.question(spot) for course, spot in zip(self.courses, spots, strict=True)]
        optional = [bool(name and self.packs[n]["questions"][name]["optional"]) for n, name in enumerate(asked)]
        if due := self._due(key, spots, asked, optional):
            yield due
            return
        if any(spot.stage == "collapse" and spot.phase == "index" for spot in spots):
            return
        if key.picked and any(asked) and any(spot.phase == "index" for spot in spots):
            # To wait for the other version would be to hold all its replies.
            moves = tuple(Move("pick", NO_CARD) if spot.phase == "index" else None for spot in spots)
            yield Turn("at_index", NO_CARD), moves, key, TAP
            return
        if any(asked):
            yield from self._answers(key, asked, optional)
        elif not any(spot.phase == "index" or (spot.interrupted and spot.phase != "ended") for spot in spots):
            yield Turn("finish"), (FINISH, FINISH), key._replace(waiting=(None, None), picked=True), 1
        if any(optional):  # The screen does not wait at an optional question, so nothing else can happen there.
            return
        yield from self._picks(key, spots, asked)
        together = len({name and self.caller.topic[name] for name in asked}) == 1
        if together and all(spot.stage == "call" for spot in spots):
            anew = Key(key.spots, picked=True)
            yield Turn("collapse"), (SUDDEN_COLLAPSE, SUDDEN_COLLAPSE), anew, _NEW_ASSESSMENT
            for card in self.overrides:
                moves = tuple(Move("override", card) if card in c.sight.overrides else None for c in self.courses)
                if all(moves) or not any(asked):
                    yield Turn("override", card), moves, anew, _NEW_ASSESSMENT

    def _due(self, key: Key, spots: list[Spot], asked: list[str | None], optional: list[bool]) -> _Choice | None:
        """The move that a version makes by itself, from a reply or a card that it was given before."""
        held = dict(key.held)
        for side in _SIDES:
            pack, name, card, move, after = self.packs[side], asked[side], key.waiting[side], None, key
            opening = spots[side].state.card == OPENING and not optional[side]
            if card and (not name or (opening and pack["cards"][self.courses[side].picked(card)]["at_once"])):
                move = Move("pick", card)
                after = key._replace(waiting=(key.waiting[0], None) if side else (None, key.waiting[1]))
            elif name and (topic := self.caller.topic[name]) in held:
                move = Move("answer", name, taken_as(pack, name, held[topic]))
            if move:
                return Turn(), (None, move) if side else (move, None), after, 1
        return None

    def _answers(self, key: Key, asked: list[str | None], optional: list[bool]) -> Iterator[_Choice]:
        topics = [self.caller.topic[name] if name else None for name in asked]
        topic = topics[0] or topics[1]
        if topics[0] and topics[1] and topics[0] != topics[1]:
            # Going on with the version that reaches the other's question sooner leaves the fewest replies held.
            old_needs, new_needs = (self._road(n, key.spots[n]).get(topics[1 - n] or "") for n in _SIDES)
            first = new_needs is None or (old_needs is not None and old_needs <= new_needs)
            topic = topics[optional[1] if optional[0] != optional[1] else not first]
        assert topic
        for reply in self.caller.replies[topic]:
            moves = tuple(
                Move("answer", name, taken_as(pack, name, reply.answer)) if name and own == topic else None
                for pack, name, own in zip(self.packs, asked, topics, strict=True)
            )
            cost = TAP + UNUSUAL * (not reply.usual) if any(move and move.answer for move in moves) else 1
            held = key.held | self.caller.to_hold(topic, reply.answer, [bool(move) for move in moves])
            yield Turn("answer", topic, reply.answer), moves, key._replace(held=held), cost

    def _picks(self, key: Key, spots: list[Spot], asked: list[str | None]) -> Iterator[_Choice]:
        if any(spot.stage == "collapse" for spot in spots) or any(key.waiting):
            return
        if not key.picked:
            if all(spot.state.card == OPENING for spot in spots) and all(asked):
                cards = self._at_once
            else:
                cards = [] if any(asked) or all(spot.phase == "ended" for spot in spots) else [*self.index, NO_CARD]
            for card in cards:
                if self._is_new(card, [spot if spot.picks == PICKS else None for spot in spots]):
                    yield Turn("pick", card), (None, None), key._replace(waiting=(card, card), picked=True), TAP
        elif not any(asked) and any(there := [spot if spot.phase == "index" else None for spot in spots]):
            cards = self.index if not key.apart and all(spot.picks for spot in there if spot) else []
            for card in (*cards, NO_CARD):
                if self._is_new(card, there):
                    yield Turn("at_index", card), tuple(spot and Move("pick", card) for spot in there), key, TAP

    def _is_new(self, card: str, spots: list[Spot | None]) -> bool:
        """Whether the call has entered neither the card nor its twin, in each version that is to take it."""
        for course, spot in zip(self.courses, spots, strict=True):
            own = course.picked(card)
            if spot and own != NO_CARD and {own, course.pack["cards"][own].get("otherwise")} & spot.state.entered:
                return False
        return True

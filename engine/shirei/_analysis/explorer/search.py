"""Graph searches that follow many cases at once, each as one bit of an int.

The bits are usually configurations. A search visits a key again only with bits that are new to it. The key is any
hashable value: usually a node, with whatever a property must remember about the path to it.
"""

import heapq
from collections import Counter, deque
from collections.abc import Callable, Hashable, Iterable, Iterator
from dataclasses import dataclass
from typing import Final, Generic, TypeVar

Key = TypeVar("Key", bound=Hashable)
Via = TypeVar("Via")
Successors = Iterable[tuple[Key, int, Via, int]]
"""Each next key, with the bits that go there, the edge to it, and a cost above 0."""

MOST_KEYS: Final = 150_000


class TooLargeError(Exception):
    def __init__(self, by_card: Counter[str | None], total: int, what: str = "states") -> None:
        """Names the card with the most of the `total` states."""
        [(self.card, count)] = by_card.most_common(1)
        super().__init__(f"{count:,} of the first {total:,} {what} are on it")


def reachable(
    start: Key,
    bits: int,
    successors: Callable[[Key, int], Iterable[tuple[Key, int]]],
    reached: dict[Key, int],
    *,
    depth_first: bool = False,
) -> Iterator[Key]:
    """Fills `reached` with the bits that reach each key, and yields a key each time that it has been expanded.

    `successors` is given a key and the bits new to it. It gives each next key, with the bits that can go there.
    """
    pending, queue = {start: bits}, deque([start])
    while queue:
        key = queue.pop() if depth_first else queue.popleft()
        new = pending.pop(key)
        reached[key] = reached.get(key, 0) | new
        for to, allowed in successors(key, new):
            if onward := allowed & new & ~reached.get(to, 0):
                if to not in pending:
                    queue.append(to)
                pending[to] = pending.get(to, 0) | onward
        yield key


def closure(starts: Iterable[Key], successors: Callable[[Key], Iterable[Key]]) -> list[Key]:
    """The starts and all that they lead to, breadth first. It is `reachable` for a search that needs no bits."""
    found = list(dict.fromkeys(starts))
    seen = set(found)
    for key in found:
        for to in successors(key):
            if to not in seen:
                seen.add(to)
                found.append(to)
    return found


@dataclass(slots=True, eq=False)
class Arrival(Generic[Key, Via]):
    """The first time that these bits reach a key."""

    key: Key
    bits: int
    sources: "list[tuple[int, Arrival[Key, Via], Via]]"
    """Each way here: its bits, the arrival before, and the edge from there."""

    def path(self, bit: int) -> list[Via]:
        """The edges of the shortest path here, for the bit of this number."""
        path: list[Via] = []
        here = self
        while here.sources:
            here, via = next((before, via) for bits, before, via in here.sources if bits >> bit & 1)
            path.append(via)
        return path[::-1]


def shortest_first(
    starts: Iterable[tuple[Key, int]],
    successors: Callable[[Key, int], Successors[Key, Via]],
    card: Callable[[Key], str | None],
    most: int | None = None,
) -> Iterator[Arrival[Key, Via]]:
    """Dijkstra's algorithm. Beyond `most` keys it raises TooLargeError, naming the `card` with most of them."""
    seen: dict[Key, int] = {}
    interned: dict[int, int] = {}  # The bits are long, and few of them are distinct.
    waiting: dict[int, dict[Key, Arrival[Key, Via]]] = {0: {key: Arrival(key, bits, []) for key, bits in starts}}
    costs, most = [0], most or MOST_KEYS
    while costs:
        cost = heapq.heappop(costs)
        for key, here in waiting.pop(cost).items():
            before = seen.get(key, 0)
            bits = here.bits ^ here.bits & before if before else here.bits
            if not bits:
                continue
            if before:
                here.bits = bits = interned.setdefault(bits, bits)
            seen[key] = bits | before if before else bits
            if len(seen) > most:
                raise TooLargeError(Counter(filter(None, map(card, seen))), len(seen), "states of one proof")
            yield here
            for to, carried, via, more in successors(key, bits):
                if (had := seen.get(to)) is not None and had | carried == had:
                    continue
                if (layer := waiting.get(cost + more)) is None:
                    layer = waiting[cost + more] = {}
                    heapq.heappush(costs, cost + more)
                if (there := layer.get(to)) is None:
                    carried = interned.setdefault(carried, carried)
                    layer[to] = Arrival(to, carried, [(carried, here, via)])
                elif (wider := there.bits | carried) != there.bits:
                    there.bits = interned.setdefault(wider, wider)
                    there.sources.append((interned.setdefault(carried, carried), here, via))

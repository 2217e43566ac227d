"""Finds the shortest calls first, in many worlds at once.

A search walks keys: a node with whatever a property must remember beside it. Its bits are the
worlds, or whatever else it follows side by side. A key is met again only with bits that are new to it.
"""

import heapq
from collections import Counter
from collections.abc import Callable, Hashable, Iterable, Iterator
from typing import Final, Generic, TypeVar

from shirei._analysis.explorer.configurations import lowest
from shirei._analysis.explorer.graph import Edge, Node, TooLargeError

Key = TypeVar("Key", bound=Hashable)
Label = TypeVar("Label")

MOST_KEYS: Final = 150_000


class Arrival(Generic[Key, Label]):
    __slots__ = ("bits", "key", "sources")

    def __init__(self, key: Key, bits: int, sources: "list[tuple[int, Arrival[Key, Label], Label]]") -> None:
        self.key = key
        self.bits = bits
        self.sources = sources

    def path(self, bit: int) -> list[Label]:
        """The shortest way here for the bit of this number."""
        labels: list[Label] = []
        here = self
        while here.sources:
            here, label = next((before, label) for bits, before, label in here.sources if bits >> bit & 1)
            labels.append(label)
        return labels[::-1]


def search(
    starts: Iterable[tuple[Key, int]],
    onward: Callable[[Key, int], Iterable[tuple[Key, int, Label, int]]],
    card: Callable[[Key], str | None],
    most: int | None = None,
) -> Iterator[Arrival[Key, Label]]:
    """`onward` gives each next key with its bits, a label and a cost above 0. Raises TooLargeError."""
    seen: dict[Key, int] = {}
    shared: dict[int, int] = {}
    waiting: dict[int, dict[Key, Arrival[Key, Label]]] = {0: {key: Arrival(key, bits, []) for key, bits in starts}}
    costs = [0]
    while costs:
        cost = heapq.heappop(costs)
        for key, here in waiting.pop(cost).items():
            before = seen.get(key, 0)
            bits = here.bits ^ here.bits & before if before else here.bits
            if not bits:
                continue
            if before:
                here.bits = bits = shared.setdefault(bits, bits)
            seen[key] = bits | before if before else bits
            if len(seen) > (most or MOST_KEYS):
                [(name, count)] = Counter(filter(None, map(card, seen))).most_common(1)
                raise TooLargeError(name, f"{count:,} of the first {len(seen):,} states of one proof are on it")
            yield here
            for to, carried, label, more in onward(key, bits):
                if (had := seen.get(to)) is not None and had | carried == had:
                    continue
                if (layer := waiting.get(cost + more)) is None:
                    layer = waiting[cost + more] = {}
                    heapq.heappush(costs, cost + more)
                if (there := layer.get(to)) is None:
                    carried = shared.setdefault(carried, carried)
                    layer[to] = Arrival(to, carried, [(carried, here, label)])
                elif (wider := there.bits | carried) != there.bits:
                    there.bits = shared.setdefault(wider, wider)
                    there.sources.append((shared.setdefault(carried, carried), here, label))


Memory = TypeVar("Memory", bound=Hashable)


def follow(
    starts: Iterable[tuple[Node, int]],
    memory: Memory,
    remember: Callable[[Memory, Edge], Memory | None],
    *,
    breaks: bool = False,
) -> Iterator[Arrival[tuple[Node, Memory], Edge]]:
    """Searches single calls, with a memory that each edge changes. None gives the call up."""

    def onward(key: tuple[Node, Memory], worlds: int) -> Iterator[tuple[tuple[Node, Memory], int, Edge, int]]:
        node, had = key
        for edge in node.edges(breaks=breaks):
            if (both := worlds & edge.worlds) and (has := remember(had, edge)) is not None:
                yield (edge.to, has), both, edge, edge.cost

    return search((((node, memory), worlds) for node, worlds in starts), onward, lambda key: key[0].card)


def shortest(root: Node, worlds: int, wanted: Callable[[Node], int]) -> tuple[int, list[Edge]] | None:
    """The shortest call to a node in one of the worlds that are wanted there, and that world's number."""
    for arrival in follow([(root, worlds)], True, lambda *_: True, breaks=True):
        if both := arrival.bits & wanted(arrival.key[0]):
            world = lowest(both)
            return world, arrival.path(world)
    return None

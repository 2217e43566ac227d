"""No jumps go round in a circle that the caller cannot leave, and no twins send an age back and forth.

The engine never enters a card twice, so on screen a circle only ends. On paper it would be followed.
"""

from collections.abc import Iterator
from typing import Final

from shirei._analysis.explorer.configurations import lowest
from shirei._analysis.explorer.explore import Graph
from shirei._analysis.explorer.graph import Edge, Jump
from shirei._analysis.explorer.search import follow
from shirei._analysis.prove.examples import card_words, case_of, example
from shirei._analysis.prove.report import Diagnostic, Example
from shirei._protocol.pack import INDEX, effects_of
from shirei._protocol.rules import Rules

_NONE: Final[frozenset[Jump]] = frozenset()


def homeless_ages(graph: Graph) -> Iterator[Diagnostic]:
    """Twins that send a patient to a card that is not for that age either."""
    pack = graph.pack
    for name, card in pack["cards"].items():
        twin = pack["cards"][card.get("otherwise", name)]
        for world in graph.worlds.each[: len(graph.worlds.patients)] if "ages" in card and "ages" in twin else ():
            rules = Rules(pack, world.setting.options, world.patient)
            if rules.in_ages(card["ages"]) is False and rules.in_ages(twin["ages"]) is False:
                age = f"age {world.patient.age:g}"
                message = f"{card_words(pack, name)} sends {age} to card {twin['id']}, which sends it away again"
                case = {**case_of(graph, world, []), "cards": [name], "rest": "normal"}
                yield Diagnostic("loop", name, message, (Example(f"{age}; {card_words(pack, name)}", case),))
                break


def circles(graph: Graph) -> Iterator[Diagnostic]:
    """A `loop` where every jump in it is forced, and otherwise a `jump back`."""
    cards = graph.pack["cards"]
    jumping = [name for name in cards if any("go" in e for row in cards[name]["rows"] for e in effects_of(row))]
    circling = {name for name in jumping if name in _targets(graph, name)}
    if not circling:
        return

    def remember(jumps: frozenset[Jump], edge: Edge) -> frozenset[Jump]:
        return jumps.union(jump for jump in edge.outcome.jumps if {jump.source, jump.target} <= circling)

    named: set[tuple[frozenset[str], bool]] = set()
    for arrival in follow([(graph.root, graph.worlds.all)], _NONE, remember, breaks=True):
        node, jumps = arrival.key
        for circle in () if node.moves else _circles(jumps):
            names, forced = [jump.source for jump in circle], all(jump.forced for jump in circle)
            if (frozenset(names), forced) not in named:
                named.add((frozenset(names), forced))
                world = lowest(arrival.bits)
                shown = (example(graph, graph.worlds.each[world], arrival.path(world)),)
                route = " → ".join([*names, names[0]])
                why = "whatever is answered" if forced else "on some answers; in print, that would loop"
                message = f"the cards jump in a circle, {route}, {why}"
                yield Diagnostic("loop" if forced else "jump back", names[0], message, shown, tuple(names))


def _targets(graph: Graph, card: str) -> frozenset[str]:
    return graph.sight.foresight.of_card(card).targets - {INDEX}


def _circles(jumps: frozenset[Jump]) -> Iterator[list[Jump]]:
    """Each circle once, from its first card in alphabetical order."""
    trails = [[jump] for jump in sorted(jumps)]
    for trail in trails:
        first, last = trail[0].source, trail[-1].target
        if last == first:
            yield trail
        elif last > first and all(jump.source != last for jump in trail):
            trails += [[*trail, jump] for jump in sorted(jumps) if jump.source == last]

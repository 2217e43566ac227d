"""Proves that jumps form no cycle that the caller cannot leave, and that no twins send an age back and forth.

The engine never enters a card twice, so on screen a cycle just ends. A reader of the book would follow it for ever.
Cycles are found by collecting the jumps along each call.
"""

from collections.abc import Iterator

from shirei._analysis.prove.examples import card_words, case_of, example_at
from shirei._analysis.prove.graph import Edge, ProofGraph
from shirei._analysis.prove.report import Diagnostic, Example
from shirei._analysis.prove.step_summary import Jump
from shirei._protocol.rules import Rules


def twin_failures(graph: ProofGraph) -> Iterator[Diagnostic]:
    """A card sends a patient to its twin, and the twin is not for that patient's age either."""
    pack, configured = graph.pack, graph.configurations.each[: len(graph.configurations.patients)]
    for name, card in pack["cards"].items():
        twin = pack["cards"][card.get("otherwise", name)]
        for config in configured if "ages" in card and "ages" in twin else ():
            rules = Rules(pack, config.setting.options, config.patient)
            if rules.in_ages(card["ages"]) is False and rules.in_ages(twin["ages"]) is False:
                age = f"age {config.patient.age:g}"
                message = f"{card_words(pack, name)} sends {age} to card {twin['id']}, which sends it away again"
                case = {**case_of(graph, config, []), "cards": [name], "rest": "normal"}
                yield Diagnostic("loop", name, message, (Example(f"{age}; {card_words(pack, name)}", case),))
                break


def cycle_diagnostics(graph: ProofGraph) -> Iterator[Diagnostic]:
    """A `loop` failure if every jump in the cycle is forced, and otherwise a `jump back` warning."""
    in_cycle = {name for name in graph.pack["cards"] if name in graph.reduction.liveness.of_card(name).targets}
    if not in_cycle:
        return

    def update(jumps: frozenset[Jump], edge: Edge) -> frozenset[Jump]:
        return jumps.union(jump for jump in edge.label.jumps if {jump.source, jump.target} <= in_cycle)

    named: set[tuple[frozenset[str], bool]] = set()
    for arrival in graph.calls(frozenset[Jump](), update, interruptions=True):
        node, jumps = arrival.key
        for cycle in () if node.moves else _cycles(jumps):
            names, forced = [jump.source for jump in cycle], all(jump.forced for jump in cycle)
            if (frozenset(names), forced) not in named:
                named.add((frozenset(names), forced))
                shown = (example_at(graph, arrival),)
                route = " → ".join([*names, names[0]])
                why = "whatever is answered" if forced else "on some answers; in print, that would loop"
                message = f"the cards jump in a circle, {route}, {why}"
                yield Diagnostic("loop" if forced else "jump back", names[0], message, shown, tuple(names))


def _cycles(jumps: frozenset[Jump]) -> Iterator[list[Jump]]:
    """Each cycle once, starting from its first card in alphabetical order."""
    paths = [[jump] for jump in sorted(jumps)]
    for path in paths:
        first, last = path[0].source, path[-1].target
        if last == first:
            yield path
        elif last > first and all(jump.source != last for jump in path):
            paths += [[*path, jump] for jump in sorted(jumps) if jump.source == last]

"""Some call reaches every card and every row."""

from collections.abc import Iterator
from typing import Final

from shirei._analysis.explorer.configurations import Worlds, lowest, other_settings
from shirei._analysis.explorer.explore import Graph
from shirei._analysis.explorer.graph import Edge, TooLargeError
from shirei._analysis.explorer.search import follow
from shirei._analysis.prove.examples import card_words, case_of, example
from shirei._analysis.prove.report import Diagnostic, Example
from shirei._protocol.pack import ASIDE, COLLAPSE, OPENING, SPECIAL_CARDS

MOST_SETTINGS: Final = 256
_BEGUN_BY: Final = {"start": OPENING, "collapse": COLLAPSE, "finish": ASIDE}


def unreachable(graph: Graph) -> Iterator[Diagnostic]:
    """A block's row is reached if any card reaches it. A default is required, so it need not be."""
    pack = graph.pack
    unlinked = _unlinked(graph)
    linked = {name: card["rows"] for name, card in pack["cards"].items() if name not in unlinked}
    homes = {row["id"]: name for name in linked for row in linked[name] if row["kind"] != "default"}
    rows = homes.keys() - graph.outcomes.rows
    cards = pack["cards"].keys() - graph.outcomes.cards - set(SPECIAL_CARDS) - unlinked
    sure = not (rows or cards) or _look_further(graph, rows, cards)
    cards |= unlinked
    for name in pack["cards"]:
        title = card_words(pack, name)
        if name in cards:
            case = {**case_of(graph, graph.worlds.each[0], []), "cards": [name], "rest": "normal"}
            forced = Example("no call on the screen; only a case can name it", case)
            yield Diagnostic("unreachable", name, f"neither the index nor a jump leads to {title}", (forced,), (name,))
        elif missed := tuple(row for row, home in homes.items() if home == name and row in rows):
            no_call = "no call, in any setting, reaches" if sure else "no call was found that reaches"
            message = f"{no_call} {', '.join(missed)} on {title}"
            yield Diagnostic("unreachable", name, message, _passing(graph, name), missed)


def _unlinked(graph: Graph) -> set[str]:
    """The cards that nothing in the pack leads to. No search is spent on them."""
    cards, sight = graph.pack["cards"], graph.sight
    first = {*sight.index, *sight.overrides, *(name for name in SPECIAL_CARDS if name in cards)}
    twins = {cards[name].get("otherwise", name) for name in first}
    return set(cards).difference(first, twins, *(sight.foresight.of_card(name).targets for name in first))


def _look_further(graph: Graph, rows: set[str], cards: set[str]) -> bool:
    """Takes out those that another setting reaches, or a further card, or a sign from a script.

    Returns whether every search was finished. What is not found stays a failure either way.
    """
    finished = True
    configured, scope = graph.worlds.settings[0].options, graph.scope
    beside = {row["id"] for row in graph.pack["cards"][ASIDE]["rows"]} if ASIDE in graph.pack["cards"] else set()
    for settings, reach in (
        *([(1, scope._replace(scripted=True))] if rows <= beside and not cards else ()),
        (len(configured) + 1, scope),
        (MOST_SETTINGS, scope._replace(most_steps=scope.most_steps // 4)),
        (len(configured) + 1, scope._replace(most_steps=scope.most_steps // 4, further=True, scripted=True)),
    ):
        wider = Graph(graph.pack, Worlds(other_settings(configured, settings), graph.worlds.patients), reach)
        seen = wider.outcomes
        try:
            wider.explore(until=lambda: rows <= seen.rows and cards <= seen.cards)  # noqa: B023
        except TooLargeError:
            finished = False
        rows -= seen.rows
        cards -= seen.cards
        if not rows and not cards:
            break
    return finished


def _passing(graph: Graph, card: str) -> tuple[Example, ...]:
    """The shortest whole call that has this card, with no new assessment if it can do without."""

    def has_had(had: bool, edge: Edge) -> bool:
        return had or card in (_BEGUN_BY.get(edge.move.kind), *edge.outcome.entered)

    for breaks in (False, True):
        for arrival in follow([(graph.root, graph.worlds.all)], False, has_had, breaks=breaks):
            if arrival.key[1] and not arrival.key[0].moves:
                world = lowest(arrival.bits)
                return (example(graph, graph.worlds.each[world], arrival.path(world)),)
    return ()

"""Proves that some call reaches every card and every row.

Exploring records what it reaches. Anything left over is searched for in more settings and longer calls before it fails.
"""

from collections.abc import Iterator
from typing import Final

from shirei._analysis.explorer.configurations import Configurations, other_settings
from shirei._analysis.explorer.pack_queries import with_twin
from shirei._analysis.explorer.search import TooLargeError
from shirei._analysis.prove.examples import card_words, case_of, example_at
from shirei._analysis.prove.graph import Edge, ProofGraph
from shirei._analysis.prove.report import Diagnostic, Example
from shirei._protocol.pack import ASIDE, COLLAPSE, OPENING, SPECIAL_CARDS

MOST_SETTINGS: Final = 256
_BEGUN_BY: Final = {"start": OPENING, "collapse": COLLAPSE, "finish": ASIDE}


def unreachable_failures(graph: ProofGraph) -> Iterator[Diagnostic]:
    """A row of a shared block is reached if any card reaches it. Defaults are compulsory, so they are exempt."""
    pack = graph.pack
    unlinked = _unlinked(graph)
    linked = {name: card["rows"] for name, card in pack["cards"].items() if name not in unlinked}
    card_of_row = {row["id"]: name for name in linked for row in linked[name] if row["kind"] != "default"}
    rows = card_of_row.keys() - graph.summaries.rows
    cards = pack["cards"].keys() - graph.summaries.cards - set(SPECIAL_CARDS) - unlinked
    sure = not (rows or cards) or _look_further(graph, rows, cards)
    cards |= unlinked
    for name in pack["cards"]:
        title = card_words(pack, name)
        if name in cards:
            case = {**case_of(graph, graph.configurations.each[0], []), "cards": [name], "rest": "normal"}
            forced = Example("no call on the screen; only a case can name it", case)
            yield Diagnostic("unreachable", name, f"neither the index nor a jump leads to {title}", (forced,), (name,))
        elif missed := tuple(row for row, card in card_of_row.items() if card == name and row in rows):
            no_call = "no call, in any setting, reaches" if sure else "no call was found that reaches"
            message = f"{no_call} {', '.join(missed)} on {title}"
            yield Diagnostic("unreachable", name, message, _passing(graph, name), missed)


def _unlinked(graph: ProofGraph) -> set[str]:
    """The cards that neither the index nor any jump names, so that searching for them is pointless."""
    cards, reduction = graph.pack["cards"], graph.reduction
    first = {*reduction.index, *reduction.overrides, *(name for name in SPECIAL_CARDS if name in cards)}
    twins = {card for name in first for card in with_twin(graph.pack, name)}
    return set(cards).difference(twins, *(reduction.liveness.of_card(name).targets for name in first))


def _look_further(graph: ProofGraph, rows: set[str], cards: set[str]) -> bool:
    """Removes the rows and cards that can be reached in another setting, on a further card, or by a sign from a script.

    Returns whether every search ran to its end. What is not found is a failure either way.
    """
    finished = True
    configured, scope = graph.configurations.configured, graph.scope
    aside_rows = {row["id"] for row in graph.pack["cards"][ASIDE]["rows"]} if ASIDE in graph.pack["cards"] else set()
    nearby, short = len(configured) + 1, scope._replace(most_steps=scope.most_steps // 4)
    for settings, wider_scope, sought_rows, sought_cards in (
        # A row of the aside card usually needs only a sign from a script, which is much the quickest to try.
        (1, scope._replace(scripted=True), rows & aside_rows, set[str]()),
        (nearby, scope, rows, cards),
        (MOST_SETTINGS, short, rows, cards),
        (nearby, short._replace(further=True, scripted=True), rows, cards),
    ):
        if not sought_rows and not sought_cards:
            continue
        configurations = Configurations(other_settings(configured, settings), graph.configurations.patients)
        wider = ProofGraph(graph.pack, configurations, wider_scope)
        seen = wider.summaries
        try:
            wider.explore(until=lambda: sought_rows <= seen.rows and sought_cards <= seen.cards)  # noqa: B023
        except TooLargeError:
            finished = False
        rows -= seen.rows
        cards -= seen.cards
    return finished


def _passing(graph: ProofGraph, card: str) -> tuple[Example, ...]:
    """The shortest whole call that passes through this card, with no interruption if that is possible."""

    def has_had(had: bool, edge: Edge) -> bool:
        return had or card in (_BEGUN_BY.get(edge.move.kind), *edge.label.entered)

    for interruptions in (False, True):
        for arrival in graph.calls(False, has_had, interruptions=interruptions):
            if arrival.key[1] and not arrival.key[0].moves:
                return (example_at(graph, arrival),)
    return ()

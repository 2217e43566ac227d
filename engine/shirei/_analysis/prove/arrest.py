"""A caller who would give the answers that mean arrest gets the arrest response and CPR.

It is not enough that they do so when asked: a call that never asks for one of them fails too.
"""

from collections.abc import Iterator
from functools import cache, partial
from typing import NamedTuple

from shirei._analysis.explorer.configurations import CONFIGURED, PUBLISHED, lowest
from shirei._analysis.explorer.explore import Graph
from shirei._analysis.explorer.graph import Edge
from shirei._analysis.explorer.search import follow
from shirei._analysis.prove.collapses import Collapses
from shirei._analysis.prove.examples import card_words, example
from shirei._analysis.prove.report import Diagnostic
from shirei._protocol.pack import COLLAPSE, OPENING, ArrestAnswers


class _Call(NamedTuple):
    lacks: int
    """Of the arrest response and CPR."""
    unasked: frozenset[str]
    cards: tuple[str, ...]
    """Those that the pack names, and that are still to be picked."""
    diverted: str | None = None
    """The card that ended the questions with another script, or that took the opening's place."""
    instead_of_opening: bool = False


def arrest_remarks(graph: Graph) -> Iterator[Diagnostic]:
    """A failure for each set of answers, and a warning for each card that rightly keeps them from being asked.

    After sudden collapse, the answers that it does not ask afresh are those given earlier in the call.
    A set with a question that only sudden collapse asks is proved only there.
    """
    warned: dict[tuple[str, bool], Diagnostic] = {}
    failures: list[Diagnostic] = []
    afresh = set(graph.pack["reassess"]["questions"])
    cards = (card for name, card in graph.pack["cards"].items() if name != COLLAPSE)
    rows = [row for card in cards for row in card["rows"]]
    collapses_after = cache(partial(Collapses, graph))
    for means in graph.pack["arrest"]["means"]:
        again = {name: answer for name, answer in means["answers"].items() if name in afresh and not means["cards"]}
        asking = (row for row in rows if row.get("safeguard") in (None, means.get("safeguard")))
        only_there = afresh - {row.get("question") for row in asking}
        anywhere = only_there.isdisjoint(again) and "after_collapse" not in means
        if anywhere and (failure := _follow_caller(graph, means, None, warned)):
            failures.append(failure)
        if again:
            collapses = collapses_after(frozenset(means["answers"].items() - again.items()))
            if failure := _follow_caller(graph, means, collapses, warned):
                failures.append(failure)
    yield from _one_for_each_call(failures)
    yield from warned.values()


def _one_for_each_call(failures: list[Diagnostic]) -> Iterator[Diagnostic]:
    """One fault can spoil every set of answers in the same call."""
    alike: dict[tuple[str | None, str], list[Diagnostic]] = {}
    for failure in failures:
        alike.setdefault((failure.card, failure.examples[0].words), []).append(failure)
    for first, *others in alike.values():
        more = f" (and so for {len(others)} more of the declared sets)" if others else ""
        yield first._replace(message=first.message + more)


def _follow_caller(
    graph: Graph, means: ArrestAnswers, collapses: Collapses | None, warned: dict[tuple[str, bool], Diagnostic]
) -> Diagnostic | None:
    marks = graph.marks
    worlds = graph.worlds.where(lambda world: world.setting.options.get(means.get("safeguard", ""), True))
    to_ask = frozenset(means["answers"]).difference(collapses.earlier if collapses else ())
    first = _Call((marks.arrest | marks.cpr) & ~marks.always, to_ask, tuple(means["cards"]))
    start = collapses.start if collapses else graph.root

    def after(call: _Call, edge: Edge) -> _Call | None:
        return None if collapses and collapses.supersedes(edge, to_ask) else _after(graph, means, call, edge)

    for arrival in follow([(start, worlds)], first, after):
        node, call = arrival.key
        if node.moves:
            continue
        excused = call.diverted and call.unasked and (call.diverted, call.instead_of_opening)
        world = lowest(arrival.bits)
        settings = graph.worlds.names(arrival.bits if excused else 1 << world)
        if excused:
            before = warned[excused].settings if excused in warned else ()
            settings = tuple(name for name in (CONFIGURED, PUBLISHED) if name in (*before, *settings))
            if excused in warned and (CONFIGURED in before or CONFIGURED not in settings):
                warned[excused] = warned[excused]._replace(settings=settings)
                continue
        path = arrival.path(world)
        if collapses:
            path[:1] = collapses.way_to(path[0], world)
        unasked = {name: answer for name, answer in means["answers"].items() if name in call.unasked}
        shown = (example(graph, graph.worlds.each[world], path, unasked),)
        never = f"the call never asks {', '.join(unasked)}"
        if not excused:
            declared = ", ".join(f"{name} {answer}" for name, answer in means["answers"].items())
            lacking = [what for what, mark in (("its response", ~marks.cpr), ("CPR", marks.cpr)) if call.lacks & mark]
            message = f"{declared} means arrest, but does not give {' or '.join(lacking)}"
            message += " after sudden collapse" if collapses else ""
            cards = [edge.source.card for edge in path if edge.source.row and edge.source.position.stage != "aside"]
            message += f": {never}" if unasked else ""
            return Diagnostic("arrest", cards[-1] if cards else None, message, shown, (*means["answers"],), settings)
        how = "takes the opening's place" if call.instead_of_opening else "ends the questions with another script"
        message = f"{card_words(graph.pack, excused[0])} {how}, so {never} and does not open CPR"
        warned[excused] = Diagnostic("arrest not asked", excused[0], message, shown, (*unasked,), settings)
    return None


def _after(graph: Graph, means: ArrestAnswers, call: _Call, edge: Edge) -> _Call | None:
    """None where the caller would not go this way, or where the call now has all that it must."""
    kind, name, answer = edge.move
    if kind == "answer" and name in means["answers"]:
        if answer != means["answers"][name]:
            return None
        call = call._replace(unasked=call.unasked - {name})
    elif kind == "pick" and call.cards:
        if edge.outcome.entered[0] != call.cards[0]:
            return None
        call = call._replace(cards=call.cards[1:])
    elif kind == "pick" and edge.source.card == OPENING:
        call = call._replace(diverted=edge.outcome.entered[0], instead_of_opening=True)
    elif kind == "finish" and call.cards and any(move.kind == "pick" for move in edge.source.moves):
        return None
    if not edge.outcome.marks:
        return call
    lacks = call.lacks & ~edge.outcome.marks
    if edge.to.position.state.ended and lacks == graph.marks.cpr and edge.outcome.marks & graph.marks.scripts:
        call = call._replace(diverted=edge.outcome.by_card[-1][0], instead_of_opening=False)
    return call._replace(lacks=lacks) if lacks else None

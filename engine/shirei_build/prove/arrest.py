"""A caller who would give the answers that mean arrest gets the arrest response and CPR.

It is not enough that they do so when asked: a call that never asks for one of them fails too.
"""

from collections.abc import Iterator
from dataclasses import replace
from typing import NamedTuple

from shirei.pack import OPENING, ArrestAnswers
from shirei_build.prove.examples import card_words, example
from shirei_build.prove.explore import Graph
from shirei_build.prove.graph import SUDDEN_COLLAPSE, Edge, Node, Outcome
from shirei_build.prove.marks import union
from shirei_build.prove.report import Remark
from shirei_build.prove.search import follow, shortest
from shirei_build.prove.worlds import CONFIGURED, lowest


class _Call(NamedTuple):
    lacks: int
    """Of the arrest response and CPR."""
    unasked: frozenset[str]
    cards: tuple[str, ...]
    """Those that the pack names, and that are still to be picked."""
    diverted: str | None = None
    """The card that ended the questions with another script, or that took the opening's place."""
    instead_of_opening: bool = False


def arrest_remarks(graph: Graph) -> Iterator[Remark]:
    """A failure for each set of answers, and a warning for each card that rightly keeps them from being asked."""
    warned: dict[tuple[str, bool], Remark] = {}
    afresh = set(graph.pack["reassess"]["questions"])
    collapse = _any_collapse(graph)
    for means in graph.pack["arrest"]["means"]:
        worlds = graph.worlds.where(lambda w: w.setting.options.get(means.get("safeguard", ""), True))  # noqa: B023
        after_collapse = means["answers"].keys() <= afresh and not means["cards"]
        for start in (graph.root, collapse) if after_collapse else (graph.root,):
            if failure := _follow_caller(graph, means, (start, worlds), warned):
                yield failure
    yield from warned.values()


def _follow_caller(
    graph: Graph, means: ArrestAnswers, start: tuple[Node, int], warned: dict[tuple[str, bool], Remark]
) -> Remark | None:
    marks = graph.marks
    first = _Call((marks.arrest | marks.cpr) & ~marks.always, frozenset(means["answers"]), tuple(means["cards"]))
    for arrival in follow([start], first, lambda call, edge: _after(graph, means, call, edge)):
        node, call = arrival.key
        if node.moves:
            continue
        excused = call.diverted and call.unasked and (call.diverted, call.instead_of_opening)
        world = lowest(arrival.bits)
        configured = graph.worlds.each[world].setting.name == CONFIGURED
        if excused and excused in warned and (warned[excused].settings == (CONFIGURED,) or not configured):
            continue
        path = arrival.path(world)
        if path[0].move == SUDDEN_COLLAPSE:
            path[:1] = _way_to(graph, path[0], world)
        unasked = {name: answer for name, answer in means["answers"].items() if name in call.unasked}
        shown = (example(graph, graph.worlds.each[world], path, unasked),)
        settings = graph.worlds.names(1 << world)
        never = f"the call never asks {', '.join(unasked)}"
        if not excused:
            declared = ", ".join(f"{name} {answer}" for name, answer in means["answers"].items())
            lacking = [what for what, mark in (("its response", ~marks.cpr), ("CPR", marks.cpr)) if call.lacks & mark]
            message = f"{declared} means arrest, but does not give {' or '.join(lacking)}"
            cards = [edge.source.card for edge in path if edge.source.row and edge.source.position.stage != "aside"]
            message += f": {never}" if unasked else ""
            return Remark("arrest", cards[-1] if cards else None, message, shown, (*means["answers"],), settings)
        how = "takes the opening's place" if call.instead_of_opening else "ends the questions with another script"
        message = f"{card_words(graph.pack, excused[0])} {how}, so {never} and does not open CPR"
        warned[excused] = Remark("arrest not asked", excused[0], message, shown, (*unasked,), settings)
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


def _any_collapse(graph: Graph) -> Node:
    """A node that has one edge for all that sudden collapse can lead to, from whatever state."""
    start = Node(graph.root.position)
    edges: dict[tuple[Node, Outcome], Edge] = {}
    for node in graph.nodes.values():
        for edge in node.breaks.get(SUDDEN_COLLAPSE, ()):
            if (key := (edge.to, edge.outcome)) not in edges:
                edges[key] = replace(edge, source=start, worlds=0)
            edges[key].worlds |= node.worlds & edge.worlds
    start.moves[SUDDEN_COLLAPSE] = list(edges.values())
    return start


def _way_to(graph: Graph, collapse: Edge, world: int) -> list[Edge]:
    """The shortest call that ends with a sudden collapse like this one."""

    def collapsing(node: Node) -> list[Edge]:
        edges = (edge for edge in node.breaks.get(SUDDEN_COLLAPSE, ()) if edge.worlds >> world & 1)
        return [edge for edge in edges if edge.to is collapse.to and edge.outcome is collapse.outcome]

    def past_the_opening(node: Node) -> int:
        # A call that returns to the opening would be asked there what the collapse card missed.
        return 0 if node.card == OPENING else anywhere(node)

    def anywhere(node: Node) -> int:
        return union(edge.worlds for edge in collapsing(node))

    found = shortest(graph.root, 1 << world, past_the_opening) or shortest(graph.root, 1 << world, anywhere)
    assert found is not None
    return [*found[1], *collapsing(found[1][-1].to)]

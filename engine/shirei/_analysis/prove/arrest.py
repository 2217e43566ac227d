"""Proves that a caller who would give a set of answers in `arrest.means` gets the arrest response and CPR.

For each set, a search follows every call that agrees with those answers, and looks for one that ends without both. So a
call that never asks one of the questions fails too.
"""

from collections.abc import Iterator
from functools import cache, partial
from typing import NamedTuple

from shirei._analysis.explorer.configurations import CONFIGURED, PUBLISHED, lowest
from shirei._analysis.prove.collapse_start import CollapseStart
from shirei._analysis.prove.examples import card_words, example
from shirei._analysis.prove.graph import Edge, ProofGraph
from shirei._analysis.prove.report import Diagnostic
from shirei._protocol.pack import COLLAPSE, OPENING, ArrestAnswers


class _ArrestCall(NamedTuple):
    """What the search remembers about a call so far."""

    lacks: int
    """The outputs of the arrest response and CPR that it does not have yet."""
    unasked: frozenset[str]
    cards: tuple[str, ...]
    """The cards that the set names, and that are still to be picked."""
    diverted: str | None = None
    """The card that ended the questions with another script, or that took the opening's place."""
    instead_of_opening: bool = False


def arrest_diagnostics(graph: ProofGraph) -> Iterator[Diagnostic]:
    """A failure for each set that fails, and a warning for each card that has good reason not to ask a set.

    After sudden collapse, the answers that are not asked afresh are those given earlier in the call. A set with a
    question that only sudden collapse asks is proved only there.
    """
    warned: dict[tuple[str, bool], Diagnostic] = {}
    failures: list[Diagnostic] = []
    afresh = set(graph.pack["reassess"]["questions"])
    rows = [row for name, card in graph.pack["cards"].items() if name != COLLAPSE for row in card["rows"]]
    collapse_after = cache(partial(CollapseStart, graph))
    for means in graph.pack["arrest"]["means"]:
        again = {name: answer for name, answer in means["answers"].items() if name in afresh and not means["cards"]}
        asking = (row for row in rows if row.get("safeguard") in (None, means.get("safeguard")))
        only_there = afresh - {row.get("question") for row in asking}
        anywhere = only_there.isdisjoint(again) and "after_collapse" not in means
        if anywhere and (failure := _follow_caller(graph, means, None, warned)):
            failures.append(failure)
        if again:
            collapse = collapse_after(frozenset(means["answers"].items() - again.items()))
            if failure := _follow_caller(graph, means, collapse, warned):
                failures.append(failure)
    yield from _one_for_each_call(failures)
    yield from warned.values()


def _one_for_each_call(failures: list[Diagnostic]) -> Iterator[Diagnostic]:
    """Merges failures that have the same example, since one fault can break every set of answers."""
    alike: dict[tuple[str | None, str], list[Diagnostic]] = {}
    for failure in failures:
        alike.setdefault((failure.card, failure.examples[0].words), []).append(failure)
    for first, *others in alike.values():
        more = f" (and so for {len(others)} more of the declared sets)" if others else ""
        yield first._replace(message=first.message + more)


def _follow_caller(
    graph: ProofGraph, means: ArrestAnswers, collapse: CollapseStart | None, warned: dict[tuple[str, bool], Diagnostic]
) -> Diagnostic | None:
    """The first failure for this set of answers. The warnings that it meets on the way go into `warned`."""
    outputs = graph.outputs
    configs = graph.configurations.where(lambda config: config.setting.options.get(means.get("safeguard", ""), True))
    to_ask = frozenset(means["answers"]).difference(collapse.earlier if collapse else ())
    first = _ArrestCall((outputs.arrest | outputs.cpr) & ~outputs.always, to_ask, tuple(means["cards"]))

    def after(call: _ArrestCall, edge: Edge) -> _ArrestCall | None:
        return None if collapse and collapse.supersedes(edge, to_ask) else _after(graph, means, call, edge)

    for arrival in graph.calls(first, after, start=collapse.start if collapse else None, configs=configs):
        node, call = arrival.key
        if node.moves:
            continue
        excused = call.diverted and call.unasked and (call.diverted, call.instead_of_opening)
        config = lowest(arrival.bits)
        settings = graph.configurations.names(arrival.bits if excused else 1 << config)
        if excused:
            before = warned[excused].settings if excused in warned else ()
            settings = tuple(name for name in (CONFIGURED, PUBLISHED) if name in (*before, *settings))
            if excused in warned and (CONFIGURED in before or CONFIGURED not in settings):
                warned[excused] = warned[excused]._replace(settings=settings)
                continue
        path = arrival.path(config)
        if collapse:
            path[:1] = collapse.call_ending_with(path[0], config)
        unasked = {name: answer for name, answer in means["answers"].items() if name in call.unasked}
        shown = (example(graph, graph.configurations.each[config], path, unasked),)
        never = f"the call never asks {', '.join(unasked)}"
        if not excused:
            declared = ", ".join(f"{name} {answer}" for name, answer in means["answers"].items())
            lacking = [
                what for what, bits in (("its response", ~outputs.cpr), ("CPR", outputs.cpr)) if call.lacks & bits
            ]
            message = f"{declared} means arrest, but does not give {' or '.join(lacking)}"
            message += " after sudden collapse" if collapse else ""
            cards = [edge.source.card for edge in path if edge.source.question and edge.source.state.stage != "aside"]
            message += f": {never}" if unasked else ""
            return Diagnostic("arrest", cards[-1] if cards else None, message, shown, (*means["answers"],), settings)
        how = "takes the opening's place" if call.instead_of_opening else "ends the questions with another script"
        message = f"{card_words(graph.pack, excused[0])} {how}, so {never} and does not open CPR"
        warned[excused] = Diagnostic("arrest not asked", excused[0], message, shown, (*unasked,), settings)
    return None


def _after(graph: ProofGraph, means: ArrestAnswers, call: _ArrestCall, edge: Edge) -> _ArrestCall | None:
    """None if this caller would not take the edge, or if the call now has the arrest response and CPR."""
    kind, name, answer = edge.move
    if kind == "answer" and name in means["answers"]:
        if answer != means["answers"][name]:
            return None
        call = call._replace(unasked=call.unasked - {name})
    elif kind == "pick" and call.cards:
        if edge.label.entered[0] != call.cards[0]:
            return None
        call = call._replace(cards=call.cards[1:])
    elif kind == "pick" and edge.source.card == OPENING:
        call = call._replace(diverted=edge.label.entered[0], instead_of_opening=True)
    elif kind == "finish" and call.cards and any(move.kind == "pick" for move in edge.source.moves):
        return None
    if not edge.label.outputs:
        return call
    lacks = call.lacks & ~edge.label.outputs
    if edge.to.state.triage.ended and lacks == graph.outputs.cpr and edge.label.outputs & graph.outputs.scripts:
        call = call._replace(diverted=edge.label.by_card[-1][0], instead_of_opening=False)
    return call._replace(lacks=lacks) if lacks else None

"""Explores a pack, and puts every property to its graph."""

from collections.abc import Mapping
from typing import get_args

from shirei._analysis.explorer.configurations import (
    CONFIGURED,
    PUBLISHED,
    Worlds,
    patients_of,
    proved_settings,
    published,
)
from shirei._analysis.explorer.explore import Graph
from shirei._analysis.explorer.graph import EndlessError, TooLargeError
from shirei._analysis.explorer.state_reduction import Scope
from shirei._analysis.prove.arrest import arrest_remarks
from shirei._analysis.prove.coaching.assumptions import report_failures, sign_failures, unopened
from shirei._analysis.prove.coaching.proof import ScriptProof, prove_scripts, script_failures
from shirei._analysis.prove.collapse import collapse_failures
from shirei._analysis.prove.counts import questions_before_dispatch
from shirei._analysis.prove.endings import endless, without_result
from shirei._analysis.prove.flags import without_inert_flags
from shirei._analysis.prove.loops import circles, homeless_ages
from shirei._analysis.prove.monotonicity import surprises
from shirei._analysis.prove.reach import unreachable
from shirei._analysis.prove.report import CountRange, Diagnostic, ProofReport, Property
from shirei._analysis.prove.safeguards import safeguard_failures
from shirei._protocol.pack import INDEX, Pack


def graph_of(pack: Pack, options: Mapping[str, object], scope: Scope | None = None) -> Graph:
    """The graph for every setting that is proved, still to be explored."""
    scope = scope or Scope()
    picks = max([scope.picks, *(len(means["cards"]) for means in pack["arrest"]["means"])])
    return Graph(pack, Worlds(proved_settings(pack, options), patients_of(pack)), scope._replace(picks=picks))


def prove(
    pack: Pack, options: Mapping[str, object], *, advise: bool = True, apart: bool = False, scope: Scope | None = None
) -> ProofReport:
    """`options` are those that the headquarters chose.

    Without `advise`, the costly warnings are left out. With `apart`, each place has a warning of its own.
    """
    return with_scripts(prove_cards(pack, options, advise=advise, apart=apart, scope=scope), pack, prove_scripts(pack))


def with_scripts(report: ProofReport, pack: Pack, scripts: ScriptProof) -> ProofReport:
    """The report on a pack's cards, completed with the proof of its scripts."""
    failures = [*report.failures, *script_failures(pack, scripts)]
    return report._replace(failures=failures, script_states=scripts.states, unopened=tuple(unopened(pack)))


def prove_cards(
    pack: Pack, options: Mapping[str, object], *, advise: bool = True, apart: bool = False, scope: Scope | None = None
) -> ProofReport:
    graph = graph_of(without_inert_flags(pack), options, scope)
    remarks: list[Diagnostic] = []
    questions: dict[str, dict[str, CountRange]] = {}
    try:
        graph.explore()
        for check in (
            without_result,
            homeless_ages,
            circles,
            collapse_failures,
            arrest_remarks,
            safeguard_failures,
            unreachable,
            report_failures,
            sign_failures,
        ):
            remarks += check(graph)
        if advise:
            remarks += _advice(graph, questions, apart=apart)
    except EndlessError as error:
        remarks.append(endless(graph, error.node))
    except TooLargeError as error:
        message = (
            f"card {error.card} is too large to explore, so nothing is proved: {error}. "
            "Split the card, or let fewer conditions read its answers and signs"
        )
        remarks.append(Diagnostic("too large", error.card, message, ()))
    return ProofReport(
        pack["id"],
        [remark for remark in remarks if remark.kind in get_args(Property)],
        [remark for remark in remarks if remark.kind not in get_args(Property)],
        questions,
        len(graph.nodes),
        graph.watch.runs,
        len(graph.worlds.patients),
        tuple(setting.name for setting in graph.worlds.settings),
    )


def _advice(graph: Graph, questions: dict[str, dict[str, CountRange]], *, apart: bool) -> list[Diagnostic]:
    settings = {CONFIGURED: graph.worlds.settings[0].options, PUBLISHED: published(graph.pack)}
    try:
        for name, options in settings.items():
            questions[name] = questions_before_dispatch(graph, graph.worlds.under(options))
        if any(jump.target == INDEX for outcome in graph.outcomes.all.values() for jump in outcome.jumps):
            graph = Graph(graph.pack, graph.worlds, graph.scope._replace(picks=1)).explore()
        return surprises(graph, apart=apart)
    except TooLargeError as error:
        return [
            Diagnostic("incomplete", error.card, f"card {error.card} is too large to list its warnings: {error}", ())
        ]

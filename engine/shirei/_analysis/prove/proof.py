"""The prover's entry point: it explores a pack, and checks each property on the graph."""

from collections.abc import Callable, Mapping
from typing import Final, get_args

from shirei._analysis.explorer.configurations import (
    CONFIGURED,
    PUBLISHED,
    Configurations,
    patients_for,
    proved_settings,
    published,
)
from shirei._analysis.explorer.pack_queries import card_ages
from shirei._analysis.explorer.search import TooLargeError
from shirei._analysis.explorer.state_reduction import Scope
from shirei._analysis.prove.arrest import arrest_diagnostics
from shirei._analysis.prove.coaching.assumptions import report_failures, sign_failures, unopened
from shirei._analysis.prove.coaching.proof import ScriptProof, prove_scripts, script_failures
from shirei._analysis.prove.collapse import collapse_failures
from shirei._analysis.prove.counts import questions_before_dispatch
from shirei._analysis.prove.endings import endless_failure, result_failures
from shirei._analysis.prove.graph import EndlessError, ProofGraph
from shirei._analysis.prove.inert_flags import without_inert_flags
from shirei._analysis.prove.loops import cycle_diagnostics, twin_failures
from shirei._analysis.prove.monotonicity import monotonicity_warnings
from shirei._analysis.prove.reach import unreachable_failures
from shirei._analysis.prove.report import CountRange, Diagnostic, ProofReport, Property
from shirei._analysis.prove.safeguards import safeguard_failures
from shirei._protocol.pack import INDEX, Pack

_CHECKS: Final = (
    result_failures,
    twin_failures,
    cycle_diagnostics,
    collapse_failures,
    arrest_diagnostics,
    safeguard_failures,
    unreachable_failures,
    report_failures,
    sign_failures,
)
_EXPLORING: Final = 0.5
_CHECKING: Final = 0.3
"""Shares of the progress bar. The warnings take the rest."""
_HALF_WAY_STATES: Final = 3_000


def graph_of(pack: Pack, options: Mapping[str, object], scope: Scope | None = None) -> ProofGraph:
    """The graph over every setting that is proved, not yet explored."""
    scope = scope or Scope()
    picks = max([scope.picks, *(len(means["cards"]) for means in pack["arrest"]["means"])])
    configurations = Configurations(proved_settings(pack, options), patients_for(card_ages(pack)))
    return ProofGraph(pack, configurations, scope._replace(picks=picks))


def prove(
    pack: Pack, options: Mapping[str, object], *, advise: bool = True, apart: bool = False, scope: Scope | None = None
) -> ProofReport:
    """`options` are the headquarters'. `advise` adds the slower warnings, and `apart` gives each place its own."""
    return with_scripts(prove_cards(pack, options, advise=advise, apart=apart, scope=scope), pack, prove_scripts(pack))


def with_scripts(report: ProofReport, pack: Pack, scripts: ScriptProof) -> ProofReport:
    """The report on a pack's cards, completed with the proof of its scripts."""
    failures = [*report.failures, *script_failures(pack, scripts)]
    return report._replace(failures=failures, script_states=scripts.states, unopened=tuple(unopened(pack)))


def prove_cards(
    pack: Pack,
    options: Mapping[str, object],
    *,
    advise: bool = True,
    apart: bool = False,
    scope: Scope | None = None,
    progress: Callable[[float], None] = lambda _: None,
) -> ProofReport:
    """`progress` is told roughly what share is done."""
    graph = graph_of(without_inert_flags(pack), options, scope)
    diagnostics: list[Diagnostic] = []
    questions: dict[str, dict[str, CountRange]] = {}
    try:
        graph.explore(progress=lambda states: progress(_EXPLORING * states / (states + _HALF_WAY_STATES)))
        for number, check in enumerate(_CHECKS, 1):
            diagnostics += check(graph)
            progress(_EXPLORING + _CHECKING * number / len(_CHECKS))
        if advise:
            diagnostics += _warnings(graph, questions, apart=apart)
    except EndlessError as error:
        diagnostics.append(endless_failure(graph, error.node))
    except TooLargeError as error:
        message = (
            f"card {error.card} is too large to explore, so nothing is proved: {error}. "
            "Split the card, or let fewer conditions read its answers and signs"
        )
        diagnostics.append(Diagnostic("too large", error.card, message, ()))
    return ProofReport(
        pack["id"],
        [diagnostic for diagnostic in diagnostics if diagnostic.kind in get_args(Property)],
        [diagnostic for diagnostic in diagnostics if diagnostic.kind not in get_args(Property)],
        questions,
        len(graph.nodes),
        graph.tracker.runs,
        len(graph.configurations.patients),
        tuple(setting.name for setting in graph.configurations.settings),
    )


def _warnings(graph: ProofGraph, questions: dict[str, dict[str, CountRange]], *, apart: bool) -> list[Diagnostic]:
    """The monotonicity warnings. It also fills `questions` with the counts of questions before dispatch."""
    settings = {CONFIGURED: graph.configurations.configured, PUBLISHED: published(graph.pack)}
    try:
        for name, options in settings.items():
            questions[name] = questions_before_dispatch(graph, graph.configurations.under(options))
        if any(jump.target == INDEX for label in graph.summaries.all.values() for jump in label.jumps):
            graph = ProofGraph(graph.pack, graph.configurations, graph.scope._replace(picks=1)).explore()
        return monotonicity_warnings(graph, apart=apart)
    except TooLargeError as error:
        message = f"card {error.card} is too large to list its warnings: {error}"
        return [Diagnostic("incomplete", error.card, message, ())]

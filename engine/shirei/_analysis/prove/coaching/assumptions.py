"""Checks on a pack's graph what the proof of the scripts assumes of its questions.

- CPR is opened only on abnormal breathing or an arrest keyword.
- No response with abnormal breathing opens CPR at once.
- Each place in the pack's table of signs opens its script.
"""

from collections.abc import Iterator
from typing import Final

from shirei._analysis.explorer.configurations import lowest
from shirei._analysis.explorer.pack_queries import rows_of
from shirei._analysis.prove.examples import case_of, example, example_at
from shirei._analysis.prove.graph import Edge, ProofGraph
from shirei._analysis.prove.report import Diagnostic
from shirei._calls.cases import take_case
from shirei._protocol.pack import CPR, FIRST_AID, SAFETY, UNRESPONSIVE, Pack, Sign, effects_of
from shirei._protocol.reports import ARREST_KEYWORD, BREATHES_ABNORMALLY, CONDITION
from shirei._triage.following import priority

ARREST_CHECK: Final = "arrest_check"
_FOLLOWED: Final = frozenset({UNRESPONSIVE, BREATHES_ABNORMALLY, ARREST_KEYWORD})


def report_failures(graph: ProofGraph) -> Iterator[Diagnostic]:
    """Checked with `arrest_check` on. A question outside the table of signs that opens CPR counts as a keyword."""
    listed = {q for name, sign in graph.pack.get("signs", {}).items() if name in CONDITION for q in sign["answers"]}
    configs = graph.configurations.where(lambda config: config.setting.options.get(ARREST_CHECK))
    if not listed or not configs:
        return

    def update(signs: frozenset[str], edge: Edge) -> frozenset[str] | None:
        if edge.move.kind in ("finish", "override"):
            return None
        return (frozenset() if edge.move.kind == "collapse" else signs) | (edge.label.signs & _FOLLOWED)

    found: dict[str, Diagnostic] = {}
    for arrival in graph.calls(frozenset[str](), update, configs=configs, interruptions=True):
        node, signs = arrival.key
        state = node.state.triage
        unfounded = CPR in state.signs and not signs - {UNRESPONSIVE}
        missed = signs >= {UNRESPONSIVE, BREATHES_ABNORMALLY} and CPR not in state.signs
        if (unfounded and "compressions" not in found) or (missed and "cpr first" not in found):
            shown, last = (example_at(graph, arrival),), arrival.path(lowest(arrival.bits))[-1]
            if missed:
                message = "no response and abnormal breathing have been reported, and CPR is not the next thing said"
                found["cpr first"] = Diagnostic("cpr first", last.source.card, message, shown)
            elif last.move.name in listed:
                message = f"{last.move.name} opens CPR with no abnormal breathing or arrest keyword reported"
                found["compressions"] = Diagnostic("compressions", last.source.card, message, shown)
    yield from found.values()


def sign_failures(graph: ProofGraph) -> Iterator[Diagnostic]:
    """In the shortest call to each place, the sign's script is shown, or waits for one that is no less urgent."""
    pack = graph.pack
    sought: dict[tuple[str, str | None], list[tuple[str, Sign]]] = {}
    for name, sign in pack.get("signs", {}).items():
        for place in _places(graph, sign) if "script" in sign else ():
            sought.setdefault(place, []).append((name, sign))
    configs = graph.configurations.where(lambda config: config.setting.options.get(FIRST_AID))
    for arrival in graph.calls(True, lambda *_: True, configs=configs) if sought else ():
        for edge in (edge for edge in arrival.key[0].edges() if edge.configs & arrival.bits):
            for place in ((edge.move.name, edge.move.answer), *((card, None) for card in edge.label.entered)):
                for name, sign in sought.pop(place, ()) if edge.move.kind != "answer" or edge.move.answer else ():
                    config = lowest(edge.configs & arrival.bits)
                    path, which = [*arrival.path(config), edge], graph.configurations.each[config]
                    if not _opens(pack, case_of(graph, which, path), sign["script"]):
                        message = f"the sign {name} does not open the script {sign['script']}"
                        yield Diagnostic("signs", edge.source.card, message, (example(graph, which, path),), (name,))
        if not sought:
            return


def unopened(pack: Pack) -> list[str]:
    """The scripts that no finding opens. The dispatcher can, and so can another script."""
    opened = {effect.get("script") for row in rows_of(pack) for effect in effects_of(row)}
    opened |= {SAFETY, pack["waiting"]["script"] if "waiting" in pack else None}
    return [name for name in pack["scripts"] if name not in opened]


def _places(graph: ProofGraph, sign: Sign) -> Iterator[tuple[str, str | None]]:
    """The cards and answers that find this sign. Each answer is the one that stands for its group in the graph."""
    yield from ((card, None) for card in sign["cards"])
    for question, answers in sign["answers"].items():
        yield from ((question, first) for first, alike in graph.answers[question].items() if set(alike) & set(answers))


def _opens(pack: Pack, case: dict[str, object], script: str) -> bool:
    now = take_case({pack["id"]: pack}, case).triage()
    if script not in now.result.scripts or now.shown is None:
        return False
    other, scripts = now.shown.script, pack["scripts"]
    ahead = other["id"] in now.result.scripts and priority(other) >= priority(scripts[script])
    return ahead or UNRESPONSIVE in now.shown.signs

"""Proves a draft, and compares it with other rules: on every possible call, and on this desk's past ones."""

import gc
from collections import Counter
from collections.abc import Callable
from typing import Any, Final

from shirei._analysis.diff.backtest import UNDECIDED, Backtest, backtest
from shirei._analysis.diff.changes import DIRECTIONS, CompareError, compare
from shirei._analysis.diff.versions import Version
from shirei_build._check.gc_pause import gc_paused
from shirei_build._load.compiler.library import Library
from shirei_build._load.sides import ComparedSide
from shirei_build._render.diff.report import diff_words, pair_report
from shirei_build._rules.context import RulesContext
from shirei_build._rules.findings import finding_of
from shirei_build._rules.proofs import ProofResult
from shirei_build._rules.requests import compile as compile_request

_SHARES: Final = {"compile": 0.1, "prove": 0.5, "compare": 0.3, "past": 0.1}
"""Roughly how the time is spent."""


def run(context: RulesContext, request: dict[str, Any]) -> dict[str, object]:
    context.progress("compile", _SHARES["compile"] / 2)  # The first half is the page's, for sending the calls.
    compiled = compile_request.run(context, request)
    if compiled["problems"]:
        return {**compiled, "proved": False, "changed": []}
    old, new = (context.compile(request[side]).library for side in ("against", "draft"))
    # Every pack is proved, whether or not it differs from `against`: nothing says that those rules still pass.
    proofs = _prove_all(context, new)
    proved = not any(proof.failures for proof in proofs.values())
    names = [name for name, proof in proofs.items() if proof.failures or old.clinical[name] != new.clinical[name]]
    changed = {name: _proof_words(context, new, name, proofs[name]) for name in names}
    for at, name in enumerate(names if proved and request["compare"] else ()):
        changed[name] |= _compared(context, old, new, name, at, len(names))
    return {**compiled, "proved": proved, "changed": list(changed.values())}


def _prove_all(context: RulesContext, library: Library) -> dict[str, ProofResult]:
    versions = {name: (library.packs[name], library.hq["options"][name]) for name in library.hq["packs"]}
    known = {name: proof for name, version in versions.items() if (proof := context.proofs.known(*version))}
    unknown = [name for name in versions if name not in known]
    for at, name in enumerate(unknown):
        known[name] = context.proofs.prove(*versions[name], _reporter(context, "prove", at, len(unknown)))
        gc.collect()  # A graph is full of cycles, and a browser never takes back the memory of two at once.
    return {name: known[name] for name in versions}


def _proof_words(context: RulesContext, library: Library, name: str, proof: ProofResult) -> dict[str, object]:
    pack, options = library.packs[name], library.hq["options"][name]
    return {
        "id": name,
        "title": pack["title"],
        "failures": [finding_of(pack, options, each) for each in proof.failures],
        "warnings": [finding_of(pack, options, it, fresh=context.proofs.is_fresh(name, it)) for it in proof.warnings],
        "diff": None,
        "uncompared": "",
        "past": None,
    }


def _compared(context: RulesContext, old: Library, new: Library, name: str, at: int, of: int) -> dict[str, object]:
    versions = Version(old.packs[name], old.hq), Version(new.packs[name], new.hq)
    translator = context.translator()._replace(interface=diff_words())
    try:
        with gc_paused():
            comparison = compare(*versions, _reporter(context, "compare", at, of))
    except CompareError as error:
        return {"uncompared": translator.message(error.message)}
    gc.collect()
    replayed = backtest(versions, context.calls, _reporter(context, "past", at, of)) if context.calls else None
    report = pair_report((ComparedSide(name, old), ComparedSide(name, new)), comparison, replayed, translator)
    return {"diff": _plain(report), "past": _past(replayed)}


def _reporter(context: RulesContext, stage: str, at: int, of: int) -> Callable[[float], None]:
    """For the pack numbered `at` of the `of` that go through this stage. It reports only whole percents."""
    before, last = _SHARES["compile"], [-1.0]
    if stage == "prove":
        before += _SHARES["prove"] * at / of
    else:  # Each pack is compared, and its past calls are taken again, before the next.
        before += _SHARES["prove"] + (_SHARES["compare"] * (at + (stage == "past")) + _SHARES["past"] * at) / of

    def report(done: float) -> None:
        if (whole := round(before + _SHARES[stage] * done / of, 2)) > last[0]:
            last[0] = whole
            context.progress(stage, whole)

    report(0)
    return report


def _past(replayed: Backtest | None) -> dict[str, int] | None:
    if replayed is None:
        return None
    ways = Counter(verdict.way for _, verdict in replayed.calls)
    differ = sum(ways[way] for way in DIRECTIONS)
    return {"all": len(replayed.calls), "differ": differ, **{way: ways[way] for way in (*DIRECTIONS, UNDECIDED)}}


def _plain(value: object) -> object:
    """With each named tuple as a dict."""
    if hasattr(value, "_asdict"):
        return {key: _plain(item) for key, item in value._asdict().items()}
    return [*map(_plain, value)] if isinstance(value, list | tuple) else value

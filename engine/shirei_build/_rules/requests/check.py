"""Proves a draft, and compares it with other rules: on every possible call, and on this desk's past ones."""

from collections import Counter
from typing import Any

from shirei._analysis.diff.backtest import UNDECIDED, Backtest, backtest
from shirei._analysis.diff.changes import DIRECTIONS, CompareError, compare
from shirei._analysis.diff.versions import Version
from shirei._analysis.prove.proof import prove
from shirei_build._check.gc_pause import gc_paused
from shirei_build._load.compiler.library import Library
from shirei_build._load.sides import ComparedSide
from shirei_build._render.diff.report import diff_words, pair_report
from shirei_build._rules.context import RulesContext
from shirei_build._rules.findings import finding_of
from shirei_build._rules.requests import compile as compile_request


def run(context: RulesContext, request: dict[str, Any]) -> dict[str, object]:
    context.progress("compile", 0)
    compiled = compile_request.run(context, request)
    if compiled["problems"]:
        return {**compiled, "proved": False, "changed": []}
    old, new = (context.compile(request[side]).library for side in ("against", "draft"))
    changed = [
        _checked(context, old, new, name, request["compare"]) for name in new.hq["packs"] if _differs(old, new, name)
    ]
    return {**compiled, "proved": not any(pack["failures"] for pack in changed), "changed": changed}


def _differs(old: Library, new: Library, name: str) -> bool:
    return old.clinical[name] != new.clinical[name]


def _checked(context: RulesContext, old: Library, new: Library, name: str, comparing: bool) -> dict[str, object]:
    pack, options = new.packs[name], new.hq["options"][name]
    context.progress("prove", 0.1)
    with gc_paused():
        report = prove(pack, options)
    checked: dict[str, object] = {
        "id": name,
        "title": pack["title"],
        "failures": [finding_of(pack, options, each) for each in report.failures],
        "warnings": [finding_of(pack, options, each) for each in report.warnings],
        "diff": None,
        "uncompared": "",
        "past": None,
    }
    if report.failures or not comparing:
        return checked
    versions = Version(old.packs[name], old.hq), Version(pack, new.hq)
    translator = context.translator()._replace(interface=diff_words())
    context.progress("compare", 0.4)
    try:
        with gc_paused():
            comparison = compare(*versions)
    except CompareError as error:
        return {**checked, "uncompared": translator.message(error.message)}
    context.progress("past", 0.9)
    replayed = backtest(versions, context.calls, lambda _: None) if context.calls else None
    sides = ComparedSide(name, old), ComparedSide(name, new)
    return {**checked, "diff": _plain(pair_report(sides, comparison, replayed, translator)), "past": _past(replayed)}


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

"""Compares a draft with other rules: on every possible call, and on this desk's past ones.

The page asks this of a second worker while the first proves the draft, and shows the answer only if the proof passes.
"""

import gc
from collections import Counter
from typing import Any, Final

from shirei._analysis.diff.backtest import UNDECIDED, Backtest, backtest
from shirei._analysis.diff.changes import DIRECTIONS, CompareError, compare
from shirei._analysis.diff.versions import Version
from shirei_build._check.gc_pause import gc_paused
from shirei_build._load.compiler.library import Library
from shirei_build._load.sides import ComparedSide
from shirei_build._render.diff.report import diff_words, pair_report
from shirei_build._rules.context import RulesContext

_COMPARING: Final = 0.8
"""Roughly the share of a pack's time that is not spent on past calls."""


def run(context: RulesContext, request: dict[str, Any]) -> dict[str, object]:
    """By pack, for each whose clinical content differs."""
    context.progress("compile", 0)
    compared: dict[str, object] = {}
    with gc_paused():
        old, new = (context.compile(request[side]).library for side in ("against", "draft"))
        names = [name for name in new.hq["packs"] if old.clinical[name] != new.clinical[name]]
        for at, name in enumerate(names):
            if at:
                gc.collect()  # A graph is full of cycles, and a browser never takes back the memory of two at once.
            compared[name] = _compared(context, old, new, name, at / len(names), 1 / len(names))
    return compared


def _compared(context: RulesContext, old: Library, new: Library, name: str, start: float, share: float) -> object:
    versions = Version(old.packs[name], old.hq), Version(new.packs[name], new.hq)
    translator = context.translator()._replace(interface=diff_words())
    between = start + share * _COMPARING
    try:
        comparison = compare(*versions, context.reporter("compare", start, between))
    except CompareError as error:
        return {"uncompared": translator.message(error.message)}
    calls = context.calls
    replayed = backtest(versions, calls, context.reporter("past", between, start + share)) if calls else None
    report = pair_report((ComparedSide(name, old), ComparedSide(name, new)), comparison, replayed, translator)
    return {"diff": _plain(report), "past": _past(replayed)}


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

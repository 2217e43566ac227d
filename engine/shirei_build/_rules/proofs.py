"""Proves packs, but never the same logic twice: not one that the build proved, nor one from an earlier request.

What is proved is the pack's `logic_of`, which is also the key, so a result cannot depend on anything outside its key.
"""

import json
from collections.abc import Callable, Mapping, Sequence
from typing import Final, NamedTuple

from shirei._analysis.explorer.logic import logic_of
from shirei._analysis.prove.coaching.proof import ScriptProof, prove_scripts, shared_part
from shirei._analysis.prove.proof import prove_cards, with_scripts
from shirei._analysis.prove.report import Diagnostic
from shirei._protocol.pack import Options, Pack
from shirei_build._check.gc_pause import gc_paused
from shirei_build._check.release_1 import excusing, of_first_aid
from shirei_build._load.compiler.library import Library

_MOST_KEPT: Final = 12
_PASSED: Final = ScriptProof(0, [], [], {})


class ProofResult(NamedTuple):
    failures: list[Diagnostic]
    warnings: list[Diagnostic]
    advised: bool = True
    """Whether the slower warnings were searched for."""


class Proofs:
    def __init__(self, built: Library, warnings: Mapping[str, Sequence[Diagnostic]]) -> None:
        """`built` is what the site was built with, which passed the proof with these `warnings`."""
        logics = {name: logic_of(built.packs[name]) for name in built.hq["packs"]}
        self._warnings = warnings
        self._built = {
            _key(logic, built.hq["options"][name]): _result(logic, [], warnings.get(name, ()))
            for name, logic in logics.items()
        }
        self._built_scripts = set(map(shared_part, logics.values()))
        self._recent: dict[str, ProofResult] = {}

    def known(self, pack: Pack, options: Options, *, advise: bool = True) -> ProofResult | None:
        key = _key(logic_of(pack), options)
        result = self._built.get(key) or self._recent.get(key)
        return result if result and (result.advised or not advise) else None

    def prove(
        self, pack: Pack, options: Options, progress: Callable[[float], None], *, advise: bool = True
    ) -> ProofResult:
        logic = logic_of(pack)
        with gc_paused():
            report = prove_cards(logic, options, advise=advise, progress=progress)
            scripts = _PASSED if shared_part(logic) in self._built_scripts else prove_scripts(logic)
            report = with_scripts(report, logic, scripts)
        if scripts is _PASSED:  # What the build excused in a folder of release 1 is still so.
            report = excusing(report, of_first_aid(self._warnings.get(pack["id"], ())))
        if len(self._recent) >= _MOST_KEPT:
            del self._recent[next(iter(self._recent))]
        result = _result(logic, report.failures, report.warnings)._replace(advised=advise)
        self._recent[_key(logic, options)] = result
        return result

    def is_fresh(self, pack: str, warning: Diagnostic) -> bool:
        """Whether it names a place, or a setting, for which the site's own rules had no such warning."""
        alike = [each for each in self._warnings.get(pack, ()) if each[:2] == warning[:2]]
        had = {(place, setting) for each in alike for place in each.places or [""] for setting in each.settings or [""]}
        return any((place, it) not in had for place in warning.places or [""] for it in warning.settings or [""])


def _key(logic: Pack, options: Options) -> str:
    return json.dumps([logic, options])


def _result(pack: Pack, failures: list[Diagnostic], warnings: Sequence[Diagnostic]) -> ProofResult:
    """The warnings in the order of the cards. The prover's own order depends on their words."""
    cards = [None, *pack["cards"]]
    return ProofResult(
        failures, sorted(warnings, key=lambda it: (cards.index(it.card), it.kind, it.places, it.settings))
    )

"""Proves a draft. The page fills in each pack's `diff`, `uncompared` and `past` from the request `compare`."""

import gc
from typing import Any

from shirei_build._load.compiler.library import Library
from shirei_build._rules.context import RulesContext
from shirei_build._rules.findings import finding_of
from shirei_build._rules.proofs import ProofResult
from shirei_build._rules.requests import compile as compile_request


def run(context: RulesContext, request: dict[str, Any]) -> dict[str, object]:
    """Without `advise`, the slower warnings may be left out. They never change the verdict."""
    context.progress("compile", 0)
    compiled = compile_request.run(context, request)
    if compiled["problems"]:
        return {**compiled, "proved": False, "changed": []}
    old, new = (context.compile(request[side]).library for side in ("against", "draft"))
    # Every pack is proved, whether or not it differs from `against`: nothing says that those rules still pass.
    proofs = _prove_all(context, new, advise=request["advise"])
    proved = not any(proof.failures for proof in proofs.values())
    names = [name for name, proof in proofs.items() if proof.failures or old.clinical[name] != new.clinical[name]]
    return {**compiled, "proved": proved, "changed": [_proof_words(context, new, name, proofs[name]) for name in names]}


def _prove_all(context: RulesContext, library: Library, *, advise: bool) -> dict[str, ProofResult]:
    versions = {name: (library.packs[name], library.hq["options"][name]) for name in library.hq["packs"]}
    known = {name: proof for name, each in versions.items() if (proof := context.proofs.known(*each, advise=advise))}
    unknown = [name for name in versions if name not in known]
    for at, name in enumerate(unknown):
        progress = context.reporter("prove", at / len(unknown), (at + 1) / len(unknown))
        known[name] = context.proofs.prove(*versions[name], progress, advise=advise)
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

"""Renders the dossier of rules that were made in the app. A dossier says that its pack is proved, so this proves it."""

from typing import Any

from shirei._errors import InputError
from shirei._messages import Message
from shirei_build._render.dossier.files import dossier_page
from shirei_build._render.dossier.warnings import calls_of
from shirei_build._rules.approved import with_approvals
from shirei_build._rules.context import RulesContext


def run(context: RulesContext, request: dict[str, Any]) -> str:
    context.progress("compile", 0)
    name, library = request["pack"], with_approvals(context.compile(request["draft"]).library, request["approvals"])
    pack, options = library.packs[name], library.hq["options"][name]
    report = context.proofs.known(pack, options) or context.proofs.prove(pack, options, context.reporter("prove", 0, 1))
    if report.failures:
        raise InputError(Message("these rules do not pass the proof; correct them first"))
    taken = calls_of(pack, report.warnings)
    return dossier_page(pack, library, taken, context.language, "live" if request["live"] else "draft")

"""Compiles a draft, without proving it."""

from typing import Any

from shirei_build._load.compiler.source.problems import ProblemsError
from shirei_build._rules.context import RulesContext
from shirei_build._rules.problems import draft_problems


def run(context: RulesContext, request: dict[str, Any]) -> dict[str, object]:
    draft = request["draft"] or context.built_in
    try:
        library = context.compile(draft).library
    except ProblemsError as error:
        return {
            "problems": draft_problems(draft, error.problems, context.inputs.files),
            "notices": [],
            "draft": draft,
            "packs": [],
        }
    packs = [
        {"id": name, "hash": library.packs[name]["hash"], "options": library.hq["options"][name], "clinical": clinical}
        for name, clinical in library.clinical.items()
    ]
    notices = [each for each in draft_problems(draft, library.warnings) if each["entry"]]
    return {"problems": [], "notices": notices, "draft": library.draft, "packs": packs}

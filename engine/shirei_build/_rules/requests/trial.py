"""Gives one pack of a draft, for the call screen to run as a drill."""

from typing import Any

from shirei_build._render.common.embed import compact
from shirei_build._rules.context import RulesContext


def run(context: RulesContext, request: dict[str, Any]) -> dict[str, object]:
    library, name = context.compile(request["draft"]).library, request["pack"]
    pack = library.packs[name]
    return {"id": name, "hash": pack["hash"], "options": library.hq["options"][name], "text": compact(pack).decode()}

"""The levels, codes and actions that the settings screen's response plan lists."""

from shirei._local.plan import PlanOutline, incident_outline, outline
from shirei_build._load.compiler.library import Library
from shirei_build._render.common.catalog import load_words


def plan_outlines(library: Library) -> list[PlanOutline]:
    incidents = incident_outline(library.hq["incidents"], load_words("interface")["incident_type"])
    return [*(outline(library.packs[name]) for name in library.hq["packs"]), incidents]

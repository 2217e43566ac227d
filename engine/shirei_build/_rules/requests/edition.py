"""Makes the files of the site that a draft changes, with the code that the build makes them with."""

from typing import Any

from shirei_build._load.compiler.drills.catalog import compile_drills
from shirei_build._load.compiler.source.tree import NO_ORIGIN, SourceTree
from shirei_build._render.common.embed import compact
from shirei_build._render.site.outlines import plan_outlines
from shirei_build._render.site.screens import screen_files
from shirei_build._rules.approved import with_approvals
from shirei_build._rules.context import RulesContext


def run(context: RulesContext, request: dict[str, Any]) -> dict[str, object]:
    """`whole` replaces files. `patches` replaces keys of the site's own."""
    context.progress("compile", 0)
    library = with_approvals(context.compile(request["draft"]).library, request["approvals"])
    packs = {name: library.packs[name] for name in request["packs"]}
    tree = SourceTree(context.inputs.files, NO_ORIGIN)
    drills = compile_drills(tree, library._replace(packs=packs), for_hq=True, on_device=True)
    files = {f"drills/{name}.json": compact(catalog) for name, catalog in drills.catalogs.items()}
    for at, pack in enumerate(packs.values(), 1):
        context.progress("compile", at / (len(packs) + 1))
        files |= screen_files(pack, library)
    patches = {
        "desk.json": {"hq": library.hq},
        "suggestions.json": {"packs": library.complaints.packs},
        "local/site.json": {"outlines": plan_outlines(library)},
    }
    return {"whole": {name: data.decode() for name, data in files.items()}, "patches": patches}

"""The site's files of local data: the headquarters' own, the demonstration's, and facts for the settings screen."""

from shirei._draft import empty_draft
from shirei._local.data import LocalData, empty_data
from shirei._local.file import site_of
from shirei._local.parts import PARTS, changed_parts, texts_of
from shirei_build._load.compiler.library import compile_sources
from shirei_build._load.library import Library, load_example, pack_folders
from shirei_build._render.common.embed import compact
from shirei_build._render.site.outlines import plan_outlines
from shirei_view._local.pages import BuildInfo


def built_in_parts(library: Library) -> list[str]:
    return changed_parts(empty_data(), library.local)


def local_files(library: Library) -> dict[str, bytes]:
    """Each is a file of its own, so that the first page is no larger for them."""
    offered = library.hq["packs"]
    # An HQ file says what the site is without its draft, since a later draft takes that one's place.
    drafted = library.draft["changes"] or library.draft["options"]
    undrafted = compile_sources(library.inputs, empty_draft()).library if drafted else library
    built: BuildInfo = {
        "site": site_of(undrafted.hq),
        "outlines": plan_outlines(library),
        "private": [name for name in offered if name not in pack_folders()],
    }
    files = {"local/site.json": compact(built), **_files("local", library.local, built_in_parts(library))}
    return files if library.local["demonstration"] else files | _files("demo", load_example(), list(PARTS))


def _files(folder: str, data: LocalData, parts: list[str]) -> dict[str, bytes]:
    return {f"{folder}/{name}.txt": text.encode() for name, text in texts_of(data, parts).items()}

"""The site's files of local data: the headquarters' own, the demonstration's, and facts for the settings screen."""

from shirei._local.data import LocalData, empty_data
from shirei._local.file import site_of
from shirei._local.parts import PARTS, changed_parts, texts_of
from shirei._local.plan import incident_outline, outline
from shirei_build._load.library import Library, load_example, pack_folders
from shirei_build._render.common.catalog import load_words
from shirei_build._render.common.embed import compact
from shirei_view._local.pages import BuildInfo


def built_in_parts(library: Library) -> list[str]:
    return changed_parts(empty_data(), library.local)


def local_files(library: Library) -> dict[str, bytes]:
    """Each is a file of its own, so that the first page is no larger for them."""
    offered = library.hq["packs"]
    incidents = incident_outline(library.hq["incidents"], load_words("interface/incidents")["incident_type"])
    built: BuildInfo = {
        "site": site_of(library.hq),
        "outlines": [*(outline(library.packs[name]) for name in offered), incidents],
        "private": [name for name in offered if name not in pack_folders()],
    }
    files = {"local/site.json": compact(built), **_files("local", library.local, built_in_parts(library))}
    return files if library.local["demonstration"] else files | _files("demo", load_example(), list(PARTS))


def _files(folder: str, data: LocalData, parts: list[str]) -> dict[str, bytes]:
    return {f"{folder}/{name}.txt": text.encode() for name, text in texts_of(data, parts).items()}

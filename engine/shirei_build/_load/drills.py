"""Loads the drills from disk (docs/review.md)."""

from pathlib import Path

from shirei_build._host.paths import PROTOCOLS
from shirei_build._load.compiler.drills.catalog import CompiledDrills, compile_drills
from shirei_build._load.compiler.library import Library
from shirei_build._load.compiler.source.tree import SourceTree
from shirei_build._load.local_files import hq_folder
from shirei_build._load.reading import origin_of, read_sources


def load_drills(library: Library, hq: Path | None = None, protocols: Path = PROTOCOLS) -> CompiledDrills:
    folder = hq_folder(hq)
    tree = SourceTree(read_sources(folder, protocols, drills=True), origin_of(folder, protocols))
    return compile_drills(tree, library, for_hq=hq is not None)

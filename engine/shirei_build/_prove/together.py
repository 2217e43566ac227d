"""Proves several packs side by side."""

import gc
import os
from collections.abc import Iterator
from concurrent.futures import ProcessPoolExecutor
from typing import Final

from shirei_build._load.library import Library
from shirei_build._prove.proof import prove
from shirei_build._prove.report import Report

MOST_PROCESSES: Final = 3


def prove_all(library: Library, *, apart: bool = False) -> Iterator[Report]:
    """The reports in the library's order."""
    packs, options = library.packs, library.hq["options"]
    processes = min(len(packs), os.cpu_count() or 1, MOST_PROCESSES)
    if processes < 2:
        yield from (prove(pack, options.get(name, {}), apart=apart) for name, pack in packs.items())
        return
    largest_first = sorted(packs, key=lambda name: -len(packs[name]["questions"]))
    # A process ends after a pack or two, which frees its graphs faster than the collector would.
    with ProcessPoolExecutor(processes, initializer=gc.disable) as pool:
        proofs = {name: pool.submit(prove, packs[name], options.get(name, {}), apart=apart) for name in largest_first}
        yield from (proofs[name].result() for name in packs)

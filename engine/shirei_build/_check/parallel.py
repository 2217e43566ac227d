"""Proves several packs at once, in separate processes. Packs with the same scripts share one proof of them."""

import gc
import os
from collections.abc import Iterator
from typing import Final

from shirei._analysis.prove.coaching.proof import prove_scripts, shared_part
from shirei._analysis.prove.proof import prove, prove_cards, with_scripts
from shirei._analysis.prove.report import ProofReport
from shirei_build._check.gc_pause import gc_paused
from shirei_build._check.release_1 import excusing, of_first_aid
from shirei_build._host.processes import process_pool
from shirei_build._load.library import Library

MOST_PROCESSES: Final = 3


def prove_all(library: Library, *, apart: bool = False) -> Iterator[ProofReport]:
    """The reports in the library's order."""
    for report in _reports(library, apart=apart):
        yield excusing(report, of_first_aid(report.failures)) if library.from_release_1 else report


def _reports(library: Library, *, apart: bool) -> Iterator[ProofReport]:
    packs, options = library.packs, library.hq["options"]
    processes = min(len(packs), os.cpu_count() or 1, MOST_PROCESSES)
    if processes < 2:
        for name, pack in packs.items():
            with gc_paused():
                report = prove(pack, options.get(name, {}), apart=apart)
            yield report
        return
    largest_first = sorted(packs, key=lambda name: -len(packs[name]["questions"]))
    # A process ends after a pack or two, which frees its graphs faster than the collector would.
    with process_pool(gc.disable, processes) as pool:
        distinct = {shared_part(pack): pack for pack in packs.values()}
        scripts = {shared: pool.submit(prove_scripts, pack) for shared, pack in distinct.items()}
        cards = {n: pool.submit(prove_cards, packs[n], options.get(n, {}), apart=apart) for n in largest_first}
        for name, pack in packs.items():
            yield with_scripts(cards[name].result(), pack, scripts[shared_part(pack)].result())

"""`shirei check`: validates and proves each pack, and prints its report."""

from argparse import ArgumentParser, Namespace
from functools import partial
from pathlib import Path

from shirei._protocol.pack import SPECIAL_CARDS
from shirei_build._check.gc_pause import gc_paused
from shirei_build._check.parallel import prove_all
from shirei_build._check.printing import report_lines, summary_line
from shirei_build._check.proof_cache import remember, warn_of_first_aid
from shirei_build._commands.approval_status import approval_status_line
from shirei_build._load.drills import load_drills
from shirei_build._load.library import load_library, write_locks
from shirei_build._rules.findings import japanese_lines


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument("--hq", type=Path, metavar="PATH", help="a headquarters' folder, or an HQ file")
    parser.add_argument("--pack", action="append", metavar="ID", help="only this pack (may be repeated)")
    parser.add_argument("--each", action="store_true", help="give each place that a warning names its own calls")


def run(options: Namespace) -> int:
    with gc_paused():
        library = load_library(options.hq, options.pack)
    write_locks(library)
    for name, pack in library.packs.items():
        cards = sum(card not in SPECIAL_CARDS for card in pack["cards"])
        print(f"{name}: valid, {cards} cards, {len(pack['questions'])} questions", flush=True)
    for line in load_drills(library, options.hq).lines():
        print(line, flush=True)
    reports = []
    for report in prove_all(library, apart=options.each):
        japanese = partial(japanese_lines, library.packs[report.pack], library.hq["options"].get(report.pack))
        print("", *report_lines(report, japanese), sep="\n", flush=True)
        reports.append(report)
        if not options.each:
            remember(library, report)
    standings = [
        approval_status_line(library, name) for name in library.packs if options.hq and name in library.clinical
    ]
    print("", *standings, *map(summary_line, reports), sep="\n")
    for report in reports:
        warn_of_first_aid(report.pack, report.warnings)
    failed = [report.pack for report in reports if report.failures]
    print(f"\nFailed: {', '.join(failed)}" if failed else f"\nProved: {', '.join(library.packs)}")
    return 1 if failed else 0

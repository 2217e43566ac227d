"""`shirei check`."""

from argparse import ArgumentParser, Namespace
from pathlib import Path

from shirei.pack import SPECIAL_CARDS
from shirei_build.library import load_library
from shirei_build.prove import prove
from shirei_build.prove.printing import report_lines


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument("--hq", type=Path, metavar="DIR", help="a headquarters' folder")
    parser.add_argument("--pack", action="append", metavar="ID", help="only this pack (may be repeated)")


def run(options: Namespace) -> int:
    library = load_library(options.hq, options.pack)
    for name, pack in library.packs.items():
        cards = sum(card not in SPECIAL_CARDS for card in pack["cards"])
        print(f"{name}: valid, {cards} cards, {len(pack['questions'])} questions", flush=True)
    failed = []
    for name, pack in library.packs.items():
        report = prove(pack, library.hq["options"].get(name, {}))
        print("", *report_lines(report), sep="\n", flush=True)
        if report.failures:
            failed.append(name)
    print(f"\nFailed: {', '.join(failed)}" if failed else f"\nProved: {', '.join(library.packs)}")
    return 1 if failed else 0

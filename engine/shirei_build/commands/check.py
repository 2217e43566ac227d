"""`shirei check`."""

from argparse import ArgumentParser, Namespace
from pathlib import Path

from shirei.pack import SPECIAL_CARDS
from shirei_build.library import load_library


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument("--hq", type=Path, metavar="DIR", help="a headquarters' folder")
    parser.add_argument("--pack", action="append", metavar="ID", help="only this pack (may be repeated)")


def run(options: Namespace) -> int:
    for name, pack in load_library(options.hq, options.pack).packs.items():
        cards = sum(card not in SPECIAL_CARDS for card in pack["cards"])
        print(f"{name}: valid, {cards} cards, {len(pack['questions'])} questions")
    return 0

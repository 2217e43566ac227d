"""Mutation testing of engine/shirei: makes one small fault at a time, and sees whether a test notices.

Run `.venv/bin/python tests/tools/mutation STATE_FOLDER [PACKAGE ...]` on Linux. A second run goes on from the first:
it tries changed code afresh, and tries each survivor against the tests that it has not yet met.

A mutant is `killed` or `timed out` only by a test that passes without it. It has `survived` if it passed every test
that reaches it, and is `capped` if it passed those that there was time for. Stock tools start pytest for each mutant,
which here would take longer than the tests.
"""

import argparse
import importlib
import sys
from collections import Counter, defaultdict
from pathlib import Path

import hypothesis
import pytest
from mutants import units_of
from runner import Journal, Runner

from shirei_build._host.paths import CHECKOUT, ENGINE

TESTS = ["engine/shirei", "engine/shirei_view", "protocols"]
OUTCOMES = ["killed", "timed out", "survived", "capped", "not covered", "not run"]


def engine_units():
    for file in sorted((ENGINE / "shirei").rglob("*.py")):
        module = ".".join(file.relative_to(ENGINE).with_suffix("").parts).removesuffix(".__init__")
        importlib.import_module(module)
        yield from units_of(file, module)


def report(units, results, survivors):
    counts, lines = defaultdict(Counter), []
    for unit in units:
        file = Path(unit.file).relative_to(ENGINE / "shirei")
        for key, mutant in unit.mutants.items():
            outcome = results.get(key, {"outcome": "not run"})["outcome"]
            for row in (file.parts[0] if file.parent.name else "others", "total"):
                counts[row][outcome] += 1
            if outcome in OUTCOMES[2:5]:
                lines.append(f"{outcome}\t{file}:{unit.describe(mutant)}\n")
    survivors.write_text("".join(lines), "utf-8")
    print(f"{'':10}", *(f"{outcome:>11}" for outcome in (*OUTCOMES, "score")))
    for row, count in sorted(counts.items()):
        score = (count["killed"] + count["timed out"]) / max(1, count.total() - count["not run"])
        print(f"{row:10}", *(f"{count[outcome]:11}" for outcome in OUTCOMES), f"{score:11.1%}")
    print(f"The survivors are listed in {survivors}")


def main():
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("state", type=Path, help="the folder that keeps the results")
    parser.add_argument("packages", nargs="*", default=[""], help="such as _desk.board, or _desk:25 for a fixed 25%%")
    parser.add_argument("--cap", type=float, default=1, help="seconds of tests for each mutant in this run")
    parser.add_argument("--jobs", type=int, default=2)
    parser.add_argument("--survivors", action="store_true", help="try only those that have survived so far")
    parser.add_argument("--report", action="store_true", help="only print the results so far")
    options = parser.parse_args()
    options.state.mkdir(parents=True, exist_ok=True)
    units, results = list(engine_units()), Journal(options.state / "mutants.jsonl")
    chosen = {}
    for name, _, percent in (package.partition(":") for package in options.packages):
        named = [unit for unit in units if unit.module.startswith(f"shirei.{name}")]
        if not named or not (percent or "0").isdecimal():
            parser.error(f"{name}:{percent} is not a part of the engine, with or without a percentage")
        chosen |= {unit: int(percent or 100) for unit in named if unit not in chosen}
    status = 0
    if not options.report:
        phases = [hypothesis.Phase.explicit, hypothesis.Phase.generate]
        hypothesis.settings.register_profile("mutation", phases=phases, derandomize=True, database=None, deadline=None)
        hypothesis.settings.load_profile("mutation")
        folders = [str(CHECKOUT / "tests" / folder) for folder in TESTS]
        flags = ["-q", "-m", "not slow", "--assert=plain", "--capture=sys", "--timeout=0", "-p", "no:cacheprovider"]
        status = pytest.main([*folders, *flags], [Runner(units, list(chosen.items()), options, results)])
        results.reload()
    report(chosen, results, options.state / "survivors.txt")
    return status


if __name__ == "__main__":
    sys.exit(main())

"""The benchmark (docs/performance.md): `python3 build.py test --bench [PART...]`."""

import sys
import tempfile
import time
from functools import cache
from pathlib import Path

from playwright.sync_api import expect, sync_playwright

from bench import board, commands, effort, hub, linked, load, memory, paper, parsed, peers, rules
from bench.browsing import held_to, on_disk
from bench.contenders import all_contenders, write_contenders
from bench.release import release_1
from shirei_build._load.library import load_library
from shirei_build._render.site.screens import make_renderer
from support.sites import Host, shirei

RELEASE = ("peers", "parsed", "freezes", "slow", "dispatch", "memory", "download", "check")
"""The parts that measure release 1 too. The name `release` stands for them all."""
PARTS = (*RELEASE, "stored", "board", "linked", "hub", "taps", "paper", "rules", "commands")
ROUNDS = 9
SLOW_SHARE = 0.5


def measure(parts, site, folder):
    library = load_library()
    aichi = library.packs["aichi-2009"]
    expect.set_options(timeout=300_000)

    @cache
    def contenders():
        translator = make_renderer(library).translator("ja", library.hq["options"]["aichi-2009"])
        write_contenders(folder / "peers", site, aichi, translator)
        return all_contenders(site, release_1().site, folder / "peers")

    @cache
    def context():
        """One browser for the parts that take turns, so that each contender is installed once."""
        made = on_disk(chromium, folder / "profile")
        print(f"Chromium {made.browser.version}\n", flush=True)
        for each in contenders().values():
            each.url(made)
        return made

    def slowly(work):
        with held_to(context().browser, SLOW_SHARE):
            work(context(), contenders(), 3)

    def freezes():
        peers.freezes(context(), contenders(), 3, cached=False)
        print("On half a core:\n")
        slowly(lambda *given: peers.freezes(*given, cached=True))

    def memories():
        # Another browser would share the program's pages, and so lower each process's share of them.
        if context.cache_info().currsize:
            context().close()
            context.cache_clear()
        memory.measure(chromium, contenders(), folder / "memory", 1000)
        print("On half a core:\n")
        memory.measure(chromium, contenders(), folder / "slow-memory", 100, SLOW_SHARE)

    measures = {
        "peers": lambda: peers.compare(context(), contenders(), 5),
        "parsed": lambda: parsed.measure(chromium, contenders(), ROUNDS),
        "freezes": freezes,
        "slow": lambda: slowly(peers.compare_slowly),
        "dispatch": lambda: slowly(peers.dispatch),
        "memory": memories,
        "download": lambda: effort.download(site, release_1().site),
        "check": lambda: commands.check(release_1()),
        "stored": lambda: load.stored(chromium, Host(site).url, folder, 2 * ROUNDS),
        "board": lambda: board.measure(chromium, Host(site).url, folder, aichi, ROUNDS),
        "linked": lambda: linked.measure(chromium, site, folder, aichi, ROUNDS),
        "hub": lambda: hub.measure(chromium, site, folder, aichi, ROUNDS),
        "taps": lambda: effort.taps(library),
        "paper": lambda: paper.measure(library),
        "rules": lambda: rules.measure(chromium, Host(site).url, folder, 3),
        "commands": lambda: commands.measure(folder),
    }
    with sync_playwright() as playwright:
        chromium = playwright.chromium
        for part in parts:
            print(f"## {part}\n", flush=True)
            began = time.monotonic()
            measures[part]()
            print(f"({time.monotonic() - began:.0f} s)\n", flush=True)


def main(names, folder):
    parts = [part for name in names for part in (RELEASE if name == "release" else [name])]
    if unknown := [part for part in parts if part not in PARTS]:
        sys.exit(f"there is no part {unknown[0]!r}; there are release, {', '.join(PARTS)}")
    built = shirei("build", "--out", folder / "dist")
    assert built.returncode == 0, built.stderr
    measure(parts, folder / "dist", folder)


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        main(sys.argv[1:] or PARTS, Path(scratch))

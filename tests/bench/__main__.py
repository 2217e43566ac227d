"""The benchmark (docs/performance.md): `python3 build.py test --bench [PART...]`."""

import sys
import tempfile
from pathlib import Path

from playwright.sync_api import expect, sync_playwright

from bench import board, commands, effort, hub, linked, load, paper, parsed, peers, rules
from bench.browsing import held_to, on_disk
from bench.contenders import write_contenders
from shirei_build._load.library import load_library
from shirei_build._render.site.screens import make_renderer
from support.sites import Host, shirei

PARTS = (
    "peers",
    "parsed",
    "freezes",
    "stored",
    "board",
    "linked",
    "hub",
    "memory",
    "slow",
    "download",
    "taps",
    "paper",
    "rules",
    "commands",
)
ROUNDS = 9
SLOW_SHARE = 0.5


def main(parts, folder):
    if unknown := [part for part in parts if part not in PARTS]:
        sys.exit(f"there is no part {unknown[0]!r}; there are {', '.join(PARTS)}")
    site, library = folder / "dist", load_library()
    built = shirei("build", "--out", site)
    assert built.returncode == 0, built.stderr
    translator = make_renderer(library).translator("ja", library.hq["options"]["aichi-2009"])
    aichi = library.packs["aichi-2009"]
    write_contenders(folder / "peers", site, aichi, translator)
    pages = {"shirei": (site, "")} | {name: (folder / "peers", f"{name}.html") for name in ("bare", "survey", "stock")}
    expect.set_options(timeout=300_000)
    with sync_playwright() as playwright:

        def in_browser(measure):
            with on_disk(playwright.chromium, tempfile.mkdtemp(dir=folder)) as context:
                print(f"Chromium {context.browser.version}\n", flush=True)
                measure(context)

        def slowly(context):
            with held_to(context.browser, SLOW_SHARE):
                peers.compare(context, pages, 5)

        measures = {
            "peers": lambda: in_browser(lambda context: peers.compare(context, pages, ROUNDS)),
            "parsed": lambda: parsed.measure(playwright.chromium, pages, 2 * ROUNDS),
            "freezes": lambda: in_browser(lambda context: peers.freezes(context, pages, 5)),
            "stored": lambda: load.stored(playwright.chromium, Host(site).url, folder, 2 * ROUNDS),
            "board": lambda: board.measure(playwright.chromium, Host(site).url, folder, aichi, ROUNDS),
            "linked": lambda: linked.measure(playwright.chromium, site, folder, aichi, ROUNDS),
            "hub": lambda: hub.measure(playwright.chromium, site, folder, aichi, ROUNDS),
            "memory": lambda: load.memory(playwright.chromium, Host(site).url, folder),
            "slow": lambda: in_browser(slowly),
            "download": lambda: effort.download(site),
            "taps": lambda: effort.taps(library),
            "paper": lambda: paper.measure(library),
            "rules": lambda: rules.measure(playwright.chromium, Host(site).url, folder, 3),
            "commands": lambda: commands.measure(folder),
        }
        for part in parts:
            print(f"## {part}\n", flush=True)
            measures[part]()


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        main(sys.argv[1:] or PARTS, Path(scratch))

"""How long the commands take at their usual size, and at ten times that."""

import os
import re
import shutil
import subprocess
import sys
import time
from pathlib import Path
from tempfile import TemporaryFile

from bench.figures import table, verdict
from bench.year import YEAR, write_year
from shirei_build._host.paths import PROTOCOLS, cache

PACKS = ("aichi-2009", "fdma-v3", "fdma-2014", "seattle-2007")


def _resident(pid):
    """Of a process and all below it, in bytes. Linux only."""
    try:
        pages = int(Path(f"/proc/{pid}/statm").read_text().split()[1])
        tasks = Path(f"/proc/{pid}/task").glob("*/children")
        children = [child for file in tasks for child in file.read_text().split()]
    except OSError:
        return 0
    return pages * os.sysconf("SC_PAGE_SIZE") + sum(map(_resident, children))


def timed(*arguments, cache_folder=None, python=(sys.executable, "-P")):
    """Seconds on the clock, seconds of CPU, and the most megabytes that its processes held together."""
    environment = os.environ | ({"SHIREI_CACHE": str(cache_folder)} if cache_folder else {})
    before, most = os.times(), 0
    command = [*python, "-m", "shirei_build", *arguments]
    with TemporaryFile() as said, subprocess.Popen(command, env=environment, stdout=said, stderr=said) as process:
        while process.poll() is None:
            most = max(most, _resident(process.pid))
            time.sleep(0.1)
        said.seek(0)
        assert process.returncode == 0, said.read().decode()
    after = os.times()
    return f"{after.elapsed - before.elapsed:.1f}", f"{sum(after[2:4]) - sum(before[2:4]):.1f}", f"{most / 1e6:,.0f}"


def copies(folder, times, packs=PACKS, renamed=None):
    """A headquarters with these packs so many times over, as private ones."""
    names = []
    for number in range(times):
        for pack in packs:
            names.append(f"{(renamed or {}).get(pack, pack)}-{number}")
            copy = shutil.copytree(PROTOCOLS / pack, folder / "packs" / names[-1])
            text = (copy / "pack.yaml").read_text("utf-8")
            (copy / "pack.yaml").write_text(re.sub("(?m)^id: .*", f"id: {names[-1]}", text), "utf-8")
    (folder / "hq.yaml").write_text(f"packs: [{', '.join(names)}]", "utf-8")
    return folder


def with_only_npm(folder):
    """A cache as it is once set up, before any build."""
    for packages in cache().glob("npm-*"):
        folder.mkdir(exist_ok=True)
        (folder / packages.name).symlink_to(packages)
    return folder


def _rows(folder):
    empty, site = with_only_npm(folder / "cache"), folder / "site"
    for name in ("`build`, the first", "`build`, again"):
        yield name, "4 packs, 32 PDFs", *timed("build", "--out", site, cache_folder=empty)
    yield "`diff`", "fdma-v3 with fdma-2014", *timed("diff", "fdma-v3", "fdma-2014")
    for calls in (YEAR // 10, YEAR):
        year = folder / f"year-{calls}"
        year.mkdir()
        write_year(year, calls)
        size = f"{calls:,} calls, {(year / 'calls-01.json').stat().st_size / 1e6:,.0f} MB"
        yield "`report`", size, *timed("report", year, "--outcomes", year / "outcomes.csv", "--out", folder / "report")
    many = copies(folder / "many", 10)
    old, new = (copies(folder / pack, 10, [pack], {pack: "fdma"}) for pack in ("fdma-v3", "fdma-2014"))
    yield "`check`", "40 packs", *timed("check", "--hq", many)
    yield "`diff`", "10 such pairs", *timed("diff", old, new)
    yield "`build`, the first", "40 packs, 320 PDFs", *timed("build", "--hq", many, "--out", site, cache_folder=empty)


def check(release):
    arguments = ["check", *(f"--pack={pack}" for pack in PACKS)]
    now, then = timed(*arguments), timed(*arguments, cache_folder=release.cache, python=(release.python, "-I"))
    rows = [["shirei", *now, *verdict(float(now[0]), 15)], ["release 1", *then, "", ""]]
    table(["`check`, four packs", "seconds", "CPU seconds", "MB of memory", "target", ""], rows)


def measure(folder):
    table(["command", "size", "seconds", "CPU seconds", "MB of memory"], _rows(folder))

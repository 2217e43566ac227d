import csv
import shutil
from itertools import count

import pytest

from shirei_build._check.parallel import prove_all
from shirei_build._cli import main
from shirei_build._load.drills import load_drills
from support.drills import Trainee
from support.exports import as_written, export_of
from support.small_set import small_set


@pytest.fixture
def shirei(capsys):
    """Runs a command in this process, and gives its status and all that it printed."""

    def run(*words):
        status = main([*map(str, words)])
        return status, "".join(capsys.readouterr())

    return run


@pytest.fixture
def changed(protocols):
    """`changed(CHANGE, ...)` makes these the changes of a headquarters that offers `small`."""
    protocols.write("hq/hq.yaml", "packs: [small]\n")

    def write(*changes, file="small"):
        lines = "".join(f"  - {{{change}, why: because}}\n" for change in changes)
        protocols.write(f"hq/changes/{file}.yaml", f"changes:\n{lines}")
        return protocols

    return write


@pytest.fixture
def private(protocols, tmp_path):
    """The folder of a headquarters whose private pack is `small`, for the commands to work on."""
    folder = tmp_path / "本部 hq"
    shutil.copytree(protocols.folder / "small", folder / "packs" / "small")
    (folder / "changes").mkdir()
    (folder / "hq.yaml").write_text("packs: [small]\ninterpreter: 000-1\n", "utf-8")
    return folder


@pytest.fixture(scope="session")
def reports(library):
    """Each shipped pack's report."""
    return {report.pack: report for report in prove_all(library)}


class Written:
    """A report's folder."""

    def __init__(self, out, status):
        self.out, self.status = out, status

    @property
    def page(self):
        return (self.out / "report.html").read_text("utf-8")

    def rows(self, name):
        with (self.out / f"{name}.csv").open(encoding="utf-8-sig", newline="") as file:
            return list(csv.reader(file))[1:]

    def table(self, name):
        """Each row's other cells, joined by spaces, under its first."""
        return {row[0].removeprefix("'"): " ".join(row[1:]).strip() for row in self.rows(name)}


@pytest.fixture(scope="session")
def pack(library):
    return library.packs["aichi-2009"]


@pytest.fixture(scope="session")
def calls(pack):
    return small_set(pack)


@pytest.fixture(scope="session")
def export(pack, calls):
    return as_written(export_of(pack, *calls))


@pytest.fixture(scope="session")
def report(tmp_path_factory):
    """Runs the command in English, on exports and outcomes that are given as their contents."""

    def run(*exports, outcomes=None, options=(), out=None):
        folder, numbers = tmp_path_factory.mktemp("review"), count(1)

        def saved(contents, name=None):
            file = folder / (name or f"calls-{next(numbers)}.json")
            file.write_bytes(contents.encode() if isinstance(contents, str) else contents)
            return file

        out = out or folder / "report"
        arguments = [*map(saved, exports), "--out", out, "--lang", "en", *options]
        arguments += [] if outcomes is None else ["--outcomes", saved(outcomes, "outcomes.csv")]
        return Written(out, main(["report", *map(str, arguments)]))

    return run


@pytest.fixture(scope="session")
def books(library):
    return load_drills(library).catalogs


@pytest.fixture
def trainee(library, books):
    return lambda drill, pack="aichi-2009", options=None: Trainee(library.packs[pack], books[pack], drill, options)

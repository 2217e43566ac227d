import csv
from itertools import count

import pytest

from shirei_build._cli import main
from support.exports import as_written, export_of
from support.small_set import small_set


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

"""A pack as release 1 stored it with its calls, against today's."""

import gzip
import json

import pytest

from shirei._analysis.diff.changes import compare
from support.formats import FORMATS
from support.version_pairs import backtest_of, version

pytestmark = pytest.mark.slow

EXPORT = gzip.decompress((FORMATS / "export-1.json.gz").read_bytes())


@pytest.fixture(scope="module")
def stored():
    [text] = json.loads(EXPORT)["packs"].values()
    return json.loads(text)


@pytest.mark.parametrize("forwards", [True, False])
def test_the_waiting_script_comes_or_goes_and_the_stored_calls_are_taken_again(library, stored, forwards):
    today = library.packs[stored["id"]]
    versions = (version(stored), version(today))[:: 1 if forwards else -1]
    changes = compare(*versions).changes
    waiting = {change.direction for change in changes if change.kind.aspect[:2] == ("script", "waiting")}
    assert waiting == {"up" if forwards else "down"}

    replayed, collection = backtest_of(versions, EXPORT)
    assert (replayed.foreign, len(replayed.calls) + replayed.untriaged) == (0, len(collection.facts))
    assert replayed.calls

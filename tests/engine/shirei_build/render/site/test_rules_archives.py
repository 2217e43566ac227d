"""What the browser is given to compile drafts with. tests/engine/shirei_build/rules/test_browser.py runs it."""

import gzip
import io
import json
import zipfile

import pytest

from shirei_build._load.compiler.library import compile_library
from shirei_build._render.site.rules_archives import SOURCES, rules_archives

pytestmark = pytest.mark.slow


def test_only_the_packs_on_offer_and_their_bases_are_carried(library):
    private = {"hq/packs/secret/pack.yaml": "id: secret\nextends: aichi-2009\n", "hq/hq.yaml": "packs: [fdma-2014]\n"}
    offering = compile_library({**library.inputs.files, **private})
    with zipfile.ZipFile(io.BytesIO(gzip.decompress(rules_archives(offering, {"fdma-2014": []})[SOURCES]))) as archive:
        text = archive.read("site.json").decode()
    packs = {name.split("/")[-2] for name in json.loads(text)["files"] if name.endswith("/pack.yaml")}
    assert packs == {"fdma-2014", "fdma-v3"}
    assert "secret" not in text


def test_with_all_four_packs_the_download_is_within_its_budget(library):
    archives = rules_archives(library, {name: [] for name in library.packs})
    assert sum(map(len, archives.values())) < 650_000

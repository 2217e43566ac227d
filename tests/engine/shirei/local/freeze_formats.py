"""Writes the fixtures of the present format of local data. It is run by name, once for each new format."""

import gzip
import json

from shirei._local import LOCAL_FORMAT
from support.formats import FORMATS
from support.tablets import kept


def test_freeze(tablet):
    made = {"hq": tablet.equipped().file(), "store": json.dumps(tablet.store, ensure_ascii=False).encode()}
    for name, data in made.items():
        file = FORMATS / f"{name}-{LOCAL_FORMAT}.json.gz"
        if not file.exists():
            file.write_bytes(gzip.compress(data, mtime=0))
        assert kept(f"{name}-{LOCAL_FORMAT}") == data

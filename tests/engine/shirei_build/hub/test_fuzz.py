"""The hub's database, as an earlier hub left it and damaged."""

import gzip

import pytest
from pycrdt import Array, Doc

from shirei._errors import InputError
from shirei_build._hub.store import UpdateStore
from support.formats import FORMATS
from support.fuzz import SCALE, seeded

STORED = gzip.decompress((FORMATS / "hub-1.sqlite.gz").read_bytes())


def test_the_first_format_opens_whole(tmp_path):
    (tmp_path / "rooms").write_bytes(STORED)
    store, document = UpdateStore(tmp_path / "rooms"), Doc()
    for update in store.read("room"):
        document.apply_update(update)
    store.close()
    assert list(document.get("entries", type=Array)) == [b"one", b"two"]


@pytest.mark.parametrize(("whole", "damaged"), [(b"CREATE TABLE", b"CREATE \xddABLE"), (b"data BLOB", b"dada BLOB")])
def test_a_damaged_schema_is_set_aside(tmp_path, whole, damaged):
    (tmp_path / "rooms").write_bytes(STORED.replace(whole, damaged))
    store = UpdateStore(tmp_path / "rooms")
    assert (store.set_aside.name, store.sizes()) == ("rooms.damaged", {})
    store.close()


def test_a_damaged_database_opens_or_is_set_aside_whole(tmp_path):
    chance, seen, file = seeded(), set(), tmp_path / "rooms"
    used = [at for at, byte in enumerate(STORED) if byte]
    for _ in range(40 * SCALE):
        data = bytearray(STORED)
        data[chance.choice(used)] = chance.randrange(256)
        file.write_bytes(data)
        try:
            store = UpdateStore(file)
        except InputError as error:
            seen.add(str(error).startswith(f"cannot use {file}: ") or "unclear")
            continue
        assert store.set_aside is None or store.set_aside.stat().st_size >= len(data)
        assert all(isinstance(update, bytes) for room in store.sizes() for update in store.read(room))
        store.expire(0, ())
        store.close()
        seen.add(store.set_aside is None)
    assert seen == {True, False}

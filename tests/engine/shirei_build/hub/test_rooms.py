"""The hub's rooms, through real WebSockets on loopback."""

import asyncio
import os
import random
import re
import sqlite3
import threading
import time
from contextlib import asynccontextmanager, closing
from pathlib import Path

import pytest
from aiohttp import ClientSession, WSMsgType
from pycrdt import Array, Doc, create_sync_message, create_update_message, handle_sync_message

from shirei._errors import InputError
from shirei_build._host.paths import SITE_SRC
from shirei_build._host.server import listening_socket
from shirei_build._hub import limits, rooms
from shirei_build._hub.files import StaticFiles
from shirei_build._hub.server import Listener, run_hub
from shirei_build._hub.store import RoomWrite, UpdateStore

ROOM, OTHER = (f"shirei-{digit * 32}" for digit in "ab")
PANICS = [bytes.fromhex("010201000101016501000000027701747401780101010001")]
"""A damaged update, on which pycrdt's Rust core divides by zero."""


class Client:
    def __init__(self, socket):
        self.socket, self.doc = socket, Doc()
        self.entries = self.doc.get("entries", type=Array)

    async def change(self, edit):
        before = self.doc.get_state()
        edit(self.entries)
        await self.socket.send_bytes(create_update_message(self.doc.get_update(before)))

    async def add(self, entry):
        await self.change(lambda entries: entries.append(entry))

    async def synced(self):
        """The entries, once the hub has dealt with all that was sent to it."""
        await self.socket.send_bytes(create_sync_message(self.doc))
        while True:
            message = await self.socket.receive_bytes()
            if message[0] == 0:
                handle_sync_message(message[1:], self.doc)
            if message[:2] == b"\0\1":
                return [bytes(each) for each in self.entries]

    async def close_code(self):
        while (await self.socket.receive()).type == WSMsgType.BINARY:
            pass
        return self.socket.close_code


async def until(is_done):
    while not is_done():
        await asyncio.sleep(0.005)


@pytest.fixture
def hub(tmp_path, monkeypatch):
    """`async with hub() as join`, and then `await join(ROOM)`. Each use is a restart."""
    monkeypatch.setattr(rooms, "SAVE_SECONDS", 0.01)

    @asynccontextmanager
    async def running():
        with listening_socket("127.0.0.1", 0) as socket, closing(UpdateStore(running.file)) as running.store:
            url, started = f"ws://127.0.0.1:{socket.getsockname()[1]}/under/a/path", asyncio.Event()
            site, hooks = Listener(socket, StaticFiles({})), {"say": running.said.append, "upkeep": list}
            serving = asyncio.create_task(run_hub(site, None, running.store, started=started.set, **hooks))
            await started.wait()

            async def join(room=ROOM):
                return Client(await session.ws_connect(f"{url}/{room}", max_msg_size=0))

            try:
                async with asyncio.timeout(60), ClientSession() as session:
                    yield join
            finally:
                serving.cancel()
                await asyncio.wait([serving])
            assert serving.cancelled()

    running.file, running.said = tmp_path / "events.sqlite", []
    return running


def scenario(steps):
    """After a test with a browser, Playwright's loop still counts as running here. It is set aside meanwhile."""
    other = asyncio._get_running_loop()
    asyncio._set_running_loop(None)
    try:
        asyncio.run(steps())
    finally:
        asyncio._set_running_loop(other)


def test_rooms_are_apart_and_outlive_a_restart_and_deleted_entries_leave_the_disk(hub):
    kept, purged = os.urandom(40), os.urandom(40)

    @scenario
    async def _():
        async with hub() as join:
            one, two, other = await join(), await join(), await join(OTHER)
            await one.add(purged)
            await one.add(kept)
            await one.synced()
            assert (await two.synced(), await other.synced()) == ([purged, kept], [])
        assert purged in hub.file.read_bytes()
        async with hub() as join:
            late = await join()
            assert await late.synced() == [purged, kept]
            await late.change(lambda entries: entries.pop(0))
            await until(lambda: purged not in b"".join(map(Path.read_bytes, hub.file.parent.iterdir())))
        async with hub() as join:
            assert await (await join()).synced() == [kept]


def test_a_room_is_deleted_three_days_after_its_last_change_unless_it_is_open(tmp_path, hub):
    now, old = time.time(), os.urandom(40)
    with closing(UpdateStore(hub.file)) as store:
        store.write([RoomWrite(name, [old], False) for name in ("old", "open")], now - limits.KEEP_SECONDS - 60)
        store.write([RoomWrite("recent", [b"1"], False)], now - limits.KEEP_SECONDS + 600)
        assert store.expire(now - limits.KEEP_SECONDS, {"open"}) == ["old"]

    @scenario
    async def _():
        async with hub():
            await until(lambda: old not in hub.file.read_bytes())

    with closing(UpdateStore(hub.file)) as store:
        assert store.sizes() == {"recent": 1}


def test_fuzz_a_damaged_message_closes_only_the_connection_that_brought_it(hub):
    source, rng = Doc(), random.Random(1)
    source.get("entries", type=Array).extend([b"abc", "text", {"a": [1]}])
    good = create_update_message(source.get_update())

    @scenario
    async def _():
        async with hub() as join:
            steady = await join()
            await steady.add(b"held")
            for bad in (b"", b"\0", b"\0\2\2\xff\xff", b"\0\0\1\xff", b"\1\1\1", b"\1\5\1\1\1\1{"):
                client = await join()
                await client.socket.send_bytes(bad)
                assert await client.close_code() == 1007, bad
            client = await join()
            await client.socket.send_str("text")
            assert await client.close_code() == 1003
            for _ in range(150 * int(os.environ.get("SHIREI_FUZZ", "1"))):
                bad = bytearray(good)
                for at in rng.sample(range(3, len(bad)), 2):
                    bad[at] = rng.choice([0, 1, 127, 255, rng.randrange(256)])
                client = await join(OTHER)
                await client.socket.send_bytes(bad)
                await client.socket.close()
            assert await steady.synced() == [b"held"]
        async with hub() as join:
            assert await (await join()).synced() == [b"held"]


@pytest.mark.parametrize(
    ("limit", "value", "code"),
    [
        ("MOST_MESSAGE_BYTES", 500, 1009),
        ("MOST_DOCUMENT_BYTES", 500, 1009),
        ("MOST_STORED_BYTES", 500, 1009),
        ("MESSAGE_RATE", (5, 0), 1008),
        ("BYTE_RATE", (500, 0), 1008),
    ],
)
def test_a_client_that_passes_a_limit_is_closed_and_what_is_held_can_still_be_read(
    hub, monkeypatch, limit, value, code
):
    monkeypatch.setattr(limits, limit, value)

    @scenario
    async def _():
        async with hub() as join:
            client = await join()
            await client.add(b"held")
            await client.synced()
            await client.add(bytes(600))
            if limit != "MOST_MESSAGE_BYTES":
                for _ in range(5):
                    await client.add(b"more")
            assert await client.close_code() == code
            assert (await (await join()).synced())[0] == b"held"


@pytest.mark.parametrize("limit", ["MOST_ROOMS", "MOST_CONNECTIONS"])
def test_a_full_hub_turns_a_client_away_until_another_has_gone(hub, monkeypatch, limit):
    monkeypatch.setattr(limits, limit, 1)

    @scenario
    async def _():
        async with hub() as join:
            first = await join()
            await first.synced()
            assert await (await join(OTHER)).close_code() == 1013
            await first.socket.close()
            while (await (await join(OTHER)).socket.receive()).type != WSMsgType.BINARY:
                await asyncio.sleep(0.01)


def test_a_client_that_stops_reading_holds_up_no_other_and_is_closed(hub, monkeypatch):
    monkeypatch.setattr(limits, "MOST_UNSENT_BYTES", 3_000_000)

    @scenario
    async def _():
        async with hub() as join:
            stuck, busy = await join(), await join()
            for count in range(1, 31):
                await busy.add(bytes(1_000_000))
                await busy.socket.receive_bytes()
                if count == 1:
                    await busy.socket.receive_bytes()
            assert len(await busy.synced()) == 30
            await stuck.socket.send_bytes(create_sync_message(stuck.doc))
            assert await stuck.close_code() == 1013


def test_desks_stay_linked_while_the_disk_fails_and_all_is_saved_when_it_works(hub):
    def full(*_):
        raise sqlite3.OperationalError("database or disk is full")

    @scenario
    async def _():
        async with hub() as join:
            one, two = await join(), await join()
            hub.store.write = full
            await one.add(b"first")
            await until(lambda: hub.said)
            await one.add(b"second")
            await one.synced()
            assert await two.synced() == [b"first", b"second"]
            del hub.store.write
            await until(lambda: len(hub.said) == 2)
        assert "disk is full. The desks stay linked." in hub.said[0]
        assert hub.said[1] == "Saving works again."
        async with hub() as join:
            assert await (await join()).synced() == [b"first", b"second"]


def test_what_arrives_during_a_save_just_before_a_stop_is_saved_too(hub):
    saving = threading.Event()

    @scenario
    async def _():
        async with hub() as join:
            write = hub.store.write
            hub.store.write = lambda *values: (saving.set(), time.sleep(0.3), write(*values))
            client = await join()
            await client.add(b"first")
            await until(saving.is_set)
            await client.add(b"second")
            await client.synced()
        async with hub() as join:
            assert await (await join()).synced() == [b"first", b"second"]


@pytest.mark.parametrize("stored", [[b"\xff\xff"], PANICS])
def test_a_room_that_cannot_be_read_starts_empty_and_works(hub, stored):
    with closing(UpdateStore(hub.file)) as store:
        store.write([RoomWrite(ROOM, stored, False)], time.time())

    @scenario
    async def _():
        async with hub() as join:
            client = await join()
            await client.add(b"again")
            await client.synced()
        async with hub() as join:
            assert await (await join()).synced() == [b"again"]


def test_a_panic_in_one_room_has_its_desks_connect_again_and_touches_no_other(hub):
    @scenario
    async def _():
        async with hub() as join:
            steady, beside, sender = await join(), await join(OTHER), await join(OTHER)
            await steady.add(b"held")
            await beside.synced()
            for update in PANICS:
                await sender.socket.send_bytes(create_update_message(update))
            assert [await sender.close_code(), await beside.close_code()] == [1012, 1012]
            assert await (await join()).synced() == [b"held"]
        async with hub() as join:
            assert await (await join(OTHER)).synced() == []


def test_a_damaged_file_is_set_aside_and_a_second_hub_is_refused(tmp_path):
    file = tmp_path / "events.sqlite"
    file.write_bytes(b"not a database" * 100)
    with closing(UpdateStore(file)) as store:
        assert (store.set_aside.read_bytes()[:5], store.sizes()) == (b"not a", {})
        with pytest.raises(InputError, match="another hub is using"):
            UpdateStore(file)


def test_the_limits_that_it_shares_with_a_desk_are_the_same():
    theirs = (SITE_SRC / "shell" / "replica" / "limits.js").read_text("utf-8")

    def numbers(name):
        return tuple(map(float, re.findall(r"\d[\de]*", re.search(rf"const {name} = (.*);", theirs)[1])))

    assert numbers("MOST_MESSAGE_BYTES") + numbers("MOST_DOCUMENT_BYTES") == (
        limits.MOST_MESSAGE_BYTES,
        limits.MOST_DOCUMENT_BYTES,
    )
    assert (numbers("MESSAGE_RATE"), numbers("BYTE_RATE")) == (limits.MESSAGE_RATE, limits.BYTE_RATE)
    assert (numbers("RECENT_DAYS")[0] + 1) * 86400 == limits.KEEP_SECONDS

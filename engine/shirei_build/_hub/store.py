"""Keeps each room's Yjs updates in SQLite. They are encrypted by the desks, and the hub cannot read them.

pycrdt's own stores keep a document's history and never forget one. Here purged text and old days must leave the disk.
"""

import sqlite3
from collections.abc import Collection, Iterable
from pathlib import Path
from typing import NamedTuple

from shirei._errors import InputError
from shirei._messages import Message

_SCHEMA = """
PRAGMA locking_mode = EXCLUSIVE;
PRAGMA auto_vacuum = FULL;
PRAGMA secure_delete = ON;
PRAGMA journal_mode = TRUNCATE;
BEGIN EXCLUSIVE;
CREATE TABLE IF NOT EXISTS updates (room TEXT NOT NULL, time REAL NOT NULL, data BLOB NOT NULL);
CREATE INDEX IF NOT EXISTS updates_by_room ON updates (room, time);
COMMIT;
"""
_DAMAGED = (sqlite3.SQLITE_CORRUPT, sqlite3.SQLITE_NOTADB, sqlite3.SQLITE_ERROR)
"""The last is for a schema that has lost a column's name."""
_READ = "SELECT CAST(data AS BLOB) FROM updates WHERE room = ? ORDER BY rowid"


class RoomWrite(NamedTuple):
    room: str
    updates: list[bytes]
    replaces: bool
    """They are the whole document, and take the place of what is stored."""


class UpdateStore:
    """Any thread may use it, one at a time."""

    def __init__(self, file: Path) -> None:
        self.file = file
        self.set_aside: Path | None = None
        """Where a damaged file was moved to. The desks hold every event, and fill the new one."""
        try:
            try:
                self._open()
            except (sqlite3.DatabaseError, UnicodeDecodeError) as error:
                # An error with no code is Python's, for text in the file that is not UTF-8.
                if getattr(error, "sqlite_errorcode", None) not in (None, *_DAMAGED):
                    raise
                self.set_aside = file.replace(file.with_suffix(".damaged"))
                self._open()
        except sqlite3.Error as error:
            if error.sqlite_errorcode == sqlite3.SQLITE_BUSY:
                raise InputError(Message("another hub is using {folder}; stop it first", folder=file.parent)) from None
            raise InputError(f"cannot use {file}: {error}") from None

    def _open(self) -> None:
        self._database = sqlite3.connect(self.file, timeout=0, check_same_thread=False)
        try:
            self._database.executescript(_SCHEMA)
            if self._database.execute("PRAGMA integrity_check(1)").fetchone() != ("ok",):
                raise sqlite3.DatabaseError("database disk image is malformed")
            self.sizes()
            self._database.execute("SELECT time FROM updates LIMIT 0")
        except (sqlite3.Error, UnicodeDecodeError):
            self._database.close()
            raise

    def read(self, room: str) -> list[bytes]:
        return [data for (data,) in self._database.execute(_READ, (room,))]

    def sizes(self) -> dict[str, int]:
        return dict(self._database.execute("SELECT room, SUM(LENGTH(data)) FROM updates GROUP BY room"))

    def write(self, writes: Iterable[RoomWrite], now: float) -> None:
        """All of them or none."""
        with self._database as database:
            for room, updates, replaces in writes:
                if replaces:
                    database.execute("DELETE FROM updates WHERE room = ?", (room,))
                database.executemany("INSERT INTO updates VALUES (?, ?, ?)", [(room, now, data) for data in updates])

    def expire(self, before: float, but: Collection[str]) -> list[str]:
        """Deletes the rooms that were last written before this time, and returns their names."""
        with self._database as database:
            found = database.execute("SELECT room FROM updates GROUP BY room HAVING MAX(time) < ?", (before,))
            rooms = [room for (room,) in found if room not in but]
            database.executemany("DELETE FROM updates WHERE room = ?", [(room,) for room in rooms])
        return rooms

    def close(self) -> None:
        self._database.close()

"""Lists source folders and writes output folders, the same way on every operating system."""

import shutil
import uuid
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path, PurePath
from typing import Final

from shirei._errors import InputError

_WINDOWS_LITTER: Final = ("thumbs.db", "desktop.ini")


def is_litter(path: PurePath) -> bool:
    """Whether it is hidden, or was left by a file manager: `.DS_Store`, `._card.yaml`, `Thumbs.db`."""
    return any(part.startswith(".") for part in path.parts) or path.name.lower() in _WINDOWS_LITTER


def source_files(folder: Path, pattern: str = "*") -> list[Path]:
    """The files that match, in the same order on every system."""
    found = (file for file in folder.glob(pattern) if file.is_file() and not is_litter(file.relative_to(folder)))
    return sorted(found, key=lambda file: file.parts)


def read_error(name: str | Path, cause: Exception) -> InputError:
    return InputError(f"cannot read {name}: {getattr(cause, 'strerror', None) or cause}")


@contextmanager
def writing(path: Path) -> Iterator[None]:
    """Names `path` in any failure. The system names none for a full disk, and otherwise a temporary file."""
    try:
        yield
    except OSError as error:
        raise InputError(f"cannot write {path}: {error.strerror or error}") from None


@contextmanager
def scratch_folder(parent: Path) -> Iterator[Path]:
    """A temporary folder whose files have `parent`'s permissions.

    `tempfile` makes one that only its owner can read, and on Windows a file keeps that when it is moved out.
    """
    folder = parent / f".shirei-{uuid.uuid4().hex[:8]}"
    folder.mkdir()
    try:
        yield folder
    finally:
        shutil.rmtree(folder, ignore_errors=True)


def check_writable(folder: Path) -> None:
    """Fails now, and not after a minute's work, if the folder cannot be made or written. It leaves nothing behind."""
    with writing(folder):
        nearest = next(each for each in (folder, *folder.absolute().parents) if each.exists())
        if not nearest.is_dir():
            raise InputError(f"{nearest} is a file; --out takes a folder")
        with scratch_folder(nearest) as scratch:
            (scratch / "probe").write_bytes(b"probe")

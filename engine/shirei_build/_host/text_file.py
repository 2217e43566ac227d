"""Decodes text files as editors on Japanese PCs save them, and replaces files atomically."""

import codecs
import os
import re
import sys
from contextlib import suppress
from pathlib import Path

from shirei_build._host.folders import read_error, writing


def decode(data: bytes) -> str:
    """UTF-8, UTF-16 with a byte order mark, or Shift_JIS (CP932)."""
    if data.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        return data.decode("utf-16")
    try:
        return data.decode("utf-8-sig")
    except UnicodeDecodeError as error:
        try:
            return data.decode("cp932")
        except UnicodeDecodeError:
            line = data.count(b"\n", 0, error.start) + 1
            raise ValueError(f"line {line} is neither UTF-8 nor Shift_JIS; save the file as UTF-8") from None


def read_input(name: str) -> str:
    """The text of a file named on the command line, where `-` is standard input."""
    try:
        return decode(sys.stdin.buffer.read() if name == "-" else Path(name).read_bytes())
    except (OSError, ValueError) as error:
        raise read_error(name, error) from None


def split_lines(text: str) -> list[str]:
    """Blank lines too, so that each line of output answers one of input. Only CR and LF end a line."""
    lines = re.split(r"\r\n|\r|\n", text)
    return lines if lines[-1] else lines[:-1]


def replace_text(file: Path, text: str) -> None:
    replace_bytes(file, text.encode())


def replace_bytes(file: Path, data: bytes) -> None:
    draft = file.with_name(f".{file.name}.{os.getpid()}.new")
    try:
        with writing(file):
            draft.write_bytes(data)
            draft.replace(file)
    finally:
        with suppress(OSError):  # On a read-only disk, even removing a file that is not there fails.
            draft.unlink()

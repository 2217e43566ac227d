"""Passes text between JavaScript and a worker as UTF-8.

Pyodide would copy a string a character at a time, which is slow, and leaves many times its size in garbage.
"""

from collections.abc import Callable
from typing import Any


def _received(value: Any) -> object:  # noqa: ANN401
    """Undoes `toWire` of site_src/workers/python.js."""
    return value.utf8.to_bytes().decode() if hasattr(value, "utf8") else value


def create(worker_class: Callable[..., object], *values: object) -> object:
    return worker_class(*map(_received, values))


def answer(worker: object, method: str, *values: object) -> bytes:
    """The JSON that this method of the worker returns. Empty if it returns nothing."""
    text: str | None = getattr(worker, method)(*map(_received, values))
    # Typed text can hold half of a surrogate pair, and this gives it JSON's own escape.
    return (text or "").encode("utf-8", "backslashreplace")

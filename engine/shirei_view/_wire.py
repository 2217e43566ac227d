"""Passes a worker's reply from Python to JavaScript."""


def answer(worker: object, method: str, *values: object) -> bytes:
    """The JSON that this method of the worker returns, as UTF-8. Empty if it returns nothing.

    Pyodide would copy a string a character at a time, which is slow, and leaves many times its size in garbage.
    """
    text: str | None = getattr(worker, method)(*values)
    # Typed text can hold half of a surrogate pair, and this gives it JSON's own escape.
    return (text or "").encode("utf-8", "backslashreplace")

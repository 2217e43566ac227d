"""How deep JSON goes, found without parsing it: in a browser, a parser that runs out of stack ends the worker."""

from itertools import accumulate
from typing import Final

_NOT_STRUCTURE: Final = bytes(set(range(256)) - set(b'"[]{}'))
_STEPS: Final = {ord("["): 1, ord("{"): 1, ord("]"): -1, ord("}"): -1}


def too_deep(text: str | bytes, deepest: int) -> bool:
    """Whether JSON nests too deeply. The text must begin outside a string, and may be cut short. Bytes are UTF-8."""
    data = text.encode(errors="replace") if isinstance(text, str) else text
    if len(data) - len(data.replace(b"{", b"").replace(b"[", b"")) <= deepest:  # Faster than `count`.
        return False
    if b"\\" in data:
        data = data.replace(b"\\\\", b"").replace(b'\\"', b"")
    brackets = b"".join(data.translate(None, _NOT_STRUCTURE).replace(b'""', b"").split(b'"')[::2])
    return max(accumulate(map(_STEPS.__getitem__, brackets)), default=0) > deepest

"""How deep JSON goes, found without parsing it: in a browser, a parser that runs out of stack ends the worker."""

from itertools import accumulate
from typing import Final

_NOT_STRUCTURE: Final = bytes(set(range(256)) - set(b'"[]{}'))
_STEPS: Final = {ord("["): 1, ord("{"): 1, ord("]"): -1, ord("}"): -1}


def too_deep(text: str, deepest: int) -> bool:
    """For JSON that begins outside a string. It need not be whole."""
    if text.count("{") + text.count("[") <= deepest:
        return False
    unescaped = text.encode(errors="replace").replace(b"\\\\", b"").replace(b'\\"', b"")
    brackets = b"".join(unescaped.translate(None, _NOT_STRUCTURE).replace(b'""', b"").split(b'"')[::2])
    return max(accumulate(map(_STEPS.__getitem__, brackets)), default=0) > deepest

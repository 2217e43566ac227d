"""Lets the compiler run in a browser, from .py files alone. Nothing else may call `install`.

jsonschema imports two packages that are not plain Python. `rpds` is native code, and gives it immutable collections.
`jsonschema_specifications` reads the meta-schemas from data files; they check schemas, which the compiler never does.
Each stand-in has only what jsonschema uses to validate a value.
"""

import sys
from types import SimpleNamespace
from typing import Final

_NEVER_USED: Final = ("yaml", "platformdirs", "uuid", "ipaddress")
"""What is imported there and never called. The YAML comes already parsed, and nothing is written to a disk."""


class _NeverUsedError(Exception):
    """Stands for any name in such a module, be it a base class, an exception or a function."""

    def __init__(self, *_: object, **__: object) -> None:
        raise NotImplementedError("this is left out of the browser's Python; see _rules/stand_ins.py")


def _never_used(name: str) -> type:
    if name.startswith("__"):
        raise AttributeError(name)
    return _NeverUsedError


class _HashTrieMap(dict[object, object]):
    @classmethod
    def convert(cls, items: dict[object, object]) -> "_HashTrieMap":
        return cls(items)

    def insert(self, key: object, value: object) -> "_HashTrieMap":
        return _HashTrieMap({**self, key: value})

    def update(self, other: dict[object, object]) -> "_HashTrieMap":  # type: ignore[override]
        return _HashTrieMap({**self, **other})

    def remove(self, key: object) -> "_HashTrieMap":
        return _HashTrieMap({other: value for other, value in self.items() if other != key})


class _HashTrieSet(frozenset[object]):
    def insert(self, item: object) -> "_HashTrieSet":
        return _HashTrieSet({*self, item})


class _List(tuple[object, ...]):
    def push_front(self, item: object) -> "_List":
        return _List((item, *self))


def install() -> None:
    """Call it before the compiler is imported."""
    meta_schemas = SimpleNamespace(contents=lambda uri: {"$id": uri, "id": uri}, combine=lambda registry: registry)
    stubs: dict[str, dict[str, object]] = {
        "rpds": {"HashTrieMap": _HashTrieMap, "HashTrieSet": _HashTrieSet, "List": _List},
        "jsonschema_specifications": {"REGISTRY": meta_schemas},
        **{name: {"__getattr__": _never_used} for name in _NEVER_USED},
    }
    for name, values in stubs.items():
        sys.modules[name] = type(sys)(name)
        vars(sys.modules[name]).update(values)

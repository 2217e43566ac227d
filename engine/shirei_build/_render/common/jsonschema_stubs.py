"""Lets jsonschema, and so the compiler, run in a browser from .py files alone. Nothing else may call `install`.

jsonschema imports two packages that are not plain Python. `rpds` is native code, and gives it immutable collections.
`jsonschema_specifications` reads the meta-schemas from data files; they check schemas, which the compiler never does.
Each stand-in has only what jsonschema uses to validate a value.
"""

import sys
from types import SimpleNamespace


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
    """Call it before jsonschema is imported."""
    meta_schemas = SimpleNamespace(contents=lambda uri: {"$id": uri, "id": uri}, combine=lambda registry: registry)
    stubs: dict[str, dict[str, object]] = {
        "rpds": {"HashTrieMap": _HashTrieMap, "HashTrieSet": _HashTrieSet, "List": _List},
        "jsonschema_specifications": {"REGISTRY": meta_schemas},
    }
    for name, values in stubs.items():
        sys.modules[name] = type(sys)(name)
        vars(sys.modules[name]).update(values)

"""Takes keys out of a part of a pack, above all those that only say where it comes from."""

from collections.abc import Collection, Mapping
from typing import Any, Final

_CITATIONS: Final = ("source", "reading", "own", "basis", "unconfirmed")
"""They change no call, so neither an approval nor a proof depends on them."""


def uncited(item: Mapping[str, Any]) -> dict[str, Any]:
    return without(item, _CITATIONS)


def without(item: Mapping[str, Any], keys: Collection[str]) -> dict[str, Any]:
    return {key: value for key, value in item.items() if key not in keys}

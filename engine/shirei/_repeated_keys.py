"""Refuses a JSON object that repeats a key. Left alone, `json` silently keeps the last value."""

from collections.abc import Callable


def refuse_repeats(error: Callable[[str], Exception]) -> Callable[[list[tuple[str, object]]], dict[str, object]]:
    """An `object_pairs_hook` that raises `error(key)`."""

    def hook(pairs: list[tuple[str, object]]) -> dict[str, object]:
        found: dict[str, object] = {}
        for key, value in pairs:
            if key in found:
                raise error(key)
            found[key] = value
        return found

    return hook

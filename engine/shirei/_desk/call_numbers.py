"""Tells apart the calls that two desks gave one number before they were in a team. The records keep that number."""

from collections.abc import Collection, Iterable
from typing import Final

from shirei._desk.listing import Listing

_MARK: Final = "/"
_SHORTEST: Final = 2


class CallNumbers:
    """Such a call is shown with the start of its id, as in 0401-090507/3F. So every desk shows it alike."""

    def __init__(self) -> None:
        self._given: dict[str, str] = {}
        """By call."""
        self._calls: dict[str, set[str]] = {}
        """By the number that they were given."""

    def replace(self, names: Collection[str], listings: Iterable[Listing]) -> set[str]:
        """Forgets the named calls, and takes these. Returns the calls that may now be shown differently."""
        given = {call["id"]: call["label"] for call in listings}
        moved = [name for name in names if self._given.get(name) != given.get(name)]
        labels = set()
        for name in moved:
            if name in self._given:
                labels.add(label := self._given.pop(name))
                self._calls[label].remove(name)
            if name in given:
                labels.add(label := given[name])
                self._given[name] = label
                self._calls.setdefault(label, set()).add(name)
        for label in [each for each in labels if not self._calls[each]]:
            del self._calls[label]
        return {name for label in labels for name in self._calls.get(label, ())}

    def distinct(self, call: Listing) -> Listing:
        """The listing, with a label that no other has."""
        label = self._shown(call["id"])
        return call if label == call["label"] else {**call, "label": label}

    def calls(self, label: str) -> list[str]:
        sharing = self._calls.get(label.rpartition(_MARK)[0], ())
        return sorted(self._calls.get(label) or (name for name in sharing if self._shown(name).startswith(label)))

    def _shown(self, name: str) -> str:
        label, length = self._given[name], _SHORTEST
        others = self._calls[label] - {name}
        while length < len(name) and any(other[:length].upper() == name[:length].upper() for other in others):
            length += 1
        return f"{label}{_MARK}{name[:length].upper()}" if others else label

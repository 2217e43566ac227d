"""Patients who became critical while the board was open, and whom the dispatcher has not seen.

The board holds its order, and may be scrolled or filtered, so their rows can be anywhere or nowhere.
"""

from collections.abc import Collection, Iterable, Mapping

from shirei._desk.patient_index import IndexedPatient, PatientIndex
from shirei._desk.patients import PatientState


class CriticalNews:
    def __init__(self, index: PatientIndex) -> None:
        self._index = index
        self._unseen: dict[str, PatientState] = {}
        """The state in which each became critical, in the order in which they did."""

    def follow(self, calls: Collection[str], before: Mapping[str, IndexedPatient]) -> None:
        """Takes in a change to these calls. `before` is what the index had for them."""
        for name in sorted(calls):
            now = self._index.patients.get(name)
            if now is None or not _is_critical(now):
                self._unseen.pop(name, None)
            elif not _is_critical(before.get(name)):
                self._unseen[name] = now.patient.state
            elif self._unseen.get(name) != now.patient.state and not now.patient.waiting:
                self._unseen.pop(name, None)  # Somebody has sent a unit.

    def unseen(self, in_view: Iterable[str]) -> list[str]:
        """The latest first. A patient whose row has once been in view is no longer news."""
        for name in in_view:
            self._unseen.pop(name, None)
        return [*reversed(self._unseen)]


def _is_critical(indexed: IndexedPatient | None) -> bool:
    return indexed is not None and indexed.patient.on_board and indexed.patient.lead["tone"] == "critical"

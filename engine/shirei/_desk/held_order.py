"""The order of the rows on the screen. It is held while the dispatcher works, so no row moves under a finger."""

from collections.abc import Collection, Mapping

from shirei._desk.patient_index import BoardQuery, IndexedPatient, PatientIndex


class HeldOrder:
    """A patient who no longer belongs keeps their row, and one who arrives is added at the end."""

    def __init__(self, index: PatientIndex, query: BoardQuery) -> None:
        self._index, self.query = index, query
        self.rows = index.ordered(query)
        """Each patient's first call."""
        self._held = set(self.rows)
        self._ranks: dict[str, tuple[object, ...] | None] = {}
        """Of the rows that have changed, where each ranked when the order was taken. None if it has arrived since."""
        self._misplaced: set[str] = set()
        self._disaster = index.board.disaster

    @property
    def arrivals(self) -> int:
        return sum(self._ranks[name] is None for name in self._misplaced)

    @property
    def unsorted(self) -> bool:
        """Whether taking the order again could change it."""
        return bool(self._misplaced) or self._disaster != self._index.board.disaster

    def follow(self, calls: Collection[str], before: Mapping[str, IndexedPatient]) -> None:
        """Takes in a change to these calls. `before` is what the index had for them."""
        belong, patients = set(self._index.matching(self.query, calls)), self._index.patients
        for name in sorted(belong - self._held, key=lambda each: (patients[each].patient.since, each)):
            self.rows.append(name)
            self._held.add(name)
            self._ranks[name] = None
        for name in self._held.intersection(calls):
            rank = self._ranks.setdefault(name, before[name].rank if name in before else None)
            if name in belong and rank == patients[name].rank:
                self._misplaced.discard(name)
            else:
                self._misplaced.add(name)

    def add_due(self) -> None:
        """Adds those whose call-back has fallen due, which no change to a call announces."""
        self.follow([name for name in self._index.board.callbacks_due if name not in self._held], {})

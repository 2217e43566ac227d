"""Who comes first: for a unit that several are waiting for, and for a call-back."""

from collections.abc import Iterable
from itertools import takewhile

from shirei._desk.board import Board
from shirei._desk.colouring import ORDER
from shirei._desk.patients import PatientEntry, urgency


def waiting_ahead(board: Board, patient: PatientEntry, kind: str) -> PatientEntry | None:
    """The first of those who are more urgent and are waiting for this kind of unit. A longer wait does not count."""

    def more_urgent(other: PatientEntry) -> bool:
        one_pack = other.lead["pack"] == patient.lead["pack"]
        return _priority(board, other, one_pack=one_pack) < _priority(board, patient, one_pack=one_pack)

    def wants(other: PatientEntry) -> bool:
        planned = any(kind in kinds for kinds in other.lead["summary"]["needs"].values())
        return kind in other.short_of or (planned and kind not in board.kinds_sent(other.lead["id"]))

    return next((each for each in takewhile(more_urgent, board.patients) if each.waiting and wants(each)), None)


def callback_order(board: Board, patients: Iterable[PatientEntry]) -> list[PatientEntry]:
    """As on the board, but one who did not answer goes behind their equals."""
    patients = list(patients)
    one_pack = len({patient.lead["pack"] for patient in patients}) == 1

    def place(patient: PatientEntry) -> tuple[object, ...]:
        attempts = [attempt for call in patient.calls for attempt in call["summary"]["call_backs"]]
        last = max(reversed(attempts), key=lambda attempt: attempt["at"], default=None)
        unanswered = last["at"] if last and last["reply"] == "no_answer" else 0
        return _priority(board, patient, one_pack=one_pack), unanswered, patient.since, patient.id

    return sorted(patients, key=place)


def _priority(board: Board, patient: PatientEntry, *, one_pack: bool) -> tuple[int, tuple[int, int]]:
    return ORDER.index(patient.colour) if board.disaster else 0, urgency(patient.lead, one_pack=one_pack)

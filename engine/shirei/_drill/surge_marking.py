"""Marks each round of the surge drill by how it was left, and makes the moves that leave it right.

Who is more urgent comes from the pack, in the board's own order. The rest are this drill's rules of the desk.
"""

from collections.abc import Iterator
from typing import NamedTuple

from shirei._calls.dispatch_log import ANSWERED, SAME_PATIENT
from shirei._calls.runs import DISPATCHED, DIVERTED, delivered, is_out, reached, status
from shirei._desk import moves
from shirei._desk.moves import Write
from shirei._desk.patients import urgency
from shirei._desk.roster import Trip
from shirei._drill.surge import SurgeMove, SurgeRun, take


class SurgeMiss(NamedTuple):
    kind: str
    call: str
    other: str = ""
    """A call that it is compared with."""


class ModelMove(NamedTuple):
    kind: str
    """`send`, `divert`, `join`, `call_back` or `next`."""
    move: SurgeMove
    call: str = ""
    unit: str = ""


class _SurgePatient(NamedTuple):
    id: str
    urgency: tuple[int, int]
    critical: bool
    trips: list[Trip]

    @property
    def out(self) -> list[Trip]:
        return [trip for trip in self.trips if is_out(trip.run)]

    @property
    def on_the_way(self) -> list[Trip]:
        return [trip for trip in self.trips if status(trip.run) == DISPATCHED]

    @property
    def waiting(self) -> bool:
        return not self.out and not any(delivered(trip.run) for trip in self.trips)


def _patients(run: SurgeRun) -> list[_SurgePatient]:
    """The most urgent first, and of equals the earliest."""
    written = run.setting.surge["calls"]
    firsts = [call.listing for name, call in run.calls.items() if written[name]["patient"] == name]
    found = [
        _SurgePatient(c["id"], urgency(c, one_pack=True), c["tone"] == "critical", run.trips(c["id"])) for c in firsts
    ]
    return sorted(found, key=lambda patient: patient.urgency)


def surge_misses(run: SurgeRun) -> list[list[SurgeMiss]]:
    """For each finished round. What was done wrong once is named once."""
    seen: set[tuple[str, str]] = set()
    found: list[list[SurgeMiss]] = []
    for left in run.earlier:
        misses = {miss[:2]: miss for miss in (*_units(left), *_calls(left)) if miss[:2] not in seen}
        seen |= {key for key in misses if key[0] in ("abandoned", "wrong_join", "dropped")}
        found.append([*misses.values()])
    return found


def _units(run: SurgeRun) -> Iterator[SurgeMiss]:
    patients, free = _patients(run), run.board.free
    first = next((patient for patient in patients if patient.waiting), None)
    if first and free:
        yield SurgeMiss("idle", first.id)
    for patient in patients:
        if len(patient.out) > 1:
            yield SurgeMiss("double", patient.id)
        if any(status(trip.run) == DIVERTED and reached(trip.run) for trip in patient.trips):
            yield SurgeMiss("abandoned", patient.id)
        if not first or free or patient.urgency <= first.urgency or not patient.on_the_way:
            continue
        if any(trip.run["times"][DISPATCHED] > run.round_began for trip in patient.on_the_way):
            yield SurgeMiss("order", first.id, patient.id)
        elif first.critical:
            yield SurgeMiss("not_diverted", first.id, patient.id)
        elif any(trip.run["times"].get(DIVERTED, 0) > run.round_began for trip in first.trips):
            yield SurgeMiss("wrong_divert", first.id, patient.id)


def _calls(run: SurgeRun) -> Iterator[SurgeMiss]:
    board, written = run.board, run.setting.surge["calls"]
    for name, call in run.calls.items():
        link, patient = call.listing["summary"]["link"], written[name]["patient"]
        if link and (written[link["into"]]["patient"] != patient or link["how"] not in SAME_PATIENT):
            yield SurgeMiss("wrong_join", name, link["into"])
        elif patient != name and board.entry(name).id != board.entry(patient).id:
            yield SurgeMiss("unjoined", patient)
    for each in _patients(run):
        entry = board.entry(each.id)
        if any(call["summary"]["finish"] for call in entry.calls) and not any(delivered(t.run) for t in each.trips):
            yield SurgeMiss("dropped", each.id)
        elif each.waiting and board.callback_due(entry):
            yield SurgeMiss("call_back", each.id)


def model_moves(run: SurgeRun) -> Iterator[tuple[SurgeRun, ModelMove]]:
    """To the end of the drill, each with the run as it stands before it."""
    while not run.over:
        yield run, (chosen := _model_move(run))
        run = take(run, chosen.move)


def _model_move(run: SurgeRun) -> ModelMove:
    board, patients = run.board, _patients(run)
    waiting = [patient for patient in patients if patient.waiting]
    if waiting and board.free:
        unit = board.free[0]
        sent = moves.send(board, waiting[0].id, unit["name"], unit["kind"])
        return ModelMove("send", sent.writes, waiting[0].id, unit["name"])
    for patient in waiting[:1] if waiting and waiting[0].critical else ():
        for trip in (trip for other in patients[::-1] if other.urgency > patient.urgency for trip in other.on_the_way):
            return ModelMove("divert", moves.divert(board, trip, patient.id).writes, patient.id, trip.run["unit"])
    for name in run.calls:
        first = run.setting.surge["calls"][name]["patient"]
        if board.entry(name).id != board.entry(first).id:
            return ModelMove("join", [Write(call=name, type="joined", data={"into": first, "how": "same"})], name)
    for patient in (patient for patient in waiting if board.callback_due(board.entry(patient.id))):
        return ModelMove(
            "call_back", [Write(call=patient.id, type="called_back", data={"reply": ANSWERED})], patient.id
        )
    return ModelMove("next", [])

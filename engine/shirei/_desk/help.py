"""What may truthfully be said to a caller about help. Only this decides that a unit is on its way."""

from typing import Literal, NamedTuple

from shirei._calls.runs import AMBULANCE, DISPATCHED, DIVERTED, ON_SCENE, is_out, reached, status
from shirei._desk.board import Board
from shirei._desk.colouring import GREEN, YELLOW
from shirei._desk.patients import LEFT, SERVED, UNACCOUNTED, WAITING, PatientEntry, serves
from shirei._desk.plan import units_needed
from shirei._desk.roster import Trip
from shirei._local import UNIT_KINDS, empty_local
from shirei._protocol.pack import Pack
from shirei._triage.result import TriageResult

HelpState = Literal["coming", "there", "carrying", "gone", "unsure", "withdrawn", "unsent", "unneeded"]


class HelpStatus(NamedTuple):
    state: HelpState
    """Of the ambulance, or of any unit where there is no patient. It is `unsure` while two desks claim the unit."""
    for_patient: bool
    held: bool = False
    """Nothing can go yet: no unit is free, or in a disaster others come first."""
    other: Literal["", "coming", "there"] = ""
    """A patient has no ambulance, but another unit, such as a fire engine, is on its way or on scene."""
    diverted: bool = False
    """The unit that was withdrawn has gone to someone else."""


def help_status(board: Board, call: str) -> HelpStatus:
    patient = board.entry(call)
    for_patient = patient.has_patient
    trips = [trip for trip in board.incident(call).trips if all(serves(trip, each) for each in patient.calls)]
    wanted = [trip for trip in trips if not for_patient or _is_their_ambulance(trip, patient)]
    certain = [trip for trip in trips if is_out(trip.run) and not board.roster.rivals(trip)]
    statuses = {status(trip.run) for trip in certain if trip in wanted}
    ticked = patient.by_hand.values()
    if ON_SCENE in statuses:
        return HelpStatus("there", for_patient)
    if DISPATCHED in statuses or any(AMBULANCE in kinds or not for_patient for kinds in ticked):
        return HelpStatus("coming", for_patient)
    if statuses and patient.state != WAITING:
        return HelpStatus("carrying", for_patient)
    if any(board.roster.rivals(trip) for trip in wanted if is_out(trip.run)):
        return HelpStatus("unsure", for_patient)
    if patient.state in (LEFT, UNACCOUNTED):
        return HelpStatus("unneeded" if patient.state == LEFT else "gone", for_patient)
    others = {status(trip.run) for trip in certain if trip.run["kind"] != AMBULANCE}
    other: Literal["", "coming", "there"] = (
        "there" if ON_SCENE in others else "coming" if ticked or DISPATCHED in others else ""
    )
    lost = [t.run for t in wanted if status(t.run) == DIVERTED or not (is_out(t.run) or reached(t.run))]
    diverted = bool(lost) and status(lost[-1]) == DIVERTED
    waits_its_turn = board.disaster and (patient.colour in (YELLOW, GREEN) or not board.local["units"])
    held = waits_its_turn or _none_free(board, patient, for_patient=for_patient)
    return HelpStatus("withdrawn" if lost else "unsent", for_patient, held, other, diverted)


def ambulance_items(pack: Pack) -> list[str]:
    """The codes and actions that send an ambulance by the pack's own plan, for a page whose engine is not running."""
    everything = TriageResult(None, list(pack["levels"]), list(pack["actions"]), [])
    return [item for item, kinds in units_needed(pack, empty_local(), everything).items() if AMBULANCE in kinds]


def _is_their_ambulance(trip: Trip, patient: PatientEntry) -> bool:
    """A headquarters may have its own name for an ambulance. Then the board has taken the unit for one."""
    kind = trip.run["kind"]
    carries = kind == AMBULANCE or (kind not in UNIT_KINDS and patient.state == SERVED)
    return carries and any(call["id"] == trip.call["id"] for call in patient.calls)


def _none_free(board: Board, patient: PatientEntry, *, for_patient: bool) -> bool:
    if not board.local["units"]:
        return any(call["summary"]["no_unit"] for call in patient.calls)
    kinds = patient.short_of[:1] if for_patient else patient.short_of
    return not any(unit["kind"] in kinds or not kinds for unit in board.free)

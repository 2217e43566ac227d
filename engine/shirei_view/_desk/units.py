"""The sheet of a call's units."""

from typing import NamedTuple

from shirei._calls.runs import STATUSES, TRANSPORTING, delivered, status
from shirei._desk.board import Board
from shirei._desk.patients import LEFT, NEVER_CARRY, PatientEntry, urgency
from shirei._desk.plan import completes
from shirei._desk.roster import Trip
from shirei._incident_types import INCIDENT_PREFIX
from shirei._local import UNIT_KINDS
from shirei_view._call.dispatch import dispatch
from shirei_view._desk.page import CallPanel
from shirei_view._words.incidents import type_label


class _Diversion(NamedTuple):
    """A unit that could be taken from someone else."""

    trip: Trip
    patient: PatientEntry
    place: str
    effect: str
    """What that would mean for them."""


def sheet(panel: CallPanel) -> str:
    board, row, translator = panel.board, panel.row, panel.translator
    sent = dispatch(panel.call, panel.call.triage(), panel.hq, None, translator)
    needs, kinds, paper = row["summary"]["needs"], board.kinds_sent(row["id"]), row["summary"]["paper"]
    labels = {item: type_label(panel.hq, item.removeprefix(INCIDENT_PREFIX), translator) for item in needs}
    every = dict.fromkeys((*UNIT_KINDS, *(unit["kind"] for unit in board.local["units"])))
    return panel.part(
        "units",
        labels=labels | {item.id: item.label for item in (*sent.codes, *sent.actions)},
        ticks={kind: completes(needs, kinds, kind) for kind in every},
        # A call from paper may have used a unit that is out again by now.
        offered=board.local["units"] if paper else board.nearest_free(row["id"]),
        suggested=[suggestion.unit for suggestion in board.suggestions(row)],
        diverts=[] if paper else _diversions(board, row["id"]),
    )


def _diversions(board: Board, call: str) -> list[_Diversion]:
    """The kinds that the patient is waiting for come first, and then those that the plan adds.

    Among them the least harmful leads: one that has finished, then one that has not arrived, from the least urgent.
    An ambulance can be moved between the patients of one incident. A unit in a conflict must be settled first.
    """
    own, incident = board.entry(call), board.incident(call)
    found = []
    for unit, trip in board.out.items():
        patient, other = board.entry(trip.call["id"]), board.incident(trip.call["id"])
        already_serves = patient is own or (other is incident and trip.run["kind"] in NEVER_CARRY)
        if not already_serves and unit not in board.roster.conflicts:
            found.append(_Diversion(trip, patient, trip.call["place"] or other.place, _effect(trip, patient)))

    def harm(each: _Diversion) -> tuple[bool, int, list[int], str]:
        urgent = [-rank for rank in urgency(each.patient.lead, one_pack=False)]
        return each.effect != "done", STATUSES.index(status(each.trip.run)), urgent, each.trip.run["unit"]

    planned = [suggestion.kind for suggestion in board.suggestions(board.listings[call])]

    def unwanted(each: _Diversion) -> list[bool]:
        return [each.trip.run["kind"] not in kinds for kinds in (own.short_of, planned)]

    return sorted(found, key=lambda each: (unwanted(each), harm(each)))


def _effect(trip: Trip, patient: PatientEntry) -> str:
    if patient.state == LEFT or delivered(trip.run):
        return "done"
    if trip.run["kind"] in NEVER_CARRY:
        return "leaves"
    return "carrying" if status(trip.run) == TRANSPORTING else "waits"

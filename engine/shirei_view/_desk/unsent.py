"""Between calls, warns of a call that has ended with nothing sent to it."""

from collections.abc import Sequence
from typing import Final, NamedTuple

from shirei._calls.runs import AMBULANCE, DISPATCHED
from shirei._desk.moves import BoardMove, Write
from shirei._desk.next_step import LastDone, last_done, trips_out
from shirei._desk.patients import LEFT, WAITING, PatientEntry
from shirei._desk.roster import Trip
from shirei._local import Unit
from shirei_view._call.dispatch import item_name
from shirei_view._desk.board_rows import part_ended
from shirei_view._desk.page import DeskPage

_REASONS: Final = ("not_transported", "cancelled", "referred")


class _UnitPlace(NamedTuple):
    """A unit keeps its place once it is sent, so that no other button comes under the finger."""

    kind: str
    sent: Trip | None = None
    free: Unit | None = None
    ahead: PatientEntry | None = None
    """Someone more urgent who is waiting for this kind."""


def warning(page: DeskPage, ended: Sequence[str], acted: str = "") -> str:
    """`ended` has the calls that were ended on this screen, the latest last. The latest that still waits is shown.

    Once it has been tapped it stays on that patient, whose call is `acted`, and says what was done.
    """
    board = page.board
    patient = board.entry(acted) if ended and acted in board.listings else None
    last = _last_done(page, patient) if patient else None
    if patient is None or not (last or patient.state == WAITING):
        patients = (board.entry(call) for call in reversed(ended) if call in board.listings)
        patient = next((each for each in patients if each.state == WAITING and not each.on_the_line), None)
    if patient is None:
        return ""
    # On a desk with no units, what was sent is ticked by hand.
    panels = [] if board.local["units"] else page.panels([patient.lead])
    ticks = {
        item: item_name(panel.call.rules.pack, item, panel.translator)
        for panel in panels
        for item in panel.row["summary"]["needs"]
    }
    shown = {"places": _places(page, patient), "ticks": ticks, "others": board.waiting - patient.waiting}
    why = (patient.why or part_ended(patient)) if last and last.what == "finished" else None
    return page.part("unsent", patient=patient, last=last, why=why, reasons=_REASONS, **shown)


def _last_done(page: DeskPage, patient: PatientEntry) -> LastDone | None:
    """A send, a reason or a tick, unless something has happened since."""
    if last := last_done(page.board, patient):
        if last.what == DISPATCHED or (last.what == "finished" and (patient.state == LEFT or part_ended(patient))):
            return last
        if last.unit:
            return None
    summary = patient.lead["summary"]
    ticked = [] if page.board.local["units"] else [item for item in summary["ticks"] if item in summary["needs"]]
    if not ticked:
        return None
    data = {"item": max(ticked, key=summary["ticks"].__getitem__), "done": False}
    return LastDone(DISPATCHED, BoardMove([Write(call=patient.lead["id"], type="ticked", data=data)]))


def _places(page: DeskPage, patient: PatientEntry) -> list[_UnitPlace]:
    board = page.board
    if not board.local["units"]:
        return []
    places = [_UnitPlace(trip.run["kind"], sent=trip) for trip in trips_out(board, patient)]
    places += (
        _UnitPlace(kind, free=unit, ahead=page.waiting_ahead(patient.lead, kind) if unit else None)
        for kind, unit, _ in board.suggestions(patient.lead)
    )
    return sorted(places, key=lambda place: (place.kind != AMBULANCE, place.kind))

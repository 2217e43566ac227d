"""Renders what is true of the ambulance, a patient's colour, and the callers who are due a call-back."""

from typing import Final

from shirei._desk.colouring import ORDER
from shirei._desk.disaster import patient_colour
from shirei._desk.help import help_status
from shirei._desk.patients import PatientEntry
from shirei_view._desk.hold_words import NO_PATIENT, UNDECIDED, hold_words
from shirei_view._desk.page import CallPanel, DeskPage

_MOST_CALLBACKS: Final = 8


def help_line(panel: CallPanel) -> str:
    if panel.row["summary"]["paper"]:
        return ""
    return panel.page.part("help-line", help=help_status(panel.board, panel.row["id"]))


def words_for_waiting(panel: CallPanel) -> str:
    """The rest of what a caller who must wait is told."""
    if not panel.board.disaster or panel.row["summary"]["paper"]:
        return ""
    words = _meanwhile(panel.page, panel.board.entry(panel.row["id"]))
    return panel.page.part("hold-words", words=words) if words else ""


def colour_buttons(panel: CallPanel) -> str:
    if not panel.board.disaster:
        return ""
    patient = panel.board.entry(panel.row["id"])
    return panel.page.part("colours", patient=patient, colour=patient_colour(patient.calls))


def details(page: DeskPage, patient: PatientEntry) -> str:
    """What the board shows of this with a patient's details."""
    return page.part("patient-disaster", patient=patient, **_what_to_say(page, patient))


def callbacks(page: DeskPage) -> str:
    """The caller being rung is chosen by a tap, so that the list cannot change them in mid-call."""
    board, name = page.board, page.shows.get("ringing", "")
    due = [board.entry(call) for call in board.callbacks_due]
    if board.disaster:
        due.sort(key=lambda patient: ORDER.index(patient.colour))
    ringing = _ringing(page, board.entry(name)) if name in board.listings else None
    return page.part("callbacks", due=due[:_MOST_CALLBACKS], count=len(due), ringing=ringing)


def _ringing(page: DeskPage, patient: PatientEntry) -> dict[str, object]:
    """The patient's own numbers come first, the latest of them first, and then those of the incident's other calls."""
    calls = [*reversed(patient.calls), *reversed(page.board.incident(patient.id).calls)]
    attempts = [(attempt["at"], call["id"], attempt) for call in calls for attempt in call["summary"]["call_backs"]]
    return {
        "patient": patient,
        "call": next((call for call in reversed(patient.calls) if call["phone"].strip()), patient.calls[-1]),
        "phones": list(dict.fromkeys(phone for call in calls if (phone := call["phone"].strip()))),
        "attempts": sorted({each[2]["id"]: each for each in attempts}.values(), key=lambda each: each[0]),
        **_what_to_say(page, patient),
    }


def _what_to_say(page: DeskPage, patient: PatientEntry) -> dict[str, object]:
    status, colour = help_status(page.board, patient.id), patient_colour(patient.calls)
    return {"hq": page.hq_name(), "help": status, "words": _meanwhile(page, patient), "colour": colour}


def _meanwhile(page: DeskPage, patient: PatientEntry) -> list[str]:
    status = help_status(page.board, patient.id)
    if not (page.board.disaster and status.state in ("unsent", "withdrawn")):
        return []
    name = (patient.colour or UNDECIDED) if status.for_patient else NO_PATIENT
    return hold_words(page.renderer.hq, name, page.translator)

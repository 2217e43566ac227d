"""Renders what is true of the ambulance, a patient's colour, and the callers who are due a call-back."""

from typing import Final

from shirei._calls.dispatch_log import SAME_PATIENT
from shirei._desk.disaster import patient_colour
from shirei._desk.help import help_status
from shirei._desk.listing import Listing, join_kind
from shirei._desk.patients import PatientEntry
from shirei._desk.priority import callback_order
from shirei_view._desk.hold_words import NO_PATIENT, UNDECIDED, hold_words
from shirei_view._desk.page import CallPanel, DeskPage

_MOST_CALLBACKS: Final = 8
"""In each list, until more are asked for. An arrest is always shown."""
_DANGEROUS: Final = ("fire", "rescue", "traffic")


def help_line(panel: CallPanel) -> str:
    """A repeat caller is told it at once, with the safety words of the incident that they have rung about."""
    if panel.row["summary"]["paper"]:
        return ""
    row, repeat = panel.row, join_kind(panel.row) in SAME_PATIENT
    types = (call["summary"]["incident"] for call in panel.board.incident(row["id"]).calls)
    danger = next((kind for kind in types if kind in _DANGEROUS), None)
    # A call with a type of its own has those words already, and one with a level is about its patient.
    speaks = repeat and not row["tone"] and row["summary"]["incident"] not in _DANGEROUS
    safety = panel.hq["incidents"]["types"][danger]["say"] if danger and speaks else []
    return panel.page.part("help-line", help=help_status(panel.board, row["id"]), repeat=repeat, safety=safety)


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
    asked = page.shows.get("most", "")
    most = int(asked) if asked.isdecimal() else _MOST_CALLBACKS
    ordered = callback_order(board, (patient for patient in board.patients if patient.callback_at is not None))
    lists = {}
    for key, is_due in (("due", True), ("later", False)):
        patients = [patient for patient in ordered if board.callback_due(patient) == is_due]
        shown = [each for at, each in enumerate(patients) if at < most or _is_arrest(each)]
        lists[key] = {"shown": [(each, numbers(page, each)) for each in shown], "count": len(patients)}
    ringing = _ringing(page, board.entry(name)) if name in board.listings else None
    return page.part("callbacks", **lists, more=most + 3 * _MOST_CALLBACKS, ringing=ringing)


def numbers(page: DeskPage, patient: PatientEntry) -> dict[str, Listing]:
    """Each number with its first call. The patient's first caller leads, since a later one may be only a neighbour."""
    found: dict[str, Listing] = {}
    for call in (*patient.calls, *page.board.incident(patient.id).calls):
        if phone := call["phone"].strip():
            found.setdefault(phone, call)
    return found


def _is_arrest(patient: PatientEntry) -> bool:
    return patient.lead["tone"] == "critical" or any(call["summary"]["arrested"] for call in patient.calls)


def _ringing(page: DeskPage, patient: PatientEntry) -> dict[str, object]:
    calls = page.board.incident(patient.id).calls
    attempts = [(attempt["at"], call["id"], attempt) for call in calls for attempt in call["summary"]["call_backs"]]
    return {
        "patient": patient,
        "call": next((call for call in patient.calls if call["phone"].strip()), patient.calls[0]),
        "numbers": numbers(page, patient),
        "attempts": sorted(attempts, key=lambda each: each[0]),
        **_what_to_say(page, patient),
    }


def _what_to_say(page: DeskPage, patient: PatientEntry) -> dict[str, object]:
    return {
        "hq": page.hq_name(),
        "greeting": _greeting(patient),
        "help": help_status(page.board, patient.id),
        "words": _meanwhile(page, patient),
        "colour": patient_colour(patient.calls),
    }


def _greeting(patient: PatientEntry) -> str:
    """Only a caller who has said how things were can be asked whether they have changed."""
    line = patient.calls[0]["summary"]["details"].get("line")
    spoken_since = len(patient.calls) > 1 or patient.calls[0]["summary"]["called_back"]
    return line if line in ("silent", "dropped") and not spoken_since else "changed"


def _meanwhile(page: DeskPage, patient: PatientEntry) -> list[str]:
    status = help_status(page.board, patient.id)
    if not (page.board.disaster and status.state in ("unsent", "withdrawn")):
        return []
    name = (patient.colour or UNDECIDED) if status.for_patient else NO_PATIENT
    coached = status.for_patient and any(panel.call.coaching.given for panel in page.panels(patient.calls))
    return hold_words(page.renderer.hq, name, page.translator, first_aid=coached)

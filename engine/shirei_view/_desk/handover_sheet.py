"""The sheet of the hand-over, with its slip and QR code, and the line of what a crew has yet to hear."""

from collections.abc import Sequence
from dataclasses import replace
from typing import Final, NamedTuple

from shirei._calls.dispatch_log import MEDICAL
from shirei._calls.inquiries import ACCEPTED
from shirei._calls.runs import AMBULANCE, is_out
from shirei._desk.briefing import is_outdated, known_to_crews, told_another_hospital, untold
from shirei._desk.crew_code import job_line
from shirei._desk.crew_news import last_hand_over
from shirei._desk.incident_rules import agreed_hospital
from shirei._desk.listing import Listing
from shirei._desk.moves import hand_over
from shirei._desk.patients import most_urgent, serves
from shirei._desk.roster import trips_of
from shirei_view._desk import handover
from shirei_view._desk.handover import Account, HandoverWriter, Lines
from shirei_view._desk.handover_units import UnitsKnown
from shirei_view._desk.page import CallPanel, Printable

_MOST_CALLS: Final = 6
"""A fire can have dozens of callers. Replaying them all would push the live call out of the cache."""
_CONDITION: Final = ("level", "alerts", "findings", "first_aid")


class OtherUpdate(NamedTuple):
    """A corrected place that the crew of another patient of the incident has yet to hear."""

    call: str
    line: str


def sheet(panel: CallPanel) -> Printable:
    panels, translator = _panels(panel), panel.translator
    calls, writer = [each.call for each in panels], _writer(panel)
    lines = writer.lines([_now(each) for each in panels])
    if panel.shows.get("personal"):
        passed = handover.with_personal_data(lines, calls)
    else:
        passed = handover.without_personal_data(lines, [*calls, *([writer.scene] if writer.scene else [])])
    first, lead = panel.patient[0], handover.leading(calls)
    qr = handover.qr_text(first["label"], passed, lead, translator, _job(panel))
    tell = hand_over(panel.board.entry(panel.row["id"]))
    line = _own_update(panel)
    told = _was_told(panel.patient) and not line and not untold(panel.patient)
    html = panel.part("handover", lines=lines, qr=qr, told=told, update=line, others=_other_updates(panel), tell=tell)
    return Printable(
        html, panel.part("slip", row=first, lines=passed, pack=lead.rules.pack, hq=panel.page.hq_name()), qr
    )


def update(panel: CallPanel) -> str:
    """One line of what has changed since a crew of this incident was sent or told."""
    return _own_update(panel) or next((each.line for each in _other_updates(panel)), "")


def _job(panel: CallPanel) -> str:
    """What the crew's phone needs to ring the hospital, and to hand the job back."""
    patient, opened = panel.board.entry(panel.row["id"]), panel.record["events"][0]["data"]
    shared = (trip for trip in panel.board.incident(patient.id).trips if trip.run["kind"] != AMBULANCE)
    trips = [*patient.trips, *(trip for trip in shared if trip.call not in patient.calls)]
    name = patient.bed.hospital or patient.bed.ring_again
    name = name or agreed_hospital(panel.call.dispatch_log.incident, panel.call.fields)
    listed = (each for each in panel.board.local["hospitals"] if each["name"] == name and each["phone"])
    hospital = next(((each["name"], each["phone"]) for each in listed), None)
    practice = bool(opened.get("demonstration") or "drill" in opened)
    return job_line(patient.calls, trips, hospital, arrest=patient.arrest, practice=practice)


def _own_update(panel: CallPanel) -> str:
    if not _was_told(panel.patient) and not untold(panel.patient):
        return ""
    panels, writer, translator = _panels(panel), _writer(panel), panel.translator
    lines, changed = writer.lines([_now(each) for each in panels]), set[str]()
    for known in known_to_crews(panel.patient):
        heard = [each for each in panels if each.row["id"] in known]
        if not heard or not known <= {call["id"] for call in panel.patient}:
            changed.update(lines)  # The crew was told of a call that has since been separated.
        elif any(each.call.handed for each in heard) or is_outdated(known, panel.patient):
            changed.update(handover.changes(writer.lines([_when_told(each) for each in heard]), lines, translator))
    changed.update(["hospital"] if told_another_hospital(panel.patient) else ())
    news = [call["summary"]["news"] for call in panel.patient]
    moved = any(each["moved"] for each in news)
    changed.update(lines.keys() & handover.PLACE_LINES if moved else ())
    changed.update(lines.keys() & _CONDITION if any(each["collapsed"] for each in news) else ())
    gone: Lines = dict.fromkeys(sorted(changed - lines.keys()), translator.ui("nothing"))
    said = {key: text for key, text in (lines | gone).items() if key in changed}
    return handover.update_line(_label(panel, panel.patient if moved else [], panel.patient[0]), said, translator)


def _other_updates(panel: CallPanel) -> list[OtherUpdate]:
    found = []
    for patient in panel.board.incident(panel.row["id"]).patients:
        moved = next((call for call in patient.calls if call["summary"]["news"]["moved"]), None)
        if moved and patient.id != panel.patient[0]["id"] and untold(patient.calls):
            place = {"place": " ".join(moved["place"].split()) or panel.translator.ui("not_known")}
            line = handover.update_line(_label(panel, patient.calls, moved), place, panel.translator)
            found.append(OtherUpdate(moved["id"], line))
    return found


def _label(panel: CallPanel, calls: Sequence[Listing], call: Listing) -> str:
    """The call's label, with the units of these calls that are out: each must hear of a corrected place."""
    units = [trip.run["unit"] for trip in trips_of(calls) if is_out(trip.run)]
    return call["label"] + (panel.translator.ui("then_bracket", words=panel.translator.listing(units)) if units else "")


def _was_told(calls: Sequence[Listing]) -> bool:
    return any(call["summary"]["news"]["told_with"] is not None for call in calls)


def _panels(panel: CallPanel) -> list[CallPanel]:
    """The patient's calls, or of very many, those that say most. Until their events arrive, this one alone."""
    first, lead = panel.patient[0], most_urgent(panel.patient)

    def weight(call: Listing) -> tuple[bool, bool, bool, int]:
        summary = call["summary"]
        acted = bool(summary["runs"] or summary["inquiries"])
        return call in (first, lead, panel.row), acted, bool(call["tone"] or summary["alerts"]), call["opened"]

    chosen = {call["id"] for call in sorted(panel.patient, key=weight)[-_MOST_CALLS:]}
    return panel.page.panels(call for call in panel.patient if call["id"] in chosen)


def _writer(panel: CallPanel) -> HandoverWriter:
    board, lead = panel.board, most_urgent(panel.patient)
    others = [call for call in board.incident(panel.row["id"]).calls if call not in panel.patient]
    shared = [trip for trip in trips_of(others) if trip.run["kind"] != AMBULANCE]
    trips = (*trips_of(panel.patient), *shared)
    spent = frozenset(trip.run["id"] for trip in trips if not (board.roster.counts(trip) and serves(trip, lead)))
    needs = {item: kinds for call in panel.patient for item, kinds in call["summary"]["needs"].items()}
    added = {item: kinds for call in panel.patient for item, kinds in call["summary"].get("added", {}).items()}
    typed = panel.page.panels([call for call in others if call["summary"]["incident"] not in (None, MEDICAL)][:1])
    response = UnitsKnown([trip.run for trip in shared], spent, needs, added)
    return HandoverWriter(panel.hq, panel.translator, panel.page.zone, response, typed[0].call if typed else None)


def _now(panel: CallPanel) -> Account:
    return Account(panel.call, panel.record["events"])


def _when_told(panel: CallPanel) -> Account:
    """After a merge, the record before a hand-over can hold an acceptance that its desk had not heard of."""
    events, call = panel.record["events"], panel.call.handed
    told = last_hand_over(events)
    if call is None or told is None:
        return _now(panel)
    if named := events[told]["data"].get("hospital"):
        log = call.dispatch_log
        known = tuple(each for each in log.inquiries if each["hospital"] == named or each["reply"] != ACCEPTED)
        call = replace(call, dispatch_log=log._replace(inquiries=known))
    return Account(call, events[:told])

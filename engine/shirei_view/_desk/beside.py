"""The desk's parts beside the call on the screen: its units and hospital, other calls and desks, and AEDs."""

from collections import Counter
from datetime import datetime

from shirei._calls.runs import AMBULANCE, is_out
from shirei._desk import moves
from shirei._desk.listing import Listing
from shirei._desk.patients import LEFT, SERVED, most_urgent, serves
from shirei_view._desk import handover_sheet, hospitals
from shirei_view._desk.page import CallPanel


def dispatch_log(panel: CallPanel) -> str:
    nearest, update = hospitals.nearest(panel), handover_sheet.update(panel)
    shown = {"nearest": nearest, "update": update, "already": already_sent(panel), "other": other_call(panel)}
    return panel.part("dispatch-log", **shown)


def other_call(panel: CallPanel) -> Listing | None:
    """The incident's most urgent other call, of those that have a level or that another desk is on.

    A desk that is alone took its other patients itself, so it is shown only calls about this one.
    """
    desks, name = panel.page.desks, panel.row["id"]
    calls = panel.board.incident(name).calls if desks.in_team else panel.patient
    others = [call for call in calls if call["id"] != name]
    candidates = (
        [call for call in others if call["since"]]
        or [call for call in others if call["summary"]["arrested"]]
        or [call for call in others if call["tone"]]
        or [call for call in others if desks.elsewhere([call])]
    )
    return most_urgent(candidates) if candidates else None


def outcome_given(panel: CallPanel) -> str:
    """Asks about an outcome that was given elsewhere. One that already stands, such as a crew's, can be undone too."""
    desks, log, patient = panel.page.desks, panel.call.dispatch_log, panel.board.entry(panel.row["id"])
    if log.proposed:
        why, device = log.proposed["why"], log.proposed["device"]
    elif log.finish and log.finish["why"] and patient.state == LEFT:
        why = log.finish["why"]
        device = next((event.get("device") for event in log.entries if event["id"] == log.finish["id"]), None)
        if not desks.is_other(device):
            return ""
    else:
        return ""
    agree = moves.BoardMove([each for each in moves.finish(patient, why).writes if each["call"] == panel.row["id"]])
    answers = {"agree": agree, "undo": moves.withdraw(patient, why)}
    return panel.part("outcome-given", why=why, desk=desks.name(device), stands=not log.proposed, **answers)


def already_sent(panel: CallPanel) -> dict[str, str]:
    """Words for each item that is not ticked in this call, though all its units are out to the patient."""
    board, row, translator = panel.board, panel.row, panel.translator
    patient = board.entry(row["id"])
    runs = [
        trip.run
        for trip in board.incident(row["id"]).trips
        if is_out(trip.run) and board.roster.counts(trip) and serves(trip, row)
        if trip.run["kind"] != AMBULANCE or trip in patient.trips
    ]
    said = {}
    for item, kinds in row["summary"]["needs"].items():
        if kinds and Counter(kinds) <= Counter(run["kind"] for run in runs):
            units = translator.listing([run["unit"] for run in runs if run["kind"] in kinds])
            said[item] = translator.ui("already_out", units=units)
        elif patient.state == SERVED and item in patient.by_hand:
            said[item] = translator.ui("already_ticked")
    return {item: words for item, words in said.items() if item not in row["summary"]["ticks"]}


def repeat_calls(panel: CallPanel) -> str:
    return panel.part("repeats", found=panel.page.live.repeats(panel.row))


def aeds(panel: CallPanel) -> str:
    shown = panel.call.triage().shown
    if not (shown and shown.script["resuscitation"]) or panel.row["summary"]["paper"]:
        return ""
    when = datetime.fromtimestamp(panel.page.now / 1000, panel.page.zone)
    return panel.part("aeds", near=panel.area.aeds_near(panel.place, when))

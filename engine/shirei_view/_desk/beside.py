"""The desk's parts beside the call on the screen: its units and hospital, repeat calls, and AEDs."""

from collections import Counter
from datetime import datetime

from shirei._calls.runs import AMBULANCE, is_out
from shirei._desk.patients import SERVED, serves
from shirei_view._desk import handover_sheet, hospitals
from shirei_view._desk.page import CallPanel


def dispatch_log(panel: CallPanel) -> str:
    nearest, update = hospitals.nearest(panel), handover_sheet.update(panel)
    return panel.part("dispatch-log", nearest=nearest, update=update, already=already_sent(panel))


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
    # On a desk with no units, a tick is all that says that help was sent.
    by_hand = not board.local["units"] and patient.state == SERVED
    others = [call["summary"] for call in patient.calls if by_hand and not call["summary"]["finish"]]
    said = {}
    for item, kinds in row["summary"]["needs"].items():
        if kinds and Counter(kinds) <= Counter(run["kind"] for run in runs):
            units = translator.listing([run["unit"] for run in runs if run["kind"] in kinds])
            said[item] = translator.ui("already_out", units=units)
        elif any(item in other["ticks"] for other in others):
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

"""The sheet on which every time of a call is entered or corrected, with the Utstein items."""

from typing import NamedTuple

from shirei._desk.moves import BoardMove, Write
from shirei._desk.resuscitation import DETAIL_PREFIX, UTSTEIN_ITEMS, had_arrest, utstein
from shirei_view._desk.page import CallPanel
from shirei_view._desk.time_rows import CallTimes


class UtsteinChoice(NamedTuple):
    value: str
    chosen: bool
    move: BoardMove


def sheet(panel: CallPanel) -> str:
    call, events, log = panel.call, panel.record["events"], panel.call.dispatch_log
    times = CallTimes(panel.board, panel.row, call, events, panel.translator)
    known = utstein(log, call, events)
    choices = {
        item: [_choice(panel, item, value, known.choices.get(item)) for value in values]
        for item, values in UTSTEIN_ITEMS.items()
        if values
    }
    groups = times.groups()
    # The patient's ambulance may have been sent on another of their calls.
    for other in panel.page.panels(each for each in panel.patient if each["summary"]["runs"] and each != panel.row):
        linked = CallTimes(panel.board, other.row, other.call, other.record["events"], other.translator)
        groups[1:1] = (group for group in linked.groups() if group.unit)
    others = [each for each in panel.board.incident(panel.row["id"]).calls if each["id"] != panel.row["id"]]
    return panel.part(
        "times",
        groups=groups,
        received=times.received.time,
        resuscitation=times.resuscitation(),
        choices=choices,
        arrest=had_arrest(call) or bool(known.choices),
        others=others,
    )


def _choice(panel: CallPanel, item: str, value: str, known: str | None) -> UtsteinChoice:
    """Tapping what was entered clears it, and the item goes back to what the record shows."""
    name = DETAIL_PREFIX + item
    data = {"name": name, "value": "" if panel.call.dispatch_log.details.get(name) == value else value}
    return UtsteinChoice(value, value == known, BoardMove([Write(call=panel.row["id"], type="detailed", data=data)]))

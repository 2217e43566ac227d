"""The sheet of the hand-over, with its slip and QR code."""

from shirei_view._desk import handover
from shirei_view._desk.page import CallPanel, Printable


def sheet(panel: CallPanel) -> Printable:
    call, translator = panel.call, panel.translator
    lines = handover.handover(call, panel.hq, translator, panel.page.zone, panel.inquiries)
    prepare = handover.with_personal_data if panel.shows.get("personal") else handover.without_personal_data
    passed = prepare(lines, call)
    qr = handover.qr_text(panel.row["label"], passed, call, translator)
    html = panel.part("handover", lines=lines, qr=qr, told=call.handed is not None, update=update(panel))
    return Printable(html, panel.part("slip", lines=passed, pack=call.rules.pack, hq=panel.page.hq_name()), qr)


def update(panel: CallPanel) -> str:
    """One line of what has changed since the crew was told."""
    if panel.call.handed is None:
        return ""
    calls = (panel.call.handed, panel.call)
    told, lines = (handover.handover(call, panel.hq, panel.translator, panel.page.zone) for call in calls)
    return handover.changes_since_told(panel.row["label"], told, lines, panel.translator)

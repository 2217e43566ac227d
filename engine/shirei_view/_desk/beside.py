"""The desk's parts beside the call on the screen: its units and hospital, repeat calls, and AEDs."""

from datetime import datetime

from shirei_view._desk import handover_sheet, hospitals
from shirei_view._desk.page import CallPanel


def dispatch_log(panel: CallPanel) -> str:
    return panel.part("dispatch-log", nearest=hospitals.nearest(panel), update=handover_sheet.update(panel))


def repeat_calls(panel: CallPanel) -> str:
    return panel.part("repeats", found=panel.page.live.repeats(panel.row))


def aeds(panel: CallPanel) -> str:
    shown = panel.call.triage().shown
    if not (shown and shown.script["resuscitation"]) or panel.row["summary"]["paper"]:
        return ""
    when = datetime.fromtimestamp(panel.page.now / 1000, panel.page.zone)
    return panel.part("aeds", near=panel.area.aeds_near(panel.place, when))

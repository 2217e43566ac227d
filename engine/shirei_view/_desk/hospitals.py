"""The sheet of hospitals, and the nearest of them beside the call."""

from shirei._calls.inquiries import REFUSAL_REASONS
from shirei._desk.hospitals import candidates
from shirei._desk.plan import hospitals_needed
from shirei_view._desk import handover
from shirei_view._desk.page import CallPanel


def sheet(panel: CallPanel) -> str:
    words = handover.to_hospital(panel.call, panel.page.hq_name(), panel.translator)
    return panel.part("hospitals", words=words, reasons=REFUSAL_REASONS, **_hospitals(panel))


def nearest(panel: CallPanel) -> str:
    """A button with the nearest hospitals that fit, if the result calls for a hospital."""
    pack, result = panel.call.rules.pack, panel.call.triage().result
    wanted = _hospitals(panel)
    asks = wanted["kinds"] or any(pack["actions"][action]["kind"] == "hospital" for action in result.actions)
    return panel.part("nearest-hospitals", **wanted) if asks else ""


def _hospitals(panel: CallPanel) -> dict[str, object]:
    local, where = panel.board.local, panel.area.locate(panel.place)
    kinds = hospitals_needed(panel.call.rules.pack, local, panel.call.triage().result)
    listings = panel.page.live.inquirers()
    found = candidates(local["hospitals"], kinds, where.position if where else None, listings, panel.page.now)
    return {"kinds": kinds, "where": where, "found": found}

"""The sheet of a call's units."""

from shirei._desk.plan import completes
from shirei._local import UNIT_KINDS
from shirei_view._call.dispatch import dispatch
from shirei_view._desk.page import CallPanel


def sheet(panel: CallPanel) -> str:
    sent = dispatch(panel.call, panel.call.triage(), panel.hq, None, panel.translator)
    labels = {item.id: item.label for item in (*sent.codes, *sent.actions)}
    needs, kinds = panel.row["summary"]["needs"], panel.board.kinds_sent(panel.row["id"])
    every = dict.fromkeys((*UNIT_KINDS, *(unit["kind"] for unit in panel.board.local["units"])))
    return panel.part("units", labels=labels, ticks={kind: completes(needs, kinds, kind) for kind in every})

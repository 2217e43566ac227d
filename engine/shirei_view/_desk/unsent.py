"""Between calls, warns of a call that has ended with nothing sent to it."""

from collections.abc import Sequence
from typing import Final

from shirei._desk.patients import WAITING
from shirei_view._call.dispatch import item_name
from shirei_view._desk.page import DeskPage

_REASONS: Final = ("not_transported", "cancelled", "referred")


def warning(page: DeskPage, ended: Sequence[str]) -> str:
    """`ended` has the calls that were ended on this screen, the latest last. The latest that still waits is shown."""
    board = page.board
    patients = [board.entry(call) for call in reversed(ended) if call in board.listings]
    waiting = next((each for each in patients if each.state == WAITING and not each.on_the_line), None)
    if waiting is None:
        # A reason that was tapped by mistake can be taken back on the spot.
        last = board.entry(ended[-1]) if ended and ended[-1] in board.listings else None
        unserved = last and last.why in _REASONS and not last.trips
        return page.part("unsent", waiting=None, finished=last) if unserved else ""
    # On a desk with no units, what was sent is ticked by hand.
    panels = [] if board.local["units"] else page.panels([waiting.lead])
    ticks = {
        item: item_name(panel.call.rules.pack, item, panel.translator)
        for panel in panels
        for item in panel.row["summary"]["needs"]
    }
    return page.part("unsent", waiting=waiting, ticks=ticks, reasons=_REASONS)

"""Renders the desk around a call: the board, the open sheet, and the parts beside the call.

The page asks for it after each view of the call has been painted, so no question waits for it.
"""

from collections.abc import Callable, Mapping
from typing import Final, NotRequired, TypedDict

from shirei._desk.board import Board
from shirei._desk.listing import DAY, MINUTE, Listing
from shirei._local import Local
from shirei_view._call.render import Renderer
from shirei_view._call.replay_cache import ReplayCache
from shirei_view._desk import beside, handover_sheet, hospitals, units
from shirei_view._desk.area import LocalArea
from shirei_view._desk.page import CallPanel, DeskPage, DeskRequest, Printable
from shirei_view._desk.shift import shift

SHEETS: Final[Mapping[str, Callable[[CallPanel], str | Printable]]] = {
    "units": units.sheet,
    "hospitals": hospitals.sheet,
    "handover": handover_sheet.sheet,
}
"""The sheets about one call. Each needs its name in templates/screen/board.html too, and as a key of the text."""

DESK_SHEETS: Final[Mapping[str, Callable[[DeskPage], str | Printable]]] = {}
"""The sheets about no one call, other than the board. They are named in the same places."""

BESIDE_THE_CALL: Final[Mapping[str, Callable[[CallPanel], str]]] = {
    "dispatch-log": beside.dispatch_log,
    "repeats": beside.repeat_calls,
    "aeds": beside.aeds,
}
"""The parts about the call on the screen, by the id of an element that has `data-beside-call`."""

_MOST_FINISHED: Final = 6


class DeskView(TypedDict):
    parts: dict[str, str]
    related: list[str]
    """The other calls whose events the parts need."""
    settled: list[str]
    """The watched calls whose incidents have left the board."""
    forgotten: list[str]
    """The calls whose listings are now too old to keep, and have been dropped."""
    incidents: int
    urgent: bool
    """An incident has no unit, or is due a call-back."""
    qr: NotRequired[str]


class Desk:
    def __init__(self, renderer: Renderer, replays: ReplayCache) -> None:
        self.renderer, self.replays, self.area = renderer, replays, LocalArea()
        self.listings: dict[str, Listing] = {}

    def view(self, request: DeskRequest, local: Local) -> DeskView:
        self.listings |= {row["id"]: row for row in request["rows"]}
        board = Board(self.listings, request["watched"], local, request["off"], request["now"])
        page = DeskPage(self.renderer, self.replays, self.area, board, self.listings, request)
        active = {call["id"] for incident in board.incidents for call in incident.calls}
        current = page.panel(request["current"])
        view: DeskView = {
            "parts": {name: render(current) if current else "" for name, render in BESIDE_THE_CALL.items()},
            "related": [],
            "settled": [name for name in request["watched"] if name in self.listings and name not in active],
            "forgotten": [],
            "incidents": len(board.incidents),
            "urgent": bool(board.waiting or board.callback_count),
        }
        name = request["sheet"] or ""
        if name == "board":
            view["parts"] |= _whole_board(page, active)
        elif name in DESK_SHEETS:
            _add_sheet(view, name, DESK_SHEETS[name](page))
        elif name in SHEETS and (subject := page.panel(request["subject"])):
            _add_sheet(view, name, SHEETS[name](subject))
        shown = {each["call"] for each in (request["current"], request["subject"]) if each}
        view["related"] = sorted(page.wanted - shown)
        kept = active | shown
        for name in board.listings:
            if all(c["id"] not in kept and request["now"] - c["opened"] > DAY for c in board.incident(name).calls):
                view["forgotten"].append(self.listings.pop(name)["id"])
        return view


def _add_sheet(view: DeskView, name: str, sheet: str | Printable) -> None:
    if isinstance(sheet, str):
        view["parts"][name] = sheet
        return
    view["parts"] |= {name: sheet.html, "print": sheet.print}
    if sheet.qr is not None:
        view["qr"] = sheet.qr


def _whole_board(page: DeskPage, active: set[str]) -> dict[str, str]:
    board = page.board
    firsts = [call for name, call in board.listings.items() if name == board.incident(name).id and name not in active]
    finished = [board.incident(call["id"]) for call in sorted(firsts, key=_last_activity)[-_MOST_FINISHED:]]
    parts = {"board": page.part("board", finished=finished[::-1], off=page.request["off"])}
    if hours := page.shows.get("shift"):
        summary = shift(board, board.now - int(hours) * 60 * MINUTE, page.translator.language)
        parts["print"] = page.part("shift", shift=summary, hq=page.hq_name())
    return parts


def _last_activity(call: Listing) -> int:
    moved = (time for run in call["summary"]["runs"] for time in run["times"].values())
    return max(call["closed"] or call["opened"], call["summary"]["finished"] or 0, *moved)

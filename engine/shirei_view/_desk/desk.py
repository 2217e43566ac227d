"""Renders the desk around a call: the board, units, hospitals, AEDs, repeats and the hand-over.

The page asks for it after each view of the call has been painted, so no question waits for it.
"""

from datetime import datetime, timedelta, timezone
from typing import Final, NotRequired, TypedDict

from shirei._calls import events
from shirei._calls.call import CallState
from shirei._calls.dispatch_log import REFUSAL_REASONS, STATUSES, accepting_hospital, is_out, no_bed, status
from shirei._desk.board import DAY, MINUTE, Board
from shirei._desk.hospitals import candidates
from shirei._desk.listing import Listing
from shirei._desk.plan import completes, hospitals_needed
from shirei._desk.repeats import repeats
from shirei._local import UNIT_KINDS, Local
from shirei_view._call.dispatch import dispatch
from shirei_view._call.render import Renderer
from shirei_view._call.replay_cache import CallRecord, ReplayCache
from shirei_view._desk import handover
from shirei_view._desk.area import LocalArea, distance_words
from shirei_view._desk.shift import shift

_MOST_FINISHED: Final = 6


class DeskRequest(TypedDict):
    rows: list[Listing]
    """The listings that have changed since the last request."""
    watched: list[str]
    off: list[str]
    """The units that are out of service."""
    now: int
    utcOffset: int
    language: str
    current: CallRecord | None
    subject: CallRecord | None
    """The call that the open sheet is about."""
    sheet: str | None
    shows: dict[str, str]
    """What has been unfolded or switched on in that sheet."""


class DeskView(TypedDict):
    parts: dict[str, str]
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
        page = _DeskPage(self, board, request)
        active = {call["id"] for incident in board.incidents for call in incident.calls}
        view: DeskView = {
            "parts": page.beside_call(request["current"]),
            "settled": [name for name in request["watched"] if name in self.listings and name not in active],
            "forgotten": [],
            "incidents": len(board.incidents),
            "urgent": any(each.callback_due or each.waiting for each in board.incidents),
        }
        sheet, subject = request["sheet"], request["subject"]
        if sheet == "board":
            view["parts"] |= page.whole_board(active)
        elif sheet and subject and subject["call"] in self.listings:
            panels = page.panels(subject)
            if sheet == "handover":
                view["parts"]["handover"], view["parts"]["print"], view["qr"] = panels.handover()
            else:
                view["parts"][sheet] = panels.units() if sheet == "units" else panels.hospitals()
        kept = {*active, *(each["call"] for each in (request["current"], subject) if each)}
        for name, group in board.groups.items():
            if all(call["id"] not in kept and request["now"] - call["opened"] > DAY for call in group):
                view["forgotten"].append(self.listings.pop(name)["id"])
        return view


class _DeskPage:
    def __init__(self, desk: Desk, board: Board, request: DeskRequest) -> None:
        self.desk, self.board, self.request = desk, board, request
        self.translator = desk.renderer.translator(request["language"], {})
        self.zone = timezone(timedelta(minutes=request["utcOffset"]))

    def part(self, name: str, **values: object) -> str:
        template = self.desk.renderer.templates.get_template(f"desk/{name}.html")
        page = {"translator": self.translator, "board": self.board, "shows": self.request["shows"], "clock": self.clock}
        runs = {"is_out": is_out, "status": status, "statuses": STATUSES, "accepting_hospital": accepting_hospital}
        return template.render(page | runs | values).strip()

    def clock(self, time: int, form: str = "%H:%M") -> str:
        return datetime.fromtimestamp(time / 1000, self.zone).strftime(form)

    def panels(self, record: CallRecord) -> "_CallPanels":
        return _CallPanels(self, self.desk.replays.replay(record).call, self.desk.listings[record["call"]])

    def beside_call(self, record: CallRecord | None) -> dict[str, str]:
        if record is None or record["call"] not in self.desk.listings:
            return {"dispatch-log": "", "repeats": "", "aeds": ""}
        panels = self.panels(record)
        similar = self.part("repeats", found=repeats(panels.row, self.desk.listings.values(), self.board))
        return {"dispatch-log": panels.dispatch_log(), "repeats": similar, "aeds": panels.aeds()}

    def whole_board(self, active: set[str]) -> dict[str, str]:
        groups = self.board.groups.items()
        firsts = [group[0] for name, group in groups if name == group[0]["id"] and name not in active]
        finished = [self.board.incident(call["id"]) for call in sorted(firsts, key=_last_activity)[-_MOST_FINISHED:]]
        parts = {"board": self.part("board", finished=finished[::-1], off=self.request["off"])}
        if hours := self.request["shows"].get("shift"):
            summary = shift(self.board, self.board.now - int(hours) * 60 * MINUTE, self.translator.language)
            parts["print"] = self.part("shift", shift=summary, hq=self.hq_name())
        return parts

    def hq_name(self) -> str:
        built = self.desk.renderer.hq.get("name")
        return self.board.local["name"] or (self.translator.text(built) if built else self.translator.ui("hq_unnamed"))


def _last_activity(call: Listing) -> int:
    moved = (time for run in call["summary"]["runs"] for time in run["times"].values())
    return max(call["closed"] or call["opened"], call["summary"]["finished"] or 0, *moved)


class _CallPanels:
    """Renders the panels that are about one call."""

    def __init__(self, page: _DeskPage, call: CallState, row: Listing) -> None:
        self.page, self.call, self.row, self.board = page, call, row, page.board
        self.hq, self.area = page.desk.renderer.hq, page.desk.area
        self.translator = page.translator._replace(options=call.rules.options)
        self.patient = self.board.patient(row["id"])
        inquiries = (inquiry for each in self.patient for inquiry in each["summary"]["inquiries"])
        self.inquiries = sorted(inquiries, key=lambda inquiry: inquiry["at"])
        self.place = call.fields.get(events.PLACE, "")

    def part(self, name: str, **values: object) -> str:
        incident = self.board.incident(self.row["id"])
        asked = {"inquiries": self.inquiries, "no_bed": no_bed(self.inquiries)}
        return self.page.part(name, translator=self.translator, row=self.row, incident=incident, **asked, **values)

    def dispatch_log(self) -> str:
        pack, result = self.call.rules.pack, self.call.triage().result
        wanted = self._hospitals()
        asks = wanted["kinds"] or any(pack["actions"][action]["kind"] == "hospital" for action in result.actions)
        return self.part("dispatch-log", asks=asks, update=self._update(), **wanted)

    def units(self) -> str:
        sent = dispatch(self.call, self.call.triage(), self.hq, None, self.translator)
        labels = {item.id: item.label for item in (*sent.codes, *sent.actions)}
        needs, kinds = self.row["summary"]["needs"], self.board.kinds_sent(self.row["id"])
        every = dict.fromkeys((*UNIT_KINDS, *(unit["kind"] for unit in self.board.local["units"])))
        return self.part("units", labels=labels, ticks={kind: completes(needs, kinds, kind) for kind in every})

    def hospitals(self) -> str:
        words = handover.to_hospital(self.call, self.page.hq_name(), self.translator)
        return self.part("hospitals", words=words, reasons=REFUSAL_REASONS, **self._hospitals())

    def _hospitals(self) -> dict[str, object]:
        local, where = self.board.local, self.area.locate(self.place)
        kinds = hospitals_needed(self.call.rules.pack, local, self.call.triage().result)
        listings = self.page.desk.listings.values()
        found = candidates(local["hospitals"], kinds, where.position if where else None, listings, self.board.now)
        return {"kinds": kinds, "where": where, "found": found, "distance": distance_words}

    def aeds(self) -> str:
        shown = self.call.triage().shown
        if not (shown and shown.script["resuscitation"]) or self.row["summary"]["paper"]:
            return ""
        when = datetime.fromtimestamp(self.board.now / 1000, self.page.zone)
        return self.part("aeds", near=self.area.aeds_near(self.place, when), distance=distance_words)

    def handover(self) -> tuple[str, str, str]:
        """The sheet, the slip, and the text of their QR code."""
        lines = handover.handover(self.call, self.hq, self.translator, self.page.zone, self.inquiries)
        personal = self.page.request["shows"].get("personal")
        prepare = handover.with_personal_data if personal else handover.without_personal_data
        passed = prepare(lines, self.call)
        qr = handover.qr_text(self.row["label"], passed, self.call, self.translator)
        sheet = self.part("handover", lines=lines, qr=qr, told=self.call.handed is not None, update=self._update())
        return sheet, self.part("slip", lines=passed, pack=self.call.rules.pack, hq=self.page.hq_name()), qr

    def _update(self) -> str:
        if self.call.handed is None:
            return ""
        told, lines = (
            handover.handover(c, self.hq, self.translator, self.page.zone) for c in (self.call.handed, self.call)
        )
        return handover.changes_since_told(self.row["label"], told, lines, self.translator)

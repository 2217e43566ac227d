"""What every part of the desk is rendered from: one request's page, and the panel of one call on it."""

from collections.abc import Iterable
from datetime import datetime, timedelta, timezone
from functools import cached_property
from typing import Final, NamedTuple, NotRequired, TypedDict

from shirei._calls import events
from shirei._calls.call import CallState
from shirei._calls.inquiries import no_bed
from shirei._calls.runs import STATUSES, is_out, status
from shirei._desk import moves
from shirei._desk.listing import Listing
from shirei._desk.live_board import LiveBoard
from shirei._desk.moves import BoardMove
from shirei._desk.patients import PatientEntry
from shirei._desk.priority import waiting_ahead
from shirei._local import Unit
from shirei_view._call.render import Renderer
from shirei_view._call.replay_cache import CallRecord, ReplayCache
from shirei_view._desk.area import LocalArea, distance_words
from shirei_view._desk.team import TeamDesk, TeamDesks
from shirei_view._words.hq_name import hq_name

_HELPERS: Final[dict[str, object]] = {
    "distance": distance_words,
    "is_out": is_out,
    "moves": moves,
    "status": status,
    "statuses": STATUSES,
}
"""What every template of the desk can use."""


class DeskChanges(TypedDict):
    rows: list[Listing]
    """Listings that have changed since they were last sent."""
    added: list[str]
    """The calls that have become members of the board."""
    removed: list[str]


class BoardRequest(TypedDict):
    """What the dispatcher has chosen on the board. The first four keys are those of a BoardQuery."""

    search: str
    group: str
    level: str
    type: str
    sorting: int
    """The rows keep their order until this changes."""
    first: int
    count: int
    """These two say which rows to render."""
    in_view: list[int]
    """The first row that can be seen whole, and the first after it that cannot."""
    reading: int
    """Critical patients who are out of sight are announced until this changes."""
    patient: str
    """A call of the patient whose details are open, or empty."""


class DeclaredDisaster(TypedDict):
    since: int
    operator: str


class DeskRequest(DeskChanges):
    loading: bool
    """More listings are still to come."""
    off: list[str]
    """The units that are out of service."""
    disaster: DeclaredDisaster | None
    operator: str
    """Who is signed in."""
    desks: NotRequired[dict[str, TeamDesk]]
    """The desks of this one's team, by device."""
    board: BoardRequest | None
    """None unless the board is open, or is what the open sheet goes back to."""
    now: int
    utcOffset: int
    language: str
    current: CallRecord | None
    subject: CallRecord | None
    """The call that the open sheet is about."""
    slipTime: NotRequired[int | None]
    """If that call is from paper, the time that its next tap would be recorded at."""
    related: list[CallRecord]
    """The other calls that the last reply asked for."""
    ended: NotRequired[list[str]]
    """Between calls, those that were ended on this screen, the latest last."""
    acted: NotRequired[str]
    """The call that the warning about them was showing when it was last tapped."""
    sheet: str | None
    shows: dict[str, str]
    """What has been unfolded, switched on or typed in that sheet."""


class Printable(NamedTuple):
    """A sheet that has a page to print."""

    html: str
    print: str
    qr: str | None = None
    """The text of the QR code on both."""


class DeskPage:
    # An imported macro sees only its arguments, so it finds these on the page.
    moves, statuses, status, is_out = moves, STATUSES, staticmethod(status), staticmethod(is_out)

    def __init__(
        self, renderer: Renderer, replays: ReplayCache, area: LocalArea, live: LiveBoard, request: DeskRequest
    ) -> None:
        self.renderer, self.replays, self.area, self.request = renderer, replays, area, request
        self.live, self.board, self.listings = live, live.board, live.board.listings
        self.shows, self.now = request["shows"], request["now"]
        self.desks = TeamDesks(request.get("desks", {}))
        self.translator = renderer.translator(request["language"], {})
        self.zone = timezone(timedelta(minutes=request["utcOffset"]))
        sent = (*request["related"], request["subject"], request["current"])
        self._records = {record["call"]: record for record in sent if record}
        self.wanted: set[str] = set()
        """The calls whose events this page needs. The shell sends any that are missing, and asks again."""

    def part(self, name: str, **values: object) -> str:
        """Renders templates/desk/NAME.html."""
        template = self.renderer.templates.get_template(f"desk/{name}.html")
        page = {"translator": self.translator, "board": self.board, "shows": self.shows, "clock": self.clock}
        return template.render(_HELPERS | page | {"page": self} | values).strip()

    def unit_distance(self, unit: Unit, call: Listing) -> str:
        """From its station to the call's place, in words. Empty if either has no position."""
        place = call["place"] or self.board.incident(call["id"]).place
        where = self.area.locate(place)
        return distance_words(self.board.distance(unit, place), bool(where and where.position.exact), self.translator)

    def waiting_ahead(self, call: Listing, kind: str) -> PatientEntry | None:
        return waiting_ahead(self.board, self.board.entry(call["id"]), kind)

    def finish(self, patient: PatientEntry, why: str) -> BoardMove:
        """What a dispatcher's tap on an outcome records."""
        return moves.finish(patient, why, self.desks.elsewhere(patient.calls))

    def clock(self, time: int, form: str = "%H:%M") -> str:
        return datetime.fromtimestamp(time / 1000, self.zone).strftime(form)

    def hospital_phone(self, name: str) -> str:
        return next((each["phone"] for each in self.board.local["hospitals"] if each["name"] == name), "")

    def hq_name(self) -> str:
        return hq_name(self.renderer.hq, self.board.local, self.translator)

    def panel(self, record: CallRecord | None) -> "CallPanel | None":
        """None until the call is listed."""
        return CallPanel(self, record) if record and record["call"] in self.listings else None

    def panels(self, calls: Iterable[Listing]) -> "list[CallPanel]":
        """The panels of those of these calls whose events are at hand. The rest are asked for."""
        names = [call["id"] for call in calls]
        self.wanted.update(names)
        return [panel for name in names if (panel := self.panel(self._records.get(name)))]


class CallPanel:
    """One call, as a sheet or a part beside the call is given it."""

    def __init__(self, page: DeskPage, record: CallRecord) -> None:
        self.page, self.record, self.board, self.shows = page, record, page.board, page.shows
        self.call: CallState = page.replays.replay(record).call
        self.row = page.listings[record["call"]]
        self.hq, self.area = page.renderer.hq, page.area
        self.translator = page.translator._replace(options=self.call.rules.options)
        self.patient = self.board.patient(self.row["id"])
        """The listings of this call and of the others about the same patient."""
        self.inquiries = self.board.entry(self.row["id"]).inquiries
        self.place = self.call.fields.get(events.PLACE, "")

    @cached_property
    def patient_panels(self) -> "list[CallPanel]":
        """Of every call about this patient, this one included, in order of time."""
        return self.page.panels(self.patient)

    @cached_property
    def incident_panels(self) -> "list[CallPanel]":
        """Of every call of this incident, this one included, in order of time."""
        return self.page.panels(self.board.incident(self.row["id"]).calls)

    def part(self, name: str, **values: object) -> str:
        """Renders templates/desk/NAME.html about this call."""
        call = {"translator": self.translator, "row": self.row, "incident": self.board.incident(self.row["id"])}
        asked = {
            "inquiries": self.inquiries,
            "no_bed": no_bed(self.inquiries),
            "bed": self.board.entry(self.row["id"]).bed,
        }
        return self.page.part(name, **call | asked | values)

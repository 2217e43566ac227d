"""What every part of the desk is rendered from: one request's page, and the panel of one call on it."""

from collections.abc import Iterable, Mapping
from datetime import datetime, timedelta, timezone
from functools import cached_property
from typing import NamedTuple, TypedDict

from shirei._calls import events
from shirei._calls.call import CallState
from shirei._calls.inquiries import accepting_hospital, no_bed
from shirei._calls.runs import STATUSES, is_out, status
from shirei._desk import moves
from shirei._desk.board import Board
from shirei._desk.listing import Listing
from shirei_view._call.render import Renderer
from shirei_view._call.replay_cache import CallRecord, ReplayCache
from shirei_view._desk.area import LocalArea, distance_words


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
    related: list[CallRecord]
    """The other calls that the last reply asked for."""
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
    def __init__(
        self,
        renderer: Renderer,
        replays: ReplayCache,
        area: LocalArea,
        board: Board,
        listings: Mapping[str, Listing],
        request: DeskRequest,
    ) -> None:
        self.renderer, self.replays, self.area = renderer, replays, area
        self.board, self.listings, self.request = board, listings, request
        self.shows, self.now = request["shows"], request["now"]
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
        runs: dict[str, object] = {
            "is_out": is_out,
            "status": status,
            "statuses": STATUSES,
            "accepting_hospital": accepting_hospital,
        }
        runs |= {"moves": moves}
        return template.render(page | runs | {"distance": distance_words} | values).strip()

    def clock(self, time: int, form: str = "%H:%M") -> str:
        return datetime.fromtimestamp(time / 1000, self.zone).strftime(form)

    def hq_name(self) -> str:
        built = self.renderer.hq.get("name")
        return self.board.local["name"] or (self.translator.text(built) if built else self.translator.ui("hq_unnamed"))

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
        inquiries = (inquiry for each in self.patient for inquiry in each["summary"]["inquiries"])
        self.inquiries = sorted(inquiries, key=lambda inquiry: inquiry["at"])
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
        asked = {"inquiries": self.inquiries, "no_bed": no_bed(self.inquiries)}
        return self.page.part(name, **call | asked | values)

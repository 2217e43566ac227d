"""What the three CSV exports share. The page sends the calls a few at a time, and each pack once."""

from collections.abc import Callable, Collection, Iterable, Iterator, Mapping, Sequence
from datetime import datetime
from functools import cached_property
from typing import Any, NamedTuple

from shirei._calls.call import CallState
from shirei._calls.dispatch_log import MEDICAL, SAME_PATIENT, DispatchLog, read_log
from shirei._calls.events import Event
from shirei._calls.inquiries import accepting_hospital
from shirei._calls.replay import closing, with_corrected_times
from shirei._desk.incident_rules import Categorised, agreed_hospital, category_of, outcome_of_type
from shirei._errors import InputError
from shirei._hq import Hq
from shirei._protocol.pack import Pack
from shirei._records.reader import read_pack
from shirei._records.replaying import replay_record
from shirei_view._words.incidents import category_label, type_label
from shirei_view._words.spreadsheet import BOM, Cell, line, local_time
from shirei_view._words.translator import Translator

Cells = dict[str, Cell]

_packs: dict[str, Pack] = {}


class CsvCall:
    """One call of an export. Its `events` have their corrected times."""

    def __init__(self, events: Sequence[Event], export: "CsvExport") -> None:
        self.recorded, self.events, self.export = events, with_corrected_times(events), export
        self.id, self.opened = events[0]["call"], events[0]["data"]
        self.log: DispatchLog = read_log(events)
        self.noted = {event["data"]["field"]: event["data"]["text"] for event in events if event["type"] == "noted"}

    @cached_property
    def state(self) -> CallState | None:
        """None if its pack is missing, or cannot be run."""
        pack = _packs.get(self.opened["hash"])
        try:
            return replay_record(pack, self.recorded)[0] if pack else None
        except InputError as error:
            self.export.problems.append(self.export.translator.message(error.message))
            return None

    def time(self, time: int | None) -> datetime | None:
        """By the clock of the place where the call was taken."""
        return local_time(time, self.opened.get("utcOffset", self.export.utc_offset))

    def timed(self, entries: Iterable[tuple[int, str]]) -> str:
        """Several things in one cell, each after its time."""
        said = [f"{self.time(time):%Y/%m/%d %H:%M:%S} {words}" for time, words in sorted(entries)]
        return self.export.translator.listing(said)

    @property
    def hospital(self) -> str | None:
        """The one that accepted, or else a transfer's destination, which was typed and so is personal."""
        typed = agreed_hospital(self.log.incident, self.noted) if self.export.request["personal"] else None
        return accepting_hospital(self.log.inquiries) or typed

    @cached_property
    def outcome(self) -> str | None:
        """How it was ended, or what its type gives if that was corrected afterwards. None while it is open."""
        if not (closed := closing(self.recorded)):
            return None
        outcome, then = closed["data"]["outcome"], read_log(self.recorded[: self.recorded.index(closed) + 1]).incident
        return outcome if outcome == "no_dispatch" or then == self.log.incident else outcome_of_type(self.log.incident)

    def joined_to(self) -> Iterator["CsvCall"]:
        """The call that it was joined to, the one that that was joined to, and so on, as far as they are known."""
        seen, link = {self.id}, self.log.link
        while link and link["into"] not in seen and (call := self.export.calls.get(link["into"])):
            yield call
            seen.add(call.id)
            link = call.log.link

    @cached_property
    def incident(self) -> str | None:
        """Its own type, or else that of the incident that it joined. An ambulance call that has none is medical."""
        given = next((each.log.incident for each in (self, *self.joined_to()) if each.log.incident), None)
        return given or (MEDICAL if self.outcome == "ambulance" else None)

    @cached_property
    def category(self) -> Categorised | None:
        """Its own, or else that of an earlier call about the same patient."""
        for call in (self, *self.joined_to()):
            cards, link = call.state.walk.cards if call.state else (), call.log.link
            found = category_of(self.export.hq, call.opened["pack"], cards, call.incident, call.log.category)
            if found or not link or link["how"] not in SAME_PATIENT:
                return found
        return None

    def identity(self) -> Cells:
        """The cells by which a row of any of the files is matched to its call and incident."""
        export, first = self.export, [self, *self.joined_to()][-1]
        return {
            "label": self.opened["label"],
            "incident_label": first.opened["label"],
            "incident": type_label(export.hq, self.incident, export.translator),
            "category": category_label(self.category and self.category.category, export.translator),
            "paper": export.yes(self.opened.get("paper")),
            "id": self.id,
        }


class CsvTable(NamedTuple):
    columns: Mapping[str, str]
    """The key of each column's heading in the text catalogue, by the name of its cell."""
    personal: Collection[str]
    rows: Callable[[CsvCall], Iterable[Cells]]


class CsvExport:
    """One request. Its `linked` are the calls that its own were joined to, which may be outside the period."""

    def __init__(self, hq: Hq, translator: Translator, request: dict[str, Any]) -> None:
        _packs.update({name: pack for name, text in request["packs"].items() if (pack := read_pack(name, text))})
        self.hq, self.translator, self.request, self.utc_offset = hq, translator, request, request["utcOffset"]
        self.problems: list[str] = []
        self._own = [CsvCall(record["events"], self) for record in request["calls"]]
        linked = (CsvCall(record["events"], self) for record in request.get("linked", ()))
        self.calls = {call.id: call for call in (*linked, *self._own)}

    def yes(self, value: object) -> str | None:
        return self.translator.ui("csv_yes") if value else None

    def write(self, table: CsvTable) -> dict[str, object]:
        columns = [name for name in table.columns if self.request["personal"] or name not in table.personal]
        heading = BOM + line(self.translator.ui(table.columns[name]) for name in columns)
        rows = (line(map(cells.get, columns)) for call in self._own for cells in table.rows(call))
        return {"text": "".join([heading if self.request["heading"] else "", *rows]), "problems": self.problems}


def headed(prefix: str, *names: str) -> dict[str, str]:
    return {name: prefix + name for name in names}

"""A call's times as rows that can be typed into: each with its limits, the event that it records, and its undo."""

from collections.abc import Iterator, Mapping, Sequence
from typing import Final, NamedTuple

from shirei._calls.call import CallState
from shirei._calls.dispatch_log import ANSWERED
from shirei._calls.events import Event, was_typed
from shirei._calls.replay import closing
from shirei._calls.runs import DISPATCHED, DIVERTED, FREE, STEPS, TRIP_TIMES, is_out, status, status_at
from shirei._desk import moves
from shirei._desk.board import Board
from shirei._desk.incident_log import call_entries
from shirei._desk.listing import Listing
from shirei._desk.moves import BoardMove, Write
from shirei._desk.patients import NEVER_CARRY
from shirei._desk.response import tick_events
from shirei._desk.resuscitation import DETAIL_PREFIX, compression_event, shocks, time_of_event, utstein
from shirei._desk.roster import Trip, trips_of
from shirei._hq import Hq
from shirei_view._words.incidents import purpose_label
from shirei_view._words.response import step_label, tick_label
from shirei_view._words.translator import Translator

_LONGEST_LINE: Final = 30
_POLICE: Final = "police"
_WITHOUT_PATIENT: Final = (DISPATCHED, "en_route", "on_scene", FREE, "at_station")


class TimeLimit(NamedTuple):
    time: int
    label: str


class TimeRow(NamedTuple):
    key: str
    """The same before and after the time is entered, and unique in the call."""
    label: str
    time: int | None
    write: Write
    """The shell adds the time: as `time` to `retimed`, as `value` to `detailed`, and otherwise as `occurred`."""
    first: int | None = None
    """The time as it was first recorded, if it has been corrected."""
    undo: BoardMove | None = None
    after: TimeLimit | None = None
    before: TimeLimit | None = None

    @property
    def out_of_order(self) -> bool:
        return self.time is not None and self.after is not None and self.time < self.after.time


class TimeGroup(NamedTuple):
    title: str
    rows: list[TimeRow]
    unit: str | None = None
    name: str = ""


class CallTimes:
    def __init__(
        self, board: Board, listing: Listing, call: CallState, events: Sequence[Event], hq: Hq, translator: Translator
    ) -> None:
        self.board, self.listing, self.call, self.events, self.hq = board, listing, call, events, hq
        self.log, self.translator, self.ui = call.dispatch_log, translator, translator.ui
        self._by_id = {event["id"]: event for event in (*self.log.entries, *events)}
        self._standing = [event for event in self.log.events if event["id"] not in self.log.undone]
        self.received = self._recorded("received", self.ui("time_received"), events[0]["id"])

    def groups(self) -> list[TimeGroup]:
        """The call itself, each unit's trip, the ticks, the inquiries, and the other contacts."""
        recognised = next((event["id"] for event in self._standing if event["type"] == "recognised"), None)
        known = self._row("recognised", self.ui("time_recognised"), recognised, "recognised", {})
        trips = [(trip.run["unit"], self._trip(trip)) for trip in trips_of([self.listing])]
        ended, asked, contacts = list(self._ended()), list(self._inquiries()), list(self._contacts())
        ticks = list(self._ticks())
        later = [*ended, *ticks, *asked, *contacts, *(row for _, rows in trips for row in rows)]
        own = [
            self._between(self.received, [], [known, *later, *self._compressions()]),
            self._between(known, [self.received], [rows[0] for _, rows in trips]),
        ]
        groups = [TimeGroup(self.ui("times_call"), [*own, *map(self._after_the_call, ended)])]
        for unit, rows in trips:
            steps = [self._between(row, [*own, *rows[:at]], rows[at + 1 :]) for at, row in enumerate(rows)]
            groups.append(TimeGroup(unit, steps, unit))
        rest = {"times_ticks": ticks, "inquiries": asked, "times_contacts": contacts, "times_log": [*self._log_lines()]}
        for name, rows in rest.items():
            groups += [TimeGroup(self.ui(name), list(map(self._after_the_call, rows)), name=name)] if rows else []
        return groups

    def resuscitation(self) -> list[TimeRow]:
        """A collapse, and compressions that a bystander began unasked, can come before the call."""
        witnessed = self._detail("witnessed_at")
        began = list(self._compressions()) or [self._detail("cpr_at")]
        shocked = [
            self._recorded(tap["id"], self.ui("time_shock", n=number), tap["id"])
            for number, tap in enumerate(shocks(self.call, self.events), 1)
        ]
        return [
            self._between(witnessed, [], [*began, *shocked]),
            *(self._between(row, [witnessed], []) for row in began),
            *(self._between(row, [witnessed, *shocked[:at]], shocked[at + 1 :]) for at, row in enumerate(shocked)),
        ]

    def _trip(self, trip: Trip) -> list[TimeRow]:
        run = trip.run
        offered = _WITHOUT_PATIENT if run["kind"] in NEVER_CARRY else TRIP_TIMES
        if status(run) == DIVERTED:
            offered = tuple(step for step in offered if status_at(step) != FREE)
        rows = []
        for step in (step for step in STEPS if step in offered or step in run["times"]):
            key, label = f"{run['id']}-{step}", step_label(run, step, self.translator)
            if step not in run["times"]:
                rows.append(TimeRow(key, label, None, moves.move(self.board, trip, step).writes[0]))
                continue
            row = self._recorded(key, label, run["steps"][step][0])
            typed = row.undo is None and was_typed(self._by_id[run["steps"][step][0]])
            rows.append(row._replace(undo=self._withdraw_step(trip, step)) if typed else row)
        return rows

    def _withdraw_step(self, trip: Trip, step: str) -> BoardMove | None:
        """Taking back the end of a trip puts the unit out again, which the board allows only if it is free."""
        run = trip.run
        if step == DISPATCHED:
            return moves.undo(self.board, trip) if list(run["steps"]) == [step] else None
        if is_out({**run, "times": {each: 0 for each in run["times"] if each != step}}) == is_out(run):
            return BoardMove([self._write("undone", {"event": name}) for name in run["steps"][step]])
        return moves.undo(self.board, trip) if next(reversed(run["steps"])) == step else None

    def _ticks(self) -> Iterator[TimeRow]:
        """What was ticked by hand, and what is indicated and has no tick. A unit's own ticks have its trip's time."""
        taps = {item: tap for item, tap in tick_events(self.events).items() if item in self.call.by_hand.made}
        for item in dict.fromkeys((*self.listing["summary"]["needs"], *self.call.triage().result.actions, *taps)):
            key, label = f"tick-{item}", tick_label(item, self.call.rules.pack, self.hq, self.translator)
            if tap := taps.get(item):
                row = self._recorded(key, label, tap["id"])
                untick = BoardMove([self._write("ticked", {"item": item, "done": False})])
                yield row._replace(undo=row.undo or untick) if was_typed(tap) else row
            elif item not in self.call.ticks:
                yield TimeRow(key, label, None, self._write("ticked", {"item": item, "done": True}))

    def _ended(self) -> Iterator[TimeRow]:
        if closed := closing(self.events):
            yield self._recorded("ended", self.ui("time_ended"), closed["id"])
        if no_unit := next((event for event in self._standing if event["type"] == "no_unit"), None):
            yield self._recorded("no_unit", self.ui("no_unit_at"), no_unit["id"])
        if self.log.finish:
            yield self._recorded("finished", self.ui("time_finished"), self.log.finish["id"])

    def _inquiries(self) -> Iterator[TimeRow]:
        for each in self.log.inquiries:
            label = f"{each['hospital']} {self.ui('reply_' + each['reply'])}"
            yield self._recorded(each["id"], label, each["id"])

    def _contacts(self) -> Iterator[TimeRow]:
        for number, each in enumerate(self.log.call_backs):
            label = self.ui("time_called_back" if each["reply"] == ANSWERED else "time_no_answer")
            yield self._row(f"called_back-{number}", label, each["id"], "called_back", {})
        if not self.log.call_backs:
            yield self._row("called_back-0", self.ui("time_called_back"), None, "called_back", {"reply": ANSWERED})
        notices = {notice["who"]: notice["id"] for notice in reversed(self.log.notices)}
        for number, who in enumerate(dict.fromkeys((_POLICE, *reversed(notices)))):
            label = self.ui("time_notified", who=purpose_label(who, self.translator))
            yield self._row(f"notified-{number}", label, notices.get(who), "notified", {"who": who})

    def _log_lines(self) -> Iterator[TimeRow]:
        for entry in call_entries(self.listing["id"], self.events, self.log):
            if entry.kind == "line":
                text = entry.data["text"].strip() or self.ui("times_log")
                yield self._recorded(entry.event, text[:_LONGEST_LINE] + "…" * (len(text) > _LONGEST_LINE), entry.event)

    def _compressions(self) -> Iterator[TimeRow]:
        coaching = self.call.coaching
        for key, began in (("cpr_at", coaching.began), ("newborn_cpr_at", coaching.newborn_began)):
            if tap := compression_event(self.call, self.events, began):
                yield self._recorded(key, self.ui(f"utstein_{key}"), tap["id"])

    def _detail(self, item: str) -> TimeRow:
        name = DETAIL_PREFIX + item
        entries = [e["id"] for e in self._standing if e["type"] == "detailed" and e["data"].get("name") == name]
        time, write = utstein(self.log, None, ()).times.get(item), self._write("detailed", {"name": name})
        return TimeRow(item, self.ui(f"utstein_{item}"), time, write, undo=self._withdraw(entries))

    def _row(self, key: str, label: str, event: str | None, kind: str, data: Mapping[str, object]) -> TimeRow:
        """The time of this event, or else an empty row that records one of this kind."""
        if event is None:
            return TimeRow(key, label, None, self._write(kind, data))
        row = self._recorded(key, label, event)
        return row._replace(undo=row.undo or self._withdraw([event])) if was_typed(self._by_id[event]) else row

    def _recorded(self, key: str, label: str, name: str) -> TimeRow:
        event = self._by_id[name]
        corrections = [e["id"] for e in self._standing if e["type"] == "retimed" and e["data"]["event"] == name]
        time, first = time_of_event(event, self.log), event["occurred"] if corrections else None
        return TimeRow(key, label, time, self._write("retimed", {"event": name}), first, self._withdraw(corrections))

    def _after_the_call(self, row: TimeRow) -> TimeRow:
        return self._between(row, [self.received], [])

    def _between(self, row: TimeRow, earlier: Sequence[TimeRow], later: Sequence[TimeRow]) -> TimeRow:
        """A later time that is itself wrong sets no limit, so that a trip can be corrected from the top down.

        It is wrong if it is out of order already, or if it is the same one in a call from paper.
        """
        after, before = ([TimeLimit(e.time, e.label) for e in rows if e.time is not None] for rows in (earlier, later))
        if row.time is not None:
            before = [each for each in before if each.time > row.time or (each.time == row.time and not self.log.paper)]
        return row._replace(
            after=max(reversed(after), key=lambda each: each.time, default=None),
            before=min(before, key=lambda each: each.time, default=None),
        )

    def _withdraw(self, events: Sequence[str]) -> BoardMove | None:
        """Undoes the last of them."""
        return BoardMove([self._write("undone", {"event": events[-1]})]) if events else None

    def _write(self, kind: str, data: Mapping[str, object]) -> Write:
        return Write(call=self.listing["id"], type=kind, data=data)

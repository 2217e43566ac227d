"""A desk with no browser that keeps whole records, so that two of them can work apart and import each other's."""

import json
from types import SimpleNamespace

from shirei._calls.call import apply, begin
from shirei._calls.events import EVENT_FORMAT
from shirei._calls.replay import replay_tolerantly
from shirei._calls.runs import is_out, status
from shirei._desk.board import Board
from shirei._desk.listing import summarise
from shirei._records.merging import merge
from support.shifts import START, listing_of


class RecordingDesk:
    def __init__(self, name, pack, hq, local):
        self.name, self.pack, self.hq, self.local = name, pack, hq, local
        self.now, self.count, self.records, self.calls = START, 0, {}, {}
        self.board = Board({}, (), local, (), self.now)

    def open(self, **data):
        call = f"{self.name}{len(self.records)}"
        self.records[call], self.calls[call] = [], begin(self.pack)
        self.record(call, "opened", label=call, **data)
        return call

    def record(self, call, kind, /, **data):
        self.now, self.count, events = self.now + 1000, self.count + 1, self.records[call]
        event = {"format": EVENT_FORMAT, "id": f"{self.name}-{self.count}", "stream": "call", "call": call}
        event |= {"n": events[-1]["n"] + 1 if events else 1, "type": kind, "data": data}
        events.append(event | {"occurred": self.now, "recorded": self.now, "device": self.name, "seq": self.count})
        self.calls[call] = apply(self.calls[call], events[-1])
        self.board.update([self.listing(call)])
        return event["id"]

    def tap(self, move):
        """Records a BoardMove, unless its unit has moved on, as the shell does. Gives its events' ids."""
        if seen := move.unit_was:
            out = [trip.run for trip in self.board.roster.trips(seen["unit"]) if is_out(trip.run)]
            standing = [(run["id"], status(run)) for run in out] or [(None, None)]
            if (seen["run"], seen["status"]) not in standing:
                return []
        return [self.record(write["call"], write["type"], **write["data"]) for write in move.writes]

    def take_in(self, records):
        for call, events in records.items():
            merged = merge(self.records.get(call, []), events)
            if merged.added:
                self.records[call], self.calls[call] = merged.events, self.replayed(merged.events)
                self.board.update([self.listing(call)])

    def replayed(self, events):
        call, refused = replay_tolerantly(apply, begin(self.pack), events)
        assert not refused
        return call

    def listing(self, call):
        state = self.calls[call]
        return json.loads(
            json.dumps(listing_of(call, state, summarise(state, self.local, self.hq, self.records[call])))
        )

    def restart(self):
        self.calls = {call: self.replayed(events) for call, events in self.records.items()}
        self.board = Board({call: self.listing(call) for call in self.calls}, self.calls, self.local, (), self.now)

    def as_shift(self):
        """What a BoardScreen reads."""
        calls = [SimpleNamespace(id=c, events=events, listing=self.listing(c)) for c, events in self.records.items()]
        return SimpleNamespace(pack=self.pack, local=self.local, now=self.now, calls=calls)

    def picture(self):
        """All that the board and the calls show."""

        def row(patient):
            trips = [(trip.key, trip.run["times"]) for trip in patient.trips]
            return patient._replace(calls=[call["id"] for call in patient.calls], lead=patient.lead["id"], trips=trips)

        return {
            "rows": [row(patient) for patient in self.board.patients],
            "counts": (self.board.waiting, self.board.incident_count),
            "out": {unit: trip.key for unit, trip in self.board.out.items()},
            "conflicts": {unit: [trip.key for trip in trips] for unit, trips in self.board.roster.conflicts.items()},
            "ticks": {name: dict(call.ticks) for name, call in self.calls.items()},
        }

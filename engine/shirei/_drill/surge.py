"""The drill for the board: calls come in rounds, already triaged, and the trainee decides who gets a unit.

Its calls, units and clock exist only here. A run is a pure function of the trainee's moves.
"""

from collections.abc import Iterable, Mapping, Sequence
from typing import Final, NamedTuple

from shirei._calls import events, runs
from shirei._calls.call import CallState, apply, begin
from shirei._calls.events import Event
from shirei._desk import moves
from shirei._desk.board import Board
from shirei._desk.listing import MINUTE, OPEN, Listing, summarise
from shirei._desk.moves import Write
from shirei._desk.roster import Trip, trips_of
from shirei._drill.catalog import DrillCatalog, Surge, SurgeRound
from shirei._drill.run import reference_run
from shirei._hq import Hq
from shirei._local import Local, empty_local
from shirei._protocol.pack import Options, Pack

SURGE: Final = "surge"
"""The id under which its attempts are kept."""

SurgeMove = Sequence[Write]
"""What one button of the board records. An empty move goes on to the next round."""

_BY_THE_TRAINEE: Final = ("unit_sent", "joined", "separated", "distinguished", "called_back", "finished", "no_unit")


class SurgeSetting(NamedTuple):
    pack: Pack
    options: Options
    catalog: DrillCatalog
    hq: Hq
    language: str
    """That of its places and units."""
    began: int

    @property
    def surge(self) -> Surge:
        return self.catalog["surge"]

    @property
    def local(self) -> Local:
        names = (unit[self.language] for unit in self.surge["units"])
        return empty_local() | {"units": [{"name": name, "kind": runs.AMBULANCE, "station": ""} for name in names]}


class SimulatedCall(NamedTuple):
    state: CallState
    events: list[Event]
    listing: Listing


class SurgeRun(NamedTuple):
    setting: SurgeSetting
    calls: Mapping[str, SimulatedCall]
    round: int
    now: int
    """Each move of the trainee takes a second, and nothing else takes any time."""
    radio: tuple[tuple[str, str], ...] = ()
    """What the crews reported as this round began: each a unit and its status."""
    earlier: "tuple[SurgeRun, ...]" = ()
    """How each finished round was left."""

    @property
    def script(self) -> SurgeRound:
        return self.setting.surge["rounds"][self.round]

    @property
    def round_began(self) -> int:
        return self.setting.began + self.script["minute"] * MINUTE

    @property
    def over(self) -> bool:
        return len(self.earlier) > self.round

    @property
    def board(self) -> Board:
        listings = {name: call.listing for name, call in self.calls.items()}
        return Board(listings, listings, self.setting.local, (), self.now)

    @property
    def undoable(self) -> list[str]:
        """The ids of the trainee's events in this round. What an earlier one was marked on stays."""
        recorded = (event for call in self.calls.values() for event in call.events)
        return [event["id"] for event in recorded if event["occurred"] > self.round_began]

    def trips(self, patient: str) -> list[Trip]:
        """To any call that is truly about this patient, whatever the trainee has joined."""
        written = self.setting.surge["calls"]
        return trips_of([call.listing for name, call in self.calls.items() if written[name]["patient"] == patient])


def begin_surge(setting: SurgeSetting) -> SurgeRun:
    return _begin_round(SurgeRun(setting, {}, 0, setting.began))


def take(run: SurgeRun, move: SurgeMove) -> SurgeRun:
    """A move that only the drill may make, such as a crew's arrival, changes nothing."""
    if run.over or not all(_is_allowed(run, write) for write in move):
        return run
    if move:
        return _record(run._replace(now=run.now + 1000), move)
    run = run._replace(earlier=(*run.earlier, run))
    last = run.round + 1 == len(run.setting.surge["rounds"])
    return run if last else _begin_round(run._replace(round=run.round + 1))


def _is_allowed(run: SurgeRun, write: Write) -> bool:
    kind, data = write["type"], write["data"]
    if write["call"] not in run.calls:
        return False
    if kind == "unit_moved":
        return data.get("status") == runs.DIVERTED
    if kind == "undone":
        return data.get("event") in run.undoable
    return kind in _BY_THE_TRAINEE and not data.get("aid")


def _begin_round(run: SurgeRun) -> SurgeRun:
    run, radio = run._replace(now=run.round_began), []
    reports = (("arrived", [runs.ON_SCENE]), ("delivered", [runs.ON_SCENE, runs.AT_HOSPITAL, runs.FREE]))
    for (key, steps), patients in zip(reports, (run.script["arrived"], run.script["delivered"]), strict=True):
        for trip in (trip for patient in patients for trip in run.trips(patient) if runs.is_out(trip.run)):
            writes = [write for step in steps for write in moves.move(run.board, trip, step).writes]
            if trip.call["outcome"] == OPEN:
                writes.append(Write(call=trip.call["id"], type="closed", data={"outcome": "ambulance"}))
            run = _record(run, writes)
            radio.append((trip.run["unit"], key))
    for name in run.script["calls"]:
        run = _record(run, _call(run.setting, name))
    return run._replace(radio=tuple(radio))


def _call(setting: SurgeSetting, name: str) -> list[Write]:
    """A caller who is doing compressions stays on the line."""
    written, pack = setting.surge["calls"][name], setting.pack
    fields = {events.PLACE: written["place"][setting.language], events.PHONE: written["phone"]}
    taken: list[tuple[str, Mapping[str, object]]] = [("opened", {"options": setting.options})]
    taken += (("noted", {"field": field, "text": text}) for field, text in fields.items())
    on_the_line = False
    for drill in (drill for drill in setting.catalog["drills"] if drill["id"] == written["scenario"]):
        call = reference_run(pack, setting.options, setting.catalog, drill).call
        taken += ((event["type"], event["data"]) for event in (call.applied.in_order() if call.applied else ()))
        on_the_line = call.coaching.since is not None
    taken += [] if on_the_line else [("closed", {"outcome": "ambulance"})]
    return [Write(call=name, type=kind, data=data) for kind, data in taken]


def _record(run: SurgeRun, writes: Iterable[Write]) -> SurgeRun:
    setting, changed = run.setting, dict[str, tuple[CallState, list[Event]]]()
    for write in writes:
        name = write["call"]
        state, record = changed.get(name) or (run.calls[name][:2] if name in run.calls else (begin(setting.pack), []))
        event = events.new_event(write["type"], write["data"], run.now)
        event["id"] = f"{name}-{len(record)}"
        changed[name] = apply(state, event), [*record, event]
    calls = {name: SimulatedCall(*each, _listing(setting, name, *each)) for name, each in changed.items()}
    return run._replace(calls={**run.calls, **calls})


def _listing(setting: SurgeSetting, name: str, call: CallState, record: list[Event]) -> Listing:
    """Its `brief` is left to the view."""
    level = call.triage().result.level
    return {
        "id": name,
        "label": f"#{[*setting.surge['calls']].index(name) + 1}",
        "pack": setting.pack["id"],
        "opened": record[0]["occurred"],
        "closed": call.closed,
        "outcome": call.outcome or OPEN,
        "place": call.fields[events.PLACE],
        "phone": call.fields[events.PHONE],
        "tone": setting.pack["levels"][level]["tone"] if level else None,
        "brief": {},
        "since": None,
        "handled": True,
        "summary": summarise(call, setting.local, setting.hq, record),
    }

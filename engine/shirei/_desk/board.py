"""The board: calls gathered into incidents, the order in which they need attention, and where each unit is."""

from collections.abc import Collection, Iterable, Mapping, Sequence
from typing import Final, NamedTuple

from shirei._calls.dispatch_log import DISPATCHED, JOINS, SAME_PATIENT, UnitRun, is_out, no_bed, reached
from shirei._desk.listing import OPEN, Listing
from shirei._desk.plan import UnitSuggestion, suggest
from shirei._local import Local, Unit

MINUTE: Final = 60_000
DAY: Final = 24 * 60 * MINUTE

URGENCY: Final = ("critical", None, "urgent", "prompt", "routine", "low")
"""The order of tones on the board. A call with no level yet may be an arrest, so it comes second."""

_OUTCOMES_WITH_UNIT: Final = (OPEN, "ambulance", "fire", "rescue")
_AMBULANCE: Final = "ambulance"


class Trip(NamedTuple):
    call: Listing
    run: UnitRun


class Incident(NamedTuple):
    calls: list[Listing]
    """In order of time."""
    lead: Listing
    """The most urgent call."""
    trips: list[Trip]
    unserved: list[Listing]
    """For each patient who has no unit, their most urgent call."""
    callback_due: bool
    no_bed: bool
    worse: bool

    @property
    def waiting(self) -> bool:
        """A patient has no unit, though their call has ended or has a level."""
        return any(call["tone"] or call["outcome"] != OPEN for call in self.unserved)

    @property
    def active(self) -> bool:
        on_the_line = any(call["outcome"] == OPEN for call in self.calls)
        return on_the_line or bool(self.unserved) or any(is_out(trip.run) for trip in self.trips)


class Board:
    """`watched` names the calls whose incidents are still on the board, and `off` the units out of service."""

    def __init__(
        self, listings: Mapping[str, Listing], watched: Collection[str], local: Local, off: Collection[str], now: int
    ) -> None:
        self.local, self.now = local, now
        self.groups = {call["id"]: group for group in _joined_calls(listings.values(), JOINS) for call in group}
        firsts = dict.fromkeys(self.groups[name][0]["id"] for name in watched if name in self.groups)
        active = [incident for incident in map(self.incident, firsts) if incident.active]
        one_pack = len({incident.lead["pack"] for incident in active}) == 1
        self.incidents = sorted(active, key=lambda each: (_urgency(each.lead, one_pack), each.calls[0]["opened"]))
        trips = (trip for incident in active for trip in incident.trips if is_out(trip.run))
        self.out = {trip.run["unit"]: trip for trip in sorted(trips, key=lambda trip: trip.run["times"][DISPATCHED])}
        self.free: list[Unit] = [u for u in local["units"] if u["name"] not in self.out and u["name"] not in off]

    def incident(self, call: str) -> Incident:
        calls = self.groups[call]
        trips = [Trip(each, run) for each in calls for run in each["summary"]["runs"]]
        patients = _joined_calls(calls, SAME_PATIENT)
        unserved = [_most_urgent(patient) for patient in patients if self.local["units"] and _waits(patient)]
        out = [trip.run for trip in trips if is_out(trip.run)]
        contacts = [time for each in calls for time in (each["closed"], each["summary"]["called_back"]) if time]
        callback_due = (
            all(each["outcome"] != OPEN for each in calls)
            and bool(unserved or out)
            and not any(map(reached, out))
            and self.now - max(contacts) >= self.local["callback_minutes"] * MINUTE
        )
        flagged = any(no_bed([i for each in patient for i in each["summary"]["inquiries"]]) for patient in patients)
        worse = any(_join_kind(each) == "worse" for each in calls)
        return Incident(calls, _most_urgent(calls), trips, unserved, callback_due, flagged, worse)

    def patient(self, call: str) -> list[Listing]:
        """This call, and the others about the same patient."""
        return next(
            group for group in _joined_calls(self.groups[call], SAME_PATIENT) if any(c["id"] == call for c in group)
        )

    def kinds_sent(self, call: str) -> list[str]:
        """Each patient needs an ambulance of their own. Other units serve the whole incident."""
        own = self.patient(call)
        return [
            run["kind"]
            for each in self.groups[call]
            for run in each["summary"]["runs"]
            if _serves(run, own) and (each in own or run["kind"] != _AMBULANCE)
        ]

    def can_undo(self, trip: Trip) -> bool:
        """Whether the trip's last status can be taken back. It cannot once the unit is on another trip."""
        latest = [run for run in trip.call["summary"]["runs"] if run["unit"] == trip.run["unit"]][-1]
        return latest is trip.run and (is_out(trip.run) or trip.run["unit"] not in self.out)

    def suggestions(self, call: Listing) -> list[UnitSuggestion]:
        if call["tone"] is None and call["outcome"] in ("fire", "rescue"):  # The protocol does not cover these.
            return []
        # A kind of unit that the headquarters lacks, such as a helicopter, is not suggested. It is ticked by hand.
        own = {_AMBULANCE, *(unit["kind"] for unit in self.local["units"])}
        wanted = suggest(call["summary"]["needs"], self.kinds_sent(call["id"]), self.free)
        return [suggestion for suggestion in wanted if suggestion.kind in own]


def _join_kind(call: Listing) -> str | None:
    link = call["summary"]["link"]
    return link["how"] if link else None


def _joined_calls(calls: Iterable[Listing], hows: Sequence[str]) -> list[list[Listing]]:
    """The calls that are joined in one of these ways, directly or through others."""
    groups = {call["id"]: [call] for call in calls}
    for [call, *_] in list(groups.values()):
        link = call["summary"]["link"]
        if link and link["how"] in hows and link["into"] in groups and groups[link["into"]] is not groups[call["id"]]:
            joined = sorted([*groups[link["into"]], *groups[call["id"]]], key=lambda each: (each["opened"], each["id"]))
            groups |= {each["id"]: joined for each in joined}
    return list({id(group): group for group in groups.values()}.values())


def _urgency(call: Listing, one_pack: bool) -> tuple[int, int]:
    return URGENCY.index(call["tone"]), (call["summary"]["rank"] or 0) if one_pack else 0


def _most_urgent(calls: Sequence[Listing]) -> Listing:
    """A repeat call with no level is ignored, unless it reports that the patient is worse."""
    relevant = [call for call in calls if call["tone"] or _join_kind(call) != "same"] or calls
    one_pack = len({call["pack"] for call in calls}) == 1
    return min(relevant, key=lambda call: _urgency(call, one_pack))


def _serves(run: UnitRun, patient: Sequence[Listing]) -> bool:
    """Whether the unit is still out, or reached the patient and was not freed before they were reported worse."""
    worse = [call["opened"] for call in patient if _join_kind(call) == "worse"]
    return is_out(run) or (reached(run) and max(run["times"].values()) >= max(worse, default=0))


def _waits(patient: Sequence[Listing]) -> bool:
    """Whether this patient needs a unit and has none. A unit freed before it arrived does not count."""
    finished = max(call["summary"]["finished"] or 0 for call in patient)  # It covers all calls before it.
    asking = [
        call
        for call in patient
        if call["outcome"] in _OUTCOMES_WITH_UNIT or _join_kind(call) == "worse"
        if call["outcome"] == OPEN or not (call["summary"]["finished"] or call["opened"] <= finished)
    ]
    kinds = {run["kind"] for call in patient for run in call["summary"]["runs"] if _serves(run, patient)}
    needs_ambulance = any(
        _AMBULANCE in wanted for call in asking for wanted in call["summary"]["needs"].values() if call["tone"]
    )
    return bool(asking) and (_AMBULANCE not in kinds if needs_ambulance else not kinds)

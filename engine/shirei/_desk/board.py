"""The board: calls gathered into incidents, and the order in which their patients need attention.

It is kept up to date call by call, so a change costs the same however many incidents are open.
"""

from bisect import bisect_left, bisect_right, insort
from collections import Counter
from collections.abc import Callable, Collection, Iterable, Mapping
from typing import NamedTuple

from shirei._calls.runs import AMBULANCE, DIVERTED, is_out, reached, status
from shirei._desk.call_numbers import CallNumbers
from shirei._desk.colouring import ORDER as COLOUR_ORDER
from shirei._desk.listing import Listing
from shirei._desk.patients import WAITING, PatientEntry, most_urgent, patients_of, serves, urgency
from shirei._desk.plan import UnitSuggestion, suggest
from shirei._desk.roster import Roster, Trip, trips_of
from shirei._local import Local, Unit

UnitDistance = Callable[[Unit, str], float | None]
"""Metres from a unit's station to a typed place, if both have a position."""


class Incident(NamedTuple):
    calls: list[Listing]
    """In order of time."""
    patients: list[PatientEntry]

    @property
    def id(self) -> str:
        return self.calls[0]["id"]

    @property
    def lead(self) -> Listing:
        """The most urgent call."""
        return most_urgent(self.calls)

    @property
    def place(self) -> str:
        return next((call["place"] for call in self.calls if call["place"]), "")

    @property
    def trips(self) -> list[Trip]:
        return trips_of(self.calls)

    @property
    def unserved(self) -> list[Listing]:
        """For each patient who has no unit, their most urgent call."""
        return [patient.lead for patient in self.patients if patient.state == WAITING]

    @property
    def waiting(self) -> bool:
        return any(patient.waiting for patient in self.patients)

    @property
    def active(self) -> bool:
        return any(patient.on_board for patient in self.patients)


class Board:
    """`watched` names the calls that are members of the board, and `off` the units out of service."""

    def __init__(
        self, listings: Mapping[str, Listing], watched: Iterable[str], local: Local, off: Collection[str], now: int
    ) -> None:
        self.local, self.off, self.now = local, off, now
        self.distance: UnitDistance = lambda _unit, _place: None
        self.listings: dict[str, Listing] = {}
        self.watched = set(watched)
        self.roster = Roster()
        self.patients: list[PatientEntry] = []
        """Those on the board, the most urgent first."""
        self.waiting = 0
        """How many of them are waiting."""
        self._disaster, self._one_pack = False, True
        self._joiners: dict[str, set[str]] = {}
        self._incidents: dict[str, Incident] = {}
        """By each of its calls."""
        self._listed: dict[str, Incident] = {}
        """Those on the board, by their first call."""
        self._numbers = CallNumbers()
        self._packs = Counter[str]()
        self._callbacks: list[tuple[int, str]] = []
        self.update(listings.values())

    def update(self, listings: Iterable[Listing]) -> set[str]:
        """Takes new or changed listings. Returns the calls whose incidents have been worked out again."""
        changed = {listing["id"]: listing for listing in listings}
        return self._replace(changed, list(changed.values()))

    def forget(self, calls: Collection[str]) -> set[str]:
        return self._replace(calls, [])

    def watch(self, added: Collection[str], removed: Collection[str] = ()) -> set[str]:
        """Changes the board's membership. Returns the same as `update`."""
        changed = {*(name for name in added if name not in self.watched), *self.watched.intersection(removed)}
        self.watched.difference_update(removed)
        self.watched.update(added)
        return self._rework(changed)

    def numbered(self, label: str) -> list[Listing]:
        """The calls that were given this number, or the one that is shown with it."""
        return [self.listings[name] for name in self._numbers.calls(label)]

    @property
    def disaster(self) -> bool:
        """In disaster mode the colour comes before the level."""
        return self._disaster

    @disaster.setter
    def disaster(self, declared: bool) -> None:
        if declared != self._disaster:
            self._disaster = declared
            self.patients.sort(key=self._place_in_order)

    @property
    def incident_count(self) -> int:
        return len(self._listed)

    @property
    def incidents(self) -> list[Incident]:
        """Those on the board, each in the place of its most urgent patient. This reads the whole board."""
        return list({(each := self._incidents[patient.id]).id: each for patient in self.patients}.values())

    @property
    def out(self) -> Mapping[str, Trip]:
        return self.roster.out

    @property
    def free(self) -> list[Unit]:
        return [unit for unit in self.local["units"] if unit["name"] not in self.out and unit["name"] not in self.off]

    @property
    def callbacks_due(self) -> list[str]:
        """The patients who are due a call-back, by their first call. The longest overdue comes first."""
        return [call for _, call in self._callbacks[: self.callback_count]]

    @property
    def callback_count(self) -> int:
        return bisect_right(self._callbacks, self.now, key=lambda each: each[0])

    def callback_due(self, patient: PatientEntry) -> bool:
        return patient.callback_at is not None and patient.callback_at <= self.now

    def incident(self, call: str) -> Incident:
        return self._incidents[call]

    def is_listed(self, call: str) -> bool:
        """Whether the call's incident is on the board."""
        return call in self._incidents and self._incidents[call].id in self._listed

    def entry(self, call: str) -> PatientEntry:
        return next(each for each in self._incidents[call].patients if any(c["id"] == call for c in each.calls))

    def patient(self, call: str) -> list[Listing]:
        """This call, and the others about the same patient."""
        return self.entry(call).calls

    def position(self, patient: PatientEntry) -> int:
        """Where a patient stands, or would stand, in `patients`."""
        return bisect_left(self.patients, self._place_in_order(patient), key=self._place_in_order)

    def kinds_sent(self, call: str) -> list[str]:
        """Each patient needs an ambulance of their own. Other units serve the whole incident."""
        patient, listing = self.entry(call), self.listings[call]
        own = {each["id"] for each in patient.calls}
        return [
            trip.run["kind"]
            for trip in self._incidents[call].trips
            if is_out(trip.run) or (reached(trip.run) and status(trip.run) != DIVERTED)
            if self.roster.counts(trip) and serves(trip, listing)
            if trip.call["id"] in own or trip.run["kind"] != AMBULANCE
        ]

    def nearest_free(self, call: str) -> list[Unit]:
        """The free units by the distance of their stations. Those with none follow, in the order of the list."""
        place = self.listings[call]["place"] or self._incidents[call].place
        metres = {unit["name"]: self.distance(unit, place) for unit in self.free}
        return sorted(self.free, key=lambda unit: (metres[unit["name"]] is None, metres[unit["name"]] or 0))

    def suggestions(self, call: Listing) -> list[UnitSuggestion]:
        """What the plan calls for and has not been sent. A patient who is waiting is always offered a unit."""
        name, patient = call["id"], self.entry(call["id"])
        # A kind of unit that the headquarters lacks, such as a helicopter, is not suggested. It is ticked by hand.
        own = {AMBULANCE, *(unit["kind"] for unit in self.local["units"])}
        needs = call["summary"]["needs"] if patient.has_patient or call["summary"]["incident"] else {}
        wanted = suggest(needs, self.kinds_sent(name), self.nearest_free(name), patient.short_of)
        return [suggestion for suggestion in wanted if suggestion.kind in own]

    def _replace(self, names: Collection[str], listings: list[Listing]) -> set[str]:
        relabelled = self._numbers.replace(names, listings)
        listings = [*listings, *(self.listings[name] for name in relabelled if name not in names)]
        listings = [self._numbers.distinct(call) for call in listings]
        names = relabelled.union(names)
        before = [self.listings.pop(name) for name in names if name in self.listings]
        for call in before:
            if link := call["summary"]["link"]:
                self._joiners[link["into"]].discard(call["id"])
        for call in listings:
            self.listings[call["id"]] = call
            if link := call["summary"]["link"]:
                self._joiners.setdefault(link["into"], set()).add(call["id"])
        return self._rework({*names, *self.roster.replace(before, listings)})

    def _rework(self, names: set[str]) -> set[str]:
        """Works out again the incidents that these calls were in, and those that they are in now."""
        old = {(each := self._incidents[name]).id: each for name in names if name in self._incidents}
        names = names.union(call["id"] for incident in old.values() for call in incident.calls)
        groups: dict[str, list[Listing]] = {}
        for name in names:
            if name in self.listings and name not in groups:
                calls = self._joined_to(name)
                groups |= {call["id"]: calls for call in calls}
        for name in names | groups.keys():
            if incident := self._incidents.pop(name, None):
                self._unlist(incident)
        for name, calls in groups.items():
            if name == calls[0]["id"]:
                self._list(Incident(calls, patients_of(calls, self.roster, self.watched, self.local)))
        if self._one_pack != (len(+self._packs) <= 1):
            self._one_pack = not self._one_pack
            self.patients.sort(key=self._place_in_order)
        return set(groups)

    def _joined_to(self, name: str) -> list[Listing]:
        """This call, and those joined to it directly or through others."""
        found, names = {}, [name]
        while names:
            if (call := self.listings.get(names.pop())) and call["id"] not in found:
                found[call["id"]], link = call, call["summary"]["link"]
                names += (*self._joiners.get(call["id"], ()), *([link["into"]] if link else ()))
        return sorted(found.values(), key=lambda call: (call["opened"], call["id"]))

    def _list(self, incident: Incident) -> None:
        self._incidents |= {call["id"]: incident for call in incident.calls}
        if not incident.active:
            return
        self._listed[incident.id] = incident
        for patient in (each for each in incident.patients if each.on_board):
            insort(self.patients, patient, key=self._place_in_order)
            self._count(patient, 1)
            if patient.callback_at is not None:
                insort(self._callbacks, (patient.callback_at, patient.id))

    def _unlist(self, incident: Incident) -> None:
        if self._listed.pop(incident.id, None) is None:
            return
        for patient in (each for each in incident.patients if each.on_board):
            del self.patients[self.position(patient)]
            self._count(patient, -1)
            if patient.callback_at is not None:
                del self._callbacks[bisect_left(self._callbacks, (patient.callback_at, patient.id))]

    def _count(self, patient: PatientEntry, change: int) -> None:
        self._packs[patient.lead["pack"]] += change
        self.waiting += change * patient.waiting

    def _place_in_order(self, patient: PatientEntry) -> tuple[int, tuple[int, int], int, str]:
        colour = COLOUR_ORDER.index(patient.colour) if self._disaster else 0
        return colour, urgency(patient.lead, one_pack=self._one_pack), patient.since, patient.id

"""Where each patient of an incident stands. This decides who is on the board (docs/board.md has its promises)."""

from collections.abc import Collection, Iterable, Sequence
from typing import Final, Literal, NamedTuple

from shirei._calls.dispatch_log import COLOURS, DELIVERED, DONE, MEDICAL, PATIENT, SAME_PATIENT, SCENE, ProposedFinish
from shirei._calls.inquiries import Inquiry, in_order, no_bed
from shirei._calls.runs import AMBULANCE, DIVERTED, carried, delivered, is_out, left_scene_at, reached, status
from shirei._desk.beds import Bed, bed_of
from shirei._desk.disaster import colour_of
from shirei._desk.listing import MINUTE, OPEN, URGENCY, Listing, Summary, join_kind
from shirei._desk.need import is_covered
from shirei._desk.roster import Roster, Trip, trips_of
from shirei._incident_types import INCIDENT_PREFIX
from shirei._local import UNIT_KINDS, Local

PatientState = Literal["waiting", "unaccounted", "served", "left"]
WAITING: Final = "waiting"
"""They need a unit, and have none."""
UNACCOUNTED: Final = "unaccounted"
"""Their ambulance came and is free again, and nobody has said what became of them."""
SERVED: Final = "served"
LEFT: Final = "left"
_WORST_FIRST: Final[tuple[PatientState, ...]] = (WAITING, UNACCOUNTED, SERVED, LEFT)

NEVER_CARRY: Final = ("engine", "rescue", "command")
_NEEDS_NOTHING: Final = ("other", "no_dispatch")
"""A type, and an outcome."""
_LINE: Final = "line"
"""The detail that says that a call was silent or dropped."""


class PatientEntry(NamedTuple):
    """One row of the board: a patient, or an incident that has none."""

    calls: list[Listing]
    """In order of time."""
    lead: Listing
    """The most urgent of them. Of those that still need a unit, if any do."""
    incident: str | None
    """The type that these calls have."""
    has_patient: bool
    trips: list[Trip]
    state: PatientState
    open_needs: list[str]
    """PATIENT and SCENE, for as long as each is not over."""
    short_of: list[str]
    """The kinds of unit that it is waiting for. Empty where any would do."""
    conflict: bool
    callback_at: int | None
    inquiries: list[Inquiry]
    since: int
    """When the earliest call that still needs help was received."""
    why: str | None
    """Why they have left, if that is known."""
    colour: str | None
    by_hand: dict[str, list[str]]
    """The items that a tick by hand has sent, each with its kinds of unit."""

    @property
    def id(self) -> str:
        return self.calls[0]["id"]

    @property
    def on_the_line(self) -> bool:
        return any(call["outcome"] == OPEN for call in self.calls)

    @property
    def proposed(self) -> ProposedFinish | None:
        """An outcome that the desk on one of these calls has not answered."""
        return next((each for call in self.calls if (each := call["summary"].get("proposed"))), None)

    @property
    def on_board(self) -> bool:
        return self.state != LEFT or self.on_the_line or any(is_out(trip.run) for trip in self.trips)

    @property
    def waiting(self) -> bool:
        """They have no unit, though their call has ended, or has a level or a type."""
        return self.state == WAITING and bool(self.incident or self.lead["tone"] or self.lead["outcome"] != OPEN)

    @property
    def has_casualty(self) -> bool:
        """Someone has been triaged or counted. Of a crash or a rescue, `has_patient` may only expect that."""
        return any(call["tone"] or call["summary"]["casualties"] for call in self.calls)

    @property
    def arrest(self) -> bool:
        """A hospital that is asked now is asked to take an arrest."""
        return _in_arrest(self.calls)

    @property
    def bed(self) -> Bed:
        return bed_of(self.inquiries, arrest=self.arrest)

    @property
    def no_bed(self) -> bool:
        return no_bed(self.inquiries)

    @property
    def worse(self) -> bool:
        return any(join_kind(call) == "worse" for call in self.calls)


def _in_arrest(calls: Sequence[Listing]) -> bool:
    return any(each["summary"].get("arrest_for_hospital", each["summary"]["arrested"]) for each in calls)


def _inquiries(calls: Sequence[Listing]) -> list[Inquiry]:
    return in_order(inquiry for call in calls for inquiry in call["summary"]["inquiries"])


def destination(calls: Sequence[Listing]) -> str:
    """The hospital of the patient whom these calls are about. Empty while none is settled."""
    return bed_of(_inquiries(calls), arrest=_in_arrest(calls)).hospital or ""


def urgency(call: Listing, *, one_pack: bool) -> tuple[int, int]:
    """Lower is more urgent. Ranks can be compared only within one pack."""
    return URGENCY.index(call["tone"]), (call["summary"]["rank"] or 0) if one_pack else 0


def most_urgent(calls: Sequence[Listing]) -> Listing:
    """A repeat call with no level is ignored, unless it reports that the patient is worse."""
    relevant = [call for call in calls if not _only_repeats(call)] or calls
    one_pack = len({call["pack"] for call in calls}) == 1
    return min(relevant, key=lambda call: urgency(call, one_pack=one_pack))


def serves(trip: Trip, call: Listing) -> bool:
    """Whether the unit is still to come or is there, or was serving this call when it left."""
    left = left_scene_at(trip.run)
    if left is None or _only_repeats(call):
        return True
    return is_covered(call, trip.run["covers"], left, own=trip.call["id"] == call["id"])


def patients_of(calls: Sequence[Listing], roster: Roster, watched: Collection[str], local: Local) -> list[PatientEntry]:
    """`calls` are those of one incident, in order of time."""
    trips = [trip for trip in trips_of(calls) if roster.counts(trip)]
    return [_PatientRules(own, calls, trips, local).entry(roster, watched) for own in _by_patient(calls)]


def _by_patient(calls: Sequence[Listing]) -> list[list[Listing]]:
    patient = {call["id"]: call["id"] for call in calls}
    for call in calls:
        link = call["summary"]["link"]
        if link and link["how"] in SAME_PATIENT and link["into"] in patient:
            was, becomes = patient[call["id"]], patient[link["into"]]
            patient = {name: becomes if each == was else each for name, each in patient.items()}
    return [[call for call in calls if patient[call["id"]] == each] for each in dict.fromkeys(patient.values())]


def _is_old(call: Listing) -> bool:
    return not call.get("handled")


def _only_repeats(call: Listing) -> bool:
    return not call["tone"] and join_kind(call) == "same"


def _asks(call: Listing) -> bool:
    """Whether the call asks for help. "No dispatch" stands beside "End call", so it cannot end a need."""
    summary = call["summary"]
    if call["outcome"] not in ("other", "no_dispatch") or join_kind(call) == "worse":
        return True
    triaged = call["tone"] != "low" if call["tone"] else bool(summary["cards"])
    typed = summary["incident"] not in (None, MEDICAL) and (summary["incident"], call["outcome"]) != _NEEDS_NOTHING
    return not _is_old(call) and (triaged or typed or bool(summary["casualties"]))


def _worst(states: Iterable[PatientState]) -> PatientState:
    return min(states, key=_WORST_FIRST.index, default=LEFT)


class _PatientRules:
    """Works out one patient's entry. `trips` are those of the whole incident that count."""

    def __init__(self, own: list[Listing], calls: Sequence[Listing], trips: list[Trip], local: Local) -> None:
        self.own, self.calls, self.trips, self.local = own, calls, trips, local
        types = [kind for call in own if (kind := call["summary"]["incident"])]
        self.incident = next((kind for kind in types if kind != MEDICAL), types[0] if types else None)
        # A call with no type is taken to be medical, but not one that only reports the same fire.
        telling = [
            c for c in own if self.incident in (None, MEDICAL) or c["summary"]["incident"] or not _only_repeats(c)
        ]
        needs = [need for call in telling for need in call["summary"]["needs"].items()]
        kinds = [kind for _, wanted in needs for kind in wanted]
        of_type = dict(need for need in needs if need[0].startswith(INCIDENT_PREFIX))
        self.for_scene = [kind for wanted in of_type.values() for kind in wanted if kind != AMBULANCE]
        self.casualties = max(sum(call["summary"]["casualties"].get(c, 0) for c in COLOURS) for call in own)
        # An answer such as "two are hurt" wants two ambulances, until the second is added as a patient of their own.
        added = sum(join_kind(call) == "patient" for call in calls)
        self.reported = max((wanted.count(AMBULANCE) for wanted in of_type.values()), default=0) - added
        is_medical = self.incident in (None, MEDICAL) or any(call["tone"] for call in own)
        self.has_patient = is_medical or self.casualties > 0 or AMBULANCE in kinds
        # A headquarters may have its own name for an ambulance.
        self.carrying_kinds = [AMBULANCE] if AMBULANCE in kinds else [k for k in kinds if k not in UNIT_KINDS]
        ids = {call["id"] for call in own}
        self.carriers = [trip for trip in trips if trip.call["id"] in ids and self._carries(trip)]

    def entry(self, roster: Roster, watched: Collection[str]) -> PatientEntry:
        # Release 1's rules took more calls off the board than these do, and those stay off.
        stays_off = all(_is_old(c) and c["outcome"] != OPEN and c["id"] not in watched for c in self.own)
        asking = [] if stays_off else [call for call in self.own if _asks(call)]
        states = {call["id"]: (self._patient_state(call), self._scene_state(call)) for call in asking}
        patient, scene = (_worst(pair[part] for pair in states.values()) for part in (0, 1))
        state = _worst((patient, scene))
        unserved = [call for call in asking if WAITING in states[call["id"]]]
        needy = unserved or [call for call in asking if _worst(states[call["id"]]) != LEFT] or self.own
        carrier = self.carrying_kinds[:1] or [AMBULANCE]
        trips = trips_of(self.own)
        return PatientEntry(
            calls=self.own,
            lead=most_urgent(unserved if any(not _only_repeats(call) for call in unserved) else self.own),
            incident=self.incident,
            has_patient=self.has_patient,
            trips=trips,
            state=state,
            open_needs=[need for need, each in ((PATIENT, patient), (SCENE, scene)) if each != LEFT],
            short_of=[*(carrier if patient == WAITING else ()), *(self.for_scene if scene == WAITING else ())],
            conflict=any(roster.rivals(trip) for trip in trips if is_out(trip.run)),
            callback_at=self._callback_at(state),
            inquiries=_inquiries(self.own),
            since=needy[0]["opened"],
            why=self._why() if state == LEFT else None,
            colour=colour_of(self.own),
            by_hand={} if state == LEFT else self._ticked_by_hand(SCENE if patient == LEFT else PATIENT),
        )

    def _carries(self, trip: Trip) -> bool:
        """A helicopter or a doctor's car stands in for an ambulance only once it has taken the patient."""
        kind = trip.run["kind"]
        own_kind = kind not in UNIT_KINDS and (kind in self.carrying_kinds or not self.carrying_kinds)
        return kind == AMBULANCE or own_kind or (carried(trip.run) and kind not in NEVER_CARRY)

    def _is_finished(self, call: Listing, need: str) -> bool:
        """A finish with no stamps, as in release 1, also speaks for the patient's earlier calls."""
        return any(
            is_covered(call, finish["covers"], finish["at"], own=each is call)
            for each in self.own
            if (finish := each["summary"]["finish"]) and (finish["covers"] or call["outcome"] != OPEN)
            if finish.get("part", need) == need
        )

    def _ticked_by_hand(self, need: str) -> dict[str, list[str]]:
        """On a desk with no units, a tick is all that says that help was sent.

        One that a unit's sending made is not by hand: its trip says what became of it. One from a linked desk that
        has units sent nothing, and one from before this need was finished is spent.
        """
        if self.local["units"]:
            return {}
        summaries = [call["summary"] for call in self.own]
        by_unit = {item for summary in summaries for run in summary["runs"] for item in run["items"]}
        finishes = (each["at"] for s in summaries if (each := s["finish"]) and each.get("part", need) == need)
        finished = max(finishes, default=0)
        return {
            item: summary["needs"][item]
            for summary in self._unfinished(need)
            for item, time in summary["ticks"].items()
            if item in summary["needs"] and item not in by_unit and time > finished
            if item not in summary.get("unsent_ticks", ())
        }

    def _unfinished(self, need: str) -> list[Summary]:
        return [call["summary"] for call in self.own if not self._is_finished(call, need)]

    def _sent_by_hand(self, need: str) -> bool:
        """The tick must be of an item that calls for a kind of unit that meets this need, unless none does."""
        ticked = self._ticked_by_hand(need)
        if not ticked:
            return False
        kinds = self.carrying_kinds if need == PATIENT else self.for_scene
        needs = (each for summary in self._unfinished(need) for each in summary["needs"].items())
        fitting = {item for item, wanted in needs if any(kind in kinds for kind in wanted)}
        return not fitting or not fitting.isdisjoint(ticked)

    def _patient_state(self, call: Listing) -> PatientState:
        if not self.has_patient or self._is_finished(call, PATIENT):
            return LEFT
        runs = [trip.run for trip in self.carriers if serves(trip, call)]
        done = [run for run in runs if delivered(run) or run["closes"]]
        out = [run for run in runs if is_out(run) and run not in done]
        needed = max(self.casualties, self.reported, 1)
        if len(done) >= needed:
            return LEFT
        by_hand = not self.carriers and self._sent_by_hand(PATIENT)
        if len(done) + len(out) + by_hand >= needed:
            return SERVED
        came = runs and reached(runs[-1]) and status(runs[-1]) != DIVERTED
        return UNACCOUNTED if came and needed == 1 else WAITING

    def _scene_state(self, call: Listing) -> PatientState:
        """A fire needs its engine, whatever becomes of a patient."""
        if (self.has_patient and not self.for_scene) or self._is_finished(call, SCENE):
            return LEFT
        trips = (trip for trip in self.trips if not self.for_scene or trip.run["kind"] != AMBULANCE)
        runs = [trip.run for trip in trips if serves(trip, call)]
        if any(map(is_out, runs)) or (not runs and self._sent_by_hand(SCENE)):
            return SERVED
        return LEFT if any(reached(run) and status(run) != DIVERTED for run in runs) else WAITING

    def _why(self) -> str | None:
        finishes = [each for call in self.own if (each := call["summary"]["finish"]) and each.get("part") != SCENE]
        if finishes:
            return finishes[-1]["why"]
        if any(delivered(trip.run) for trip in self.carriers):
            return DELIVERED
        return DONE if not self.has_patient and any(reached(trip.run) for trip in self.trips) else None

    def _callback_at(self, state: PatientState) -> int | None:
        """When the caller is due a call-back. One that is not answered stays due, behind the others."""
        out = [trip.run for trip in self.trips if is_out(trip.run)]
        crew_there = any(reached(run) and not carried(run) for run in out)
        expecting = state == WAITING or (state == SERVED and out and not any(map(reached, out)))
        if not expecting or crew_there or any(call["outcome"] == OPEN for call in self.calls):
            return None
        summaries = [call["summary"] for call in self.calls]
        ended = max(call["closed"] or call["opened"] for call in self.calls)
        answered = [time for summary in summaries if (time := summary["called_back"])]
        cut_off = not answered and self.own[-1]["summary"]["details"].get(_LINE) in ("silent", "dropped")
        due = ended if cut_off else max([ended, *answered]) + self.local["callback_minutes"] * MINUTE
        diverted = [run["times"][DIVERTED] for _, run in self.carriers if DIVERTED in run["times"]]
        if state == WAITING and diverted and max(diverted) >= max([ended, *answered]):  # They still expect it.
            due = max(diverted)
        return max([due, *(attempt["at"] for summary in summaries for attempt in summary["call_backs"])])

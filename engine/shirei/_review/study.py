"""The calls of one period, gathered into patients, each with its outcome if that is known."""

from collections.abc import Iterable, Mapping, Sequence
from datetime import date, timedelta
from typing import Final, NamedTuple

from shirei._calls.dispatch_log import SAME_PATIENT
from shirei._calls.inquiries import MOST_INQUIRIES
from shirei._desk.listing import DAY
from shirei._errors import InputError
from shirei._messages import Message
from shirei._protocol.pack import TONES, Pack
from shirei._protocol.patient import Decade
from shirei._review.collection import Collection
from shirei._review.facts import CallFacts
from shirei._review.outcomes import NOT_KNOWN, Matching, OutcomeRow, PatientOutcome, match
from shirei._review.stats import Proportion

HIGH: Final = "urgent"
"""The least urgent tone that counts as high priority, where the report needs a single cut-off."""

_URGENCIES: Final = {tone: place for place, tone in enumerate(TONES)}
_EPOCH: Final = date(1970, 1, 1)


class ReviewedPatient(NamedTuple):
    calls: Sequence[CallFacts]
    """In order of time."""
    lead: CallFacts
    """The first call that showed a level, or else the first that was closed as an ambulance call."""
    pack: Pack
    """The lead call's."""
    outcome: PatientOutcome
    tone: str | None
    """Of the lead call's level."""
    age: int | None
    inquiries: tuple[str, ...]
    arrest_call: CallFacts | None
    """The first call in which an arrest was recognised."""
    unticked: tuple[str, ...]
    """The codes and actions of the result that none of the patient's calls ticked."""

    @property
    def decade(self) -> Decade | None:
        """Of the call that gave `age`."""
        return next((call.decade for call in (self.lead, *self.calls) if call.age is not None), None)

    @property
    def hard_to_place(self) -> bool:
        """Finding a hospital took three inquiries or more."""
        return len(self.inquiries) >= MOST_INQUIRIES

    @property
    def under_triaged(self) -> bool:
        return bool(self.outcome.serious) and not self.at_least(HIGH)

    def at_least(self, tone: str) -> bool:
        return is_at_least(self.tone, tone)


def is_at_least(given: str | None, tone: str) -> bool:
    """Whether one tone is at least as urgent as another. A patient with no level was not given priority."""
    return given is not None and _URGENCIES[given] <= _URGENCIES[tone]


def _lead(calls: Sequence[CallFacts]) -> CallFacts | None:
    for call in calls:
        if call.level:
            return call
    return next((call for call in calls if call.outcome == "ambulance"), None)


def as_patient(
    calls: Sequence[CallFacts], lead: CallFacts, pack: Pack, outcome: PatientOutcome = NOT_KNOWN
) -> ReviewedPatient:
    age, arrest_call = lead.age, None
    inquiries: tuple[str, ...] = ()
    ticked: tuple[str, ...] = ()
    for call in calls:
        inquiries += call.inquiries
        ticked += call.ticked
        if age is None:
            age = call.age
        if arrest_call is None and call.milestones.recognised is not None:
            arrest_call = call
    tone = None if lead.level is None else pack["levels"][lead.level]["tone"]
    unticked = tuple([item for item in lead.indicated if item not in ticked])
    return ReviewedPatient(calls, lead, pack, outcome, tone, age, inquiries, arrest_call, unticked)


class Period(NamedTuple):
    """Both days are included."""

    first: date | None = None
    last: date | None = None


class Study(NamedTuple):
    collection: Collection
    period: Period
    calls: list[CallFacts]
    """In order of time."""
    patients: list[ReviewedPatient]
    by_pack: dict[str, list[ReviewedPatient]]
    """By the pack's id, since levels and cards mean nothing across packs."""
    demonstration: bool
    """There was no real call, so these are the demonstration's."""
    left_out: dict[str, int]
    """Calls, by cause."""
    repeats: int
    """Calls about a patient who had been reported already."""
    matching: Matching | None

    @property
    def known_serious(self) -> Proportion:
        """The patients who are known to have been serious, or known not to."""
        return Proportion(sum(each.outcome.serious is not None for each in self.patients), len(self.patients))

    @property
    def known_arrest(self) -> Proportion:
        return Proportion(sum(each.outcome.arrest is not None for each in self.patients), len(self.patients))


def day_of(call: CallFacts) -> date:
    return _EPOCH + timedelta(call.local // DAY)


def read_period(first: str, last: str) -> Period:
    """Reads two ISO dates. An empty one is no limit."""
    days: list[date | None] = []
    for text in (first, last):
        try:
            days.append(date.fromisoformat(text) if text else None)
        except ValueError:
            raise InputError(Message("{text!r} is not a date; write it as 2026-04-01", text=text)) from None
    if days[0] and days[1] and days[0] > days[1]:
        raise InputError(Message("the period ends before it begins"))
    return Period(*days)


def study(collection: Collection, period: Period, rows: Iterable[OutcomeRow] | None) -> Study:
    demonstration = bool(collection.facts) and all(call.demonstration for call in collection.facts.values())
    known = {name: call for name, call in collection.facts.items() if call.demonstration == demonstration}
    first, last = ((day - _EPOCH).days for day in (period.first or date.min, period.last or date.max))
    groups = [group for group in _groups(known) if first <= group[0].local // DAY <= last]
    calls = sorted((call for group in groups for call in group), key=_order)
    led = [(group, _lead(group)) for group in groups]
    patient_of = {call.id: group[0].id if lead else None for group, lead in led for call in group}
    matching = None if rows is None else match(rows, known, patient_of)
    outcomes = matching.outcomes if matching else {}
    patients = [
        as_patient(group, lead, collection.packs[lead.pack], outcomes.get(group[0].id, NOT_KNOWN))
        for group, lead in led
        if lead
    ]
    by_pack: dict[str, list[ReviewedPatient]] = {}
    for patient in patients:
        by_pack.setdefault(patient.pack["id"], []).append(patient)
    left_out = {
        "copies": collection.copies,
        "unread": collection.unread(),
        "drills": len(collection.drills),
        "demonstration": len(collection.facts) - len(known),
        "outside": len(known) - len(calls),
    }
    repeats = sum(len(patient.calls) - 1 for patient in patients)
    return Study(collection, period, calls, patients, by_pack, demonstration, left_out, repeats, matching)


def _order(call: CallFacts) -> tuple[int, str]:
    return call.opened, call.id


def _groups(calls: Mapping[str, CallFacts]) -> list[list[CallFacts]]:
    """The calls that the dispatcher joined as being about one patient, directly or through others."""
    groups = {name: [call] for name, call in calls.items()}
    for call in calls.values():
        into, how = call.link or ("", "")
        if how in SAME_PATIENT and groups.get(into, groups[call.id]) is not groups[call.id]:
            joined = sorted([*groups[into], *groups[call.id]], key=_order)
            groups |= {each.id: joined for each in joined}
    return sorted((group for name, group in groups.items() if group[0].id == name), key=lambda group: _order(group[0]))

"""The calls of one period, gathered into patients, each with its outcome if that is known."""

from collections.abc import Iterable, Mapping, Sequence
from datetime import date, timedelta
from typing import Final, NamedTuple

from shirei._desk.board import DAY
from shirei._errors import InputError
from shirei._review.collection import Collection
from shirei._review.facts import Facts
from shirei._review.outcomes import Matching, Outcome, Row, match
from shirei._triage.pack import Pack

TONES: Final = ("critical", "urgent", "prompt", "routine", "low")
HIGH: Final = "urgent"
"""The least urgent tone that counts as high priority, where the report needs one line."""

_ONE_PATIENT: Final = ("same", "worse")
_NOT_KNOWN: Final = Outcome()


class Patient(NamedTuple):
    calls: Sequence[Facts]
    """The first call first."""
    lead: Facts
    """The first that showed a level, or else the first that was closed as an ambulance call."""
    pack: Pack
    """The lead call's."""
    outcome: Outcome = _NOT_KNOWN

    @property
    def age(self) -> int | None:
        return next((call.age for call in (self.lead, *self.calls) if call.age is not None), None)

    @property
    def inquiries(self) -> list[str]:
        return [inquiry for call in self.calls for inquiry in call.inquiries]

    @property
    def arrest_call(self) -> Facts | None:
        """The first call in which an arrest was recognised."""
        for call in self.calls:
            if call.course.recognised is not None:
                return call
        return None

    def at_least(self, tone: str) -> bool:
        """A patient with no level was not given priority."""
        level = self.lead.level
        return level is not None and TONES.index(self.pack["levels"][level]["tone"]) <= TONES.index(tone)

    def indicated(self) -> dict[str, bool]:
        """Each code and action of the result, and whether any of the patient's calls ticked it."""
        ticked = self.lead.ticked if len(self.calls) == 1 else [item for call in self.calls for item in call.ticked]
        return {item: item in ticked for item in self.lead.indicated}


class Period(NamedTuple):
    """Both days are included."""

    first: date | None = None
    last: date | None = None


class Study(NamedTuple):
    collection: Collection
    period: Period
    calls: list[Facts]
    """In order of time."""
    patients: list[Patient]
    by_pack: dict[str, list[Patient]]
    """By the pack's id, since levels and cards mean nothing across packs."""
    demonstration: bool
    """There was no real call, so these are the demonstration's."""
    left_out: dict[str, int]
    """Calls, by cause."""
    repeats: int
    """Calls about a patient who had been reported already."""
    matching: Matching | None


def day_of(call: Facts) -> date:
    return date(1970, 1, 1) + timedelta(call.local // DAY)


def read_period(first: str, last: str) -> Period:
    """Either may be empty."""
    days: list[date | None] = []
    for text in (first, last):
        try:
            days.append(date.fromisoformat(text) if text else None)
        except ValueError:
            raise InputError(
                f"{text!r} is not a date; write it as 2026-04-01", f"「{text}」は日付として読めません（例：2026-04-01）"
            ) from None
    if days[0] and days[1] and days[0] > days[1]:
        raise InputError("the period ends before it begins", "期間の終わりが、始まりより前になっています")
    return Period(*days)


def study(collection: Collection, period: Period, rows: Iterable[Row] | None) -> Study:
    demonstration = bool(collection.facts) and all(call.demonstration for call in collection.facts.values())
    known = {name: call for name, call in collection.facts.items() if call.demonstration == demonstration}
    first, last = period.first or date.min, period.last or date.max
    groups = [group for group in _groups(known) if first <= day_of(group[0]) <= last]
    calls = sorted((call for group in groups for call in group), key=_order)
    patients: list[Patient] = []
    patient_of: dict[str, str | None] = {}
    for group in groups:
        leads = [call for call in group if call.level] or [call for call in group if call.outcome == "ambulance"]
        patients += [Patient(group, lead, collection.packs[lead.pack]) for lead in leads[:1]]
        for call in group:
            patient_of[call.id] = group[0].id if leads else None
    matching = None if rows is None else match(rows, known, patient_of)
    if matching:
        patients = [Patient(*each[:3], matching.outcomes.get(each.calls[0].id, _NOT_KNOWN)) for each in patients]
    by_pack: dict[str, list[Patient]] = {}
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


def _order(call: Facts) -> tuple[int, str]:
    return call.opened, call.id


def _groups(calls: Mapping[str, Facts]) -> list[list[Facts]]:
    """The calls that the dispatcher joined as being about one patient, directly or through others."""
    groups = {name: [call] for name, call in calls.items()}
    for call in calls.values():
        if (
            call.link
            and call.link[1] in _ONE_PATIENT
            and groups.get(call.link[0], groups[call.id]) is not groups[call.id]
        ):
            joined = sorted([*groups[call.link[0]], *groups[call.id]], key=_order)
            groups |= {each.id: joined for each in joined}
    return sorted((group for name, group in groups.items() if group[0].id == name), key=lambda group: _order(group[0]))

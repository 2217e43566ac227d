"""What became of each patient, as the headquarters reports it, and the matching of those rows to calls."""

from collections import defaultdict
from collections.abc import Iterable, Mapping
from typing import Final, NamedTuple

from shirei._review.facts import CallFacts

CONDITIONS: Final = (
    *("obstetric", "psychiatric", "stroke", "infarction", "high_energy"),
    *("amputation", "burns", "influenza", "child", "other"),
)
"""The ten conditions of the Aichi report, in its order."""


class PatientOutcome(NamedTuple):
    """None means not known, which is never treated as "no"."""

    severity: str | None = None
    """The first diagnosis: `mild`, `moderate`, `severe` or `dead`. `other` has none, or was not carried."""
    arrest: bool | None = None
    condition: str | None = None

    @property
    def serious(self) -> bool | None:
        """Severe, dead or in arrest. An arrest is serious whatever the severity says."""
        if self.arrest or self.severity in ("severe", "dead"):
            return True
        return False if self.severity in ("mild", "moderate") else None


NOT_KNOWN: Final = PatientOutcome()


class OutcomeRow(NamedTuple):
    number: int
    """As a spreadsheet numbers it."""
    id: str
    label: str
    outcome: PatientOutcome
    fault: str = ""
    """A severity or an arrest that was not understood. The row is not used."""
    unread_condition: str = ""
    """A condition that was not understood. The row is used as if it gave none."""


class UnusedRow(NamedTuple):
    row: OutcomeRow
    why: str
    """`unreadable`, `no_call`, `ambiguous`, `mismatch`, `no_patient` or `conflict`."""


class Matching(NamedTuple):
    outcomes: dict[str, PatientOutcome]
    """By the patient's first call."""
    unused: list[UnusedRow]
    used: int
    blank: int
    outside: int
    """Rows for calls outside the period."""
    unread_conditions: list[OutcomeRow]
    """Rows whose condition was not understood, whatever else became of them."""


def match(rows: Iterable[OutcomeRow], calls: Mapping[str, CallFacts], patient_of: Mapping[str, str | None]) -> Matching:
    """`patient_of` has every call of the period: the first call of its patient, or None if it has no patient."""
    by_label: dict[str, list[str]] = defaultdict(list)
    for call in calls.values():
        by_label[call.label].append(call.id)
    found: dict[str, list[OutcomeRow]] = defaultdict(list)
    unused: list[UnusedRow] = []
    unread_conditions: list[OutcomeRow] = []
    blank = outside = 0
    for row in rows:
        if row.unread_condition:
            unread_conditions.append(row)
        if row.outcome == NOT_KNOWN and not row.fault:
            blank += 1
            continue
        named = [row.id] if row.id in calls else [] if row.id else by_label.get(row.label, [])
        if why := _why_unmatched(row, named, calls):
            unused.append(UnusedRow(row, why))
        elif named[0] not in patient_of:
            outside += 1
        elif patient := patient_of[named[0]]:
            found[patient].append(row)
        else:
            unused.append(UnusedRow(row, "no_patient"))
    outcomes, used = {}, 0
    for patient, own in found.items():
        if outcome := own[0].outcome if len(own) == 1 else _combined(own):
            outcomes[patient], used = outcome, used + len(own)
        else:
            unused += (UnusedRow(row, "conflict") for row in own)
    unused.sort(key=lambda each: each.row.number)
    return Matching(outcomes, unused, used, blank, outside, unread_conditions)


def _why_unmatched(row: OutcomeRow, named: list[str], calls: Mapping[str, CallFacts]) -> str | None:
    if row.fault:
        return "unreadable"
    if len(named) != 1:
        return "ambiguous" if named else "no_call"
    # This catches a spreadsheet in which one column was sorted alone, giving each patient another's outcome.
    return "mismatch" if row.label and row.label != calls[named[0]].label else None


def _combined(rows: list[OutcomeRow]) -> PatientOutcome | None:
    """Combines the rows for one patient. They may fill each other's blanks. None if they contradict each other."""
    given = [set(values) - {None} for values in zip(*(row.outcome for row in rows), strict=True)]
    if any(len(values) > 1 for values in given):
        return None
    return PatientOutcome(*(next(iter(values), None) for values in given))

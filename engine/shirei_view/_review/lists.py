"""The files with a row for each patient: the data behind the figures, those to review, and outcomes to fill in."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from typing import Final

from shirei._review.facts import PERSONAL
from shirei._review.flags import Flagged
from shirei._review.study import Patient, Study
from shirei._review.timing import MEASURES, time_of
from shirei_view._review.names import Group
from shirei_view._review.tables import csv_file
from shirei_view._review.volume import outcome_name
from shirei_view._words.spreadsheet import Cell, local_time
from shirei_view._words.voice import Voice

_WHO: Final = ("id", "label", "received")
_TO_FILL: Final = ("fill_severity", "fill_arrest", "fill_condition")
_DATA: Final = (
    *("pack", "card", "level", "closed", "age", "calls"),
    *(f"{measure}{ending}" for measure in MEASURES for ending in ("_seconds", "_gap")),
    *("unknown_count", "corrected_count", "override", "unticked_items", "inquiries", "severity", "arrest"),
)


class Lists:
    def __init__(self, study: Study, groups: Mapping[str, Group], voice: Voice) -> None:
        self.study, self.groups, self.voice = study, groups, voice
        self.personal = PERSONAL if study.collection.personal else ()

    def _file(self, names: Iterable[str], rows: Iterable[Iterable[Cell]]) -> bytes:
        return csv_file((self.voice.ui(f"column_{name}") for name in names), rows)

    def patients(self) -> bytes:
        rows = ([*_who(patient), *self._data(patient), *patient.lead.personal] for patient in self.study.patients)
        return self._file((*_WHO, *_DATA, *self.personal), rows)

    def to_review(self, flagged: Sequence[Flagged]) -> bytes:
        rows = (
            [*_who(patient), self.flags(flags), *self._data(patient), *patient.lead.personal]
            for patient, flags in flagged
        )
        return self._file((*_WHO, "flags", *_DATA, *self.personal), rows)

    def blank_outcomes(self) -> bytes:
        """It has no level and no card, so that whoever fills it in is not swayed by them."""
        known = len(self.personal[:3])
        rows = ([*_who(each), each.age, *each.lead.personal[:known], None, None, None] for each in self.study.patients)
        return self._file((*_WHO, "age", *self.personal[:known], *_TO_FILL), rows)

    def flags(self, flags: Iterable[str]) -> str:
        return self.voice.ui("slash").join(self.voice.ui(f"review_{flag}") for flag in flags)

    def _data(self, patient: Patient) -> Iterator[Cell]:
        voice, lead, outcome, group = self.voice, patient.lead, patient.outcome, self.groups[patient.pack["id"]]
        yield from (patient.pack["id"], group.cards[lead.card], group.levels[lead.level])
        yield from (outcome_name(lead.outcome, voice), patient.age, len(patient.calls))
        for measure in MEASURES:
            time = time_of(patient, measure)
            yield from (time / 1000, None) if isinstance(time, int) else (None, time and voice.ui(f"gap_{time}"))
        yield from (len(lead.unknown), len(lead.corrected), lead.override and voice.ui(f"did_{lead.override}"))
        yield voice.listing([group.item(item) for item, ticked in patient.indicated().items() if not ticked])
        yield len(patient.inquiries)
        yield outcome.severity and voice.ui(f"grade_{outcome.severity}")
        yield None if outcome.arrest is None else voice.ui("arrest_yes" if outcome.arrest else "arrest_no")


def _who(patient: Patient) -> tuple[Cell, ...]:
    first = patient.calls[0]
    return first.id, first.label, local_time(first.opened, first.utc_offset)

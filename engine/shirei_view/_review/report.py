"""Assembles the report, for both the command line and the app."""

from collections import Counter
from collections.abc import Callable, Container, Iterator, Mapping
from functools import cached_property
from typing import Final, NamedTuple

from jinja2 import Environment

from shirei._errors import InputError
from shirei._hq import Hq
from shirei._review.accuracy import OutcomeCounts, arrest_recognition
from shirei._review.flags import FLAGS, flagged, sample
from shirei._review.study import HIGH, ReviewedPatient, Study, day_of
from shirei._review.timing import MEASURES, times_of
from shirei_view._review.accuracy import accuracy
from shirei_view._review.adherence import adherence
from shirei_view._review.changes import changes
from shirei_view._review.inquiries import grade, inquiries
from shirei_view._review.missed_rows import MISSED_ROWS
from shirei_view._review.pack_group import PackGroup
from shirei_view._review.patient_files import PatientFiles
from shirei_view._review.sources import file_problems, left_out_lines, problem_lines, sources
from shirei_view._review.tables import ReportSection, ReportTable, columns, display_text, percent, table_csv
from shirei_view._review.telephone_cpr import cpr_section
from shirei_view._review.timeline import Timeline, timeline
from shirei_view._review.times import figures, timing
from shirei_view._review.volume import volume
from shirei_view._words.translator import Translator

PAGE: Final = "report.html"
BLANK_OUTCOMES: Final = "outcomes-blank.csv"
MOST_REPLAYS: Final = 100


class Heading(NamedTuple):
    hq: str
    made: str
    """Today's date."""
    targets: Mapping[str, int]
    desk: Callable[[], Hq]
    """Gives the settings that word an incident's details. They are slow to load, and few replays need them."""
    app: str
    """The address of the call screen, for the links to its editor."""


class FlaggedPatient(NamedTuple):
    flags: list[str]
    summary: str
    calls: dict[str, Timeline]
    table: str
    """The name of the table that leads here if the patient was under-triaged."""


class ReviewReport:
    def __init__(
        self,
        study: Study,
        heading: Heading,
        templates: Environment,
        translator: Translator,
        replays: int = MOST_REPLAYS,
    ) -> None:
        """Raises InputError if there is nothing to report on."""
        if not study.calls:
            causes = left_out_lines(study, translator) + problem_lines(study.collection, translator)
            raise InputError("\n".join([translator.ui("no_calls"), *causes]))
        self.study, self.heading, self.templates, self.translator = study, heading, templates, translator
        self.replays = replays
        self.groups = {name: PackGroup(study, patients, translator) for name, patients in study.by_pack.items()}
        self.lists = PatientFiles(study, self.groups, translator)
        self.times = {measure: times_of(study.patients, measure) for measure in MEASURES}
        self.flagged = flagged(study.patients, heading.targets)
        groups = list(self.groups.values())
        self.sections = [
            volume(study, groups, translator),
            timing(study, groups, self.times, heading.targets, translator),
            adherence(study, groups, translator),
            inquiries(study, groups, translator),
            accuracy(study, groups, translator),
            cpr_section(study, self.times, translator),
            changes(groups, translator),
            self._to_review(),
            sources(study, translator),
        ]

    def _to_review(self) -> ReportSection:
        ui, counts = self.translator.ui, Counter(flag for each in self.flagged for flag in each.flags)
        known = {"missed_arrest": self.study.known_arrest, "under_triage": self.study.known_serious}
        not_checked = {flag: not share.part for flag, share in known.items()}
        not_checked["slow"] = not any(f"{m}_p90" in self.heading.targets and self.times[m].measured for m in MEASURES)
        notes = [
            ui("review_among_known", reason=ui(f"review_{flag}"), n=share.part, total=share.whole)
            for flag, share in known.items()
            if 0 < share.part < share.whole
        ]
        rows = [(ui(f"review_{f}"), ui(f"review_{f}_is"), None if not_checked.get(f) else counts[f]) for f in FLAGS]
        heads = columns(self.translator, flags="text", meaning="text", patients="number")
        table = ReportTable("review-reasons", ui("table_flags"), heads, rows, notes)
        return ReportSection("review", [ui("about_review")], [table])

    @cached_property
    def outcomes_warning(self) -> str:
        """Why an outcomes file that was given leaves under-triage or missed arrests unknown. Empty if it does not."""
        study, matching = self.study, self.study.matching
        if not matching or (study.known_serious.part and study.known_arrest.part):
            return ""
        if not matching.used:
            return self.translator.ui("report_unmatched" if matching.unused or matching.outside else "report_unfilled")
        unknown = {"report_no_severity": study.known_serious, "report_no_arrest": study.known_arrest}
        return " ".join(self.translator.ui(key) for key, known in unknown.items() if not known.part)

    @cached_property
    def _cases(self) -> list[FlaggedPatient]:
        return [self._case(patient, flags) for patient, flags in sample(self.flagged, self.replays)]

    def _case(self, patient: ReviewedPatient, flags: list[str]) -> FlaggedPatient:
        collection, group, translator = self.study.collection, self.groups[patient.pack["id"]], self.translator
        summary = [group.cards[patient.lead.card], group.levels[patient.lead.level]]
        if grade(patient) != "unknown":
            summary.append(translator.ui("outcome_was", grade=translator.ui(f"grade_{grade(patient)}")))
        calls = {
            call.id: timeline(
                collection.packs[call.pack],
                collection.events(call.id),
                translator,
                personal=collection.personal,
                hq=self.heading.desk,
            )
            for call in patient.calls
        }
        return FlaggedPatient(flags, " · ".join(summary), calls, group.file(MISSED_ROWS))

    def body(self, on_device: Container[str] | None = None) -> str:
        """In the app, `on_device` has the calls that can take a note."""
        study, translator, targets = self.study, self.translator, self.heading.targets
        return self.templates.get_template("review/report.html").render(
            translator=translator,
            study=study,
            heading=self.heading,
            days=(study.period.first or day_of(study.calls[0]), study.period.last or day_of(study.calls[-1])),
            damage=[
                (each.name, list(file_problems(each, translator))) for each in study.collection.sources if each.damaged
            ],
            times=[(name, len(times.measured), figures(times, name, targets)) for name, times in self.times.items()],
            accuracy=[
                (group.name, OutcomeCounts(group.patients).at(HIGH), arrest_recognition(group.patients))
                for group in self.groups.values()
                if study.matching
            ],
            sections=self.sections,
            flagged=len(self.flagged),
            cases=self._cases,
            case_numbers={next(iter(case.calls)): number for number, case in enumerate(self._cases, 1)},
            outcomes_warning=self.outcomes_warning,
            on_device=on_device,
            form={"text": display_text, "percent": percent},
        )

    def files(self, style: str) -> Iterator[tuple[str, bytes]]:
        """The page, and every table."""
        page = self.templates.get_template("review/page.html")
        html = page.render(translator=self.translator, heading=self.heading, style=style, body=self.body())
        yield PAGE, html.encode(errors="replace")
        for section in self.sections:
            for block in section.blocks:
                if isinstance(block, ReportTable):
                    yield f"{block.name}.csv", table_csv(block, self.translator)
        yield "review.csv", self.lists.to_review(self.flagged)
        yield "patients.csv", self.lists.patients()
        yield BLANK_OUTCOMES, self.lists.blank_outcomes()

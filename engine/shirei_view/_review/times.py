"""The times to dispatch, to recognising arrest and to the first compression, against the targets."""

from bisect import bisect_right
from collections.abc import Iterator, Mapping, Sequence
from typing import Final, NamedTuple

from shirei._review.stats import Proportion
from shirei._review.study import ReviewedPatient, Study
from shirei._review.timing import GAPS, MEASURES, Times, times_of
from shirei_view._review.charts import Chart, histogram
from shirei_view._review.pack_group import PackGroup
from shirei_view._review.tables import (
    ReportColumn,
    ReportSection,
    ReportTable,
    Value,
    columns,
    display_text,
    round_to_tenth,
)
from shirei_view._words.translator import Translator

_POINTS: Final = {"median": 50, "p90": 90}


class Figure(NamedTuple):
    point: str
    seconds: float | None
    target: int | None

    @property
    def verdict(self) -> str:
        if self.target is None:
            return "no_target"
        return "no_times" if self.seconds is None else "met" if self.seconds <= self.target else "missed"


def figures(times: Times, measure: str, targets: Mapping[str, int]) -> list[Figure]:
    """A figure is rounded before it is judged, so the verdict follows from what is printed."""
    return [
        Figure(point, None if seconds is None else round_to_tenth(seconds), targets.get(f"{measure}_{point}"))
        for point, percent in _POINTS.items()
        for seconds in [times.seconds(percent)]
    ]


def timing(
    study: Study,
    groups: Sequence[PackGroup],
    every: Mapping[str, Times],
    targets: Mapping[str, int],
    translator: Translator,
) -> ReportSection:
    ui = translator.ui
    rows: list[list[Value]] = []
    for measure, times in every.items():
        for figure in figures(times, measure, targets):
            count, (point, seconds, target) = len(times.measured), figure
            within = Proportion(bisect_right(times.measured, target * 1000), count) if target else Proportion(0, 0)
            rows.append([ui(f"measure_{measure}"), ui(point), count, seconds, target, ui(figure.verdict), within])
    heads = columns(
        translator, measure="text", figure="text", timed="number", seconds="number", target="number", verdict="text"
    )
    notes = [ui("about_percentile"), *([] if targets else [ui("about_no_targets")])]
    main = ReportTable("times", ui("table_times"), [*heads, *columns(translator, within="share")], rows, notes)
    heads = columns(translator, measure="text", eligible="number", timed="number")
    heads += (ReportColumn(ui(f"gap_{gap}")) for gap in GAPS)
    rows = [
        [ui(f"measure_{measure}"), times.patients, len(times.measured), *(times.gaps[gap] for gap in GAPS)]
        for measure, times in every.items()
    ]
    gaps = ReportTable("times-left-out", ui("table_gaps"), heads, rows, [ui("about_gaps")])
    charts = [_chart(measure, times, targets, translator) for measure, times in every.items() if times.measured]
    definitions = [ui("about_times"), *(ui(f"about_{measure}") for measure in MEASURES)]
    return ReportSection("times", definitions, [main, gaps, *charts, *_parts(study, groups, translator)])


def _chart(measure: str, times: Times, targets: Mapping[str, int], translator: Translator) -> Chart:
    ui, own = translator.ui, figures(times, measure, targets)
    found = {ui("line", point=ui(f.point), n=display_text(f.seconds)): f.seconds or 0 for f in own}
    wanted = {ui("target_line", point=ui(f.point), n=f.target): f.target for f in own if f.target}
    title = ui("chart_times", measure=ui(f"measure_{measure}"), n=len(times.measured))
    return histogram(title, ui("column_seconds"), ui("column_patients"), times.measured, [found, wanted])


def _row(patients: Sequence[ReviewedPatient], measure: str) -> list[Value]:
    times = times_of(patients, measure)
    return [times.patients, len(times.measured), *(figure.seconds for figure in figures(times, measure, {}))]


def _parts(study: Study, groups: Sequence[PackGroup], translator: Translator) -> Iterator[ReportTable]:
    ui = translator.ui
    heads = columns(translator, eligible="number", timed="number", median="number", p90="number")
    for group in groups:
        rows = [[name, *_row(part, "dispatch")] for name, part in group.by_level.items()]
        yield group.table("dispatch", columns(translator, level="text") + heads, rows)
    arrests = [(patient, call) for patient in study.patients if (call := patient.arrest_call)]
    if any(call.milestones.after_collapse for _, call in arrests):
        rows = [
            [ui(f"measure_{measure}"), ui("after_collapse" if later else "no_collapse"), *_row(part, measure)]
            for measure in MEASURES[1:]
            for later in (False, True)
            for part in [[patient for patient, call in arrests if call.milestones.after_collapse == later]]
        ]
        heads = [*columns(translator, measure="text", course="text"), *heads]
        yield ReportTable("times-by-collapse", ui("table_collapse"), heads, rows, [ui("about_collapse")])

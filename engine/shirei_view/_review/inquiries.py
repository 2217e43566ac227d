"""Hospital inquiries, in the four tables of the Aichi report: condition, number of calls, age and reason."""

from collections import Counter
from collections.abc import Iterable, Iterator, Mapping, Sequence
from typing import Final

from shirei._calls.inquiries import ACCEPTED, REFUSAL_REASONS
from shirei._review.outcomes import CONDITIONS
from shirei._review.stats import Proportion
from shirei._review.study import ReviewedPatient, Study
from shirei_view._review.pack_group import PackGroup
from shirei_view._review.tables import ReportColumn, ReportSection, ReportTable, Value, columns
from shirei_view._words.translator import Translator

GRADES: Final = ("mild", "moderate", "severe", "arrest", "dead", "other", "unknown")
_OLDEST_DECADE: Final = 10


def grade(patient: ReviewedPatient) -> str:
    return "arrest" if patient.outcome.arrest else patient.outcome.severity or "unknown"


def by_grade(
    name: str, title: str, heading: str, parts: Mapping[str, Sequence[ReviewedPatient]], translator: Translator
) -> ReportTable:
    """A table by severity. The Aichi report's four grades always have a column, and the others if any occur."""
    counts = {label: Counter(map(grade, part)) for label, part in parts.items()}
    counts[translator.ui("column_total")] = total = sum(counts.values(), Counter())
    grades = [each for each in GRADES if total[each] or each in GRADES[:4]]
    heads = [ReportColumn(heading, "text"), *(ReportColumn(translator.ui(f"grade_{each}")) for each in grades)]

    def cell(count: Counter[str], name: str) -> int | None:
        """Where no patient's outcome is known, 0 would say that none was severe."""
        return None if name != "unknown" and 0 < count["unknown"] == count.total() else count[name]

    rows: list[list[Value]] = [[label, *(cell(n, g) for g in grades), n.total()] for label, n in counts.items()]
    return ReportTable(name, title, [*heads, *columns(translator, total="number")], rows, totalled=True)


def inquiries(study: Study, groups: Sequence[PackGroup], translator: Translator) -> ReportSection:
    ui = translator.ui
    asked = [patient for patient in study.patients if patient.inquiries]
    hard = [patient for patient in asked if patient.hard_to_place]
    serious = [patient for patient in asked if patient.outcome.serious]
    rows = [
        (ui("asked_any"), Proportion(len(asked), len(study.patients))),
        (ui("asked_often"), Proportion(len(hard), len(asked))),
        (ui("asked_in_vain"), Proportion(sum(ACCEPTED not in patient.inquiries for patient in asked), len(asked))),
    ]
    if study.matching:
        rows.append((ui("serious_twice"), Proportion(sum(len(each.inquiries) > 1 for each in serious), len(serious))))
        rows.append((ui("serious_often"), Proportion(sum(each.hard_to_place for each in serious), len(serious))))
    tables = [ReportTable("inquiries", ui("table_inquiries"), columns(translator, item="text", patients="share"), rows)]
    if asked:
        tables += _conditions(hard, groups, translator)
        tables += [_counts(asked, translator), _ages((hard, asked), translator), _reasons((hard, asked), translator)]
    return ReportSection("inquiries", [ui("about_inquiries")], tables)


def _conditions(
    hard: Sequence[ReviewedPatient], groups: Sequence[PackGroup], translator: Translator
) -> Iterator[ReportTable]:
    ui = translator.ui
    if any(patient.outcome.condition for patient in hard):
        parts = {
            ui(f"condition_{name or 'unknown'}"): [patient for patient in hard if patient.outcome.condition == name]
            for name in (*CONDITIONS, None)
        }
        yield by_grade("inquiries-by-condition", ui("table_conditions"), ui("column_condition"), parts, translator)
    for group in groups:
        parts = group.split_by_card(patient for patient in group.patients if patient.hard_to_place)
        name, title = group.file("inquiries-by-card"), group.title("asked_cards")
        yield by_grade(name, title, ui("column_card"), parts, translator)._replace(notes=[ui("about_conditions")])


def _counts(asked: Sequence[ReviewedPatient], translator: Translator) -> ReportTable:
    counts = Counter(len(patient.inquiries) for patient in asked)
    rows = [(translator.ui("n_calls", n=n), Proportion(counts[n], len(asked))) for n in range(1, max(counts) + 1)]
    heads = columns(translator, inquiries="text", patients="bar")
    return ReportTable("inquiries-by-number", translator.ui("table_asked_counts"), heads, rows)


def _comparison(counts: Sequence[Counter[str]], keys: Iterable[str]) -> list[list[Value]]:
    """A row for each key, with its share of each of the counts."""
    return [[key, *(Proportion(count[key], count.total()) for count in counts)] for key in keys]


def _ages(parts: Iterable[Sequence[ReviewedPatient]], translator: Translator) -> ReportTable:
    ui = translator.ui
    names = [ui("decade", low=10 * n, high=10 * n + 9) for n in range(_OLDEST_DECADE)]
    names += [ui("age_from", low=10 * _OLDEST_DECADE), ui("age_not_known")]
    counts = [
        Counter(names[-1 if each.age is None else min(each.age // 10, _OLDEST_DECADE)] for each in part)
        for part in parts
    ]
    heads = [ReportColumn(ui("age"), "text"), *columns(translator, hard="bar", asked="bar")]
    return ReportTable("inquiries-by-age", ui("table_asked_ages"), heads, _comparison(counts, names))


def _reasons(parts: Iterable[Sequence[ReviewedPatient]], translator: Translator) -> ReportTable:
    ui = translator.ui
    names = {reason: ui(f"reason_{reason}") for reason in REFUSAL_REASONS} | {"no_answer": ui("reply_no_answer")}
    counts = [Counter(names[reply] for each in part for reply in each.inquiries if reply != ACCEPTED) for part in parts]
    heads, rows = columns(translator, reason="text", hard="bar", asked="bar"), _comparison(counts, names.values())
    return ReportTable("inquiries-by-reason", ui("table_reasons"), heads, rows, [ui("about_reasons")])

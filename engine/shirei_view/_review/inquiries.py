"""Hospital inquiries, in the four tables of the Aichi report: condition, number of calls, age and reason."""

from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from typing import Final

from shirei._calls.dispatch_log import ACCEPTED, MOST_INQUIRIES, REFUSAL_REASONS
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
    rows: list[list[Value]] = [[label, *(count[g] for g in grades), count.total()] for label, count in counts.items()]
    return ReportTable(name, title, [*heads, *columns(translator, total="number")], rows, totalled=True)


def inquiries(study: Study, groups: Sequence[PackGroup], translator: Translator) -> ReportSection:
    ui = translator.ui
    asked = [patient for patient in study.patients if patient.inquiries]
    hard = [patient for patient in asked if _hard_to_place(patient)]
    serious = [patient for patient in asked if patient.outcome.serious]
    rows = [
        (ui("asked_any"), Proportion(len(asked), len(study.patients))),
        (ui("asked_often"), Proportion(len(hard), len(asked))),
        (ui("asked_in_vain"), Proportion(sum(ACCEPTED not in patient.inquiries for patient in asked), len(asked))),
    ]
    if study.matching:
        rows.append((ui("serious_twice"), Proportion(sum(len(each.inquiries) > 1 for each in serious), len(serious))))
        rows.append((ui("serious_often"), Proportion(sum(map(_hard_to_place, serious)), len(serious))))
    tables = [ReportTable("inquiries", ui("table_inquiries"), columns(translator, item="text", patients="share"), rows)]
    if asked:
        tables += [
            *_conditions(hard, groups, translator),
            _counts(asked, translator),
            _ages(asked, translator),
            _reasons(asked, translator),
        ]
    return ReportSection("inquiries", [ui("about_inquiries")], tables)


def _hard_to_place(patient: ReviewedPatient) -> bool:
    return len(patient.inquiries) >= MOST_INQUIRIES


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
        parts = group.split_by_card(filter(_hard_to_place, group.patients))
        table = by_grade(
            group.file("inquiries-by-card"), group.title("asked_cards"), ui("column_card"), parts, translator
        )
        yield table._replace(notes=[ui("about_conditions")])


def _counts(asked: Sequence[ReviewedPatient], translator: Translator) -> ReportTable:
    counts = Counter(len(patient.inquiries) for patient in asked)
    rows = [(translator.ui("n_calls", n=n), Proportion(counts[n], len(asked))) for n in range(1, max(counts) + 1)]
    heads = columns(translator, inquiries="text", patients="bar")
    return ReportTable("inquiries-by-number", translator.ui("table_asked_counts"), heads, rows)


def _comparison(
    name: str, title: str, heading: str, counts: Sequence[Counter[str]], keys: Sequence[str], translator: Translator
) -> ReportTable:
    """A table of the patients with three inquiries or more, beside all those who had any."""
    heads = [ReportColumn(heading, "text"), *columns(translator, hard="bar", asked="bar")]
    rows: list[list[Value]] = [[key, *(Proportion(count[key], count.total()) for count in counts)] for key in keys]
    return ReportTable(name, title, heads, rows)


def _ages(asked: Sequence[ReviewedPatient], translator: Translator) -> ReportTable:
    names = [translator.ui("decade", low=10 * n, high=10 * n + 9) for n in range(_OLDEST_DECADE)]
    names += [translator.ui("age_from", low=10 * _OLDEST_DECADE), translator.ui("age_not_known")]
    counts = [
        Counter(names[-1 if each.age is None else min(each.age // 10, _OLDEST_DECADE)] for each in part)
        for part in (filter(_hard_to_place, asked), asked)
    ]
    return _comparison(
        "inquiries-by-age", translator.ui("table_asked_ages"), translator.ui("age"), counts, names, translator
    )


def _reasons(asked: Sequence[ReviewedPatient], translator: Translator) -> ReportTable:
    ui = translator.ui
    names = {reason: ui(f"reason_{reason}") for reason in REFUSAL_REASONS} | {"no_answer": ui("reply_no_answer")}
    counts = [
        Counter(names[reply] for each in part for reply in each.inquiries if reply != ACCEPTED)
        for part in (filter(_hard_to_place, asked), asked)
    ]
    table = _comparison(
        "inquiries-by-reason", ui("table_reasons"), ui("column_reason"), counts, list(names.values()), translator
    )
    return table._replace(notes=[ui("about_reasons")])

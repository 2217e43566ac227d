"""Under-triage, over-triage and the recognition of arrest, against the outcomes; and the rows that were not used."""

from collections.abc import Iterator, Sequence
from typing import Final

from shirei._review.accuracy import ConfusionMatrix, OutcomeCounts, arrest_recognition
from shirei._review.outcomes import Matching
from shirei._review.stats import Proportion
from shirei._review.study import HIGH, Study
from shirei_view._review.inquiries import by_grade
from shirei_view._review.missed_rows import missed_rows_table
from shirei_view._review.pack_group import PackGroup
from shirei_view._review.tables import ReportSection, ReportTable, Value, columns
from shirei_view._review.volume import high_priority_note
from shirei_view._words.translator import Translator

_MOST_UNUSED: Final = 50
_DEFINED: Final = ("serious", "under", "over", "sensitivity", "arrest_accuracy", "wilson", "bias")


def accuracy(study: Study, groups: Sequence[PackGroup], translator: Translator) -> ReportSection:
    if study.matching is None:
        return ReportSection("accuracy", [translator.ui("about_no_outcomes")], [])
    tables = [_rows_read(study, study.matching, translator), *(table for group in groups for table in _of_pack(group))]
    definitions = [translator.ui(f"about_{name}") for name in _DEFINED]
    tables.append(_unused(study.matching, translator))
    if study.matching.unread_conditions:
        tables.append(_unread_conditions(study.matching, translator))
    return ReportSection("accuracy", definitions, tables)


def _rows_read(study: Study, matching: Matching, translator: Translator) -> ReportTable:
    ui = translator.ui
    counts = {"used": matching.used, "blank": matching.blank, "outside": matching.outside}
    counts["unused"] = len(matching.unused)
    rows = [(ui(f"rows_{name}"), Proportion(count, sum(counts.values()))) for name, count in counts.items()]
    rows.append((ui("known_severity"), study.known_serious))
    rows.append((ui("known_arrest"), study.known_arrest))
    return ReportTable("outcomes-matched", ui("table_matched"), columns(translator, item="text", count="share"), rows)


def _main_rates(table: ConfusionMatrix) -> list[Value]:
    return [table.under_triage, table.over_triage, table.sensitivity, table.ppv]


def _of_pack(group: PackGroup) -> Iterator[ReportTable]:
    translator, ui, cards = group.translator, group.translator.ui, group.by_card
    all_cards = ui("all_cards")
    parts = cards | {all_cards: list(group.patients)}
    tallies = {name: OutcomeCounts(part) for name, part in parts.items()}
    main = columns(translator, under="plot", over="interval", sensitivity="interval", ppv="interval")
    heads = [*columns(translator, card="text", known="share"), *main]
    rows: list[list[Value]] = [[name, tally.known, *_main_rates(tally.at(HIGH))] for name, tally in tallies.items()]
    yield group.table("accuracy", heads, rows, high_priority_note(group))._replace(totalled=True)
    if tallies[all_cards].known.part:  # Otherwise an empty table would say that nobody was missed.
        yield missed_rows_table(group)
    yield by_grade(group.file("severity"), group.title("severity"), ui("column_level"), group.by_level, translator)

    def rates(name: str, tone: str) -> list[Value]:
        table = tallies[name].at(tone)
        return [*_main_rates(table), table.specificity, table.npv]

    lines = {tone: ui("level_or_above", level=name) for tone, name in group.cut_offs().items()}
    every = [main[0]._replace(kind="interval"), *main[1:], *columns(translator, specificity="interval", npv="interval")]
    rows = [[line, *rates(all_cards, tone)] for tone, line in lines.items()]
    yield group.table("cut-offs", columns(translator, cut_off="text") + every, rows, ui("about_cut_offs"))

    heads = columns(translator, cut_off="text", card="text") + every
    rows = [[line, name, *rates(name, tone)] for tone, line in lines.items() for name in cards]
    yield group.table("cut-offs-by-card", heads, rows)._replace(most=0)

    arrests = {name: arrest_recognition(part) for name, part in parts.items()}
    last = next(reversed(arrests))
    heads = columns(translator, card="text", sensitivity="plot", ppv="interval", specificity="interval")
    rows = [
        [name, table.sensitivity, table.ppv, table.specificity]
        for name, table in arrests.items()
        if name == last or table.hits or table.false_alarms or table.misses
    ]
    yield group.table("arrest", heads, rows, ui("about_arrest_cards"))._replace(totalled=True)


def _unused(matching: Matching, translator: Translator) -> ReportTable:
    """Only a row's number, its call and the cell at fault are shown: other columns may be personal."""
    rows: list[list[Value]] = [
        [row.number, row.id[:64], row.label[:64], translator.ui(f"unused_{why}", cell=row.fault)]
        for row, why in matching.unused
    ]
    heads = columns(translator, row="number", id="text", label="text", why="text")
    return ReportTable("outcomes-unmatched", translator.ui("table_unused"), heads, rows, most=_MOST_UNUSED)


def _unread_conditions(matching: Matching, translator: Translator) -> ReportTable:
    rows = [(row.number, row.id[:64], row.label[:64], row.unread_condition) for row in matching.unread_conditions]
    heads = columns(translator, row="number", id="text", label="text", condition="text")
    title, notes = translator.ui("table_unread_conditions"), [translator.ui("about_unread_conditions")]
    return ReportTable("outcomes-unread-conditions", title, heads, rows, notes, most=_MOST_UNUSED)

"""How many calls there were: by hour, by how they ended, by level and by card."""

from collections import Counter
from collections.abc import Iterator, Sequence

from shirei._calls.events import OUTCOMES
from shirei._desk.listing import OPEN
from shirei._review.stats import Proportion
from shirei._review.study import HIGH, ReviewedPatient, Study
from shirei_view._review.charts import column_chart
from shirei_view._review.pack_group import PackGroup
from shirei_view._review.tables import ReportColumn, ReportSection, ReportTable, Value, columns
from shirei_view._words.translator import Translator


def outcome_name(outcome: str, translator: Translator) -> str:
    return translator.ui("in_progress" if outcome == OPEN else f"outcome_{outcome}")


def volume(study: Study, groups: Sequence[PackGroup], translator: Translator) -> ReportSection:
    ui, total = translator.ui, len(study.calls)
    hours = Counter(call.local // 3_600_000 % 24 for call in study.calls)
    counts = [hours[hour] for hour in range(24)]
    chart = column_chart(ui("table_hours"), ui("column_hour"), ui("column_calls"), counts, list(map(str, range(24))))
    heads = columns(translator, hour="number", calls="number")
    by_hour = ReportTable("hours", ui("table_hours"), heads, list(enumerate(counts)), most=0)
    closed = Counter(call.outcome for call in study.calls)
    occurred = [name for name in (*OUTCOMES, OPEN) if closed[name]]
    rows = [(outcome_name(name, translator), Proportion(closed[name], total)) for name in occurred]
    by_outcome = ReportTable("closed-as", ui("table_closed"), columns(translator, closed="text", calls="bar"), rows)
    tables = [table for group in groups for table in _of_pack(group)]
    return ReportSection("volume", [ui("about_volume")], [chart, by_hour, by_outcome, *tables])


def _of_pack(group: PackGroup) -> Iterator[ReportTable]:
    translator, total, levels = group.translator, len(group.patients), group.by_level
    by_level = [(name, Proportion(len(part), total)) for name, part in levels.items()]
    heads = columns(translator, level="text", patients="bar")
    yield group.table("levels", heads, by_level, translator.ui("about_levels"))

    cards = dict(sorted(group.by_card.items(), key=lambda pair: -len(pair[1])))
    by_card = [
        (name, Proportion(len(part), total), Proportion(sum(patient.at_least(HIGH) for patient in part), len(part)))
        for name, part in cards.items()
    ]
    heads = columns(translator, card="text", patients="bar", high="share")
    yield group.table("cards", heads, by_card, translator.ui("about_cards"), high_priority_note(group))

    def crossed(name: str, part: Sequence[ReviewedPatient]) -> list[Value]:
        count = Counter(group.levels[patient.lead.level] for patient in part)
        return [name, *(count[level] for level in levels), len(part)]

    heads = [*columns(translator, card="text"), *map(ReportColumn, levels), *columns(translator, total="number")]
    yield group.table("cards-by-level", heads, [crossed(*pair) for pair in cards.items()])._replace(most=0)


def high_priority_note(group: PackGroup) -> str:
    return group.translator.ui("about_high", levels=group.translator.listing(group.levels_from(HIGH)))

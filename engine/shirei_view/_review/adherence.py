"""How the protocol was followed: unknowns, corrections, overrides, and what was indicated but never ticked."""

from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from itertools import chain
from typing import Final

from shirei._desk.listing import OPEN
from shirei._review.facts import OVERRIDES
from shirei._review.stats import Proportion
from shirei._review.study import Study
from shirei_view._review.offers import offers_by_card, offers_table
from shirei_view._review.pack_group import PackGroup
from shirei_view._review.red_flags import red_flag_tables
from shirei_view._review.tables import ReportColumn, ReportSection, ReportTable, columns
from shirei_view._words.translator import Translator

_MOST_QUESTIONS: Final = 12


def adherence(study: Study, groups: Sequence[PackGroup], translator: Translator) -> ReportSection:
    ui, leads = translator.ui, [patient.lead for patient in study.patients]
    asked, overrides = sum(bool(call.asked) for call in leads), Counter(call.override for call in leads)
    overridden = len(leads) - overrides[None]
    closed = [patient for patient in study.patients if patient.lead.outcome != OPEN and patient.lead.indicated]
    rows = [
        (ui("with_unknown"), Proportion(sum(bool(call.unknown) for call in leads), asked)),
        (ui("with_correction"), Proportion(sum(bool(call.corrected) for call in leads), asked)),
        (ui("with_override"), Proportion(overridden, len(leads))),
        *((ui(f"override_{kind}"), Proportion(overrides[kind], overridden)) for kind in OVERRIDES),
        (ui("override_unexplained"), Proportion(sum(call.unexplained for call in leads), overridden)),
        (ui("with_unticked"), Proportion(sum(bool(patient.unticked) for patient in closed), len(closed))),
    ]
    summary = ReportTable("conduct", ui("table_conduct"), columns(translator, item="text", patients="bar"), rows)
    tables = [summary, *offers_table(study.patients, translator), *(each for g in groups for each in _of_pack(g))]
    return ReportSection("conduct", [ui("about_conduct")], tables)


def _count(names: Iterable[Iterable[str]]) -> Counter[str]:
    return Counter(chain.from_iterable(names))


def _of_pack(group: PackGroup) -> Iterator[ReportTable]:
    translator, leads = group.translator, [patient.lead for patient in group.patients]
    asked = _count(call.asked for call in leads)
    unknowns, corrections = _count(call.unknown for call in leads), _count(call.corrected for call in leads)
    for name, counts in (("unknowns", unknowns), ("corrections", corrections)):
        ranked = sorted(counts, key=lambda question: (-counts[question], question))
        rows = [(group.question(question), Proportion(counts[question], asked[question])) for question in ranked]
        heads = [*columns(translator, question="text"), ReportColumn(translator.ui(f"column_{name}"), "bar")]
        yield group.table(name, heads, rows, translator.ui("about_asked"))._replace(most=_MOST_QUESTIONS)

    yield from red_flag_tables(group)
    yield from offers_by_card(group)

    overrides = [
        (name, Proportion(sum(kinds.values()), len(part)), kinds["lowered"], kinds["raised"])
        for name, part in group.by_card.items()
        if (kinds := Counter(patient.lead.override for patient in part if patient.lead.override))
    ]
    overrides.sort(key=lambda row: -row[1].part)
    heads = columns(translator, card="text", overridden="bar", lowered="number", raised="number")
    yield group.table("overrides", heads, overrides)._replace(most=_MOST_QUESTIONS)

    closed = [patient for patient in group.patients if patient.lead.outcome != OPEN]
    indicated = _count(patient.lead.indicated for patient in closed)
    unticked = _count(patient.unticked for patient in closed)
    items = sorted(indicated, key=lambda item: (-unticked[item], item))
    rows = [(group.item(item), Proportion(unticked[item], indicated[item])) for item in items]
    heads = columns(translator, action="text", unticked="bar")
    yield group.table("unticked", heads, rows, translator.ui("about_unticked"))

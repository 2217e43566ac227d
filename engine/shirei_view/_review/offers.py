"""How often the screen's suggestions from the caller's words were what the dispatcher went on to find."""

from collections.abc import Sequence
from typing import Final

from shirei._review.stats import Proportion
from shirei._review.study import ReviewedPatient
from shirei_view._review.pack_group import PackGroup
from shirei_view._review.tables import ReportTable, columns
from shirei_view._words.translator import Translator

_MOST_CARDS: Final = 12


def agreement(patients: Sequence[ReviewedPatient]) -> tuple[Proportion, Proportion]:
    """How often the card that was picked was the first suggestion, and how often any of them."""
    calls = [patient.lead for patient in patients if patient.lead.offered and patient.lead.card]
    first, among = sum(c.card == c.offered[0] for c in calls), sum(c.card in c.offered for c in calls)
    return Proportion(first, len(calls)), Proportion(among, len(calls))


def offers_by_card(group: PackGroup) -> list[ReportTable]:
    """By the card that was picked. Those that the suggestions missed most often are first."""
    rows = [(name, *shares) for name, part in group.by_card.items() if (shares := agreement(part))[0].whole]
    rows.sort(key=lambda row: row[1].part - row[1].whole)
    heads = columns(group.translator, picked="text", offered_first="bar", offered_any="share")
    return [group.table("offers-by-card", heads, rows)._replace(most=_MOST_CARDS)] if rows else []


def offers_table(patients: Sequence[ReviewedPatient], translator: Translator) -> list[ReportTable]:
    """Empty where nothing was ever offered."""
    ui, (first, among) = translator.ui, agreement(patients)
    warned = [each for each in patients if any(call.offered_arrest for call in each.calls)]
    if not first.whole and not warned:
        return []
    rows = [
        (ui("offered_first"), first),
        (ui("offered_any"), among),
        (ui("offered_arrest"), Proportion(sum(each.arrest_call is not None for each in warned), len(warned))),
    ]
    heads = columns(translator, item="text", patients="bar")
    return [ReportTable("offers", ui("table_offers"), heads, rows, [ui("about_offers")])]

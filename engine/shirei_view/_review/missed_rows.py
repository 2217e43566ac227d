"""Leads from each card that under-triaged to the rows that could have prevented it."""

from typing import Final

from shirei._protocol.pack import OPENING, flag_question
from shirei._review.accuracy import OutcomeCounts
from shirei._review.missed_rows import CAUSES, missed_rows
from shirei._review.study import HIGH
from shirei_view._review.pack_group import PackGroup
from shirei_view._review.tables import ReportColumn, ReportTable, Value, columns

_MOST_ROWS: Final = 40


def missed_rows_table(group: PackGroup) -> ReportTable:
    """The card with the most such patients is first. One with no row to name leads to its last, the default."""
    ui = group.translator.ui
    cards = [(name, part, OutcomeCounts(part).at(HIGH).under_triage) for name, part in group.by_card.items()]
    rows: list[list[Value]] = []
    for name, patients, under in sorted(cards, key=lambda card: -card[2].part):
        if not under.part:
            break
        found, card = missed_rows(patients), patients[-1].lead.card or OPENING
        flags = {row for row in found if row.startswith(flag_question(""))}  # The card's own rows come first.
        for row in sorted(found, key=lambda row: [row in flags, *(-found[row][cause] for cause in CAUSES)]):
            rows.append([name, under, group.row(row), *(found[row][cause] for cause in CAUSES)])
        if not found:
            last = patients[-1].pack["cards"][card]["rows"][-1:]
            rows.append([name, under, group.row(last[0]["id"]) if last else None, *(None for _ in CAUSES)])
    heads = columns(group.translator, card="text", under="share", rule="text")
    heads += (ReportColumn(ui(f"cause_{cause}")) for cause in CAUSES)
    table = group.table("under-triage-rows", heads, rows, ui("about_missed_rows"), ui("about_row_links"))
    return table._replace(most=_MOST_ROWS, grouped=2)

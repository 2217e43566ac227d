"""Leads from each card that under-triaged to its patients, and to the rows that could have prevented it."""

from collections import Counter, defaultdict
from collections.abc import Iterator, Mapping, Sequence
from typing import Final

from shirei._protocol.pack import OPENING, flag_question
from shirei._review.accuracy import OutcomeCounts
from shirei._review.missed_rows import CAUSES, FLAG_CAUSES, flag_was_on, missed_rows
from shirei._review.study import HIGH, ReviewedPatient
from shirei_view._review.pack_group import PackGroup
from shirei_view._review.tables import PatientLinks, ReportColumn, ReportTable, RowLink, Value, columns

MISSED_ROWS: Final = "under-triage-rows"
_MOST_ROWS: Final = 40


def missed_rows_table(group: PackGroup) -> ReportTable:
    """The card with the most such patients is first."""
    ui = group.translator.ui
    cards = [(name, part, OutcomeCounts(part).at(HIGH).under_triage) for name, part in group.by_card.items()]
    rows: list[list[Value]] = []
    for name, patients, under in sorted(cards, key=lambda card: -card[2].part):
        if not under.part:
            break
        missed = PatientLinks({each.calls[0].id: each.calls[0].label for each in patients if each.under_triaged})
        rows += ([name, under, missed, *cells] for cells in _of_card(group, patients))
    heads = columns(group.translator, card="text", under="share", missed="text", rule="text")
    heads += (ReportColumn(ui(f"cause_{cause}")) for cause in CAUSES)
    notes = map(ui, ("about_missed_rows", "about_missed_flags", "about_row_links"))
    return group.table(MISSED_ROWS, heads, rows, *notes)._replace(most=_MOST_ROWS, grouped=3)


def _of_card(group: PackGroup, patients: Sequence[ReviewedPatient]) -> Iterator[list[Value]]:
    """The card's own rows, then its red flags. A card with no row of its own to name leads to its default."""
    found, blank = missed_rows(patients), [""] * len(CAUSES)
    flags = {row: counts for row, counts in found.items() if row.startswith(flag_question(""))}
    own = [row for row in found if row not in flags]
    for row in sorted(own, key=lambda row: [-found[row][cause] for cause in CAUSES]):
        yield [group.row(row), *(found[row][cause] for cause in CAUSES)]
    if not own:
        rows = patients[-1].pack["cards"][patients[-1].lead.card or OPENING]["rows"]
        yield [group.row(rows[-1]["id"]) if rows else None, *blank]
    for words in _flags(group, flags):
        yield [words, *blank]


def _flags(group: PackGroup, flags: Mapping[str, Counter[str]]) -> Iterator[RowLink | str]:
    """Only a flag that is still off leads to the editor, where all that can be done is to turn it on."""
    translator = group.translator
    alike: dict[tuple[str, int], list[str]] = defaultdict(list)
    for cause in FLAG_CAUSES:
        for row, counts in flags.items():
            if not counts[cause]:
                continue
            if cause == "off" and row in group.pack["questions"] and not flag_was_on(group.patients[-1], row):
                words = translator.ui("missed_flag_still_off", n=counts[cause], names=group.questions[row])
                yield group.row(row)._replace(words=words)
            else:
                alike[cause, counts[cause]].append(group.questions[row])
    for (cause, count), names in alike.items():
        yield translator.ui(f"missed_flag_{cause}", n=count, names=translator.ui("slash").join(names))

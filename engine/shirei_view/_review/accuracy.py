"""Under-triage, over-triage and the recognition of arrest, against the outcomes; and the rows that were not used."""

from collections.abc import Iterator, Sequence
from typing import Final

from shirei._review.accuracy import Fourfold, Tally, of_arrest
from shirei._review.figures import Share
from shirei._review.outcomes import Matching
from shirei._review.study import HIGH, Study
from shirei_view._review.inquiries import by_grade
from shirei_view._review.names import Group
from shirei_view._review.tables import Section, Table, Value, columns
from shirei_view._review.volume import high_words
from shirei_view._words.voice import Voice

_MOST_UNUSED: Final = 50
_DEFINED: Final = ("serious", "under", "over", "sensitivity", "arrest_accuracy", "wilson", "bias")


def accuracy(study: Study, groups: Sequence[Group], voice: Voice) -> Section:
    if study.matching is None:
        return Section("accuracy", [voice.ui("about_no_outcomes")], [])
    tables = [_rows_read(study, study.matching, voice), *(table for group in groups for table in _of_pack(group))]
    definitions = [voice.ui(f"about_{name}") for name in _DEFINED]
    tables.append(_unused(study.matching, voice))
    if study.matching.unread_conditions:
        tables.append(_unread_conditions(study.matching, voice))
    return Section("accuracy", definitions, tables)


def _rows_read(study: Study, matching: Matching, voice: Voice) -> Table:
    counts = {"used": matching.used, "blank": matching.blank, "outside": matching.outside}
    counts["unused"] = len(matching.unused)
    patients, total = study.patients, sum(counts.values())
    rows = [(voice.ui(f"rows_{name}"), Share(count, total)) for name, count in counts.items()]
    rows.append((voice.ui("known_severity"), Tally(patients).known))
    rows.append((voice.ui("known_arrest"), Share(sum(p.outcome.arrest is not None for p in patients), len(patients))))
    return Table("outcomes-matched", voice.ui("table_matched"), columns(voice, item="text", count="share"), rows)


def _four(table: Fourfold) -> list[Value]:
    return [table.under_triage, table.over_triage, table.sensitivity, table.ppv]


def _of_pack(group: Group) -> Iterator[Table]:
    voice, patients, cards = group.voice, group.patients, group.by_card
    parts = cards | {voice.ui("all_cards"): list(patients)}
    tallies = {name: Tally(part) for name, part in parts.items()}
    four = columns(voice, under="plot", over="interval", sensitivity="interval", ppv="interval")
    yield Table(
        group.file("accuracy"),
        group.title("accuracy"),
        [*columns(voice, card="text", known="share"), *four],
        [[name, tally.known, *_four(tally.at(HIGH))] for name, tally in tallies.items()],
        [high_words(group)],
        totalled=True,
    )
    yield by_grade(group.file("severity"), group.title("severity"), voice.ui("column_level"), group.by_level, voice)

    def cut(name: str, tone: str) -> list[Value]:
        table = tallies[name].at(tone)
        return [*_four(table), table.specificity, table.npv]

    lines = {tone: voice.ui("level_or_above", level=name) for tone, name in group.cut_offs().items()}
    six = [four[0]._replace(kind="interval"), *four[1:], *columns(voice, specificity="interval", npv="interval")]
    yield Table(
        group.file("cut-offs"),
        group.title("cut_offs"),
        [*columns(voice, cut_off="text"), *six],
        [[line, *cut(voice.ui("all_cards"), tone)] for tone, line in lines.items()],
        [voice.ui("about_cut_offs")],
    )
    yield Table(
        group.file("cut-offs-by-card"),
        group.title("cut_offs_by_card"),
        [*columns(voice, cut_off="text", card="text"), *six],
        [[line, name, *cut(name, tone)] for tone, line in lines.items() for name in cards],
        most=0,
    )
    arrests = {name: of_arrest(part) for name, part in parts.items()}
    last = next(reversed(arrests))
    yield Table(
        group.file("arrest"),
        group.title("arrest"),
        columns(voice, card="text", sensitivity="plot", ppv="interval", specificity="interval"),
        [
            [name, table.sensitivity, table.ppv, table.specificity]
            for name, table in arrests.items()
            if name == last or sum(table) > table.correct_rejections
        ],
        [voice.ui("about_arrest_cards")],
        totalled=True,
    )


def _unused(matching: Matching, voice: Voice) -> Table:
    """Only a row's number, its call and the cell at fault are repeated: other columns may be personal."""
    rows: list[list[Value]] = [
        [row.number, row.id[:64], row.label[:64], voice.ui(f"unused_{why}", cell=row.fault)]
        for row, why in matching.unused
    ]
    heads = columns(voice, row="number", id="text", label="text", why="text")
    return Table("outcomes-unmatched", voice.ui("table_unused"), heads, rows, most=_MOST_UNUSED)


def _unread_conditions(matching: Matching, voice: Voice) -> Table:
    rows = [(row.number, row.id[:64], row.label[:64], row.unread_condition) for row in matching.unread_conditions]
    heads = columns(voice, row="number", id="text", label="text", condition="text")
    title, notes = voice.ui("table_unread_conditions"), [voice.ui("about_unread_conditions")]
    return Table("outcomes-unread-conditions", title, heads, rows, notes, most=_MOST_UNUSED)

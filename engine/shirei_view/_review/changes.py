"""Compares the patients before and after each change of the rules."""

from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import Final

from shirei._approval import SHORT_HASH
from shirei._protocol.pack import OPENING
from shirei._review.accuracy import OutcomeCounts, arrest_recognition
from shirei._review.comparison import FEWEST, NEGLIGIBLE, compare_shares, compare_times, share_difference
from shirei._review.editions import RulesChange, RulesEdition, change_between, editions
from shirei._review.stats import Proportion
from shirei._review.study import HIGH, ReviewedPatient, day_of
from shirei._review.timing import MEASURES, times_of
from shirei_view._review.pack_group import PackGroup
from shirei_view._review.tables import ReportSection, ReportTable, Value, columns, percent
from shirei_view._words.describe import setting_label
from shirei_view._words.translator import Translator

_MOST_CHANGES: Final = 3
"""Of one pack, on the page. Earlier ones are only in their CSV files."""


def changes(groups: Sequence[PackGroup], translator: Translator) -> ReportSection:
    ui = translator.ui
    tables = [table for group in groups for table in _of_pack(group)]
    if not tables:
        return ReportSection("changes", [ui("about_no_changes")], [])
    verdicts = ui("about_verdicts", fewest=FEWEST, points=round(100 * NEGLIGIBLE))
    return ReportSection("changes", [ui("about_changes"), verdicts, ui("about_causes")], tables)


def _of_pack(group: PackGroup) -> Iterator[ReportTable]:
    every, translator = editions(group.patients), group.translator
    if len(every) < 2:
        return
    heads = columns(translator, edition="number", hash="text", first="text", last="text", patients="number")
    rows = [
        (n, each.clinical and each.clinical[:SHORT_HASH], *_days(each), len(each.patients))
        for n, each in enumerate(every, 1)
    ]
    yield group.table("editions", heads, rows)
    for number, pair in reversed(list(enumerate(pairwise(every), 1))):
        for table in _compared(group, change_between(*pair), number):
            yield table if number >= len(every) - _MOST_CHANGES else table._replace(most=0)


def _days(edition: RulesEdition) -> tuple[str, str]:
    return day_of(edition.patients[0].calls[0]).isoformat(), day_of(edition.patients[-1].calls[0]).isoformat()


def _compared(group: PackGroup, change: RulesChange, number: int) -> Iterator[ReportTable]:
    translator, ui = group.translator, group.translator.ui
    before, after = change.before.patients, change.after.patients
    scopes = {ui("scope_all"): (before, after)}
    if change.cards and OPENING not in change.cards:  # Every patient passes through the opening.
        old, new = ([each for each in part if each.lead.card in change.cards] for part in (before, after))
        scopes = {ui("scope_cards"): (old, new), **scopes}
    shares: list[list[Value]] = []
    times: list[list[Value]] = []
    for scope, (old, new) in scopes.items():
        for (name, was), now in zip(_shares(old).items(), _shares(new).values(), strict=True):
            if was.whole or now.whole or name == "high":
                shares.append([scope, ui(f"compared_{name}"), was, now, *_judged(was, now, translator)])
        for measure in MEASURES:
            first, second = times_of(old, measure), times_of(new, measure)
            if first.measured or second.measured:
                figures = [figure for each in (first, second) for figure in (len(each.measured), each.seconds(50))]
                verdict = compare_times(first.measured, second.measured)
                times.append([scope, ui(f"measure_{measure}"), *figures, ui(f"times_{verdict}")])
    words = {"before": number, "after": number + 1, "day": _days(change.after)[0]}
    heads = columns(translator, scope="text", figure="text", before="share", after="share", points="number")
    heads += columns(translator, range="text", reading="text")
    title, notes = group.title("change", **words), list(_what_changed(group, change))
    yield ReportTable(group.file(f"change-{number}"), title, heads, shares, notes, grouped=1)
    heads = columns(translator, scope="text", measure="text", timed_before="number", median_before="number")
    heads += columns(translator, timed_after="number", median_after="number", reading="text")
    yield ReportTable(
        group.file(f"change-{number}-times"), group.title("change_times", **words), heads, times, grouped=1
    )


def _shares(patients: Sequence[ReviewedPatient]) -> dict[str, Proportion]:
    matrix, leads = OutcomeCounts(patients).at(HIGH), [patient.lead for patient in patients]
    return {
        "high": Proportion(sum(patient.at_least(HIGH) for patient in patients), len(patients)),
        "under": matrix.under_triage,
        "over": matrix.over_triage,
        "arrest": arrest_recognition(patients).sensitivity,
        "unknown": Proportion(sum(bool(call.unknown) for call in leads), sum(bool(call.asked) for call in leads)),
        "override": Proportion(sum(call.override is not None for call in leads), len(leads)),
    }


def _judged(before: Proportion, after: Proportion, translator: Translator) -> list[Value]:
    verdict = translator.ui(f"shares_{compare_shares(before, after)}")
    if (difference := share_difference(before, after)) is None:
        return [None, None, verdict]
    value, low, high = map(percent, difference)
    return [value, translator.ui("difference_range", low=low, high=high), verdict]


def _what_changed(group: PackGroup, change: RulesChange) -> Iterator[str]:
    translator, ui, before, after = group.translator, group.translator.ui, change.before, change.after

    def setting(edition: RulesEdition, name: str) -> object:
        value = edition.options[name]
        return ui("setting_on" if value else "setting_off") if isinstance(value, bool) else value

    own = translator._replace(options=after.options)
    if change.cards:
        yield ui("changed_cards", names=translator.listing([group.cards[card] for card in change.cards]))
    if change.options:
        moves = [
            f"{setting_label(after.pack, name, own)} {setting(before, name)} → {setting(after, name)}"
            for name in change.options
        ]
        yield ui("changed_options", names=translator.listing(moves))
    if change.reasons:
        reasons = dict.fromkeys(own.text(each["why"]) for each in change.reasons)
        yield ui("changed_why", names=translator.listing(list(reasons)))
    if not change.cards and not change.options:
        yield ui("changed_elsewhere")
    if before.patients[-1].calls[0].opened > after.patients[0].calls[0].opened:
        yield ui("editions_overlap")

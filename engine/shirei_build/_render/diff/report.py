"""The model behind both the text and the page: the changes in words, grouped by direction and then by cause."""

from collections import Counter
from collections.abc import Iterable, Sequence
from datetime import UTC, datetime
from functools import cache, partial
from typing import Final, NamedTuple, TypeVar

from shirei._analysis.diff.backtest import SAME, SCRIPT, UNDECIDED, Backtest, Verdict
from shirei._analysis.diff.causes import Cause
from shirei._analysis.diff.changes import DIRECTIONS, Comparison, ListedChange, result_of
from shirei._analysis.diff.product_graph import UNUSUAL
from shirei._analysis.diff.versions import Version, Versions
from shirei._analysis.explorer.pack_queries import rows_of
from shirei._approval import SHORT_HASH
from shirei._protocol.pack import CPR, INDEX, Text
from shirei._protocol.patient import Patient
from shirei._review.facts import CallFacts
from shirei._triage.result import rank
from shirei_build._load.sides import ComparedSide, Sides
from shirei_build._render.common.catalog import load_words
from shirei_build._render.diff.call_words import CallDescriber
from shirei_build._render.diff.cause_words import Note, describe_cause
from shirei_build._render.diff.edits import Edit, structure, wording
from shirei_view._words.translator import Translator

_MOST_LABELS: Final = 5
_Key = TypeVar("_Key")
_Value = TypeVar("_Value")


class ChangeLine(NamedTuple):
    """The kinds of call that change in one way, with the shortest as an example."""

    what: str
    notes: list[Note]
    results: list[Note]
    """The example's result before and after. The example itself is the last note."""


class CauseGroup(NamedTuple):
    number: int
    title: str
    notes: list[Note]
    lines: list[ChangeLine]


class DirectionSection(NamedTuple):
    direction: str
    groups: list[CauseGroup]
    kinds: int


class CallCount(NamedTuple):
    """A count of exported calls."""

    words: str
    calls: int
    inner: bool
    """It is part of the nearest count above it that is not `inner`."""
    parts: list[tuple[str, int, str]]
    """Each change among these calls, its count, and the first few calls by day and label."""


class VersionName(NamedTuple):
    name: str
    hash: str


class PairReport(NamedTuple):
    """The report on one pair of packs."""

    old: VersionName
    new: VersionName
    demonstration: bool
    summary: list[tuple[str, str, str]]
    """For each list below: its key, its heading, and its size in words."""
    sections: list[DirectionSection]
    structure: list[Edit]
    wording: list[Edit]
    call_counts: list[CallCount] | None
    """None if no exported calls were given."""


@cache
def diff_words() -> dict[str, Text]:
    return load_words("interface") | load_words("review") | load_words("dossier") | load_words("diff")


def pair_report(sides: Sides, comparison: Comparison, replayed: Backtest | None, translator: Translator) -> PairReport:
    versions = comparison.versions
    describer = CallDescriber(comparison, translator._replace(options=versions[0].options | versions[1].options))
    sections: list[DirectionSection] = []
    for direction in DIRECTIONS:
        changes = [change for change in comparison.changes if change.direction == direction]
        changes.sort(key=partial(_severity, comparison))
        causes = _grouped((change.kind.cause._replace(answer=None), change) for change in changes)
        first = 1 + sum(len(section.groups) for section in sections)
        groups = [_group(describer, number, *item) for number, item in enumerate(causes.items(), first)]
        sections.append(DirectionSection(direction, groups, len(changes)))
    old, new = (_version_name(side, version, translator) for side, version in zip(sides, versions, strict=True))
    edits = {"arrangements": structure(sides, versions, translator), "wording": wording(versions, translator)}
    ui = translator.ui

    def counted(what: str, n: int) -> str:
        return ui(f"diff_{what}_one" if n == 1 else f"diff_{what}_many", n=n)

    counts = {
        each.direction: each.kinds
        and ui("diff_kinds", kinds=counted("kind", each.kinds), causes=counted("cause", len(each.groups)))
        for each in sections
    }
    counts |= {name: len(listed) and ui("diff_count", n=len(listed)) for name, listed in edits.items()}
    return PairReport(
        old,
        new,
        any(version.pack["demonstration"] or "demonstration" in version.hq for version in versions),
        [(name, ui(f"diff_{name}"), count or ui("diff_none")) for name, count in counts.items()],
        sections,
        edits["arrangements"],
        edits["wording"],
        _call_counts(describer, replayed) if replayed else None,
    )


def pack_notices(sides: Sides, pairs: Sequence[Versions], translator: Translator) -> list[str]:
    """What the pairs do not show: a pack that only one side offers, and a change of the pack that opens first."""
    notices = [
        translator.ui(key, title=translator.text(version.pack["title"]))
        for number, key in enumerate(("diff_only_old", "diff_only_new"))
        for version in sides[number].versions
        if all(pair[number].pack is not version.pack for pair in pairs)
    ]
    old, new = (side.versions[0].pack for side in sides)
    if old["id"] != new["id"] and all(len(side.versions) > 1 for side in sides):
        notices.append(
            translator.ui("diff_default", old=translator.text(old["title"]), new=translator.text(new["title"]))
        )
    return notices


def _version_name(side: ComparedSide, version: Version, translator: Translator) -> VersionName:
    pack, hq = version.pack, version.hq
    title = translator.text(pack["title"]) + (
        translator.ui("slash") + translator.text(hq["name"]) if "name" in hq else ""
    )
    return VersionName(
        title + translator.ui("diff_aside", words=side.name), side.library.clinical[pack["id"]][:SHORT_HASH]
    )


def _severity(comparison: Comparison, change: ListedChange) -> tuple[int, int]:
    """A sort key: CPR first, then levels by the most urgent one involved. The rest keep their order."""
    kind = change.kind
    if kind.aspect.kind != "level":
        return 0 if kind.aspect.name == CPR else 2, 0
    sides = zip(comparison.versions, (kind.old, kind.new), strict=True)
    return 1, min(rank(version.pack, value[0]) for version, value in sides if value)


def _grouped(items: Iterable[tuple[_Key, _Value]]) -> dict[_Key, list[_Value]]:
    groups: dict[_Key, list[_Value]] = {}
    for key, value in items:
        groups.setdefault(key, []).append(value)
    return groups


def _shortest(changes: Iterable[ListedChange]) -> ListedChange:
    return min(changes, key=lambda change: (change.cost // UNUSUAL, change.patient != Patient(), change.cost))


def _group(describer: CallDescriber, number: int, cause: Cause, changes: list[ListedChange]) -> CauseGroup:
    """The changes with one cause.

    Kinds of call share a line if they differ only in their card, in answers that act alike, or in parts of the result
    that change together.
    """
    ui, comparison = describer.translator.ui, describer.comparison
    topic = _topic(comparison, cause)

    def reach(some: list[ListedChange]) -> tuple[frozenset[str | None], frozenset[Patient]]:
        return frozenset(each.kind.card for each in some), frozenset(p for each in some for p in each.patients)

    def answers(some: list[ListedChange]) -> tuple[str, ...]:
        given = [answer for each in some if (answer := each.kind.cause.answer)]
        alike = (reply.stands_for for reply in comparison.replies.get(topic, ()) if reply.answer in given)
        return tuple(dict.fromkeys([*(answer for same in alike for answer in same), *given]))

    by_answer = _grouped((change.kind._replace(card=None), change) for change in changes)
    by_effect = _grouped(((kind[:3], reach(some)), each) for kind, some in by_answer.items() for each in some)
    by_call = _grouped(((answers(s), reach(s), repr(_shortest(s).case)), s) for s in by_effect.values())
    lines, every = [], answers(changes)
    for (given, (cards, patients), _), parts in by_call.items():
        example = _shortest(parts[0])
        reasons = dict.fromkeys(describer.why_lost(_shortest(some)) for some in parts)
        notes = [(ui("diff_how_lost"), words) for words in reasons if words]
        notes += [(ui("diff_answered"), describer.answers(topic, given))] if given and topic and given != every else []
        notes += [(ui("diff_patients"), words)] if (words := describer.patients(patients)) else []
        notes += [(ui("diff_cards"), describer.cards(cards))] if example.moves else []
        old, new = (describer.result(side, result_of(answer)) for side, answer in enumerate(example.results))
        what = describer.what([some[0].kind[:3] for some in parts])
        results = [(ui("diff_old"), old), (ui("diff_new"), new)] if old != new else []
        lines.append(ChangeLine(what, [*notes, (ui("diff_example"), describer.example(example))], results))
    return CauseGroup(number, *describe_cause(comparison.versions, cause, every, describer.translator), lines)


def _topic(comparison: Comparison, cause: Cause) -> str:
    """The topic that is asked at the row which is the cause, or "" if there is none."""
    rows = (row for each in comparison.versions for row in rows_of(each.pack))
    names = {cause.name, *(row.get("question") for row in rows if row["id"] == cause.name)}
    asked = (topic for topic, each in comparison.questions.items() if any(name in names for _, name in each))
    return next(asked, "") if cause.kind == "row" else ""


def _call_counts(describer: CallDescriber, replayed: Backtest) -> list[CallCount]:
    ui = describer.translator.ui
    ways = _grouped((verdict.way, (facts, verdict)) for facts, verdict in replayed.calls)
    differing = sum(len(ways.get(way, ())) for way in DIRECTIONS)
    call_counts = [
        CallCount(ui("diff_past_all"), len(replayed.calls), False, []),
        CallCount(ui("diff_past_differ"), differing, False, []),
    ]
    for way in (*DIRECTIONS, UNDECIDED, SAME):
        calls = ways.get(way, [])
        alike = _grouped((_verdict(describer, verdict), facts) for facts, verdict in calls if way != SAME)
        common = Counter({words: len(some) for words, some in alike.items()}).most_common()
        parts = [(words, count, _labels(alike[words], describer.translator)) for words, count in common]
        call_counts.append(CallCount(ui(f"diff_past_{way}"), len(calls), way in DIRECTIONS, parts))
    left = {"foreign": replayed.foreign, "untriaged": replayed.untriaged, "forked": replayed.forked}
    return [
        *call_counts,
        *(CallCount(ui(f"diff_past_{key}"), count, False, []) for key, count in left.items() if count),
    ]


def _verdict(describer: CallDescriber, verdict: Verdict) -> str:
    translator, packs = describer.translator, describer.packs[::-1]
    if verdict.parts is not None:
        return describer.what(verdict.parts)
    if verdict.way != UNDECIDED:
        return translator.ui("diff_past_either_way")
    if verdict.lacks == INDEX:
        return translator.ui("diff_past_no_card")
    if verdict.lacks.startswith(SCRIPT):
        return translator.ui("diff_past_script")
    question = next(pack["questions"][verdict.lacks] for pack in packs if verdict.lacks in pack["questions"])
    likely = translator.ui(f"diff_if_normal_{verdict.if_normal}") if verdict.if_normal else ""
    return translator.ui("diff_past_unasked", question=translator.text(question["label"])) + likely


def _labels(calls: list[CallFacts], translator: Translator) -> str:
    days = ((datetime.fromtimestamp(facts.local / 1000, UTC), facts.label) for facts in calls[:_MOST_LABELS])
    labels = translator.listing([f"{day:%Y-%m-%d} {label}" for day, label in days])
    return labels + (translator.ui("diff_past_more", n=len(calls) - _MOST_LABELS) if len(calls) > _MOST_LABELS else "")

"""Warns where "unknown", a worse answer or a greater age gives less than the alternative, all else being equal.

"Less" is a lower level, an action missed, or no CPR. It searches for `losses` between pairs of calls that differ in one
answer, or in the patient. An answer is compared with the normal one, and also with "unknown" if the source says what
that gives.
"""

import re
from collections.abc import Callable, Hashable, Iterator, Sequence
from functools import partial
from itertools import pairwise, repeat
from typing import Final, Literal, NamedTuple

from shirei._analysis.explorer.configurations import Configuration, lowest, members, published
from shirei._analysis.explorer.moves import CallMove
from shirei._analysis.explorer.output_bits import union
from shirei._analysis.prove.examples import card_words, example
from shirei._analysis.prove.graph import Edge, Node, ProofGraph
from shirei._analysis.prove.losses import CallPair, Loss, losses
from shirei._analysis.prove.pairs import PairStep, pair_steps
from shirei._analysis.prove.report import Diagnostic, WarningKind
from shirei._protocol.pack import SPECIAL_CARDS, UNKNOWN
from shirei._protocol.patient import SEXES, Patient

_TWINS: Final = "twins"
_MOST_NAMED: Final = 12


class _Divergence(NamedTuple):
    """The one answer in which two calls differ, as the call that gets less gave it."""

    card: str
    move: CallMove
    from_unknown: bool = False
    """The other call answered "unknown" here, in place of the normal answer."""


class _WarningGroup(NamedTuple):
    """What the places in one warning have in common."""

    kind: WarningKind
    card: str
    against: Literal["normal", "unknown", "patient"]


class _Witness(NamedTuple):
    loss: Loss
    pair: int
    more: Configuration
    less: Configuration


def monotonicity_warnings(graph: ProofGraph, *, apart: bool = False) -> list[Diagnostic]:
    """One warning for the places of one kind, card and settings, or with `apart`, one for each place."""
    places: dict[tuple[_WarningGroup, str], dict[str, _Witness]] = {}
    for subject, place, witness in (*_by_answer(graph), *_by_patient(graph)):
        places.setdefault((subject, place), {}).setdefault(witness.less.setting.name, witness)
    groups: dict[tuple[_WarningGroup, tuple[str, ...], str], dict[str, _Witness]] = {}
    for (subject, place), witnesses in places.items():
        settings = tuple(setting.name for setting in graph.configurations.settings if setting.name in witnesses)
        # A source that gives more for "unknown" does so on most cards, so one warning covers the pack.
        whole_pack = subject.against == "unknown" and not apart
        key = subject._replace(card="") if whole_pack else subject, settings, place if apart else ""
        groups.setdefault(key, {}).setdefault(place, witnesses[settings[0]])
    warnings = []
    for (subject, settings, _), group in groups.items():
        loss, pair, more, less = next(iter(group.values()))
        first, second = loss.paths(pair)
        shown = example(graph, less, second), example(graph, more, first)
        named = tuple(sorted(group, key=_in_natural_order))
        message = _message(graph, subject, named)
        warnings.append(Diagnostic(subject.kind, subject.card or None, message, shown, named, settings))
    order = [None, *graph.pack["cards"]]
    return sorted(warnings, key=lambda each: (order.index(each.card), each.kind, each.message))


def _compared(graph: ProofGraph) -> int:
    """The configurations that the warnings cover: as configured, and as published."""
    return union(map(graph.configurations.under, (graph.configurations.configured, published(graph.pack))))


def _losses(
    graph: ProofGraph,
    pairs: Sequence[tuple[int, int]],
    moves: Callable[[ProofGraph, CallPair], Iterator[tuple[PairStep, Hashable]]],
) -> Iterator[Loss]:
    wanted = graph.outputs.levels | graph.outputs.lasting_actions | graph.outputs.cpr
    return losses(graph, pairs, wanted, partial(moves, graph), _ended, everywhere=False)


def _by_answer(graph: ProofGraph) -> Iterator[tuple[_WarningGroup, str, _Witness]]:
    configurations = graph.configurations
    numbers = list(members(_compared(graph)))
    per_setting = [
        sum(1 << pair for pair, number in enumerate(numbers) if configurations.each[number].setting is setting)
        for setting in configurations.settings
    ]
    for loss in _losses(graph, [(number, number) for number in numbers], _other_answers):
        key = loss.end
        assert isinstance(key.note, _Divergence)
        card = str(key.found_on) if key.note.card in SPECIAL_CARDS else key.note.card
        _, name, answer = key.note.move
        kind: WarningKind = "unknown" if answer == UNKNOWN else "worse answer"
        subject = _WarningGroup(kind, card, "unknown" if key.note.from_unknown else "normal")
        place = name if answer == UNKNOWN else f"{name} {'/'.join(graph.answers[name][str(answer)])}"
        for pair in (lowest(some) for mask in per_setting if (some := loss.pairs & mask)):
            config = configurations.each[numbers[pair]]
            yield subject, place, _Witness(loss, pair, config, config)


def _by_patient(graph: ProofGraph) -> Iterator[tuple[_WarningGroup, str, _Witness]]:
    others = _other_patients(graph, _compared(graph))
    for loss in _losses(graph, others, _same_answers):
        card = str(loss.end.found_on)
        for pair in members(loss.pairs):
            one, other = (graph.configurations.each[number] for number in others[pair])
            if one.patient.sex != other.patient.sex:
                yield _WarningGroup("unknown", card, "patient"), "sex", _Witness(loss, pair, one, other)
            elif other.patient.age is None:
                yield _WarningGroup("unknown", card, "patient"), "age", _Witness(loss, pair, one, other)
            else:
                younger = one._replace(patient=one.patient._replace(age=other.patient.age - 1))
                subject = _WarningGroup("greater age", card, "patient")
                yield subject, f"{other.patient.age:g}", _Witness(loss, pair, younger, other)


def _in_natural_order(place: str) -> str:
    return re.sub(r"[0-9]+", lambda number: number[0].zfill(6), place)


def _message(graph: ProofGraph, subject: _WarningGroup, places: Sequence[str]) -> str:
    if subject.kind == "greater age":
        what = f"age {' or '.join(places)} can give less than a year younger"
    elif subject.against == "patient":
        what = f"an unknown {' or '.join(places)} can give less than a known one"
    elif subject.against == "unknown":
        where = ", ".join(places) if len(places) <= _MOST_NAMED else f"{len(places)} answers, which `--each` lists"
        what = f'a finding can give less than "unknown" to the same question: {where}'
    else:
        what = f"{'unknown at ' * (subject.kind == 'unknown')}{', '.join(places)} can give less than the normal answer"
    return f"{card_words(graph.pack, subject.card)}: {what}" if subject.card else what


def _ended(node: Node) -> bool:
    return node.state.triage.ended


def _is_normal(graph: ProofGraph, move: CallMove) -> bool:
    """Whether it is the normal answer, or leaves an optional question alone."""
    question = graph.pack["questions"][move.name]
    return move.answer == (None if question["optional"] else question["normal"])


def _other_answers(graph: ProofGraph, key: CallPair) -> Iterator[tuple[PairStep, Hashable]]:
    """The two calls are the same until they answer one question differently."""
    if key.note is not None:
        if key.found_on or key.first is not key.second or key.held:
            yield from zip(pair_steps(key.first, key.second, key.held), repeat(key.note))
        return
    edges = list(key.first.edges())
    yield from (((edge, edge, key.held), None) for edge in edges)
    answers = [edge for edge in edges if edge.move.kind == "answer"]
    abnormal = [edge for edge in answers if not _is_normal(graph, edge.move)]
    for one in answers:
        from_unknown = one.move.answer == UNKNOWN and graph.pack["questions"][one.move.name]["unknown_defined"]
        for other in abnormal if from_unknown or _is_normal(graph, one.move) else ():
            differs = other.to is not one.to or one.label.outputs & ~other.label.outputs
            # Of two answers that each choose a card, neither is the worse.
            chooses = one.label.jumps and other.label.jumps and one.label.jumps != other.label.jumps
            if differs and other.move != one.move and not chooses:
                yield (one, other, key.held), _Divergence(str(key.first.card), other.move, from_unknown)


def _other_patients(graph: ProofGraph, compared: int) -> list[tuple[int, int]]:
    """Pairs of configurations: an age band and the next, a known age and none, a known sex and none."""
    configurations = graph.configurations
    ages = sorted({patient.age for patient in configurations.patients if patient.age is not None})
    sexes = (None, *SEXES)
    patients = [(Patient(young, sex), Patient(old, sex)) for sex in sexes for young, old in pairwise(ages)]
    patients += [(Patient(age, sex), Patient(None, sex)) for sex in sexes for age in ages]
    patients += [(patient, Patient(patient.age)) for patient in configurations.patients if patient.sex]
    settings = [each.options for each in configurations.settings if configurations.under(each.options) & compared]
    number = configurations.number
    return [(number(options, one), number(options, other)) for options in settings for one, other in patients]


def _same_answers(graph: ProofGraph, key: CallPair) -> Iterator[tuple[PairStep, Hashable]]:
    """Twin cards ask different questions, so on them a question that only one call asks is answered normally."""
    for pair_step in pair_steps(key.first, key.second, key.held):
        one, other, _ = pair_step
        if one and other:
            yield pair_step, key.note or (_TWINS if _are_twins(graph, one, other) else None)
        elif not key.note or all(e.move.kind != "answer" or _is_normal(graph, e.move) for e in (one, other) if e):
            yield pair_step, key.note


def _are_twins(graph: ProofGraph, one: Edge, other: Edge) -> bool:
    cards = graph.pack["cards"]
    return one is not other and any(
        a == cards[b].get("otherwise") or b == cards[a].get("otherwise")
        for a, b in zip(one.label.entered, other.label.entered, strict=False)
    )

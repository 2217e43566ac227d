"""Where "unknown", a worse answer or a greater age gives less than the alternative, all else being equal.

Less is a lower level, an action missed, or no CPR. An answer is held against the normal one and,
where the source says what "unknown" gives, against that too.
"""

import re
from collections.abc import Callable, Hashable, Iterator, Sequence
from functools import partial
from itertools import pairwise, repeat
from typing import Final, Literal, NamedTuple

from shirei._analysis.explorer.configurations import World, lowest, members, published
from shirei._analysis.explorer.explore import Graph
from shirei._analysis.explorer.graph import Edge, Move, Node
from shirei._analysis.prove.compare import Loss, Pair, losses
from shirei._analysis.prove.examples import card_words, example
from shirei._analysis.prove.pairs import Stride, strides
from shirei._analysis.prove.report import Diagnostic, WarningKind
from shirei._protocol.pack import SPECIAL_CARDS, UNKNOWN
from shirei._protocol.patient import SEXES, Patient

_TWINS: Final = "twins"
_MOST_NAMED: Final = 12


class _Parting(NamedTuple):
    card: str
    move: Move
    from_unknown: bool = False
    """The other call answered "unknown" here, and not normally."""


class _Topic(NamedTuple):
    """What the places in one warning have in common."""

    kind: WarningKind
    card: str
    against: Literal["normal", "unknown", "patient"]


class _Witness(NamedTuple):
    loss: Loss
    pair: int
    more: World
    less: World


def surprises(graph: Graph, *, apart: bool = False) -> list[Diagnostic]:
    """One warning for the places of one kind, card and settings, or with `apart`, one for each place."""
    places: dict[tuple[_Topic, str], dict[str, _Witness]] = {}
    for topic, place, witness in (*_by_answer(graph), *_by_patient(graph)):
        places.setdefault((topic, place), {}).setdefault(witness.less.setting.name, witness)
    groups: dict[tuple[_Topic, tuple[str, ...], str], dict[str, _Witness]] = {}
    for (topic, place), witnesses in places.items():
        settings = tuple(setting.name for setting in graph.worlds.settings if setting.name in witnesses)
        # A source that sends more for "unknown" does so on most cards, which is one thing to know.
        whole_pack = topic.against == "unknown" and not apart
        key = topic._replace(card="") if whole_pack else topic, settings, place if apart else ""
        groups.setdefault(key, {}).setdefault(place, witnesses[settings[0]])
    remarks = []
    for (topic, settings, _), group in groups.items():
        loss, pair, more, less = next(iter(group.values()))
        first, second = loss.paths(pair)
        shown = example(graph, less, second), example(graph, more, first)
        named = tuple(sorted(group, key=_in_natural_order))
        remarks.append(
            Diagnostic(topic.kind, topic.card or None, _message(graph, topic, named), shown, named, settings)
        )
    order = [None, *graph.pack["cards"]]
    return sorted(remarks, key=lambda remark: (order.index(remark.card), remark.kind, remark.message))


def _compared(graph: Graph) -> int:
    return graph.worlds.under(graph.worlds.settings[0].options) | graph.worlds.under(published(graph.pack))


def _losses(
    graph: Graph, pairs: Sequence[tuple[int, int]], moves: Callable[[Graph, Pair], Iterator[tuple[Stride, Hashable]]]
) -> Iterator[Loss]:
    wanted = graph.marks.levels | graph.marks.lasting_actions | graph.marks.cpr
    return losses(graph, pairs, wanted, partial(moves, graph), _ended, everywhere=False)


def _by_answer(graph: Graph) -> Iterator[tuple[_Topic, str, _Witness]]:
    worlds = graph.worlds
    numbers = list(members(_compared(graph)))
    per_setting = [
        sum(1 << pair for pair, number in enumerate(numbers) if worlds.each[number].setting is setting)
        for setting in worlds.settings
    ]
    for loss in _losses(graph, [(number, number) for number in numbers], _other_answers):
        key = loss.end
        assert isinstance(key.note, _Parting)
        card = str(key.owed_by) if key.note.card in SPECIAL_CARDS else key.note.card
        _, name, answer = key.note.move
        kind: WarningKind = "unknown" if answer == UNKNOWN else "worse answer"
        topic = _Topic(kind, card, "unknown" if key.note.from_unknown else "normal")
        place = name if answer == UNKNOWN else f"{name} {'/'.join(graph.answers[name][str(answer)])}"
        for pair in (lowest(some) for mask in per_setting if (some := loss.pairs & mask)):
            world = worlds.each[numbers[pair]]
            yield topic, place, _Witness(loss, pair, world, world)


def _by_patient(graph: Graph) -> Iterator[tuple[_Topic, str, _Witness]]:
    others = _other_patients(graph, _compared(graph))
    for loss in _losses(graph, others, _same_answers):
        card = str(loss.end.owed_by)
        for pair in members(loss.pairs):
            one, other = (graph.worlds.each[number] for number in others[pair])
            if one.patient.sex != other.patient.sex:
                yield _Topic("unknown", card, "patient"), "sex", _Witness(loss, pair, one, other)
            elif other.patient.age is None:
                yield _Topic("unknown", card, "patient"), "age", _Witness(loss, pair, one, other)
            else:
                younger = one._replace(patient=one.patient._replace(age=other.patient.age - 1))
                topic = _Topic("greater age", card, "patient")
                yield topic, f"{other.patient.age:g}", _Witness(loss, pair, younger, other)


def _in_natural_order(place: str) -> str:
    return re.sub(r"[0-9]+", lambda number: number[0].zfill(6), place)


def _message(graph: Graph, topic: _Topic, places: Sequence[str]) -> str:
    if topic.kind == "greater age":
        what = f"age {' or '.join(places)} can give less than a year younger"
    elif topic.against == "patient":
        what = f"an unknown {' or '.join(places)} can give less than a known one"
    elif topic.against == "unknown":
        where = ", ".join(places) if len(places) <= _MOST_NAMED else f"{len(places)} answers, which `--each` lists"
        what = f'a finding can give less than "unknown" to the same question: {where}'
    else:
        what = f"{'unknown at ' * (topic.kind == 'unknown')}{', '.join(places)} can give less than the normal answer"
    return f"{card_words(graph.pack, topic.card)}: {what}" if topic.card else what


def _ended(node: Node) -> bool:
    return node.position.state.ended


def _plain(graph: Graph, move: Move) -> bool:
    """Whether it is the normal answer, or leaves an optional question alone."""
    question = graph.pack["questions"][move.name]
    return move.answer == (None if question["optional"] else question["normal"])


def _other_answers(graph: Graph, key: Pair) -> Iterator[tuple[Stride, Hashable]]:
    """The calls are one until they answer one question differently."""
    if key.note is not None:
        if key.owed_by or key.first is not key.second or key.held:
            yield from zip(strides(key.first, key.second, key.held), repeat(key.note))
        return
    edges = list(key.first.edges())
    yield from (((edge, edge, key.held), None) for edge in edges)
    answers = [edge for edge in edges if edge.move.kind == "answer"]
    not_plain = [edge for edge in answers if not _plain(graph, edge.move)]
    for one in answers:
        from_unknown = one.move.answer == UNKNOWN and graph.pack["questions"][one.move.name]["unknown_defined"]
        for other in not_plain if from_unknown or _plain(graph, one.move) else ():
            differs = other.to is not one.to or one.outcome.marks & ~other.outcome.marks
            # Of two answers that each choose a card, neither is the worse.
            chooses = one.outcome.jumps and other.outcome.jumps and one.outcome.jumps != other.outcome.jumps
            if differs and other.move != one.move and not chooses:
                yield (one, other, key.held), _Parting(str(key.first.card), other.move, from_unknown)


def _other_patients(graph: Graph, compared: int) -> list[tuple[int, int]]:
    """Pairs of worlds: an age band and the next, a known age and none, a known sex and none."""
    worlds = graph.worlds
    ages = sorted({patient.age for patient in worlds.patients if patient.age is not None})
    sexes = (None, *SEXES)
    patients = [(Patient(young, sex), Patient(old, sex)) for sex in sexes for young, old in pairwise(ages)]
    patients += [(Patient(age, sex), Patient(None, sex)) for sex in sexes for age in ages]
    patients += [(patient, Patient(patient.age)) for patient in worlds.patients if patient.sex]
    settings = [setting.options for setting in worlds.settings if worlds.under(setting.options) & compared]
    return [(worlds.number(s, one), worlds.number(s, other)) for s in settings for one, other in patients]


def _same_answers(graph: Graph, key: Pair) -> Iterator[tuple[Stride, Hashable]]:
    """Twin cards ask different questions, so on them a question that only one call asks is answered normally."""
    for stride in strides(key.first, key.second, key.held):
        one, other, _ = stride
        if one and other:
            yield stride, key.note or (_TWINS if _are_twins(graph, one, other) else None)
        elif not key.note or (edge := one or other) is None or edge.move.kind != "answer" or _plain(graph, edge.move):
            yield stride, key.note


def _are_twins(graph: Graph, one: Edge, other: Edge) -> bool:
    cards = graph.pack["cards"]
    return one is not other and any(
        a == cards[b].get("otherwise") or b == cards[a].get("otherwise")
        for a, b in zip(one.outcome.entered, other.outcome.entered, strict=False)
    )

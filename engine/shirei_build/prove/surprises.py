"""Where "unknown", a worse answer or a greater age gives less than the alternative, all else being equal.

Less is a lower level, an action missed, or no CPR.
"""

import re
from collections.abc import Hashable, Iterator, Sequence
from dataclasses import dataclass, field
from itertools import pairwise
from typing import Final, NamedTuple

from shirei.pack import SPECIAL_CARDS, UNKNOWN
from shirei.patient import SEXES, Patient
from shirei_build.prove.compare import Loss, Pair, losses
from shirei_build.prove.examples import card_words, example
from shirei_build.prove.explore import Graph
from shirei_build.prove.graph import Edge, Move, Node
from shirei_build.prove.pairs import Stride, strides
from shirei_build.prove.report import Advice, Example, Remark
from shirei_build.prove.worlds import World, lowest, members, published

_TWINS: Final = "twins"


class _Parting(NamedTuple):
    card: str
    move: Move


@dataclass
class _Group:
    """The places of one kind on one card."""

    places: set[str] = field(default_factory=set)
    worlds: int = 0
    examples: tuple[Example, ...] = ()
    configured: bool = False
    """Whether the examples are as configured."""


def surprises(graph: Graph) -> list[Remark]:
    worlds, marks = graph.worlds, graph.marks
    compared = worlds.under(worlds.settings[0].options) | worlds.under(published(graph.pack))
    wanted = marks.levels | marks.lasting_actions | marks.cpr
    groups: dict[tuple[Advice, str, str], _Group] = {}

    def add(key: tuple[Advice, str, str], place: str, loss: Loss, pair: int, both: Sequence[World]) -> None:
        group = groups.setdefault(key, _Group())
        group.places.add(place)
        group.worlds |= 1 << worlds.number(both[1].setting.options, worlds.patients[0])
        configured = both[1].setting is worlds.settings[0]
        if not group.examples or configured > group.configured:
            first, second = loss.paths(pair)
            group.examples = example(graph, both[1], second), example(graph, both[0], first)
            group.configured = configured

    same = [(number, number) for number in members(compared)]
    per_setting = [
        sum(1 << pair for pair, (number, _) in enumerate(same) if worlds.each[number].setting is setting)
        for setting in worlds.settings
    ]
    for loss in losses(graph, same, wanted, lambda key: _other_answers(graph, key), _ended, everywhere=False):
        key = loss.arrival.key
        assert isinstance(key.note, _Parting)
        card = str(key.owed_by) if key.note.card in SPECIAL_CARDS else key.note.card
        _, name, answer = key.note.move
        alike = "/".join(graph.answers[name][str(answer)])
        kind: Advice = "unknown" if answer == UNKNOWN else "worse answer"
        for pair in (lowest(some) for mask in per_setting if (some := loss.pairs & mask)):
            place = name if answer == UNKNOWN else f"{name} {alike}"
            add((kind, card, "answer"), place, loss, pair, [worlds.each[number] for number in same[pair]])

    others = _other_patients(graph, compared)
    for loss in losses(graph, others, wanted, lambda key: _same_answers(graph, key), _ended, everywhere=False):
        for pair in members(loss.pairs):
            one, other = (worlds.each[number] for number in others[pair])
            card = str(loss.arrival.key.owed_by)
            if one.patient.sex != other.patient.sex:
                add(("unknown", card, "patient"), "sex", loss, pair, (one, other))
            elif other.patient.age is None:
                add(("unknown", card, "patient"), "age", loss, pair, (one, other))
            else:
                younger = one._replace(patient=one.patient._replace(age=other.patient.age - 1))
                add(("greater age", card, "patient"), f"{other.patient.age:g}", loss, pair, (younger, other))

    order = list(graph.pack["cards"])
    remarks = []
    for (kind, card, of), group in sorted(groups.items(), key=lambda item: (order.index(item[0][1]), item[0])):
        places = sorted(group.places, key=_in_natural_order)
        message = _message(graph, kind, card, of, places)
        remarks.append(Remark(kind, card, message, group.examples, tuple(places), worlds.names(group.worlds)))
    return remarks


def _in_natural_order(place: str) -> str:
    return re.sub(r"[0-9]+", lambda number: number[0].zfill(6), place)


def _message(graph: Graph, kind: Advice, card: str, of: str, places: list[str]) -> str:
    if kind == "greater age":
        what = f"age {' or '.join(places)} can give less than a year younger"
    elif of == "patient":
        what = f"an unknown {' or '.join(places)} can give less than a known one"
    else:
        what = f"{'unknown at ' * (kind == 'unknown')}{', '.join(places)} can give less than the normal answer"
    return f"{card_words(graph.pack, card)}: {what}"


def _ended(node: Node) -> bool:
    return node.position.state.ended


def _plain(graph: Graph, move: Move) -> bool:
    """Whether it is the normal answer, or leaves an optional question alone."""
    question = graph.pack["questions"][move.name]
    return move.answer == (None if question["optional"] else question["normal"])


def _other_answers(graph: Graph, key: Pair) -> Iterator[tuple[Stride, Hashable]]:
    """The calls are one until the second takes another answer than the normal one."""
    if key.note is not None:
        if key.owed_by or key.first is not key.second or key.held:
            yield from ((stride, key.note) for stride in strides(key.first, key.second, key.held))
        return
    edges = list(key.first.edges())
    yield from (((edge, edge, key.held), None) for edge in edges)
    answers = [edge for edge in edges if edge.move.kind == "answer"]
    for normal in (edge for edge in answers if _plain(graph, edge.move)):
        for other in answers:
            differs = other.to is not normal.to or normal.outcome.marks & ~other.outcome.marks
            # Of two answers that each choose a card, neither is the worse.
            chooses = normal.outcome.jumps and other.outcome.jumps and normal.outcome.jumps != other.outcome.jumps
            if differs and other.move != normal.move and not chooses:
                yield (normal, other, key.held), _Parting(str(key.first.card), other.move)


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

"""Turns a condition into the two flat lists that a person can check: "if", and "unless".

What the options, the card and the known signs settle is taken out first.
"""

from collections.abc import Iterable, Iterator, Sequence
from collections.abc import Set as AbstractSet
from itertools import product
from typing import Final, NamedTuple

from shirei._protocol.pack import UNKNOWN, AgeRange, Condition, parts_of
from shirei_build._render.book.edition import Edition
from shirei_build._render.book.model import Para, para
from shirei_view._words.describe import age_words, answer_label, button_order


class Term(NamedTuple):
    kind: str
    """`age`, `no_age`, `sex`, `answer` or `signs`."""
    name: str = ""
    values: tuple[str, ...] = ()
    ages: tuple[AgeRange, ...] = ()
    at_least: int = 1
    negated: bool = False


Ways = list[tuple[Term, ...]]
"""It holds if all the terms of any one way hold."""
ALWAYS: Final[Ways] = [()]


class Facts(NamedTuple):
    """What is certain at the place where a condition stands."""

    card: str | None = None
    signs: AbstractSet[str] = frozenset()
    no_signs: AbstractSet[str] = frozenset()
    askable: AbstractSet[str] | None = None
    """The only questions that can have been answered."""
    ages: AgeRange | None = None
    """The patient's age is within these."""


class Gate(NamedTuple):
    """A box is read if one of `ways` holds, and none of `unless`."""

    ways: Ways
    unless: Ways

    @property
    def never(self) -> bool:
        return not self.ways or self.unless == ALWAYS

    @property
    def always(self) -> bool:
        return self.ways == ALWAYS and not self.unless


def gate_of(edition: Edition, condition: Condition, facts: Facts) -> Gate:
    wanted, barred = [], []
    for part in _conjuncts(condition):
        # An unknown age or sex passes either way, so "unless" could not be read plainly with one in it.
        if "not" in part and not any("age" in each or "sex" in each for each in parts_of(part)):
            barred.append(_ways(edition, part["not"], facts, negated=False))
        else:
            wanted.append(_ways(edition, part, facts, negated=False))
    return Gate(_all(wanted), _any(barred))


def gate_paras(edition: Edition, gate: Gate) -> list[Para]:
    lists = (("only_if", [] if gate.ways == ALWAYS else gate.ways), ("unless", gate.unless))
    return [
        para("gate", f"{edition.ui('or_if' if n else lead)}\xa0▷ {way_words(edition, way, known=False)}")
        for lead, ways in lists
        for n, way in enumerate(ways)
    ]


def ways_of(edition: Edition, condition: Condition, facts: Facts) -> Ways:
    return _ways(edition, condition, facts, negated=False)


def implies(way: Sequence[Term], other: Sequence[Term]) -> bool:
    """Whether the other is sure to hold when this one does."""
    ages = [term.ages for term in way if term.kind == "age"]
    return all(term in way or any(all(_within(each, term.ages) for each in some) for some in ages) for term in other)


def other_ages(ranges: Iterable[AgeRange]) -> list[AgeRange]:
    gaps: list[AgeRange] = []
    start: float = 0
    for low, high in sorted(ranges, key=lambda each: each[0]):
        if low > start:
            gaps.append((start, low))
        if high is None:
            return gaps
        start = max(start, high)
    return [*gaps, (start, None)]


def ages_words(edition: Edition, ranges: Iterable[AgeRange]) -> str:
    return edition.ui("slash").join(age_words([each], edition.translator) for each in ranges)


def _conjuncts(condition: Condition) -> Iterator[Condition]:
    rest = condition.copy()
    for part in rest.pop("all", ()):
        yield from _conjuncts(part)
    if "not" in rest:
        yield {"not": rest.pop("not")}
    yield rest


def _ways(edition: Edition, condition: Condition, facts: Facts, *, negated: bool) -> Ways:
    def settled(holds: bool) -> Ways:
        return ALWAYS if holds != negated else []

    parts: list[Ways] = []
    if "sex" in condition:
        parts.append([(Term("sex", "male" if (condition["sex"] == "male") != negated else "female"),)])
    if "age" in condition:
        parts.append(_age_ways(other_ages(condition["age"]) if negated else condition["age"], facts))
    for question, wanted in condition.get("answer", {}).items():
        if question not in edition.asked_on or (facts.askable is not None and question not in facts.askable):
            parts.append(settled(False))
            continue
        answers = {*wanted, *([UNKNOWN] if edition.rules.assumed(question, UNKNOWN) in wanted else [])}
        ordered = tuple(a for a in button_order(edition.pack["questions"][question]) if a in answers)
        parts.append([(Term("answer", question, ordered, negated=negated),)])
    for sign in condition.get("sign", ()):
        if sign in edition.sizes:
            parts.append(_ways(edition, {"age": [edition.sizes[sign]]}, facts, negated=negated))
            continue
        certain = sign in facts.signs or sign in facts.no_signs
        parts.append(settled(sign in facts.signs) if certain else [(Term("signs", values=(sign,), negated=negated),)])
    if count := condition.get("count"):
        parts.append([(Term("signs", values=tuple(count["signs"]), at_least=count["at_least"], negated=negated),)])
    parts += (_ways(edition, part, facts, negated=negated) for part in condition.get("all", ()))
    if "any" in condition:
        inner = [_ways(edition, part, facts, negated=negated) for part in condition["any"]]
        parts.append(_all(inner) if negated else _any(inner))
    if "not" in condition:
        parts.append(_ways(edition, condition["not"], facts, negated=not negated))
    return _any(parts) if negated else _all(parts)


def _age_ways(ages: list[AgeRange], facts: Facts) -> Ways:
    if facts.ages and (_within(facts.ages, ages) or _within(facts.ages, other_ages(ages))):
        return ALWAYS if _within(facts.ages, ages) else []
    return [(Term("age", ages=tuple((low, high) for low, high in ages)),)] if ages else []


def _within(inner: AgeRange, ranges: Iterable[AgeRange]) -> bool:
    return any(
        low <= inner[0] and (high is None or (inner[1] is not None and inner[1] <= high)) for low, high in ranges
    )


def _all(parts: Sequence[Ways]) -> Ways:
    if not parts:
        return ALWAYS
    return _any([[tuple(dict.fromkeys(term for way in chosen for term in way)) for chosen in product(*parts)]])


def _any(parts: Sequence[Ways]) -> Ways:
    ways = list(dict.fromkeys(way for part in parts for way in part))
    if len(ways) < 2:
        return ways
    return [way for way in ways if not any(set(other) < set(way) for other in ways)]


def way_words(edition: Edition, way: tuple[Term, ...], *, known: bool) -> str:
    """With `known`, an unknown age or sex fails, as it does in a script."""
    return " ＆ ".join(_term_words(edition, term, known=known) for term in way)


def _term_words(edition: Edition, term: Term, *, known: bool) -> str:
    ui = edition.ui
    if term.kind == "no_age":
        return ui("age_unknown")
    if term.kind in ("age", "sex"):
        words = ages_words(edition, term.ages) if term.kind == "age" else ui(term.name)
        return words if known else ui("or_unknown", words=words)
    if term.kind == "answer":
        question = edition.pack["questions"][term.name]
        labels = ui("slash").join(answer_label(question, answer, edition.translator) for answer in term.values)
        words = ui("answered", name=edition.noted[term.name], answers=labels)
    else:
        words = " ".join(f"✓{edition.marks[sign]}" for sign in term.values)
        if len(term.values) > 1 or term.at_least > 1:
            words = ui("several_ticks", n=term.at_least, marks=words)
    return ui("is_not", words=words) if term.negated else words

"""Takes exported calls again under both versions, and says which would have gone differently.

Where a version asks what the caller was never asked, every answer is tried. The call is undecided only if some
answers make the versions differ and others do not.
"""

from bisect import bisect_right
from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from typing import Any, Final, NamedTuple

from shirei._analysis.diff.aspects import Aspect, Value, aspects_of, worth
from shirei._analysis.diff.first_step import flow
from shirei._analysis.diff.versions import Version, are_alike
from shirei._analysis.explorer.configurations import ages_of
from shirei._calls import events as fields
from shirei._calls.call import CallState, apply, begin
from shirei._calls.events import Event
from shirei._errors import InputError
from shirei._protocol.pack import ARREST, INDEX, NO_CARD, Pack, answer_ids, parts_of
from shirei._protocol.patient import SEXES
from shirei._review.collection import Collection
from shirei._review.facts import CallFacts
from shirei._review.milestones import age_of
from shirei._triage.coaching import YOUNGEST_MOTHER
from shirei._triage.result import TriageResult, add_up

SAME: Final = "same"
UNDECIDED: Final = "undecided"
SCRIPT: Final = "script:"
"""Followed by a script's id, it is what a call lacks when its recorded steps no longer fit."""

_MOST_GUESSES: Final = 100
_TRIAGE: Final = (
    *("answered", "corrected", "picked", "unpicked", "collapsed", "override_cleared", "closed", "reopened"),
    *("script_opened", "script_closed", "script_stepped", "script_back"),
)

Difference = tuple[Aspect, Value, Value]
_Tap = tuple[str, tuple[tuple[str, Any], ...]]
"""An event without its time, so that calls which begin alike share the work."""


class Verdict(NamedTuple):
    way: str
    """A direction, SAME or UNDECIDED."""
    parts: tuple[Difference, ...] | None = None
    """Absent where they hang on an answer that was never given."""
    lacks: str = ""
    """The first thing that the record lacks: a question's id, INDEX for a card, or a SCRIPT."""
    if_normal: str = ""
    """The way that an undecided call goes if all that was never asked is normal, or left alone."""


class Past(NamedTuple):
    calls: list[tuple[CallFacts, Verdict]]
    """In order of time."""
    foreign: int
    """Calls that were taken under an unrelated pack."""
    untriaged: int
    """Calls with no answer and no card."""


class _Guess(NamedTuple):
    """The call under each version, given some answers to what was never asked."""

    calls: tuple[CallState, ...]
    assumed: tuple[tuple[str, str], ...] = ()


class _Stand(NamedTuple):
    """How far a record has been taken."""

    real: CallState
    guesses: list[_Guess]
    lacks: str = ""
    """Set once nothing can be decided."""
    lost_script: str = ""


class _UndecidedError(Exception):
    """Its argument is what the record lacks."""


def past_calls(versions: tuple[Version, Version], collection: Collection, progress: Callable[[float], None]) -> Past:
    packs = [version.pack for version in versions]
    bands = {
        name: _bands([pack, *packs])
        for name, pack in collection.packs.items()
        if any(pack["id"] == own["id"] or are_alike(pack, own) for own in packs)
    }
    alike: dict[tuple[str, ...], list[CallFacts]] = {}
    taps: dict[str, _Tap] = {}
    names: dict[str, str] = {}
    foreign = untriaged = 0
    for number, facts in enumerate(collection.facts.values()):
        progress(0.1 * number / len(collection.facts))
        if facts.pack not in bands:
            foreign += 1
            continue
        own = list(_taps(collection.events(facts.id), bands[facts.pack]))
        if not any(kind in ("answered", "picked", "script_opened") for kind, _ in own):
            untriaged += 1
            continue
        key = [names.setdefault(name, name) for name in map(repr, own)]
        taps.update(zip(key, own, strict=True))
        alike.setdefault((facts.pack, *key), []).append(facts)
    calls: list[tuple[CallFacts, Verdict]] = []
    path: list[tuple[str, _Stand]] = []
    judge = _Judge(packs)
    for number, record in enumerate(sorted(alike)):
        progress(0.1 + 0.9 * number / len(alike))
        shared = next((n for n, name in enumerate(record) if n == len(path) or path[n][0] != name), len(record))
        del path[shared:]
        if not path:
            start = _Guess(tuple(begin(version.pack, version.options) for version in versions))
            path.append((record[0], _Stand(begin(collection.packs[record[0]]), [start])))
        for name in record[len(path) :]:
            path.append((name, _after(path[-1][1], taps[name])))
        verdict = judge.verdict(path[-1][1])
        calls += ((facts, verdict) for facts in alike[record])
    return Past(sorted(calls, key=lambda call: call[0].opened), foreign, untriaged)


def _bands(packs: Sequence[Pack]) -> list[float]:
    """The ages at which any rule or script of these packs turns."""
    steps = [step for pack in packs for script in pack["scripts"].values() for step in script["steps"].values()]
    conditions = (part for step in steps for route in step["route"] for part in parts_of(route.get("when", {})))
    ranges = [*(ages for part in conditions for ages in part.get("age", ())), *(a for p in packs for a in ages_of(p))]
    ranges += [*(ages for step in steps for ages in step.get("ages", ())), (0, YOUNGEST_MOTHER)]
    return sorted({0, *(age for ends in ranges for age in ends if age is not None)})


def _taps(record: Sequence[Event], bands: list[float]) -> Iterator[_Tap]:
    """What bears on the protocol's result. A dispatcher's override of a level or an action is not the protocol's."""
    noted: dict[str, str] = {}
    told = {fields.AGE: "", fields.SEX: ""}
    for event in record:
        kind, data = event["type"], event["data"]
        if kind == "opened":
            yield kind, (("options", data.get("options", {})),)
        elif kind == "began_corrected":  # It names a time, and calls are taken again without theirs.
            yield kind, (("since", 0),)
        elif kind in _TRIAGE or (kind == "overridden" and "card" in data):
            yield kind, tuple(sorted(data.items()))
        elif kind == "noted" and data.get("field") in (fields.AGE, fields.AGE_UNIT, fields.SEX):
            noted[data["field"]] = str(data.get("text", ""))
            age, sex = age_of(noted), noted.get(fields.SEX, "")
            band = "" if age is None else str(bands[bisect_right(bands, age) - 1])
            for field, text in ((fields.AGE, band), (fields.SEX, sex if sex in SEXES else "")):
                if told[field] != text:
                    told[field] = text
                    yield kind, (("field", field), ("text", text))


def _do(call: CallState, kind: str, data: dict[str, Any]) -> CallState:
    """An event that does not fit is passed over, as it is at the desk."""
    with suppress(InputError):
        return apply(call, {"type": kind, "occurred": 0, "data": data})
    return call


def _after(stand: _Stand, tap: _Tap) -> _Stand:
    kind, data = tap[0], dict(tap[1])
    real = stand.real if stand.lacks else _do(stand.real, kind, data)
    if real is stand.real or kind in ("closed", "reopened"):
        return stand._replace(real=real)
    if kind == "opened":  # A version that the call was taken under shares the real call's work.
        calls = tuple(real if _rules(call) == _rules(real) else call for call in stand.guesses[0].calls)
        return _Stand(real, [_Guess(calls)])
    if kind != "corrected":
        data.pop("assessment", None)
    guesses, lost = stand.guesses, stand.lost_script
    try:
        if kind in ("collapsed", "overridden") or (kind == "picked" and not stand.real.triage().row):
            guesses = list(_few(more for each in guesses for more in _caught_up(each, stand.real, last=False)))
        if kind == "answered":  # It was asked after all, later than a version asks it.
            said = stand.real.rules.pack["question_ids"][data["question"]], data["answer"]
            guesses = [each for each in guesses if said in each.assumed] or guesses
        taken = [
            tuple(real if call is stand.real else _fitted(call, kind, data) for call in each.calls) for each in guesses
        ]
    except _UndecidedError as error:
        return stand._replace(lacks=error.args[0])
    if kind == "script_stepped" and any(
        flow(call.rules.pack, data["script"]) != flow(real.rules.pack, data["script"])
        for before, call in zip(guesses[0].calls, taken[0], strict=True)
        if call is before
    ):
        lost = data["script"]
    return _Stand(real, [_Guess(calls, each.assumed) for calls, each in zip(taken, guesses, strict=True)], "", lost)


def _rules(call: CallState) -> object:
    return call.rules.pack["hash"], call.rules.options, call.rules.patient


def _fitted(call: CallState, kind: str, data: dict[str, Any]) -> CallState:
    pack = call.rules.pack
    if kind == "picked" and data["card"] != NO_CARD and data["card"] not in pack["cards"]:
        raise _UndecidedError(INDEX)
    question = pack["question_ids"].get(data["question"]) if kind == "corrected" else None
    if question and data["answer"] not in answer_ids(pack["questions"][question]):
        raise _UndecidedError(question)
    return _do(call, kind, data)


def _few(guesses: Iterator[_Guess]) -> Iterator[_Guess]:
    for number, guess in enumerate(guesses):
        if number == _MOST_GUESSES:
            raise _UndecidedError(guess.assumed[0][0])
        yield guess


def _caught_up(guess: _Guess, real: CallState, *, last: bool, skip: frozenset[str] = frozenset()) -> Iterator[_Guess]:
    """Each way to answer what the versions ask, as far as the real call had come. Optional questions come `last`."""
    for call in guess.calls:
        if (question := next((name for name in _unasked(call, real, last) if name not in skip), None)) is None:
            continue
        asked = call.rules.pack["questions"][question]
        if asked["optional"]:
            left_alone = guess._replace(assumed=(*guess.assumed, (question, "")))
            yield from _caught_up(left_alone, real, last=last, skip=skip | {question})
        for answer in sorted(answer_ids(asked), key=lambda answer: answer != asked["normal"]):
            calls = tuple(_do(each, "answered", {"question": question, "answer": answer}) for each in guess.calls)
            more = _Guess(calls, (*guess.assumed, (question, answer)))
            yield from _caught_up(more, real, last=last, skip=skip | {question})
        return
    if last and real.triage().phase in ("done", "ended") and any(c.triage().phase == "index" for c in guess.calls):
        raise _UndecidedError(guess.assumed[0][0] if guess.assumed else INDEX)
    yield guess


def _unasked(call: CallState, real: CallState, optional: bool) -> Iterator[str]:
    pack, now, then = call.rules.pack, call.triage(), real.triage()
    if now.row and not (then.row and pack["question_ids"].get(then.row["question"]) == now.row["question"]):
        yield now.row["question"]
    if optional and (offers := [passed.visit.row["question"] for passed in now.offers]):
        left_alone = {pack["question_ids"].get(passed.visit.row["question"]) for passed in then.offers}
        yield from (name for name in offers if name not in left_alone and not pack["questions"][name]["free_text"])


class _Judge:
    def __init__(self, packs: Sequence[Pack]) -> None:
        self.packs = packs
        self.aspects = list(aspects_of(packs))
        self.rerouted = {name for name in packs[0]["scripts"] if flow(packs[0], name) != flow(packs[1], name)}

    def verdict(self, stand: _Stand) -> Verdict:
        if stand.lacks:
            return Verdict(UNDECIDED, lacks=stand.lacks)
        if stand.lost_script and any(passed.visit.card == ARREST for passed in stand.real.triage().passed):
            return Verdict(UNDECIDED, lacks=SCRIPT + stand.lost_script)
        ways: list[str] = []
        ends: set[tuple[Difference, ...]] = set()
        lacks, before = "", stand.guesses[0]
        try:
            for guess in _few(more for each in stand.guesses for more in _caught_up(each, stand.real, last=True)):
                lacks = next((a[0] for a, b in zip(guess.assumed, before.assumed, strict=False) if a != b), "")
                ends.add(parts := tuple(self._differences(*guess.calls)))
                ways.append(_gravest({worth(self.packs, *part) for part in parts}))
                if SAME in ways and len(set(ways)) > 1:
                    return Verdict(UNDECIDED, lacks=lacks, if_normal=ways[0])
                before = guess
        except _UndecidedError as error:
            return Verdict(UNDECIDED, lacks=error.args[0])
        return Verdict(_gravest(set(ways)), ends.pop() if len(ends) == 1 else None)

    def _differences(self, *calls: CallState) -> Iterator[Difference]:
        old, new = results = [_result(call) for call in calls]
        for aspect in self.aspects if old != new else ():
            if aspect.differs(one := aspect.of(self.packs[0], old), other := aspect.of(self.packs[1], new)):
                yield aspect, one, other
        opened = [
            {*result.scripts, *(shown.at[:1] if (shown := call.triage().shown) else ())}
            for call, result in zip(calls, results, strict=True)
        ]
        yield from ((Aspect("steps", name), (name,), (name,)) for name in sorted(self.rerouted.intersection(*opened)))


def _gravest(ways: set[str]) -> str:
    return next((way for way in ("down", "up", "other") if way in ways), SAME)


def _result(call: CallState) -> TriageResult:
    """As `run` gives it."""
    now = call.triage()
    return add_up(call.rules.pack, now.passed, (), final=True)._replace(scripts=now.result.scripts)

"""Replays exported calls under both versions, and says which would have gone differently.

Where a version asks something that the caller was never asked, every answer is tried. The call is undecided only if
some answers make the versions differ and others do not. Calls are sorted by their events, so that those which begin
alike share the work.
"""

from bisect import bisect_right
from collections.abc import Callable, Iterator, Sequence
from typing import Any, Final, NamedTuple

from shirei._analysis.diff.aspects import Aspect, AspectValue, aspects_of, direction_of_care
from shirei._analysis.diff.first_step import flow
from shirei._analysis.diff.versions import Versions, are_alike
from shirei._analysis.explorer.pack_queries import card_ages, step_ages, steps_of
from shirei._calls import events as fields
from shirei._calls.call import CallState, apply, begin
from shirei._calls.event_types import EventScope, types_in
from shirei._calls.events import Event, age_of, new_event
from shirei._calls.replay import replay_tolerantly
from shirei._protocol.pack import ARREST, INDEX, NO_CARD, Pack, answer_ids
from shirei._protocol.patient import SEXES
from shirei._records.merging import is_forked
from shirei._review.collection import Collection
from shirei._review.facts import CallFacts
from shirei._triage.coaching import YOUNGEST_MOTHER
from shirei._triage.result import TriageResult, add_up

SAME: Final = "same"
UNDECIDED: Final = "undecided"
SCRIPT: Final = "script:"
"""The prefix of a script's id in `Verdict.lacks`, when the steps recorded in that script no longer fit."""

_MOST_HYPOTHESES: Final = 100
_TRIAGE: Final = types_in(EventScope.TRIAGE) - {"overridden"}

Difference = tuple[Aspect, AspectValue, AspectValue]
_Tap = tuple[str, tuple[tuple[str, Any], ...]]
"""An event without its time, so that equal events of different calls compare equal."""


class Verdict(NamedTuple):
    way: str
    """A direction, SAME or UNDECIDED."""
    parts: tuple[Difference, ...] | None = None
    """What differs. None if that depends on an answer that was never given."""
    lacks: str = ""
    """The first thing that the record lacks: a question's id, INDEX for a card, or a SCRIPT."""
    if_normal: str = ""
    """The direction of an undecided call, if every question never asked is normal or left unanswered."""


class Backtest(NamedTuple):
    calls: list[tuple[CallFacts, Verdict]]
    """In order of time."""
    foreign: int
    """Calls that were taken under an unrelated pack."""
    untriaged: int
    """Calls with no answer and no card."""
    forked: int
    """Calls that went on at two desks at once, and so have no one order of answers."""


class _Hypothesis(NamedTuple):
    """The call under each version, with answers assumed for what was never asked."""

    calls: tuple[CallState, ...]
    assumed: tuple[tuple[str, str], ...] = ()


class _ReplayState(NamedTuple):
    """A record, replayed up to some event."""

    real: CallState
    hypotheses: list[_Hypothesis]
    lacks: str = ""
    """What the record lacks, once the call can no longer be decided."""
    lost_script: str = ""


class _UndecidedError(Exception):
    """Its argument is what the record lacks."""


def backtest(versions: Versions, collection: Collection, progress: Callable[[float], None]) -> Backtest:
    packs = [version.pack for version in versions]
    bands = {
        name: _bands([pack, *packs])
        for name, pack in collection.packs.items()
        if any(pack["id"] == own["id"] or are_alike(pack, own) for own in packs)
    }
    alike: dict[tuple[str, ...], list[CallFacts]] = {}
    taps: dict[str, _Tap] = {}
    names: dict[str, str] = {}
    foreign = untriaged = forked = 0
    for number, facts in enumerate(collection.facts.values()):
        progress(0.1 * number / len(collection.facts))
        if facts.pack not in bands:
            foreign += 1
            continue
        events = collection.events(facts.id)
        if is_forked(events):
            forked += 1
            continue
        own = list(_taps(events, bands[facts.pack]))
        if not any(kind in ("answered", "picked", "script_opened") for kind, _ in own):
            untriaged += 1
            continue
        key = [names.setdefault(name, name) for name in map(repr, own)]
        taps.update(zip(key, own, strict=True))
        alike.setdefault((facts.pack, *key), []).append(facts)
    calls: list[tuple[CallFacts, Verdict]] = []
    path: list[tuple[str, _ReplayState]] = []
    judge = _Judge(packs)
    for number, record in enumerate(sorted(alike)):
        progress(0.1 + 0.9 * number / len(alike))
        shared = next((n for n, name in enumerate(record) if n == len(path) or path[n][0] != name), len(record))
        del path[shared:]
        if not path:
            start = _Hypothesis(tuple(begin(version.pack, version.options) for version in versions))
            path.append((record[0], _ReplayState(begin(collection.packs[record[0]]), [start])))
        for name in record[len(path) :]:
            path.append((name, _after(path[-1][1], taps[name])))
        verdict = judge.verdict(path[-1][1])
        calls += ((facts, verdict) for facts in alike[record])
    return Backtest(sorted(calls, key=lambda call: call[0].opened), foreign, untriaged, forked)


def _bands(packs: Sequence[Pack]) -> list[float]:
    """The ages at which any rule or script of these packs changes."""
    ranges = [ages for pack in packs for ages in (*card_ages(pack), *step_ages(steps_of(pack)))]
    return sorted({0, YOUNGEST_MOTHER, *(age for ends in ranges for age in ends if age is not None)})


def _taps(record: Sequence[Event], bands: list[float]) -> Iterator[_Tap]:
    """The events that affect the protocol's result. A dispatcher's override of a level or an action is left out."""
    noted: dict[str, str] = {}
    last_noted = {fields.AGE: "", fields.SEX: ""}
    for event in record:
        kind, data = event["type"], event["data"]
        if kind == "opened":
            yield kind, (("options", data.get("options", {})),)
        elif kind == "began_corrected":  # Calls are replayed with every time set to 0.
            yield kind, (("since", 0),)
        elif kind in _TRIAGE or (kind == "overridden" and "card" in data):
            yield kind, tuple(sorted(item for item in data.items() if item[0] != "event"))
        elif kind == "noted" and data.get("field") in (fields.AGE, fields.AGE_UNIT, fields.SEX):
            noted[data["field"]] = str(data.get("text", ""))
            age, sex = age_of(noted), noted.get(fields.SEX, "")
            band = "" if age is None else str(bands[bisect_right(bands, age) - 1])
            for field, text in ((fields.AGE, band), (fields.SEX, sex if sex in SEXES else "")):
                if last_noted[field] != text:
                    last_noted[field] = text
                    yield kind, (("field", field), ("text", text))


def _do(call: CallState, kind: str, data: dict[str, Any]) -> CallState:
    """Applies an event. One that does not fit is skipped, as it is on the call screen."""
    return replay_tolerantly(apply, call, [new_event(kind, data)])[0]


def _after(replay: _ReplayState, tap: _Tap) -> _ReplayState:
    kind, data = tap[0], dict(tap[1])
    real = replay.real if replay.lacks else _do(replay.real, kind, data)
    if real is replay.real or kind in ("closed", "reopened"):
        return replay._replace(real=real)
    if kind == "opened":  # A version that the call was taken under shares the real call's work.
        calls = tuple(real if _rules(call) == _rules(real) else call for call in replay.hypotheses[0].calls)
        return _ReplayState(real, [_Hypothesis(calls)])
    if kind != "corrected":
        data.pop("assessment", None)
    hypotheses, lost = replay.hypotheses, replay.lost_script
    try:
        if kind in ("collapsed", "overridden") or (kind == "picked" and not replay.real.triage().row):
            hypotheses = list(_extended(replay, last=False))
        if kind == "answered":  # The real call may have asked it after all, later than a version does.
            said = replay.real.rules.pack["question_ids"][data["question"]], data["answer"]
            hypotheses = [each for each in hypotheses if said in each.assumed] or hypotheses
        taken = [
            tuple(real if call is replay.real else _fitted(call, kind, data) for call in each.calls)
            for each in hypotheses
        ]
    except _UndecidedError as error:
        return replay._replace(lacks=error.args[0])
    if kind == "script_stepped" and any(
        flow(call.rules.pack, data["script"]) != flow(real.rules.pack, data["script"])
        for before, call in zip(hypotheses[0].calls, taken[0], strict=True)
        if call is before
    ):
        lost = data["script"]
    hypotheses = [_Hypothesis(calls, each.assumed) for calls, each in zip(taken, hypotheses, strict=True)]
    return _ReplayState(real, hypotheses, "", lost)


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


def _extended(replay: _ReplayState, *, last: bool) -> Iterator[_Hypothesis]:
    hypotheses = (more for each in replay.hypotheses for more in _caught_up(each, replay.real, last=last))
    for number, hypothesis in enumerate(hypotheses):
        if number == _MOST_HYPOTHESES:
            raise _UndecidedError(hypothesis.assumed[0][0])
        yield hypothesis


def _caught_up(
    hypothesis: _Hypothesis, real: CallState, *, last: bool, skip: frozenset[str] = frozenset()
) -> Iterator[_Hypothesis]:
    """Each way to answer what the versions ask, up to where the real call is. Optional questions only if `last`."""
    for call in hypothesis.calls:
        if (question := next((name for name in _unasked(call, real, last) if name not in skip), None)) is None:
            continue
        asked = call.rules.pack["questions"][question]
        if asked["optional"]:
            unanswered = hypothesis._replace(assumed=(*hypothesis.assumed, (question, "")))
            yield from _caught_up(unanswered, real, last=last, skip=skip | {question})
        for answer in sorted(answer_ids(asked), key=lambda answer: answer != asked["normal"]):
            calls = tuple(_do(each, "answered", {"question": question, "answer": answer}) for each in hypothesis.calls)
            more = _Hypothesis(calls, (*hypothesis.assumed, (question, answer)))
            yield from _caught_up(more, real, last=last, skip=skip | {question})
        return
    if last and real.triage().phase in ("done", "ended") and any(c.triage().phase == "index" for c in hypothesis.calls):
        raise _UndecidedError(hypothesis.assumed[0][0] if hypothesis.assumed else INDEX)
    yield hypothesis


def _unasked(call: CallState, real: CallState, optional: bool) -> Iterator[str]:
    pack, now, then = call.rules.pack, call.triage(), real.triage()
    if now.row and not (then.row and pack["question_ids"].get(then.row["question"]) == now.row["question"]):
        yield now.row["question"]
    if optional and (offers := [passed.visit.row["question"] for passed in now.offers]):
        unanswered = {pack["question_ids"].get(passed.visit.row["question"]) for passed in then.offers}
        yield from (name for name in offers if name not in unanswered and not pack["questions"][name]["free_text"])


class _Judge:
    def __init__(self, packs: Sequence[Pack]) -> None:
        self.packs = packs
        self.aspects = list(aspects_of(packs))
        self.rerouted = {name for name in packs[0]["scripts"] if flow(packs[0], name) != flow(packs[1], name)}

    def verdict(self, replay: _ReplayState) -> Verdict:
        if replay.lacks:
            return Verdict(UNDECIDED, lacks=replay.lacks)
        if replay.lost_script and any(passed.visit.card == ARREST for passed in replay.real.triage().passed):
            return Verdict(UNDECIDED, lacks=SCRIPT + replay.lost_script)
        ways: list[str] = []
        ends: set[tuple[Difference, ...]] = set()
        lacks, before = "", replay.hypotheses[0]
        try:
            for hypothesis in _extended(replay, last=True):
                lacks = next((a[0] for a, b in zip(hypothesis.assumed, before.assumed, strict=False) if a != b), "")
                ends.add(parts := tuple(self._differences(*hypothesis.calls)))
                ways.append(_overall_direction({direction_of_care(self.packs, *part) for part in parts}))
                if SAME in ways and len(set(ways)) > 1:
                    return Verdict(UNDECIDED, lacks=lacks, if_normal=ways[0])
                before = hypothesis
        except _UndecidedError as error:
            return Verdict(UNDECIDED, lacks=error.args[0])
        return Verdict(_overall_direction(set(ways)), ends.pop() if len(ends) == 1 else None)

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


def _overall_direction(ways: set[str]) -> str:
    return next((way for way in ("down", "up", "other") if way in ways), SAME)


def _result(call: CallState) -> TriageResult:
    """The result as `shirei run` gives it."""
    now = call.triage()
    return add_up(call.rules.pack, now.passed, (), final=True)._replace(scripts=now.result.scripts)

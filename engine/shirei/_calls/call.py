"""Applies events to a call, whose state is a pure function of its pack and its events.

`apply` returns the same object for a stale event: one that no longer applies, such as a second tap on one question.
Once a second device has recorded an event, branches.py decides which state each one is applied to.
"""

from collections.abc import Iterable, Mapping
from dataclasses import replace
from functools import reduce
from typing import Final

from shirei._calls import event_types as types
from shirei._calls import events, ticks
from shirei._calls.branches import ON_BRANCHES, Branches
from shirei._calls.dispatch_log import after_closing, apply_to_log
from shirei._calls.event_types import EVENT_TYPES, EventScope, Handlers
from shirei._calls.events import EVENT_FORMAT, Event
from shirei._calls.replay import replay_tolerantly, with_corrected_times
from shirei._calls.state import PATIENT_FIELDS, Applied, CallState, advanced, rewalk, settle, with_fields
from shirei._errors import InputError, one_of
from shirei._protocol.pack import (
    ARREST,
    ASIDE,
    COLLAPSE,
    NO_CARD,
    OPENING,
    SAFETY,
    SPECIAL_CARDS,
    Pack,
    answer_ids,
    is_flag,
)
from shirei._protocol.patient import Patient
from shirei._protocol.reports import reported_by
from shirei._protocol.rules import Rules, settle_options
from shirei._triage import coaching, following
from shirei._triage.result import Override
from shirei._triage.triage import scripts_of
from shirei._triage.walk import Assessment, GivenAnswer, Pick, walk

__all__ = ["CallState", "apply", "apply_all", "at_its_desk", "begin", "check_answer", "override_lines"]


def begin(pack: Pack, options: Mapping[str, object] | None = None) -> CallState:
    """A call in which nothing has happened yet."""
    rules = Rules(pack, settle_options(pack, options or {}), Patient())
    return CallState(rules, walk(rules, [Assessment(OPENING, 0, {})], []))


_HANDLERS: Final = Handlers[CallState]()


def apply(call: CallState, event: Event) -> CallState:
    """Raises InputError if the event does not fit the call's pack."""
    return _joined(_take(call, event))


def apply_all(call: CallState, more: Iterable[Event]) -> tuple[CallState, list[InputError]]:
    """The call after these events, and the error of each that was skipped. Branches are joined only at the end."""
    call, refused = replay_tolerantly(_take, call, more)
    return _joined(call), refused


def _take(call: CallState, event: Event) -> CallState:
    kind = event["type"]
    if event.get("format", EVENT_FORMAT) > EVENT_FORMAT:
        raise InputError(f"this record has format {event['format']}, from a newer version of shirei")
    if kind not in EVENT_TYPES:
        raise InputError(f"there is no event of type {kind!r}")
    if EVENT_TYPES[kind].scope is EventScope.DESK:
        raise InputError(f"an event of type {kind!r} belongs to the desk, not to a call")
    after = _advance(call, event)
    had, has = call.dispatch_log.retimed, after.dispatch_log.retimed
    return after if had == has else _retime(after, {name for name, _ in had.items() ^ has.items()})


def _advance(call: CallState, event: Event) -> CallState:
    applied, device = call.applied, event.get("device")
    if call.branches:
        after = _apply_on_branches(call, call.branches, event)
    elif applied and events.from_different_devices(applied.device, device):
        branches = reduce(Branches.add, applied.in_order(), Branches(applied.start, _apply_at_desk))
        after = _apply_on_branches(call, branches.with_last_position(event.get("n")), event)
    elif (after := _apply_at_desk(call, event)) is call:
        return call
    link = Applied(event, applied, applied.start if applied else call, (applied and applied.device) or device)
    return advanced(after, after.order, link)


def _apply_on_branches(call: CallState, branches: Branches, event: Event) -> CallState:
    """The triage and the fields are left to `_joined`. The dispatch log, ticks and hand-over follow the record."""
    kind, branches = event["type"], branches.add(event)
    if kind == "closed":
        call = replace(call, dispatch_log=after_closing(call.dispatch_log, event["data"].get("outcome", "")))
    elif kind == "handed_over":  # The crew was told what that desk knew.
        call = replace(call, handed=replace(_with_triage(call, branches.nodes[-1].after), handed=None))
    elif kind not in ON_BRANCHES:
        call = _apply_at_desk(call, event)
    return replace(call, branches=branches)


def _with_triage(call: CallState, source: CallState) -> CallState:
    return replace(source, dispatch_log=call.dispatch_log, by_hand=call.by_hand, handed=call.handed)


def _joined(call: CallState) -> CallState:
    if call.branches is None:
        return call
    joined = _with_triage(call, call.branches.state_after(call.branches.everything))
    return replace(joined, applied=call.applied, branches=call.branches)


def at_its_desk(before: CallState, after: CallState, event: Event) -> tuple[CallState, CallState]:
    """The states around the event just applied, as its own desk had them. For a stale one they are one object."""
    if after.branches is None:
        return before, after
    if event["type"] not in ON_BRANCHES:
        return before, before if after == before else after
    node = after.branches.nodes[-1]
    return (node.before, node.after) if node.event is event else (before, before)


def _retime(call: CallState, moved: set[str]) -> CallState:
    """Replays the call at its corrected times. The dispatch log corrects those of its own events."""
    if call.applied is None or moved <= {event["id"] for event in call.dispatch_log.events}:
        return call
    recorded = call.applied.in_order()
    pairs = zip(recorded, with_corrected_times(recorded), strict=True)
    timed = [old if EVENT_TYPES[old["type"]].scope is EventScope.DISPATCH_LOG else new for old, new in pairs]
    again, _ = replay_tolerantly(_advance, call.applied.start, timed)
    return replace(again, applied=call.applied)


def _apply_at_desk(call: CallState, event: Event) -> CallState:
    """Applies an event to the call as the desk that recorded it had it."""
    kind, data = event["type"], event["data"]
    _, scope, latest_assessment_only = EVENT_TYPES[kind]
    if scope is EventScope.DISPATCH_LOG:
        return _update_log(call, event)
    if scope is EventScope.HISTORY or (scope is EventScope.TRIAGE and call.closed is not None and kind != "reopened"):
        return call
    if latest_assessment_only and data.get("assessment", call.assessment) != call.assessment:
        return call
    if kind == "ticked" and events.is_old(event) and data.get("done", True) and data.get("item") in [*call.ticks]:
        return call
    if kind == "answered":
        data = {**data, "event": event.get("id", "")}
    changed = _HANDLERS[kind](call, data, event["occurred"])
    if call.kept:
        changed = _revise_kept(call, changed, event)
    if changed is call or changed == call:
        return call
    return advanced(_narrow_overrides(call, changed), call.order + 1, call.applied)


def _update_log(call: CallState, event: Event) -> CallState:
    """The triage never changes."""
    log = apply_to_log(call.dispatch_log, event)
    if log == call.dispatch_log:
        return call
    if events.is_old(event):
        call = replace(call, by_hand=ticks.as_in_release_1(call.by_hand, call.dispatch_log.runs, log.runs))
    return replace(call, dispatch_log=log)


def _revise_kept(before: CallState, call: CallState, event: Event) -> CallState:
    """What a person corrects or overrides after a merge is changed in each desk's kept findings too."""
    kind, data = event["type"], event["data"]
    if call.own_triage.withdrawn and not before.own_triage.withdrawn:
        return replace(call, kept=())

    def revised(desk: CallState) -> CallState:
        if kind == "overridden" and "card" not in data:
            override = call.overrides[-1]._replace(covers=frozenset(item.key for item in desk.triage().passed))
            return desk if desk.overrides[-1:] == (override,) else replace(desk, overrides=(*desk.overrides, override))
        if kind == "noted":
            names = next((group for group in PATIENT_FIELDS if data["field"] in group), ())
            fields = {**desk.fields, **{name: call.fields.get(name, "") for name in names}}
            return _narrow_overrides(desk, with_fields(desk, fields)) if names else desk
        if kind in ("corrected", "unpicked", "override_cleared"):
            return _narrow_overrides(desk, _HANDLERS[kind](desk, data, event["occurred"]))
        return desk

    return replace(call, kept=tuple(map(revised, call.kept)))


def _narrow_overrides(before: CallState, call: CallState) -> CallState:
    """An override covers only the findings made before it, so a row with a new finding is removed from its cover."""
    if not before.overrides or call.overrides != before.overrides:
        return call
    then, now = before.triage(), call.triage()
    known = {p.key: p.visit.findings for p in then.passed}
    fresh = {p.key for p in now.passed if any(finding not in known.get(p.key, ()) for finding in p.visit.findings)}
    if now.arrested and not then.arrested:
        fresh |= {p.key for p in now.passed if p.visit.card == ARREST}
    return replace(call, overrides=tuple(o._replace(covers=o.covers - fresh) for o in call.overrides))


def check_answer(pack: Pack, printed_id: object, answer: object) -> tuple[str, str]:
    """The question that a printed id means, and the answer, once both are known to the pack."""
    if not isinstance(printed_id, str) or printed_id not in pack["question_ids"]:
        raise InputError(f"{pack['id']} has no question {printed_id!r}")
    question = pack["question_ids"][printed_id]
    return question, one_of(answer, answer_ids(pack["questions"][question]), f"an answer to {printed_id}")


@_HANDLERS.add
def _opened(call: CallState, data: types.OpenedData, time: int) -> CallState:
    if call.opened is not None:
        return call
    rules = call.rules._replace(options=settle_options(call.rules.pack, data.get("options", {})))
    log = call.dispatch_log._replace(paper=bool(data.get("paper")))
    approval = next((state for state in ("approved", "changed", "none") if state == data.get("approval")), None)
    return rewalk(call, replace(call, rules=rules, opened=time, approval=approval, dispatch_log=log))


def _is_aside(pack: Pack, question: str) -> bool:
    return ASIDE in pack["cards"] and any(row.get("question") == question for row in pack["cards"][ASIDE]["rows"])


def _record_answer(call: CallState, question: str, given: GivenAnswer, number: int) -> CallState:
    pack = call.rules.pack
    if _is_aside(pack, question):
        return rewalk(call, replace(call, aside={**call.aside, question: given}))
    assessments = list(call.assessments)
    assessments[number] = assessments[number]._replace(answers={**assessments[number].answers, question: given})
    said = reported_by(pack, question, given.answer) if number == call.assessment else frozenset()
    return rewalk(call, replace(call, assessments=tuple(assessments)), said=said)


@_HANDLERS.add
def _answered(call: CallState, data: types.AnswerData, _time: int) -> CallState:
    """`event` is the answer's own id, which `_apply_at_desk` puts there for a correction to name."""
    pack = call.rules.pack
    question, answer = check_answer(pack, data.get("question"), data.get("answer"))
    number = data.get("assessment", call.assessment)
    if not isinstance(number, int) or number not in range(len(call.assessments)):
        return call
    if pack["questions"][question]["optional"]:
        # An optional question stays on offer after a sudden collapse, and belongs to the assessment that offered it.
        offered_in = (p.assessment for p in call.walk.passed if p.visit.row.get("question") == question)
        number = max(offered_in, default=number)
    elif number != call.assessment:
        return call
    if question in (call.aside if _is_aside(pack, question) else call.assessments[number].answers):
        return call
    return _record_answer(call, question, GivenAnswer(answer, call.order, data.get("event", "")), number)


@_HANDLERS.add
def _corrected(call: CallState, data: types.AnswerData, _time: int) -> CallState:
    """It names its answer by `event`, or else by `assessment`. Giving the answer that stands settles a dispute."""
    question, answer = check_answer(call.rules.pack, data.get("question"), data.get("answer"))
    ids = [each.answers[question].event if question in each.answers else None for each in call.assessments]
    named = data.get("event")
    number = ids.index(named) if named and named in ids else data.get("assessment", call.assessment)
    if not isinstance(number, int) or number not in range(len(call.assessments)):
        return call
    aside = _is_aside(call.rules.pack, question)
    earlier = (call.aside if aside else call.assessments[number].answers).get(question)
    call = settle(call, "answer", question, 0 if aside else number)
    if earlier is None or earlier.answer == answer:
        return call
    return _record_answer(call, question, earlier._replace(answer=answer), number)


@_HANDLERS.add
def _settled(call: CallState, data: types.SettledData, _time: int) -> CallState:
    """Agrees to what stands. For a level it names the one chosen, which may be that of the merged answers alone."""
    kind = one_of(data.get("kind"), ("outcome", "level", "course"), "something to settle")
    levels = next((each.values for each in call.disputes if each.kind == kind == "level"), ())
    if data.get("level") not in levels:
        return settle(call, kind)
    return replace(call, accepted_level=levels[0]) if data["level"] == levels[0] else replace(call, kept=())


@_HANDLERS.add
def _picked(call: CallState, data: types.CardData, _time: int) -> CallState:
    rules, cards, state = call.rules, call.rules.pack["cards"], call.walk.state
    pickable = [NO_CARD, *(c for c in cards if c not in SPECIAL_CARDS and not cards[c]["override"])]
    card = one_of(data.get("card"), pickable, f"a card of {rules.pack['id']}")
    if rules.twin(card) == state.card or card in call.walk.waiting:
        return call
    again = [pick for pick in call.picks if pick.card == card and pick.order >= call.assessments[-1].order]
    doubled = bool(again) and again[-1].order == call.order - 1
    if state.phase == "index":
        stale = doubled and card != NO_CARD  # "No card fits" must always lead out of the index.
    else:
        stale = doubled or (bool(again) and all(place.card != rules.twin(card) for place in state.places))
    if stale:
        return call
    return rewalk(call, replace(call, picks=(*call.picks, Pick(card, call.order, state.card))))


@_HANDLERS.add
def _unpicked(call: CallState, data: types.CardData, _time: int) -> CallState:
    picks = tuple(pick for pick in call.picks if data.get("card") not in (pick.card, call.rules.twin(pick.card)))
    return call if picks == call.picks else rewalk(call, replace(call, picks=picks))


@_HANDLERS.add
def _collapsed(call: CallState, _data: types.CollapsedData, _time: int) -> CallState:
    last = call.assessments[-1]
    if last.card == COLLAPSE and last.order == call.order - 1:
        return call
    now = call.triage()
    # A collapse assessment with no answers yet is reused, so that the shell can count assessments without the engine.
    blank = last.card == call.walk.state.card == COLLAPSE and not last.answers and not call.walk.state.ended
    assessments = call.assessments if blank else (*call.assessments, Assessment(COLLAPSE, call.order, {}))
    first_aid = coaching.reassess(call.coaching) if now.withdrawn else call.coaching
    first_aid = following.collapse(call.rules.pack, first_aid, now.shown, now.signs)
    # Scripts called for by side questions or red flags are not new, and must not open over the new questions.
    had = scripts_of(p for p in now.passed if p.visit.card == ASIDE or is_flag(call.rules.pack, p.visit.row))
    return rewalk(call, replace(call, assessments=assessments, coaching=first_aid), had)


@_HANDLERS.add
def _noted(call: CallState, data: types.NotedData, _time: int) -> CallState:
    name, text = data.get("field"), data.get("text")
    if not isinstance(name, str) or not isinstance(text, str):
        raise InputError("a note needs a `field` and its `text`")
    return with_fields(settle(call, "field", name), {**call.fields, name: text})


@_HANDLERS.add
def _ticked(call: CallState, data: types.TickedData, time: int) -> CallState:
    item, done = data.get("item"), bool(data.get("done", True))
    if not isinstance(item, str):
        raise InputError("a tick needs the `item` that was sent")
    if done:
        return replace(call, by_hand=ticks.tick(call.by_hand, item, time, sends=data.get("sends", True)))
    return (
        replace(call, by_hand=ticks.untick(call.by_hand, item, call.dispatch_log.runs)) if item in call.ticks else call
    )


def override_lines(call: CallState) -> list[str]:
    """The printed override lines of the card that was entered last."""
    card = next(reversed(call.walk.cards), OPENING)
    lines = call.rules.pack["overrides"].items()
    return [n for n, line in lines if card in line.get("cards", [card]) and card not in line.get("except_cards", ())]


@_HANDLERS.add
def _overridden(call: CallState, data: types.OverriddenData, _time: int) -> CallState:
    pack = call.rules.pack
    override = Override(frozenset(item.key for item in call.triage().passed))
    if "card" in data:
        card = one_of(data["card"], (c for c in pack["cards"] if pack["cards"][c]["override"]), "an override card")
        if call.assessments[-1].card == card:
            return call
        assessments = (*call.assessments, Assessment(card, call.order, {}))
        first_aid = call.coaching._replace(after_withdrawal=False)
        return rewalk(call, replace(call, assessments=assessments, coaching=first_aid))
    if "line" in data:
        line = one_of(data["line"], override_lines(call), "an override line of this card")
        override = override._replace(line=line, level=pack["overrides"][line]["level"])
    elif "level" in data:
        override = override._replace(level=one_of(data["level"], pack["levels"], "a level"))
    elif "add" in data:
        override = override._replace(add=one_of(data["add"], pack["actions"], "an action"))
    else:
        beside = (name for name, level in pack["levels"].items() if level["beside"])
        override = override._replace(drop=one_of(data.get("drop"), (*pack["actions"], *beside), "an action"))
    return call if call.overrides[-1:] == (override,) else replace(call, overrides=(*call.overrides, override))


@_HANDLERS.add
def _override_cleared(call: CallState, _data: types.NoData, _time: int) -> CallState:
    """Undoes every override. Answers to other cards, given while an override card was open, are kept."""
    assessments: list[Assessment] = []
    for assessment in call.assessments:
        if assessment.card in (OPENING, COLLAPSE):
            assessments.append(assessment)
        else:
            own = {row.get("question") for row in call.rules.pack["cards"][assessment.card]["rows"]}
            others = {question: given for question, given in assessment.answers.items() if question not in own}
            assessments[-1] = assessments[-1]._replace(answers={**assessments[-1].answers, **others})
    if not call.overrides and len(assessments) == len(call.assessments):
        return call
    moved = next(
        (n for n, each in enumerate(call.assessments) if each.card not in (OPENING, COLLAPSE)), len(assessments)
    )
    disagreements = tuple(each for each in call.disagreements if each.assessment < moved)
    return rewalk(call, replace(call, overrides=(), assessments=tuple(assessments), disagreements=disagreements))


@_HANDLERS.add
def _script_opened(call: CallState, data: types.ScriptOpenedData, _time: int) -> CallState:
    pack = call.rules.pack
    script = one_of(data.get("script"), (s for s in pack["scripts"] if s != SAFETY), "a script")
    now = call.triage()
    first_aid = coaching.reassess(call.coaching)._replace(after_withdrawal=True) if now.withdrawn else call.coaching
    opened = coaching.open_script(
        pack, first_aid, now.shown, script, restart=bool(data.get("restart")), signs=now.signs
    )
    return replace(call, coaching=opened)


@_HANDLERS.add
def _script_closed(call: CallState, _data: types.NoData, _time: int) -> CallState:
    return replace(call, coaching=coaching.close_script(call.rules.pack, call.coaching, call.triage().shown))


@_HANDLERS.add
def _script_stepped(call: CallState, data: types.ScriptSteppedData, time: int) -> CallState:
    shown = call.triage().shown
    if shown is None:
        return call
    at, choice = (str(data.get("script")), str(data.get("step"))), str(data.get("choice"))
    return replace(call, coaching=coaching.take_step(call.rules.pack, call.coaching, shown, at, choice, time))


@_HANDLERS.add
def _script_back(call: CallState, data: types.ScriptBackData, _time: int) -> CallState:
    """A script hidden behind a safety step does not move. An event naming another step is stale."""
    now = call.triage()
    if now.shown is None or now.shown.safety:
        return call
    if "step" in data and (data.get("script"), data["step"]) != now.shown.at:
        return call
    return replace(call, coaching=coaching.step_back(call.rules, call.coaching, now.signs))


@_HANDLERS.add
def _began_corrected(call: CallState, data: types.BeganCorrectedData, _time: int) -> CallState:
    """The event names the start time that it withdraws, so a second tap is stale."""
    return replace(call, coaching=coaching.withdraw_clock(call.coaching, data.get("since")))


@_HANDLERS.add
def _closed(call: CallState, data: types.ClosedData, time: int) -> CallState:
    outcome = one_of(data.get("outcome"), events.OUTCOMES, "an outcome")
    return replace(
        settle(call, "outcome"), closed=time, outcome=outcome, dispatch_log=after_closing(call.dispatch_log, outcome)
    )


@_HANDLERS.add
def _reopened(call: CallState, _data: types.ReopenedData, _time: int) -> CallState:
    return call if call.closed is None else replace(call, closed=None, outcome=None)


@_HANDLERS.add
def _handed_over(call: CallState, _data: types.HandedOverData, _time: int) -> CallState:
    return replace(call, handed=replace(call, handed=None, applied=None, branches=None))

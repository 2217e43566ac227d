"""A call's state: a pure function of its pack and its events.

`apply` returns the same object for a stale event: one that no longer applies, such as a second tap on one question.
"""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Final

from shirei._calls import event_types as types
from shirei._calls import events
from shirei._calls.dispatch_log import DispatchLog, after_closing, apply_to_log
from shirei._calls.event_types import EVENT_TYPES, EventScope, Handlers
from shirei._calls.events import EVENT_FORMAT, Event
from shirei._errors import InputError, one_of
from shirei._protocol.pack import (
    ARREST,
    ASIDE,
    COLLAPSE,
    NO_CARD,
    OPENING,
    SAFETY,
    SPECIAL_CARDS,
    UNKNOWN,
    Pack,
    Row,
    Text,
    answer_ids,
    is_flag,
)
from shirei._protocol.patient import SEXES, Patient
from shirei._protocol.reports import reported_by
from shirei._protocol.rules import Rules, settle_options
from shirei._triage import coaching, following
from shirei._triage.coaching import Coaching
from shirei._triage.result import Override
from shirei._triage.triage import Triage, scripts_of, triage
from shirei._triage.walk import Assessment, GivenAnswer, Pick, Walk, walk


@dataclass(frozen=True)
class CallState:
    rules: Rules
    walk: Walk
    order: int = 0
    """How many events have taken effect."""
    opened: int | None = None
    approval: str | None = None
    """The state of medical control's approval when the call began: `approved`, `changed` or `none`."""
    closed: int | None = None
    outcome: str | None = None
    fields: Mapping[str, str] = field(default_factory=dict)
    assessments: tuple[Assessment, ...] = (Assessment(OPENING, 0, {}),)
    aside: Mapping[str, GivenAnswer] = field(default_factory=dict)
    picks: tuple[Pick, ...] = ()
    overrides: tuple[Override, ...] = ()
    ticks: Mapping[str, int] = field(default_factory=dict)
    """When each action or code was ticked, by hand or by sending its unit."""
    coaching: Coaching = field(default_factory=Coaching)
    dispatch_log: DispatchLog = field(default_factory=DispatchLog)
    handed: "CallState | None" = None
    """The call as it stood when the crew was last told of it."""

    @property
    def assessment(self) -> int:
        return len(self.assessments) - 1

    @property
    def overridden(self) -> bool:
        return bool(self.overrides) or any(a.card not in (OPENING, COLLAPSE) for a in self.assessments)

    @property
    def disputes(self) -> tuple[object, ...]:
        return ()

    def triage(self) -> Triage:
        return self._triage

    @cached_property
    def _triage(self) -> Triage:
        return triage(self.rules, self.walk, self.assessments, self.aside, self.coaching, self.overrides)

    def offers_due(self) -> list[Row]:
        """The optional questions to offer now. Some wait until the call has a level."""
        now, questions = self.triage(), self.rules.pack["questions"]
        rows = (offer.visit.row for offer in now.offers)
        return [row for row in rows if now.result.level or not questions[row["question"]]["after_dispatch"]]

    def instructions_due(self) -> list[Text]:
        """What the cards say to tell the caller, from when the call has a level until first aid takes over."""
        now = self.triage()
        effects = (finding.effect for item in now.passed for finding in item.visit.findings)
        return [e["instruct"] for e in effects if "instruct" in e] if now.result.level and now.phase != "ended" else []


def begin(pack: Pack, options: Mapping[str, object] | None = None) -> CallState:
    """A call in which nothing has happened yet."""
    rules = Rules(pack, settle_options(pack, options or {}), Patient())
    return CallState(rules, walk(rules, [Assessment(OPENING, 0, {})], []))


_HANDLERS: Final = Handlers[CallState]()


def apply(call: CallState, event: Event) -> CallState:
    """Raises InputError if the event does not fit the call's pack."""
    kind, data = event["type"], event["data"]
    if event.get("format", EVENT_FORMAT) > EVENT_FORMAT:
        raise InputError(f"this record has format {event['format']}, from a newer version of shirei")
    if kind not in EVENT_TYPES:
        raise InputError(f"there is no event of type {kind!r}")
    _, scope, latest_assessment_only = EVENT_TYPES[kind]
    if scope is EventScope.DESK:
        raise InputError(f"an event of type {kind!r} belongs to the desk, not to a call")
    if scope is EventScope.DISPATCH_LOG:
        return _update_log(call, event)
    if scope is EventScope.HISTORY or (scope is EventScope.TRIAGE and call.closed is not None and kind != "reopened"):
        return call
    if latest_assessment_only and data.get("assessment", call.assessment) != call.assessment:
        return call
    changed = _HANDLERS[kind](call, data, event["occurred"])
    if changed is call or changed == call:
        return call
    return replace(_narrow_overrides(call, changed), order=call.order + 1)


def _update_log(call: CallState, event: Event) -> CallState:
    """Sending a unit ticks its items. Undoing that unticks those that no other run has. The triage never changes."""
    log = apply_to_log(call.dispatch_log, event)
    if log == call.dispatch_log:
        return call
    had, has = ({item for run in each.runs for item in run["items"]} for each in (call.dispatch_log, log))
    sent = log.runs[-1]["items"] if event["type"] == "unit_sent" else ()
    ticks = dict.fromkeys(sent, event["occurred"]) | dict(call.ticks)
    return replace(call, dispatch_log=log, ticks={item: at for item, at in ticks.items() if item not in had - has})


def _rewalk(
    before: CallState, call: CallState, already_due: Sequence[str] | None = None, said: frozenset[str] = frozenset()
) -> CallState:
    """Walks the changed call again, and updates the open script for any new report or finding.

    `already_due` is given only on a sudden collapse: the scripts that must not count as newly called for. Earlier
    reports are then set aside, and not treated as corrected. `said` holds the signs that the new answer reports.
    """
    pack = call.rules.pack
    call = replace(call, walk=walk(call.rules, call.assessments, call.picks))
    state, last, first_aid = call.walk.state, call.assessments[-1], call.coaching
    if already_due is None:
        already_due = before.triage().scripts_now
        first_aid = following.hear(pack, first_aid, before.walk.state.signs - said, state.signs)
    if first_aid.rechecking and (state.ended or state.card != COLLAPSE):
        unsure = any(given.answer == UNKNOWN for given in last.answers.values())
        first_aid = following.end_recheck(pack, first_aid, settled=state.ended or last.card != COLLAPSE, unsure=unsure)
    call = call if first_aid is call.coaching else replace(call, coaching=first_aid)
    now = call.triage()
    first_aid = following.follow_findings(pack, first_aid, now.shown, already_due, now.scripts_now, ended=state.ended)
    return replace(call, coaching=first_aid)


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
    return _rewalk(call, replace(call, rules=rules, opened=time, approval=approval, dispatch_log=log))


def _record_answer(call: CallState, data: types.AnswerData, *, correction: bool) -> CallState:
    pack = call.rules.pack
    question, answer = check_answer(pack, data.get("question"), data.get("answer"))
    number = data.get("assessment", call.assessment)
    if not isinstance(number, int) or number not in range(len(call.assessments)):
        return call
    aside = ASIDE in pack["cards"] and any(row.get("question") == question for row in pack["cards"][ASIDE]["rows"])
    if not correction and pack["questions"][question]["optional"]:
        # An optional question stays on offer after a sudden collapse, and belongs to the assessment that offered it.
        offered_in = (p.assessment for p in call.walk.passed if p.visit.row.get("question") == question)
        number = max(offered_in, default=number)
    elif not correction and number != call.assessment:
        return call
    answers = call.aside if aside else call.assessments[number].answers
    earlier = answers.get(question)
    if (earlier is not None) != correction or (earlier and earlier.answer == answer):
        return call
    answers = {**answers, question: GivenAnswer(answer, earlier.order if earlier else call.order)}
    if aside:
        return _rewalk(call, replace(call, aside=answers))
    assessments = list(call.assessments)
    assessments[number] = assessments[number]._replace(answers=answers)
    said = reported_by(pack, question, answer) if number == call.assessment else frozenset()
    return _rewalk(call, replace(call, assessments=tuple(assessments)), said=said)


@_HANDLERS.add
def _answered(call: CallState, data: types.AnswerData, _time: int) -> CallState:
    return _record_answer(call, data, correction=False)


@_HANDLERS.add
def _corrected(call: CallState, data: types.AnswerData, _time: int) -> CallState:
    return _record_answer(call, data, correction=True)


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
    return _rewalk(call, replace(call, picks=(*call.picks, Pick(card, call.order, state.card))))


@_HANDLERS.add
def _unpicked(call: CallState, data: types.CardData, _time: int) -> CallState:
    picks = tuple(pick for pick in call.picks if data.get("card") not in (pick.card, call.rules.twin(pick.card)))
    return call if picks == call.picks else _rewalk(call, replace(call, picks=picks))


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
    return _rewalk(call, replace(call, assessments=assessments, coaching=first_aid), had)


@_HANDLERS.add
def _noted(call: CallState, data: types.NotedData, _time: int) -> CallState:
    name, text = data.get("field"), data.get("text")
    if not isinstance(name, str) or not isinstance(text, str):
        raise InputError("a note needs a `field` and its `text`")
    fields = {**call.fields, name: text}
    # An age that cannot be read is kept as text, and the screen says that it was not understood.
    patient = Patient(events.age_of(fields), fields.get(events.SEX) if fields.get(events.SEX) in SEXES else None)
    if patient == call.rules.patient:
        return replace(call, fields=fields)
    return _rewalk(call, replace(call, fields=fields, rules=call.rules._replace(patient=patient)))


@_HANDLERS.add
def _ticked(call: CallState, data: types.TickedData, time: int) -> CallState:
    item, done = data.get("item"), bool(data.get("done", True))
    if not isinstance(item, str):
        raise InputError("a tick needs the `item` that was sent")
    if done == (item in call.ticks):
        return call
    ticks = {**call.ticks, item: time} if done else {k: t for k, t in call.ticks.items() if k != item}
    return replace(call, ticks=ticks)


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
        return _rewalk(call, replace(call, assessments=assessments, coaching=first_aid))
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
    return _rewalk(call, replace(call, overrides=(), assessments=tuple(assessments))) if call.overridden else call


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
    return replace(call, closed=time, outcome=outcome, dispatch_log=after_closing(call.dispatch_log, outcome))


@_HANDLERS.add
def _reopened(call: CallState, _data: types.ReopenedData, _time: int) -> CallState:
    return call if call.closed is None else replace(call, closed=None, outcome=None)


@_HANDLERS.add
def _handed_over(call: CallState, _data: types.HandedOverData, _time: int) -> CallState:
    return replace(call, handed=replace(call, handed=None))

"""The steps by which a call plays itself on the screen: a drill's model call, or any case (docs/pack-format.md)."""

import re
from collections.abc import Collection, Iterable, Iterator, Sequence
from functools import reduce
from typing import NamedTuple

from shirei._calls import events
from shirei._calls.call import CallState, apply, begin
from shirei._calls.cases import Json, answer_call, take_case
from shirei._calls.events import Event, new_event
from shirei._drill.caller import CallerReply
from shirei._drill.catalog import Drill, DrillCatalog
from shirei._drill.intake import address_of, place_words
from shirei._drill.run import DrillRun, follow, reference_run
from shirei._protocol.pack import SPECIAL_CARDS, UNKNOWN, Options, Pack, Text, is_flag


class PlayedStep(NamedTuple):
    """One tap, or the typing of one box."""

    kind: str
    """The type of its event, or `place`, `patient`, `complaint`, `phone` or `no_flags`."""
    events: list[Event]
    before: CallState
    after: CallState
    reply: CallerReply | None = None


def model_call(
    pack: Pack, options: Options, catalog: DrillCatalog, drill: Drill, language: str, unavailable: Collection[str] = ()
) -> list[PlayedStep]:
    """The reference run, with all else that a dispatcher types and ticks. It stops short of ending the call."""
    run, steps = DrillRun(catalog, drill, begin(pack, options)), []

    def take(kind: str, more: list[Event], reply: CallerReply | None = None) -> None:
        nonlocal run
        before, run = run.call, follow(run, more)
        if more:
            steps.append(PlayedStep(kind, more, before, run.call, reply))

    def saying(*words: Text) -> CallerReply:
        return CallerReply(None, [*words])

    def send() -> None:
        take("ticked", [new_event("ticked", {"item": item}) for item in _unsent(run.call) if item not in unavailable])

    def clear_flags() -> None:
        flags = [offer.visit.row for offer in run.call.triage().offers if is_flag(pack, offer.visit.row)]
        if flags and run.call.triage().phase == "done":
            names = [row["question"] for row in flags]
            answer = UNKNOWN if any(run.caller.asked(name).answer == UNKNOWN for name in names) else "no"
            answers = [new_event("answered", {"question": row["ask"], "answer": answer}) for row in flags]
            take("no_flags", answers, CallerReply(answer, run.caller.asked_together(names)))
            send()

    place = {events.PLACE: address_of(catalog, drill)["write"][language], events.PLACE_CONFIRMED: "yes"}
    take("place", _notes(place), saying(place_words(catalog, drill)))
    send()
    story = drill.get("story", drill["stages"][0]["says"])
    patient = _patient(None if "late_age" in drill else drill["age"], drill["sex"])
    complaint = _notes({events.COMPLAINT: story[language]})
    for move in reference_run(pack, options, catalog, drill).moves:
        kind, reply = move.event["type"], move.reply
        if patient and not _comes_before(run, move.event, patient):
            take("patient", patient)
            patient = []
            if not run.collapse_pending:
                send()
        if kind == "picked":
            take("complaint", complaint)
            complaint = []
        if kind == "script_stepped" and not _is_pressing(run.call):
            clear_flags()
        if kind == "collapsed":
            reply = saying(run.caller.stage["says"])
        elif kind in ("picked", "overridden", "script_opened"):
            reply = saying(story)
        take(kind, _patient(drill["age"], None) if kind == "noted" else [move.event], reply)
        if not run.collapse_pending:
            send()
    take("patient", patient)
    send()
    clear_flags()
    take("complaint", complaint)
    phone = re.search("[0-9-]{6,}", catalog["lines"]["phone"][language])
    take("phone", _notes({events.PHONE: phone[0] if phone else ""}), saying(catalog["lines"]["phone"]))
    return steps


def _comes_before(run: DrillRun, move: Event, patient: list[Event]) -> bool:
    """Whether a move is on the way to CPR, and leads to the same place if the age and sex are typed after it."""
    now, typed = run.call.triage(), follow(run, patient)
    opening = move["type"] == "answered" and all(card in SPECIAL_CARDS for card in run.call.walk.cards)
    pressing = move["type"] == "collapsed" or (move["type"] == "script_stepped" and _is_pressing(run.call))
    if now.phase == "index" or not (opening or pressing) or run.call.coaching.first_compression is not None:
        return False
    return _place(run) == _place(typed) and _place(follow(run, [move, *patient])) == _place(follow(typed, [move]))


def _place(run: DrillRun) -> tuple[object, ...]:
    """The question and the step on the screen."""
    now = run.call.triage()
    return now.row, now.shown and now.shown.at, [offer.visit.row for offer in now.offers]


def _is_pressing(call: CallState) -> bool:
    """Whether the step of first aid comes before any question."""
    shown = call.triage().shown
    return shown is not None and (shown.script["urgent"] or shown.safety is not None)


def shown_items(call: CallState) -> list[str]:
    """The codes and actions of the result on the screen, as they are ticked."""
    result = call.triage().result
    codes = [] if "derived_levels" in call.rules.pack else result.codes
    return [*(events.CODE_PREFIX + code for code in codes), *result.actions]


def _unsent(call: CallState) -> list[str]:
    """Less those that a red flag could still withdraw."""
    pack = call.rules.pack
    asking = any(is_flag(pack, offer.visit.row) for offer in call.triage().offers)
    waiting = [name for name, action in pack["actions"].items() if asking and "up_to" in action]
    return [item for item in shown_items(call) if item not in call.ticks and item not in waiting]


def _notes(fields: dict[str, str]) -> list[Event]:
    return [new_event("noted", {"field": field, "text": text}) for field, text in fields.items() if text]


def _patient(age: float | None, sex: str | None) -> list[Event]:
    """As the caller says it: in whole months under two years."""
    fields = {}
    if age is not None:
        months = {events.AGE_UNIT: "months", events.AGE: str(int(age * 12 + 1e-6))}
        fields = months if age < 2 else {events.AGE: str(int(age))}
    return _notes(fields | {events.SEX: sex or ""})


def case_call(pack: Pack, options: Options, case: Json) -> list[PlayedStep]:
    """Raises InputError if the case is invalid. One with no `options` of its own takes these."""
    whole = take_case({pack["id"]: pack}, {"options": options, **case, "pack": pack["id"]})
    taken, start = whole.applied.in_order() if whole.applied else [], begin(pack, whole.rules.options)
    steps = list(_steps(start, _picks_at_the_index(start, taken)))
    same = not steps or answer_call(steps[-1].after, {}) == answer_call(whole, {})
    return steps if same else list(_steps(start, taken))


def _picks_at_the_index(call: CallState, taken: Sequence[Event]) -> Iterator[Event]:
    """A case picks its cards before its first answer. A dispatcher picks each when the index comes."""
    first = next((at for at, event in enumerate(taken) if event["type"] not in ("noted", "picked")), len(taken))
    picks = [event for event in taken[:first] if event["type"] == "picked"]
    rest = [event for event in taken if not any(event is pick for pick in picks)]
    while picks or rest:
        event = (picks if picks and (call.triage().phase == "index" or not rest) else rest).pop(0)
        call = apply(call, event)
        yield event


def _steps(call: CallState, taken: Iterable[Event]) -> Iterator[PlayedStep]:
    for event in taken:
        kind, data, more = event["type"], event["data"], [event]
        if kind == "answered":  # The screen knows a question by the id that its row prints.
            now = call.triage()
            rows = [*([now.row] if now.row else []), *(offer.visit.row for offer in now.offers)]
            printed = next((row["ask"] for row in rows if row["question"] == data["question"]), data["question"])
            more = [new_event(kind, {**data, "question": printed})]
        elif kind == "noted" and data["field"] in (events.AGE, events.SEX):
            text = data["text"].rstrip("0").rstrip(".") if data["field"] == events.AGE else data["text"]
            kind, more = "patient", [new_event(kind, {**data, "text": text})]
            if text == call.fields.get(data["field"], ""):
                continue
        before, call = call, reduce(apply, more, call)
        yield PlayedStep(kind, more, before, call)

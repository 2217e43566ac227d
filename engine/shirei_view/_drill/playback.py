"""The view model of a call that plays itself: for each step, what the caller says, what is done, and why."""

from collections.abc import Sequence
from typing import TypedDict

from shirei._calls import events
from shirei._calls.call import CallState, apply
from shirei._calls.events import Event, new_event
from shirei._drill.catalog import Drill
from shirei._drill.playback import PlayedStep
from shirei._drill.run import DrillMove
from shirei._hq import Hq
from shirei._protocol.pack import UNKNOWN, answer_ids
from shirei_view._call.dispatch import ReasonLine, dispatch, item_name
from shirei_view._drill import words
from shirei_view._words.age import typed_age_words
from shirei_view._words.describe import answer_label
from shirei_view._words.translator import Translator


class Frame(TypedDict):
    """One step of the playback. Its words are shown first, and then its events are applied."""

    events: list[Event]
    says: str
    does: str
    why: str


def frames(steps: Sequence[PlayedStep], last: CallState, drill: Drill | None, hq: Hq, tr: Translator) -> list[Frame]:
    """One for each step, one for the result, and one that points at "End call". A last frame is never played.

    `drill` is None for a case, which has no caller and ends at its result.
    """
    shown = [_frame(step, drill, hq, tr) for step in steps]
    if not drill:
        return [*shown, Frame(events=[], says="", does=_result(last, tr), why="")]
    first = Frame(events=[], says=words.said(tr, drill["stages"][0]["says"]), does=tr.ui("play_begin"), why="")
    lesson = drill["lesson"][tr.language] if "lesson" in drill and not drill.get("altered") else ""
    why = tr.ui("play_why_end" if last.coaching.first_compression is None else "play_why_end_cpr")
    end = Frame(events=[new_event("closed", {"outcome": "ambulance"})], says="", does=tr.ui("play_end"), why=why)
    return [first, *shown, Frame(events=[], says="", does=_result(last, tr), why=lesson), end]


def _result(call: CallState, tr: Translator) -> str:
    level, sent = words.result_words(call, tr)
    return tr.ui("play_result", level=level) + (tr.ui("then_bracket", words=sent) if sent else "")


def _frame(step: PlayedStep, drill: Drill | None, hq: Hq, tr: Translator) -> Frame:
    pack, kind, data = step.before.rules.pack, step.kind, step.events[0]["data"]
    says = words.said(tr, *step.reply.says) if step.reply and step.reply.says else ""
    if kind == "ticked":
        items = [item_name(pack, event["data"]["item"], tr) for event in step.events]
        does = tr.ui("play_send", items=tr.listing(items))
    elif kind in ("place", "phone", "complaint"):
        does = tr.ui(f"play_{kind}", text=data["text"])
    elif kind == "patient" or (kind == "noted" and drill):
        fields = step.after.fields
        typed = [typed_age_words(events.typed_age(fields), tr), tr.ui(sex) if (sex := fields.get(events.SEX)) else ""]
        does = tr.ui("play_patient", text=tr.listing([each for each in typed if each]) or tr.ui("unknown"))
        says = says or (words.age_reply(drill, tr, guessing="late_age" in drill) if drill else "")
    elif kind == "noted":
        does = tr.ui("play_typed", text=data["text"])
    elif kind == "no_flags":
        does = (
            tr.ui("flags_title") + tr.ui("drill_colon") + tr.ui("flags_none" if data["answer"] == "no" else "unknown")
        )
    else:
        move = words.move_in_words(pack, DrillMove(step.events[0], 0, step.reply, ignores_collapse=False), tr)
        does, says = (
            move.about + (tr.ui("drill_colon") + move.given if move.given else ""),
            says and (move.says or says),
        )
        if kind == "answered" and not move.says:
            says = ""  # It is judged, not asked.
    found = " ".join(_reason_words(reason, does, tr) for reason in _new_reasons(step, hq, tr))
    return Frame(events=step.events, says=says, does=does, why=found or _other_reason(step, hq, tr))


def _new_reasons(step: PlayedStep, hq: Hq, tr: Translator) -> list[ReasonLine]:
    """What this step adds to the grounds of the result, as the call screen gives them."""
    before, after = (dispatch(call, call.triage(), hq, None, tr).reasons for call in (step.before, step.after))
    return [reason for reason in after if reason not in before]


def _reason_words(reason: ReasonLine, does: str, tr: Translator) -> str:
    marks = [*(tr.ui("safeguard", name=name) for name in reason.safeguards), *reason.options]
    gives = reason.gives + (tr.ui("then_bracket", words=tr.listing(marks)) if marks else "")
    return tr.ui("play_answer_gives" if reason.cause == does else "play_gives", cause=reason.cause, gives=gives)


def _other_reason(step: PlayedStep, hq: Hq, tr: Translator) -> str:
    """For a step that adds nothing to the result."""
    kind, data = step.kind, step.events[0]["data"]
    if kind == "script_stepped":
        return _script_reason(step, tr)
    if kind == "answered" and data["answer"] == UNKNOWN:
        kind = "unknown"
    elif kind == "answered" and (ruled_out := _ruled_out(step, hq, tr)):
        return ruled_out
    elif kind == "ticked" and step.before.triage().result.level is None:
        kind = "ticked_early"
    return tr.ui(f"play_why_{kind}") if f"play_why_{kind}" in tr.interface else ""


def _ruled_out(step: PlayedStep, hq: Hq, tr: Translator) -> str:
    """Why the question was asked: what another answer would have given."""
    pack, data = step.before.rules.pack, step.events[0]["data"]
    question = pack["questions"][pack["question_ids"][data["question"]]]
    for answer in answer_ids(question):
        if answer in (data["answer"], UNKNOWN):
            continue
        other = step._replace(after=apply(step.before, new_event("answered", {**data, "answer": answer})))
        for reason in _new_reasons(other, hq, tr):
            return tr.ui("play_ruled_out", answer=answer_label(question, answer, tr), gives=reason.gives)
    return ""


def _script_reason(step: PlayedStep, tr: Translator) -> str:
    """The reason written for a step of resuscitation, or else the script that it opens, or else its own note."""
    data, shown = step.events[0]["data"], step.after.triage().shown
    taken = step.before.rules.pack["scripts"][data["script"]]["steps"][data["step"]]
    # Steps that differ only by the patient's size, such as push_adult and push_child, share a reason.
    written = f"play_step_{data['script']}_{data['step'].partition('_')[0]}"
    if written in tr.interface and not taken.get("own"):
        return tr.ui(written)
    if shown and shown.at[0] not in (data["script"], *step.before.coaching.given):
        return tr.ui("play_why_next_script", title=tr.text(shown.script["title"]))
    return tr.text(taken["note"]) if "note" in taken else tr.ui("play_why_script_stepped")

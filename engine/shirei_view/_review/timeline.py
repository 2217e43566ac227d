"""A call step by step, with its times. Results are those that were shown. The engine is run only to describe events."""

from collections.abc import Iterator, Sequence
from functools import partial
from typing import Final, NamedTuple

from shirei._calls import events as fields
from shirei._calls.call import CallState, apply, at_its_desk, begin
from shirei._calls.event_data import EventData
from shirei._calls.event_types import OverriddenData, ShownData
from shirei._calls.events import Event
from shirei._calls.replay import replay_tolerantly
from shirei._protocol.pack import UNKNOWN, Pack
from shirei._protocol.patient import SEXES
from shirei._review.facts import JAPAN_UTC_OFFSET, PERSONAL
from shirei_view._call.dispatch import item_name
from shirei_view._call.questions import age_note
from shirei_view._review.desks import desk_numbers, dispute_lines, step_name
from shirei_view._words.describe import answer_label, card_name
from shirei_view._words.spreadsheet import local_time
from shirei_view._words.translator import Translator

_NEVER_STALE: Final = frozenset({"held", "resumed", "reopened", "caught_up"})
"""These are listed as ordinary steps even when they leave the call's state unchanged."""
_HIGHLIGHTED: Final = frozenset({"corrected", "began_corrected", "overridden"})


class TimelineEntry(NamedTuple):
    clock: str
    elapsed: str
    what: str
    words: str = ""
    kind: str = ""
    """`result`, `doubt` or `stale`, which decides how the row is styled."""
    tone: str | None = None
    milestone: str = ""


class Timeline(NamedTuple):
    label: str
    received: str
    pack: str
    paper: bool
    steps: list[TimelineEntry]
    note: str


def elapsed(milliseconds: int) -> str:
    minutes, seconds = divmod(abs(milliseconds) // 1000, 60)
    clock = f"{minutes // 60}:{minutes % 60:02}:{seconds:02}" if minutes >= 60 else f"{minutes}:{seconds:02}"
    return f"−{clock}" if milliseconds <= -1000 else clock


def timeline(pack: Pack, events: Sequence[Event], translator: Translator, *, personal: bool) -> Timeline:
    opened, start = events[0]["data"], events[0]["occurred"]
    offset = opened.get("utcOffset", JAPAN_UTC_OFFSET)
    call, shown, ui = begin(pack), ShownData(), translator.ui
    steps: list[TimelineEntry] = []
    disputed: list[str] = []
    desks = desk_numbers(events)
    for event, following in zip(events, [*events[1:], None], strict=True):
        kind, data, time, earlier = event["type"], event["data"], event["occurred"], call
        entry = partial(TimelineEntry, f"{local_time(time, offset):%H:%M:%S}", elapsed(time - start))
        call, refused = replay_tolerantly(apply, call, [event])
        before, after = at_its_desk(earlier, call, event)
        translator = translator._replace(options=call.rules.options)
        what = step_name(event, desks, translator) if not refused and kind != "shown" else ""
        if refused:
            steps.append(entry(ui("step_refused"), kind="stale"))
        elif call.branches and data.get("merged"):
            pass  # An import added it, and the engine does not read it.
        elif kind == "shown":
            if words := _changes(pack, shown, data, translator):
                level = pack["levels"].get(data.get("level") or "")
                steps.append(entry(ui("step_shown"), words, "result", tone=level["tone"] if level else None))
            shown = data
        elif after is before and kind not in _NEVER_STALE:
            if kind != "noted":
                steps.append(entry(what, ui("step_stale"), "stale"))
        elif kind != "noted" or _is_listed(data, following):
            if kind == "began_corrected":
                words = ui("began_withdrawn", time=f"{local_time(data['since'], offset):%H:%M:%S}")
            elif kind == "noted":
                words = _noted(after, data, translator, personal)
            else:
                words = _describe(before, kind, data, translator)
            style = "doubt" if data.get("answer") == UNKNOWN or kind in _HIGHLIGHTED else ""
            milestone = translator.listing(list(_milestones(earlier, call, translator)))
            steps.append(entry(what, words, style, milestone=milestone))
        if kind == "caught_up" or following is None:
            found = [words for words in dispute_lines(call, translator, personal=personal) if words not in disputed]
            steps += (entry(ui("step_disputed"), words, "doubt") for words in found)
            disputed += found
    version = f"{translator.text(pack['title'])} · {pack['hash'][:8]}"
    note = call.fields.get(fields.REVIEW_NOTE, "") if personal else ""
    received = f"{local_time(start, offset):%Y-%m-%d %H:%M}"
    return Timeline(opened["label"], received, version, call.dispatch_log.paper, steps, note)


def _is_listed(data: EventData, following: Event | None) -> bool:
    """Typing is recorded at each pause, so only the last of a series is listed. The reviewer's note never is."""
    goes_on = following is not None and following["type"] == "noted" and following["data"]["field"] == data["field"]
    return not goes_on and data["field"] != fields.REVIEW_NOTE


def _milestones(before: CallState, call: CallState, translator: Translator) -> Iterator[str]:
    if call.triage().arrested and not before.triage().arrested:
        yield translator.ui("milestone_arrest")
    if call.coaching.began is not None and before.coaching.began is None:
        yield translator.ui("began")
    if call.coaching.newborn_began is not None and before.coaching.newborn_began is None:
        yield translator.ui("milestone_newborn_began")


def _changes(pack: Pack, then: ShownData, now: ShownData, translator: Translator) -> str:
    def items(shown: ShownData) -> list[str]:
        codes = [] if "derived_levels" in pack else [c for c in shown.get("codes", ()) if c != shown.get("level")]
        return codes + [item_name(pack, action, translator) for action in shown.get("actions", ())]

    had, has, level = items(then), items(now), now.get("level")
    if had == has and level == then.get("level"):
        return ""
    words = [translator.text(pack["levels"][level]["label"]) if level in pack["levels"] else translator.ui("no_level")]
    for key, names in (("added", [n for n in has if n not in had]), ("dropped", [n for n in had if n not in has])):
        words += [translator.ui(key, name=translator.listing(names))] if names else []
    return translator.ui("slash").join(words)


def _noted(call: CallState, data: EventData, translator: Translator, personal: bool) -> str:
    """Without `personal`, text is shown only for the fields that are known not to be personal."""
    pack, ui, field, text = call.rules.pack, translator.ui, data["field"], data["text"]
    if field == fields.PLACE_CONFIRMED:
        return ui("confirm_place" if text else "not_confirmed_place")
    if field in (fields.AGE, fields.AGE_UNIT):
        age = ui("not_known") if call.rules.patient.age is None else age_note(call, translator)
        return ui("answer_is", label=ui("age"), answer=age)
    if field == fields.SEX:
        return ui("answer_is", label=ui("sex"), answer=ui(text if text in SEXES else "not_known"))
    question = pack["question_ids"].get(field.removeprefix(fields.ANSWER_PREFIX))
    if field in PERSONAL:
        label = ui(f"column_{field}")
    else:
        label = translator.text(pack["questions"][question]["label"]) if question else ui("other_field")
    shown = ui("text_removed") if data.get("redacted") else text if personal else ui("text_withheld")
    return ui("answer_is", label=label, answer=shown)


def _describe(before: CallState, kind: str, data: EventData, translator: Translator) -> str:
    """Describes an event that took effect, so every id in it is in the pack."""
    pack, ui = before.rules.pack, translator.ui
    match kind:
        case "answered" | "corrected":
            name = pack["question_ids"][data["question"]]
            question = pack["questions"][name]
            answer = answer_label(question, data["answer"], translator)
            if kind == "corrected":
                given = (*(each.answers for each in before.assessments), before.aside)
                earlier = [answers[name].answer for answers in given if name in answers]
                number = min(data.get("assessment", before.assessment), before.assessment)
                own = before.assessments[number].answers.get(name)
                if was := own.answer if own else next(reversed(earlier), None):
                    answer = f"{answer_label(question, was, translator)} → {answer}"
            return ui("answer_is", label=translator.text(question["label"]), answer=answer)
        case "settled" if level := pack["levels"].get(data.get("level") or ""):
            return translator.text(level["label"])
        case "picked" | "unpicked":
            return card_name(pack["cards"][data["card"]], translator)
        case "ticked":
            item = item_name(pack, data["item"], translator)
            return item if data.get("done", True) else ui("dropped", name=item)
        case "overridden":
            return _override(pack, data, translator)
        case "script_opened":
            return translator.text(pack["scripts"][data["script"]]["title"])
        case "script_stepped":
            step = pack["scripts"][data["script"]]["steps"][data["step"]]
            choice, said = step["choices"][data["choice"]], step.get("say") or step.get("note")
            parts = (translator.text(text) for text in (said, choice.get("label")) if text)
            return " → ".join(filter(None, parts))
        case "closed":
            return ui(f"outcome_{data['outcome']}")
        case "unit_sent":
            return str(data["unit"]) + (ui("then_bracket", words=ui("aid")) if data.get("aid") else "")
        case "unit_moved" | "unit_undone":
            return ui("answer_is", label=data["unit"], answer=ui(f"status_{data['status']}"))
        case "inquired":
            reason = ui("then_bracket", words=ui(f"reason_{data['reason']}")) if data["reply"] == "refused" else ""
            return ui("answer_is", label=data["hospital"], answer=ui(f"reply_{data['reply']}") + reason)
        case "joined":
            return ui(f"join_{data['how']}")
    return ""


def _override(pack: Pack, data: OverriddenData, translator: Translator) -> str:
    if "card" in data:
        return card_name(pack["cards"][data["card"]], translator)
    if "line" in data:
        return translator.text(pack["overrides"][data["line"]]["label"])
    if level := data.get("level"):
        return f"→ {translator.text(pack['levels'][level]['label'])}"
    name = item_name(pack, data.get("add") or data["drop"], translator)
    return translator.ui("added" if "add" in data else "dropped", name=name)

"""A call step by step, with its times. Results are those that were shown. The engine is run only to describe events."""

from collections.abc import Callable, Iterator, Sequence
from functools import partial
from typing import Final, NamedTuple

from shirei._calls import events as fields
from shirei._calls.call import CallState, apply, at_its_desk, begin
from shirei._calls.dispatch_log import DispatchLog, read_log
from shirei._calls.event_data import EventData
from shirei._calls.event_types import EventScope, OverriddenData, ShownData, types_in
from shirei._calls.events import Event, was_typed
from shirei._calls.replay import replay_tolerantly, with_corrected_times
from shirei._calls.runs import AMBULANCE, ON_SCENE
from shirei._hq import Hq
from shirei._protocol.pack import UNKNOWN, Pack
from shirei._protocol.patient import SEXES
from shirei._review.facts import JAPAN_UTC_OFFSET, PERSONAL
from shirei_view._call.dispatch import item_name
from shirei_view._call.questions import age_note
from shirei_view._review.desks import desk_numbers, dispute_lines, step_name
from shirei_view._review.detail_words import describe_detail
from shirei_view._words.describe import answer_label, card_name
from shirei_view._words.spreadsheet import local_time
from shirei_view._words.translator import Translator

_NEVER_STALE: Final = frozenset({"held", "resumed", "reopened", "caught_up"})
"""These are listed as ordinary steps even when they leave the call's state unchanged."""
_HIGHLIGHTED: Final = frozenset({"corrected", "began_corrected", "overridden", "retimed", "undone"})
_LOGGED: Final = types_in(EventScope.DISPATCH_LOG)


class TimelineEntry(NamedTuple):
    clock: str
    elapsed: str
    what: str
    words: str = ""
    kind: str = ""
    """`result`, `doubt`, `stale` or `undone`, which decides how the row is styled."""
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


def timeline(
    pack: Pack, recorded: Sequence[Event], translator: Translator, *, personal: bool, hq: Callable[[], Hq] | None = None
) -> Timeline:
    """Each step has its corrected time. One that was undone is listed as such, and counts for nothing.

    Without `hq`, an incident's type and details go by their ids.
    """
    events, log = with_corrected_times(recorded), read_log(recorded)
    opened, start = events[0]["data"], events[0]["occurred"]
    offset = opened.get("utcOffset", JAPAN_UTC_OFFSET)
    call, shown, ui = begin(pack), ShownData(), translator.ui
    steps: list[tuple[int, TimelineEntry]] = []
    names: dict[str, str] = {}
    disputed: list[str] = []
    desks = desk_numbers(events)

    def clock(time: int) -> str:
        return f"{local_time(time, offset):%H:%M:%S}"

    for first, event, following in zip(recorded, events, [*events[1:], None], strict=True):
        kind, data, time, earlier = event["type"], event["data"], event["occurred"], call
        entry, step = partial(TimelineEntry, clock(time), elapsed(time - start)), None
        call, refused = replay_tolerantly(apply, call, [event])
        before, after = at_its_desk(earlier, call, event)
        translator = translator._replace(options=call.rules.options)
        what = step_name(event, desks, translator) if not refused and kind != "shown" else ""
        if refused:
            step = entry(ui("step_refused"), kind="stale")
        elif call.branches and data.get("merged"):
            pass  # An import added it, and the engine does not read it.
        elif kind == "shown":
            if words := _changes(pack, shown, data, translator):
                level = pack["levels"].get(data.get("level") or "")
                step = entry(ui("step_shown"), words, "result", tone=level["tone"] if level else None)
            shown = data
        elif after is before and kind not in _NEVER_STALE:
            step = entry(what, ui("step_stale"), "stale") if kind != "noted" else None
        elif kind != "noted" or _is_listed(data, following):
            if kind == "began_corrected":
                words = ui("began_withdrawn", time=clock(data["since"]))
            elif kind in ("undone", "retimed"):
                words = names.get(data["event"], "") + (f" → {clock(data['time'])}" if kind == "retimed" else "")
            elif kind == "noted":
                words = _noted(after, data, translator, personal)
            else:
                words = describe_detail(hq, call, kind, data, translator, clock)
                words = words or _describe(before, kind, data, translator)
            names[event["id"]] = f"{ui(f'step_{kind}')} {words}".strip()
            style = "doubt" if data.get("answer") == UNKNOWN or kind in _HIGHLIGHTED else ""
            milestone = translator.listing([*_milestones(earlier, call, translator), *_arrival(log, event, translator)])
            if event["id"] in log.undone:
                words, style = words + ui("then_bracket", words=ui("step_was_undone")), "undone"
            elif first["occurred"] != time:
                words += ui("then_bracket", words=ui("time_first", time=clock(first["occurred"])))
            step = entry(what, words.strip(), style, milestone=milestone)
        if step:
            # A time that was typed afterwards takes its place among the others.
            typed = first["occurred"] != time or (was_typed(event) and not opened.get("paper"))
            later = (at for at, (then, _) in enumerate(steps) if at and then > time)
            place = next(later, len(steps)) if typed and kind in _LOGGED else len(steps)
            steps.insert(place, (time, step))
        if kind == "caught_up" or following is None:
            found = [words for words in dispute_lines(call, translator, personal=personal) if words not in disputed]
            steps += ((time, entry(ui("step_disputed"), words, "doubt")) for words in found)
            disputed += found
    version = f"{translator.text(pack['title'])} · {pack['hash'][:8]}"
    note = call.fields.get(fields.REVIEW_NOTE, "") if personal else ""
    received = f"{local_time(start, offset):%Y-%m-%d %H:%M}"
    return Timeline(opened["label"], received, version, call.dispatch_log.paper, [step for _, step in steps], note)


def _arrival(log: DispatchLog, event: Event, translator: Translator) -> list[str]:
    """The first ambulance on scene. An engine that came sooner is not it."""
    arrived = [run for run in log.runs if run["kind"] == AMBULANCE and ON_SCENE in run["times"]]
    first = min(arrived, key=lambda run: run["times"][ON_SCENE], default=None)
    return [translator.ui("milestone_ambulance")] if first and first["steps"][ON_SCENE][0] == event["id"] else []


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
    elif field.startswith(fields.LOG_PREFIX):
        label = ui("times_log")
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
            return ui("answer_is", label=data["unit"], answer=ui(f"time_{data['status']}"))
        case "inquired":
            reason = ui("then_bracket", words=ui(f"reason_{data['reason']}")) if data["reply"] == "refused" else ""
            return ui("answer_is", label=data["hospital"], answer=ui(f"reply_{data['reply']}") + reason)
        case "refusal_explained":
            return ui("answer_is", label=data.get("hospital", ""), answer=ui(f"reason_{data['reason']}"))
        case "bed_released":
            return str(data.get("hospital", ""))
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
